"""Each panel's strut against its three strengths (33.4, 33.5), and the drift with infills (33.1)."""

from collections.abc import Iterator

from pirca.analysis.infill_loads import panel_weight
from pirca.analysis.results import Analysis, Infilling
from pirca.analysis.struts import Strut, StrutRows, strut_strengths
from pirca.checks import Check, Rule, Subject, within
from pirca.codes.e070 import infills as e070
from pirca.design.columns.members import LEAST_BRACING_WALL
from pirca.design.infills import rules
from pirca.design.infills.results import InfillPanel
from pirca.language import Text, _
from pirca.model.building import Wall
from pirca.model.geometry import Axis, overlap
from pirca.units import CM, PERCENT


def subject_of(strut: Strut) -> Subject:
    return Subject("infill", strut.panel.name, strut.layout.name)


def checked_panel(analysis: Analysis, infilling: Infilling, rows: StrutRows) -> InfillPanel:
    strut, subject = rows.strut, subject_of(rows.strut)
    redundancy = _redundancy(analysis, strut)
    force = redundancy * float(infilling.in_severe_earthquake(rows.force))
    Rc, Rt, Rs = strut_strengths(strut)
    reason = _why_no_strut(strut)

    def check(rule: Rule, strength: float, remedy: Text) -> Check:
        return rule.skip(subject, reason) if reason else rule.compare(subject, force, strength, remedy)

    stronger = _("Use a thicker infill or a higher f'm, add concrete walls in its direction, or isolate it.")
    thicker = _("Use a thicker infill, add concrete walls in its direction, or isolate it.")
    checks = [check(rules.CRUSHING, Rc, stronger), check(rules.TENSION, Rt, stronger)]
    if Rs is not None:
        checks.append(check(rules.SLIDING, Rs, thicker))
    checks += _push_across_walls(strut)
    return InfillPanel(strut, panel_weight(strut.panel), redundancy, force, Rc, Rt, Rs, tuple(checks))


def _redundancy(analysis: Analysis, strut: Strut) -> float:
    """That of the frame or the wall to which it belongs."""
    jambs, layout = strut.panel.jambs, strut.layout
    factors = [own.redundancy for own in analysis.columns if own.layout is layout and own.column.listed in jambs]
    factors += [
        own.redundancy
        for own in analysis.walls
        if own.layout is layout and own.pier.placed.wall in jambs and own.pier.axis.cosine(strut.panel.axis) > 0.5
    ]
    return max(factors, default=1.0)


def _why_no_strut(strut: Strut) -> Text | None:
    """The reduction for openings comes from panels with masonry at both sides of them."""
    panel = strut.panel
    if not strut.open_share < e070.LARGEST_OPEN_SHARE:
        return _(
            "Openings take {share} of the panel, too much for a strut to form. Isolate the infill.",
            share=PERCENT.show(strut.open_share),
        )
    first, last = panel.footprint.extent
    for hole in panel.wall.openings:
        inside = overlap((hole.at, hole.at + hole.width), (first, last)) > 0 and hole.sill < panel.height
        if inside and not within(LEAST_BRACING_WALL, min(hole.at - first, last - hole.at - hole.width)):
            return _(
                "An opening leaves less than {size} of masonry beside the frame, and no rule gives the strength of "
                "such a panel. Move the opening, or isolate the infill. Give a sill that runs from column to column "
                "by its height.",
                size=CM.show(LEAST_BRACING_WALL),
            )
    return None


def _push_across_walls(strut: Strut) -> Iterator[Check]:
    """At a floor the slab takes the push; between floors, the wall's thickness would."""
    panel = strut.panel
    walls = [jamb for jamb in panel.jambs if isinstance(jamb, Wall)]
    names = sorted(wall.name for wall in walls if not Axis.through(wall.start, wall.end).parallel(panel.axis))
    if names and panel.is_partial:
        reason = _(
            "It stops against the face of wall {names}, which is not checked for that push. Isolate the infill.",
            names=", ".join(names),
        )
        yield rules.WALL_PUSH.skip(subject_of(strut), reason)


def drift_checks(infilled: Analysis) -> Iterator[Check]:
    for direction in infilled.directions:
        for storey in infilled.storeys:
            drift = storey.worst_drift(direction.angle)
            remedy = _(
                "Make this storey about {factor:.2f} times as stiff in {direction}, with concrete walls, or isolate "
                "the infills.",
                factor=drift / e070.LARGEST_DRIFT,
                direction=direction.name,
            )
            subject = Subject("direction", direction.name, storey.name)
            yield rules.DRIFT.compare(subject, drift, e070.LARGEST_DRIFT, remedy)

"""Every check on a span, whether its steel was designed or given."""

from collections.abc import Iterator
from dataclasses import replace

from pirca.checks import Check, Subject, within
from pirca.codes.e060 import beams as e060
from pirca.codes.e060.materials import SEISMIC_FC
from pirca.design.beams import rules
from pirca.design.beams.anchorage import anchorage_checks
from pirca.design.beams.bending import Reinforced
from pirca.design.beams.deflections import deflection_checks
from pirca.design.beams.diagonals import diagonal_checks
from pirca.design.beams.spans import BeamSpan
from pirca.design.beams.stirrups import Stirrups
from pirca.language import _
from pirca.units import KGF_CM2


def steel_checks(reinforced: Reinforced, subject: Subject) -> Iterator[Check]:
    """Steel that was chosen here is the best that fits, so only a larger section can cure its failures."""
    for check in _cage_checks(reinforced, subject):
        blames_choice = check.status == "fail" and not reinforced.span.given and check.rule in rules.OF_THE_CAGE
        yield replace(check, note=_("Make the beam deeper or wider.")) if blames_choice else check


def _cage_checks(reinforced: Reinforced, subject: Subject) -> Iterator[Check]:
    span, cage = reinforced.span, reinforced.cage
    yield from reinforced.checks(subject)
    yield from reinforced.bending.web.checks(subject, cage)
    if span.rules.role != "on-wall":
        yield from Stirrups(reinforced).checks(subject, cage.ties)
        yield from anchorage_checks(reinforced, subject)
        yield from deflection_checks(reinforced, subject)
        yield from diagonal_checks(span, cage.diagonals, subject)


def section_checks(span: BeamSpan, subject: Subject) -> Iterator[Check]:
    """Those that no choice of bars can change."""
    section, least_fc = span.section, span.rules.least_fc
    sound = within(least_fc, section.fc)
    if span.rules.regime != "gravity" or span.diagonal_shear:
        sound = sound and within(section.fc, SEISMIC_FC[1]) and within(section.fy, e060.LARGEST_SEISMIC_FY)
    remedy = _("Use concrete of f'c = {fc:.0f} to 560 kgf/cm², and grade 60 steel.", fc=least_fc / KGF_CM2)
    yield rules.MATERIALS.require(subject, sound, remedy)
    if span.rules.role == "on-wall":
        return
    in_frame = span.rules.role == "frame" and span.rules.regime == "frames"
    least = max(e060.least_frame_width(section.depth) if in_frame else 0.0, span.length / e060.LATERAL_SUPPORT_WIDTHS)
    yield rules.LEAST_WIDTH.compare(subject, least, section.width, _("Make the beam wider."))
    if in_frame:
        remedy = _("Make the beam shallower, or move its supports apart.")
        yield rules.SPAN.compare(subject, e060.LEAST_FRAME_SPAN * section.depth, span.length, remedy)
        for end in span.ends:
            if end.fixity == "fixed" and end.breadth:
                most, remedy = e060.greatest_frame_width(end.breadth, section.depth), _("Make the beam narrower.")
                yield rules.GREATEST_WIDTH.compare(subject, section.width, most, remedy)
    if span.carries_wall:
        reason = _(
            "In the model the wall above bridges the span and relieves the beam. Design it as a transfer member."
        )
        yield rules.TRANSFER.skip(subject, reason)
    if span.beyond_scope:
        yield rules.SCOPE.skip(subject, span.beyond_scope)

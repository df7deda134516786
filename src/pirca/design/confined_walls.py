"""Whether each confined wall is framed as E.070 art. 20 asks."""

from collections.abc import Iterator

from pirca.analysis.columns import SERVES, SHORTEST_CONFINED_PIER
from pirca.analysis.materials import bond_beam_depth, is_masonry
from pirca.analysis.results import Analysis
from pirca.checks import Check, Rule, Subject
from pirca.codes.e070.layout import largest_column_spacing
from pirca.design.column_demands import is_framed, panel_lengths, seats_in
from pirca.design.masonry_results import MasonryWall
from pirca.design.masonry_walls import subject_of
from pirca.language import _
from pirca.units import M

FRAMED = Rule("e070.confinement", "E.070 art. 20.1a", _("A column at each end of the wall"))
SPACING = Rule("e070.column_spacing", "E.070 art. 20.1b", _("Spacing of the confining columns"), M, "detailing")
ANCHORED = Rule("e070.column_continuity", "E.070 art. 27.3a.2", _("Confining column carried to the storey below"))


def has_its_columns(analysis: Analysis, wall: MasonryWall) -> bool:
    return is_framed(seats_in(wall.forces.pier, analysis.storeys[wall.forces.layout.index].columns))


def framing_checks(analysis: Analysis, wall: MasonryWall) -> Iterator[Check]:
    pier, layout, subject = wall.forces.pier, wall.forces.layout, subject_of(wall.forces)
    seats = seats_in(pier, analysis.storeys[layout.index].columns)
    if not is_framed(seats) and pier.length < SHORTEST_CONFINED_PIER:
        yield FRAMED.skip(
            subject, _("It is too short to hold two columns: make it a concrete column, or leave it out.")
        )
        return
    yield FRAMED.require(subject, is_framed(seats), _("List a column at each of its ends."))
    if len(seats) > 1:
        limit = largest_column_spacing(layout.height - bond_beam_depth(pier))
        remedy = _("List another column in it, so that none is more than {length} from the next.", length=M.show(limit))
        yield SPACING.compare(subject, max(panel_lengths(pier, seats)), limit, remedy)


def continuity_checks(analysis: Analysis) -> Iterator[Check]:
    for below, storey in zip(analysis.storeys, analysis.storeys[1:], strict=False):
        concrete = [column.footprint for column in below.columns]
        concrete += [pier.footprint for pier in below.layout.piers if not is_masonry(pier.type)]
        for column in storey.columns:
            confines = any(seat.pier.type.system == "confined" for seat in column.seats)
            if confines and not any(strip.holds(column.site, SERVES) for strip in concrete):
                yield ANCHORED.skip(
                    Subject("column", column.name, storey.name),
                    _("No column stands under it: whatever anchors its bars must be designed for its forces."),
                )

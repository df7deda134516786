"""What the code requires and this version does not verify. Each is listed, so that none passes unseen."""

from collections.abc import Iterator

from pirca.analysis.results import Analysis
from pirca.checks import Check, Rule, Subject
from pirca.design.masonry_results import MasonryWall
from pirca.design.masonry_walls import subject_of
from pirca.design.top_bracing import loose_span
from pirca.language import Text, _
from pirca.model.joints import SAME_POINT

LIGHT_ROOF = Rule("e020.light_roof", "E.020", _("Design of the light roof"))
REINFORCED = Rule("e070.reinforced", "E.070 art. 28", _("Design of the reinforced masonry wall"))
OUT_OF_PLANE = Rule("e070.out_of_plane", "E.070 art. 29-31", _("Wall loaded out of its plane"))

NOT_DESIGNED = _("Pirca does not design this kind of member yet.")


def pending_checks(analysis: Analysis, masonry: tuple[MasonryWall, ...]) -> Iterator[Check]:
    for storey in analysis.storeys:
        plan, name = storey.layout.storey.plan, storey.name
        for slab in plan.slabs:
            if slab.type.system == "light":
                yield LIGHT_ROOF.skip(Subject("slab", slab.name, name), NOT_DESIGNED)
    for forces in analysis.walls:
        if forces.pier.type.system == "reinforced":
            yield REINFORCED.skip(subject_of(forces), NOT_DESIGNED)
    for wall in masonry:
        if reason := _needs_out_of_plane_check(wall):
            yield OUT_OF_PLANE.skip(subject_of(wall.forces), reason)


def _needs_out_of_plane_check(wall: MasonryWall) -> Text | None:
    """20.1b and 30.3 exempt a bearing wall that is braced on four edges and loaded on its axis."""
    pier = wall.forces.pier
    if pier.type.system != "confined":
        return _("It has no confining columns to brace its edges.")
    if loose_span(wall.forces) is None:
        return _("One end of its top is held by no slab and no crossing wall.")
    if pier.placed.shift > SAME_POINT:
        return _("It is off the axis of the wall that it continues, so its load is eccentric.")
    return None

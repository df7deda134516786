"""Footings and rafts by E.050 and E.060."""

from collections.abc import Mapping
from dataclasses import replace

from pirca.analysis.member_forces import MemberForces
from pirca.bars import Bar
from pirca.checks import BUILDING
from pirca.codes.customary_sizes import rounded_up
from pirca.design.foundation import notes, rules
from pirca.design.foundation.footings import design_footings
from pirca.design.foundation.ground import Ground
from pirca.design.foundation.raft import design_raft, has_limited_ductility_walls
from pirca.design.foundation.raft_layout import footprint
from pirca.design.foundation.results import FoundationDesign
from pirca.design.foundation.supports import find_supports
from pirca.design.infills.foundation import under_whole_struts
from pirca.language import _

DEPTH_UNDER_MASONRY, DEPTH_UNDER_CONCRETE = 1.00, 1.20
MOST_OF_THE_PLAN = 0.65
MOST_DEPTHS = 3


def design_foundation(forces: MemberForces, base_bars: Mapping[str, Bar]) -> FoundationDesign:
    """`base_bars` holds the thickest bar of each pier and column that reaches the foundation."""
    building = forces.analysis.building
    given = building.foundation
    if building.site.bearing is None:
        reason = _("The allowable pressure of the soil is not given. Add the key bearing to [site].")
        return FoundationDesign((rules.FOUNDATION.skip(BUILDING, reason),), (), ())
    supports = find_supports(forces, base_bars, {name for footing in given.footings for name in footing.under})
    usual = DEPTH_UNDER_MASONRY if all(support.masonry for support in supports) else DEPTH_UNDER_CONCRETE
    ground = Ground(forces.analysis, forces.loading, tuple(supports), building.site.bearing, given.depth or usual)
    design = _of_its_type(ground)
    if design.concrete is None:
        return design
    return replace(
        design,
        assumptions=tuple(notes.assumptions(ground, design)),
        obligations=tuple(notes.obligations(ground, design)),
    )


def _of_its_type(ground: Ground) -> FoundationDesign:
    if ground.given.type == "footings":
        return _on_footings(ground)
    most = MOST_OF_THE_PLAN * footprint(ground).area
    crowded = sum(map(ground.service, ground.supports)) / ground.bearing > most
    if ground.given.type == "raft" or has_limited_ductility_walls(ground) or crowded:
        return design_raft(ground)
    footings = _on_footings(ground)
    if rules.all_pass(footings.checks) and sum(footing.shape.area for footing in footings.footings) <= most:
        return footings
    raft = design_raft(ground)
    return raft if raft.raft and raft.raft.plate and rules.all_pass(raft.checks) else footings


def _on_footings(ground: Ground) -> FoundationDesign:
    """A depth that the file leaves out grows to hold the thickest footing and the deepest beam."""
    for _attempt in range(MOST_DEPTHS):
        design = design_footings(under_whole_struts(ground))
        needed = max(check.demand or 0.0 for check in design.checks if check.rule is rules.BURIED)
        if ground.given.depth or needed <= ground.depth:
            break
        ground = replace(ground, depth=rounded_up(needed + 0.1, 0.1))
    return design

"""Reinforced masonry walls by E.070."""

from collections.abc import Iterator, Sequence

from pirca.analysis.results import Analysis
from pirca.checks import Check
from pirca.design.masonry_results import MasonryWall
from pirca.design.reinforced import detailing_checks as detailing
from pirca.design.reinforced import strength_checks as strength
from pirca.design.reinforced.choice import choose_horizontal, choose_vertical
from pirca.design.reinforced.demands import Demand, find_demands
from pirca.design.reinforced.flexure import Vertical
from pirca.design.reinforced.hinges import Hinge, capacity_hinge
from pirca.design.reinforced.notes import assumptions, obligations
from pirca.design.reinforced.results import Confinement, ReinforcedDesign, Shear, Steel
from pirca.design.reinforced.schedule import built_pier, marks_of
from pirca.design.reinforced.shear import capacity_shear, flanged_shear_ratio


def design_reinforced(analysis: Analysis, walls: Sequence[MasonryWall]) -> ReinforcedDesign:
    """Vertical bars first, from the top down: the shear to resist follows from those at the foot."""
    own = [wall for wall in walls if wall.forces.pier.type.system == "reinforced"]
    if not own:
        return ReinforcedDesign((), (), ())
    demands = find_demands(analysis, own)
    verticals: dict[Demand, Vertical] = {}
    confinements: dict[Demand, Confinement | None] = {}
    for demand in reversed(demands):
        verticals[demand], confinements[demand] = choose_vertical(demand, [verticals[up] for up in demand.above])
    feet = [demand for demand in demands if not demand.below]
    of_run = {run: Hinge(run, verticals) for run in dict.fromkeys(foot.run for foot in feet)}
    hinges = {foot: of_run[foot.run] for foot in feet}
    shears = {demand: capacity_shear(demand, capacity_hinge(demand, hinges)) for demand in demands}
    steels = {
        demand: Steel(
            vertical.web, choose_horizontal(vertical, shears[demand]), vertical.end_bars, confinements[demand]
        )
        for demand, vertical in verticals.items()
    }
    marks = marks_of(steels)
    piers = tuple(built_pier(demand, verticals, steels[demand], shears[demand], marks[demand]) for demand in demands)
    ratios = {own: flanged_shear_ratio(own, shears[own], steels[own].horizontal) for own in demands}
    ductility = tuple(
        hinge.ductility(confinements, max(ratio for own, ratio in ratios.items() if {*own.feet, own} & set(run)))
        for run, hinge in of_run.items()
        if not run[0].secondary
    )
    return ReinforcedDesign(
        tuple(check for demand in demands for check in _checks(verticals[demand], steels[demand], shears[demand])),
        tuple(assumptions(piers)),
        tuple(obligations(piers, ductility)),
        piers,
        ductility,
    )


def _checks(vertical: Vertical, steel: Steel, shear: Shear) -> Iterator[Check]:
    demand, held = vertical.demand, steel.confinement
    yield from detailing.unit_checks(demand)
    yield strength.flexure_check(vertical)
    yield from detailing.end_checks(vertical)
    yield from detailing.web_checks(vertical)
    yield from strength.free_end_checks(vertical, held)
    yield strength.shear_stress_check(demand, shear)
    yield strength.shear_check(demand, shear, steel.horizontal)
    yield from detailing.horizontal_checks(demand, steel.horizontal)
    yield detailing.cell_check(demand, vertical.thickest, steel.horizontal.bar, held.tie if held else None)
    yield detailing.module_check(demand, steel)
    yield from detailing.scope_checks(demand)

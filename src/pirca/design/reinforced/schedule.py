"""Each pier as it is to be built: its type, dowels and laps."""

from collections.abc import Mapping
from itertools import cycle

from pirca.bars import area_of
from pirca.codes.e070 import reinforced_detailing as e070
from pirca.design.reinforced.cells import one_by_one
from pirca.design.reinforced.demands import Demand
from pirca.design.reinforced.detailing_checks import may_be_partly_grouted
from pirca.design.reinforced.flexure import Vertical
from pirca.design.reinforced.results import Laps, ReinforcedPier, Shear, Steel


def marks_of(steels: Mapping[Demand, Steel]) -> dict[Demand, str]:
    """From the heaviest. The confined length varies from wall to wall, and makes no new type."""
    kinds = {
        demand: (
            demand.pier.type.thickness,
            demand.pier.type.grout,
            area_of(steel.end_bars),
            tuple(one_by_one(steel.end_bars)),
            *((bars.area_per_length, bars.bar) for bars in (steel.horizontal, steel.vertical)),
        )
        for demand, steel in steels.items()
    }
    order = sorted(set(kinds.values()), reverse=True)
    return {demand: f"MA-{order.index(kind) + 1}" for demand, kind in kinds.items()}


def built_pier(
    demand: Demand, verticals: Mapping[Demand, Vertical], steel: Steel, shear: Shear, mark: str
) -> ReinforcedPier:
    vertical = verticals[demand]
    action, strength = vertical.governing
    lengths = cycle(e070.DOWEL_LENGTHS)
    return ReinforcedPier(
        demand.masonry,
        mark,
        steel,
        demand.cells,
        vertical.filling,
        dowels=tuple(None if bar or demand.below else next(lengths) for bar in vertical.filling),
        laps=_laps(demand, verticals, steel),
        free_ends=demand.free_ends,
        crossings=tuple(sorted(crossing.station for crossing in demand.crossings)),
        hinge=not demand.below,
        secondary=demand.secondary,
        may_be_partly_grouted=may_be_partly_grouted(demand),
        Pu=action.Pu,
        Mu=action.Mu,
        phi_Mn=strength,
        Mn=min(vertical.Mn(demand.least_axial, end) for end in (0, 1)),
        Mn_held=min(
            vertical.Mn(demand.least_axial, end) + demand.hold_down(1 - end) * demand.pier.length / 2 for end in (0, 1)
        ),
        edge_stress=max(demand.edge_stresses.values(), default=None),
        shear=shear,
    )


def _laps(demand: Demand, verticals: Mapping[Demand, Vertical], steel: Steel) -> Laps:
    """Of the thicker of the two bars."""
    both = [verticals[own] for own in (demand, *demand.below)]
    may_lap = e070.may_lap_horizontal_bars(demand.forces.layout.index + 1, len(demand.analysis.storeys))
    return Laps(
        e070.lap_length(max(own.thickest for own in both).diameter),
        e070.lap_length(max(e070.EDGE_BAR, *(own.web.bar for own in both)).diameter),
        e070.lap_length(steel.horizontal.bar.diameter) if may_lap else None,
        e070.lap_free_length(demand.forces.run[1]),
    )

"""What each reinforced pier must resist, before it has any bars."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from pirca.analysis.cantilever_model import cantilever_model
from pirca.analysis.results import Analysis, WallForces
from pirca.analysis.wall_forces import stands_on
from pirca.codes.e070 import reinforced as e070
from pirca.codes.e070.coupling import LEAST_YIELD_MULTIPLE, Mu_hinged
from pirca.codes.e070.layout import counts_laterally
from pirca.codes.e070.shear import MODERATE_FRACTION
from pirca.design.masonry_results import MasonryWall
from pirca.design.masonry_walls import masonry_of
from pirca.design.reinforced.cells import Cells, cells_of
from pirca.design.reinforced.crossings import Crossing, find_crossings
from pirca.model.geometry import overlap
from pirca.model.joints import SAME_POINT
from pirca.model.layout import Pier


@dataclass(frozen=True)
class Action:
    """A factored axial load and moment, which compresses the end numbered `compressed`."""

    Pu: float
    Mu: float
    compressed: int


@dataclass(eq=False)
class Demand:
    """`storey` holds every reinforced pier of its storey; `below` and `above`, those that it stands on and carries."""

    analysis: Analysis = field(repr=False)
    masonry: MasonryWall
    cells: Cells
    crossings: tuple[Crossing, ...]
    storey: dict[Pier, "Demand"] = field(repr=False)
    below: list["Demand"] = field(default_factory=list, repr=False)
    above: list["Demand"] = field(default_factory=list, repr=False)

    @property
    def forces(self) -> WallForces:
        return self.masonry.forces

    @property
    def pier(self) -> Pier:
        return self.forces.pier

    @property
    def fm(self) -> float:
        return masonry_of(self.pier).fm

    @property
    def fy(self) -> float:
        return self.analysis.building.design.fy

    @property
    def secondary(self) -> bool:
        """Too short to count against the earthquake (28.1i)."""
        return not counts_laterally(self.forces.run[1])

    @cached_property
    def run(self) -> tuple["Demand", ...]:
        """The reinforced pieces of the straight wall of which it is one."""
        run = next(run for run in self.forces.layout.runs if self.pier in run)
        return tuple(self.storey[pier] for pier in run if pier in self.storey)

    @cached_property
    def feet(self) -> tuple["Demand", ...]:
        """The lowest reinforced piers under it, where its hinge forms; or itself."""
        return tuple(dict.fromkeys(foot for lower in self.below for foot in lower.feet)) or (self,)

    @cached_property
    def top(self) -> float:
        return max((upper.top for upper in self.above), default=self.forces.layout.top)

    @cached_property
    def free_ends(self) -> tuple[int, ...]:
        """Those that no wall crosses or continues."""
        closed = {crossing.end for crossing in self.crossings}
        others = [piece.pier.footprint for piece in self.run if piece is not self]
        return tuple(
            end
            for end, point in enumerate(self.pier.footprint.ends)
            if end not in closed and not any(strip.holds(point, SAME_POINT) for strip in others)
        )

    @cached_property
    def _moments(self) -> tuple[float, ...]:
        """Me and the two end moments, for the worse of beams that never yield and beams that hinge at the moderate
        earthquake: from there to 1.25 times it the wall is a cantilever."""
        moments: tuple[float, ...] = self.forces.Me, *self.forces.end_moments
        if model := cantilever_model(self.analysis):
            alone = model.walls[self.forces.layout.index, self.pier.name]
            moments = tuple(
                max(coupled, Mu_hinged(LEAST_YIELD_MULTIPLE, coupled, free) / LEAST_YIELD_MULTIPLE)
                for coupled, free in zip(moments, (alone.Me, *alone.end_moments), strict=True)
            )
        return tuple(self.masonry.overload * moment for moment in moments)

    @cached_property
    def Me(self) -> float:
        """Its own, or that of the design envelope if greater."""
        own = self._moments[0]
        return max(own, math.fsum(map(self._envelope, self.feet))) if self.below else own

    def _envelope(self, foot: "Demand") -> float:
        """A pier over part of its foot takes the share of the moment that its section modulus would."""
        share = max(overlap(foot.pier.axis.shadow(self.pier.footprint.ends), foot.pier.extent), 0) / foot.pier.length
        base = foot.forces.layout.base
        return share**2 * e070.design_moment(
            foot.Me, self.forces.layout.base - base, self.top - base, foot.forces.run[1]
        )

    def axial_moment(self, end: int) -> float:
        return self.masonry.overload * (self.forces.end_moments[end] - self.forces.Me)

    def _vertical(self, weight: float) -> float:
        return MODERATE_FRACTION * self.analysis.vertical_coefficient * weight

    def _lightest(self, weight: float) -> float:
        return e070.least_axial(weight, self._vertical(weight))

    def _heaviest(self, compressed: int) -> float:
        coupling = 2 * self.axial_moment(compressed) / self.pier.length
        return e070.greatest_axial(self.forces.Pm, coupling + self._vertical(self.forces.Pg))

    def Pgt(self, end: int) -> float:
        return math.fsum(
            self.storey[crossing.pier].forces.Pg * crossing.flange.length / crossing.pier.length / crossing.rivals
            for crossing in self.crossings
            if crossing.end == end
        )

    def hold_down(self, end: int) -> float:
        """The least load of the walls that cross it there."""
        return self._lightest(Pgt) if (Pgt := self.Pgt(end)) else 0.0

    @cached_property
    def least_axial(self) -> float:
        return self._lightest(self.forces.Pg)

    @cached_property
    def actions(self) -> tuple[Action, ...]:
        """In each sense, with the least axial load and with the greatest."""
        actions, length = [], self.pier.length
        for compressed, stretched in ((0, 1), (1, 0)):
            held = self.hold_down(stretched)
            lifted = e070.Mu_relieved(self.Me, self._moments[1 + stretched] - self._moments[0], held, length)
            actions += [
                Action(self.least_axial, lifted, compressed),
                Action(self._heaviest(compressed), e070.Mu_relieved(self.Me, 0.0, held, length), compressed),
            ]
        return tuple(actions)

    @cached_property
    def edge_stresses(self) -> dict[int, float]:
        """At each free end."""
        size = self.pier.type.thickness, self.pier.length
        return {end: e070.edge_stress(self._heaviest(end), e070.Mu(self.Me), *size) for end in self.free_ends}

    def length_to_confine(self, end: int) -> float:
        size = self.pier.type.thickness, self.pier.length
        return e070.length_to_confine(self.edge_stresses[end], self.fm, e070.Mu(self.Me), *size)


def find_demands(analysis: Analysis, walls: Sequence[MasonryWall]) -> list[Demand]:
    """From the ground up."""
    demands: list[Demand] = []
    crossings: dict[Pier, tuple[Crossing, ...]] = {}
    below: dict[Pier, Demand] = {}
    for result in analysis.storeys:
        own = {wall.forces.pier: wall for wall in walls if wall.forces.layout is result.layout}
        if own.keys() != crossings.keys():
            crossings = find_crossings(list(own))
        storey: dict[Pier, Demand] = {}
        for pier, wall in own.items():
            storey[pier] = demand = Demand(analysis, wall, cells_of(pier), crossings[pier], storey)
            demand.below = [lower for other, lower in below.items() if other is pier or stands_on(pier, other)]
            for lower in demand.below:
                lower.above.append(demand)
        demands += storey.values()
        below = storey
    return demands

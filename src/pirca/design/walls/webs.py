"""The straight stretches of concrete wall in each storey, and how they stand on each other."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from pirca.analysis.results import Analysis, Direction, WallForces
from pirca.analysis.wall_forces import stands_on
from pirca.design.ductility import is_exempt
from pirca.model.geometry import NEAR, Axis, Interval, overlap
from pirca.model.joints import SAME_POINT
from pirca.model.layout import Pier, StoreyLayout
from pirca.model.materials import Concrete


def is_concrete(pier: Pier) -> bool:
    return isinstance(pier.type.material, Concrete)


def fc_of(pier: Pier) -> float:
    assert isinstance(pier.type.material, Concrete)
    return pier.type.material.fc


@dataclass(eq=False)
class Web:
    """Concrete piers that continue each other in a line, in order along `axis`, which starts at their first end.

    `direction` is the nearer of X and Y. `exempt` is from E.060's chapter 21.
    """

    walls: tuple[WallForces, ...]
    axis: Axis
    direction: Direction
    exempt: bool
    above: list["Web"] = field(default_factory=list, repr=False)
    below: list["Web"] = field(default_factory=list, repr=False)

    @cached_property
    def piers(self) -> tuple[Pier, ...]:
        return tuple(wall.pier for wall in self.walls)

    @property
    def layout(self) -> StoreyLayout:
        return self.walls[0].layout

    @cached_property
    def intervals(self) -> dict[Pier, Interval]:
        return {pier: self.axis.shadow(pier.footprint.ends) for pier in self.piers}

    @cached_property
    def length(self) -> float:
        return round(max(last for _first, last in self.intervals.values()), 6)

    @property
    def thickness(self) -> float:
        return min(pier.type.thickness for pier in self.piers)

    @property
    def area(self) -> float:
        return math.fsum(pier.length * pier.type.thickness for pier in self.piers)

    @property
    def fc(self) -> float:
        return min(map(fc_of, self.piers))

    @property
    def end_piers(self) -> tuple[Pier, Pier]:
        return self.piers[0], self.piers[-1]

    @cached_property
    def feet(self) -> frozenset["Web"]:
        """The lowest webs under it: itself, if it has none."""
        return frozenset(foot for web in self.below for foot in web.feet) or frozenset([self])

    @cached_property
    def top(self) -> float:
        return max([self.layout.top, *(web.top for web in self.above)])

    @cached_property
    def height(self) -> float:
        """E.060's hm: that of the whole wall."""
        return round(self.top - min(foot.layout.base for foot in self.feet), 6)

    @cached_property
    def continuous(self) -> bool:
        """The same from the foundation to its top, with no sill joined to it: it has one critical section."""
        return all(foot.layout.index == 0 and foot._same_upwards for foot in self.feet) and len(self.feet) == 1

    @cached_property
    def _same_upwards(self) -> bool:
        sills = [
            (opening.at, opening.at + opening.width, pier.extent)
            for pier in self.piers
            for opening in pier.placed.wall.openings
            if opening.sill > 0 and not opening.isolated
        ]
        return not any(overlap((start, end), extent) > -SAME_POINT for start, end, extent in sills) and all(
            math.dist(web.axis.origin, self.axis.origin) <= NEAR
            and abs(web.length - self.length) <= NEAR
            and web._same_upwards
            for web in self.above
        )

    @property
    def in_masonry(self) -> bool:
        return self.direction.lateral.system == "masonry"


def is_limited(pier: Pier) -> bool:
    """Whether 21.10 governs it."""
    return pier.type.system == "limited-ductility"


def find_webs(analysis: Analysis) -> list[Web]:
    """From the ground up."""
    webs: list[Web] = []
    below: list[Web] = []
    for storey in analysis.storeys:
        forces = {wall.pier: wall for wall in analysis.walls_in(storey)}
        own = [_web([forces[pier] for pier in group], analysis) for run in storey.layout.runs for group in _groups(run)]
        own.sort(key=lambda web: min(pier.name for pier in web.piers))
        for upper in own:
            upper.below = [web for web in below if any(stands_on(a, b) for a in upper.piers for b in web.piers)]
            for lower in upper.below:
                lower.above.append(upper)
        webs += own
        below = own
    return webs


def _groups(run: Sequence[Pier]) -> Iterator[list[Pier]]:
    """Masonry parts a run."""
    group: list[Pier] = []
    for pier in sorted(run, key=lambda pier: run[0].axis.station(pier.footprint.centre)):
        if is_concrete(pier):
            group.append(pier)
        elif group:
            yield group
            group = []
    if group:
        yield group


def _web(walls: list[WallForces], analysis: Analysis) -> Web:
    axis = max((wall.pier for wall in walls), key=lambda pier: (round(pier.length, 3), pier.name)).axis
    x, y = axis.direction
    if x + 0.9 * y < 0:  # towards +X or +Y, whichever way it was drawn
        axis = Axis(axis.origin, (-x, -y))
    walls.sort(key=lambda wall: axis.station(wall.pier.footprint.centre))
    start = axis.point(axis.shadow(walls[0].pier.footprint.ends)[0])
    direction = analysis.directions[abs(y) > abs(x)]
    return Web(tuple(walls), Axis(start, axis.direction), direction, is_exempt(analysis))

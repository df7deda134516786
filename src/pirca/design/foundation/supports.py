"""What stands on the foundation, and the forces that it brings."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from scipy.sparse.csgraph import connected_components
from shapely.geometry.base import BaseGeometry

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.materials import is_masonry
from pirca.analysis.member_forces import MemberForces
from pirca.bars import Bar
from pirca.fem import Cut, Floats, Ints
from pirca.fem.arrays import Bools
from pirca.model.building import WallType
from pirca.model.geometry import Interval, Strip
from pirca.model.joints import SAME_POINT
from pirca.model.members import Point

# A listed column that is this much wider than its walls is part of a frame, and gets a footing of its own.
STANDS_OUT = 0.15
NONE = np.zeros(0, np.int64)


@dataclass(frozen=True)
class Window:
    """`extent` runs along the axis of its wall, which is only `sill` high there."""

    extent: Interval
    sill: float


@dataclass(frozen=True, eq=False)
class Support:
    """A column, or a stretch of wall between doors with the columns in it. Those that touch share a `cluster`.

    `forces` holds, for each of `points`, the rows of the downward force, of its first moments in x and y about
    that point, and of the shears in x and y. `names` are all the members in it.
    """

    name: str
    names: frozenset[str]
    footprint: Strip
    wall: WallType | None
    bar: Bar | None
    points: Floats
    forces: Floats
    cluster: int = 0
    windows: tuple[Window, ...] = ()

    @property
    def masonry(self) -> bool:
        return self.wall is not None and is_masonry(self.wall)

    @cached_property
    def shape(self) -> BaseGeometry:
        return self.footprint.polygon

    @property
    def solid_parts(self) -> list[Strip]:
        first, last = self.footprint.extent
        marks = [first, *(jamb for window in self.windows for jamb in window.extent), last]
        return [replace(self.footprint, extent=(a, b)) for a, b in zip(marks[::2], marks[1::2], strict=True) if b > a]

    @cached_property
    def _total(self) -> Floats:
        total: Floats = self.forces.sum(axis=0)
        total[1:3] += (self.points - self.footprint.centre).T @ self.forces[:, 0]
        return total

    @property
    def axial(self) -> Floats:
        return np.asarray(self._total[0])

    @property
    def shears(self) -> Floats:
        return self._total[3:]

    def load(self, origin: Point, depth: float) -> Floats:
        """The rows of its force and first moments about a point that lies `depth` under the ground floor."""
        load = self._total[:3].copy()
        load[1:] += np.outer(np.subtract(self.footprint.centre, origin), load[0]) + depth * self.shears
        return load


def find_supports(forces: MemberForces, base_bars: Mapping[str, Bar], listed: Collection[str]) -> list[Support]:
    """In an order that depends only on their places. A column in `listed` is a support even inside a wall."""
    mesh, columns = forces.analysis.model.mesh, forces.analysis.storeys[0].columns
    storey, heights = mesh.storeys[0], mesh.coordinates[:, 2][mesh.shells.nodes]
    supports: list[Support] = []
    cuts: list[tuple[int, Cut]] = []

    def add(name: str, names: set[str], footprint: Strip, wall: WallType | None) -> int:
        supports.append(Support(name, frozenset(names), footprint, wall, None, np.zeros((0, 2)), np.zeros(0)))
        return len(supports) - 1

    framed = {
        column.name: add(column.name, {column.name}, column.footprint, None)
        for column in columns
        if column.name in listed or _stands_out(column)
    }
    for placed in storey.layout.walls:
        name, (stations, shells) = placed.wall.name, storey.walls[placed.wall.name]
        stations = np.array([placed.extent[0], *stations[1:-1], placed.extent[1]])
        piers = {pier.name for pier in storey.layout.piers if pier.placed is placed}
        for first, last in _runs(shells[0] >= 0):
            strip = replace(placed.footprint, extent=(float(stations[first]), float(stations[last])))
            inside = {c.name for c in columns if c.name not in framed and strip.holds(c.site, SAME_POINT + c.width / 2)}
            own = add(name, {name, *piers, *inside}, strip, placed.wall.type)
            windows = _windows(heights, stations[first:], shells[:, first:last])
            supports[own] = replace(supports[own], windows=windows)
            for shell in shells[0, first:last]:
                for corner in (0, 1):
                    at = mesh.coordinates[mesh.shells.nodes[shell, corner]]
                    owner = next((i for i in framed.values() if supports[i].footprint.holds((at[0], at[1]))), own)
                    cuts.append((owner, Cut(at, np.array([shell]), (corner,), NONE, 0)))
    for column in columns:
        centre = column.footprint.centre
        distances = np.array([support.footprint.distance(centre) for support in supports])
        # One at a corner is shared, so that no wall is favoured.
        owners = [framed[column.name]] if column.name in framed else np.flatnonzero(distances < distances.min() + 1e-6)
        cut = Cut(np.array([*centre, 0.0]), NONE, (), np.array(storey.columns[column.name][:1]), 0)
        cuts += [(int(owner), cut) for owner in owners]

    shares = np.unique([id(cut) for _owner, cut in cuts], return_inverse=True, return_counts=True)
    reactions = forces.cuts([cut for _owner, cut in cuts]) / shares[2][shares[1], None, None]
    rows = reactions[:, [2, 4, 3, 0, 1]] * np.array([1.0, -1.0, 1.0, -1.0, -1.0])[:, None]
    points, owner_of = np.array([cut.point[:2] for _owner, cut in cuts]), np.array([owner for owner, _cut in cuts])
    loaded = [
        replace(
            support,
            bar=max((base_bars[name] for name in support.names if name in base_bars), default=None),
            points=points[owner_of == index],
            forces=rows[owner_of == index],
        )
        for index, support in enumerate(supports)
    ]
    return _clustered(loaded)


def _windows(heights: Floats, stations: Floats, shells: Ints) -> tuple[Window, ...]:
    """`heights` holds those of the corners of every shell, and `shells` is negative at a void."""
    windows = []
    for first, last in _runs(shells.min(axis=0) < 0):
        under = shells[(shells[:, first:last] < 0).any(axis=1).argmax() - 1, first]
        windows.append(Window((float(stations[first]), float(stations[last])), float(heights[under].max())))
    return tuple(windows)


def _runs(flags: Bools) -> Ints:
    """Where each run of true values starts and ends."""
    return np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)


def _stands_out(column: PlacedColumn) -> bool:
    return not column.seats or (
        column.listed is not None
        and any(column.sides(seat.pier)[1] > seat.pier.type.thickness + STANDS_OUT for seat in column.seats)
    )


def _clustered(supports: list[Support]) -> list[Support]:
    low = [min(support.footprint.centre[axis] for support in supports) for axis in (0, 1)]

    def place(support: Support) -> tuple[float, float, float]:
        x, y = support.footprint.centre
        return round(y - low[1], 4), round(x - low[0], 4), round(abs(math.cos(support.footprint.axis.angle)), 4)

    ordered = sorted(supports, key=place)
    shapes = np.array([support.shape for support in ordered])
    clusters = connected_components(shapely.dwithin(shapes[:, None], shapes, SAME_POINT), directed=False)[1]
    return [replace(support, cluster=int(cluster)) for support, cluster in zip(ordered, clusters, strict=True)]

"""The points in plan above which the model has nodes. All storeys share them, so their meshes fit."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from pirca.model.geometry import Axis, divisions, overlap
from pirca.model.joints import SAME_POINT, PlacedWall
from pirca.model.layout import Pier
from pirca.model.members import Point

MERGE = 0.0253
# A point that is only wanted near some place is dropped when another is this close to it.
GOOD_ENOUGH = 0.083


@dataclass(eq=False)
class _Line:
    """Walls of any storey that share an axis."""

    axis: Axis
    walls: list[PlacedWall]
    required: list[Point] = field(default_factory=list)
    wanted: list[Point] = field(default_factory=list)
    stations: list[tuple[float, int]] = field(default_factory=list)


class PlanGrid:
    """Ask for points with `require` and `want`, then `finish`, then look them up."""

    def __init__(self, walls: Iterable[PlacedWall]) -> None:
        self.points: list[Point] = []
        self.landmarks: set[int] = set()  # the required points, and the middle of each stretch between them
        self._firm: dict[Point, bool] = {}
        self._index: dict[Point, int] = {}
        self._lines: list[_Line] = []
        self._line_of: dict[PlacedWall, _Line] = {}
        for wall in dict.fromkeys(walls):
            line = next((line for line in self._lines if wall.in_line_with(line.walls[0])), None)
            if line is None:
                self._lines.append(line := _Line(wall.axis, []))
            line.walls.append(wall)
            self._line_of[wall] = line
            for station in (*wall.span, *(junction.station for junction in wall.junctions)):
                self.require(wall.axis.point(station), wall, firm=True)

    def require(self, point: Point, wall: PlacedWall | None = None, *, firm: bool = False) -> None:
        """Points that nearly coincide become one, placed by the firm ones among them."""
        self._firm[point] = firm or self._firm.get(point, False)
        if wall:
            self._line_of[wall].required.append(point)

    def want(self, point: Point, wall: PlacedWall) -> None:
        self._line_of[wall].wanted.append(point)

    def finish(self, size: float) -> None:
        asked = list(self._firm)
        coordinates, firm = np.array(asked), np.array(list(self._firm.values()))
        pairs = KDTree(coordinates).query_pairs(MERGE, output_type="ndarray")
        links = coo_array((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(len(asked), len(asked)))
        count, labels = connected_components(links, directed=False)
        for label in range(count):
            members = labels == label
            chosen = coordinates[members & firm if (members & firm).any() else members]
            x, y = (chosen.min(axis=0) + chosen.max(axis=0)) / 2
            self.points.append((float(x), float(y)))
        self._index = dict(zip(asked, labels.tolist(), strict=True))
        self.landmarks = set(range(count))
        for line in self._lines:
            self._divide(line, size)

    def index(self, point: Point) -> int:
        return self._index[point]

    def add(self, point: Point) -> int:
        """One more point, on no wall's line, even where there is one already."""
        self.points.append(point)
        return len(self.points) - 1

    def along(self, wall: PlacedWall) -> list[tuple[float, int]]:
        """The wall's points in order, each with its station."""
        line = self._line_of[wall]
        ends = [self.points[self.index(wall.axis.point(station))] for station in wall.span]
        first, last = line.axis.shadow(ends)
        inside = [index for station, index in line.stations if first - 1e-9 <= station <= last + 1e-9]
        return sorted((wall.axis.station(self.points[index]), index) for index in inside)

    def under(self, pier: Pier) -> list[int]:
        """The points of its wall that bound the pier's stretches, in order."""
        pairs = pairwise(self.along(pier.placed))
        inside = [(i, j) for (first, i), (last, j) in pairs if pier.span[0] < (first + last) / 2 < pier.span[1]]
        return list(dict.fromkeys(point for pair in inside for point in pair))

    def _divide(self, line: _Line, size: float) -> None:
        axis = line.axis
        stations = [(axis.station(self.points[index]), index) for index in {self.index(p) for p in line.required}]
        wanted = [
            station
            for station in {round(axis.station(point), 7) for point in line.wanted}
            if all(abs(station - taken) > GOOD_ENOUGH for taken, _index in stations)
        ]
        stations += [self._add(axis, station) for station in _cluster_middles(wanted, GOOD_ENOUGH)]
        covered = [axis.shadow(wall.axis.point(station) for station in wall.span) for wall in line.walls]
        for (first, _a), (last, _b) in pairwise(sorted(stations)):
            if any(overlap((first, last), interval) > SAME_POINT for interval in covered):
                pieces = divisions(last - first, size)
                for piece in range(1, pieces):
                    stations.append(self._add(axis, first + (last - first) * piece / pieces))
                    if abs(2 * piece - pieces) <= 1:
                        self.landmarks.add(stations[-1][1])
        line.stations = sorted(stations)

    def _add(self, axis: Axis, station: float) -> tuple[float, int]:
        return station, self.add(axis.point(station))


def _cluster_middles(values: Sequence[float], gap: float) -> list[float]:
    groups: list[list[float]] = []
    for value in sorted(values):
        if groups and value - groups[-1][-1] <= gap:
            groups[-1].append(value)
        else:
            groups.append([value])
    return [(group[0] + group[-1]) / 2 for group in groups]


def storey_levels(height: float, edges: Sequence[float], size: float) -> list[float]:
    """Heights of the rows of nodes above a storey's floor, through the edges of its openings."""
    inner = _cluster_middles([edge for edge in edges if 2 * MERGE < edge < height - 2 * MERGE], MERGE)
    size = min(size, height / 4)
    levels: list[float] = []
    for low, high in pairwise([0.0, *inner, height]):
        levels += np.linspace(low, high, divisions(high - low, size) + 1)[1:].tolist()
    return levels

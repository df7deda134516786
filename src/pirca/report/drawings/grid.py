"""The axes that all the plans share. The building file has none, so they are found from the members."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase

import shapely

from pirca.design.results import Design
from pirca.model.geometry import Axis, Interval
from pirca.model.members import Point
from pirca.report.drawings.view import LARGEST, Layer, View

SCALES = (50, 75, 100, 125, 200, 250, 500, 1000)
SAME_AXIS = 0.14  # a member this close to a longer one's axis gets none of its own
EXACT = 0.005  # anything nearer than this to an axis is on it
OVERHANG = 0.31  # an edge nearer than this to the last axis is the face of a member
BUBBLE = 3.5  # mm, its radius
SURROUND = 50  # mm taken by the dimensions and bubbles of two opposite sides


@dataclass(frozen=True)
class Grid:
    """`lines` holds the stations of the lettered axes along `frame`, and the offsets of the numbered ones."""

    frame: Axis
    lines: tuple[tuple[float, ...], tuple[float, ...]]

    @classmethod
    def of(cls, design: Design) -> "Grid":
        plans = [storey.plan for storey in design.analysis.building.storeys]
        members = [(wall, 3.0) for plan in plans for wall in plan.walls]
        lines = [(line.start, line.end, weight * line.length) for line, weight in members]
        lines += [(beam.start, beam.end, beam.length) for plan in plans for beam in plan.beams]
        columns = [column.at for plan in plans for column in plan.columns]
        frame = Axis.at_angle(lines[0][0] if lines else columns[0], _main_angle(lines))
        found = []
        for measure in (frame.station, frame.offset):
            weights: dict[float, float] = {}
            for start, end, weight in lines:
                ends = measure(start), measure(end)
                if abs(ends[0] - ends[1]) < 0.01:
                    weights[round(ends[0], 3)] = weights.get(round(ends[0], 3), 0.0) + weight
                elif abs(ends[0] - ends[1]) < 0.9995 * math.dist(start, end):  # skew: axes fix both its ends
                    weights |= {round(at, 3): weights.get(round(at, 3), 0.0) for at in ends}
            for at in (round(measure(point), 3) for point in columns):
                weights[at] = weights.get(at, 0.0) + 1.0
            kept: list[float] = []
            for at in sorted(weights, key=lambda at: -weights[at]):
                if all(abs(at - other) > SAME_AXIS for other in kept):
                    kept.append(at)
            found.append(tuple(sorted(kept)))
        return cls(frame, (found[0], found[1]))

    def view(self, title: str, shapes: Sequence[shapely.Geometry]) -> View:
        """At the largest usual scale that fits a sheet, with the axes and their dimensions round these shapes."""
        points: list[Point] = shapely.get_coordinates(list(shapes)).tolist()
        across = Axis(self.frame.origin, self.frame.normal)
        edges = self.frame.shadow(points), across.shadow(points)
        limits = [(min([low, *own]), max([high, *own])) for own, (low, high) in zip(self.lines, edges, strict=True)]
        corners = [self.frame.point(station, offset) for station in limits[0] for offset in limits[1]]
        sizes = [max(values) - min(values) for values in zip(*corners, strict=True)]
        turned = sum(map(abs, self.frame.direction))
        least = max(1000 * size / (room - SURROUND * turned - 10) for size, room in zip(sizes, LARGEST, strict=True))
        view = View(title, next((scale for scale in SCALES if scale >= least), SCALES[-1]))
        for way in (0, 1):
            self._draw(view, way, edges[way], limits[1 - way])
        return view

    def _draw(self, view: View, way: int, edges: Interval, reach: Interval) -> None:
        def point(at: float, side: int, beyond: float) -> Point:
            other = reach[side] + (2 * side - 1) * beyond * view.mm
            return self.frame.point(other, at) if way else self.frame.point(at, other)

        lines = self.lines[way]
        for index, (at, aside) in enumerate(zip(lines, _spread(lines, (2 * BUBBLE + 0.6) * view.mm), strict=True)):
            ends = [point(aside, 0, 25), point(at, 0, 22), point(at, 1, 8), point(aside, 1, 11)]
            view.polyline(ends, Layer.AXES)
            for centre in (point(aside, 0, 25 + BUBBLE), point(aside, 1, 11 + BUBBLE)):
                view.circle(centre, BUBBLE * view.mm, Layer.TEXT)
                view.text(_name(index, way), centre, 2.8, bold=True)
        # Edges that lie well beyond the last axes join the chain, so that it gives overhangs.
        faces = [edge for edge in edges if not lines or not lines[0] - OVERHANG < edge < lines[-1] + OVERHANG]
        chain, sense = sorted([*lines, *faces]), 1 if way else -1
        for first, second in pairwise(chain):
            view.dimension(point(first, 0, 7), point(second, 0, 7), 5 * sense)
        if len(chain) > 2:
            view.dimension(point(chain[0], 0, 7), point(chain[-1], 0, 7), 13 * sense)

    def measure(self, point: Point, way: int) -> float:
        return self.frame.offset(point) if way else self.frame.station(point)

    def foot(self, point: Point, way: int) -> Point:
        """On the nearest lettered axis, or for `way` 1 the nearest numbered one."""
        place = [self.measure(point, 0), self.measure(point, 1)]
        place[way] = min(self.lines[way], key=lambda at: round(abs(at - place[way]), 3), default=place[way])
        return self.frame.point(*place)

    def address(self, point: Point) -> str:
        """Such as "B+0.35, 2": from the nearest axes, positive towards the next."""
        parts = []
        for way, lines in enumerate(self.lines):
            if lines:
                at = self.measure(point, way)
                gap, index = min(
                    ((at - line, i) for i, line in enumerate(lines)), key=lambda own: round(abs(own[0]), 3)
                )
                parts.append(_name(index, way) + (f"{gap:+.2f}" if abs(gap) > EXACT else ""))
        return ", ".join(parts)

    @property
    def middle(self) -> Point:
        return self.frame.point(*((own[0] + own[-1]) / 2 + 0.01 if own else 0.0 for own in self.lines))

    def crossings(self, axis: Axis) -> list[float]:
        """The stations at which the axes cross a line, at 30° or more."""
        lines = [Axis(self.frame.point(at), self.frame.normal) for at in self.lines[0]]
        lines += [Axis(self.frame.point(0, at), self.frame.direction) for at in self.lines[1]]
        return [axis.crossing(line) for line in lines if axis.sine(line) >= 0.5]


def _main_angle(lines: Sequence[tuple[Point, Point, float]]) -> float:
    """That of most of the members, within 45° of X."""
    angles = [(Axis.through(start, end).angle + math.pi / 4) % (math.pi / 2) - math.pi / 4 for start, end, _w in lines]
    totals: Counter[int] = Counter()
    for angle, (_start, _end, weight) in zip(angles, lines, strict=True):
        totals[round(math.degrees(angle))] += round(100 * weight)
    degrees = max(totals, key=lambda key: totals[key], default=0)
    return next(angle for angle in angles if round(math.degrees(angle)) == degrees) if degrees else 0.0


def _name(index: int, way: int) -> str:
    return str(index + 1) if way else _letters(index)


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + ascii_uppercase[index % 26]


def _spread(places: Sequence[float], pitch: float) -> list[float]:
    """The nearest places that are at least `pitch` apart."""
    runs: list[list[float]] = []
    for index, place in enumerate(places):
        runs.append([place - index * pitch])
        while len(runs) > 1 and sum(runs[-2]) / len(runs[-2]) > sum(runs[-1]) / len(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    levels = [sum(run) / len(run) for run in runs for _place in run]
    return [level + index * pitch for index, level in enumerate(levels)]

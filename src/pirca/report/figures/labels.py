"""Labels on a plan, each put in the nearest place that is still free."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from matplotlib.axes import Axes

from pirca.model.geometry import Axis, Strip
from pirca.model.members import Point
from pirca.report.figures.canvas import INK, MUTED

# Of the font's size. Generous, because the reader's browser chooses the font.
LETTER_WIDTH, LINE_HEIGHT = 0.58, 1.12
GAP = 1.5  # points


@dataclass(frozen=True)
class Label:
    """`second` is a quieter line under the first. An `optional` label is left out where there is no room."""

    text: str
    size: float = 8.0
    colour: str = INK
    bold: bool = False
    second: str = ""
    optional: bool = False


class Labeller:
    """`point` is the length on the plan of one typographic point."""

    def __init__(self, axes: Axes, point: float, obstacles: Iterable[shapely.Geometry]) -> None:
        self.axes, self.point = axes, point
        self.obstacles = shapely.STRtree(list(obstacles))
        self.taken: list[shapely.Polygon] = []

    def along(self, strip: Strip, label: Label, inside: Point) -> None:
        """Parallel to a member, and for choice on the side that faces `inside`."""
        length, height = self._size(label)
        side = 1 if strip.axis.offset(inside) > -1e-6 else -1
        middle, clear = sum(strip.extent) / 2, strip.width / 2 + height / 2 + GAP * self.point
        slack = max(abs(strip.length - length) / 2, 0.1 * length)
        rows = (0,) if label.optional else (0, 1, 2)
        places = [
            strip.axis.point(middle + slide * slack, sign * (clear + row * height))
            for row in rows
            for slide in (0, -0.5, 0.5, -1, 1)
            for sign in (side, -side)
        ]
        # Text reads from the left or from below.
        angle = math.pi / 2 - (math.pi / 2 - strip.axis.angle + 1e-3) % math.pi + 1e-3
        self._put(label, places, angle, strip.polygon)

    def around(self, centre: Point, radius: float, label: Label) -> None:
        length, height = self._size(label)
        ways = ((1, 1), (-1, 1), (1, -1), (-1, -1), (0, 1), (0, -1), (1, 0), (-1, 0))
        places = [
            (centre[0] + x * (clear + length / 2), centre[1] + y * (clear + height / 2))
            for clear in (radius + GAP * self.point + step * height for step in (0, 0.4, 0.8, 1.4))
            for x, y in ways
        ]
        self._put(label, places, 0.0, shapely.Point(centre).buffer(radius, 2))

    def free_spot(self, places: Sequence[Point], size: float) -> Point:
        """Reserve a square, `size` points wide, at the best of these places."""
        side = size * self.point
        return places[self._choose(places, 0.0, side, side, optional=False) or 0]

    def _size(self, label: Label) -> tuple[float, float]:
        letters, lines = max(len(label.text), len(label.second)), 2 if label.second else 1
        return letters * LETTER_WIDTH * label.size * self.point, lines * LINE_HEIGHT * label.size * self.point

    def _choose(
        self, places: Sequence[Point], angle: float, length: float, height: float, optional: bool
    ) -> int | None:
        """The first place that is free, or else the least covered."""
        corners = np.array(Strip.centred((0.0, 0.0), angle, length, height).corners)
        boxes = np.asarray(shapely.polygons(np.array(places)[:, None] + corners))
        covered = np.zeros(len(places))
        for tree, weight in ((self.obstacles, 1), (shapely.STRtree(self.taken), 4)):
            own, other = tree.query(boxes, predicate="intersects")
            np.add.at(covered, own, weight * shapely.area(shapely.intersection(boxes[own], tree.geometries[other])))
        best = int((covered / (length * height)).round(3).argmin())
        if optional and covered[best] > 0:
            return None
        self.taken.append(boxes[best])
        return best

    def _put(self, label: Label, places: Sequence[Point], angle: float, owner: shapely.Polygon) -> None:
        length, height = self._size(label)
        best = self._choose(places, angle, length, height, label.optional)
        if best is None:
            return
        axis, box = Axis.at_angle(places[best], angle), self.taken[-1]
        if box.distance(owner) > height:
            x, y = shapely.get_coordinates(shapely.shortest_line(box, owner)).T
            self.axes.plot(x, y, color=MUTED, linewidth=0.4, zorder=9)
        lines = [(label.text, label.colour, label.bold), *([(label.second, MUTED, False)] if label.second else [])]
        for number, (text, colour, bold) in enumerate(lines):
            baseline = height / 2 - (number + 0.82) * height / len(lines)
            self.axes.text(
                *axis.point(0, baseline),
                text,
                size=label.size,
                color=colour,
                weight="bold" if bold else "normal",
                rotation=math.degrees(angle),
                rotation_mode="anchor",
                ha="center",
                zorder=10,
            )

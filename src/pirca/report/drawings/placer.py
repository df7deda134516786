"""Labels on a plan. None is put over another: failing a place nearby, it goes further off, with a leader."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count

import numpy as np
import shapely

from pirca.model.geometry import Strip
from pirca.model.members import Point
from pirca.report.drawings.entities import Circle, Dimension, Label, Polyline, moved, readable
from pirca.report.drawings.view import SMALL, Layer, View

CLEAR = 0.5  # mm
SOLID = 6.0  # the cost of text over a member, against 1.5 for a line across it
FAINT = {Layer.AXES: 0.3, Layer.HIDDEN: 0.4, Layer.SLABS: 0.5, Layer.FOOTINGS: 0.6}  # lines that text may better cross


class Placer:
    """Made once the lines are drawn, since it keeps text off them and off the `solids`."""

    def __init__(self, view: View, solids: Iterable[shapely.Geometry]) -> None:
        self.view = view
        lines: list[tuple[Sequence[Point], float]] = []
        shapes = list(solids)
        for entity in view.entities:
            if isinstance(entity, Polyline):
                points = entity.points + entity.points[:1] * entity.closed
                lines += [(points[i : i + 2], FAINT.get(entity.layer, 1.5)) for i in range(len(points) - 1)]
            elif isinstance(entity, Dimension):
                lines += [(stroke, 1.0) for stroke in entity.strokes()]
            elif isinstance(entity, Circle):
                shapes.append(shapely.Point(entity.centre).buffer(entity.radius, 3))
        self.weights = np.array([SOLID] * len(shapes) + [weight for _points, weight in lines])
        strokes = np.asarray(shapely.linestrings(np.array([points for points, _weight in lines])))
        self.obstacles = shapely.STRtree([*shapes, *strokes])
        self.taken = [label.box for label in view.labels]
        self._slide_figures()

    def _slide_figures(self) -> None:
        """Each along its own dimension line, out of the way of the axes and bars that cross it."""
        lettered = [(i, own) for i, own in enumerate(self.view.entities) if isinstance(own, Label | Dimension)]
        for number, (index, own) in enumerate(lettered):
            if isinstance(own, Dimension):
                label, room = own.label, math.dist(own.start, own.end) / 2 - own.label.bounds[2]
                slides = [0.0, *(share * room for share in (-0.3, 0.3, -0.6, 0.6, -0.85, 0.85) if room > 0)]
                self.taken[number] = shapely.Polygon()
                places = [(moved(label.at, label.angle, slide), 0.01 * i) for i, slide in enumerate(slides)]
                label = label.placed(self._best(label, places) or label.at)
                self.view.entities[index], self.taken[number] = replace(own, label=label), label.box

    def along(self, strip: Strip, text: str, height: float = SMALL, side: int = 0, bold: bool = False) -> None:
        """Parallel to a member. `side` is 1 for its left alone, and -1 for its right."""
        label, length, depth = self._label(text, height, readable(strip.axis.angle), bold)
        middle, clear = sum(strip.extent) / 2, strip.width / 2 + depth / 2 + CLEAR * self.view.mm
        slack = max((strip.length - length) / 2, 0.3 * length)
        places = [
            (strip.axis.point(middle + slide * slack, sign * (clear + row * depth)), 1.2 * row + 0.25 * abs(slide))
            for row in (0, 0.35, 0.7, 1.05, 1.5)
            for slide in (0, -0.3, 0.3, -0.6, 0.6, -0.9, 0.9)
            for sign in ((side,) if side else (1, -1))
        ]
        if not strip.width and strip.length < 2 * length:  # a short bar: its label may go past either end
            beyond = (strip.length + length) / 2 + 2 * CLEAR * self.view.mm
            places += [
                (strip.axis.point(middle + way * share * beyond, sign * clear * (share < 1)), 1.0 + 2 * share)
                for share in ((0.55,) if side else (0.55, 0.8, 1))
                for way in (1, -1)
                for sign in ((side,) if side else (1, -1))
            ]
        owner = strip.polygon if strip.width else shapely.LineString(strip.ends)
        self._put(label, places, owner)

    def around(self, owner: shapely.Geometry, text: str, height: float = SMALL, bold: bool = False) -> None:
        label, length, depth = self._label(text, height, 0.0, bold)
        left, bottom, right, top = shapely.bounds(owner).tolist()
        places = [
            (
                (
                    (left + right) / 2 + x * ((right - left + length) / 2 + gap * self.view.mm),
                    (bottom + top) / 2 + y * ((top - bottom + depth) / 2 + gap * self.view.mm),
                ),
                0.4 * gap,
            )
            for gap in (CLEAR, 1.5, 3.0)
            for x, y in ((1, 1), (-1, 1), (1, -1), (-1, -1), (0, 1), (0, -1), (1, 0), (-1, 0))
        ]
        self._put(label, places, owner)

    def inside(self, shape: shapely.Geometry, text: str, height: float = SMALL, bold: bool = False) -> None:
        label, length, depth = self._label(text, height, 0.0, bold)
        centre = shapely.point_on_surface(shape)
        left, bottom, right, top = shapely.bounds(shape).tolist()
        across, up = max(right - left - length, 0) / 12, max(top - bottom - depth, 0) / 12
        places = [
            ((centre.x + i * across, centre.y + j * up), 0.03 * math.hypot(i, j))
            for i in range(-5, 6)
            for j in range(-5, 6)
        ]
        self._put(label, [place for place in places if shapely.intersects_xy(shape, *place[0])], shape)

    def _label(self, text: str, height: float, angle: float, bold: bool) -> tuple[Label, float, float]:
        label = Label(text, (0.0, 0.0), height, self.view.mm, angle=angle, bold=bold)
        return label, 2 * label.bounds[2], 2 * label.bounds[3]

    def _best(self, label: Label, places: Sequence[tuple[Point, float]]) -> Point | None:
        """Of those that touch no text, the one with the least cost and the fewest lines across it."""
        left, bottom, right, top = label.bounds
        pad = CLEAR * self.view.mm
        corners = (left - pad, bottom), (right + pad, bottom), (right + pad, top), (left - pad, top)
        turned = np.array([moved((0.0, 0.0), label.angle, *corner) for corner in corners])
        boxes = np.asarray(shapely.polygons(np.array([at for at, _cost in places])[:, None] + turned))
        costs = np.array([cost for _at, cost in places], dtype=float)
        own, other = self.obstacles.query(boxes, predicate="intersects")
        # A line along the text does more harm than one across it.
        met = self.obstacles.geometries[other]
        run = shapely.length(shapely.intersection(boxes[own], met)) / (top - bottom)
        np.add.at(costs, own, self.weights[other] * np.clip(run, 0.5, 4))
        costs[shapely.STRtree(self.taken).query(boxes, predicate="intersects")[0]] = np.inf
        best = int(costs.round(6).argmin())
        return places[best][0] if np.isfinite(costs[best]) else None

    def _put(self, label: Label, places: Sequence[tuple[Point, float]], owner: shapely.Geometry) -> None:
        at, rings = self._best(label, places), count(1)
        while at is None:
            reach = 4 * self.view.mm * next(rings)
            at = self._best(label, [(moved(places[0][0], turn * math.pi / 8, reach), 0.0) for turn in range(16)])
        label = label.placed(at)
        self.view.entities.append(label)
        self.taken.append(label.box)
        if label.box.distance(owner) > 2.6 * self.view.mm:
            start, tip = shapely.get_coordinates(shapely.shortest_line(label.box, owner)).tolist()
            self.view.line(start, tip, Layer.DIMENSIONS)
            self.view.circle(tip, 0.3 * self.view.mm, Layer.DIMENSIONS, filled=True)

"""One drawing at one scale, in no particular format.

Points are real metres, with any origin; angles are radians, anticlockwise. Whatever is sized for the reader (the
height of text, the offset of a dimension, the widths of a table) is in mm of paper, and `view.mm` is one such
millimetre in metres. Strings are already in the reader's language, are shown as typed, and may hold line breaks.

    view = View("C-1", 25)
    view.rectangle((0, 0), (0.25, 0.40), Layer.CONCRETE)
    view.circle((0.05, 0.05), 0.008, Layer.BARS, filled=True)
    view.dimension((0, 0), (0.25, 0), -6)
    view.leader((0.05, 0.05), (0.40, 0.10), '4 Ø 5/8"')

The sheet writes the title and the scale under the view. A view should fit in `LARGEST`; one that does not is
reduced to fit, text and all.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate

import shapely

from pirca.model.members import Point
from pirca.report.drawings.entities import (
    Align,
    Circle,
    Dimension,
    Entity,
    Fill,
    Label,
    Pattern,
    Polyline,
    VAlign,
    moved,
    readable,
)
from pirca.report.drawings.layers import Layer
from pirca.report.drawings.lettering import LINE_PITCH, text_width, wrapped

__all__ = ["LARGEST", "NORMAL", "SMALL", "Layer", "View", "text_width", "wrapped"]

SMALL, NORMAL = 1.8, 2.2  # heights of text
LARGEST = (780.0, 490.0)  # mm: the room on an A1 sheet


@dataclass
class View:
    """`scale` is 25 for 1:25. Notes and tables are not `to_scale`, and no scale is written under them."""

    title: str
    scale: float
    to_scale: bool = True
    entities: list[Entity] = field(default_factory=list)

    @property
    def mm(self) -> float:
        return self.scale / 1000

    def line(self, start: Point, end: Point, layer: Layer) -> None:
        self.polyline((start, end), layer)

    def polyline(self, points: Iterable[Point], layer: Layer, closed: bool = False) -> None:
        self.entities.append(Polyline(tuple((float(x), float(y)) for x, y in points), layer, closed))

    def rectangle(self, corner: Point, opposite: Point, layer: Layer, fill: Pattern | None = None) -> None:
        self.shape(shapely.box(*corner, *opposite), layer, fill)

    def circle(self, centre: Point, radius: float, layer: Layer, filled: bool = False) -> None:
        self.entities.append(Circle(centre, radius, layer, filled))

    def shape(self, geometry: shapely.Geometry, layer: Layer, fill: Pattern | None = None) -> None:
        """The outline of any polygons or lines. The `fill` is light, on the layer of hatches."""
        if fill:
            self.fill(geometry, Layer.HATCH, fill)
        for part in shapely.get_parts(geometry):
            if isinstance(part, shapely.Polygon) and not part.is_empty:
                for ring in (part.exterior, *part.interiors):
                    self.polyline(shapely.get_coordinates(ring)[:-1].tolist(), layer, closed=True)
            elif isinstance(part, shapely.LineString) and not part.is_empty:
                self.polyline(shapely.get_coordinates(part).tolist(), layer)

    def fill(self, geometry: shapely.Geometry, layer: Layer = Layer.HATCH, pattern: Pattern = "solid") -> None:
        """With no outline. Fills lie under everything else."""
        parts = shapely.get_parts(geometry)
        self.entities += [
            Fill(part, layer, pattern) for part in parts if isinstance(part, shapely.Polygon) and part.area
        ]

    def text(
        self,
        text: str,
        at: Point,
        height: float = NORMAL,
        *,
        align: Align = "center",
        valign: VAlign = "middle",
        angle: float = 0.0,
        layer: Layer = Layer.TEXT,
        bold: bool = False,
    ) -> Label:
        """`at` is the point of the text's box that the alignments name. The result's `box` is a polygon."""
        label = Label(text, at, height, self.mm, layer, align, valign, angle, bold)
        if text.strip():
            self.entities.append(label)
        return label

    def dimension(self, start: Point, end: Point, offset: float, text: str | None = None, clear: float = 0.0) -> None:
        """`offset` mm to the left of start → end (negative: to the right). It reads the true length, or `text`.

        The figure sits over the middle of the line, or in the nearest place that earlier labels leave free.
        With `clear`, one too long for its line goes that many mm past an end, off the member that it crosses.
        """
        length = math.dist(start, end)
        if length < 1e-4:
            return
        angle = math.atan2(end[1] - start[1], end[0] - start[0])
        middle = moved(start, angle, length / 2, offset * self.mm)
        figure = f"{length:.3f}".removesuffix("0") if text is None else text
        label = Label(figure, middle, SMALL, self.mm, Layer.DIMENSIONS, angle=readable(angle))
        aside = (length + label.width_of(figure)) / 2 + (clear or 1) * self.mm
        alongs = (aside, -aside, 0) if clear and label.width_of(figure) > length else (0, aside, -aside)
        places = [
            label.placed(moved(middle, label.angle, along, across * self.mm))
            for across in (1.6, -1.6, 4.4, -4.4)
            for along in alongs
        ]
        taken = [other.box for other in self.labels]
        free = (place for place in places if not (taken and shapely.intersects(place.box, taken).any()))
        self.entities.append(Dimension(start, end, offset * self.mm, next(free, places[0]), text is None))

    def leader(self, tip: Point, at: Point, text: str, height: float = SMALL) -> Label:
        """A line from a dot at `tip` to `at`, with the text beyond it, to the left or to the right."""
        way = 1 if at[0] >= tip[0] else -1
        self.circle(tip, 0.3 * self.mm, Layer.DIMENSIONS, filled=True)
        self.polyline((tip, at, (at[0] + way * 1.5 * self.mm, at[1])), Layer.DIMENSIONS)
        return self.text(text, (at[0] + way * 2.2 * self.mm, at[1]), height, align="left" if way > 0 else "right")

    def table(
        self,
        top_left: Point,
        rows: Sequence[Sequence[str]],
        widths: Sequence[float] | None = None,
        *,
        height: float = NORMAL,
        header: bool = True,
        align: Align = "center",
    ) -> Point:
        """Columns fit their text, or are `widths` mm wide and wrap it. Gives the bottom right corner."""
        if widths is None:
            widths = [1.1 * max(text_width(cell, height) for cell in cells) + 4 for cells in zip(*rows, strict=True)]
        edges = [top_left[0] + edge * self.mm for edge in accumulate(widths, initial=0.0)]
        y = top_left[1]
        self.line(top_left, (edges[-1], y), Layer.TABLES)
        for number, row in enumerate(rows):
            bold = header and number == 0
            cells = [
                wrapped(cell, height * (1.1 if bold else 1), width - 3) for cell, width in zip(row, widths, strict=True)
            ]
            depth = ((max(cell.count("\n") for cell in cells) + 1) * LINE_PITCH * height + 1.8) * self.mm
            for cell, left, right in zip(cells, edges, edges[1:], strict=False):
                x = {"left": left + 1.5 * self.mm, "center": (left + right) / 2, "right": right - 1.5 * self.mm}[align]
                self.text(cell, (x, y - depth / 2), height, align=align, bold=bold)
            y -= depth
            self.line((edges[0], y), (edges[-1], y), Layer.TABLES)
        for x in edges:
            self.line((x, top_left[1]), (x, y), Layer.TABLES)
        return edges[-1], y

    def insert(self, other: "View", shift: Point) -> None:
        """Copy in another view of the same scale, such as a section into the cell of a schedule."""
        self.entities += [shifted(entity, shift) for entity in other.entities]

    @property
    def labels(self) -> list[Label]:
        """Every text, with the figures of the dimensions."""
        found = (entity.label if isinstance(entity, Dimension) else entity for entity in self.entities)
        return [entity for entity in found if isinstance(entity, Label)]

    def extent(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top of everything drawn, in metres."""
        points: list[Point] = []
        for entity in self.entities:
            if isinstance(entity, Polyline):
                points += entity.points
            elif isinstance(entity, Circle):
                points += [moved(entity.centre, 0, reach, reach) for reach in (-entity.radius, entity.radius)]
            elif isinstance(entity, Fill):
                points += [entity.shape.bounds[:2], entity.shape.bounds[2:]]
            elif isinstance(entity, Dimension):
                points += [point for stroke in entity.strokes() for point in stroke]
        points += shapely.get_coordinates([label.box for label in self.labels]).tolist()
        xs, ys = zip(*(points or [(0.0, 0.0)]), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def size(self) -> tuple[float, float]:
        """On paper, in mm."""
        left, bottom, right, top = self.extent()
        return (right - left) / self.mm, (top - bottom) / self.mm

    def overlaps(self) -> list[tuple[str, str]]:
        """The pairs of texts that run into each other."""
        labels = self.labels
        if not labels:
            return []
        boxes = shapely.buffer([label.box for label in labels], -0.02 * self.mm)
        pairs = shapely.STRtree(boxes).query(boxes, predicate="intersects").T
        return [(labels[one].text, labels[other].text) for one, other in pairs if one < other]


def shifted(entity: Entity, shift: Point) -> Entity:
    def at(point: Point) -> Point:
        return point[0] + shift[0], point[1] + shift[1]

    if isinstance(entity, Polyline):
        return replace(entity, points=tuple(map(at, entity.points)))
    if isinstance(entity, Circle):
        return replace(entity, centre=at(entity.centre))
    if isinstance(entity, Fill):
        return replace(entity, shape=shapely.transform(entity.shape, lambda points: points + shift))
    if isinstance(entity, Label):
        return entity.placed(at(entity.at))
    return replace(entity, start=at(entity.start), end=at(entity.end), label=entity.label.placed(at(entity.label.at)))

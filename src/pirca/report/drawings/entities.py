"""What a view holds. Points are in metres, angles in radians, and the heights of text in mm of paper."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import shapely

from pirca.model.members import Point
from pirca.report.drawings.layers import Layer
from pirca.report.drawings.lettering import ASCENT, DESCENT, LINE_PITCH, text_width

Align = Literal["left", "center", "right"]
VAlign = Literal["bottom", "middle", "top"]
Pattern = Literal["solid", "diagonal", "cross"]
SHARE_BEFORE = {"left": 0.0, "center": 0.5, "right": 1.0}
HATCH_PITCH = 1.2  # mm
TICK = 0.7  # mm: half of a dimension's oblique stroke, along the dimension line


def moved(point: Point, angle: float, along: float, across: float = 0.0) -> Point:
    """`across` is to the left of the direction `angle`."""
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] + along * cos - across * sin, point[1] + along * sin + across * cos


def readable(angle: float) -> float:
    """The same line, turned so that text along it reads from the left or from below."""
    return math.pi / 2 - (math.pi / 2 - angle + 1e-3) % math.pi + 1e-3


@dataclass(frozen=True)
class Polyline:
    points: tuple[Point, ...]
    layer: Layer
    closed: bool = False


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    layer: Layer
    filled: bool = False


@dataclass(frozen=True)
class Fill:
    shape: shapely.Polygon
    layer: Layer
    pattern: Pattern


@dataclass(frozen=True)
class Label:
    """`mm` is the length in the view of one millimetre of paper."""

    text: str
    at: Point
    height: float
    mm: float
    layer: Layer = Layer.TEXT
    align: Align = "center"
    valign: VAlign = "middle"
    angle: float = 0.0
    bold: bool = False

    def width_of(self, text: str) -> float:
        return text_width(text, self.height * self.mm, self.bold)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top, from `at` and before turning."""
        width = self.width_of(self.text)
        depth = (ASCENT + DESCENT + LINE_PITCH * self.text.count("\n")) * self.height * self.mm
        left = -width * SHARE_BEFORE[self.align]
        bottom = -depth * {"bottom": 0, "middle": 0.5, "top": 1}[self.valign]
        return left, bottom, left + width, bottom + depth

    @cached_property
    def box(self) -> shapely.Polygon:
        left, bottom, right, top = self.bounds
        corners = (left, bottom), (right, bottom), (right, top), (left, top)
        return shapely.Polygon([moved(self.at, self.angle, *corner) for corner in corners])

    def lines(self) -> Iterator[tuple[str, Point]]:
        """Each line, with the point of its baseline that `align` refers to."""
        for number, line in enumerate(self.text.split("\n")):
            if line.strip():
                drop = (ASCENT + number * LINE_PITCH) * self.height * self.mm
                shown = "".join(letter if letter.isprintable() else " " for letter in line)
                yield shown, moved(self.at, self.angle, 0.0, self.bounds[3] - drop)

    def start_of(self, line: str, anchor: Point) -> Point:
        """The left end of the baseline of one of `lines`."""
        return moved(anchor, self.angle, -self.width_of(line) * SHARE_BEFORE[self.align])

    def placed(self, at: Point) -> "Label":
        return replace(self, at=at)


@dataclass(frozen=True)
class Dimension:
    """From `start` to `end`, with its line `offset` metres to their left. `measured` if the label is the length."""

    start: Point
    end: Point
    offset: float
    label: Label
    measured: bool

    @property
    def angle(self) -> float:
        return math.atan2(self.end[1] - self.start[1], self.end[0] - self.start[0])

    def strokes(self) -> Iterator[tuple[Point, Point]]:
        """The dimension line, then the extension line and the tick of each end."""
        angle, mm, side = self.angle, self.label.mm, math.copysign(1, self.offset)
        yield moved(self.start, angle, 0, self.offset), moved(self.end, angle, 0, self.offset)
        for point in (self.start, self.end):
            yield moved(point, angle, 0, side * mm), moved(point, angle, 0, self.offset + side * mm)
            tick = TICK * mm
            yield moved(point, angle, -tick, self.offset - tick), moved(point, angle, tick, self.offset + tick)


Entity = Polyline | Circle | Fill | Label | Dimension

"""The cross-section of each kind of member, about its centre, with the bars where design has them."""

import math
from dataclasses import dataclass

import numpy as np
import shapely

from pirca.bars import Bar, BarSet
from pirca.codes.e060.footings import FORMED_COVER, SOIL_COVER
from pirca.design.beams.layers import layers_of
from pirca.design.beams.results import DesignedSpan
from pirca.design.beams.spans import BeamSection
from pirca.design.columns.results import ColumnType
from pirca.design.foundation.results import FoundationBeam
from pirca.design.masonry_results import ConfiningType
from pirca.model.materials import Concrete
from pirca.model.members import Point
from pirca.model.partitions import Brace
from pirca.report.beams.sections import beam_bars
from pirca.report.columns.sections import HOOK_TAIL, column_cross_ties
from pirca.report.drawings.details.strokes import dot
from pirca.report.drawings.view import Layer, View
from pirca.report.figures.sections import bars_on_faces

Line = list[Point]
Placed = list[tuple[Point, float]]


@dataclass(frozen=True, eq=False)
class CrossSection:
    """`bars` have their centres and diameters. `ties` are centre lines."""

    across: float
    up: float
    bars: Placed
    ties: list[Line]
    round: bool = False

    def draw(self, view: View, centre: Point) -> None:
        x, y = centre
        left, bottom, right, top = x - self.across / 2, y - self.up / 2, x + self.across / 2, y + self.up / 2
        if self.round:
            view.circle(centre, self.across / 2, Layer.CONCRETE)
        else:
            view.rectangle((left, bottom), (right, top), Layer.CONCRETE)
            view.dimension((left, bottom), (left, top), 4)
        view.dimension((left, top), (right, top), 4)
        for line in self.ties:
            view.polyline([(x + u, y + v) for u, v in line], Layer.TIES)
        for (u, v), diameter in self.bars:
            dot(view, (x + u, y + v), diameter)


def _hoop(core: shapely.Geometry, corner: Point, reach: float) -> list[Line]:
    """`reach` outside the `core`, and closed at a corner with two 135° hooks."""
    ring = [(x, y) for x, y in shapely.get_coordinates(shapely.buffer(core, reach, quad_segs=3)).tolist()]
    (x, y), diagonal = corner, math.sqrt(0.5)
    u, v = -math.copysign(diagonal, x), -math.copysign(diagonal, y)
    tail = min(HOOK_TAIL, 1.4 * max(min(abs(x), abs(y)), reach))
    starts = [(x - side * v, y + side * u) for side in (reach, -reach)]
    return [ring, *([(a, b), (a + tail * u, b + tail * v)] for a, b in starts)]


def _box_hoop(x: float, y: float, reach: float) -> list[Line]:
    return _hoop(shapely.multipoints([(-x, -y), (x, -y), (x, y), (-x, y)]).convex_hull, (-x, y), reach)


def of_column(kind: ColumnType) -> CrossSection:
    cage, shape = kind.cage, kind.cage.shape
    reach, (x, y) = (cage.thickest.diameter + cage.tie.diameter) / 2, (side / 2 - cage.inset for side in shape.sides)
    if shape.round:
        ties = _hoop(shapely.Point(0, 0).buffer(x, 12), (-x * math.sqrt(0.5), x * math.sqrt(0.5)), reach)
    else:
        ties = _box_hoop(x, y, reach)
    ties += [[(u, v) for u, v in line.tolist()] for line in column_cross_ties(kind, reach)]
    bars = [((u, v), bar.diameter) for (u, v), bar in zip(cage.points.tolist(), cage.each, strict=True)]
    return CrossSection(shape.depth, shape.width, bars, ties, shape.round)


def _caged(
    sides: Point, cover: float, bars: BarSet, tie: Bar, counts: tuple[int, int], legs: tuple[int, int] = (2, 2)
) -> CrossSection:
    """`counts` are of the bars along a level face and along an upright one. The thickest take the corners."""
    each = sorted((group.bar for group in bars for _bar in range(group.count)), reverse=True)
    reach = (each[0].diameter + tie.diameter) / 2
    x, y = (
        max(side / 2 - cover - tie.diameter / 2 - reach, 0.0) * (n > 1) for side, n in zip(sides, counts, strict=True)
    )
    xs, ys = np.linspace(-x, x, counts[0]).tolist(), np.linspace(-y, y, counts[1]).tolist()
    ring = [(u, v) for u in xs for v in ys if u in (xs[0], xs[-1]) or v in (ys[0], ys[-1])]
    ring.sort(key=lambda point: -round(math.hypot(*point), 6))

    def held(row: list[float], count: int) -> list[float]:
        return [row[round(index)] + reach for index in np.linspace(0, len(row) - 1, count)[1:-1]]

    ties = _box_hoop(x, y, reach)
    ties += [[(-x - reach, v), (x + reach, v)] for v in held(ys, legs[0])]
    ties += [[(u, -y - reach), (u, y + reach)] for u in held(xs, legs[1])]
    return CrossSection(*sides, [(at, bar.diameter) for at, bar in zip(ring, each, strict=False)], ties)


def of_confining_column(kind: ConfiningType) -> CrossSection:
    counts = bars_on_faces(kind, upright=False)
    return _caged((kind.depth, kind.width), kind.cover, kind.bars, kind.ties.bar, counts, kind.legs)


def of_bond_beam(kind: ConfiningType) -> CrossSection:
    counts = bars_on_faces(kind, upright=True)
    return _caged((kind.width, kind.depth), kind.cover, kind.bars, kind.ties.bar, counts)


def of_brace(brace: Brace, cover: float) -> CrossSection:
    """Its width, which lies across the wall, is drawn level."""
    counts = 2, math.ceil(brace.bars.count / 2)
    return _caged((brace.width, brace.depth), cover, (brace.bars,), brace.ties.bar, counts)


def _stirrups(sides: Point, covers: Point, tie: Bar, legs: int, bars: Placed) -> list[Line]:
    reach = (max(diameter for _at, diameter in bars) + tie.diameter) / 2
    x, y = (max(side / 2 - cover - tie.diameter / 2 - reach, 0.0) for side, cover in zip(sides, covers, strict=True))
    inner = np.linspace(-x, x, legs)[1:-1].tolist() if legs > 1 else [0.0]
    return (_box_hoop(x, y, reach) if legs > 1 else []) + [[(u, -y - reach), (u, y + reach)] for u in inner]


def of_beam(designed: DesignedSpan) -> CrossSection:
    section, cage = designed.span.section, designed.cage
    bars = [((u, v - section.depth / 2), 2 * radius) for u, v, radius in beam_bars(designed)]
    sides = section.width, section.depth
    return CrossSection(*sides, bars, _stirrups(sides, (section.cover, section.cover), cage.ties.bar, cage.legs, bars))


def of_foundation_beam(beam: FoundationBeam, concrete: Concrete, fy: float) -> CrossSection:
    """Its sides are formed; design takes the cover against the soil on both of its other faces."""
    cage, sides, bars = beam.steel, (beam.strip.width, beam.depth), Placed()
    for sense, face in ((1, cage.top), (-1, cage.bottom)):
        layers = layers_of(face, BeamSection(*sides, FORMED_COVER, concrete, fy), cage.ties.bar, 2)
        for row, inset in zip(layers.rows, layers.insets, strict=True):
            reach = sides[0] / 2 - FORMED_COVER - cage.ties.bar.diameter - max(row).diameter / 2
            y = sense * (beam.depth / 2 - inset - SOIL_COVER + FORMED_COVER)
            places = sorted(np.linspace(-reach, reach, len(row)).tolist(), key=abs, reverse=True)
            bars += [((x, y), bar.diameter) for x, bar in zip(places, row, strict=True)]
    return CrossSection(*sides, bars, _stirrups(sides, (FORMED_COVER, SOIL_COVER), cage.ties.bar, cage.legs, bars))

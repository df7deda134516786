"""Where the rectangles of a footing lie."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from pirca.design.foundation.ground import Ground
from pirca.design.foundation.rigid import Link
from pirca.design.foundation.supports import Support
from pirca.model.foundation import ListedFooting
from pirca.model.geometry import TOUCH, Axis, Interval, Strip, polygons_of
from pirca.model.joints import SAME_POINT

ONE_AXIS = 0.10  # walls whose axes are this close share a strip
FAR = 1e3


@dataclass(frozen=True, eq=False)
class Piece:
    """The part of a pad under supports that touch, as far as the middle of the gap to the next ones.

    `solid` and `faces` bound the supports along the pad and across it.
    """

    supports: tuple[Support, ...]
    extent: Interval
    solid: Interval
    faces: Interval


@dataclass(frozen=True, eq=False)
class Pad:
    """One rectangle, cut by the lot line into `shape`. `moved` tells whether that line pushed it off centre, along
    and across."""

    spec: ListedFooting
    strip: Strip
    shape: BaseGeometry
    pieces: tuple[Piece, ...]
    moved: tuple[bool, bool]

    @property
    def supports(self) -> tuple[Support, ...]:
        return tuple(support for piece in self.pieces for support in piece.supports)

    @property
    def thickness(self) -> float:
        assert self.spec.thickness is not None
        return self.spec.thickness

    @cached_property
    def loaded_area(self) -> float:
        """Without the middle of a wide window: the load of its jambs spreads at 45° through the sill and the strip."""
        idle = sum(
            max(window.extent[1] - window.extent[0] - 2 * (window.sill + self.thickness), 0.0)
            for support in self.supports
            for window in support.windows
        )
        return float(self.shape.area * (1 - idle / self.strip.length))

    def shape_of(self, piece: Piece) -> BaseGeometry:
        if len(self.pieces) == 1:
            return self.shape
        return self.shape.intersection(Strip(self.strip.axis, piece.extent, 2 * self.strip.width).polygon)

    @cached_property
    def spans(self) -> tuple[Link | None, ...]:
        """For each gap, the link that the bars make of it. Plain concrete makes none."""
        axis = self.strip.axis
        return tuple(
            None
            if self.spec.cyclopean or first.supports[0].cluster == second.supports[0].cluster
            else Link(
                (first.supports[-1], second.supports[0]), (axis.point(first.solid[1]), axis.point(second.solid[0]))
            )
            for first, second in pairwise(self.pieces)
        )


def on_one_axis(first: Support, second: Support) -> bool:
    axis = first.footprint.axis
    return axis.parallel(second.footprint.axis) and all(abs(axis.offset(e)) <= ONE_AXIS for e in second.footprint.ends)


def row_of(supports: Sequence[Support]) -> Axis:
    """Through the two that are farthest apart, or along the only one."""
    if len(supports) == 1 or supports[0].wall:
        return supports[0].footprint.axis
    centres = [support.footprint.centre for support in supports]
    return Axis.through(*max(combinations(centres, 2), key=lambda pair: math.dist(*pair)))


def bounds(axis: Axis, supports: Sequence[Support]) -> tuple[Interval, Interval]:
    """Along an axis and across it."""
    corners = [corner for support in supports for corner in support.footprint.corners]
    return axis.shadow(corners), Axis(axis.origin, axis.normal).shadow(corners)


def load_centre(ground: Ground, axis: Axis, supports: Sequence[Support]) -> tuple[float, float]:
    """The station and the offset of the resultant of the service loads."""
    weights = [max(ground.service(support), 1.0) for support in supports]
    x, y = np.average([support.footprint.centre for support in supports], axis=0, weights=weights)
    return round(axis.station((x, y)), 6), round(axis.offset((x, y)), 6)


def place(ground: Ground, spec: ListedFooting) -> list[Pad]:
    rows: list[list[Support]] = []
    for support in ground.supports:
        if support.name in spec.under:
            row = next((row for row in rows if not support.wall or on_one_axis(row[0], support)), None)
            if row is None:
                rows.append([support])
            else:
                row.append(support)
    return [_pad(ground, spec, row) for row in rows]


def _pad(ground: Ground, spec: ListedFooting, supports: list[Support]) -> Pad:
    axis = row_of(supports)
    along, across = bounds(axis, supports)
    station, offset = load_centre(ground, axis, supports)
    room_along, room_across = _room(ground, axis, along, across)
    if spec.length is None:
        extent = max(along[0] - spec.extension, room_along[0]), min(along[1] + spec.extension, room_along[1])
        station = sum(along) / 2
    else:
        extent = _fitted(station, spec.length, along, room_along)
    sides = _fitted(offset, spec.width, across, room_across)
    strip = Strip(Axis(axis.point(0, sum(sides) / 2), axis.direction), extent, sides[1] - sides[0])
    moved = abs(sum(extent) / 2 - station) > TOUCH, abs(sum(sides) / 2 - offset) > TOUCH
    shape: BaseGeometry = strip.polygon
    if (lot := ground.lot) and not lot.covers(shape):
        # A member that crosses the line fails a check of its own, and still needs something under it.
        allowed = shapely.union_all([lot, *(support.shape for support in supports)])
        shape = shapely.MultiPolygon(polygons_of(shape.intersection(allowed)))
    return Pad(spec, strip, shape, _pieces(strip, supports), moved)


def _room(ground: Ground, axis: Axis, along: Interval, across: Interval) -> tuple[Interval, Interval]:
    """How far the lot reaches from the supports, along the axis and across it."""
    rooms = []
    middle = axis.point(sum(along) / 2, sum(across) / 2)
    for direction, own in ((axis.direction, along), (axis.normal, across)):
        line, room = Axis(middle, direction), (-FAR, FAR)
        if lot := ground.lot:
            chords = shapely.get_parts(lot.intersection(shapely.LineString([line.point(-FAR), line.point(FAR)])))
            reached = [line.shadow(chord.coords) for chord in chords if not chord.is_empty]
            room = next((chord for chord in reached if chord[0] <= 0 <= chord[1]), (0.0, 0.0))
        rooms.append((min(sum(own) / 2 + room[0], own[0]), max(sum(own) / 2 + room[1], own[1])))
    return rooms[0], rooms[1]


def _fitted(centre: float, size: float, cover: Interval, room: Interval) -> Interval:
    """As near its centre as covering the supports and staying in the lot allow.

    One too small to cover them is taken as just large enough, and fails a check.
    """
    size = min(max(size, cover[1] - cover[0]), room[1] - room[0])
    start = min(max(centre - size / 2, cover[1] - size, room[0]), cover[0], room[1] - size)
    return start, start + size


def _pieces(strip: Strip, supports: list[Support]) -> tuple[Piece, ...]:
    pieces: list[Piece] = []
    for support in sorted(supports, key=lambda support: strip.axis.station(support.footprint.centre)):
        along, across = bounds(strip.axis, [support])
        if not pieces:
            pieces.append(Piece((support,), strip.extent, along, across))
        elif along[0] <= pieces[-1].solid[1] + SAME_POINT:
            own = (*pieces[-1].supports, support)
            pieces[-1] = Piece(own, pieces[-1].extent, *bounds(strip.axis, own))
        else:
            middle = (pieces[-1].solid[1] + along[0]) / 2
            pieces[-1] = replace(pieces[-1], extent=(pieces[-1].extent[0], middle))
            pieces.append(Piece((support,), (middle, strip.extent[1]), along, across))
    return tuple(pieces)

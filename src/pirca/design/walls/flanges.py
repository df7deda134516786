"""The section of each web: its flanges (21.9.6.3) and the listed columns in it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np
import shapely
from shapely import MultiPolygon, Polygon

from pirca.analysis.columns import PlacedColumn
from pirca.codes.e060 import wall_detailing
from pirca.codes.e060.walls import FLANGE_SHARE, K_FREE, K_RESTRAINED
from pirca.design.walls.webs import Web, fc_of, is_concrete
from pirca.fem import Floats
from pirca.model.geometry import NEAR, Axis, Interval, Strip, overlap
from pirca.model.joints import SAME_POINT
from pirca.model.layout import Pier, PlacedBeam, StoreyLayout
from pirca.model.members import Point

# A wall that meets another at less than 60° is no flange: most of its moment is in the other's direction.
SQUARE_ENOUGH = math.sin(math.radians(59.9))
# A flange whose face is this near the end of a web is at that end.
AT_END = 0.10


@dataclass(frozen=True)
class Crossing:
    """`other` meets `pier` at `point`."""

    pier: Pier
    other: Pier
    point: Point


@dataclass(frozen=True)
class Flange:
    """Stations of a pier that crosses the web. `tributary` reaches halfway to the next web; `effective` is the part
    of it that is in the section, and None for masonry."""

    pier: Pier
    tributary: Interval
    effective: Interval | None


@dataclass(frozen=True, eq=False)
class Shape:
    """`outline` has x along the web from its first end, and y across it. `crossings` are with concrete.

    `buckling_length` is k ℓc.
    """

    axis: Axis
    outline: Polygon | MultiPolygon
    flanges: tuple[Flange, ...]
    crossings: tuple[Crossing, ...]
    columns: tuple[PlacedColumn, ...]
    fc: float
    buckling_length: float

    @cached_property
    def core(self) -> Polygon | MultiPolygon:
        """A bar on the line between two flanges belongs to neither."""
        core = self.outline.buffer(-0.0017, join_style="mitre")
        shapely.prepare(core)
        return core

    def local(self, points: Floats) -> Floats:
        return _local(self.axis, points)


def crossings_in(layout: StoreyLayout) -> list[Crossing]:
    by_wall: dict[str, list[Pier]] = {}
    for pier in layout.piers:
        by_wall.setdefault(pier.placed.wall.name, []).append(pier)
    return [
        Crossing(pier, other, point)
        for pier in layout.piers
        for junction in pier.placed.junctions
        if pier.footprint.holds(point := pier.axis.point(junction.station), SAME_POINT)
        for other in by_wall.get(junction.wall, ())
        if other.axis.sine(pier.axis) >= SQUARE_ENOUGH and other.footprint.holds(point, SAME_POINT)
    ]


def end_of(web: Web, crossing: Crossing) -> int | None:
    """The end of the web at which another wall meets it."""
    station = web.axis.station(crossing.point)
    gaps = station, web.length - station
    return gaps.index(min(gaps)) if min(gaps) <= crossing.other.type.thickness / 2 + AT_END + 1e-6 else None


def clear_height(pier: Pier, layout: StoreyLayout) -> float:
    return layout.height - pier.slab_depths[0]


def is_column_like(web: Web, shape: Shape) -> bool:
    short = web.length < wall_detailing.COLUMN_SIDE_RATIO * web.thickness - 1e-6
    return short and not shape.crossings and not shape.columns


def shape_of(web: Web, crossings: Sequence[Crossing], columns: Sequence[PlacedColumn]) -> Shape:
    own = [crossing for crossing in crossings if crossing.pier in web.piers]
    runs = {run: crossing for crossing in own for run in web.layout.runs if crossing.other in run}
    flanges = tuple(flange for run, crossing in runs.items() for flange in _flanges(web, run, crossing, crossings))
    effective = [(flange.pier, flange.effective) for flange in flanges if flange.effective]
    listed = tuple(
        column
        for column in columns
        if column.listed
        and any(
            seat.pier in web.piers or any(seat.pier is pier and a < seat.station < b for pier, (a, b) in effective)
            for seat in column.seats
        )
    )
    strips = [pier.footprint for pier in web.piers] + [Strip(p.axis, at, p.type.thickness) for p, at in effective]
    parts = [Polygon(_local(web.axis, np.array(strip.corners))) for strip in strips]
    parts += [_column_outline(column, web.axis) for column in listed]
    outline = shapely.union_all(parts, grid_size=1e-5)
    assert isinstance(outline, Polygon | MultiPolygon)
    fc = min([web.fc, *(fc_of(pier) for pier, _at in effective), *(column.concrete.fc for column in listed)])
    concrete = tuple(crossing for crossing in own if is_concrete(crossing.other))
    return Shape(web.axis, outline, flanges, concrete, listed, fc, _buckling_length(web, own))


def _local(axis: Axis, points: Floats) -> Floats:
    return np.asarray(np.round((points - axis.origin) @ np.array([axis.direction, axis.normal]).T, 6))


def _column_outline(column: PlacedColumn, axis: Axis) -> Polygon:
    if column.listed and (diameter := column.listed.type.diameter):
        return shapely.Point(_local(axis, np.array(column.footprint.centre))).buffer(diameter / 2, 6)
    return Polygon(_local(axis, np.array(column.footprint.corners)))


def _flanges(web: Web, run: Sequence[Pier], meeting: Crossing, crossings: Sequence[Crossing]) -> Iterator[Flange]:
    axis = Axis(meeting.point, meeting.other.axis.direction)
    others = [axis.station(crossing.point) for crossing in crossings if crossing.pier in run]
    low = max((station / 2 for station in others if station < -SAME_POINT), default=-math.inf)
    high = min((station / 2 for station in others if station > SAME_POINT), default=math.inf)
    reach = meeting.pier.type.thickness / 2 + FLANGE_SHARE * web.height
    extents = {pier: axis.shadow(pier.footprint.ends) for pier in run}
    masonry = [extent for pier, extent in extents.items() if not is_concrete(pier)]
    least = max([low, -reach, *(min(last, 0.0) for first, last in masonry if first + last < 0)])
    most = min([high, reach, *(max(first, 0.0) for first, last in masonry if first + last >= 0)])

    def on(pier: Pier, start: float, end: float) -> Interval | None:
        start, end = max(start, extents[pier][0]), min(end, extents[pier][1])
        return pier.axis.shadow((axis.point(start), axis.point(end))) if end - start > 1e-3 else None

    for pier in run:
        if tributary := on(pier, low, high):
            yield Flange(pier, tributary, on(pier, least, most) if is_concrete(pier) else None)


def beams_on(web: Web, least_sine: float) -> Iterator[tuple[Pier, Point, PlacedBeam]]:
    """Where beams meet it at that angle or more."""
    for beam in web.layout.beams:
        if beam.footprint.axis.sine(web.axis) >= least_sine:
            for contact, pier in product(beam.contacts, web.piers):
                on_it = overlap((web.axis.station(contact.point),) * 2, web.intervals[pier]) > -NEAR
                if contact.kind == "wall" and contact.member == pier.placed.wall.name and on_it:
                    yield pier, contact.point, beam


def _buckling_length(web: Web, crossings: Sequence[Crossing]) -> float:
    """Where no slab holds its top, it spans sideways between whatever does."""
    layout = web.layout
    height = max(clear_height(pier, layout) for pier in web.piers)
    stations = np.linspace(0, web.length, math.ceil(web.length / 0.1 - 0.01) + 1)
    points = shapely.points(web.axis.points(stations))
    held = [s for slab in layout.diaphragms for s in stations[shapely.dwithin(slab, points, layout.reach + 1e-6)]]
    held += [web.axis.station(crossing.point) for crossing in crossings]
    held += [web.axis.station(point) for _pier, point, _beam in beams_on(web, SQUARE_ENOUGH)]
    if not held:
        return K_FREE * height
    held.sort()
    sideways = max(K_FREE * held[0], K_FREE * (web.length - held[-1]), K_RESTRAINED * np.diff(held).max(initial=0))
    return float(max(K_RESTRAINED * height, min(sideways, K_FREE * height)))

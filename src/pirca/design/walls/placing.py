"""Where each vertical bar stands."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.bars import Bar, area_of
from pirca.codes.e060.wall_detailing import COLUMN_RATIO, COVER, steel_ratio
from pirca.design.walls.flanges import Shape, end_of
from pirca.design.walls.webs import Web
from pirca.fem import Floats
from pirca.model.geometry import Interval, overlap
from pirca.model.layout import Pier
from pirca.model.steel import WallSteel
from pirca.sections import circle_bars, rectangle_bars

# From a face to the centre of the bars: the cover, a tie or a horizontal bar, and half a bar.
INSET = COVER + 0.02
COLUMN_INSET = 0.06


@dataclass(frozen=True)
class Zone:
    """A pier's end bars, between two stations of its web. `end` is the web's, or None at a crossing."""

    stations: Interval
    end: int | None

    @property
    def length(self) -> float:
        return self.stations[1] - self.stations[0]


@dataclass(frozen=True, eq=False)
class Cage:
    """A pier's vertical bars: their `points` in plan, and which of them are web bars."""

    zones: tuple[Zone, ...]
    points: Floats
    bars: tuple[Bar, ...]
    areas: Floats
    in_web: tuple[bool, ...]


def web_ratios(pier: Pier, steel: WallSteel) -> tuple[float, float]:
    """Vertical, then horizontal."""
    assert steel.vertical and steel.horizontal
    vertical, horizontal = (
        steel_ratio(steel.curtains, bars.bar.area, pier.type.thickness, bars.spacing)
        for bars in (steel.vertical, steel.horizontal)
    )
    return vertical, horizontal


def room_for_end_bars(web: Web, pier: Pier) -> float:
    return pier.length / 2 if len(web.piers) == 1 else pier.length


def end_length(web: Web, pier: Pier, steel: WallSteel) -> float:
    return min(steel.end_length or 0.0, room_for_end_bars(web, pier))


def rows_of(steel: WallSteel) -> int:
    """End bars stand in pairs, unless the wall has one curtain and no ties."""
    return 2 if steel.curtains == 2 or steel.end_ties else 1


def end_pitch(steel: WallSteel, length: float) -> float:
    """Between the end bars, along the wall. The length itself for a single bar or pair."""
    places = math.ceil(sum(group.count for group in steel.end_bars) / rows_of(steel))
    return (length - 2 * min(INSET, length / 4)) / (places - 1) if places > 1 else length


def zones_of(
    web: Web, pier: Pier, shapes: Mapping[Web, Shape], web_of: Mapping[Pier, Web], steel: Mapping[Pier, WallSteel]
) -> tuple[Zone, ...]:
    """Walls that meet share one group of end bars: that of the wall that ends there, or else the heavier."""
    own = steel[pier]
    if not own.end_bars:
        return ()

    def rank(pier: Pier, ends: bool) -> tuple[object, ...]:
        bars = steel[pier].end_bars
        return bool(bars), ends, round(area_of(bars), 9), pier.type.thickness, round(pier.length, 3), pier.name

    yielded, middles = set(), set()
    for crossing in shapes[web].crossings:
        if crossing.pier is pier:
            end, other = end_of(web, crossing), web_of[crossing.other]
            ends_too = any(c.other is pier and end_of(other, c) is not None for c in shapes[other].crossings)
            if rank(crossing.other, ends_too) > rank(pier, end is not None):
                yielded.add(end)
            elif end is None:
                middles.add(round(web.axis.station(crossing.point), 6))
    length = end_length(web, pier, own)
    ends = Zone((0.0, length), 0), Zone((web.length - length, web.length), 1)
    zones = [zone for zone, at in zip(ends, web.end_piers, strict=True) if at is pier and zone.end not in yielded]
    for middle in sorted(middles):
        stations = middle - length / 2, middle + length / 2
        inside = overlap(stations, web.intervals[pier]) >= length - 1e-6
        if inside and all(overlap(stations, zone.stations) <= 1e-6 for zone in zones):
            zones.append(Zone(stations, None))
    return tuple(sorted(zones, key=lambda zone: zone.stations))


def cage_of(web: Web, pier: Pier, shape: Shape, steel: WallSteel, zones: tuple[Zone, ...]) -> Cage:
    """Web bars fill what the end bars leave, at no more than their spacing."""
    assert steel.vertical
    side = max(pier.type.thickness / 2 - INSET, pier.type.thickness / 8)
    placed = [(*place, False) for zone in zones for place in _end_bars(zone, steel, side)]
    offsets = (-side, side) if steel.curtains == 2 else (0.0,)
    for station in _web_stations(web, pier, shape, steel.vertical.spacing, zones):
        placed += [(station, offset, steel.vertical.bar, True) for offset in offsets]
    stations, across, bars, in_web = zip(*placed, strict=True)
    shift = web.axis.offset(pier.footprint.centre)
    points = web.axis.points(np.array(stations)) + np.outer(np.add(across, shift), web.axis.normal)
    return Cage(zones, points, bars, np.array([bar.area for bar in bars]), in_web)


def _end_bars(zone: Zone, steel: WallSteel, side: float) -> Iterator[tuple[float, float, Bar]]:
    """The thickest go outermost."""
    bars = sorted((group.bar for group in steel.end_bars for _bar in range(group.count)), reverse=True)
    rows, pitch, inset = rows_of(steel), end_pitch(steel, zone.length), min(INSET, zone.length / 4)
    for number, bar in enumerate(bars):
        place, row = divmod(number, rows)
        alone = rows == 1 or (row == 0 and number == len(bars) - 1)
        inwards = inset + place * pitch
        station = zone.stations[1] - inwards if zone.end == 1 else zone.stations[0] + inwards
        yield station, 0.0 if alone else side * (2 * row - 1), bar


def _web_stations(web: Web, pier: Pier, shape: Shape, spacing: float, zones: Sequence[Zone]) -> list[float]:
    first, last = web.intervals[pier]
    inset = min(INSET, pier.length / 2)
    zoned = {zone.end for zone in zones}
    # Where another wall meets an end, the bar at the joint is that wall's, unless this one's name comes last.
    shared = {end_of(web, c) for c in shape.crossings if c.pier is pier and (zones or c.other.name > pier.name)}
    fixed, stations = [], []
    for end, station in enumerate((first + inset, last - inset)):
        if end not in zoned:
            fixed.append(station)
            if end not in shared or pier is not web.end_piers[end]:
                stations.append(station)
        if end == 0:
            for zone in zones:
                margin = min(INSET, zone.length / 4)
                fixed += [zone.stations[0] + margin] * (zone.end != 0) + [zone.stations[1] - margin] * (zone.end != 1)
    for start, stop in zip(fixed[::2], fixed[1::2], strict=True):
        count = math.ceil((stop - start) / spacing - 1e-4)
        stations += [start + (stop - start) * step / count for step in range(1, count)]
    return sorted({round(station, 6) for station in stations}) or ([] if zones else [(first + last) / 2])


def column_bars(column: PlacedColumn, area: float | None) -> tuple[Floats, Floats]:
    """Points in plan and areas, spread round its sides. With no `area`, the file's or else the least allowed."""
    assert column.listed
    kind, axis = column.listed.type, column.footprint.axis
    inset = min(COLUMN_INSET, kind.width / 4, kind.depth / 4)
    local = (
        circle_bars(kind.diameter, inset, 8) if kind.diameter else rectangle_bars(kind.depth, kind.width, inset, 3, 3)
    )
    if area is None:
        area = area_of(kind.steel.bars) if kind.steel else COLUMN_RATIO[0] * kind.depth * kind.width
    return column.footprint.centre + local @ np.array([axis.direction, axis.normal]), np.full(8, area / 8)

"""One-way slabs cut into bands, in each of which all the joists have the same supports and loads."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely import Polygon

from pirca.analysis.tributary import FLUSH, LEAST_BEARING_SINE, bearers_and_runners, skew_seats
from pirca.design.floors.floor import LOAD_WIDTH, Deck, Floor, SpotLoad
from pirca.design.floors.section import PITCH
from pirca.design.floors.strip import KnifeLoad, Piece, SlabStrip
from pirca.model.building import LineLoad
from pirca.model.geometry import NEAR, PARALLEL, Axis, Interval, Strip, clamp, midpoints, overlap
from pirca.model.joints import SAME_POINT

LEDGE = 0.20  # a shorter piece of slab beside a support is part of that support
DIGITS = 5  # of stations: any coarser, and a joist would depend on the end from which it is measured


@dataclass(frozen=True, eq=False)
class JoistLine:
    """The joists of a band, whose `axis` starts at their start. `strip` is None where nothing holds them up.

    `decks` has the slab of each piece.
    """

    axis: Axis
    length: float
    width: float
    decks: tuple[Deck, ...]
    strip: SlabStrip | None

    @property
    def polygon(self) -> Polygon:
        return Strip(self.axis, (0.0, self.length), self.width).polygon


@dataclass(frozen=True)
class _Stretch:
    start: float
    end: float
    deck: Deck


def joist_lines(floor: Floor) -> Iterator[JoistLine]:
    """Slabs that span the same way are continuous over their common supports."""
    groups: list[tuple[float, list[Deck]]] = []
    for angle, deck in sorted(((_upright(d.span), d) for d in floor.decks if d.span is not None), key=lambda p: p[0]):
        if groups and angle - groups[-1][0] < PARALLEL:
            groups[-1][1].append(deck)
        else:
            groups.append((angle, [deck]))
    for angle, decks in groups:
        yield from _Bands(floor, angle, decks).lines()


def _upright(angle: float) -> float:
    """Between -45° and 135°, clear of the usual directions."""
    return (angle + 0.78) % math.pi - 0.78


class _Bands:
    def __init__(self, floor: Floor, angle: float, decks: Sequence[Deck]) -> None:
        self.floor, self.decks = floor, decks
        corners = [(x, y) for x, y in shapely.get_coordinates([deck.shape for deck in decks]).tolist()]
        self.axis = axis = Axis.at_angle(corners[0], angle)
        self.extent, self.corners = axis.shadow(corners), corners
        strips = floor.supports.strips[: floor.supports.lines]
        self.bearers, self.runners = bearers_and_runners(axis, strips)
        self.crossing = [line for line in floor.lines if self._crosses(line)]
        spots = [spot for line in floor.lines if line not in self.crossing for spot in floor.spots_of(line)]
        self.spots = [
            (spot, deck, self._breadth(spot))
            for spot in (*spots, *floor.point_loads)
            if (deck := floor.deck_under(spot.at)) in decks
        ]

    def lines(self) -> Iterator[JoistLine]:
        """Neighbouring bands whose joists are alike are one."""
        growing: dict[object, tuple[JoistLine, float]] = {}
        for low, high in self._bands():
            grown: dict[object, tuple[JoistLine, float]] = {}
            for line in self._lines_at((low + high) / 2, high - low):
                start = self.axis.station(line.axis.origin)
                key = round(start, 3), line.length, line.decks, line.strip
                first = growing.pop(key, (line, low))[1]
                axis = Axis(self.axis.point(start, (first + high) / 2), self.axis.direction)
                grown[key] = JoistLine(axis, line.length, high - first, line.decks, line.strip), first
            yield from (line for line, _first in growing.values())
            growing = grown
        yield from (line for line, _first in growing.values())

    def _crosses(self, line: LineLoad) -> bool:
        across = abs(self.axis.offset(line.end) - self.axis.offset(line.start))
        return across >= max(LOAD_WIDTH, LEAST_BEARING_SINE * line.length)

    def _breadth(self, spot: SpotLoad) -> Interval:
        """The offsets of the joists that share a load: no more than the slab has there."""
        offset, station = self.axis.offset(spot.at), self.axis.station(spot.at)
        ends = [self.axis.point(station, offset + side * spot.width / 2) for side in (-1, 1)]
        inside = shapely.intersection([deck.shape for deck in self.decks], shapely.LineString(ends))
        offsets = [self.axis.offset((x, y)) for x, y in shapely.get_coordinates(inside)] or [offset]
        missing = max(PITCH - (max(offsets) - min(offsets)), 0.0)
        return min(offsets) - missing * (offset > min(offsets)), max(offsets) + missing * (offset <= min(offsets))

    def _bands(self) -> Iterator[Interval]:
        edges = sorted(self.axis.offset(corner) for corner in self.corners)
        ends = [end for bearer in self.bearers for end in bearer.ends]
        ends += [end for line in self.crossing for end in (line.start, line.end)]
        marks = [edges[0], edges[-1]]
        breadths = sorted(offset for _spot, _deck, breadth in self.spots for offset in breadth)
        for mark in (*edges, *breadths, *sorted(map(self.axis.offset, ends))):
            if edges[0] < mark < edges[-1] and min(abs(mark - other) for other in marks) > NEAR + 1e-6:
                marks.append(mark)
        for low, high in pairwise(sorted(marks)):
            middles = midpoints((low, high), PITCH)
            half = (high - low) / len(middles) / 2
            yield from ((middle - half, middle + half) for middle in middles.tolist())

    def _lines_at(self, offset: float, width: float) -> Iterator[JoistLine]:
        joist = Axis(self.axis.point(0, offset), self.axis.direction)
        seats = self._seats(joist)
        loads, reach = list(self._loads(joist, offset)), self.floor.layout.reach
        for run in self._runs(joist, seats):
            start, end = run[0].start, run[-1].end
            held = [seat for seat in seats if overlap(seat, (start, end)) >= -SAME_POINT]
            own = [load for load, deck in loads if deck in self.decks and start - reach <= load.station <= end + reach]
            if len(held) < 2 and self._needs_no_joists(joist, (start, end), held, loaded=bool(own)):
                continue
            edges = [edge for stretch in run for edge in (stretch.start, stretch.end)]
            held = sorted(held + [(at - FLUSH, at + FLUSH) for at in skew_seats(joist, edges, self.runners, held)])
            if held:
                start = held[0][0] if start > held[0][0] - FLUSH else start
                end = held[-1][1] if end < held[-1][1] + FLUSH else end
            strip = self._strip(run, (start, end), held, own) if held else None
            axis = Axis(joist.point(start), joist.direction)
            yield JoistLine(
                axis, round(end - start + 1e-8, DIGITS), width, tuple(stretch.deck for stretch in run), strip
            )

    def _seats(self, joist: Axis) -> list[Interval]:
        """The faces of the walls and beams that the joist crosses. Those that almost touch are one."""
        found = []
        for bearer in self.bearers:
            station, half = joist.crossing(bearer.axis), bearer.width / 2 / joist.sine(bearer.axis)
            if bearer.holds(joist.point(station), NEAR + 1e-6):
                found.append((station - half, station + half))
        seats: list[Interval] = []
        for left, right in sorted(found):
            if seats and left < seats[-1][1] + LEDGE:
                left, right = seats[-1][0], max(right, seats.pop()[1])
            seats.append((left, right))
        return seats

    def _runs(self, joist: Axis, seats: list[Interval]) -> list[list[_Stretch]]:
        line = shapely.LineString([joist.point(self.extent[0] - 1), joist.point(self.extent[1] + 1)])
        stretches = [
            _Stretch(*joist.shadow(part.coords), deck)
            for deck in self.decks
            for part in shapely.get_parts(deck.shape.intersection(line))
            if part.length > SAME_POINT
        ]
        runs: list[list[_Stretch]] = []
        for stretch in sorted(stretches, key=lambda stretch: stretch.start):
            gap = (runs[-1][-1].end + SAME_POINT, stretch.start - SAME_POINT) if runs else None
            if gap and (gap[0] >= gap[1] or any(left <= gap[0] and gap[1] <= right for left, right in seats)):
                runs[-1].append(stretch)
            else:
                runs.append([stretch])
        return runs

    def _needs_no_joists(self, joist: Axis, extent: Interval, held: list[Interval], *, loaded: bool) -> bool:
        """A ledge, or a stretch that lies on a wall or a beam."""
        clear = max(held[0][0] - extent[0], extent[1] - held[0][1]) if held else extent[1] - extent[0]
        if clear <= (FLUSH if loaded else LEDGE):
            return True
        points = [joist.point(station) for station in midpoints(extent, LEDGE)]
        return all(any(strip.holds(point, FLUSH) for strip in (*self.runners, *self.bearers)) for point in points)

    def _loads(self, joist: Axis, offset: float) -> Iterator[tuple[KnifeLoad, Deck | None]]:
        floor = self.floor
        for line in self.crossing:
            axis = Axis.through(line.start, line.end)
            station, sine = joist.crossing(axis), joist.sine(axis)
            if -1e-6 <= axis.station(point := joist.point(station)) <= line.length + 1e-6:
                load = KnifeLoad(station, line.dead / sine, line.live / sine, floor.lasting, floor.is_partition(line))
                yield load, floor.deck_under(point)
        for spot, deck, (low, high) in self.spots:
            if low <= offset <= high:
                station, width = joist.station(spot.at), high - low
                yield KnifeLoad(station, spot.dead / width, spot.live / width, spot.lasting, spot.partition), deck

    def _strip(self, run: list[_Stretch], extent: Interval, held: list[Interval], loads: list[KnifeLoad]) -> SlabStrip:
        """Rounded, so that joists that differ by round-off are equal."""

        def local(station: float) -> float:
            return round(clamp(station, extent) - extent[0] + 1e-8, DIGITS)

        def joint(before: _Stretch, after: _Stretch) -> float:
            middle = (before.end + after.start) / 2
            return next((sum(seat) / 2 for seat in held if seat[0] - FLUSH <= middle <= seat[1] + FLUSH), middle)

        cuts = [extent[0], *(joint(*pair) for pair in pairwise(run)), extent[1]]
        pieces = (Piece(local(a), local(b), s.deck.surface) for (a, b), s in zip(pairwise(cuts), run, strict=True))
        knives = (
            KnifeLoad(local(k.station), round(k.dead, 1), round(k.live, 1), k.lasting, k.partition) for k in loads
        )
        seats = tuple((local(left), local(right)) for left, right in held)
        return SlabStrip(tuple(pieces), seats, tuple(sorted(knives)), self.floor.kv)

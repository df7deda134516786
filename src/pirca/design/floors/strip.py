"""A strip of one-way slab as a continuous beam: its supports, loads and forces, all for a metre of width."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from pirca.analysis.materials import unit_weight
from pirca.bars import D5_8
from pirca.codes.e060.loads import SEISMIC_LEAST_DEAD, factored
from pirca.codes.e060.slabs import END_MOMENT_SHARE
from pirca.design.floors.effects import DEAD, LIVE, OWN, QUAKE, Effects
from pirca.design.floors.section import SlabSection
from pirca.fem import Floats, Ints
from pirca.fem.arrays import Bools
from pirca.model.geometry import Interval

STEP = 0.05
END_MOMENT_REACH = 0.1  # of the clear span: where a moment of wu ln² / 24 at each end dies out


@dataclass(frozen=True)
class Surface:
    """A slab's section and its loads by area. `dead` includes `own`; `lasting` is the share of the live load that
    creeps and is seismic weight. `incline` is a stair's true length over its length in plan. `partitions` may
    stand anywhere on it, drawn or not."""

    section: SlabSection
    own: float
    dead: float
    live: float
    lasting: float
    roof: bool = False
    incline: float = 1.0
    partitions: bool = False


@dataclass(frozen=True)
class Piece:
    start: float
    end: float
    surface: Surface


@dataclass(frozen=True, order=True)
class KnifeLoad:
    station: float
    dead: float
    live: float
    lasting: float
    partition: bool


@dataclass(frozen=True)
class Bay:
    """A span or a cantilever, between faces. Its deflection is measured from the chord between `pivots`."""

    start: float
    end: float
    pivots: Interval
    faces: tuple[float, ...]

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def cantilever(self) -> bool:
        return len(self.faces) == 1


@dataclass(frozen=True)
class SlabStrip:
    """Stations run from its start. `supports` holds the two faces of each; one alone is taken as fixed."""

    pieces: tuple[Piece, ...]
    supports: tuple[Interval, ...]
    loads: tuple[KnifeLoad, ...] = ()
    kv: float = 0.0

    @property
    def length(self) -> float:
        return self.pieces[-1].end

    @cached_property
    def pins(self) -> tuple[float, ...]:
        return self.supports[0] if len(self.supports) == 1 else tuple((a + b) / 2 for a, b in self.supports)

    @cached_property
    def bays(self) -> tuple[Bay, ...]:
        first, last, pins = self.supports[0][0], self.supports[-1][1], self.pins
        gaps = [(left[1], right[0]) for left, right in pairwise(self.supports)]
        spans = [Bay(*gap, (pins[index], pins[index + 1]), gap) for index, gap in enumerate(gaps)]
        ends = Bay(0.0, first, (pins[0], pins[1]), (first,)), Bay(last, self.length, (pins[-2], pins[-1]), (last,))
        return tuple(bay for bay in (ends[0], *spans, ends[1]) if bay.length > 1e-6)


class StripForces:
    """At both ends of short intervals, so that a station has a value for each of its sides.

    `solid` holds the stretches of ribbed slab that have no blocks, and weigh more.
    """

    def __init__(self, strip: SlabStrip, solid: tuple[Interval, ...] = ()) -> None:
        self.strip, self.solid = strip, solid
        self._nodes = nodes = _stations(strip, solid)
        self.x: Floats = np.repeat(nodes, 2)[1:-1]
        self._middles: Floats = np.repeat((nodes[:-1] + nodes[1:]) / 2, 2)
        self.piece: Ints = np.searchsorted([piece.end for piece in strip.pieces[:-1]], self._middles)
        self.surfaces = [strip.pieces[index].surface for index in self.piece]
        self.pitch = np.array([surface.section.pitch for surface in self.surfaces])
        self.clear: Bools = ~self.among(strip.supports)
        rigidities = [s.section.E * s.section.Ig / s.section.pitch for s in (piece.surface for piece in strip.pieces)]
        self.rigidity: Floats = np.array(rigidities)[self.piece]
        self._spread, self._knives = self._loads()
        self.moment_cases, shears = self._solve()
        self.moments, self.shears = Effects.of(self.moment_cases), Effects.of(shears)

    def between(self, start: float, end: float) -> Bools:
        return (start < self._middles) & (self._middles < end)

    def among(self, stretches: tuple[Interval, ...]) -> Bools:
        return np.asarray(np.any([np.zeros(len(self.x), bool), *(self.between(*s) for s in stretches)], axis=0))

    def in_bay(self, bay: Bay) -> Bools:
        return self.between(bay.start, bay.end)

    @cached_property
    def sagging(self) -> Floats:
        """Factored, for one joist or one metre, and zero inside the supports. So are `hogging` and `shear`."""
        return np.asarray(np.maximum(self.moments.factored[1], 0) * self.clear * self.pitch)

    @cached_property
    def hogging(self) -> Floats:
        """With the least moment that a monolithic support draws."""
        hogging = np.maximum(-self.moments.factored[0], 0)
        whole = factored(1, 0) * self.moment_cases[DEAD] + factored(0, 1) * self.moment_cases[LIVE:].sum(axis=0)
        for bay in (bay for bay in self.strip.bays if not bay.cantilever):
            inside = self.in_bay(bay)
            x, moments = self.x[inside], whole[inside]
            simple = (moments - np.interp(x, x[[0, -1]], moments[[0, -1]])).max()
            taper = 1 - np.minimum(x - bay.start, bay.end - x) / (END_MOMENT_REACH * bay.length)
            hogging[inside] = np.maximum(hogging[inside], END_MOMENT_SHARE * simple * taper)
        return np.asarray(np.where(hogging > 1e-3, hogging, 0.0) * self.clear * self.pitch)

    @cached_property
    def shear(self) -> Floats:
        """Zero also within d of a face, unless a load stands there or the bay is no longer (11.1.3)."""
        counted = self.clear.copy()
        for bay in self.strip.bays:
            for face, sense in ((face, 1 if face == bay.start else -1) for face in bay.faces):
                near = sorted((face, face + sense * _critical_distance(self.strip, face + sense * 1e-6)))
                loaded = any(near[0] <= load.station <= near[1] for load in self.strip.loads)
                if not loaded and bay.length > 3 * (near[1] - near[0]):
                    counted &= ~self.between(*near)
        return np.asarray(self.shears.factored_size * counted * self.pitch)

    @cached_property
    def counterweight(self) -> float:
        """The longest that any of its cantilevers lacks, or zero."""
        tipping = (bay for bay in self.strip.bays if bay.cantilever and self.tips_over(bay))
        return max(map(self._counterweight, tipping), default=0.0)

    def _counterweight(self, bay: Bay) -> float:
        """How far behind its support a cantilever must go on for its weight to hold it, were all of it solid."""
        inside = np.flatnonzero(self.in_bay(bay))
        surface = self.surfaces[inside[0]]
        fill = max(unit_weight(surface.section.concrete) * surface.section.thickness - surface.own, 0.0)
        pin = min(((left + right) / 2 for left, right in self.strip.supports), key=lambda at: abs(at - bay.faces[0]))
        face = inside[0 if bay.faces[0] == bay.start else -1]
        moment = self.shears.factored_size[face] * abs(pin - bay.faces[0]) - self.moments.factored[0][face]
        moment += (factored(1, 0) + self.strip.kv) * fill * max(pin - bay.start, bay.end - pin) ** 2 / 2
        return math.sqrt(2 * max(moment, 0.0) / (SEISMIC_LEAST_DEAD * (surface.dead + fill)))

    def tips_over(self, bay: Bay) -> bool:
        """Whether a cantilever outweighs all that lies behind its support."""
        pin = min(bay.pivots, key=lambda pivot: abs(pivot - bay.faces[0]))
        sense = 1 if bay.start > 0 else -1
        weights = np.concatenate([self._spread[DEAD] * np.diff(self._nodes), self._knives[DEAD]])
        behind = np.maximum(sense * (pin - np.concatenate([self._middles[::2], self._nodes])), 0)
        overturning = -np.interp(pin, self.x, self.moments.factored[0])
        return len(self.strip.supports) == 1 or bool(overturning > SEISMIC_LEAST_DEAD * weights @ behind)

    def bent(self, moments: Floats, rigidity: Floats) -> Floats:
        """The rise of each point from the tangent at the start, for rows of moments."""
        curvature = moments * np.array([surface.incline for surface in self.surfaces]) / rigidity
        first, last, steps = curvature[:, ::2], curvature[:, 1::2], np.diff(self._nodes)
        slopes = _running((first + last) / 2 * steps)[:, :-1]
        return np.repeat(_running(slopes * steps + (2 * first + last) / 6 * steps**2), 2, axis=1)[:, 1:-1]

    def _loads(self) -> tuple[Floats, Floats]:
        """By case: on each interval, and at each node."""
        strip, nodes, surfaces = self.strip, self._nodes, self.surfaces[::2]
        own, dead, live, lasting = np.array([(s.own, s.dead, s.live, s.lasting) for s in surfaces]).T
        filled = np.array([unit_weight(s.section.concrete) * s.section.thickness for s in surfaces])
        fill = np.maximum(filled - own, 0) * self.among(self.solid)[::2]
        knives = np.zeros((3, len(nodes)))
        for load in strip.loads:
            knives[:, np.abs(nodes - load.station).argmin()] += load.dead, load.live, load.lasting * load.live

        def cases(stations: Floats, own: Floats, dead: Floats, live: Floats, lasting: Floats) -> Floats:
            rows = np.zeros((LIVE + len(strip.pins) + 1, len(stations)))
            rows[DEAD], rows[OWN] = dead, own
            between_pins = np.searchsorted(strip.pins, stations)
            rows[LIVE + between_pins, np.arange(len(stations))] = live
            rows[QUAKE:LIVE] = strip.kv * (dead + lasting) * (between_pins == [[0], [len(strip.pins)]])
            return rows

        spread = cases(self._middles[::2], own + fill, dead + fill, live, lasting * live)
        return spread, cases(nodes, np.zeros(len(nodes)), *knives)

    def _solve(self) -> tuple[Floats, Floats]:
        """The reactions, and the start's rise and slope, that hold every pin level and leave the end free."""
        steps, pins = np.diff(self._nodes), np.array(self.strip.pins)
        after = -_running(self._spread * steps) - self._knives.cumsum(axis=1)
        ends = after[:, :-1], after[:, :-1] - self._spread * steps
        shears = np.stack(ends, axis=-1).reshape(len(after), -1)
        moments = np.repeat(_running((ends[0] + ends[1]) / 2 * steps), 2, axis=1)[:, 1:-1]
        unit_moments, unit_shears = np.maximum(self.x - pins[:, None], 0), self._middles > pins[:, None]
        relative, at = self.rigidity / self.rigidity.max(), np.abs(self.x - pins[:, None]).argmin(axis=1)
        matrix = np.zeros((len(pins) + 2, len(pins) + 2))
        matrix[:-2] = np.column_stack([self.bent(unit_moments, relative)[:, at].T, np.ones(len(pins)), pins])
        matrix[-2:, :-2] = np.ones(len(pins)), unit_moments[:, -1]
        loose = np.vstack([self.bent(moments, relative)[:, at].T, after[:, -1], moments[:, -1]])
        reactions = np.linalg.solve(matrix, -loose)[:-2].T
        return moments + reactions @ unit_moments, shears + reactions @ unit_shears


def _running(values: Floats) -> Floats:
    return np.pad(values.cumsum(axis=1), ((0, 0), (1, 0)))


def _critical_distance(strip: SlabStrip, station: float) -> float:
    piece = next((piece for piece in strip.pieces if station < piece.end), strip.pieces[-1])
    return piece.surface.section.depth(D5_8)


def _stations(strip: SlabStrip, solid: tuple[Interval, ...]) -> Floats:
    marks = [0.0, *strip.pins, *(piece.end for piece in strip.pieces), *(load.station for load in strip.loads)]
    marks += [end for stretch in (*strip.supports, *solid) for end in stretch]
    for left, right in strip.supports:
        marks += [left - _critical_distance(strip, left - 1e-6), right + _critical_distance(strip, right + 1e-6)]
    distinct = np.unique(np.clip(marks, 0, strip.length).round(7))
    parts = [np.linspace(a, b, math.ceil((b - a) / STEP - 1e-6) or 1, endpoint=False) for a, b in pairwise(distinct)]
    return np.concatenate([*parts, distinct[-1:]])

"""The bars along a strip of one-way slab: what they give at each station, and how the strip then deflects."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from pirca.bars import D3_8
from pirca.codes.e060 import deflection
from pirca.codes.e060.materials import development_length
from pirca.codes.e060.slabs import late_deflection
from pirca.design.floors.effects import Effects
from pirca.design.floors.section import Layer, SlabSection, area_in, thickest
from pirca.design.floors.strip import Bay, SlabStrip, StripForces, Surface
from pirca.fem import Floats
from pirca.model.geometry import Interval


@dataclass(frozen=True)
class CutBar:
    """An `anchored` end is hooked, or lapped with the next bar; the others are straight cut-offs."""

    layer: Layer
    start: float
    end: float
    anchored: tuple[bool, bool]

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class BarGroup:
    """The bars of one face that answer for the stretch `serves`, all of which has one section."""

    section: SlabSection
    top: bool
    serves: Interval
    bars: tuple[CutBar, ...]

    @property
    def layers(self) -> tuple[Layer, ...]:
        return tuple(bar.layer for bar in self.bars)

    @property
    def depth(self) -> float:
        return self.section.depth(thickest(self.layers))


@dataclass(frozen=True)
class Sag:
    """The deflections of a span or a panel, and their limits by Table 9.2."""

    live: float
    live_limit: float
    late: float
    late_limit: float

    @classmethod
    def of(cls, span: float, dead: float, own: float, live: float, surface: Surface, partitions: bool) -> "Sag":
        for_live = deflection.LIVE_ON_ROOF if surface.roof else deflection.LIVE_ON_FLOOR
        brittle = partitions or surface.partitions
        for_late = deflection.WITH_DAMAGEABLE_PARTS if brittle else deflection.WITHOUT_DAMAGEABLE_PARTS
        late = late_deflection(dead, own, live, surface.lasting)
        limits = [deflection.greatest_deflection(span, divisor) for divisor in (for_live, for_late)]
        return cls(live, limits[0], late, limits[1])

    @property
    def ratio(self) -> float:
        return max(self.live / self.live_limit, self.late / self.late_limit)


def zones(strip: SlabStrip) -> list[tuple[SlabSection, Interval]]:
    """Stretches of one section. Each has its own bars, which may be anchored in the next."""
    runs = [(section, list(run)) for section, run in groupby(strip.pieces, lambda piece: piece.surface.section)]
    return [(section, (run[0].start, run[-1].end)) for section, run in runs]


def anchorage(forces: StripForces, group: BarGroup, layer: Layer) -> tuple[Floats, float]:
    """How far a bar must pass each station at which it is needed (12.10.3, 12.12.3), and its development length."""
    section, diameter = group.section, layer.bar.diameter
    passing = np.full(len(forces.x), max(group.depth, 12 * diameter))
    for bay in forces.strip.bays if group.top else ():
        passing = np.maximum(passing, forces.in_bay(bay) * bay.length / 16)
    deep = group.top and group.depth >= 0.30
    return passing, development_length(diameter, section.fy, section.concrete.fc, top=deep)


@dataclass(frozen=True, eq=False)
class ReinforcedStrip:
    forces: StripForces
    groups: tuple[BarGroup, ...]

    @cached_property
    def faces(self) -> dict[bool, tuple[Floats, Floats]]:
        """For the top and for the bottom: the developed area at each station, and its effective depth."""
        forces, faces = self.forces, {}
        for top in (True, False):
            areas = np.zeros(len(forces.x))
            depths = np.array([surface.section.depth(D3_8) for surface in forces.surfaces])
            for group in (group for group in self.groups if group.top == top):
                own = sum(self._developed(group, bar) for bar in group.bars) * forces.between(*group.serves)
                depths[own > areas] = group.depth
                areas = np.maximum(areas, own)
            faces[top] = areas, depths
        return faces

    def _developed(self, group: BarGroup, bar: CutBar) -> Floats:
        passing, ld = anchorage(self.forces, group, bar.layer)
        x = self.forces.x
        runs = [np.inf if held else run for held, run in zip(bar.anchored, (x - bar.start, bar.end - x), strict=True)]
        run = np.minimum(runs[0], runs[1]) + 1e-9
        return np.asarray(area_in([bar.layer]) * np.clip(run / ld, 0, 1) * (run >= passing))

    @cached_property
    def strengths(self) -> dict[bool, Floats]:
        """φMn of the top and of the bottom."""
        strengths = {}
        for top, (areas, depths) in self.faces.items():
            keys = list(zip(self.forces.piece.tolist(), areas.tolist(), depths.tolist(), strict=True))
            pieces = self.forces.strip.pieces
            known = {key: pieces[key[0]].surface.section.strength(*key[1:], top) for key in set(keys)}
            strengths[top] = np.array([known[key] for key in keys])
        return strengths

    @cached_property
    def shear_depths(self) -> Floats:
        return np.minimum(self.faces[True][1], self.faces[False][1])

    def shear_strengths(self, solid: tuple[Interval, ...]) -> Floats:
        forces = self.forces
        keys = list(zip(forces.piece.tolist(), self.shear_depths.tolist(), forces.among(solid).tolist(), strict=True))
        known = {key: forces.strip.pieces[key[0]].surface.section.shear_strength(*key[1:]) for key in set(keys)}
        return np.array([known[key] for key in keys])

    @cached_property
    def sags(self) -> tuple[tuple[int, Sag], ...]:
        """For each bay: the station that sags most, and its deflections. A cantilever's span is twice its length."""
        forces, rigidity, sags = self.forces, self.forces.rigidity.copy(), []
        for bay in forces.strip.bays:
            if cracked := self._cracked_rigidity(bay):
                rigidity[forces.between(*((bay.start, bay.end) if bay.cantilever else bay.pivots))] = cracked
        rises = forces.bent(forces.moment_cases, rigidity)
        for bay in forces.strip.bays:
            first, last = (rises[:, [np.abs(forces.x - pivot).argmin()]] for pivot in bay.pivots)
            chord = first + (last - first) * (forces.x - bay.pivots[0]) / (bay.pivots[1] - bay.pivots[0])
            down, inside = Effects.of(chord - rises), np.flatnonzero(forces.in_bay(bay))
            at = int(inside[(2 * down.dead - down.own + 1.5 * down.live[1])[inside].argmax()])
            span = 2 * bay.length if bay.cantilever else bay.pivots[1] - bay.pivots[0]
            partitions = any(load.partition and bay.start <= load.station <= bay.end for load in forces.strip.loads)
            sags.append(
                (at, Sag.of(span, down.dead[at], down.own[at], down.live[1][at], forces.surfaces[at], partitions))
            )
        return tuple(sags)

    def _cracked_rigidity(self, bay: Bay) -> float | None:
        """9.6.2.3 and 9.6.2.4, for a metre of width. None if no section of the bay cracks."""
        forces, inside = self.forces, np.flatnonzero(self.forces.in_bay(bay))
        least, greatest = (moments[inside] * forces.pitch[inside] for moments in forces.moments.service)
        sections = [piece.surface.section for piece in forces.strip.pieces]
        limits = np.array([[s.cracking_moment(top) for top in (True, False)] for s in sections])[forces.piece[inside]]
        if (-least <= limits[:, 0]).all() and (greatest <= limits[:, 1]).all():
            return None

        def rigidity(at: int, top: bool) -> float:
            section, (areas, depths) = forces.surfaces[at].section, self.faces[top]
            return float(section.E * section.cracked_inertia(areas[at], depths[at], top) / section.pitch)

        bays = forces.strip.bays
        ends = [rigidity(inside[end], True) for end in (0, -1) if bay is not bays[end]]
        if bay.cantilever:
            return rigidity(inside[0 if bay.faces[0] == bay.start else -1], True)
        return deflection.mean_inertia(rigidity(inside[greatest.argmax()], False), ends)

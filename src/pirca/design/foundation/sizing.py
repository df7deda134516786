"""Proposed footings. Each starts from its gravity load and grows while it fails; past a sensible size it is joined
to a neighbour, and starts again. All grow at once, so that the order of the members does not matter."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np

from pirca.checks import within
from pirca.codes import e050
from pirca.codes.customary_sizes import rounded_up
from pirca.design.foundation import rules
from pirca.design.foundation.arrangement import SLIVER, Arranger, System
from pirca.design.foundation.beams import least_size, listed_beams, strap_forces, sufficient_size
from pirca.design.foundation.cages import UNNAMED
from pirca.design.foundation.first_sizes import STEP, first_size, thickest, with_thickness
from pirca.design.foundation.ground import Ground
from pirca.design.foundation.links import along, is_taken, nearest_links
from pirca.design.foundation.pad_checks import PadConcrete
from pirca.design.foundation.pads import Pad, on_one_axis, row_of
from pirca.design.foundation.rigid import Link
from pirca.design.foundation.soil import own_pressure, stability_checks
from pirca.design.foundation.supports import Support
from pirca.language import verbatim
from pirca.model.foundation import BeamSection, ListedFooting
from pirca.model.geometry import Axis
from pirca.model.members import Point

THICKEST_PLAIN, THICKEST_COMMON = 0.90, 0.70
# How far a footing grows past what gravity asks for, before it is joined to another and once that is impossible.
GROWTH, LAST_GROWTH = 1.0, 3.0
WIDEST_GAP = 3.0  # through which the strips of two walls are joined
IN_A_ROW = 0.25
MOST_ROUNDS = 400

Names = tuple[str, ...]


class Sizing:
    def __init__(self, ground: Ground) -> None:
        self.ground, self.arranger, given = ground, Arranger(ground), ground.given
        self.listed = {spec.under: spec for spec in given.footings}
        taken = {name for names in self.listed for name in names}
        self.specs = {names: with_thickness(self.ground, spec) for names, spec in self.listed.items()}
        self.start: dict[Names, ListedFooting] = {}
        for name in dict.fromkeys(support.name for support in ground.supports if support.name not in taken):
            self._propose((name,))
        self.listed_straps = {link: beam.section for link, beam in listed_beams(ground).items() if beam.strap}
        self.straps = {link: least_size(ground, link, own, strap=True) for link, own in self.listed_straps.items()}
        self.before = dict(self.straps)  # at the start of a round, so that a strap grows once in it
        self.concrete = cache(PadConcrete)

    def run(self) -> list[System]:
        settled: set[System] = set()
        for _round in range(MOST_ROUNDS):
            systems = self.arranger.arrange(self.specs.values(), self.straps)
            if self._combine_overlapping():
                continue
            joins: list[Link] = []
            self.before = dict(self.straps)
            for system in systems:
                if system not in settled:
                    before = dict(self.specs), dict(self.straps), len(joins)
                    joins += self._improve(system)
                    if before == (self.specs, self.straps, len(joins)):
                        settled.add(system)
            for link in dict.fromkeys(joins):
                self._join(link, systems)
            if settled.issuperset(systems):
                return systems
        return self.arranger.arrange(self.specs.values(), self.straps)

    def _propose(self, names: Names) -> None:
        self.specs[names] = self.start[names] = first_size(self.ground, names)

    def _merge(self, first: Names, second: Names) -> None:
        for names in (first, second):
            del self.specs[names], self.start[names]
        self._propose(tuple(dict.fromkeys(support.name for support in self.ground.named(first + second))))

    def _combine_overlapping(self) -> bool:
        """Two footings of free columns in a row become one."""
        clusters = [support.cluster for support in self.ground.supports]
        pads = [pad for names in self.start for pad in self.arranger.pads(self.specs[names])]
        free = [pad for pad in pads if all(not s.wall and clusters.count(s.cluster) == 1 for s in pad.supports)]
        overlaps = []
        for first, second in combinations(free, 2):
            if first.shape.intersects(second.shape) and (area := first.shape.intersection(second.shape).area) > SLIVER:
                supports = [*first.supports, *second.supports]
                axis = row_of(supports)
                if all(abs(axis.offset(support.footprint.centre)) <= IN_A_ROW for support in supports):
                    overlaps.append((round(area, 4), first.spec.under, second.spec.under))
        if overlaps:
            self._merge(*max(overlaps, key=lambda item: item[0])[1:])
            merged = set(self.ground.named(next(reversed(self.specs))))
            self.straps = {
                link: size
                for link, size in self.straps.items()
                if link in self.listed_straps or not set(link.supports) <= merged
            }
        return bool(overlaps)

    def _improve(self, system: System) -> list[Link]:
        """One step for each body that fails. It returns the links that they ask for."""
        rigid, ground = system.rigid, self.ground
        heavy = [
            pad.spec
            for pad in system.pads
            if pad.spec.under in self.start and not within(own_pressure(ground, pad), ground.bearing)
        ]
        if [spec for spec in heavy if self._resize(spec, spec.length is not None, True, LAST_GROWTH)]:
            return []
        # Lifting only raises the pressure, so that of elastic soil spares solving for a footing that is too small.
        cases = np.vstack([rigid.cases.gravity, rigid.cases.seismic])
        allowed = np.where(cases[:, ground.loading.gravity_cases :].any(axis=1), e050.seismic_allowable(1.0), 1.0)
        planes = np.moveaxis(rigid.elastic @ cases.T, -1, 0)
        corners = rigid.at_corners(planes)
        ratios = corners.max(axis=-1) / (allowed[:, None] * ground.bearing)
        stands = ratios.max() > 1 or rules.all_pass(stability_checks(rigid, UNNAMED, verbatim("")))
        if stands and ratios.max() <= 1:
            ratios = np.vstack([rigid.gravity.peaks, rigid.seismic.peaks]) / (allowed[:, None] * ground.bearing)
        before, joins = (dict(self.specs), dict(self.straps)), []
        lifts = corners.min(axis=(0, 2)) < min(corners.min(), 0) / 2
        for body in range(len(system.parts)):
            if not stands and lifts[body]:
                joins += self._grow(system, body, planes[corners[:, body].min(axis=1).argmin(), body], lifting=True)
            elif stands and not within(ratios[:, body].max(), 1.0):
                joins += self._grow(system, body, planes[ratios[:, body].argmax(), body], lifting=False)
        if not joins and (self.specs, self.straps) == before and rigid.factored.solved:
            for bodies in system.footings:
                self._thicken(system, system.pads_of(bodies))
            for link in self.straps.keys() & set(rigid.links):
                given = self.listed_straps.get(link, BeamSection())
                self.straps[link] = sufficient_size(ground, strap_forces(rigid, link), given, self.straps[link])
        return joins

    def _grow(self, system: System, index: int, plane: np.ndarray, *, lifting: bool) -> list[Link]:
        body, pads = system.rigid.bodies[index], system.pads_of([index])
        axis = max(pads, key=lambda pad: round(pad.strip.length, 4)).strip.axis
        ways = axis.direction, axis.normal
        # Half the change in pressure from side to side, each way.
        tilts = [abs(plane[1:] @ way) * np.ptp(body.edges[:, 0, 1:] @ way) / 2 for way in ways]
        tilted = [tilt >= 0.7 * max(tilts) and (lifting or tilt > 0.4 * plane[0]) for tilt in tilts]
        wanted = [way for way, own in zip(ways, tilted, strict=True) if own]
        blocked = [way for way in wanted if self._is_blocked(pads, body.supports, way)]
        loose = [way for way in blocked if not self._straps_of(body.supports, way)]
        if joins := [link for way in loose for link in self._links(system, index, way)]:
            return joins
        self._stiffen(body.supports, wanted)
        wanted = [way for way in wanted if way not in blocked or way in loose]
        own = [pad for pad in pads if pad.spec.under in self.start]
        for limit in (GROWTH, LAST_GROWTH):
            # Length cures a steep pressure best, but plain concrete cannot reach far past its wall.
            steep = [lifting or (max(tilts) > plane[0] and not pad.spec.cyclopean) for pad in own]
            moves = [
                (pad.spec, *self._move(pad, body.supports, wanted, is_steep))
                for pad, is_steep in zip(own, steep, strict=True)
            ]
            if [spec for spec, longer, wider in moves if self._resize(spec, longer, wider, limit)]:
                return []
            if own and (joins := [link for way in wanted for link in self._links(system, index, way)]):
                return joins
            if [pad for pad in own if self._resize(pad.spec, True, True, limit)]:
                return []
        return []

    def _straps_of(self, body: Sequence[Support], way: Point) -> list[Link]:
        axis = Axis((0.0, 0.0), way)
        return [link for link in self.straps if set(link.supports) & set(body) and link.axis.cosine(axis) > 0.7]

    def _stiffen(self, body: Sequence[Support], ways: list[Point]) -> None:
        """A deeper strap keeps a footing flatter."""
        for link in (link for way in ways for link in self._straps_of(body, way)):
            width, depth = self.before[link]
            if not self.listed_straps.get(link, BeamSection()).depth and depth < min(
                link.length / 5, self.ground.depth - STEP
            ):
                self.straps[link] = max(self.straps[link], (width, round(depth + STEP, 3)))

    def _move(self, pad: Pad, body: Sequence[Support], wanted: list[Point], lifting: bool) -> tuple[bool, bool]:
        """Whether to make it longer, and whether wider."""
        axes = [Axis((0.0, 0.0), way) for way in wanted]
        lengthwise = any(pad.strip.axis.cosine(axis) > 0.7 for axis in axes)
        crosswise = any(pad.strip.axis.sine(axis) > 0.7 for axis in axes)
        if pad.spec.length is not None:
            return (
                (lengthwise, crosswise)
                if wanted
                else (not pad.moved[0] or pad.moved[1], not pad.moved[1] or pad.moved[0])
            )
        return lifting and lengthwise, not lifting or (crosswise and not all(along(body, axis) for axis in axes))

    def _is_blocked(self, pads: Sequence[Pad], body: Sequence[Support], way: Point) -> bool:
        """Whether the lot line keeps it off centre that way, under a column or with no wall to make up for it."""
        axis = Axis((0.0, 0.0), way)
        moved = [pad for pad in pads if pad.moved[int(pad.strip.axis.sine(axis) > 0.7)]]
        return any(pad.spec.length or not along(body, axis) for pad in moved)

    def _resize(self, spec: ListedFooting, longer: bool, wider: bool, limit: float) -> bool:
        start, now = self.start[spec.under], self.specs[spec.under]
        width, length, extension = spec.width, spec.length, spec.extension
        if wider and width < start.width + limit - 1e-6:
            width, extension = _next(width), extension + (_next(width) - width) / 2 * (extension < width / 2)
        if longer and length and start.length and length < start.length + limit - 1e-6:
            length = _next(length)
        if longer and not length and extension < limit - 1e-6:
            extension = rounded_up(extension + STEP / 2, STEP)
        self.specs[spec.under] = replace(
            now,
            width=max(now.width, width),
            length=length and max(now.length or 0.0, length),
            extension=round(max(now.extension, 0.0 if length else extension), 3),
        )
        return self.specs[spec.under] != spec

    def _links(self, system: System, index: int, way: Point) -> list[Link]:
        """New ones, from each column of the body and from a wall that runs that way, or else from any wall."""
        if self.ground.given.beams is not None:
            return []
        supports = system.rigid.bodies[index].supports
        joined = {frozenset(own.cluster for own in link.supports) for link in system.rigid.links}
        found = [
            (support, link)
            for support, link in nearest_links(self.ground, supports, way, both_senses=True)
            if link.fixed[link.supports.index(support)]
            and not is_taken(link, self.straps)
            and frozenset(own.cluster for own in link.supports) not in joined
        ]
        starts = [None if support.wall else support for support, _link in found]
        return [
            link
            for start in dict.fromkeys(starts)
            for link in _shortest([link for own, (_support, link) in zip(starts, found, strict=True) if own is start])
            if start or not any(starts) or along([own for own in link.supports if own in supports], link.axis)
        ]

    def _join(self, link: Link, systems: Sequence[System]) -> None:
        first, second = (next(names for names in self.specs if support.name in names) for support in link.supports)
        for system in systems:
            if any(support in system.rigid.index for support in link.supports):
                self.specs |= {names: own for pad in system.pads if (own := self.start.get(names := pad.spec.under))}
        walls = self.ground.named(first + second)
        in_line = link.length <= WIDEST_GAP and all(own.wall and on_one_axis(walls[0], own) for own in walls)
        if not (in_line and first in self.start and second in self.start):
            if not is_taken(link, self.straps):
                self.straps[link] = least_size(self.ground, link, BeamSection(), strap=True)
        elif first != second:
            self._merge(first, second)
        else:  # through a door
            self._reinforce([self.start[first]])
            self.start[first] = self.specs[first]

    def _thicken(self, system: System, pads: list[Pad]) -> None:
        """The least thickness with which each passes. Those of a footing are made equal while that is cheap."""
        free = [pad for pad in pads if pad.spec.under in self.start or self.listed[pad.spec.under].thickness is None]
        needs: dict[Names, float] = {}
        for pad in free:
            concrete, thickness, proposed = (
                self.concrete(system.rigid, pad),
                pad.thickness,
                pad.spec.under in self.start,
            )
            while not rules.all_pass(concrete.checks(UNNAMED, thickness, concrete.steel(thickness))):
                if (
                    proposed
                    and pad.spec.cyclopean
                    and thickness >= min(self.ground.depth - STEP, THICKEST_PLAIN) - 1e-6
                ):
                    self._reinforce([own.spec for own in free if own.spec.under in self.start])
                    return
                # What a strip carries through a gap, it carries better for being wider.
                at_limit = thickness + STEP > thickest(self.ground) + 1e-6
                slender = any(pad.spans) and (at_limit or thickness >= max(pad.spec.width, THICKEST_COMMON))
                if proposed and slender and self._resize(pad.spec, False, True, LAST_GROWTH):
                    return
                if at_limit:
                    break
                thickness = round(thickness + STEP, 3)
            needs[pad.spec.under] = max(thickness, needs.get(pad.spec.under, 0.0))
        common = min(max(needs.values(), default=0.0), THICKEST_COMMON)
        self.specs |= {names: replace(self.specs[names], thickness=max(own, common)) for names, own in needs.items()}

    def _reinforce(self, specs: list[ListedFooting]) -> None:
        for spec in specs:
            self.specs[spec.under] = with_thickness(self.ground, replace(spec, cyclopean=False, thickness=None))


def _next(size: float) -> float:
    return rounded_up(size + (STEP if size < 2 else 2 * STEP), STEP)


def _shortest(links: list[Link]) -> Iterator[Link]:
    """The first, and any that is as short, so that a symmetric plan stays so."""
    return (link for link in links if abs(link.length - links[0].length) < 1e-3)

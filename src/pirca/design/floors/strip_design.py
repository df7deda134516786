"""Bars, cut-offs and solid zones of a strip of one-way slab: chosen, or laid out as the file gives them."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from pirca.design.floors.section import Layer, SlabSection, area_in, choices_for, layers_of
from pirca.design.floors.strip import Bay, SlabStrip, StripForces
from pirca.design.floors.strip_steel import BarGroup, CutBar, ReinforcedStrip, anchorage, zones
from pirca.fem import Floats
from pirca.model.geometry import Interval, overlap

ROUNDING = 0.05
SHORTEST_TOP = 1 / 5  # of the clear span
LONGEST_SOLID = 1 / 4  # of the clear span: beyond it the slab is better made thicker
SHEAR_THAT_ALLOWS_A_CUT = 2 / 3  # 12.10.5, of the strength
MOST_ROUNDS = 6


def reinforce(strip: SlabStrip) -> ReinforcedStrip:
    """Solid zones add weight, which may lengthen them. Any still too short fail the check of shear."""
    solid = tuple(_given_solid(strip))
    for _round in range(MOST_ROUNDS):
        result = _with_bars(StripForces(strip, solid))
        if not (more := [zone for zone in _needed_solid(result) if zone not in solid]):
            break
        solid = _joined([*solid, *more])
        if solid == result.forces.solid:
            break
    return result


def _with_bars(forces: StripForces) -> ReinforcedStrip:
    """A bay that sags too much takes heavier bars. If none cures it, it keeps the stiffest, so that its check shows
    how far short the thickness falls."""
    fixed = [group for zone in zones(forces.strip) for group in _given_groups(forces.strip, *zone)]
    places = [place for zone in zones(forces.strip) if not zone[0].steel for place in _places(forces, *zone)]
    peaks = [_demand(forces, place).max() for place in places]
    options = [choices_for(place.section, place.top, peak) for place, peak in zip(places, peaks, strict=True)]

    def built(picks: list[int]) -> ReinforcedStrip:
        chosen = (_cut(forces, *pair) for pair in zip(places, map(tuple.__getitem__, options, picks), strict=True))
        return ReinforcedStrip(forces, (*fixed, *chosen))

    picks = [0] * len(places)
    result = built(picks)
    # The worst bay and the greatest moment go first, and equal moments together, whichever way the strip runs.
    for index in np.argsort([-round(sag.ratio, 6) for _at, sag in result.sags], kind="stable"):
        bay = forces.strip.bays[index]
        near = [i for i, place in enumerate(places) if _stiffens(place, bay, forces.strip)]
        trial, tried = result, picks
        while trial.sags[index][1].ratio > 1 and (spare := [i for i in near if tried[i] + 1 < len(options[i])]):
            ranks = {i: (places[i].top != bay.cantilever, -round(peaks[i])) for i in spare}
            tried = [pick + (ranks.get(i) == min(ranks.values())) for i, pick in enumerate(tried)]
            trial = built(tried)
            if trial.sags[index][1].ratio < result.sags[index][1].ratio:
                result, picks = trial, tried
    return result


def _stiffens(place: BarGroup, bay: Bay, strip: SlabStrip) -> bool:
    """The top bars over an end support do not (9.6.2.4)."""
    if overlap(place.serves, (bay.start, bay.end)) <= 1e-6:
        return False
    if bay.cantilever or not place.top:
        return True
    continuous = [
        face for face, last in zip(bay.faces, (strip.bays[0], strip.bays[-1]), strict=True) if bay is not last
    ]
    return any(place.serves[0] - 1e-6 <= face <= place.serves[1] + 1e-6 for face in continuous)


def _demand(forces: StripForces, group: BarGroup) -> Floats:
    return (forces.hogging if group.top else forces.sagging) * forces.between(*group.serves)


def _places(forces: StripForces, section: SlabSection, zone: Interval) -> Iterator[BarGroup]:
    """Groups with no bars yet: one under each bay, and one over each stretch that hogs."""
    strip, inside = forces.strip, forces.between(*zone)
    centres = [(a + b) / 2 for a, b in strip.supports]
    for bay in strip.bays:
        if overlap(zone, (bay.start, bay.end)) > 1e-6:
            start = 0.0 if bay is strip.bays[0] else max(c for c in centres if c < bay.start)
            end = strip.length if bay is strip.bays[-1] else min(c for c in centres if c > bay.end)
            yield BarGroup(section, False, (max(start, zone[0]), min(end, zone[1])), ())
    hogs = forces.hogging > 0
    for bay in (bay for bay in strip.bays if bay.cantilever):
        hogs |= forces.in_bay(bay)
    by_interval = np.repeat(hogs[::2] | hogs[1::2], 2)
    edges = np.flatnonzero(np.diff((by_interval | ~forces.clear) & inside, prepend=False, append=False))
    for first, past in edges.reshape(-1, 2):
        if by_interval[first:past].any():
            yield BarGroup(section, True, (float(forces.x[first]), float(forces.x[past - 1])), ())


def _cut(forces: StripForces, place: BarGroup, layers: tuple[Layer, ...]) -> BarGroup:
    """The first bottom bar runs through. Any other bar covers what those before it leave."""
    group = replace(place, bars=tuple(CutBar(layer, *place.serves, (True, True)) for layer in layers))
    strip, x, demand = forces.strip, forces.x, _demand(forces, place)
    required = np.array([place.section.required_steel(Mu, group.depth, place.top) if Mu else 0.0 for Mu in demand])
    bars = [] if place.top else [group.bars[0]]
    for index, layer in list(enumerate(layers))[len(bars) :]:
        share = np.minimum((required - area_in(layers[:index])) / area_in([layer]), 1)
        # A bar that is there for stiffness or least steel covers the middle of the diagram.
        needed = (share > 0) | ((demand >= 0.7 * demand.max()) & forces.between(*place.serves))
        share[demand == demand.max()] = 1
        passing, ld = anchorage(forces, group, layer)
        run = np.maximum(passing, ld * share)
        start, end = (x - run)[needed].min(), (x + run)[needed].max()
        if index:
            tight = (demand > 0) & (forces.shear > SHEAR_THAT_ALLOWS_A_CUT * place.section.shear_strength(group.depth))
            start, end = _past(x, tight, start, end)
        else:
            start, end = _customary(strip, place.serves, start, end)
        bounds = (0.0, strip.length) if place.top else place.serves
        bars.append(_bar(layer, _rounded(strip, start, -1), _rounded(strip, end, 1), bounds))
    return replace(place, bars=tuple(bars))


def _past(x: Floats, forbidden: np.ndarray, start: float, end: float) -> Interval:
    """The ends moved outwards to where a bar may be cut."""
    first, last = np.searchsorted(x, (start, end)).clip(0, len(x) - 1)
    if forbidden[first]:
        start = x[~forbidden & (x < start)].max(initial=0.0)
    if forbidden[last]:
        end = x[~forbidden & (x > end)].min(initial=x[-1])
    return start, end


def _customary(strip: SlabStrip, serves: Interval, start: float, end: float) -> Interval:
    for bay in strip.bays:
        reach = bay.length * (1 if bay.cantilever else SHORTEST_TOP)
        if overlap(serves, (bay.start, bay.end)) > 1e-6:
            for face in (face for face in bay.faces if serves[0] - 1e-6 <= face <= serves[1] + 1e-6):
                tip = face + (reach if face == bay.start else -reach)
                start, end = min(start, tip), max(end, tip)
    return start, end


def _rounded(strip: SlabStrip, station: float, sense: int) -> float:
    """Outwards, to a round distance from the nearest face."""
    face = min((face for support in strip.supports for face in support), key=lambda face: abs(face - station))
    return round(face + sense * math.ceil(sense * (station - face) / ROUNDING - 1e-9) * ROUNDING, 7)


def _bar(layer: Layer, start: float, end: float, bounds: Interval) -> CutBar:
    anchored = bool(start <= bounds[0] + 1e-6), bool(end >= bounds[1] - 1e-6)
    return CutBar(layer, max(start, bounds[0]), min(end, bounds[1]), anchored)


def _given_groups(strip: SlabStrip, section: SlabSection, zone: Interval) -> Iterator[BarGroup]:
    if not (steel := section.steel):
        return
    yield BarGroup(section, False, zone, tuple(_bar(layer, *zone, zone) for layer in layers_of(steel.bottom)))
    stretches: tuple[Interval, ...] = (zone,)
    if steel.top_length:
        over = [(left - steel.top_length, right + steel.top_length) for left, right in strip.supports]
        stretches = _joined(over + [(bay.start, bay.end) for bay in strip.bays if bay.cantilever])
    for start, end in stretches if steel.top else ():
        if overlap(zone, (start, end)) > 1e-6:
            bounds = (0.0, strip.length) if steel.top_length else zone
            bars = tuple(_bar(layer, start, end, bounds) for layer in layers_of(steel.top))
            yield BarGroup(section, True, (max(start, zone[0]), min(end, zone[1])), bars)


def _from_face(bay: Bay, face: float, length: float) -> Interval:
    length = min(length, bay.length)
    return (face, round(face + length, 7)) if face == bay.start else (round(face - length, 7), face)


def _given_solid(strip: SlabStrip) -> tuple[Interval, ...]:
    solid = [
        (max(start, zone[0]), min(end, zone[1]))
        for section, zone in zones(strip)
        if section.steel and section.steel.solid_zone
        for bay in strip.bays
        for start, end in (_from_face(bay, face, section.steel.solid_zone) for face in bay.faces)
        if overlap(zone, (start, end)) > 1e-6
    ]
    return _joined(solid)


def _needed_solid(result: ReinforcedStrip) -> Iterator[Interval]:
    forces = result.forces
    free = np.array([surface.section.ribbed and not surface.section.steel for surface in forces.surfaces])
    weak = free & (forces.shear > result.shear_strengths(()))
    weak = np.repeat(weak[::2] | weak[1::2], 2)
    for bay in forces.strip.bays:
        # A bay of a metre or so between long ones takes their unbalanced moments as shear, all along.
        longest = bay.length if bay.cantilever else max(LONGEST_SOLID * bay.length, min(bay.length / 2, 0.75))
        for face in bay.faces:
            distances = np.abs(forces.x - face)
            if (own := weak & forces.in_bay(bay) & (distances <= longest + ROUNDING)).any():
                yield _from_face(bay, face, math.ceil(distances[own].max() / ROUNDING - 1e-6) * ROUNDING)


def _joined(stretches: list[Interval]) -> tuple[Interval, ...]:
    joined: list[Interval] = []
    for start, end in sorted(stretches):
        if joined and start <= joined[-1][1] + 1e-6:
            joined[-1] = joined[-1][0], max(end, joined[-1][1])
        else:
            joined.append((start, end))
    return tuple(joined)

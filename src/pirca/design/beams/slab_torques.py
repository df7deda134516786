"""Cantilever slabs with no span behind them, which twist their beams. The model passes on only their weight."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from pirca.analysis.results import Analysis
from pirca.codes.e060.loads import SEISMIC_GRAVITY, factored
from pirca.design.floors.floor import Floor
from pirca.design.floors.joist_lines import joist_lines
from pirca.design.floors.strip import SlabStrip
from pirca.model.geometry import NEAR, Strip, midpoints
from pirca.model.members import Point

STEP = 0.10


@dataclass(frozen=True)
class Torque:
    """Factored, of a narrow strip of slab about the axis of its one support."""

    at: Point
    size: float


def slab_torques(analysis: Analysis) -> list[Sequence[Torque]]:
    """By storey."""
    found: dict[Hashable, Sequence[Torque]] = {}
    floors = [Floor(analysis, storey.layout) for storey in analysis.storeys]
    for floor in floors:
        if floor.key not in found:
            found[floor.key] = list(_torques(floor)) if floor.layout.beams else ()
    return [found[floor.key] for floor in floors]


def end_torque(torques: Sequence[Torque], span: Strip, *, cantilever: bool) -> float:
    """The greater reaction of a span that is kept from twisting at its supports."""
    own = [(span.axis.station(t.at), t.size) for t in torques if abs(span.axis.offset(t.at)) <= span.width / 2 + NEAR]
    along = [(station / span.length, size) for station, size in own if 0 <= station <= span.length]
    whole, last = sum(size for _share, size in along), sum(share * size for share, size in along)
    return whole if cantilever else max(last, whole - last)


def _torques(floor: Floor) -> Iterator[Torque]:
    for line in joist_lines(floor):
        if line.strip and len(line.strip.supports) == 1:
            pivot, offsets = sum(line.strip.supports[0]) / 2, midpoints((-line.width / 2, line.width / 2), STEP)
            size = _unbalanced_moment(line.strip, pivot) * line.width / len(offsets)
            yield from (Torque(line.axis.point(pivot, offset), size) for offset in offsets.tolist())


def _unbalanced_moment(strip: SlabStrip, pivot: float) -> float:
    """For a metre, with the live load and the vertical earthquake on either side alone."""
    sides = np.zeros((2, 3))
    for side, sense in zip(sides, (1, -1), strict=True):
        for piece in strip.pieces:
            first, last = (max(sense * (station - pivot), 0.0) for station in (piece.start, piece.end))
            own = piece.surface
            side += np.array([own.dead, own.live, own.lasting * own.live]) * abs(last**2 - first**2) / 2
        for load in strip.loads:
            side += np.array([load.dead, load.live, load.lasting * load.live]) * max(sense * (load.station - pivot), 0)
    return max(
        float(moment)
        for (dead, live, lasting), (behind, _live, _lasting) in (sides, sides[::-1])
        for moment in (
            factored(dead - behind, live),
            SEISMIC_GRAVITY * (dead - behind + live) + strip.kv * (dead + lasting),
        )
    )

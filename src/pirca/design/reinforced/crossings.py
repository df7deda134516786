"""The reinforced walls that cross a wall, and the part of each that works with it (E.070 24.6)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pirca.codes.e070.layout import flange_length
from pirca.design.masonry_walls import masonry_of
from pirca.model.geometry import Strip, clamp
from pirca.model.joints import SAME_POINT, SQUARE_ENOUGH
from pirca.model.layout import Pier


@dataclass(frozen=True, eq=False)
class Crossing:
    """`station` is from the wall's first end; `end` is the end that it closes, if any.

    `flange` is the part of the crossing pier that counts, and `rivals` the piers that meet it at this place.
    """

    pier: Pier
    station: float
    end: int | None
    flange: Strip
    rivals: int


def touching(pier: Pier, piers: Sequence[Pier]) -> Iterator[Pier]:
    for junction in pier.placed.junctions:
        point = pier.axis.point(junction.station)
        if pier.footprint.holds(point, SAME_POINT):
            named = (other for other in piers if other.placed.wall.name == junction.wall)
            yield from (other for other in named if other.footprint.holds(point, SAME_POINT))


def find_crossings(piers: Sequence[Pier]) -> dict[Pier, tuple[Crossing, ...]]:
    """Among the reinforced piers of one storey."""
    met = {
        pier: [other for other in dict.fromkeys(touching(pier, piers)) if other.axis.sine(pier.axis) >= SQUARE_ENOUGH]
        for pier in piers
    }
    return {pier: tuple(_crossing(pier, other, met[other]) for other in met[pier]) for pier in piers}


def _crossing(pier: Pier, other: Pier, webs: Sequence[Pier]) -> Crossing:
    here = other.axis.crossing(pier.axis)
    apart = [other.axis.crossing(web.axis) - here for web in webs]
    reach = []
    for side, edge in zip((-1, 1), other.extent, strict=True):
        beyond = [side * gap for gap in apart if side * gap > SAME_POINT]
        length = flange_length(min(beyond, default=abs(edge - here)), other.type.thickness, bool(beyond))
        reach.append(clamp(here + side * length, other.extent))
    station = pier.axis.crossing(other.axis) - pier.extent[0]
    gaps = station, pier.length - station
    # A return shorter than one unit does not hold the end together.
    long_enough = other.length - pier.type.thickness >= 2 * masonry_of(other).cell_pitch - SAME_POINT
    closes = long_enough and min(gaps) <= other.type.thickness + SAME_POINT
    return Crossing(
        other,
        station,
        gaps.index(min(gaps)) if closes else None,
        Strip(other.axis, (reach[0], reach[1]), other.type.thickness),
        max(sum(abs(gap) <= SAME_POINT for gap in apart), 1),
    )

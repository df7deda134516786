"""The parts of crossing walls that work as a wall's flanges (E.070 24.6).

Shells carry much of the overturning moment as axial force in those flanges, and E.070's formulas are written
for the moment of the wall with them.
"""

from dataclasses import dataclass

import numpy as np

from pirca.analysis.mesh import StoreyMesh
from pirca.codes.e070.layout import flange_length
from pirca.fem import Ints
from pirca.model.geometry import clamp, overlap
from pirca.model.joints import SAME_POINT, SQUARE_ENOUGH
from pirca.model.layout import Pier


@dataclass(frozen=True, eq=False)
class Flange:
    """Some strips of a wall's shells, of whose forces `web` takes `share`."""

    web: Pier
    wall: str
    strips: Ints
    share: float


def flanges(storey: StoreyMesh) -> list[Flange]:
    return [flange for pier in storey.layout.piers for flange in _shared_out(pier, storey)]


def _webs(pier: Pier, storey: StoreyMesh) -> list[tuple[float, Pier]]:
    """The piers that meet this one squarely enough, each with the station where it does."""
    found = []
    for junction in pier.placed.junctions:
        if overlap((junction.station,) * 2, pier.span) >= -SAME_POINT:
            point = pier.axis.point(junction.station)
            found += [
                (junction.station, other)
                for other in storey.layout.piers
                if other.placed.wall.name == junction.wall
                and other.axis.sine(pier.axis) >= SQUARE_ENOUGH
                and other.footprint.holds(point)
            ]
    return found


def _shared_out(pier: Pier, storey: StoreyMesh) -> list[Flange]:
    webs = _webs(pier, storey)
    name = pier.placed.wall.name
    stations = storey.walls[name][0]
    found = []
    for station, web in webs:
        rivals = sum(abs(other - station) <= SAME_POINT for other, _web in webs)
        reach = []
        for side, end in zip((-1, 1), pier.extent, strict=True):
            beyond = [side * (other - station) for other, _web in webs if side * (other - station) > SAME_POINT]
            length = flange_length(min(beyond, default=abs(end - station)), pier.type.thickness, bool(beyond))
            reach.append(clamp(station + side * length, pier.span))
        covered = np.minimum(stations[1:], reach[1]) - np.maximum(stations[:-1], reach[0])
        middles = (stations[1:] + stations[:-1]) / 2
        inside = (pier.span[0] < middles) & (middles < pier.span[1])
        shares = np.round(covered / np.diff(stations), 9) * inside
        for share in np.unique(shares[shares > 0]):
            found.append(Flange(web, name, np.flatnonzero(shares == share), float(share) / rivals))
    return found

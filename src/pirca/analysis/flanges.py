"""The parts of crossing walls that work as a wall's flanges (E.070 24.6).

Shells carry much of the overturning moment as axial force in those flanges, and E.070's formulas are written
for the moment of the wall with them.
"""

from dataclasses import dataclass

import numpy as np

from pirca.analysis.mesh import StoreyMesh
from pirca.analysis.wall_sections import wings
from pirca.fem import Ints
from pirca.model.layout import Pier


@dataclass(frozen=True, eq=False)
class Flange:
    """Some strips of a wall's shells, of whose forces `web` takes `share`."""

    web: Pier
    wall: str
    strips: Ints
    share: float


def flanges(storey: StoreyMesh) -> list[Flange]:
    """Only of shells on shells: a wide column has its flanges in its section."""
    found = []
    for wing in wings(storey.layout):
        if wing.web.name in storey.panels or wing.pier.name in storey.panels:
            continue
        name, span = wing.pier.placed.wall.name, wing.pier.span
        stations = storey.walls[name][0]
        covered = np.minimum(stations[1:], wing.reach[1]) - np.maximum(stations[:-1], wing.reach[0])
        middles = (stations[1:] + stations[:-1]) / 2
        shares = np.round(covered / np.diff(stations), 9) * ((span[0] < middles) & (middles < span[1]))
        for share in np.unique(shares[shares > 0]):
            found.append(Flange(wing.web, name, np.flatnonzero(shares == share), float(share) / wing.rivals))
    return found

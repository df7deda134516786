"""The one rule for the force across a wall."""

from dataclasses import dataclass
from typing import Literal

from pirca.analysis.results import Analysis
from pirca.codes.e030 import non_structural as e030
from pirca.codes.e030.forces import C1_FALLS_OUTSIDE
from pirca.codes.e070 import out_of_plane as e070

Exposure = Literal["outside", "inside", "fence"]
GROUND = -1  # as a level; any other is the index of the storey that carries the floor


@dataclass(frozen=True)
class Load:
    """Each coefficient is a fraction of the weight, before the 0.8 of allowable stress."""

    by_e070: float
    by_e030: float
    wind: float

    @property
    def coefficient(self) -> float:
        return e070.larger_coefficient(self.by_e070, self.by_e030)

    def pressure(self, weight: float) -> float:
        """E.070's w, on a wall of this weight per unit of its face."""
        return e070.w(self.coefficient, weight, self.wind)

    def pressure_by_e070(self, weight: float) -> float:
        return e070.w(self.by_e070, weight, self.wind)


def load_on(analysis: Analysis, exposure: Exposure, foot: int, head: int | None, top: float) -> Load:
    """On a wall that stands on the level `foot`, is perhaps held at the level `head`, and rises to `top`."""
    hazard = analysis.hazard
    least = e030.at_ground(hazard.Z, hazard.U, hazard.S)

    def at(level: int) -> float:
        if level == GROUND:
            return least
        Fi = max(direction.static_forces[level] for direction in analysis.directions)
        C1 = e030.C1_INSIDE if exposure == "inside" else C1_FALLS_OUTSIDE
        return e030.at_floor(e030.floor_acceleration(Fi, analysis.storeys[level].weight), C1, least)

    return Load(
        e070.coefficient(hazard.Z, hazard.U, e070.C1_2003[exposure]),
        at(foot) if head is None else e030.between_floors(at(foot), at(head)),
        0.0 if exposure == "inside" else e070.least_wind(top),
    )

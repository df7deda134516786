"""What differs between editions."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Soil:
    """A soil class. Each pair holds the value at the stiff end of the class, then at the soft end.

    `S` is by zone; a zone that it lacks needs a site study.
    """

    vs30: tuple[float, float]
    S: Mapping[int, tuple[float, float]]
    TP: tuple[float, float]
    TL: tuple[float, float]


@dataclass(frozen=True)
class System:
    R0: float
    CT: float
    drift_limit: float


@dataclass(frozen=True, eq=False)
class Edition:
    name: str
    soils: Mapping[str, Soil]  # stiffest first
    exceptional_soil: str
    boundary_is_stiffer: bool  # which class owns a Vs30 exactly on a limit
    systems: Mapping[str, System]
    short_period_ramp: bool
    orthogonal_share: float  # of the earthquake across the direction of analysis
    least_net_section: float
    joint_scales_with_hazard: bool
    needs_site_period: bool
    former_zones: Mapping[str, int]  # by ubigeo, where the zone is not that of the shipped table
    articles: Mapping[str, str]

    def clause(self, topic: str) -> str:
        return f"{self.name} art. {self.articles[topic]}"


def constant(value: float) -> tuple[float, float]:
    return value, value


def by_zone(*values: float) -> dict[int, tuple[float, float]]:
    """Values for zones 4, 3, 2 and 1, as the tables print them."""
    return {zone: constant(value) for zone, value in zip((4, 3, 2, 1), values, strict=True)}

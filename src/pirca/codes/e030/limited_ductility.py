"""What E.030 asks of a building of limited-ductility walls (2026 art. 20, Table 8; 2018 art. 16.1)."""

from dataclasses import dataclass

from pirca.codes.e030.edition import Edition
from pirca.formula import formula
from pirca.units import Area, Ratio


@dataclass(frozen=True)
class Limits:
    """None where the edition sets no limit."""

    clause: str
    most_storeys: int
    least_density: float | None = None
    least_thickness: float | None = None


_LIMITS = {
    "E.030-2026": Limits("E.030-2026 art. 20", 5, 0.025, 0.10),
    "E.030-2018": Limits("E.030-2018 art. 16.1", 8),
}


def limits(edition: Edition) -> Limits:
    return _LIMITS[edition.name]


@formula("d", "E.030-2026 art. 20")
def density(sum_Lt: Area, Ap: Area) -> Ratio:
    return sum_Lt / Ap

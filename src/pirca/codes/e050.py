"""E.050 Suelos y Cimentaciones (2018), and what E.020 and E.030 ask of a shallow foundation."""

from pirca.formula import formula
from pirca.units import IN_KGF_CM, Force, Ratio, Stress

LEAST_DEPTH = 0.80  # art. 26.2
LEAST_RAFT_EDGE = 0.40  # art. 26.3
SEISMIC_SERVICE = 0.8  # E.030-2026 art. 62.2 (2018: 44.2); E.060 15.2.5
OVERTURNING_SAFETY = 1.2  # E.030-2026 art. 64 (2018: 46)
TIE_SHARE = 0.10  # E.030-2026 art. 65.1 (2018: 47.1), of a footing's vertical load
# The allowable pressure under which footings are tied both ways: 2026 art. 65.1; 2018 art. 47.2.
WEAK_SOIL = {"E.030-2026": 0.10e6, "E.030-2018": 0.15e6}


@formula("qas", "E.060 15.2.4", IN_KGF_CM)
def seismic_allowable(qa: Stress) -> Stress:
    return 1.3 * qa


@formula("Hreq", "E.020 art. 22")
def sliding_demand(V: Force) -> Force:
    """1.25 times the earthquake at service level."""
    return 1.25 * 0.8 * V


@formula("Hr", "E.020 art. 20")
def sliding_resistance(mu: Ratio, PD: Force) -> Force:
    return mu * PD


def is_soft_site(zone: int, soil: str) -> bool:
    """Where isolated footings need ties: E.030-2026 art. 65.1 (2018: 47.1)."""
    return zone >= 3 and soil not in ("S0", "S1", "S2")


def usual_subgrade(qa: float) -> float:
    """Not in the standard. Bowles's estimate: three times the allowable pressure settles 25 mm."""
    return 3 * qa / 0.025

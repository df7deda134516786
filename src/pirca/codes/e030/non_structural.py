"""The force on a non-structural wall as a fraction of its weight: 2026 art. 57 to 60; 2018 art. 38 to 41."""

from pirca.formula import formula, greatest
from pirca.units import Force, Ratio

C1_INSIDE = 2.0  # 2026 Table 15; 2018 Table 12
ALLOWABLE_STRESS_FACTOR = 0.8  # 2026 art. 29; 2018 art. 43


@formula("ai", "E.030 art. 57 (2018: 38)")
def floor_acceleration(Fi: Force, Pi: Force) -> Ratio:
    return Fi / Pi


@formula("k0", "E.030 art. 58, 60 (2018: 39, 41)")
def at_ground(Z: Ratio, U: Ratio, S: Ratio) -> Ratio:
    return 0.5 * Z * U * S


@formula("ki", "E.030 art. 57, 58 (2018: 38, 39)")
def at_floor(ai: Ratio, C1: Ratio, k0: Ratio) -> Ratio:
    return greatest(ai * C1, k0)


@formula("km", "E.030 art. 57 (2018: 38.2)")
def between_floors(k_inf: Ratio, k_sup: Ratio) -> Ratio:
    return (k_inf + k_sup) / 2

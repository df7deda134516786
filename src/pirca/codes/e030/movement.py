"""Drift, separation and overturning."""

from pirca.formula import formula, greatest
from pirca.units import Force, Length, Moment, Ratio


def displacement_factor(regular: bool) -> float:
    """Times R: 2026 art. 50; 2018 art. 31."""
    return 0.75 if regular else 0.85


@formula("Delta_in", "E.030 art. 50 (2018: 31)")
def inelastic_displacement(factor: Ratio, R: Ratio, Delta_e: Length) -> Length:
    return factor * R * Delta_e


@formula("gamma", "E.030 art. 51 (2018: 32)")
def drift(Delta_in: Length, h: Length) -> Ratio:
    return Delta_in / h


@formula("s", "E.030-2026 art. 52.2")
def joint_2026(Z: Ratio, S: Ratio, h: Length) -> Length:
    return greatest(0.02 * Z * S * h, 0.03)


@formula("s", "E.030-2018 art. 33.2")
def joint_2018(h: Length) -> Length:
    return greatest(0.006 * h, 0.03)


@formula("r", "E.030 art. 52.3 (2018: 33.3)")
def setback(Dmax: Length, s: Length) -> Length:
    return greatest(2 * Dmax / 3, s / 2)


@formula("Mreq", "E.030 art. 64 (2018: 46)")
def overturning_demand(Mv: Moment) -> Moment:
    return 1.2 * Mv


@formula("Mest", "E.020 art. 20")
def restoring_moment(PD: Force, a: Length) -> Moment:
    return PD * a

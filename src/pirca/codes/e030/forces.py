"""Seismic weight, static forces, and the rules that scale a modal analysis."""

import math

import numpy as np
from numpy.typing import NDArray

from pirca.formula import formula, greatest
from pirca.units import GRAVITY, Force, Length, Ratio, Time

Floats = NDArray[np.float64]

ACCIDENTAL_ECCENTRICITY = 0.05
LEAST_MODAL_MASS = 0.90
LEAST_MODES = 3
NON_STRUCTURAL_PERIOD_FACTOR = 0.85
C1_ROOF_TANK = C1_FALLS_OUTSIDE = 3.0
REDUNDANCY_SHARE = 0.30
REDUNDANCY_FACTOR = 1.25


def live_share(category: str, use: str) -> float:
    """The part of the live load that counts as seismic weight (2026 art. 31; 2018 art. 26)."""
    if use == "floor":
        return 0.25 if category == "C" else 0.50
    return {"roof": 0.25, "storage": 0.80, "tank": 1.0}[use]


@formula("R", "E.030 art. 26 (2018: 22)")
def R(R0: Ratio, Ia: Ratio, Ip: Ratio) -> Ratio:
    return R0 * Ia * Ip


@formula("T", "E.030 art. 36.1 (2018: 28.4.1)")
def period_from_height(hn: Length, CT: Ratio) -> Time:
    return hn / CT


def rayleigh_period(weights: Floats, forces: Floats, displacements: Floats) -> float:
    """2026 art. 36.2; 2018 art. 28.4.2."""
    return 2 * math.pi * math.sqrt(weights @ displacements**2 / (GRAVITY * forces @ displacements))


@formula("V", "E.030 art. 34 (2018: 28.2)")
def base_shear(Z: Ratio, U: Ratio, C: Ratio, S: Ratio, R: Ratio, P: Force) -> Force:
    return Z * U * greatest(C / R, 0.11) * S * P


def height_exponent(period: float) -> float:
    """k: 2026 art. 35.2; 2018 art. 28.3.2."""
    return 1.0 if period <= 0.5 else min(0.75 + 0.5 * period, 2.0)


def force_distribution(weights: Floats, elevations: Floats, period: float) -> Floats:
    """The share of the base shear at each floor: 2026 art. 35.1; 2018 art. 28.3.1."""
    moments = weights * elevations ** height_exponent(period)
    return moments / float(moments.sum())


def least_shear_fraction(regular: bool) -> float:
    """Of the static shear: 2026 art. 44; 2018 art. 29.4."""
    return 0.80 if regular else 0.90


@formula("fe", "E.030 art. 44 (2018: 29.4)")
def force_scale(factor: Ratio, Vest: Force, Vdin: Force) -> Ratio:
    return greatest(factor * Vest / Vdin, 1)


@formula("kv", "E.030 art. 38 (2018: 28.6)")
def vertical_coefficient(Z: Ratio, U: Ratio, S: Ratio) -> Ratio:
    return 2 * Z * U * S / 3


@formula("Pmin", "E.030 art. 28.5 (2018: 24.2)")
def lightened(P: Force, kv: Ratio) -> Force:
    return (1 - kv) * P


@formula("Pmax", "E.030 art. 28.5 (2018: 24.2)")
def burdened(P: Force, kv: Ratio) -> Force:
    return (1 + kv) * P


@formula("Ve", "E.030 art. 53 (2018: 34), E.070 17c")
def overloaded(k: Ratio, Ve0: Force) -> Force:
    return k * Ve0


@formula("F", "E.030 art. 57, 58 (2018: 38, 39)")
def non_structural_force(Fi: Force, Pi: Force, C1: Ratio, Z: Ratio, U: Ratio, S: Ratio, Pe: Force) -> Force:
    return greatest(Fi / Pi * C1, 0.5 * Z * U * S) * Pe


def static_method_allowed(zone: int, regular: bool, height: float, bearing_walls: bool) -> bool:
    """2026 art. 33.2; 2018 art. 28.1.2."""
    height = round(height, 6)
    return zone == 1 or (regular and height <= 30) or (bearing_walls and height <= 15)

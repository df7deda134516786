"""Slender columns by moment magnification: 10.11 to 10.13."""

import math

import numpy as np
from numpy.typing import NDArray

from pirca.formula import formula
from pirca.units import Force, Length, Ratio

Floats = NDArray[np.float64]

CRACKED_BEAM, CRACKED_COLUMN, CRACKED_WALL = 0.35, 0.70, 0.35  # 10.11.1, times Ig
RECTANGLE_GYRATION, CIRCLE_GYRATION = 0.30, 0.25  # 10.11.2, times the side or the diameter
LARGEST_NON_SWAY_INDEX = 0.06  # 10.11.4.2
LARGEST_SLENDERNESS = 100.0  # 10.11.5
BUCKLING_MARGIN = 0.75  # 10.12.3
LARGEST_SWAY_INDEX = 1 / 3  # 10.13.4.2: δs = 1.5
LARGEST_GRAVITY_INDEX = 0.60  # 10.13.6


@formula("Q", "E.060 10.11.4.2")
def seismic_stability_index(sum_Pu: Force, R: Ratio, Delta_o: Length, Vus: Force, he: Length) -> Ratio:
    return sum_Pu * 0.75 * R * Delta_o / (Vus * he)


@formula("Q", "E.060 10.13.6")
def gravity_stability_index(sum_Pu: Force, beta_d: Ratio, Delta_o: Length, Vus: Force, he: Length) -> Ratio:
    return sum_Pu * (1 + beta_d) * Delta_o / (Vus * he)


def sway_magnifier(Q: float) -> float:
    """10.13.4.2. It stops at 1.5, where the method ends and the storey fails its stability check."""
    return 1.0 if Q <= LARGEST_NON_SWAY_INDEX else 1 / (1 - min(Q, LARGEST_SWAY_INDEX))


def sway_length_factor(psi_a: float, psi_b: float) -> float:
    """10.13.1: the French rules' fit to the alignment chart, within 2 % of it."""
    return math.sqrt((1.6 * psi_a * psi_b + 4 * (psi_a + psi_b) + 7.5) / (psi_a + psi_b + 7.5))


@formula("lambda_c", "E.060 10.11.5")
def slenderness(k: Ratio, lu: Length, r: Length) -> Ratio:
    return k * lu / r


def negligible_slenderness(end_ratio: Floats) -> Floats:
    """10.12.2. M1 / M2 is positive in single curvature."""
    return np.minimum(34 - 12 * end_ratio, 40)


def critical_load(Ec: float, Ig: float, beta_d: Floats, length: float) -> Floats:
    """10.12.3, with EI = 0.4 Ec Ig / (1 + βd)."""
    return math.pi**2 * 0.4 * Ec * Ig / (1 + beta_d) / length**2


def moment_gradient(end_ratio: Floats) -> Floats:
    """Cm, 10.12.3.1."""
    return np.maximum(0.6 + 0.4 * end_ratio, 0.4)


def least_moment(Pu: Floats, h: float) -> Floats:
    """10.12.3.2."""
    return Pu * (0.015 + 0.03 * h)


def non_sway_magnifier(Cm: Floats, Pu: Floats, Pc: Floats) -> Floats:
    """10.12.3. Finite even for a load that buckles the column, which has a check of its own."""
    return np.maximum(Cm / np.maximum(1 - Pu / (BUCKLING_MARGIN * Pc), 0.01), 1.0)

"""Loads across a wall: art. 29 to 31. Moments, weights and thrusts of a wall are per unit of its length."""

from typing import Annotated

import numpy as np

from pirca.formula import formula, greatest, least, sqrt
from pirca.units import (
    CM2,
    IN_KGF_CM,
    KGF,
    KGF_CM2,
    KGF_M2,
    KGF_M3,
    KGF_PER_M,
    ONE,
    Area,
    Force,
    Length,
    M,
    Ratio,
    Stress,
    Unit,
    UnitSystem,
)

KGF_M_PER_M = Unit("kgf·m/m", KGF.size, 1)
LineForce = Annotated[float, "line force"]
LineMoment = Annotated[float, "line moment"]
LineArea = Annotated[float, "line area"]
UnitWeight = Annotated[float, "unit weight"]
_KGF_M: UnitSystem = {
    "ratio": ONE, "length": M, "force": KGF, "stress": KGF_M2, "line force": KGF_PER_M, "line moment": KGF_M_PER_M,
    "unit weight": KGF_M3,
}  # fmt: skip
_KGF_CM: UnitSystem = IN_KGF_CM | {
    "line force": Unit("kgf/cm", 100 * KGF.size, 2),
    "line moment": Unit("kgf·cm/cm", KGF.size, 1),
    "line area": Unit("cm²/cm", 100 * CM2.size, 4),
}

# 29.6 was written for Table 9 of E.030-2003. Today's C1 multiplies a floor's acceleration, not Z U.
C1_2003 = {"outside": 1.3, "inside": 0.9, "fence": 0.6}
PLAIN_TENSION = 1.5 * KGF_CM2  # 29.8, 31.3
GROUTED_TENSION = 3.0 * KGF_CM2  # 29.8
NON_BEARING_TENSION = 8.0 * KGF_CM2  # 31.4
LIGHT_COMPRESSION = 0.01  # 30.1, times f'm
LARGEST_INTERACTION = 1.33  # 30.7c
OVERTURNING_SAFETY, SLIDING_SAFETY = 2.0, 1.5  # 31.6

# Table 12: b/a, m, and the m of an endless panel, which serves for any b/a past the last.
_FOUR_EDGES = (
    (1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 3.0),
    (0.0479, 0.0627, 0.0755, 0.0862, 0.0948, 0.1017, 0.118),
    0.125,
)
_THREE_EDGES = (
    (0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.5, 2.0),
    (0.060, 0.074, 0.087, 0.097, 0.106, 0.112, 0.128, 0.132),
    0.133,
)


def _interpolated(table: tuple[tuple[float, ...], tuple[float, ...], float], ratio: float) -> float:
    return float(np.interp(round(ratio, 9), table[0], table[1], right=table[2]))


def table_12(length: float, height: float, sides: int, top: bool) -> tuple[int, float, float]:
    """The case, m and a of a panel braced along its foot, on so many `sides`, and perhaps along its `top`.

    A brace cannot weaken a panel, so it takes the best case whose braces it has.
    """
    cases = [(3, 0.125, height) if top else (4, 0.5, height)]
    if top and sides == 2:
        short, long = sorted((length, height))
        cases.insert(0, (1, _interpolated(_FOUR_EDGES, long / short), short))
    elif top and sides == 1:
        cases.append((2, _interpolated(_THREE_EDGES, length / height), height))
    elif sides == 2:
        cases.append((2, _interpolated(_THREE_EDGES, height / length), length))
    return min(cases, key=lambda case: case[1] * case[2] ** 2)


@formula("k_03", "E.070 29.6", _KGF_M)
def coefficient(Z: Ratio, U: Ratio, C1_2003: Ratio) -> Ratio:
    return Z * U * C1_2003


@formula("k", "E.070 29.5, 29.6", _KGF_M)
def larger_coefficient(k_03: Ratio, k_E030: Ratio) -> Ratio:
    return greatest(k_03, k_E030)


@formula("pv", "E.020 art. 12", _KGF_M)
def least_wind(z: Length) -> Stress:
    """29.1 asks for wind too: the least speed, 75 km/h up to 10 m, on a free-standing wall."""
    pressure: float = 0.005 * 1.5 * (75 * greatest(z / 10, 1) ** 0.22) ** 2
    return pressure


@formula("w", "E.070 29.1, 29.6", _KGF_M)
def w(k: Ratio, pe: Stress, pv: Stress) -> Stress:
    """`pe` is γe, the weight of a unit of the wall's face."""
    return greatest(0.8 * k * pe, pv)


@formula("Ms", "E.070 29.7", _KGF_M)
def Ms(m: Ratio, w: Stress, ac: Length) -> LineMoment:
    return m * w * ac**2


@formula("Mg", "E.070 30.4", _KGF_M)
def Mg(P: Force, e: Length, L: Length) -> LineMoment:
    return P * e / L


@formula("Mt", "E.070 30.4", _KGF_M)
def Mt(Ms: LineMoment, Mg: LineMoment) -> LineMoment:
    return Ms + Mg


@formula("fa", "E.070 30.5", _KGF_CM)
def fa(Pg: Force, L: Length, t: Length) -> Stress:
    return Pg / (L * t)


@formula("ff", "E.070 30.6, 31.3", _KGF_CM)
def bending_stress(M: LineMoment, t: Length) -> Stress:
    """The standard's fm."""
    return 6 * M / t**2


@formula("sigma_c", "E.070 30.7a", _KGF_CM)
def compression(fa: Stress, ff: Stress) -> Stress:
    return fa + ff


@formula("Fc", "E.070 30.7a", _KGF_CM)
def allowable_compression(fm: Stress) -> Stress:
    return 0.25 * fm


@formula("sigma_t", "E.070 30.7b", _KGF_CM)
def tension(ff: Stress, fa: Stress) -> Stress:
    return greatest(ff - fa, 0)


@formula("Fa", "E.070 30.7c", _KGF_CM)
def Fa(fm: Stress, h: Length, t: Length) -> Stress:
    """Next to nothing, and never negative, for a wall more slender than 35."""
    return 0.2 * fm * greatest(1 - (h / (35 * t)) ** 2, 0.001)


@formula("i", "E.070 30.7c", _KGF_CM)
def interaction(fa: Stress, Fa: Stress, ff: Stress, fm: Stress) -> Ratio:
    return fa / Fa + ff / (0.4 * fm)


@formula("Madm", "E.070 31.4", _KGF_CM)
def allowable_moment(As: LineArea, fy: Stress, fm: Stress, t: Length) -> LineMoment:
    """Bars on the axis at 0.5 fy, or the masonry at 1.33 × 0.4 f'm, with k = 3/8 and j = 7/8."""
    return least(As * least(0.5 * fy, 2100), 1.33 * 0.4 * fm * 0.375 * t / 4) * 0.875 * t / 2


@formula("rho_min", "E.070 31.4, 2.8", _KGF_CM)
def least_ratio(fy: Stress) -> Ratio:
    return 0.0007 * greatest(4200 / fy, 1)


@formula("Mu", "E.070 29.7, 30.4", _KGF_M)
def factored_moment(Ms: LineMoment, Mg: LineMoment) -> LineMoment:
    return 1.25 * (Ms + Mg)


@formula("phi_Mn", "E.070 28.2", _KGF_CM)
def section_strength(As: LineArea, fy: Stress, Pu: LineForce, fm: Stress, t: Length) -> LineMoment:
    """Of a grouted wall with its bars on the axis."""
    return 0.85 * (As * fy + Pu) * (t - (As * fy + Pu) / (0.85 * fm)) / 2


@formula("Fu", "E.070 31.5", _KGF_M)
def brace_force(w: Stress, b: Length, L: Length) -> Force:
    """On a brace that gathers a strip `b` wide. The 1.25 undoes the 0.8 of allowable stress."""
    return 1.25 * w * b * L


@formula("Mu", "E.070 31.5")
def cantilever_moment(Fu: Force, h: Length) -> Annotated[float, "moment"]:
    return Fu * h / 2


@formula("Vu", "E.070 31.5", _KGF_M)
def cantilever_shear(Fu: Force, s: Length, h: Length) -> Force:
    """Less what the panels, cut at 45°, hand straight to the floor."""
    return Fu * (1 - least(s, h) * (s - least(s, h) / 2) / (2 * s * h))


@formula("phi_Vn", "E.070 31.5, 33.3", IN_KGF_CM)
def dowel_strength(n: Ratio, db: Length, fe: Stress, fy: Stress) -> Force:
    """Not in the standard: half the force that hinges bars set in a material of strength `fe`."""
    return 0.5 * n * 1.3 * db**2 * sqrt(fe * fy)


@formula("rho", "E.070 31.4", IN_KGF_CM)
def steel_ratio(Ab: Area, s: Length, t: Length) -> Ratio:
    return Ab / (s * t)


def parapet_is_exempt(height: float, setback: float) -> bool:
    """31.7."""
    return round(height, 6) < 1.0 and round(setback - 1.5 * height, 6) >= 0


@formula("Kp", "E.070 31.6", _KGF_M)
def passive_coefficient(mu: Ratio) -> Ratio:
    """Rankine's, for a soil whose angle of friction has the tangent `mu`."""
    return (mu + sqrt(1 + mu**2)) ** 2


@formula("Ep", "E.070 31.6", _KGF_M)
def passive_thrust(Kp: Ratio, gamma_s: UnitWeight, Df: Length) -> LineForce:
    return Kp * gamma_s * Df**2 / 2


@formula("Ea", "E.070 31.6", _KGF_M)
def active_thrust(Kp: Ratio, gamma_s: UnitWeight, Df: Length) -> LineForce:
    return gamma_s * Df**2 / (2 * Kp)


@formula("Mv", "E.070 31.6", _KGF_M)
def overturning(Hm: LineForce, y: Length, Hc: LineForce, Ea: LineForce, Df: Length) -> LineMoment:
    """The wall's force acts `y` above the ground, and the footing's own at half its depth."""
    return Hm * (y + Df) + Hc * Df / 2 + Ea * Df / 3


@formula("Madm", "E.070 31.6", _KGF_M)
def allowable_overturning(Wm: LineForce, x: Length, Wc: LineForce, B: Length, Ep: LineForce, Df: Length) -> LineMoment:
    """About the toe, which is `x` from the wall's axis."""
    return (Wm * x + Wc * B / 2 + Ep * Df / 3) / OVERTURNING_SAFETY


@formula("H", "E.070 31.6", _KGF_M)
def sliding(Hm: LineForce, Hc: LineForce, Ea: LineForce) -> LineForce:
    return Hm + Hc + Ea


@formula("Hadm", "E.070 31.6", _KGF_M)
def allowable_sliding(mu: Ratio, Wm: LineForce, Wc: LineForce, Ep: LineForce) -> LineForce:
    return (mu * (Wm + Wc) + Ep) / SLIDING_SAFETY


@formula("q", "E.070 31.6", _KGF_CM)
def _full_contact(W: LineForce, e: Length, B: Length) -> Stress:
    return W / B * (1 + 6 * e / B)


@formula("q", "E.070 31.6", _KGF_CM)
def _partial_contact(W: LineForce, e: Length, B: Length) -> Stress:
    return 2 * W / (3 * greatest(B / 2 - e, 0.001))


def soil_pressure(W: float, e: float, B: float) -> float:
    """The peak under a strip. It is huge, but finite, once the load leaves the base."""
    return (_full_contact if e <= B / 6 else _partial_contact)(W, e, B)

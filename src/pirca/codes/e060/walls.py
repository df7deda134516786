"""The strength of walls: 11.10, 14.5 and 21.9."""

import math

from pirca.codes.e060.materials import Ec, beta1
from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, KGF_CM2, Area, Force, Length, Moment, Ratio, Stress

LARGEST_FY = 5500 * KGF_CM2  # 9.5.1
LARGEST_MESH_FY = 4200 * KGF_CM2  # 21.10.2.3
SQUASH_SHARE = 0.80  # 10.3.6.2
FRICTION = {"untreated": 0.6, "roughened": 1.0}  # 11.7.4.3
FLANGE_SHARE = 0.10  # 21.9.6.3: the overhang, as a share of the wall's height
K_RESTRAINED, K_FREE = 0.8, 2.0  # 14.5.2
COLUMN_OVERSTRENGTH = 2.5  # 21.4.3


@formula("phi_Pn", "E.060 14.5.2", IN_KGF_CM)
def axial_strength(fc: Stress, Ag: Area, klc: Length, t: Length) -> Force:
    return 0.55 * 0.7 * fc * Ag * greatest(1 - (klc / (32 * t)) ** 2, 0)


def bearing_length(width: float, t: float) -> float:
    """21.9.3.5: the length of wall that carries a concentrated load."""
    return width + 4 * t


def magnifier(Pu: float, fc: float, length: float, t: float, klc: float) -> float:
    """10.12.3, across the thickness, with Cm = 1 and all the load sustained. Infinite if it buckles."""
    Pc = math.pi**2 * 0.2 * Ec(fc) * length * t**3 / 12 / klc**2
    return 1 / (1 - max(Pu, 0) / (0.75 * Pc)) if Pu < 0.75 * Pc else math.inf


def moment_across(Pn: float, As: float, fy: float, fc: float, length: float, t: float) -> float:
    """10.2: Mn across the thickness, with all the steel at mid-thickness."""
    per_depth, elastic = 0.85 * fc * length * beta1(fc), 6000 * KGF_CM2 * As
    c = (Pn - elastic + math.sqrt((Pn - elastic) ** 2 + 2 * per_depth * elastic * t)) / (2 * per_depth)
    c = max(min(c, (Pn + As * fy) / per_depth), 0.0)
    return max(per_depth * c * (t - beta1(fc) * c) / 2, 0.0)


def rupture_stress(fc: float) -> float:
    """21.9.6.5."""
    return 2 * math.sqrt(fc / KGF_CM2) * KGF_CM2


@formula("Mcr", "E.060 21.9.6.5", IN_KGF_CM)
def cracking_moment(fc: Stress, Pu: Force, Ag: Area, kern: Length) -> Moment:
    """`kern` is the section modulus of the face in tension, over Ag."""
    return kern * (2 * sqrt(fc) * Ag + Pu)


@formula("Omega", "E.060 21.9.5.3")
def overstrength(Mn: Moment, Mua: Moment, R: Ratio) -> Ratio:
    return greatest(least(Mn / Mua, R), 1)


@formula("Vu", "E.060 21.9.5.3")
def capacity_shear(Omega: Ratio, Vua: Force) -> Force:
    return Omega * Vua


def hinge_height(lm: float, Mu: float, Vu: float) -> float:
    """21.9.5.3 and 21.9.7.4b."""
    return max(lm, Mu / (4 * Vu)) if Vu > 0 else lm


@formula("alpha_c", "E.060 11.10.5")
def alpha_c(hm: Length, lm: Length) -> Ratio:
    return least(greatest(0.8 - 0.54 * (hm / lm - 1.5), 0.53), 0.8)


@formula("Vc", "E.060 11.10.5, 11.10.6", IN_KGF_CM)
def concrete_shear(alpha_c: Ratio, fc: Stress, Acw: Area, Tu: Force, Ag: Area) -> Force:
    """`Tu` is the net tension, or zero."""
    return alpha_c * least(sqrt(fc), 26.4) * Acw * greatest(1 - Tu / (35 * Ag), 0)


@formula("phi_Vn", "E.060 11.10.10", IN_KGF_CM)
def shear_strength(Vc: Force, Acw: Area, rho_h: Ratio, fy: Stress) -> Force:
    return 0.85 * (Vc + Acw * rho_h * fy)


@formula("phi_Vmax", "E.060 11.10.4", IN_KGF_CM)
def largest_shear(fc: Stress, Acw: Area) -> Force:
    return 0.85 * 2.6 * least(sqrt(fc), 26.4) * Acw


@formula("phi_Vn", "E.060 21.9.8, 11.7.5", IN_KGF_CM)
def sliding_strength(mu: Ratio, Nu: Force, Av: Area, fy: Stress, fc: Stress, Acw: Area) -> Force:
    return 0.85 * least(mu * greatest(Nu + Av * fy, 0), least(0.2 * fc, 55) * Acw)

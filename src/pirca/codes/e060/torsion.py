"""Torsion of solid rectangular members: 11.6, with struts at 45°."""

from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, Area, Force, Length, Moment, Stress

LARGEST_BAR_SPACING = 0.30  # 11.6.6.2
LEAST_BAR_TO_SPACING = 0.042  # 11.6.6.2


@formula("Tu_min", "E.060 11.6.1", IN_KGF_CM)
def negligible_torsion(fc: Stress, bw: Length, h: Length) -> Moment:
    return 0.85 * 0.27 * sqrt(fc) * (bw * h) ** 2 / (2 * (bw + h))


@formula("Tu", "E.060 11.6.2.2", IN_KGF_CM)
def cracking_torsion(fc: Stress, bw: Length, h: Length) -> Moment:
    """The most that compatibility torsion need be taken as."""
    return 0.85 * 1.1 * sqrt(fc) * (bw * h) ** 2 / (2 * (bw + h))


@formula("vu", "E.060 11.6.3.1", IN_KGF_CM)
def combined_stress(Vu: Force, Tu: Moment, bw: Length, d: Length, Aoh: Area, Ph: Length) -> Stress:
    return sqrt((Vu / (bw * d)) ** 2 + (Tu * Ph / (1.7 * Aoh**2)) ** 2)


@formula("v_max", "E.060 11.6.3.1", IN_KGF_CM)
def greatest_stress(Vc: Force, fc: Stress, bw: Length, d: Length) -> Stress:
    return 0.85 * (Vc / (bw * d) + 2.1 * sqrt(fc))


@formula("phi_Tn", "E.060 11.6.3.6", IN_KGF_CM)
def design_torsion(Aoh: Area, At: Area, fyt: Stress, s: Length) -> Moment:
    """`At` is one leg of a closed stirrup."""
    return 0.85 * 2 * 0.85 * Aoh * At * fyt / s


@formula("Al", "E.060 11.6.3.7, 11.6.5.3", IN_KGF_CM)
def longitudinal_steel(At_s: Length, Ph: Length, fc: Stress, fy: Stress, bw: Length, h: Length) -> Area:
    """`At_s` is the area of one leg that the torsion needs in a unit length. Bars and stirrups share `fy`."""
    return greatest(At_s * Ph, 1.33 * sqrt(fc) * bw * h / fy - greatest(At_s, 1.75 * bw / fy) * Ph)


@formula("s_max", "E.060 11.6.6.1", IN_KGF_CM)
def greatest_spacing(Ph: Length) -> Length:
    return least(Ph / 8, 30)

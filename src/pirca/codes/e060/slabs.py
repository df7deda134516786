"""Ribbed and solid slabs: 8.11, 9.6 to 9.8, 10.5.4, chapter 13 and 21.8."""

from pirca.bars import D1_4, Bar
from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, KGF_CM2, Area, Force, Length, Moment, Ratio, Stress

COVER = 0.02  # 7.7.1
LEAST_CLEAR_SPACING = 0.025  # 7.6.1
TENSION_FACE_RATIO = 0.0012  # 10.5.4, with steel on both faces
# 8.3.4's wu ln² / 24 as a share of a simple span's moment; 13.7.3.5 gives the same for two-way slabs.
END_MOMENT_SHARE = 1 / 3
CORNER_REACH = 1 / 5  # 13.3.6, of the longer span
# The greatest spacing in thicknesses: 9.8.1, 13.3.2 and 9.7.3.
ONE_WAY_SPACING, TWO_WAY_SPACING, TOPPING_SPACING = 3, 2, 5

# 21.8.2
FLAT_SLAB_STOREYS = 5
FLAT_SLAB_HEIGHT = 18.0
FLAT_SLAB_WALL_SHARE = 0.80
FLAT_SLAB_DRIFT = 0.005


def shrinkage_ratio(fy: float, bar: Bar) -> float:
    """9.7.2. The quarter-inch bar is a plain one."""
    if bar == D1_4:
        return 0.0025
    return 0.0018 if fy >= 4200 * KGF_CM2 * (1 - 1e-9) else 0.0020


@formula("As_min", "E.060 9.7.2, 10.5.4", IN_KGF_CM)
def least_slab_steel(rho: Ratio, b: Length, h: Length) -> Area:
    return rho * b * h


@formula("As_min", "E.060 10.5", IN_KGF_CM)
def least_joist_steel(As_b: Area, As_cr: Area, As_u: Area) -> Area:
    """`As_b` is 10.5.2's, `As_cr` resists 1.2 Mcr, and `As_u` is what the analysis asks for."""
    return least(greatest(As_b, As_cr), 4 * As_u / 3)


@formula("s_max", "E.060 9.7.3, 9.8.1, 13.3.2", IN_KGF_CM)
def greatest_spacing(k: Ratio, h: Length) -> Length:
    return least(k * h, 40)


@formula("h_max", "E.060 8.11.2", IN_KGF_CM)
def greatest_rib_depth(bw: Length) -> Length:
    return 3.5 * bw


@formula("phi_Vc", "E.060 8.11.8", IN_KGF_CM)
def joist_shear(Vc: Force) -> Force:
    return 0.85 * 1.1 * Vc


@formula("phi_Vc", "E.060 11.1.1", IN_KGF_CM)
def slab_shear(Vc: Force) -> Force:
    return 0.85 * Vc


@formula("phi_Mn", "E.060 22.5.1", IN_KGF_CM)
def plain_moment(fc: Stress, b: Length, h: Length) -> Moment:
    return 0.65 * 1.33 * sqrt(fc) * b * h**2 / 6


@formula("Delta", "E.060 9.6.2.5", IN_KGF_CM)
def late_deflection(Delta_D: Length, Delta_0: Length, Delta_L: Length, psi: Ratio) -> Length:
    """What finishes and partitions suffer: ξ = 2 on the dead load and on the share `psi` of the live load, less
    the ξ = 1 that the slab's own weight, `Delta_0`, has had in its first three months, plus the live load."""
    return 2 * (Delta_D + psi * Delta_L) - Delta_0 + Delta_L

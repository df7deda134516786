"""Footings, plain concrete and foundation beams: chapters 15 and 22, 10.17, 21.10.3 and 21.12."""

from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, KGF_CM2, Area, Force, Length, Moment, Ratio, Stress

SOIL_COVER = 0.07  # 7.7.1, cast against the soil
FORMED_COVER = 0.05  # 7.7.1, in contact with it
LEAST_DEPTH_OVER_BARS = 0.30  # 15.7
LEAST_PLAIN_THICKNESS = 0.30  # 22.7.4
CYCLOPEAN_FC = 100 * KGF_CM2  # 22.10
PHI_PLAIN, PHI_CYCLOPEAN = 0.65, 0.50  # 9.3.2.8 and 22.10.2.3
LOST_TO_SOIL = 0.05  # 22.4.8, of the thickness of plain concrete
LEAST_RATIO_OF_A_FACE = 0.0012  # 10.5.4


def least_ratio(fy: float) -> float:
    """9.7.2, for deformed bars, on the gross area."""
    return 0.0018 if fy >= 4200 * KGF_CM2 * (1 - 1e-9) else 0.0020


def greatest_mat_spacing(h: float) -> float:
    """10.5.4."""
    return min(3 * h, 0.40)


def central_band_factor(long: float, short: float) -> float:
    """15.4.4.2: how much denser than their mean the short bars must be in the central band."""
    beta = max(long / short, 1.0)
    return 2 * beta / (beta + 1)


@formula("ldr", "E.060 12.5.3", IN_KGF_CM)
def covered_hook_length(ldg: Length, db: Length) -> Length:
    """With the cover that the bars of a footing have."""
    return greatest(0.7 * ldg, 8 * db, 15)


@formula("phi_Mn", "E.060 22.5.1", IN_KGF_CM)
def plain_moment(phi: Ratio, fc: Stress, b: Length, h: Length) -> Moment:
    return phi * 1.33 * sqrt(fc) * b * h**2 / 6


@formula("phi_Vn", "E.060 22.5.4", IN_KGF_CM)
def plain_shear(phi: Ratio, fc: Stress, b: Length, h: Length) -> Force:
    return phi * 0.35 * sqrt(fc) * b * h


@formula("phi_Tcr", "E.060 11.6.1", IN_KGF_CM)
def plain_torsion(phi: Ratio, fc: Stress, b: Length, h: Length) -> Moment:
    """The torque that cracks a rectangle: four times the one that 11.6.1 neglects. φ is that of plain concrete."""
    return phi * 1.06 * sqrt(fc) * (b * h) ** 2 / (2 * (b + h))


@formula("phi_Vc", "E.060 11.1.1", IN_KGF_CM)
def shear_without_stirrups(Vc: Force) -> Force:
    return 0.85 * Vc


@formula("phi_Pnb", "E.060 10.17.1", IN_KGF_CM)
def bearing_strength(phi: Ratio, fc: Stress, A1: Area, A2: Area) -> Force:
    return phi * 0.85 * fc * A1 * least(sqrt(A2 / A1), 2)


@formula("phi_Tn", "E.060 9.3.2.2", IN_KGF_CM)
def tie_strength(As: Area, fy: Stress) -> Force:
    return 0.9 * As * fy


@formula("bmin", "E.060 21.12.3.2", IN_KGF_CM)
def least_beam_side(ln: Length) -> Length:
    return least(ln / 20, 40)


@formula("s_max", "E.060 21.12.3.2", IN_KGF_CM)
def greatest_hoop_spacing(b: Length, db: Length) -> Length:
    return least(b, 30, 16 * db)


@formula("hmin", "E.060 21.10.3", IN_KGF_CM)
def least_edge_rib(t: Length) -> Length:
    """The whole depth of the rib round a raft `t` thick."""
    return t + greatest(60, 2 * t)


@formula("hmin", "E.060 21.10.3", IN_KGF_CM)
def least_inner_rib(t: Length) -> Length:
    return t + 2 * t


@formula("bmin", "E.060 21.10.3", IN_KGF_CM)
def least_rib_width(t: Length) -> Length:
    return greatest(t, 25)

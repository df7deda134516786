"""Tied columns: 7.6, 7.10, 10.3.6, 10.9, torsion by 11.6, and their seismic rules in 21.4.5 and 21.6."""

from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, KGF_CM2, Area, Force, Length, Moment, Ratio, Stress

COVER = 0.04  # 7.7.1
LEAST_BARS = 4  # 10.9.2
LEAST_STEEL_RATIO, LARGEST_STEEL_RATIO = 0.01, 0.06  # 10.9.1
CROWDED_STEEL_RATIO = 0.04  # 21.4.5.1, 21.6.3.1: above it, the joints must be drawn
LARGEST_FY = 5500 * KGF_CM2  # 9.5.1
FARTHEST_FROM_HELD_BAR = 0.15  # 7.10.5.3, clear
LEAST_DUAL_SHARE = 0.25  # 21.1: of the base shear, for the frames
LIGHT_LOAD = 0.1  # 21.6.1.1, times f'c Ag
OVERSTRENGTH = 1.25  # 21.6.5.1: Mpr over Mn
LEAST_SIDE, LEAST_SIDE_RATIO = 0.25, 0.25  # 21.6.1
FARTHEST_LEGS = 0.35  # 21.6.4.3


@formula("Pon", "E.060 10.3.6", IN_KGF_CM)
def squash_load(fc: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    return 0.85 * fc * (Ag - Ast) + fy * Ast


@formula("phi_Pn", "E.060 10.3.6.2", IN_KGF_CM)
def greatest_axial_load(Pon: Force) -> Force:
    return 0.80 * 0.70 * Pon


@formula("phi_Tn", "E.060 9.3.2.2", IN_KGF_CM)
def greatest_tension(Ast: Area, fy: Stress) -> Force:
    return 0.90 * Ast * fy


@formula("Mu", "E.060 10.18")
def resultant_moment(Mu_h: Moment, Mu_b: Moment) -> Moment:
    return sqrt(Mu_h**2 + Mu_b**2)


@formula("phi_Mn", "E.060 9.3.2.2")
def design_moment(phi: Ratio, Mn: Moment) -> Moment:
    return phi * Mn


@formula("Ast_min", "E.060 10.9.1", IN_KGF_CM)
def least_steel(Ag: Area) -> Area:
    return LEAST_STEEL_RATIO * Ag


@formula("Ast_max", "E.060 10.9.1", IN_KGF_CM)
def greatest_steel(Ag: Area) -> Area:
    return LARGEST_STEEL_RATIO * Ag


@formula("s_min", "E.060 7.6.3", IN_KGF_CM)
def least_clear_spacing(db: Length) -> Length:
    return greatest(1.5 * db, 4)


@formula("Lo", "E.060 21.4.5.3, 21.6.4.4", IN_KGF_CM)
def confined_length(hn: Length, h: Length) -> Length:
    """`h` is the longer side."""
    return greatest(hn / 6, h, 50)


@formula("so", "E.060 21.4.5.3", IN_KGF_CM)
def end_spacing_with_walls(db: Length, b: Length) -> Length:
    """`db` is the thinnest bar and `b` the shorter side, here and below."""
    return least(8 * db, b / 2, 10)


@formula("so", "E.060 21.6.4.2", IN_KGF_CM)
def end_spacing_in_frames(db: Length, b: Length) -> Length:
    return least(6 * db, b / 3, 10)


@formula("s_max", "E.060 21.4.5.4", IN_KGF_CM)
def middle_spacing_with_walls(d: Length) -> Length:
    return least(d / 2, 30)


@formula("s_max", "E.060 21.6.4.5", IN_KGF_CM)
def middle_spacing_in_frames(db: Length) -> Length:
    return least(10 * db, 25)


@formula("Ash", "E.060 21.6.4.1b", IN_KGF_CM)
def confining_area(s: Length, bc: Length, fc: Stress, fyt: Stress, Ag: Area, Ach: Area) -> Area:
    """`bc` is between the hoop's centrelines and `Ach` to its outside."""
    return greatest(0.3 * (Ag / Ach - 1), 0.09) * s * bc * fc / fyt


@formula("Ash", "E.060 21.6.4.1a, 10.9.3", IN_KGF_CM)
def round_confining_area(s: Length, Dc: Length, fc: Stress, fyt: Stress, Ag: Area, Ach: Area) -> Area:
    """Of the two legs of a circular hoop, whose volumetric ratio is 2 Ash / (s Dc)."""
    return greatest(0.45 * (Ag / Ach - 1), 0.12) * s * Dc * fc / (2 * fyt)


@formula("Vu", "E.060 21.4.3")
def shear_at_nominal_moments(Mn_inf: Moment, Mn_sup: Moment, hn: Length) -> Force:
    return (Mn_inf + Mn_sup) / hn


@formula("Vu", "E.060 21.6.5.1")
def shear_at_probable_moments(Mpr_inf: Moment, Mpr_sup: Moment, hn: Length) -> Force:
    return (Mpr_inf + Mpr_sup) / hn


@formula("Tu_min", "E.060 11.6.1", IN_KGF_CM)
def negligible_torsion(fc: Stress, Acp: Area, Pcp: Length) -> Moment:
    return 0.85 * 0.27 * sqrt(fc) * Acp**2 / Pcp


@formula("At", "E.060 11.6.3.6", IN_KGF_CM)
def torsion_leg_area(Tu: Moment, s: Length, Aoh: Area, fyt: Stress) -> Area:
    return Tu * s / (0.85 * 1.7 * Aoh * fyt)


@formula("Nt", "E.060 11.6.3.7", IN_KGF_CM)
def torsion_pull(Tu: Moment, Ph: Length, Aoh: Area) -> Force:
    """The force in the longitudinal steel that torsion asks for."""
    return Tu * Ph / (0.85 * 1.7 * Aoh)

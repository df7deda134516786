"""Beam-column joints: 21.4.5.5, the strong column of 21.6.2, and 21.7."""

from pirca.formula import formula, least, sqrt
from pirca.units import IN_KGF_CM, Area, Force, Length, Moment, Ratio, Stress

LARGEST_HOOP_SPACING = 0.15  # 21.4.5.5
CONFINING_SHARE = 0.75  # 21.7.4.1: of a face, for a beam to confine it
GOOD_SIDE_COVER, GOOD_TAIL_COVER, COVERED_HOOK = 0.065, 0.05, 0.7  # 12.5.3


@formula("Mnc_min", "E.060 21.6.2.2")
def least_column_moments(sum_Mnv: Moment) -> Moment:
    return 1.2 * sum_Mnv


@formula("Vu", "E.060 21.7.4.3", IN_KGF_CM)
def joint_shear(fy: Stress, As1: Area, As2: Area, Vcol: Force) -> Force:
    return 1.25 * fy * (As1 + As2) - Vcol


def confinement_coefficient(faces: set[int]) -> float:
    """21.7.4.1. The confined faces are numbered from 0 to 3 round the joint."""
    if len(faces) == 4:
        return 5.3
    return 4.0 if faces >= {0, 2} or faces >= {1, 3} else 3.2


def effective_width(column_width: float, column_depth: float, beam_width: float, offset: float) -> float:
    """21.7.4.1. `offset` is between the beam's axis and the column's."""
    if beam_width >= column_width + 2 * offset:
        return column_width
    return max(min(beam_width + column_depth, column_width - 2 * offset), 0.0)


@formula("phi_Vn", "E.060 21.7.4.1", IN_KGF_CM)
def joint_strength(k: Ratio, fc: Stress, bj: Length, h: Length) -> Force:
    return 0.85 * k * least(sqrt(fc), 26.4) * bj * h


@formula("h_min", "E.060 21.7.2.4", IN_KGF_CM)
def least_depth_for_passing_bars(db: Length) -> Length:
    return 20 * db

"""Minimum requirements: art. 14 to 20."""

from pirca.formula import formula, least
from pirca.units import IN_KGF_CM, Area, Force, Length, Moment, Ratio, Stress

LARGEST_DIAPHRAGM_RATIO = 4.0  # 14.2
LEAST_WALL_LENGTH = 1.20  # 17c
LARGEST_UNREINFORCED_SHARE = 0.10  # 19.2a
LEAST_COLUMN_DEPTH = 0.15  # 20.5


def counts_laterally(length: float) -> bool:
    """17c."""
    return round(length, 6) >= LEAST_WALL_LENGTH


def control_joint_spacing(unit: str) -> float:
    """17f. It gives no figure for calcium silicate, which shrinks like concrete."""
    return 25.0 if unit == "clay" else 8.0


def slenderness_limit(zone: int) -> float:
    """19.1a."""
    return 25 if zone == 1 else 20


@formula("tmin", "E.070 19.1a", IN_KGF_CM)
def least_thickness(h: Length, lambda_: Ratio) -> Length:
    return h / lambda_


@formula("sigma_m", "E.070 19.1b")
def axial_stress(Pm: Force, L: Length, t: Length) -> Stress:
    return Pm / (L * t)


@formula("Fa", "E.070 19.1b")
def allowable_axial_stress(fm: Stress, h: Length, t: Length) -> Stress:
    return least(0.2 * fm * (1 - (h / (35 * t)) ** 2), 0.15 * fm)


@formula("sigma_a", "E.070 19.1c")
def bearing_stress(P: Force, b: Length, t: Length) -> Stress:
    """`b` is the loaded width plus 2t on each side, as far as the wall reaches."""
    return P / (b * t)


@formula("Fb", "E.070 19.1c")
def allowable_bearing_stress(fm: Stress) -> Stress:
    return 0.375 * fm


@formula("dmin", "E.070 19.2b")
def least_density(Z: Ratio, U: Ratio, S: Ratio, N: Ratio) -> Ratio:
    return Z * U * S * N / 56


@formula("d", "E.070 19.2b")
def density(sum_Lt: Area, Ap: Area) -> Ratio:
    return sum_Lt / Ap


@formula("smax", "E.070 20.1b")
def largest_column_spacing(h: Length) -> Length:
    return least(2 * h, 5)


@formula("dmin", "E.070 20.5", IN_KGF_CM)
def anchoring_depth(ldg: Length, r: Length) -> Length:
    """Of a column in which the bond beam ends."""
    return ldg + r


@formula("Mu", "E.070 31.5")
def brace_moment(F: Force, L: Length) -> Moment:
    """Of a brace taken as a simple span, under a force spread along it."""
    return F * L / 8


@formula("Vu", "E.070 31.5")
def brace_shear(F: Force) -> Force:
    return F / 2


def flange_length(length: float, thickness: float, shared: bool) -> float:
    """24.6: the part of a crossing wall that works with the wall it meets."""
    return min(max(0.25 * length, 6 * thickness), length / 2 if shared else length)

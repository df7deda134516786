"""In-plane strength of walls: art. 22, 26 and the opening of 27."""

from pirca.formula import formula, greatest, least
from pirca.units import IN_KGF_CM, Area, Force, Length, Moment, Ratio, Stress

SEVERE_R0 = 3.0  # 22
MODERATE_FRACTION = 0.5  # 22
ELASTIC_RESERVE = 3.0  # 26.4e
LARGEST_STOREYS = 5  # 27a
LARGEST_HEIGHT = 15.0  # 27a
LARGEST_AMPLIFICATION = 3.0  # 27c


@formula("alpha", "E.070 26.3")
def alpha(Ve: Force, L: Length, Me: Moment) -> Ratio:
    return least(greatest(Ve * L / Me, 1 / 3), 1)


@formula("Vm", "E.070 26.3")
def Vm(vm: Stress, alpha: Ratio, t: Length, L: Length, Pg: Force) -> Force:
    """Clay and concrete units."""
    return 0.5 * vm * alpha * t * L + 0.23 * Pg


@formula("Vm", "E.070 26.3")
def Vm_calcium_silicate(vm: Stress, alpha: Ratio, t: Length, L: Length, Pg: Force) -> Force:
    return 0.35 * vm * alpha * t * L + 0.23 * Pg


@formula("Vadm", "E.070 26.2")
def cracking_limit(Vm: Force) -> Force:
    return 0.55 * Vm


@formula("f", "E.070 27c")
def amplification(Vm1: Force, Ve1: Force) -> Ratio:
    return least(greatest(Vm1 / Ve1, 2), LARGEST_AMPLIFICATION)


@formula("Vu", "E.070 27c")
def Vu(f: Ratio, Ve: Force) -> Force:
    return f * Ve


@formula("Mu", "E.070 27c")
def Mu(f: Ratio, Me: Moment) -> Moment:
    return f * Me


def cracks(Vu: float, Vm: float) -> bool:
    """27.2. Where f is not capped, Vu equals Vm in storey 1 but for round-off. A NaN cracks."""
    return not Vu < Vm * (1 - 1e-9)


def needs_horizontal_steel(Vu: float, Vm: float, sigma_m: float, fm: float, storey: int, storeys: int) -> bool:
    """27.1a and b. `storey` counts from 1."""
    return cracks(Vu, Vm) or sigma_m >= 0.05 * fm or (storey == 1 and storeys > 3)


@formula("rho_min", "E.070 27.1c, 2.8", IN_KGF_CM)
def least_horizontal_ratio(fy: Stress) -> Ratio:
    return 0.001 * greatest(4200 / fy, 1)


@formula("rho", "E.070 27.1c", IN_KGF_CM)
def horizontal_ratio(As: Area, s: Length, t: Length) -> Ratio:
    return As / (s * t)

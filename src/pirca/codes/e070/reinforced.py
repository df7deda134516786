"""Strength of reinforced masonry walls: art. 28.2 to 28.5."""

from pirca.formula import formula, greatest, least
from pirca.units import IN_KGF_CM, KGF_CM2, Area, Force, Length, Moment, Ratio, Stress

Es = 2_000_000 * KGF_CM2  # 24.9
BLOCK_STRESS = 0.85  # 28.2a, times f'm
BLOCK_DEPTH = 0.85  # 28.2a, times c
CONFINED_STRAIN = 0.0055  # 28.2a


def ultimate_strain(dry_stacked: bool) -> float:
    """28.2a, without confinement."""
    return 0.002 if dry_stacked else 0.0025


@formula("Me", "E.070 28.2a")
def envelope_moment(Me1: Moment, z: Length, H: Length, L: Length) -> Moment:
    """At a height `z` beyond half the wall's length. Below that it is `Me1`."""
    return Me1 * (H - z) / (H - L / 2)


def design_moment(Me1: float, z: float, H: float, L: float) -> float:
    """28.2a: of a wall `H` high, at `z` above its foot."""
    return Me1 if z <= L / 2 else envelope_moment(Me1, z, H, L)


@formula("Mu", "E.070 28.2a")
def Mu(Me: Moment) -> Moment:
    return 1.25 * Me


@formula("Mu", "E.070 28.2a, 28.3b")
def Mu_relieved(Me: Moment, Ma: Moment, Put: Force, L: Length) -> Moment:
    """`Ma` is the moment of the seismic axial force about the compressed end. `Put`, the least load of a crossing
    wall, holds the other end down."""
    return greatest(1.25 * (Me + Ma) - Put * L / 2, 0)


@formula("Vu", "E.070 28.2a")
def Vu(Ve: Force) -> Force:
    return 1.25 * Ve


@formula("Pu", "E.070 28.3b")
def least_axial(Pg: Force, Pe: Force) -> Force:
    """`Pe` is a seismic axial force."""
    return 0.9 * Pg - 1.25 * Pe


@formula("Pu", "E.070 28.3f, 28.4a")
def greatest_axial(Pm: Force, Pe: Force) -> Force:
    return 1.25 * (Pm + Pe)


@formula("phi", "E.070 28.3a")
def phi(Pu: Force, fm: Stress, t: Length, L: Length) -> Ratio:
    return least(greatest(0.85 - 0.2 * Pu / (0.1 * fm * t * L), 0.65), 0.85)


@formula("phi_Mn", "E.070 28.3a")
def design_strength(phi: Ratio, Mn: Moment) -> Moment:
    return phi * Mn


@formula("Mn", "E.070 28.3b", IN_KGF_CM)
def Mn(As: Area, fy: Stress, L: Length, Pu: Force) -> Moment:
    return As * fy * 0.8 * L + Pu * L / 2


@formula("Mn1", "E.070 28.3c, 28.3f")
def Mn1(Mn: Moment, Mn_s: Moment, R: Ratio, Me: Moment) -> Moment:
    """28.3b's `Mn` leaves out web bars and crossing walls. `Mn_s` has them, and counts until the shear of 28.5b
    reaches that of the unreduced earthquake, 2 R Ve."""
    return greatest(Mn, least(Mn_s, 2 * R * Me / 1.25))


@formula("sigma_u", "E.070 28.4a")
def edge_stress(Pu: Force, Mu: Moment, t: Length, L: Length) -> Stress:
    return Pu / (t * L) + 6 * Mu / (t * L**2)


@formula("Lc", "E.070 28.4b")
def length_to_confine(sigma_u: Stress, fm: Stress, Mu: Moment, t: Length, L: Length) -> Length:
    return least((sigma_u - 0.3 * fm) * t * L**3 / (12 * Mu), L)


@formula("sigma_max", "E.070 28.4b")
def largest_unconfined_stress(fm: Stress) -> Stress:
    return 0.3 * fm


@formula("Vuf", "E.070 28.5b")
def Vuf(Vu: Force, Mn1: Moment, Mu1: Moment) -> Force:
    return 1.25 * Vu * Mn1 / Mu1


@formula("Vuf1", "E.070 28.5b")
def Vuf_first(Vuf: Force, Vm: Force) -> Force:
    return greatest(Vuf, Vm)


@formula("Vufi", "E.070 28.5b")
def Vuf_upper(Vuf: Force, Vm: Force) -> Force:
    return least(Vuf, Vm)


@formula("v", "E.070 28.5b")
def shear_stress(Vuf: Force, t: Length, L: Length) -> Stress:
    return Vuf / (t * L)


@formula("vmax", "E.070 28.5b")
def largest_hinge_stress(fm: Stress) -> Stress:
    return 0.10 * fm


@formula("vmax", "E.070 28.5b")
def largest_shear_stress(fm: Stress) -> Stress:
    return 0.20 * fm


def shear_depth(length: float, slenderness: float) -> float:
    """28.5c: D. `slenderness` is Me / (Ve L)."""
    return length if slenderness < 1 else 0.8 * length


@formula("Ash", "E.070 28.5c", IN_KGF_CM)
def Ash(Vuf: Force, s: Length, fy: Stress, D: Length) -> Area:
    return Vuf * s / (fy * D)

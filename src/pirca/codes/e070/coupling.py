"""Walls coupled by beams: art. 23.2, 24.5 and 25.1. Multiples are of the moderate earthquake."""

from pirca.codes.e070.shear import MODERATE_FRACTION, SEVERE_R0
from pirca.formula import formula, greatest, least
from pirca.units import Force, Length, Moment, Ratio

SEVERE_MULTIPLE = 1 / MODERATE_FRACTION  # 22
LEAST_YIELD_MULTIPLE = 1.25  # of a reinforced wall, which 28.2 designs for Mu = 1.25 Me
UNREDUCED_MULTIPLE = SEVERE_MULTIPLE * SEVERE_R0
LEAST_DEGREE = 0.25  # from which walls count as coupled. E.070 gives none: it is that of EN 1998-1, 5.1.2


def yield_multiple(hogging: float, sagging: float, gravity: float, Me: float) -> float:
    """At which one end of a beam reaches either of its strengths, starting from its hogging gravity moment."""
    return max(min(hogging - gravity, sagging + gravity), 0.0) / Me


@formula("f", "E.070 23.2b, 22")
def multiple_to_withstand(fv: Ratio) -> Ratio:
    """A wall must stay whole until its beams yield, at `fv`, or else through the severe earthquake."""
    return least(fv, 2)


@formula("fa", "E.070 26.3")
def cracking_multiple(Vm: Force, Ve: Force) -> Ratio:
    return Vm / Ve


@formula("Vp", "E.070 23.2b")
def hinge_shear(Mni: Moment, Mnd: Moment, ln: Length) -> Force:
    """What a beam passes from wall to wall once both its ends have yielded."""
    return (Mni + Mnd) / ln


@formula("Vu", "E.070 23.2b, 27c")
def reachable_shear(Vg: Force, Vp: Force, f: Ratio, Ve: Force) -> Force:
    """The beam's shear stops growing when it hinges, or when its walls reach their own strength."""
    return Vg + least(Vp, f * Ve)


@formula("Mu", "E.070 27c, 23.2d")
def Mu_with_axial(f: Ratio, Me: Moment, Ma: Moment) -> Moment:
    """`Ma` is the moment of the wall's seismic axial force about its end."""
    return f * (Me + Ma)


@formula("Mu", "E.070 27c, 24.5")
def Mu_hinged(f: Ratio, Mac: Moment, Mvol: Moment) -> Moment:
    """Coupled up to the moderate earthquake, and a cantilever from there on. Both moments are moderate ones."""
    return Mac + (f - 1) * Mvol


@formula("gamma", "E.070 23.2c, 24.5")
def hinged_drift(gamma_ac: Ratio, gamma_vol: Ratio, fr: Ratio) -> Ratio:
    """In the severe earthquake, of walls that are coupled up to the multiple `fr` and cantilevers beyond it."""
    return gamma_ac + greatest(1 - fr / 2, 0) * greatest(gamma_vol - gamma_ac, 0)


def degree_of_coupling(by_beams: float, by_walls: float) -> float:
    """The share of the overturning moment that beams turn into axial forces in the walls."""
    return by_beams / (by_beams + by_walls)

"""Concrete, and the anchorage of bars in it."""

from pirca.formula import formula, greatest, sqrt
from pirca.units import IN_KGF_CM, Area, Force, Length, Stress

POISSON = 0.15  # 8.5.4: G = Ec / 2.3


@formula("Ec", "E.060 8.5.2", IN_KGF_CM)
def Ec(fc: Stress) -> Stress:
    return 15000 * sqrt(fc)


@formula("ldg", "E.060 12.5", IN_KGF_CM)
def hook_length(db: Length, fy: Stress, fc: Stress) -> Length:
    return greatest(0.075 * fy * db / sqrt(fc), 8 * db, 15)


@formula("Vc", "E.060 11.3.1.1", IN_KGF_CM)
def plain_shear_strength(fc: Stress, Ag: Area) -> Force:
    """The concrete's share alone, with an effective depth of 0.8 times the member's."""
    return 0.53 * sqrt(fc) * 0.8 * Ag

"""Concrete, and the anchorage of bars in it."""

from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, KGF_CM2, Area, Force, Length, Ratio, Stress

POISSON = 0.15  # 8.5.4: G = Ec / 2.3
Es = 2_000_000 * KGF_CM2  # 8.5.5
ULTIMATE_STRAIN = 0.003  # 10.2.3
BLOCK_STRESS = 0.85  # 10.2.7.1, times f'c
LEAST_FC = 170 * KGF_CM2  # 9.4.1, at Annex II's 10 kgf/cm² to the MPa
SEISMIC_FC = 210 * KGF_CM2, 560 * KGF_CM2  # 21.3.2
LARGEST_SHEAR_FY = 4200 * KGF_CM2  # 11.5.2


def beta1(fc: float) -> float:
    """10.2.7.3."""
    return min(max(0.85 - 0.05 * (fc / KGF_CM2 - 280) / 70, 0.65), 0.85)


@formula("Ec", "E.060 8.5.2", IN_KGF_CM)
def Ec(fc: Stress) -> Stress:
    return 15000 * sqrt(fc)


@formula("ldg", "E.060 12.5", IN_KGF_CM)
def hook_length(db: Length, fy: Stress, fc: Stress) -> Length:
    return greatest(0.075 * fy * db / sqrt(fc), 8 * db, 15)


@formula("ld", "E.060 12.2.2", IN_KGF_CM)
def _development_length(db: Length, fy: Stress, fc: Stress, psi_t: Ratio, k: Ratio) -> Length:
    return greatest(fy * psi_t * db / (k * least(sqrt(fc), 26.4)), 30)


def development_length(db: float, fy: float, fc: float, *, top: bool) -> float:
    """Table 12.1. A top bar has 30 cm or more of fresh concrete under it."""
    return _development_length(db, fy, fc, 1.3 if top else 1.0, 8.2 if db < 0.020 else 6.6)


@formula("le", "E.060 12.15", IN_KGF_CM)
def lap_length(ld: Length) -> Length:
    """Class B."""
    return 1.3 * ld


@formula("ldc", "E.060 12.3", IN_KGF_CM)
def compression_development_length(db: Length, fy: Stress, fc: Stress) -> Length:
    return greatest(0.075 * fy * db / sqrt(fc), 0.0044 * fy * db, 20)


@formula("Vc", "E.060 11.3.1.1", IN_KGF_CM)
def plain_shear_strength(fc: Stress, Ag: Area) -> Force:
    """The concrete's share alone, with an effective depth of 0.8 times the member's."""
    return 0.53 * sqrt(fc) * 0.8 * Ag

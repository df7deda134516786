"""The allowable-stress design of confined masonry by E.070-1982, as Salcedo Chahud (1992) applies it."""

from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, Area, Force, Length, Moment, Ratio, Stress

CODE = "E.070-1982"
VERTICAL_EARTHQUAKE = {1: 0.3, 2: 0.2, 3: 0.0}  # by the zones of 1977
COMBINED_LIMIT = 1.33


@formula("dmin", CODE)
def least_density(N: Ratio) -> Ratio:
    """50 cm² of wall for each m² of plan and each storey."""
    return 0.005 * N


@formula("va", CODE, IN_KGF_CM)
def allowable_shear_stress(fD: Stress) -> Stress:
    """With no lime in the mortar. `fD` is the stress of the dead load."""
    return least(1.2 + 0.18 * fD, 2.7)


@formula("Fa", CODE)
def allowable_axial_stress(fm: Stress, h: Length, t: Length) -> Stress:
    return greatest(0.2 * fm * (1 - (h / (35 * t)) ** 2), 0)


@formula("i", CODE)
def combined_stress(fa: Stress, Fa: Stress, fb: Stress, fm: Stress) -> Ratio:
    return fa / Fa + fb / (0.4 * fm)


@formula("Ac", CODE, IN_KGF_CM)
def column_area(V: Force, fc: Stress, t: Length) -> Area:
    """`V` is the shear of one panel, here and below."""
    return greatest(0.9 * V / sqrt(fc), 20 * t)


@formula("As", CODE, IN_KGF_CM)
def beam_steel(V: Force, fy: Stress) -> Area:
    return 1.4 * V / fy


@formula("As", CODE, IN_KGF_CM)
def column_steel(V: Force, fy: Stress, H: Length, L: Length) -> Area:
    return 1.4 * V / fy * H / L


@formula("Asmin", CODE, IN_KGF_CM)
def least_steel(fc: Stress, Ac: Area, fy: Stress) -> Area:
    return 0.1 * fc * Ac / fy


@formula("fb", CODE)
def bending_stress(M: Moment, t: Length, L: Length) -> Stress:
    return 6 * M / (t * L**2)


@formula("As", CODE, IN_KGF_CM)
def tension_steel(fb: Stress, fD: Stress, alpha: Ratio, t: Length, L: Length, fy: Stress) -> Area:
    """For the triangle of tension that bending leaves in the uncracked wall."""
    return 1.25 * greatest(fb - (1 - alpha) * fD, 0) ** 2 * t * L / (4 * fb) / (0.9 * fy)


@formula("s", CODE, IN_KGF_CM)
def tie_spacing(Av: Area, d: Length, fy: Stress, V: Force) -> Length:
    return least(Av * d * fy / (1.5 * V), d / 2)

"""Confining columns and bond beams: art. 27.3 (cracked walls) and 27.4 (uncracked)."""

from pirca.formula import formula, greatest, least
from pirca.units import CM2, IN_KGF_CM, Area, Force, Length, Moment, Ratio, Stress

FRICTION = {"untreated": 0.8, "roughened": 1.0}  # 27.3a.2
FOUR_8MM_BARS = 2.0 * CM2
USUAL_TIE_SPACING = 0.10  # 27.3a.3 and 27.4e: 1 at 5, 4 at 10, the rest at 25 cm
FIRST_TIE = 0.05
USUAL_CONFINED_LENGTH = 0.45
MIDDLE_TIE_SPACING = 0.25


def delta(crossing_walls: int) -> float:
    """Art. 4: the core is better confined only between two crossing walls."""
    return 1.0 if crossing_walls >= 2 else 0.8


@formula("Lm", "E.070 27.3a")
def Lm(Lp: Length, L: Length) -> Length:
    """`Lp` is the longest panel; in a wall of one panel, the whole wall."""
    return greatest(Lp, 0.5 * L)


@formula("M", "E.070 27.3a")
def M(Mu: Moment, Vm: Force, h: Length) -> Moment:
    return Mu - Vm * h / 2


@formula("F", "E.070 27.3a, 27.4a")
def F(M: Moment, L: Length) -> Force:
    """A negative M only swaps the two ends, and the earthquake acts both ways."""
    return abs(M) / L


@formula("Vc", "E.070 27.3a")
def Vc_end(Vm: Force, Lm: Length, L: Length, Nc: Ratio) -> Force:
    return 1.5 * Vm * Lm / (L * (Nc + 1))


@formula("Vc", "E.070 27.3a")
def Vc_interior(Vm: Force, Lm: Length, L: Length, Nc: Ratio) -> Force:
    return Vm * Lm / (L * (Nc + 1))


@formula("T", "E.070 27.3a, 27.4a")
def T_end(F: Force, Pc: Force) -> Force:
    return F - Pc


@formula("T", "E.070 27.3a")
def T_interior(Vm: Force, h: Length, L: Length, Pc: Force) -> Force:
    return Vm * h / L - Pc


@formula("C", "E.070 27.3a, 27.4b")
def C_end(F: Force, Pc: Force) -> Force:
    return Pc + F


@formula("C", "E.070 27.3a")
def C_interior(Vm: Force, h: Length, L: Length, Pc: Force) -> Force:
    return Pc - Vm * h / (2 * L)


@formula("Acf", "E.070 27.3a.1", IN_KGF_CM)
def shear_friction_area(Vc: Force, fc: Stress) -> Area:
    return Vc / (0.2 * fc * 0.85)


@formula("Acmin", "E.070 27.3a.1", IN_KGF_CM)
def least_area(Acf: Area, t: Length) -> Area:
    return greatest(Acf, 15 * t)


@formula("Anreq", "E.070 27.3a.1", IN_KGF_CM)
def required_core(As: Area, C: Force, fy: Stress, delta: Ratio, fc: Stress) -> Area:
    """With ties: φ = 0.7."""
    return As + (C / 0.7 - As * fy) / (0.85 * delta * fc)


@formula("Ac", "", IN_KGF_CM)
def gross_area(b: Length, d: Length) -> Area:
    return b * d


@formula("An", "", IN_KGF_CM)
def core_area(b: Length, d: Length, r: Length) -> Area:
    return (b - 2 * r) * (d - 2 * r)


@formula("As", "E.070 27.3a.2", IN_KGF_CM)
def steel_cracked(Vc: Force, T: Force, fy: Stress, mu: Ratio) -> Area:
    return Vc / (fy * mu * 0.85) + greatest(T, 0) / (fy * 0.85)


@formula("As", "E.070 27.3b, 27.4", IN_KGF_CM)
def steel_in_tension(T: Force, fy: Stress) -> Area:
    return greatest(T, 0) / (0.9 * fy)


@formula("Asmin", "E.070 27.3a.2, 27.3b", IN_KGF_CM)
def least_steel(fc: Stress, Ac: Area, fy: Stress) -> Area:
    return greatest(0.1 * fc * Ac / fy, FOUR_8MM_BARS / CM2)


@formula("Asreq", "E.070 27.3a.2, 27.3b", IN_KGF_CM)
def required_steel(As: Area, Asmin: Area) -> Area:
    return greatest(As, Asmin)


@formula("s1", "E.070 27.3a.3", IN_KGF_CM)
def s1(Av: Area, fy: Stress, tn: Length, fc: Stress, Ac: Area, An: Area) -> Length:
    return Av * fy / (0.3 * tn * fc * (Ac / An - 1))


@formula("s2", "E.070 27.3a.3", IN_KGF_CM)
def s2(Av: Area, fy: Stress, tn: Length, fc: Stress) -> Length:
    return Av * fy / (0.12 * tn * fc)


@formula("smax", "E.070 27.3a.3", IN_KGF_CM)
def tie_spacing(s1: Length, s2: Length, d: Length) -> Length:
    return least(s1, s2, greatest(d / 4, 5), 10)


@formula("Lo", "E.070 27.3a.3", IN_KGF_CM)
def confined_length(d: Length) -> Length:
    return greatest(45, 1.5 * d)


@formula("Ts", "E.070 27.3b, 27.4d")
def Ts(V: Force, Lm: Length, L: Length) -> Force:
    """`V` is Vm in a cracked wall and Vu in an uncracked one."""
    return V * Lm / (2 * L)

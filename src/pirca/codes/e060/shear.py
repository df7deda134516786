"""One-way shear and stirrups: 11.1 to 11.5, and the tie sizes of 7.10.5."""

from pirca.bars import D1, D1_2, D3_8, D5_8, D8, Bar
from pirca.codes.e060.materials import LARGEST_SHEAR_FY
from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, Area, Force, Length, Stress


@formula("Vc", "E.060 11.3.1.1", IN_KGF_CM)
def concrete_shear(fc: Stress, bw: Length, d: Length) -> Force:
    return 0.53 * least(sqrt(fc), 26.4) * bw * d


@formula("Vc", "E.060 11.3.1.2", IN_KGF_CM)
def _compressed_shear(fc: Stress, bw: Length, d: Length, Nu: Force, Ag: Area) -> Force:
    return 0.53 * least(sqrt(fc), 26.4) * (1 + Nu / (140 * Ag)) * bw * d


@formula("Vc", "E.060 11.3.2.3", IN_KGF_CM)
def _stretched_shear(fc: Stress, bw: Length, d: Length, Nu: Force, Ag: Area) -> Force:
    return 0.53 * least(sqrt(fc), 26.4) * greatest(1 - Nu / (35 * Ag), 0) * bw * d


def concrete_shear_with_axial(fc: float, bw: float, d: float, Nu: float, Ag: float) -> float:
    """`Nu` is positive in compression."""
    return _compressed_shear(fc, bw, d, Nu, Ag) if Nu >= 0 else _stretched_shear(fc, bw, d, -Nu, Ag)


def stirrup_fy(fy: float) -> float:
    """11.5.2."""
    return min(fy, LARGEST_SHEAR_FY)


@formula("Vs", "E.060 11.5.7.2", IN_KGF_CM)
def stirrup_shear(Av: Area, fyt: Stress, d: Length, s: Length) -> Force:
    return Av * fyt * d / s


@formula("Vs_max", "E.060 11.5.7.9", IN_KGF_CM)
def greatest_stirrup_shear(fc: Stress, bw: Length, d: Length) -> Force:
    return 2.1 * sqrt(fc) * bw * d


@formula("phi_Vn", "E.060 11.1.1", IN_KGF_CM)
def design_shear(Vc: Force, Vs: Force, Vs_max: Force) -> Force:
    return 0.85 * (Vc + least(Vs, Vs_max))


@formula("Vs_lim", "E.060 11.5.5.3", IN_KGF_CM)
def shear_that_halves_spacing(fc: Stress, bw: Length, d: Length) -> Force:
    return 1.1 * sqrt(fc) * bw * d


@formula("s_max", "E.060 11.5.5.1", IN_KGF_CM)
def _spacing(d: Length) -> Length:
    return least(d / 2, 60)


@formula("s_max", "E.060 11.5.5.3", IN_KGF_CM)
def _halved_spacing(d: Length) -> Length:
    return least(d / 4, 30)


def greatest_spacing(Vs: float, fc: float, bw: float, d: float) -> float:
    """`Vs` is the shear that the stirrups have to carry."""
    return _spacing(d) if Vs <= shear_that_halves_spacing(fc, bw, d) else _halved_spacing(d)


@formula("Av_min", "E.060 11.5.6.2", IN_KGF_CM)
def least_stirrup_area(fc: Stress, fyt: Stress, bw: Length, s: Length) -> Area:
    return greatest(0.2 * sqrt(fc), 3.5) * bw * s / fyt


def needs_least_stirrups(Vu: float, phi_Vc: float) -> bool:
    """11.5.6.1. Slabs, footings, joists and shallow beams are exempt."""
    return not Vu <= phi_Vc / 2


def is_shallow(h: float, bw: float, hf: float = 0.0) -> bool:
    """11.5.6.1 c."""
    return h <= max(0.25, 2.5 * hf, bw / 2) + 1e-9


def least_tie(longitudinal: Bar) -> Bar:
    """7.10.5.1, for the largest bar that it holds."""
    if longitudinal.diameter <= D5_8.diameter:
        return D8
    return D3_8 if longitudinal.diameter <= D1.diameter else D1_2


@formula("s_max", "E.060 7.10.5.2", IN_KGF_CM)
def greatest_tie_spacing(db: Length, de: Length, b: Length) -> Length:
    """`de` is the tie's diameter and `b` the member's least side."""
    return least(16 * db, 48 * de, b)

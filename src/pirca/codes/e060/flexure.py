"""Flexure of rectangular and T sections without axial load: chapter 10 and 9.9."""

import math

from pirca.codes.e060.loads import PHI_FLEXURE
from pirca.codes.e060.materials import BLOCK_STRESS, ULTIMATE_STRAIN, Es, beta1
from pirca.formula import formula, sqrt
from pirca.units import IN_KGF_CM, Area, Length, Moment, Ratio, Stress

CRACKING_MARGIN = 1.2  # 10.5.1: φMn ≥ 1.2 Mcr
EXCESS_THAT_WAIVES_LEAST_STEEL = 4 / 3  # 10.5.3


@formula("a", "E.060 10.2.7", IN_KGF_CM)
def block_depth(As: Area, fy: Stress, fc: Stress, b: Length) -> Length:
    return As * fy / (0.85 * fc * b)


@formula("Mn", "E.060 10.2", IN_KGF_CM)
def _yield_moment(As: Area, fy: Stress, d: Length, a: Length) -> Moment:
    return As * fy * (d - a / 2)


def nominal_moment(As: float, fy: float, fc: float, b: float, d: float) -> float:
    """Mn of a rectangle with tension steel alone. Past the balanced ratio the steel does not yield."""
    if As > balanced_steel(fy, fc, b, d):
        block, elastic = BLOCK_STRESS * fc * b * beta1(fc), As * Es * ULTIMATE_STRAIN
        c = (math.sqrt(elastic**2 + 4 * block * elastic * d) - elastic) / (2 * block)
        fy = Es * ULTIMATE_STRAIN * (d - c) / c
    return _yield_moment(As, fy, d, block_depth(As, fy, fc, b))


def _overhang_steel(fy: float, fc: float, bw: float, bf: float, hf: float) -> float:
    """The steel that the overhangs of a flange balance."""
    return BLOCK_STRESS * fc * (bf - bw) * hf / fy


def tee_nominal_moment(As: float, fy: float, fc: float, bw: float, bf: float, hf: float, d: float) -> float:
    """Mn of a T whose flange, `bf` wide and `hf` thick, is in compression. The steel is taken to yield in the
    overhangs' share, so `As` must be within `tee_greatest_steel`."""
    if block_depth(As, fy, fc, bf) <= hf:
        return nominal_moment(As, fy, fc, bf, d)
    overhangs = _overhang_steel(fy, fc, bw, bf, hf)
    return overhangs * fy * (d - hf / 2) + nominal_moment(As - overhangs, fy, fc, bw, d)


@formula("phi_Mn", "E.060 9.3.2.1", IN_KGF_CM)
def design_moment(Mn: Moment) -> Moment:
    return 0.9 * Mn


def required_steel(Mu: float, fy: float, fc: float, b: float, d: float) -> float:
    """As that gives φMn = |Mu| in a rectangle; infinite if none does. Compare it with `greatest_steel`."""
    force_per_depth = BLOCK_STRESS * fc * b
    square = d**2 - 2 * abs(Mu) / (PHI_FLEXURE * force_per_depth)
    return math.inf if square < 0 or d <= 0 else force_per_depth * (d - math.sqrt(square)) / fy


def tee_required_steel(Mu: float, fy: float, fc: float, bw: float, bf: float, hf: float, d: float) -> float:
    """The same for a T whose flange is in compression."""
    As = required_steel(Mu, fy, fc, bf, d)
    if As * fy <= BLOCK_STRESS * fc * bf * hf or math.isinf(As):
        return As
    overhangs = _overhang_steel(fy, fc, bw, bf, hf)
    return overhangs + required_steel(abs(Mu) - PHI_FLEXURE * overhangs * fy * (d - hf / 2), fy, fc, bw, d)


@formula("As_min", "E.060 10.5.2", IN_KGF_CM)
def least_steel(fc: Stress, fy: Stress, bw: Length, d: Length) -> Area:
    """For rectangles, and for a T whose flange is in compression."""
    return 0.7 * sqrt(fc) * bw * d / fy


@formula("Asb", "E.060 10.3.2", IN_KGF_CM)
def _balanced_steel(beta_1: Ratio, fc: Stress, fy: Stress, b: Length, d: Length) -> Area:
    return 0.85 * beta_1 * fc * 6000 / (fy * (6000 + fy)) * b * d


def balanced_steel(fy: float, fc: float, b: float, d: float) -> float:
    return _balanced_steel(beta1(fc), fc, fy, b, d)


@formula("As_max", "E.060 10.3.4", IN_KGF_CM)
def _greatest_steel(Asb: Area) -> Area:
    return 0.75 * Asb


def greatest_steel(fy: float, fc: float, b: float, d: float) -> float:
    """Of a rectangle, with no compression steel counted."""
    return _greatest_steel(balanced_steel(fy, fc, b, d))


def tee_greatest_steel(fy: float, fc: float, bw: float, bf: float, hf: float, d: float) -> float:
    """Of a T whose flange is in compression."""
    web = balanced_steel(fy, fc, bw, d)
    return _greatest_steel(web + _overhang_steel(fy, fc, bw, bf, min(hf, block_depth(web, fy, fc, bw))))


@formula("fr", "E.060 9.6.2.3", IN_KGF_CM)
def rupture_modulus(fc: Stress) -> Stress:
    return 2 * sqrt(fc)


@formula("Mcr", "E.060 9.6.2.3", IN_KGF_CM)
def _rectangle_cracking_moment(fr: Stress, b: Length, h: Length) -> Moment:
    return fr * b * h**2 / 6


def rectangle_cracking_moment(fc: float, b: float, h: float) -> float:
    return _rectangle_cracking_moment(rupture_modulus(fc), b, h)


def cracking_moment(fc: float, Ig: float, yt: float) -> float:
    """Mcr of any section; `yt` runs from the centroid to the face in tension."""
    return rupture_modulus(fc) * Ig / yt


@formula("fs", "E.060 9.9.3", IN_KGF_CM)
def service_stress(Ms: Moment, d: Length, As: Area) -> Stress:
    return Ms / (0.9 * d * As)

"""Sizes, least steel, boundary elements and laps of walls: 11.10, 14.3, 21.9 and 21.10."""

import math

from pirca.bars import D1_2, D3_8, D5_8, D8, Bar, Bars
from pirca.formula import formula, greatest, least
from pirca.units import IN_KGF_CM, KGF_CM2, Area, Length, Ratio

STRUCTURAL_THICKNESS, THIN_THICKNESS = 0.15, 0.10  # 21.9.3.2; 14.5.3
CONFINED_THICKNESS = 0.15  # 21.9.7.2
TWO_CURTAIN_THICKNESS = 0.20  # 21.9.4.3
COVER = 0.025  # 21.9.7.3, and more than 7.7.1 asks of an interior wall
LARGEST_SEISMIC_FY = 420e6  # 21.3.3
UNTIED_RATIO = 0.01  # 21.9.4.4, 21.10.2.8
COLUMN_RATIO = 0.01, 0.06  # 10.9.1
COLUMN_SIDE_RATIO = 4.0  # 21.6.1.3: a section no longer than this many thicknesses can be a column
HIGH_SHEAR_RATIO = 0.0025  # 11.10.10
CONFINE_FROM, CONFINE_UNTIL = 0.20, 0.15  # 21.9.7.5, times f'c
WEB_PAST_FLANGE = 0.30  # 21.9.7.6
WIDEST_LEGS = 0.35  # 21.9.7.6
MESH_STOREYS = 3  # 21.10.2.2
YIELDING_FACTOR = 1.25  # 21.9.4.5
OPENING_BARS, OPENING_EXTENSION = Bars(2, D5_8), 0.60  # 14.10.3


@formula("tmin", "E.060 21.9.3.2", IN_KGF_CM)
def least_thickness(h: Length, t0: Length) -> Length:
    return greatest(h / 25, t0)


@formula("smax", "E.060 11.10.7, 21.9.4.4", IN_KGF_CM)
def largest_spacing(t: Length) -> Length:
    return least(3 * t, 40)


@formula("rho", "", IN_KGF_CM)
def steel_ratio(n: Ratio, Ab: Area, t: Length, s: Length) -> Ratio:
    return n * Ab / (t * s)


def _shear_index(Vu: float, fc: float, Acw: float) -> float:
    return Vu / Acw / KGF_CM2 / math.sqrt(fc / KGF_CM2)


def least_ratios(Vu: float, fc: float, Acw: float, slenderness: float, needed_rho_h: float) -> tuple[float, float]:
    """11.10.7 and 11.10.10: horizontal, then vertical. `needed_rho_h` is what strength asks for."""
    if _shear_index(Vu, fc, Acw) < 0.27:
        return 0.0020, 0.0015
    share = min(max(0.5 * (2.5 - slenderness), 0.0), 1.0)
    return HIGH_SHEAR_RATIO, HIGH_SHEAR_RATIO + share * max(needed_rho_h - HIGH_SHEAR_RATIO, 0.0)


def is_squat(hm: float, lm: float) -> bool:
    """21.9.5.2: the vertical ratio must then reach the horizontal one."""
    return hm / lm <= 2 + 1e-9


def shear_needs_two_curtains(Vu: float, fc: float, Acw: float) -> bool:
    """21.9.4.3."""
    return _shear_index(Vu, fc, Acw) > 0.53


def mesh_allowed(storeys: int, base: float, height: float) -> bool:
    """21.10.2.2, for a storey that starts at `base` in a building of that `height`."""
    return storeys <= MESH_STOREYS or base >= height / 3 - 1e-9


def critical_depth(lm: float, delta_u: float, hm: float) -> float:
    """21.9.7.4: the depth of the neutral axis from which the compressed end is confined."""
    return lm / (600 * max(delta_u / hm, 0.005))


@formula("lbe", "E.060 21.9.7.6")
def confined_length(c: Length, lm: Length, lmin: Length) -> Length:
    return greatest(c - 0.1 * lm, c / 2, lmin)


def least_tie(db: float) -> Bar:
    """7.10.5.1."""
    return D8 if db < 0.016 else D3_8 if db < 0.026 else D1_2


@formula("smax", "E.060 7.10.5, 21.9.7.7", IN_KGF_CM)
def plain_tie_spacing(db: Length, de: Length, b: Length) -> Length:
    return least(16 * db, 48 * de, b, 25)


@formula("smax", "E.060 21.9.7.6", IN_KGF_CM)
def confining_tie_spacing(db: Length, b: Length) -> Length:
    return least(10 * db, b, 25)


@formula("smax", "E.060 21.4.5.3", IN_KGF_CM)
def column_tie_spacing(db: Length, b: Length) -> Length:
    return least(8 * db, b / 2, 10)


def least_pitch(db: float) -> float:
    """Between centres: 7.6.3, and the two diameters clear that Table 12.1 takes for granted."""
    return db + max(2 * db, 0.04)


@formula("le", "E.060 12.15, 21.9.4.5, 21.10.2.11", IN_KGF_CM)
def lap(k: Ratio, ld: Length) -> Length:
    return k * ld


def lap_factor(*, limited: bool, yielding: bool) -> float:
    """With all the vertical bars lapped at one level."""
    return 2.0 if limited else 1.3 * (YIELDING_FACTOR if yielding else 1.0)

"""Infills that are not isolated from their frame: art. 32 and 33, and what they leave to other sources."""

import math

from pirca.formula import formula, greatest, sqrt
from pirca.units import IN_KGF_CM, Force, Length, Ratio, Stress

LARGEST_DRIFT = 1 / 200  # 33.1
# From this h/L on, friction outgrows the push along the joint, and 33.4c has no meaning.
SLIDING_ASPECT = 2.5
# Of the panel's area: Al-Chaar (2002) counts on no strut beyond it.
LARGEST_OPEN_SHARE = 0.6


@formula("D", "E.070 33.4", IN_KGF_CM)
def diagonal(L: Length, h: Length) -> Length:
    return sqrt(L**2 + h**2)


def strut_width(D: float) -> float:
    """33.2."""
    return D / 4


def relative_stiffness(Em: float, t: float, L: float, h: float, EI_column: float) -> float:
    """FEMA 356's λ1, for each unit of length."""
    return float((Em * t * math.sin(2 * math.atan2(h, L)) / (4 * EI_column * h)) ** 0.25)


def fema_strut_width(lambda_1: float, h_column: float, D: float) -> float:
    """FEMA 356. `h_column` runs between the axes of the beams."""
    return float(0.175 * (lambda_1 * h_column) ** -0.4 * D)


def opening_factor(open_share: float) -> float:
    """What openings leave of a strut: R1 of Al-Chaar (2002), ERDC/CERL TR-02-1. E.070 has no rule."""
    return 0.6 * open_share**2 - 1.6 * open_share + 1


@formula("Rc", "E.070 33.4a", IN_KGF_CM)
def Rc(fm: Stress, D: Length, t: Length) -> Force:
    return 0.12 * fm * D * t


@formula("Rt", "E.070 33.4b", IN_KGF_CM)
def Rt(fm: Stress, D: Length, t: Length) -> Force:
    return 0.85 * sqrt(fm) * D * t


@formula("Rs", "E.070 33.4c", IN_KGF_CM)
def Rs(t: Length, D: Length, h: Length, L: Length) -> Force:
    """With fs = 4 kgf/cm²."""
    return 4 * t * D / (1 - 0.4 * h / L)


def can_slide(L: float, h: float) -> bool:
    return h / L < SLIDING_ASPECT - 1e-9


@formula("Rv", "Al-Chaar 2002", IN_KGF_CM)
def with_openings(kappa: Ratio, Rn: Force) -> Force:
    return kappa * Rn


def contact_length(L: float, h: float) -> float:
    """The height of column on which half the width of 33.2's strut bears. The other half bears on the beam,
    along the length that this gives with `L` and `h` exchanged."""
    D = math.hypot(L, h)
    return strut_width(D) / 2 * D / L


@formula("Vu", "E.070 32.2")
def pushed_column_shear(Vg: Force, Vcol: Force, Hp: Force) -> Force:
    """Gravity, the column's own part of the earthquake, and the strut's horizontal push."""
    return Vg + Vcol + Hp


@formula("Vu", "E.070 32.2")
def pushed_beam_shear(Vviga: Force, Vp: Force) -> Force:
    """The beam's own factored shear, and what is left there of the strut's vertical push."""
    return Vviga + Vp


@formula("Vu", "E.070 32.2")
def short_column_shear(Vg: Force, Vcol: Force, Hp: Force) -> Force:
    """Above a partial infill, the column's own shear is already the strut's push."""
    return Vg + greatest(Vcol, Hp)

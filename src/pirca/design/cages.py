"""Bars and ties that fit a confining member."""

import math

from pirca.bars import D1_4, Bar, Bars
from pirca.codes.e070 import confinement as e070
from pirca.design.results import Ties
from pirca.model.layout import Pier

FIRST_TIE = 0.05
LEAST_GAP = 0.025  # between bars: E.060 7.6.1
EXPOSED_COVER = 0.03  # E.070 11.10


def cover_in(pier: Pier, cover: float) -> float:
    return cover if pier.type.plaster else max(cover, EXPOSED_COVER)


def ties_over(bar: Bar, spacing: float, length: float) -> Ties:
    return Ties(bar, spacing, math.ceil((length - FIRST_TIE) / spacing - 1e-9))


USUAL_TIES = ties_over(D1_4, e070.USUAL_TIE_SPACING, e070.USUAL_CONFINED_LENGTH)


def fits(bars: Bars, tie: Bar, sides: tuple[float, float], cover: float) -> bool:
    """In two rows along the longer side."""
    diameter = bars.bar.diameter
    return all(
        count * diameter + (count - 1) * max(diameter, LEAST_GAP) <= side - 2 * (cover + tie.diameter) + 1e-9
        for count, side in zip((2, bars.count // 2), sorted(sides), strict=True)
    )

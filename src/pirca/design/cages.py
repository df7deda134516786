"""Bars and ties of a confining member: the least that E.070 allows, and what fits."""

import math

from pirca.bars import D1_4, D6, D8, Bar, BarSet, Hoops
from pirca.checks import within
from pirca.codes.e070 import confinement as e070
from pirca.model.layout import Pier

LEAST_GAP = 0.025  # between bars: E.060 7.6.1
EXPOSED_COVER = 0.03  # E.070 11.10


def cover_in(pier: Pier, cover: float) -> float:
    return cover if pier.type.plaster else max(cover, EXPOSED_COVER)


def ties_over(bar: Bar, spacing: float, length: float) -> Hoops:
    count = math.ceil((length - e070.FIRST_TIE) / spacing - 1e-9)
    return Hoops(bar, ((1, e070.FIRST_TIE), (count, spacing)), e070.MIDDLE_TIE_SPACING)


USUAL_TIES = ties_over(D1_4, e070.USUAL_TIE_SPACING, e070.USUAL_CONFINED_LENGTH)


def bar_count(bars: BarSet) -> int:
    return sum(group.count for group in bars)


def thickest(bars: BarSet) -> Bar:
    return max(group.bar for group in bars)


def fits(bars: BarSet, tie: Bar, sides: tuple[float, float], cover: float, *, two_rows: bool = True) -> bool:
    """In two rows along the longer side, as Pirca lays them; or anywhere round the tie."""
    diameter = thickest(bars).diameter
    gap = max(diameter, LEAST_GAP)
    across, along = (
        math.floor((side - 2 * (cover + tie.diameter) + gap) / (diameter + gap) + 1e-9) for side in sorted(sides)
    )
    return across >= 2 and bar_count(bars) <= 2 * along + (0 if two_rows else 2 * (across - 2))


def is_least_cage(bars: BarSet, ties: Hoops) -> bool:
    """Four bars of 8 mm, and ties of 6 mm: 1 at 5, 4 at 10 and the rest at 25 cm."""
    return (
        bar_count(tuple(group for group in bars if group.bar.diameter >= D8.diameter)) >= 4
        and ties.bar.diameter >= D6.diameter
        and within(ties.first, e070.FIRST_TIE)
        and within(ties.widest(0, e070.USUAL_CONFINED_LENGTH), e070.USUAL_TIE_SPACING)
        and within(ties.widest(), e070.MIDDLE_TIE_SPACING)
    )

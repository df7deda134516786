"""Chooses one arrangement of ties for columns that share their bars."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from pirca.bars import D1_2, D3_8, D8, Hoops
from pirca.checks import within
from pirca.codes.e060.columns import FARTHEST_LEGS
from pirca.codes.e060.shear import least_tie
from pirca.design.columns.cage import Cage, Legs
from pirca.design.columns.task import Task
from pirca.design.columns.ties import TieLimits

TIE_BARS = (D8, D3_8, D1_2)
SPACINGS = (0.25, 0.20, 0.175, 0.15, 0.125, 0.12, 0.10, 0.075, 0.05)
FIRST_TIE, HOOK_LENGTH = 0.05, 0.10
# Thick hoops are hard to bend, and close ones hard to cast through: each is taken only for a real saving.
THICK_HOOP_PRICE, CLOSE_HOOP_PRICE = 1.3, 2.0


@dataclass(frozen=True)
class Ties:
    """`misses` is by how many times the closest spacing exceeds what is needed; 1 if the ties work."""

    cage: Cage
    hoops: Hoops
    legs: Legs
    misses: float
    price: float


def tie_options(tasks: Sequence[Task], cage: Cage) -> list[Ties]:
    """The best for each tie bar, best first."""
    usual = D3_8 if any(task.member.detailing == "frames" for task in tasks) else D8
    thinnest = max(usual, least_tie(cage.thickest))
    bars = [bar for bar in TIE_BARS if bar >= thinnest] or [thinnest]
    cages = [own for bar in bars if (own := replace(cage, tie=bar)).clear_spacing > 0]
    return sorted((min(_arrangements(tasks, own), key=_merit) for own in cages or [cage]), key=_merit)


def _merit(ties: Ties) -> tuple[float, float]:
    return round(ties.misses, 9), round(ties.price, 12)


def _arrangements(tasks: Sequence[Task], cage: Cage) -> Iterator[Ties]:
    limits = [TieLimits(task, cage) for task in tasks]
    needs = [task.need for task in tasks if task.need]
    half_height = max(own.half_height for own in limits)
    length = max([own.confined_length for own in limits] + [need.confined_length for need in needs])
    closest = min([own.end_spacing for own in limits] + [need.tie_spacing for need in needs])
    # What the sets of a group have in common depends on the cage and the detailing alone.
    first, framed = limits[0], next((own for own in limits if own.task.member.frame_beams), limits[0])
    for legs in product(range(2, cage.rows[0] + 1), range(2, cage.rows[1] + 1)):
        if legs != cage.rows and not (first.holds_its_bars(legs) and within(first.leg_spacing(legs), FARTHEST_LEGS)):
            continue
        anywhere = min(min(own.spacing(legs), own.shear_spacing(legs)) for own in limits)
        by_area = [first.area(axis, legs) / area for need in needs for axis, area in enumerate(need.tie_area) if area]
        at_ends = min(anywhere, closest, *by_area, first.confining_spacing(legs), framed.joint_spacing(legs))
        close = _spacing_within(at_ends)
        count = math.ceil((length - FIRST_TIE) / close - 1e-9)
        rest = close if FIRST_TIE + count * close >= half_height - 1e-9 else _spacing_within(anywhere)
        hoops = Hoops(cage.tie, ((1, FIRST_TIE), *[(count, close)] * (close < rest)), rest)
        sets = length / close + max(half_height - length, 0.0) / rest
        steel = sets * cage.tie.area * (cage.tie_length(legs) + 2 * HOOK_LENGTH * (sum(legs) - 3))
        price = steel * (THICK_HOOP_PRICE if cage.tie > D3_8 else 1) * (CLOSE_HOOP_PRICE if close < 0.07 else 1)
        yield Ties(cage, hoops, legs, max(close / at_ends, 1.0), price)


def _spacing_within(limit: float) -> float:
    return next((spacing for spacing in SPACINGS if within(spacing, min(limit, SPACINGS[0]))), SPACINGS[-1])

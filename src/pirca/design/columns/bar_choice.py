"""Chooses each column's bars: the lightest that work, never fewer than above, and few sets for each section."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from pirca.bars import D1, D1_2, D3_4, D3_8, D5_8, Bars, BarSet
from pirca.checks import within
from pirca.codes.e060 import columns as e060
from pirca.codes.e060.joints import least_column_moments
from pirca.design.columns.cage import AXES, Cage, Shape
from pirca.design.columns.checks import lap_fits
from pirca.design.columns.strength import strength_of
from pirca.design.columns.task import Task
from pirca.units import CM2

SIZES = (D1_2, D5_8, D3_4, D1)
LARGEST_SECTION_WITH_THIN_BARS = 0.09  # 1/2" bars are kept for columns up to 30 by 30
WIDEST_PITCH = 0.30
PRICE_OF_A_BAR = 0.35 * CM2  # for its handling and its cross-ties
MOST_SETS_OF_A_SECTION = 3
# A set is dropped if raising its columns to the next adds less than this share of the section's steel.
PRICE_OF_A_SET = 0.04
# Bars are chosen inside this tie. The tie choice makes sure that they still work inside any other.
USUAL_TIE = D3_8


def _sets(shape: Shape) -> Iterator[BarSet]:
    sizes = SIZES if shape.area <= LARGEST_SECTION_WITH_THIN_BARS + 1e-9 else SIZES[1:]
    most = max(round(shape.perimeter_inside(shape.cover) / 0.07), 6)
    for count in range(6 if shape.round else 4, most + 1, 2):
        for thinner, bar in zip((None, *sizes), sizes, strict=False):
            yield (Bars(count, bar),)
            if thinner and count > 4 and not shape.round:
                yield Bars(4, bar), Bars(count - 4, thinner)


def has_room(cage: Cage) -> bool:
    return within(e060.least_clear_spacing(cage.thickest.diameter), cage.clear_spacing)


@lru_cache(maxsize=256)
def ladder(shape: Shape) -> tuple[Cage, ...]:
    """The cages that can be built in a section, cheapest first."""
    cages = [
        cage
        for cage in (Cage(shape, bars, USUAL_TIE) for bars in _sets(shape))
        if e060.LEAST_STEEL_RATIO <= cage.steel / shape.area <= e060.CROWDED_STEEL_RATIO
        and has_room(cage)
        and max(map(cage.pitch, AXES)) <= WIDEST_PITCH
    ]
    return tuple(sorted(cages, key=_price))


def _price(cage: Cage) -> float:
    return cage.steel + PRICE_OF_A_BAR * len(cage.each)


def carries_its_loads(task: Task, cage: Cage) -> bool:
    strength, (least, greatest) = strength_of(cage, task.member.fy), task.demands.axial
    return (
        greatest <= strength.greatest_load
        and -least <= strength.greatest_tension
        and strength.carries(task.demands.points)
    )


class BarChoice:
    """`tasks` run from the ground up. Those in `given` keep their cages."""

    def __init__(self, tasks: Sequence[Task], given: dict[Task, Cage | None]) -> None:
        self.given = given
        self.tasks = [task for task in reversed(tasks) if task not in given]
        self._carries: dict[tuple[Task, Cage], bool] = {}

    def cages(self) -> dict[Task, Cage]:
        lightest = self._from_the_top({})
        shapes = {cage.shape for cage in lightest.values()}
        return self._from_the_top({s: _few(c for c in lightest.values() if c.shape == s) for s in shapes})

    def _from_the_top(self, preferred: dict[Shape, list[Cage]]) -> dict[Task, Cage]:
        chosen: dict[Task, Cage] = {}
        for task in self.tasks:
            upper = (chosen.get(task.above) or self.given.get(task.above)) if task.above else None
            chosen[task] = self._choose(task, preferred.get(task.member.shape, []), upper)
        return chosen

    def _choose(self, task: Task, preferred: list[Cage], upper: Cage | None) -> Cage:
        shape = task.member.shape
        everything = ladder(shape)
        if not everything:  # its checks will tell that nothing fits
            return Cage(shape, (Bars(6 if shape.round else 4, D3_8 if shape.area < 0.03 else D1_2),), USUAL_TIE)
        heaviest = max(cage.steel for cage in everything)
        least = min(max(upper.steel if upper else 0.0, task.need.steel if task.need else 0.0), heaviest)
        lapped = sorted(everything, key=lambda cage: not lap_fits(task.member, cage))
        options = [cage for cage in (*preferred, *lapped) if within(least, cage.steel)]
        # A joint that cannot be made strong is given up, but not the other one, nor the column's loads.
        for top, bottom in ((True, True), (True, False), (False, True), (False, False)):
            for cage in options:
                if top and task.above and upper and not is_strong(task, cage, task.above, upper):
                    continue
                if (not bottom or self._is_strong_below(task, cage)) and self._carried_by(task, cage):
                    return cage
        return max(options, key=lambda cage: cage.steel)

    def _carried_by(self, task: Task, cage: Cage) -> bool:
        if (task, cage) not in self._carries:
            self._carries[task, cage] = carries_its_loads(task, cage)
        return self._carries[task, cage]

    def _is_strong_below(self, task: Task, cage: Cage) -> bool:
        """With the column below as it would be with about as much steel."""
        if (below := task.below) is None or not below.joint.special_lines:
            return True
        lower = self.given[below] if below in self.given else _like(cage, below.member.shape)
        return lower is None or is_strong(below, lower, task, cage)


def is_strong(lower: Task, lower_cage: Cage, upper: Task, upper_cage: Cage) -> bool:
    return all(
        least_column_moments(lower.joint.beam_moment(angle))
        <= lower.moment(lower_cage, 1, angle) + upper.moment(upper_cage, 0, angle)
        for angle in lower.joint.special_lines
    )


def _like(cage: Cage, shape: Shape) -> Cage | None:
    if cage.shape == shape:
        return cage
    options = ladder(shape)
    return next((other for other in options if other.steel >= cage.steel), options[-1] if options else None)


def _few(cages: Iterable[Cage]) -> list[Cage]:
    """Raise the columns of one set to the next, cheapest first."""
    counts = Counter(cages)
    allowance = PRICE_OF_A_SET * sum(cage.steel * count for cage, count in counts.items())
    sets = sorted(counts, key=lambda cage: (cage.steel, len(cage.each)))
    while len(sets) > 1:
        added, place = min((counts[sets[i]] * (sets[i + 1].steel - sets[i].steel), i) for i in range(len(sets) - 1))
        if added > allowance and len(sets) <= MOST_SETS_OF_A_SECTION:
            break
        counts[sets[place + 1]] += counts[sets[place]]
        del sets[place]
    return sets

"""A column's section, and where its bars and ties lie. In a section, x runs along the depth and y along the width.

Whatever comes in pairs has the depth first: bending, shear and tie legs along the depth, then along the width.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from pirca.bars import Bar, BarSet, area_of
from pirca.codes.e060.slenderness import CIRCLE_GYRATION, RECTANGLE_GYRATION
from pirca.fem import Floats
from pirca.model.materials import Concrete
from pirca.sections import circle_bars

AXES = (0, 1)
Legs = tuple[int, int]


@dataclass(frozen=True)
class Shape:
    """Both sides of a round column are its diameter. `cover` is to the ties."""

    depth: float
    width: float
    round: bool
    cover: float
    concrete: Concrete

    @property
    def sides(self) -> tuple[float, float]:
        return self.depth, self.width

    @property
    def area(self) -> float:
        return self.area_inside(0.0)

    def area_inside(self, inset: float) -> float:
        depth, width = (max(side - 2 * inset, 0.0) for side in self.sides)
        return depth * width * (math.pi / 4 if self.round else 1.0)

    def perimeter_inside(self, inset: float) -> float:
        return (self.depth + self.width - 4 * inset) * (math.pi / 2 if self.round else 2.0)

    def inertia(self, axis: int) -> float:
        return self.area * self.sides[axis] ** 2 / (16 if self.round else 12)

    def gyration(self, axis: int) -> float:
        return self.sides[axis] * (CIRCLE_GYRATION if self.round else RECTANGLE_GYRATION)


@dataclass(frozen=True)
class Cage:
    """At least four bars, and an even number in a rectangle: the thickest in its corners, the others spread evenly."""

    shape: Shape
    bars: BarSet
    tie: Bar

    @cached_property
    def steel(self) -> float:
        return area_of(self.bars)

    @cached_property
    def each(self) -> tuple[Bar, ...]:
        """Thickest first, in the order of `points`."""
        return tuple(sorted((group.bar for group in self.bars for _number in range(group.count)), reverse=True))

    @property
    def thickest(self) -> Bar:
        return self.each[0]

    @property
    def thinnest(self) -> Bar:
        return self.each[-1]

    @property
    def inset(self) -> float:
        """From the faces to the centres of the bars."""
        return self.shape.cover + self.tie.diameter + self.thickest.diameter / 2

    @property
    def hoop_inset(self) -> float:
        return self.shape.cover + self.tie.diameter / 2

    @cached_property
    def rows(self) -> tuple[int, int]:
        """The bars that legs along the depth can hold, on a face as long as the width; and then the converse."""
        if self.shape.round:
            return 2, 2
        rows, reach = [2, 2], [self.shape.sides[1 - axis] - 2 * self.shape.cover - 0.04 for axis in AXES]
        for _pair in range((len(self.each) - 4) // 2):
            rows[max(AXES, key=lambda axis: round(reach[axis] / (rows[axis] - 1), 6))] += 1
        return rows[0], rows[1]

    def pitch(self, axis: int) -> float:
        """Between the centres of neighbours in one of `rows`."""
        span = self.shape.sides[1 - axis] - 2 * self.inset
        return span * math.sin(math.pi / len(self.each)) if self.shape.round else span / (self.rows[axis] - 1)

    @property
    def clear_spacing(self) -> float:
        return min(map(self.pitch, AXES)) - self.thickest.diameter

    @cached_property
    def points(self) -> Floats:
        """Each bar is followed by the one opposite it, so that a mixed cage stays balanced."""
        if self.shape.round:
            count = len(self.each)
            ring = circle_bars(self.shape.depth, self.inset, count)
            if count % 2:
                return ring
            half = ring[sorted(range(count // 2), key=lambda place: place % 2)]
        else:
            x, y = (side / 2 - self.inset for side in self.shape.sides)
            ends = [(x, at) for at in np.linspace(-y, y, self.rows[0])[1:-1]]
            flanks = [(at, y) for at in np.linspace(-x, x, self.rows[1])[1:-1]]
            others = sorted(ends + flanks, key=lambda point: -round(math.hypot(*point), 6))
            half = np.array([(x, y), (x, -y), *others])
        return np.stack([half, -half], axis=1).reshape(-1, 2)

    def effective_depth(self, axis: int) -> float:
        """11.3.3 for a round column."""
        return 0.8 * self.shape.depth if self.shape.round else self.shape.sides[axis] - self.inset

    def usable(self, legs: Legs) -> Legs:
        """A leg counts only if it has a bar to hook round."""
        return min(legs[0], self.rows[0]), min(legs[1], self.rows[1])

    def held(self, axis: int, legs: Legs) -> tuple[int, ...]:
        """The places in a row of the bars that the legs hold."""
        return _spread(self.rows[axis], self.usable(legs)[axis])

    def widest_gap(self, axis: int, legs: Legs) -> int:
        """Between held bars, in pitches."""
        return max(last - first for first, last in pairwise(self.held(axis, legs)))

    def tie_length(self, legs: Legs) -> float:
        """Of one set, without its hooks."""
        inner = [side - 2 * self.hoop_inset for side in self.shape.sides]
        cross_ties = sum((count - 2) * length for count, length in zip(self.usable(legs), inner, strict=True))
        return self.shape.perimeter_inside(self.hoop_inset) + cross_ties


@lru_cache(maxsize=256)
def _spread(bars: int, legs: int) -> tuple[int, ...]:
    return tuple(round(leg * (bars - 1) / (legs - 1)) for leg in range(legs))

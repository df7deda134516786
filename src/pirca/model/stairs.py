"""Stairs as the file describes them."""

import math
from dataclasses import dataclass
from typing import Literal

from pirca.bars import Spaced
from pirca.model.materials import Concrete
from pirca.model.members import Member, Point, Ring


@dataclass(frozen=True)
class StairSteel:
    bottom: Spaced
    transverse: Spaced
    top: Spaced | None = None


@dataclass(frozen=True)
class Stair(Member):
    """It climbs the storey in whose plan it is. `start` is the middle of its first riser.

    `treads` has a count for each flight, which has one riser more. A station runs from `start` along `angle`,
    and an offset to the left of that.
    """

    material: Concrete
    start: Point
    angle: float
    width: float
    treads: tuple[int, ...]
    going: float
    waist: float
    dead: float
    live: float
    turn: Literal["left", "right"] | None = None
    landing: float = 0.0
    gap: float = 0.0
    top_landing: float = 0.0
    steel: StairSteel | None = None
    left_out: tuple[str, ...] = ()

    def riser(self, height: float) -> float:
        return height / sum(count + 1 for count in self.treads)

    def point(self, station: float, offset: float = 0.0) -> Point:
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return self.start[0] + station * cos - offset * sin, self.start[1] + station * sin + offset * cos

    def rectangle(self, stations: tuple[float, float], offsets: tuple[float, float]) -> Ring:
        return tuple(self.point(stations[i], offsets[j]) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1)))

    @property
    def runs(self) -> tuple[float, ...]:
        """The length in plan of each flight's steps."""
        return tuple(count * self.going for count in self.treads)

    @property
    def return_offset(self) -> float:
        """Of the middle of the last flight."""
        return {None: 0, "left": 1, "right": -1}[self.turn] * (self.width + self.gap)

    @property
    def offsets(self) -> tuple[float, float]:
        """Of its two sides."""
        return min(self.return_offset, 0.0) - self.width / 2, max(self.return_offset, 0.0) + self.width / 2

    @property
    def clear_spans(self) -> tuple[float, ...]:
        """Each flight with its landings, in plan."""
        *lower, last = (run + self.landing for run in self.runs)
        return *lower, last + self.top_landing

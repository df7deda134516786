"""What every member of a building has."""

import math
from dataclasses import dataclass, field

from pirca.model.source import KeyPath

Point = tuple[float, float]
Ring = tuple[Point, ...]


@dataclass(frozen=True)
class Member:
    name: str
    key: KeyPath = field(compare=False)


@dataclass(frozen=True)
class Line(Member):
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

"""Reinforcing bars sold in Peru (ASTM A615, NTP 341.031)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from pirca.formula import formula
from pirca.units import CM2, IN_KGF_CM, MM, Area, Ratio


@dataclass(frozen=True, order=True)
class Bar:
    diameter: float
    area: float
    name: str


D6 = Bar(6 * MM, 0.28 * CM2, "6 mm")
D1_4 = Bar(6.35 * MM, 0.32 * CM2, '1/4"')
D8 = Bar(8 * MM, 0.50 * CM2, "8 mm")
D3_8 = Bar(9.525 * MM, 0.71 * CM2, '3/8"')
D12 = Bar(12 * MM, 1.13 * CM2, "12 mm")
D1_2 = Bar(12.7 * MM, 1.29 * CM2, '1/2"')
D5_8 = Bar(15.875 * MM, 1.99 * CM2, '5/8"')
D3_4 = Bar(19.05 * MM, 2.84 * CM2, '3/4"')
D1 = Bar(25.4 * MM, 5.10 * CM2, '1"')
D1_3_8 = Bar(35.8 * MM, 10.06 * CM2, '1 3/8"')
CATALOGUE = (D6, D1_4, D8, D3_8, D12, D1_2, D5_8, D3_4, D1, D1_3_8)


def wire(millimetres: float) -> Bar:
    """Any other diameter, as in welded mesh."""
    return Bar(millimetres * MM, math.pi / 4 * (millimetres * MM) ** 2, f"{millimetres:g} mm")


@formula("As", "", IN_KGF_CM)
def steel_area(n: Ratio, Ab: Area) -> Area:
    return n * Ab


@dataclass(frozen=True)
class Bars:
    """Some equal bars."""

    count: int
    bar: Bar

    @property
    def area(self) -> float:
        return steel_area(self.count, self.bar.area)

    def __str__(self) -> str:
        return f"{self.count} Ø {self.bar.name}"


BarSet = tuple[Bars, ...]


def area_of(bars: Iterable[Bars]) -> float:
    return math.fsum(group.count * group.bar.area for group in bars)


def written(bars: Iterable[Bars]) -> str:
    return " + ".join(map(str, bars))


@dataclass(frozen=True)
class Spaced:
    """Bars at a regular spacing."""

    bar: Bar
    spacing: float

    @property
    def area_per_length(self) -> float:
        return self.bar.area / self.spacing

    def __str__(self) -> str:
        return f"Ø {self.bar.name} @ {self.spacing:g}"


@dataclass(frozen=True)
class Hoops:
    """Ties from each end of a member: so many at each spacing of `zones`, and then at `rest`."""

    bar: Bar
    zones: tuple[tuple[int, float], ...]
    rest: float

    @property
    def first(self) -> float:
        """From the face of the support."""
        return self.zones[0][1] if self.zones else self.rest

    def widest(self, start: float = 0.0, end: float = math.inf) -> float:
        """The largest spacing between two distances from the nearer face."""
        spacings, reached = [], 0.0
        for length, spacing in (*((count * spacing, spacing) for count, spacing in self.zones), (math.inf, self.rest)):
            if reached < end - 1e-9 and reached + length > start + 1e-9:
                spacings.append(spacing)
            reached += length
        return max(spacings, default=self.rest)

    def __str__(self) -> str:
        """As drawings have it, and as the building file takes it."""
        zones = "".join(f"{count} @ {spacing:g}, " for count, spacing in self.zones)
        return f"Ø {self.bar.name}: {zones}r @ {self.rest:g}"

"""Reinforcing bars sold in Peru (ASTM A615, NTP 341.031)."""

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

"""Gross section properties of the frame elements."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import shapely

from pirca.analysis.columns import PlacedColumn, Seat
from pirca.analysis.materials import modulus, poisson
from pirca.model.geometry import Strip, second_moments
from pirca.model.materials import Concrete, Masonry

# A section is never left with less than this share, so that its element stays regular.
LEAST_SHARE = 1e-3
# In place of no stiffness at all, which other programs cannot invert.
NEXT_TO_NONE = 1e-9


@dataclass(frozen=True)
class Section:
    """`I_depth` resists bending that deflects the member along its depth."""

    E: float
    G: float
    A: float
    I_depth: float
    I_width: float
    J: float
    shear_area: float

    @classmethod
    def rectangle(cls, material: Concrete | Masonry, width: float, depth: float) -> Self:
        long, short = max(width, depth), min(width, depth)
        J = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
        E, area = modulus(material), width * depth
        G = E / (2 * (1 + poisson(material)))
        return cls(E, G, area, area * depth**2 / 12, area * width**2 / 12, J, area * 5 / 6)

    @classmethod
    def bar(cls, E: float, area: float) -> Self:
        """As good as pinned at both ends."""
        I = NEXT_TO_NONE * area**2
        return cls(E, E, area, I, I, I, math.inf)

    def scaled(self, factor: float) -> Self:
        return replace(self, E=self.E * factor, G=self.G * factor)

    def stiffened(self, factor: float) -> Self:
        return replace(self, I_depth=self.I_depth * factor, shear_area=math.inf)


def column_section(column: PlacedColumn, seats: Sequence[Seat] | None = None) -> Section:
    """What the column adds to the walls that already fill part of its footprint: all of them, or those of `seats`."""
    seats = column.seats if seats is None else seats
    gross = Section.rectangle(column.concrete, column.width, column.depth)
    if column.listed and (diameter := column.listed.type.diameter):
        I = math.pi * diameter**4 / 64
        gross = replace(gross, I_depth=I, I_width=I, J=2 * I, shear_area=0.9 * gross.A)
    if not seats:
        return gross
    footprint = column.footprint
    area, I_depth, I_width = gross.A, gross.I_depth, gross.I_width
    for seat in seats:
        pier = seat.pier
        shared = shapely.intersection(footprint.polygon, Strip(pier.axis, pier.span, pier.type.thickness).polygon)
        ratio = modulus(pier.type.material) / gross.E
        along, across = second_moments(shared, footprint.axis)
        area, I_depth, I_width = area - ratio * shared.area, I_depth - ratio * along, I_width - ratio * across
    share = max(area / gross.A, LEAST_SHARE)
    return replace(
        gross,
        A=share * gross.A,
        I_depth=max(I_depth, LEAST_SHARE * gross.I_depth),
        I_width=max(I_width, LEAST_SHARE * gross.I_width),
        J=share * gross.J,
        shear_area=share * gross.shear_area,
    )

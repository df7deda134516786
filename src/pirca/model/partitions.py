"""Walls that carry only themselves, as the file describes them."""

from dataclasses import dataclass
from typing import Literal

from pirca.bars import Bars, Hoops, Spaced
from pirca.model.materials import Concrete, Masonry
from pirca.model.members import Line

Bracing = Literal["columns", "reinforced", "none"]


@dataclass(frozen=True)
class Brace:
    """A bracing column or top beam. `width` lies across the wall; half of the bars lie at each face."""

    width: float
    depth: float
    bars: Bars
    ties: Hoops


@dataclass(frozen=True)
class CellSteel:
    vertical: Spaced
    horizontal: Spaced


@dataclass(frozen=True)
class Construction:
    """Whatever is None is designed. `plaster` is the sum of both faces."""

    material: Masonry
    thickness: float
    plaster: float = 0.0
    concrete: Concrete | None = None
    bracing: Bracing | None = None
    spacing: float | None = None
    column: Brace | None = None
    beam: Brace | None = None
    steel: CellSteel | None = None


@dataclass(frozen=True)
class Partition(Line):
    """A partition, parapet or sill, isolated from the structure.

    It stands on its storey's floor, or on the roof that the storey carries. With no `height` it reaches that roof.
    """

    construction: Construction
    kind: Literal["partition", "sill", "parapet"]
    on: Literal["floor", "roof"]
    height: float | None
    exterior: bool | None


@dataclass(frozen=True)
class StripFooting:
    """Whatever is None is proposed. An `eccentric` one is flush with a face of its wall."""

    width: float | None = None
    depth: float | None = None
    eccentric: bool | None = None


@dataclass(frozen=True)
class Fence(Line):
    """It stands on the ground, on a footing of its own."""

    construction: Construction
    height: float
    footing: StripFooting

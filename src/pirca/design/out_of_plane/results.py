"""What design decides, in SI."""

from dataclasses import dataclass
from typing import Literal, Self

from pirca.bars import Spaced
from pirca.checks import Subject
from pirca.codes.e070 import out_of_plane as e070
from pirca.design.masonry_results import MasonryWall
from pirca.design.out_of_plane.rules import Comparison
from pirca.design.out_of_plane.task import Task
from pirca.design.part import Part
from pirca.model.members import Point
from pirca.model.partitions import Brace, Bracing, CellSteel

Kind = Literal["partition", "sill", "parapet", "fence", "infill", "built-in sill", "spandrel"]


@dataclass(frozen=True)
class Panel:
    """Masonry between braces, by Table 12."""

    case: int
    m: float
    a: float
    w: float

    @classmethod
    def of(cls, length: float, height: float, sides: int, top: bool, w: float) -> Self:
        return cls(*e070.table_12(length, height, sides, top), w)

    @property
    def Ms(self) -> float:
        return e070.Ms(self.m, self.w, self.a)


@dataclass(frozen=True)
class Anchorage:
    """How far upright bars enter what is under them: with a hook, or as straight dowels of a wall held at its top.

    `floor_bars` is the length of the bars, like these, that take a cantilever's moment into the slab.
    """

    length: float
    hooked: bool
    floor_bars: float | None = None


@dataclass(frozen=True)
class Footing:
    width: float
    depth: float
    eccentric: bool
    overturning_safety: float
    sliding_safety: float
    pressure: float
    passive: float


@dataclass(frozen=True)
class Scheme:
    """How a wall is braced. `weight` is per unit of its face, with its braces. `panel` is None if 31.7 exempts it.

    `dowels` tie an infill to its frame.
    """

    bracing: Bracing
    weight: float
    panel: Panel | None
    comparisons: tuple[Comparison, ...]
    panels: int = 1
    spacing: float | None = None
    columns: int = 0
    column: Brace | None = None
    beam: Brace | None = None
    steel: CellSteel | None = None
    anchorage: Anchorage | None = None
    dowels: Spaced | None = None
    footing: Footing | None = None


@dataclass(frozen=True)
class Stretch:
    """A task in its place. `held` tells which of its ends the structure braces; `joint` is the gap that parts it
    from the structure."""

    subject: Subject
    kind: Kind
    start: Point
    end: Point
    task: Task
    held: tuple[bool, bool] = (False, False)
    exempt: bool = False
    joint: float | None = None


@dataclass(frozen=True, eq=False)
class NonBearingWall:
    stretch: Stretch
    scheme: Scheme

    @property
    def column_stations(self) -> list[float]:
        """From its start to the axis of each bracing column."""
        if not (column := self.scheme.column):
            return []
        held, panels = self.stretch.held, self.scheme.panels
        first = 0.0 if held[0] else column.depth / 2
        last = self.stretch.task.length - (0.0 if held[1] else column.depth / 2)
        return [first + (last - first) * index / panels for index in range(held[0], panels + 1 - held[1])]


@dataclass(frozen=True, eq=False)
class BearingWall:
    """One that is not exempt, at its worst panel. `relief` is the axial stress set against the tension."""

    wall: MasonryWall
    panel: Panel
    Mg: float
    fa: float
    relief: float
    fm: float


@dataclass(frozen=True, eq=False)
class OutOfPlaneDesign(Part):
    """Masonry loaded out of its plane by E.070. `exempt` are the bearing walls whose panels need no check."""

    non_bearing: tuple[NonBearingWall, ...]
    bearing: tuple[BearingWall, ...]
    exempt: tuple[MasonryWall, ...]

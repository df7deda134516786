"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.analysis.columns import PlacedColumn
from pirca.bars import Bar, BarSet, Hoops
from pirca.checks import Check
from pirca.design.columns.cage import Cage, Legs
from pirca.design.ductility import Detailing
from pirca.design.part import Part
from pirca.fem import Floats


@dataclass(frozen=True)
class ConfiningNeed:
    """What E.070 asks of a column: so much steel, and ties this close over a length from each end.

    `tie_area` is that of the legs along the depth, and along the width, for each metre of that length.
    """

    steel: float
    tie_area: tuple[float, float]
    tie_spacing: float
    confined_length: float


@dataclass(frozen=True)
class ColumnType:
    """`given` tells that the bars are the file's."""

    mark: str
    cage: Cage
    hoops: Hoops
    legs: Legs
    given: bool


@dataclass(frozen=True, eq=False)
class Points:
    """Factored loads with their magnified moments, by point: P, and the sizes of the depth and width moments."""

    values: Floats
    names: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Bending:
    """The worst of a column's load points, by its index."""

    point: int
    Mu: float
    phi_Mn: float

    @property
    def ratio(self) -> float:
        return self.Mu / self.phi_Mn if self.phi_Mn > 0 else float("inf")


@dataclass(frozen=True)
class Splices:
    """`lap` is a tension lap, with ties at `tie_spacing` along it; where it has no room, bars need `couplers`.

    `ld` and `ldg` are straight and hooked. `extension` is how far the column must rise above the floor on
    which it ends, for its hooks to fit.
    """

    ld: float
    ldg: float
    lap: float
    tie_spacing: float
    couplers: bool
    extension: float


@dataclass(frozen=True, eq=False)
class DesignedColumn:
    """`storey` is an index. `joint_spacing` is that of the hoops in the `joint_depth` above the clear height."""

    storey: int
    column: PlacedColumn
    type: ColumnType
    detailing: Detailing
    clear_height: float
    joint_depth: float
    joint_spacing: float
    splices: Splices
    points: Points
    bending: Bending | None
    checks: tuple[Check, ...]

    @property
    def name(self) -> str:
        return self.column.name

    @property
    def bars(self) -> BarSet:
        return self.type.cage.bars

    @property
    def hoops(self) -> Hoops:
        return self.type.hoops

    @property
    def cover(self) -> float:
        return self.type.cage.shape.cover


@dataclass(frozen=True)
class JointResult:
    """The joint on top of a column, along one line of beams. `strong` is false where 21.6.2.2 is not required."""

    storey: int
    column: str
    angle: float
    sum_Mnv: float
    sum_Mnc: float
    strong: bool
    Vu: float
    phi_Vn: float


@dataclass(frozen=True)
class Stability:
    """Of a storey along X or Y: the index under earthquake with its magnifier, and that under gravity alone."""

    storey: int
    angle: float
    Q: float
    magnifier: float
    gravity_Q: float


@dataclass(frozen=True, eq=False)
class ColumnsDesign(Part):
    """Listed columns and their joints by E.060."""

    base_bars: dict[str, Bar]  # the thickest bar of each column that reaches the foundation
    columns: tuple[DesignedColumn, ...] = ()
    types: tuple[ColumnType, ...] = ()
    joints: tuple[JointResult, ...] = ()
    stability: tuple[Stability, ...] = ()

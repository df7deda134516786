"""What the design of masonry walls and of their confining members decides, in SI."""

from dataclasses import dataclass

from pirca.analysis.columns import PlacedColumn, Seat
from pirca.analysis.results import WallForces
from pirca.bars import Bars, BarSet, Hoops, area_of
from pirca.model.materials import Concrete


@dataclass(frozen=True)
class BedJointSteel:
    bars: Bars
    spacing: float


@dataclass(frozen=True, eq=False)
class MasonryWall:
    """A masonry pier under E.070.

    `overload` multiplies the analysis forces, for lack of redundancy and for the shear of walls too short
    to count; `Ve`, `Vu` and `Mu` include it. `f` leads from the moderate earthquake to the severe one.
    """

    forces: WallForces
    overload: float
    Ve: float
    alpha: float
    Vm: float
    f: float
    Vu: float
    Mu: float
    cracked: bool
    axial_stress: float
    needs_bed_joint_steel: bool
    bed_joint_steel: BedJointSteel | None


@dataclass(frozen=True)
class ConfiningType:
    """The section of some confining columns or bond beams. A column's depth is its longer side."""

    mark: str
    concrete: Concrete
    width: float
    depth: float
    cover: float
    bars: BarSet
    ties: Hoops
    legs: tuple[int, int] = (2, 2)  # along the depth and along the width

    @property
    def steel(self) -> float:
        return area_of(self.bars)

    @property
    def order(self) -> tuple[str, int]:
        letter, number = self.mark.split("-")
        return letter, int(number)


@dataclass(frozen=True, eq=False)
class ColumnDemand:
    """What one wall asks of a column. `Vc` is None in an uncracked wall; `steel` is before the minimum."""

    wall: MasonryWall
    seat: Seat
    Pc: float
    Pt: float
    Vc: float | None
    T: float
    C: float
    delta: float
    steel: float


@dataclass(frozen=True, eq=False)
class ConfiningColumn:
    column: PlacedColumn
    storey: str
    type: ConfiningType
    demands: tuple[ColumnDemand, ...]


@dataclass(frozen=True, eq=False)
class BondBeam:
    wall: MasonryWall
    Ts: float
    type: ConfiningType

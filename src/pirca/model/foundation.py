"""The foundation as the file describes it. Whatever is None is proposed."""

from dataclasses import dataclass
from typing import Literal

from pirca.bars import BarSet, Hoops, Spaced
from pirca.model.materials import Concrete
from pirca.model.members import Ring


@dataclass(frozen=True)
class Mats:
    """The bars of a footing or a raft, along its length and across it."""

    bottom: Spaced
    bottom_across: Spaced
    top: Spaced | None = None
    top_across: Spaced | None = None


@dataclass(frozen=True)
class Cage:
    """The continuous bars of a foundation beam or a rib."""

    top: BarSet
    bottom: BarSet
    ties: Hoops
    legs: int = 2


@dataclass(frozen=True)
class BeamSection:
    width: float | None = None
    depth: float | None = None
    steel: Cage | None = None


@dataclass(frozen=True)
class ListedBeam:
    """A strap shares moment between the footings of two members; any other beam only ties them."""

    between: tuple[str, str]
    strap: bool
    section: BeamSection


@dataclass(frozen=True)
class ListedFooting:
    """A rectangle under columns, which has a `length`, or strips under walls, which have an `extension`."""

    under: tuple[str, ...]
    width: float
    length: float | None = None
    extension: float = 0.0
    thickness: float | None = None
    cyclopean: bool = False
    steel: Mats | None = None


@dataclass(frozen=True)
class ListedRaft:
    thickness: float | None = None
    outline: Ring | None = None
    steel: Mats | None = None
    rib: BeamSection = BeamSection()
    edge_rib: BeamSection = BeamSection()


@dataclass(frozen=True)
class Foundation:
    """`depth` runs from the ground floor to the founding level."""

    type: Literal["footings", "raft"] | None
    material: Concrete | None
    depth: float | None
    soil_weight: float
    friction: float
    subgrade: float | None
    lot: Ring | None
    footings: tuple[ListedFooting, ...]
    beams: tuple[ListedBeam, ...] | None
    raft: ListedRaft

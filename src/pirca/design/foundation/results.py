"""What design decides, in SI."""

from dataclasses import dataclass
from typing import Literal

from shapely.geometry.base import BaseGeometry

from pirca.design.foundation.cages import BeamForces
from pirca.design.foundation.mats import Bending
from pirca.design.part import Part
from pirca.fem import Floats, Ints
from pirca.model.foundation import Cage, ListedFooting, Mats
from pirca.model.geometry import Strip
from pirca.model.materials import Concrete


@dataclass(frozen=True, eq=False)
class Rectangle:
    """A strip or a pad. `spec` is what the file would list, with its thickness and its bars.

    `shape` is `strip` as far as it lies in the lot. `bending` is None if the footing overturns.
    """

    spec: ListedFooting
    members: tuple[str, ...]
    strip: Strip
    shape: BaseGeometry
    bending: Bending | None
    listed: bool


@dataclass(frozen=True, eq=False)
class SoilPressure:
    """The greatest pressures, None if it overturns, and the greatest share of the base that lifts."""

    gravity: float | None
    seismic: float | None
    lifted: float


@dataclass(frozen=True, eq=False)
class Patch:
    """The soil under one rigid body. A plane is the pressure at `origin` and its slopes in x and y."""

    shape: BaseGeometry
    origin: tuple[float, float]
    gravity: Floats  # (cases, 3)
    seismic: Floats


@dataclass(frozen=True, eq=False)
class Footing:
    """`shape` and `volume` count overlaps once, also those with other footings. `load` is the service load."""

    name: str
    rectangles: tuple[Rectangle, ...]
    shape: BaseGeometry
    volume: float
    load: float
    pressure: SoilPressure
    overturning_safety: float
    patches: tuple[Patch, ...]


@dataclass(frozen=True, eq=False)
class FoundationBeam:
    """`strip` runs from end to end: a strap goes on under a wall that it continues."""

    name: str
    kind: Literal["tie", "strap", "rib", "edge_rib"]
    between: tuple[str, ...]
    strip: Strip
    depth: float
    steel: Cage
    forces: BeamForces


@dataclass(frozen=True, eq=False)
class Method:
    """What one method finds for a raft. The moments are factored, on whole sections, along X and along Y."""

    pressure: SoilPressure
    sagging: tuple[float, float]
    hogging: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Raft:
    """Its bars run along `angle` and across it. `pressures` are the plate's envelopes by node, under gravity and
    with the earthquake; `moments` are by face (bottom, top), element and direction."""

    name: str
    shape: BaseGeometry
    thickness: float
    angle: float
    steel: Mats
    volume: float
    overturning_safety: float
    rigid: Method | None
    plate: Method | None
    points: Floats
    quads: Ints
    pressures: Floats
    moments: Floats


@dataclass(frozen=True, eq=False)
class FoundationDesign(Part):
    """With no allowable pressure, it has no members. `beams` are a raft's ribs, or the beams between footings."""

    depth: float = 0.0
    subgrade: float = 0.0
    concrete: Concrete | None = None
    footings: tuple[Footing, ...] = ()
    beams: tuple[FoundationBeam, ...] = ()
    raft: Raft | None = None

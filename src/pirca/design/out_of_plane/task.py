"""A straight stretch of non-bearing wall and all that surrounds it, apart from its name and its place."""

from dataclasses import dataclass
from functools import cached_property

from pirca.analysis.partition_loads import face_weight
from pirca.codes.e070.materials import LEAST_CONFINING_FC
from pirca.design.cages import EXPOSED_COVER
from pirca.design.out_of_plane.loads import Load
from pirca.model.building import DesignOptions
from pirca.model.materials import Concrete
from pirca.model.partitions import Construction, StripFooting

USUAL_CONCRETE = Concrete("f'c 175", LEAST_CONFINING_FC)


@dataclass(frozen=True)
class Floor:
    """The least, along a wall, of the `depth` of concrete that can take bars, of its strength and of the rigid
    slab's thickness. `slab` is zero where there is none, and None for the building's own foundation."""

    depth: float
    fc: float
    slab: float | None


@dataclass(frozen=True)
class Ground:
    """`inertia` is the footing's own seismic force over its weight, for allowable stress."""

    footing: StripFooting
    least_depth: float
    soil_weight: float
    friction: float
    bearing: float | None
    inertia: float


@dataclass(frozen=True)
class Task:
    """`ceiling` holds the top, if anything does. A wall that is `built_in` touches the structure, which braces its
    `held_ends` and, with a ceiling, its top. `beyond` is the width of an opening's half that an end column takes.

    The file has no say in how masonry `in_opening` is braced, so columns may help where bars are not enough.
    """

    built: Construction
    length: float
    height: float
    load: Load
    base: Floor | Ground
    options: DesignOptions
    ceiling: Floor | None = None
    built_in: bool = False
    held_ends: int = 0
    beyond: float = 0.0
    in_opening: bool = False

    @property
    def concrete(self) -> Concrete:
        return self.built.concrete or USUAL_CONCRETE

    @property
    def cover(self) -> float:
        return self.options.cover if self.built.plaster else max(self.options.cover, EXPOSED_COVER)

    @cached_property
    def weight(self) -> float:
        return face_weight(self.built.material, self.built.thickness, self.built.plaster)

    @cached_property
    def w(self) -> float:
        return self.load.pressure(self.weight)

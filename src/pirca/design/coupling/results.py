"""What design finds, in SI. A multiple is of the moderate earthquake."""

import math
from dataclasses import dataclass
from typing import Literal

from pirca.analysis.results import WallForces
from pirca.codes.e070 import coupling as e070
from pirca.design.beams.results import DesignedSpan
from pirca.design.part import Part
from pirca.model.geometry import Axis
from pirca.model.layout import Pier, StoreyLayout

MechanismName = Literal["cantilever-shear", "cantilever-flexure", "beams-first", "walls-first"]


@dataclass(frozen=True, eq=False)
class CouplingBeam:
    """`Ve` is its shear in the moderate earthquake, and `Vp` that with both ends hinged, in the weaker sense.

    `lever` runs between the centres of its walls. `Vu`, with gravity, is the most that it can be made to take, and
    `Vn` its nominal strength there. It is `ductile` if that strength lets both its ends hinge.
    """

    layout: StoreyLayout
    designed: DesignedSpan
    piers: tuple[Pier, ...]
    lever: float
    Ve: float
    Vp: float
    Vu: float
    Vn: float
    yields_at: float
    ductile: bool

    @property
    def name(self) -> str:
        return " + ".join(self.designed.span.members)


@dataclass(frozen=True, eq=False)
class WallLimit:
    """The multiple at which a masonry wall cracks or, if it is reinforced, yields. `alone` is it as a cantilever."""

    forces: WallForces
    multiple: float
    alone: WallForces | None

    @property
    def flexural(self) -> bool:
        return self.forces.pier.type.system == "reinforced"


@dataclass(frozen=True, eq=False)
class Mechanism:
    """Of some walls and the beams between them. `base_moment` is the sum of the walls' own, concrete ones included."""

    walls: tuple[WallLimit, ...]
    beams: tuple[CouplingBeam, ...]
    base_moment: float

    @property
    def first_wall(self) -> WallLimit:
        return min(self.walls, key=lambda wall: (round(wall.multiple, 6), wall.forces.pier.name))

    @property
    def Ve(self) -> float:
        return math.fsum(beam.Ve for beam in self.beams)

    @property
    def Vp(self) -> float:
        """A strong beam makes up for a weak one only with what the severe earthquake asks of it."""
        return math.fsum(min(beam.Vp, e070.SEVERE_MULTIPLE * beam.Ve) for beam in self.beams)

    @property
    def beams_yield_at(self) -> float | None:
        """The multiple by which beams that carry half of the coupling shear have yielded; None if they never do."""
        carried, half = 0.0, self.Ve / 2
        for beam in sorted((beam for beam in self.beams if beam.ductile), key=lambda beam: beam.yields_at):
            carried += beam.Ve
            if carried >= (1 - 1e-6) * half:
                return beam.yields_at
        return None

    @property
    def degree(self) -> float:
        by_beams = math.fsum(beam.Ve * beam.lever for beam in self.beams)
        return e070.degree_of_coupling(by_beams, self.base_moment)

    @property
    def name(self) -> MechanismName:
        wall, beams = self.first_wall, self.beams_yield_at
        if not self.beams:
            return "cantilever-flexure" if wall.flexural else "cantilever-shear"
        return "beams-first" if beams is not None and beams < wall.multiple else "walls-first"


@dataclass(frozen=True, eq=False)
class WallLine:
    """The masonry walls on one line of the plan, in every storey."""

    axis: Axis
    mechanism: Mechanism

    @property
    def lowest(self) -> list[WallForces]:
        """By name."""
        walls = [wall.forces for wall in self.mechanism.walls]
        index = min(wall.layout.index for wall in walls)
        return sorted((wall for wall in walls if wall.layout.index == index), key=lambda wall: wall.pier.name)

    @property
    def name(self) -> str:
        return ", ".join(wall.pier.name for wall in self.lowest)


@dataclass(frozen=True)
class StoreyDrift:
    storey: str
    coupled: float
    cantilever: float
    hinged: float


@dataclass(frozen=True, eq=False)
class CoupledDirection:
    """With the lines that lie nearer to it than to the other. It has `drifts` only if it has coupling beams."""

    name: str
    mechanism: Mechanism
    lines: tuple[WallLine, ...]
    drifts: tuple[StoreyDrift, ...]


@dataclass(frozen=True, eq=False)
class CouplingDesign(Part):
    """Coupled masonry walls and their mechanism by E.070."""

    directions: tuple[CoupledDirection, ...] = ()

    @property
    def beams(self) -> list[CouplingBeam]:
        return [beam for direction in self.directions for beam in direction.mechanism.beams]

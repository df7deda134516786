"""What the analysis finds, in SI, by the user's own names."""

import math
from dataclasses import dataclass

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.earthquake import Earthquake, Factors
from pirca.analysis.floor_loads import Cantilever
from pirca.analysis.influence import Influence
from pirca.analysis.masses import Masses
from pirca.analysis.mesh import Mesh
from pirca.analysis.struts import StrutRows
from pirca.analysis.takedown import PierLoad, Takedown, seismic, service
from pirca.codes.e030.hazard import Hazard
from pirca.codes.e030.systems import Shares
from pirca.codes.e030.zoning import District
from pirca.errors import Problem
from pirca.fem import Floats
from pirca.language import Text
from pirca.model.building import Building
from pirca.model.layout import Pier, StoreyLayout
from pirca.model.members import Point


def direction_name(angle: float) -> str:
    degrees = round(math.degrees(angle))
    return {0: "X", 90: "Y"}.get(degrees, f"{degrees}°")


@dataclass(frozen=True, eq=False)
class Mode:
    """With the centres of mass unshifted. `loads` on the mass freedoms bend the model into its shape."""

    period: float
    mass_x: float
    mass_y: float
    mass_rz: float
    loads: Floats


@dataclass(frozen=True)
class Lateral:
    """The structural system of one direction. `shares` are those at the base.

    `stray` is the largest part of a storey's shear that walls take across their thickness. Frames cannot count
    on that help: `relief` multiplies their forces and the drifts.
    """

    system: str
    derived_system: str
    shares: Shares
    R0: float
    CT: float
    drift_limit: float
    stray: float
    relief: float


@dataclass(frozen=True)
class Direction:
    """`period` is the one behind the static shear. `dynamic_shear` is with the masses unshifted.

    `design_shear` and `overturning` are scaled; `top_displacement` is inelastic.
    """

    name: str
    angle: float
    lateral: Lateral
    R: float
    period: float
    modal_period: float
    C: float
    static_shear: float
    static_forces: tuple[float, ...]
    dynamic_shear: float
    scale: float
    design_shear: float
    overturning: float
    restoring: float
    top_displacement: float


@dataclass(frozen=True)
class Finding:
    """One irregularity test at its worst place. `found` names the irregularity, or is None.

    `value` is None for a test that does not apply, and for an irregularity that the file declares. `low` tells
    that a lower value is worse.
    """

    test: Text
    criterion: Text
    found: str | None
    value: float | None = None
    storey: str | None = None
    direction: str | None = None
    low: bool = False


@dataclass(frozen=True)
class Regularity:
    findings: tuple[Finding, ...]
    irregularities: tuple[str, ...]
    Ia: float
    Ip: float

    @property
    def regular(self) -> bool:
        return not self.irregularities


@dataclass(frozen=True, eq=False)
class StoreyResult:
    """Mappings go by the angle of each direction analysed: X, Y and those of skew members.

    Drifts and displacements are inelastic, at the worst point. `shear` is for design with R, and
    `severe_shear` is E.070's VE. `transferred` is the greater of the shares of the shear and of the
    gravity load that discontinuous members carry.
    """

    layout: StoreyLayout
    columns: tuple[PlacedColumn, ...]
    weight: float
    centre_of_mass: Point
    centre_of_rigidity: Point | None
    drift: dict[float, float]
    displacement: dict[float, float]
    shear: dict[float, float]
    severe_shear: dict[float, float]
    stiffness: dict[float, float]
    transferred: float

    @property
    def name(self) -> str:
        return self.layout.name

    def worst_drift(self, angle: float) -> float:
        """Along an axis, and along the skew directions nearest to it."""
        return max(drift for other, drift in self.drift.items() if abs(math.cos(other - angle)) > 0.707)


@dataclass(frozen=True, eq=False)
class WallForces:
    """A pier's in-plane forces: the envelope of the cases, scaled, and moderate where E.070 applies.

    `Me` includes the flanges that crossing walls make; `web_moment` is that of the panel and its columns alone.
    `run` holds the shear, length and moment of the whole straight wall of which the pier may be a piece.
    `end_moments` give the force at each end when divided by the length: they exceed `Me` where the
    earthquake also puts axial force in the pier, through beams, spandrels or the rest of its run.
    `share` is its largest part of the storey shear, and `redundancy` E.030's factor for that.
    `unsupported` is the length with no wall under it.
    """

    pier: Pier
    layout: StoreyLayout
    load: PierLoad
    Ve: float
    Me: float
    web_moment: float
    run: tuple[float, float, float]
    end_moments: tuple[float, float]
    share: float
    redundancy: float
    unsupported: float

    @property
    def Pg(self) -> float:
        return seismic(self.load.total)

    @property
    def Pm(self) -> float:
        return service(self.load.total)


@dataclass(frozen=True, eq=False)
class ColumnForces:
    """A listed column's design shears in X and Y. `gravity` is None in a wall, which counts it."""

    column: PlacedColumn
    layout: StoreyLayout
    gravity: Floats | None
    shear: tuple[float, float]
    redundancy: float


@dataclass(frozen=True)
class AuditItem:
    id: str
    title: Text
    value: float
    finding: Text
    ok: bool


@dataclass(frozen=True, eq=False)
class Model:
    """The solved model, for whatever needs more than the results below."""

    takedown: Takedown
    mesh: Mesh
    masses: Masses
    influence: Influence
    earthquake: Earthquake
    concrete_factors: Factors


@dataclass(frozen=True, eq=False)
class Infilling:
    """The building without its infills' stiffness and with it. Both have the same masses, system and R.

    `severe` gives E.070's severe earthquake in the infilled model, to which the struts' rows belong.
    """

    bare: "Analysis"
    infilled: "Analysis"
    struts: tuple[StrutRows, ...]
    severe: Factors

    def in_severe_earthquake(self, rows: Floats) -> Floats:
        return self.infilled.model.earthquake.envelope(rows, self.severe)


@dataclass(frozen=True, eq=False)
class Analysis:
    """`joint` is the least seismic joint, and `setback` the least distance to the lot line.

    With `infilling`, forces, drifts and findings are the worse of its two models; `modes` and `model` are the bare
    one's.
    """

    building: Building
    hazard: Hazard
    district: District | None
    modes: tuple[Mode, ...]
    directions: tuple[Direction, Direction]
    regularity: Regularity
    storeys: tuple[StoreyResult, ...]
    walls: tuple[WallForces, ...]
    columns: tuple[ColumnForces, ...]
    vertical_coefficient: float
    cantilevers: tuple[Cantilever, ...]
    joint: float
    setback: float
    audit: tuple[AuditItem, ...]
    warnings: tuple[Problem, ...]
    model: Model
    infilling: Infilling | None = None

    @property
    def weight(self) -> float:
        return math.fsum(storey.weight for storey in self.storeys)

    def walls_in(self, storey: StoreyResult) -> list[WallForces]:
        return [wall for wall in self.walls if wall.layout is storey.layout]

"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.bars import Bar, Bars, Spaced
from pirca.design.part import Part
from pirca.design.walls.actions import Actions
from pirca.design.walls.interaction import Interaction
from pirca.design.walls.placing import Cage
from pirca.design.walls.webs import Web
from pirca.model.building import Opening
from pirca.model.layout import Pier
from pirca.model.steel import WallSteel


@dataclass(frozen=True)
class Laps:
    """Of each kind of bar. `anchorage` is the hooked length of the thickest in a foundation."""

    vertical: float
    horizontal: float
    end_bars: float | None
    anchorage: float


@dataclass(frozen=True, eq=False)
class ConcretePier:
    """Piers of equal thickness and steel share a `mark`. `given` tells that the file gave the steel."""

    pier: Pier
    mark: str
    steel: WallSteel
    given: bool
    cage: Cage
    laps: Laps


@dataclass(frozen=True)
class ConfinedEnd:
    """`length` is what the web needs. `flange_ties` go round the bars of the effective flange, if it has one.

    The listed `columns` in it need 21.9.7.6's ties over the whole storey.
    """

    end: int
    length: float
    flange_ties: Spaced | None
    columns: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class WallSection:
    """A web with its flanges, in one storey.

    `governing` is the worst of its load points in flexure. `flexure`, `shear` and `sliding` hold demand and
    capacity. `depths` and `stresses` are by compressed end.
    """

    web: Web
    piers: tuple[ConcretePier, ...]
    interaction: Interaction
    actions: Actions
    governing: int
    flexure: tuple[float, float]
    Mcr: float | None
    shear_factor: float
    shear: tuple[float, float]
    sliding: tuple[float, float]
    depths: tuple[float, float]
    stresses: tuple[float, float]
    confined: tuple[ConfinedEnd, ...]

    @property
    def name(self) -> str:
        return " + ".join(pier.pier.name for pier in self.piers)

    @property
    def storey(self) -> str:
        return self.web.layout.name


@dataclass(frozen=True)
class OpeningBars:
    """Horizontal bars along each of an opening's `edges` (its head, and its sill if joined), past both jambs."""

    wall: str
    storey: str
    opening: Opening
    bars: Bars
    edges: int
    extension: float

    @property
    def length(self) -> float:
        return self.opening.width + 2 * self.extension


@dataclass(frozen=True, eq=False)
class WallsDesign(Part):
    """Structural and limited-ductility concrete walls by E.060. `sections` run from the ground up."""

    base_bars: dict[str, Bar]  # the thickest bar of each pier that reaches the foundation
    sections: tuple[WallSection, ...] = ()
    openings: tuple[OpeningBars, ...] = ()

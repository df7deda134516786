"""What design decides, in SI."""

from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from pirca.bars import Spaced
from pirca.design.floors.floor import Deck
from pirca.design.floors.joist_lines import JoistLine
from pirca.design.floors.plate_demands import PlateDemands
from pirca.design.floors.plate_steel import Patch, PlateSteel
from pirca.design.floors.raster import Raster
from pirca.design.floors.strip_steel import ReinforcedStrip
from pirca.design.part import Part
from pirca.model.layout import StoreyLayout
from pirca.model.stairs import Stair


@dataclass(frozen=True, eq=False)
class JoistBand:
    """Equal joists side by side. Stations along them start at the origin of the line's axis."""

    mark: str
    line: JoistLine
    strip: ReinforcedStrip


@dataclass(frozen=True, eq=False)
class Plate:
    """The two-way slabs of a floor. Their bars run along the raster's frame and across it."""

    raster: Raster
    demands: PlateDemands
    steels: tuple[PlateSteel, ...]
    element_size: float

    def shape_of(self, patch: Patch) -> BaseGeometry:
        """In plan, cut at the edges of the slabs."""
        stations, offsets = (patch.across, patch.along) if patch.way else (patch.along, patch.across)
        corners = [self.raster.frame.point(stations[i], offsets[j]) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]
        return shapely.Polygon(corners).intersection(self.raster.shape)

    def slabs_of(self, steel: PlateSteel) -> list[str]:
        return [deck.slab.name for deck in self.raster.decks if deck.surface.section == steel.section]


@dataclass(frozen=True, eq=False)
class FloorDesign:
    """Of all the `storeys` that carry this same floor; `layout` is the lowest's.

    `cross_bars` is the shrinkage steel of each one-way slab.
    """

    storeys: tuple[str, ...]
    layout: StoreyLayout
    decks: tuple[Deck, ...]
    bands: tuple[JoistBand, ...]
    cross_bars: dict[str, Spaced]
    plate: Plate | None


@dataclass(frozen=True, eq=False)
class StairDesign:
    """Each of `flights` is a strip one metre wide, in plan, from its lower support to its upper."""

    stair: Stair
    storeys: tuple[str, ...]
    riser: float
    flights: tuple[ReinforcedStrip, ...]
    bottom: Spaced
    top: Spaced | None
    transverse: Spaced


@dataclass(frozen=True, eq=False)
class FloorsDesign(Part):
    """Slabs and stairs by E.060."""

    floors: tuple[FloorDesign, ...]
    stairs: tuple[StairDesign, ...]

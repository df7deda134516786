"""The weight of each member of a storey, with every overlap counted once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.materials import FREE_BOND_BEAM_DEPTH, bond_beam_depth, unit_weight
from pirca.codes import e020
from pirca.model.building import Opening, WallType
from pirca.model.geometry import Floats, Strip
from pirca.model.joints import PlacedWall
from pirca.model.layout import StoreyLayout
from pirca.model.materials import Concrete

# Where footprints overlap, the first of these kinds owns the overlap; equals share it.
_COLUMN, _CONCRETE_WALL, _MASONRY_WALL, _OPENING, _BEAM = range(5)


@dataclass(frozen=True)
class OpeningWeight:
    wall: PlacedWall
    opening: Opening
    spandrel: float
    sill: float


@dataclass(frozen=True)
class SelfWeights:
    """By name. A slab keeps its whole weight, so each member under it weighs that much less."""

    columns: dict[str, float]
    piers: dict[str, float]
    beams: dict[str, float]
    openings: tuple[OpeningWeight, ...]


def spandrel_depth(layout: StoreyLayout, wall: PlacedWall, opening: Opening) -> float:
    """From the head of an opening to the floor above: the bond beam at least."""
    bond_beam = max(bond_beam_depth(pier) for pier in layout.piers if pier.placed is wall)
    return max(layout.height - opening.sill - opening.height, bond_beam)


def self_weights(layout: StoreyLayout, columns: Sequence[PlacedColumn], slab_weights: list[float]) -> SelfWeights:
    height = layout.height
    openings = [(wall, opening) for wall in layout.walls for opening in wall.wall.openings]
    # Each footprint with its kind, the depth of its concrete cap, and its weight per unit of plan area.
    parts = [(c.footprint, _COLUMN, height, unit_weight(c.concrete) * height) for c in columns]
    for pier in layout.piers:
        solid = isinstance(pier.type.material, Concrete)
        cap = height if solid else bond_beam_depth(pier)
        kind = _CONCRETE_WALL if solid else _MASONRY_WALL
        parts.append((pier.footprint, kind, cap, _wall_weight(pier.type, height, cap)))
    for wall, opening in openings:
        strip = Strip(wall.axis, (opening.at, opening.at + opening.width), wall.wall.type.thickness)
        depth = spandrel_depth(layout, wall, opening)
        cap = min(depth, FREE_BOND_BEAM_DEPTH)
        parts.append((strip, _OPENING, cap, _wall_weight(wall.wall.type, depth, cap)))
    for beam in layout.beams:
        section = beam.beam.type
        parts.append((beam.footprint, _BEAM, section.depth, unit_weight(section.material) * section.depth))
    strips, kinds, caps, pressures = zip(*parts, strict=True)
    weights = iter(_owned(layout, strips, np.array(kinds), np.array(caps), np.array(pressures), slab_weights))

    def plaster(wall_type: WallType, length: float, rise: float) -> float:
        return e020.CEMENT_PLASTER * wall_type.plaster * length * rise

    column_weights = {column.name: next(weights) for column in columns}
    pier_weights = {
        pier.name: next(weights) + plaster(pier.type, pier.span[1] - pier.span[0], height - pier.slab_depths[1])
        for pier in layout.piers
    }
    opening_weights = []
    for wall, opening in openings:
        wall_type, width = wall.wall.type, opening.width
        spandrel = next(weights) + plaster(wall_type, width, spandrel_depth(layout, wall, opening))
        sill = unit_weight(wall_type.material) * wall_type.thickness * width * opening.sill
        opening_weights.append(OpeningWeight(wall, opening, spandrel, sill + plaster(wall_type, width, opening.sill)))
    beam_weights = {beam.beam.name: next(weights) for beam in layout.beams}
    return SelfWeights(column_weights, pier_weights, beam_weights, tuple(opening_weights))


def _wall_weight(wall_type: WallType, height: float, cap: float) -> float:
    concrete = wall_type.material if isinstance(wall_type.material, Concrete) else wall_type.concrete
    cap_weight = unit_weight(concrete) if concrete else e020.REINFORCED_CONCRETE
    return unit_weight(wall_type.material) * (height - cap) + cap_weight * cap


def _owned(
    layout: StoreyLayout,
    strips: Sequence[Strip],
    kinds: Floats,
    caps: Floats,
    pressures: Floats,
    slabs: list[float],
) -> list[float]:
    """Cut the plan along every edge, and give each cell to its owners."""
    polygons = np.asarray(shapely.polygons(np.array([strip.corners for strip in strips])))
    edges = shapely.union_all(shapely.boundary([*polygons, *layout.slabs]), grid_size=1e-6)
    cells = shapely.get_parts(shapely.polygonize(shapely.get_parts(edges)))
    inner = shapely.point_on_surface(cells)
    under_slab = np.zeros(len(cells))
    for shape, weight in zip(layout.slabs, slabs, strict=True):
        under_slab[shapely.contains(shape, inner)] = weight
    cell, part = shapely.STRtree(polygons).query(inner, predicate="within")
    first = np.full(len(cells), np.inf)
    np.minimum.at(first, cell, kinds[part])
    beam_depth = np.zeros(len(cells))
    np.maximum.at(beam_depth, cell, np.where(kinds[part] == _BEAM, caps[part], 0.0))
    owns = kinds[part] == first[cell]
    cell, part = cell[owns], part[owns]
    # A beam that runs over masonry deepens its concrete cap.
    deepened = np.maximum(beam_depth[cell] - caps[part], 0) * (e020.REINFORCED_CONCRETE - e020.SOLID_MASONRY)
    pressure = np.maximum(pressures[part] + deepened - under_slab[cell], 0)
    share = shapely.area(cells)[cell] / np.bincount(cell)[cell]
    return [float(weight) for weight in np.bincount(part, pressure * share, len(strips))]

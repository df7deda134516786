"""Walls as shells."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.materials import FREE_BOND_BEAM_DEPTH, is_masonry, modulus, poisson
from pirca.analysis.mesh.elements import UP, Elements
from pirca.analysis.mesh.results import StoreyMesh
from pirca.analysis.plan_grid import MERGE
from pirca.analysis.self_weight import spandrel_depth
from pirca.analysis.stiffness import Section
from pirca.fem import Floats
from pirca.fem.arrays import Bools
from pirca.model.geometry import Interval, clamp
from pirca.model.joints import PlacedWall
from pirca.model.layout import StoreyLayout
from pirca.model.members import Point


def voids(layout: StoreyLayout, wall: PlacedWall) -> list[tuple[Interval, Interval]]:
    """The stations and heights between which each opening leaves no wall."""
    return [
        (
            (clamp(opening.at, wall.span), clamp(opening.at + opening.width, wall.span)),
            (
                0.0 if opening.isolated else opening.sill,
                layout.height - spandrel_depth(layout, wall, opening),
            ),
        )
        for opening in wall.wall.openings
    ]


def solid_cells(storey: StoreyMesh, wall: PlacedWall, stations: Floats) -> Bools:
    """By row and strip."""
    levels = np.array(storey.levels)
    middles, rises = (stations[1:] + stations[:-1]) / 2, (levels[1:] + levels[:-1]) / 2
    solid = np.ones((len(rises), len(middles)), dtype=bool)
    for (left, right), (low, high) in voids(storey.layout, wall):
        solid &= ~np.outer((low < rises) & (rises < high), (left < middles) & (middles < right))
    return solid


def add_shell_wall(elements: Elements, storey: StoreyMesh, wall: PlacedWall, columns: Sequence[PlacedColumn]) -> None:
    stations, points = (np.array(values) for values in zip(*elements.grid.along(wall), strict=True))
    solid = solid_cells(storey, wall, stations)
    row, strip = np.nonzero(solid)
    level = storey.first_level + row
    corners = np.stack([points[np.add.outer(strip, [0, 1, 1, 0])], np.add.outer(level, [0, 0, 1, 1])], axis=-1)
    material = wall.wall.type.material
    thickness = _thicknesses(storey.layout, wall, stations, columns)[strip]
    properties = np.column_stack([thickness, np.tile([modulus(material), poisson(material)], (len(row), 1))])
    numbers = np.full(solid.shape, -1)
    numbers[solid] = elements.add_shells(corners, properties)
    storey.walls[wall.wall.name] = stations, numbers
    _add_bond_beam(elements, storey, wall)


def _thicknesses(layout: StoreyLayout, wall: PlacedWall, stations: Floats, columns: Sequence[PlacedColumn]) -> Floats:
    """Thinner beside a wall that it runs into, whose shell already fills the overlap."""
    widths = np.diff(stations)
    lost = np.zeros(len(widths))
    others = {other.wall.name: other for other in layout.walls}
    for junction in wall.junctions:
        other, point = others[junction.wall], wall.axis.point(junction.station)
        has_column = any(column.footprint.holds(point) for column in columns)
        if has_column or wall.axis.parallel(other.axis) or not _passes(other, point):
            continue
        depth = other.wall.type.thickness / (4 if _passes(wall, point) else 2)  # two that cross share it
        line = int(np.abs(stations - junction.station).argmin())
        lost[max(line - 1, 0) : line + 1] += depth
    return np.asarray(wall.wall.type.thickness * np.maximum(1 - lost / widths, 0.5))


def _passes(wall: PlacedWall, point: Point) -> bool:
    return wall.span[0] + MERGE < wall.axis.station(point) < wall.span[1] - MERGE


def _add_bond_beam(elements: Elements, storey: StoreyMesh, wall: PlacedWall) -> None:
    """Only where no diaphragm holds the top of the wall: elsewhere it could not strain."""
    kind = wall.wall.type
    if is_masonry(kind) and kind.concrete:
        section = Section.rectangle(kind.concrete, kind.thickness, FREE_BOND_BEAM_DEPTH)
        for (_a, first), (_b, second) in pairwise(elements.grid.along(wall)):
            ends = (first, storey.last_level), (second, storey.last_level)
            if not all(end in elements.on_diaphragm for end in ends):
                elements.add_frame(*ends, section, UP)

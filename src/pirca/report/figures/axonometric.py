"""The building in three dimensions.

It is painted in horizontal slices from the ground up, and each slice from back to front. That order is
exact for upright prisms seen from above, where sorting whole walls by their distance is not.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

import numpy as np
import shapely
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure as Canvas
from matplotlib.patches import Patch
from matplotlib.path import Path
from shapely.geometry.base import BaseGeometry

from pirca.analysis.materials import bond_beam_depth, is_masonry
from pirca.analysis.results import StoreyResult
from pirca.language import Language, _
from pirca.model.building import Wall
from pirca.model.geometry import Floats, Strip
from pirca.report.document import Figure
from pirca.report.figures.canvas import MUTED, WIDTH, axes_at
from pirca.report.figures.plan_base import infill_openings, infill_strip
from pirca.report.figures.shapes import frame, path_of, rings_of, stroke

TURN, TILT = math.radians(32), math.radians(27)
# Plan coordinates to those across the page and away from the viewer.
VIEW = np.array([[math.cos(TURN), math.sin(TURN)], [-math.sin(TURN), math.cos(TURN)]])
BRICK, CONCRETE = "#d49a76", "#cfd4d9"
GRID = 0.002  # m: faces closer than this are one

Colour = tuple[float, float, float]
Face = tuple[Path, Colour]


@dataclass(frozen=True)
class _Prism:
    shape: BaseGeometry
    bottom: float
    top: float
    masonry: bool = False


def axonometric(storeys: Sequence[StoreyResult]) -> Figure:
    origin = np.array(storeys[0].centre_of_mass)
    corners = np.vstack(
        [
            _project((np.array(storey.layout.floor_points) - origin) @ VIEW, z)
            for storey in storeys
            for z in (storey.layout.base, storey.layout.top)
        ]
    )
    across, up = np.ptp(corners, axis=0).tolist()
    height = min(0.8 * WIDTH * up / across, 7.0 if up > 1.5 * across else 5.2) + 0.3

    def draw(canvas: Canvas, language: Language) -> None:
        axes = axes_at(canvas, 0, 0.3, WIDTH, height - 0.3)
        faces = [face for storey in storeys for face in _faces(storey, origin, roof=storey is not storeys[-1])]
        colours = [colour for _path, colour in faces]
        # An edge of the face's own colour closes the hairline between slices.
        solid = PathCollection([path for path, _c in faces], facecolors=colours, edgecolors=colours, linewidths=0.5)
        axes.add_collection(solid, autolim=False)
        frame(axes, corners)
        top = storeys[-1].layout
        edges = [_project((ring - origin) @ VIEW, top.top) for shape in top.slabs for ring in rings_of(shape)]
        stroke(axes, edges, edgecolor=MUTED, linewidth=0.5, linestyle="--", zorder=3)

        key = axes_at(canvas, 0.3, 0.1, 0.9, 0.9)
        ends = np.vstack([_project(VIEW, 0.0), _project(np.zeros((1, 2)), 1.0)])
        stroke(key, [np.array([(0, 0), end]) for end in ends], edgecolor=MUTED, linewidth=0.8)
        for name, (x, y) in zip("XYZ", 1.25 * ends, strict=True):
            key.text(x, y, name, ha="center", va="center", color=MUTED)
        frame(key, np.array([(-0.8, -0.2), (1.2, 1.3)]))
        has_masonry = any(is_masonry(pier.type) for storey in storeys for pier in storey.layout.piers)
        has_masonry |= any(storey.layout.storey.plan.infills for storey in storeys)
        kinds = [*([(BRICK, _("Masonry"))] if has_masonry else []), (CONCRETE, _("Reinforced concrete"))]
        handles = [Patch(color=colour, label=name.render(language)) for colour, name in kinds]
        canvas.legend(handles=handles, loc="lower right", ncols=2)

    return Figure(_("The structure, with the top slab shown by its outline only"), (WIDTH, height), draw)


def _project(points: Floats, z: float) -> Floats:
    return np.column_stack([points[:, 0], points[:, 1] * math.sin(TILT) + z * math.cos(TILT)])


def _prisms(storey: StoreyResult, roof: bool) -> Iterator[_Prism]:
    layout, height = storey.layout, storey.layout.height
    for pier in layout.piers:
        yield _Prism(pier.footprint.polygon, 0, height, is_masonry(pier.type))
    for placed in layout.walls:
        kind, piers = placed.wall.type, [pier for pier in layout.piers if pier.placed is placed]
        if piers and kind.system != "unreinforced":
            yield _Prism(placed.footprint.polygon, height - max(map(bond_beam_depth, piers)), height)
        for opening in placed.wall.openings:
            shape = Strip(placed.axis, (opening.at, opening.at + opening.width), kind.thickness).polygon
            yield _Prism(shape, 0, opening.sill, is_masonry(kind))
            yield _Prism(shape, opening.sill + opening.height, height, is_masonry(kind))
    for wall in layout.storey.plan.infills:
        yield from _infill_prisms(wall, wall.height or height)
    yield from (_Prism(column.footprint.polygon, 0, height) for column in storey.columns)
    yield from (_Prism(beam.footprint.polygon, height - beam.beam.type.depth, height) for beam in layout.beams)
    if roof:
        for slab, area in zip(layout.storey.plan.slabs, layout.slabs, strict=True):
            yield _Prism(area, height - max(slab.type.thickness, 0.03), height)


def _infill_prisms(wall: Wall, top: float) -> Iterator[_Prism]:
    """Its openings cut it into strips, each of which is whole or has a sill and a spandrel."""
    whole, holes = infill_strip(wall), infill_openings(wall)
    edges = [0.0, *sorted(edge for hole in holes for edge in hole.extent), wall.length]
    for first, last in zip(edges[::2], edges[1::2], strict=True):
        if last > first + GRID:
            yield _Prism(Strip(whole.axis, (first, last), whole.width).polygon, 0, top, masonry=True)
    for opening, hole in zip(wall.openings, holes, strict=True):
        yield _Prism(hole.polygon, 0, min(opening.sill, top), masonry=True)
        yield _Prism(hole.polygon, min(opening.sill + opening.height, top), top, masonry=True)


def _faces(storey: StoreyResult, origin: Floats, *, roof: bool) -> Iterator[Face]:
    def viewed(shape: BaseGeometry) -> list[Floats]:
        return [(ring - origin) @ VIEW for ring in rings_of(shape.simplify(GRID))]

    prisms, base = list(_prisms(storey, roof)), storey.layout.base
    levels = sorted({round(z, 2) for prism in prisms for z in (prism.bottom, prism.top)})
    slices = []
    for bottom, top in pairwise(levels):
        here = [prism for prism in prisms if prism.bottom < (bottom + top) / 2 < prism.top]
        concrete, masonry = (
            shapely.union_all([p.shape for p in here if p.masonry == kind], grid_size=GRID) for kind in (False, True)
        )
        slices.append(((concrete, CONCRETE), (shapely.difference(masonry, concrete), BRICK)))
    covers = [shapely.union_all([shape for shape, _colour in solids]) for solids in slices[1:]] + [shapely.Polygon()]
    for (bottom, top), solids, cover in zip(pairwise(levels), slices, covers, strict=True):
        # With the solid on its left, an edge that runs to the right faces the viewer.
        sides = [
            (np.array([a, b]), colour)
            for shape, colour in solids
            for ring in viewed(shape)
            for a, b in pairwise(ring)
            if b[0] > a[0] + 1e-6
        ]
        for index in _back_to_front(np.array([edge for edge, _colour in sides]).reshape(-1, 2, 2)):
            edge, colour = sides[index]
            low, high = _project(edge, base + bottom), _project(edge, base + top)
            dx, dy = edge[1] - edge[0]
            yield path_of([np.vstack([low, high[::-1], low[:1]])]), _shade(colour, 0.8 + 0.13 * dy / math.hypot(dx, dy))
        for shape, colour in solids:
            if rings := viewed(shape.difference(cover.buffer(GRID, join_style="mitre"))):
                yield path_of(_project(ring, base + top) for ring in rings), _shade(colour, 1.08)


def _back_to_front(edges: Floats) -> list[int]:
    """For edges that do not cross: of two that overlap on the page, the farther comes first."""
    (x0, y0), (x1, y1) = edges[:, 0].T, edges[:, 1].T
    left, right = np.maximum.outer(x0, x0), np.minimum.outer(x1, x1)
    depth = y0[:, None] + ((left + right) / 2 - x0[:, None]) * ((y1 - y0) / (x1 - x0))[:, None]
    hides = (right - left > GRID) & (depth < depth.T - GRID)
    try:
        return list(TopologicalSorter({i: np.flatnonzero(row).tolist() for i, row in enumerate(hides)}).static_order())
    except CycleError:  # round-off made two edges cross
        return sorted(range(len(edges)), key=lambda index: -(y0[index] + y1[index]))


def _shade(colour: str, light: float) -> Colour:
    red, green, blue = (min(part * light, 1.0) for part in to_rgb(colour))
    return red, green, blue

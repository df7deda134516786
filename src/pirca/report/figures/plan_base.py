"""What every plan has: its scale, its coordinates, the slabs and the openings."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.ticker import MaxNLocator

from pirca.analysis.results import StoreyResult
from pirca.model.building import Wall
from pirca.model.geometry import Axis, Strip
from pirca.model.layout import StoreyLayout
from pirca.report.figures.canvas import MUTED, RULE, WASH, WIDTH, axes_at
from pirca.report.figures.shapes import fill, stroke

MARGIN = 0.4  # inches around the building, for labels
LEFT = 0.7  # inches, enough for a UTM northing
TALLEST = 6.2  # inches: with its legend, a plan fits a laptop's screen


@dataclass(frozen=True)
class Sheet:
    """One scale for all the storeys of a building, so that their plans can be compared."""

    centre: tuple[float, float]
    size: tuple[float, float]  # of the axes, in inches
    scale: float  # metres to the inch
    footer: float  # inches under the axes

    @classmethod
    def fitting(cls, storeys: Sequence[StoreyResult], footer: float) -> "Sheet":
        beams = [end for storey in storeys for beam in storey.layout.beams for end in beam.footprint.ends]
        points = np.array(beams + [point for storey in storeys for point in storey.layout.floor_points])
        low, high = points.min(axis=0), points.max(axis=0)
        width, depth = (high - low).tolist()
        room = WIDTH - LEFT - 0.1
        scale = max(width / (room - 2 * MARGIN), depth / (TALLEST - 2 * MARGIN), 1.5)
        x, y = ((low + high) / 2).tolist()
        return cls((x, y), (min(max(width / scale + 2 * MARGIN, 2), room), depth / scale + 2 * MARGIN), scale, footer)

    @property
    def figure_size(self) -> tuple[float, float]:
        return WIDTH, self.size[1] + self.footer + 0.05

    @property
    def point(self) -> float:
        return self.scale / 72

    def axes(self, canvas: Canvas) -> Axes:
        axes = axes_at(canvas, max(LEFT, (WIDTH - self.size[0]) / 2), self.footer, *self.size)
        x, y = (
            (at - s * self.scale / 2, at + s * self.scale / 2) for at, s in zip(self.centre, self.size, strict=True)
        )
        axes.set(xlim=x, ylim=y)
        for axis, inches in zip((axes.xaxis, axes.yaxis), self.size, strict=True):
            axis.set_major_locator(MaxNLocator(max(int(inches), 2), steps=[1, 2, 5, 10]))
        axes.spines[:].set_color(RULE)
        axes.tick_params(color=RULE)
        axes.text(0.995, 0.008, "X (m)", transform=axes.transAxes, ha="right", va="bottom", size=7, color=MUTED)
        axes.text(0.006, 0.995, "Y (m)", transform=axes.transAxes, va="top", size=7, color=MUTED)
        return axes


def opening_strips(layout: StoreyLayout) -> list[Strip]:
    return [
        Strip(placed.axis, (opening.at, opening.at + opening.width), placed.wall.type.thickness)
        for placed in layout.walls
        for opening in placed.wall.openings
    ]


def infill_strip(wall: Wall) -> Strip:
    return Strip(Axis.through(wall.start, wall.end), (0.0, wall.length), wall.type.thickness)


def infill_openings(wall: Wall) -> list[Strip]:
    return [replace(infill_strip(wall), extent=(hole.at, hole.at + hole.width)) for hole in wall.openings]


def draw_floor(axes: Axes, layout: StoreyLayout) -> None:
    slabs = list(zip(layout.storey.plan.slabs, layout.slabs, strict=True))
    rigid = [shape for slab, shape in slabs if slab.type.system != "light"]
    light = [shape for slab, shape in slabs if slab.type.system == "light"]
    fill(axes, rigid, facecolor=WASH, edgecolor=RULE, linewidth=0.7, zorder=1)
    fill(axes, light, facecolor="#fbf8f1", edgecolor=MUTED, linewidth=0.6, linestyle=":", zorder=1)
    holes = [shapely.Polygon(hole) for slab, _shape in slabs for hole in slab.holes]
    stroke(axes, [line for hole in holes for line in _cross(hole)], edgecolor=RULE, linewidth=0.6, zorder=1)
    openings = [strip.polygon for strip in opening_strips(layout)]
    fill(axes, openings, facecolor="white", edgecolor=MUTED, linewidth=0.4, zorder=2)


def _cross(hole: shapely.Polygon) -> list[list[tuple[float, float]]]:
    """The usual sign of a void: the diagonals of its box, as far as they lie in it."""
    a, b, c, d = shapely.get_coordinates(hole.oriented_envelope)[:4]
    pieces = shapely.get_parts(shapely.MultiLineString([(a, c), (b, d)]).intersection(hole))
    return [[(x, y) for x, y in piece.coords] for piece in pieces if piece.length > 0]


def spots_in(shape: shapely.Geometry, step: float) -> list[tuple[float, float]]:
    """Points well inside a slab, the most central first."""
    inner = shapely.buffer(shape, -step)
    middle = shapely.point_on_surface(shape if inner.is_empty else inner)
    offsets = sorted(((i, j) for i in range(-6, 7) for j in range(-6, 7)), key=lambda pair: math.hypot(*pair))
    points = [(middle.x + i * step, middle.y + j * step) for i, j in offsets]
    return [point for point in points if shapely.contains_xy(inner, *point)] or points[:1]

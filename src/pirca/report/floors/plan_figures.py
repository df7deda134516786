"""Floors in plan: where each joist and stair goes, and the moments and bars of two-way slabs."""

from collections.abc import Sequence

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.ticker import MaxNLocator
from scipy import ndimage

from pirca.design.floors.raster import CELL
from pirca.design.floors.results import FloorDesign, Plate
from pirca.language import Language, Text, _
from pirca.model.geometry import Axis, Strip, column_footprint
from pirca.model.layout import StoreyLayout
from pirca.model.stairs import Stair
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, GREEN, INK, MUTED, ORANGE, WIDTH, axes_at
from pirca.report.figures.labels import Label, Labeller
from pirca.report.figures.plan_base import Sheet, draw_floor
from pirca.report.figures.shapes import fill, frame, stroke
from pirca.units import TF_M

FOOTER = 0.3
TINTS = "#dbe8f3", "#f6e6d3", "#dcefe7", "#e9e0f0"
TITLES = (_("Bottom, along x"), _("Bottom, along y")), (_("Top, along x"), _("Top, along y"))


def framing_plan(caption: Text, floor: FloorDesign, sheet: Sheet) -> Figure:
    def draw(canvas: Canvas, _language: Language) -> None:
        axes, layout = sheet.axes(canvas), floor.layout
        draw_floor(axes, layout)
        labeller = Labeller(axes, sheet.point, _draw_supports(axes, layout))
        marks = list(dict.fromkeys(band.mark for band in floor.bands))
        for number, tint in enumerate(TINTS):
            own = [band.line.polygon for band in floor.bands if marks.index(band.mark) % len(TINTS) == number]
            fill(axes, own, facecolor=tint, edgecolor="white", linewidth=0.6, zorder=1.5)
        lines = [Strip(band.line.axis, (0.0, band.line.length), 0.0) for band in floor.bands]
        stroke(axes, [line.ends for line in lines], edgecolor=BLUE, linewidth=0.6, zorder=4)
        for band, line in zip(floor.bands, lines, strict=True):
            bay = max(band.strip.forces.strip.bays, key=lambda bay: bay.length)
            labeller.along(Strip(line.axis, (bay.start, bay.end), 0.0), Label(band.mark, 7, BLUE, True), sheet.centre)
        for stair in layout.storey.plan.stairs:
            _draw_stair(axes, stair)

    return Figure(caption, sheet.figure_size, draw)


def _draw_supports(axes: Axes, layout: StoreyLayout) -> list[shapely.Polygon]:
    beams = [beam.footprint.polygon for beam in layout.beams]
    solids = [wall.footprint.polygon for wall in layout.walls]
    solids += [column_footprint(column).polygon for column in layout.storey.plan.columns]
    fill(axes, beams, facecolor="white", edgecolor=MUTED, linewidth=0.4, zorder=2.5)
    fill(axes, solids, facecolor="#8f979f", linewidth=0, zorder=3)
    return beams + solids


def _draw_stair(axes: Axes, stair: Stair) -> None:
    half, turn = stair.width / 2, stair.runs[0]
    flights = [(0.0, 0.0, 1), (stair.return_offset, turn, -1)][: len(stair.treads)]
    shapes, risers, path = [], [], []
    for (offset, start, sense), count in zip(flights, stair.treads, strict=True):
        stations = [start + sense * step * stair.going for step in range(count + 1)]
        end = stations[-1] + sense * stair.top_landing * (offset == stair.return_offset)
        shapes.append(stair.rectangle((start, end), (offset - half, offset + half)))
        risers += [(stair.point(station, offset - half), stair.point(station, offset + half)) for station in stations]
        path += [
            stair.point(start + (sense < 0) * stair.landing / 2, offset),
            stair.point(end + (sense > 0) * stair.landing / 2, offset),
        ]
    if stair.turn:
        shapes.append(stair.rectangle((turn, turn + stair.landing), stair.offsets))
    fill(axes, map(shapely.Polygon, shapes), facecolor="white", edgecolor=GREEN, linewidth=0.6, zorder=2.2)
    stroke(axes, risers, edgecolor=GREEN, linewidth=0.4, zorder=5)
    stroke(axes, [path[:-1]], edgecolor=INK, linewidth=0.6, zorder=6)
    arrow = {"arrowstyle": "->", "color": INK, "linewidth": 0.6, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", path[-1], path[-2], arrowprops=arrow, zorder=6)
    box = {"facecolor": "white", "linewidth": 0, "pad": 1}
    axes.text(
        *stair.point(turn / 2),
        stair.name,
        size=7,
        color=GREEN,
        weight="bold",
        ha="center",
        va="center",
        bbox=box,
        zorder=7,
    )


def moment_maps(caption: Text, layout: StoreyLayout, plate: Plate, note: Text) -> Figure:
    raster = plate.raster
    corners = shapely.get_coordinates(raster.shape)
    across, up = np.ptp(corners, axis=0)
    width = (WIDTH - 1.1) / 2
    height = min(max(width * up / across, 1.0), 3.6)

    def draw(canvas: Canvas, language: Language) -> None:
        # Under the supports the nearest value is repeated, so that the colours reach their faces.
        from_free = tuple(ndimage.distance_transform_edt(~raster.free, return_distances=False, return_indices=True))
        shown = ndimage.binary_dilation(raster.free) & (raster.free | raster.held)
        for face, colours in enumerate(("Blues", "Oranges")):
            bottom, fields = 0.05 + (1 - face) * (height + 0.3), plate.demands.moments[face] / TF_M.size
            levels = MaxNLocator(6).tick_values(0, max(fields.max(), 0.01))
            for way, field in enumerate(fields):
                axes = axes_at(canvas, 0.05 + way * (width + 0.1), bottom, width, height)
                values = np.ma.masked_where(~shown, field[from_free] + 1e-9)
                filled = axes.contourf(*np.moveaxis(raster.points, -1, 0), values, levels, cmap=colours)
                _draw_supports(axes, layout)
                fill(axes, [raster.shape], fill=False, edgecolor=MUTED, linewidth=0.5, zorder=4)
                frame(axes, corners, 0.015)
                peak = _(
                    "{title}: up to {moment}", title=TITLES[face][way], moment=TF_M.number(field.max() * TF_M.size)
                )
                axes.set_title(peak.render(language), pad=2)
            canvas.colorbar(
                filled, axes_at(canvas, WIDTH - 0.8, bottom + 0.1 * height, 0.12, 0.8 * height), label="tf·m/m"
            )

    return Figure(caption, (WIDTH, 2 * height + 0.65), draw, note)


def bar_plan(
    caption: Text, floor: FloorDesign, plate: Plate, way: int, marks: Sequence[object], sheet: Sheet
) -> Figure:
    """The patches along one way. A patch's number is the place of its bars in `marks`."""

    def draw(canvas: Canvas, _language: Language) -> None:
        axes, origin = sheet.axes(canvas), plate.raster.frame
        draw_floor(axes, floor.layout)
        supports = _draw_supports(axes, floor.layout)
        labeller, solids = Labeller(axes, sheet.point, supports), shapely.union_all(supports)
        along = Axis(origin.origin, origin.normal if way else origin.direction)
        for top, extra, colour in ((True, False, BLUE), (True, True, ORANGE), (False, True, GREEN)):
            patches = [
                p for steel in plate.steels for p in steel.patches if (p.way, p.top, p.extra) == (way, top, extra)
            ]
            shapes = [(patch, shape) for patch in patches if (shape := plate.shape_of(patch)).area > CELL**2]
            fill(axes, [shape for _patch, shape in shapes], facecolor=colour, alpha=0.16, edgecolor=colour, zorder=2)
            bars = []
            for patch, shape in shapes:
                bars.append(bar := _typical_bar(shape, along, solids))
                label = Label(f"{marks.index(patch.bars) + 1} ({bar.length:.2f})", 6.5, colour, True)
                labeller.along(bar, label, sheet.centre)
            stroke(axes, [bar.ends for bar in bars], edgecolor=colour, linewidth=1.1, zorder=5)

    return Figure(caption, sheet.figure_size, draw)


def _typical_bar(shape: shapely.Geometry, along: Axis, supports: shapely.Geometry) -> Strip:
    """One of a patch's longest bars, for choice near its middle and not over a wall."""
    corners = shapely.get_coordinates(shape).tolist()
    (start, end), (left, right) = along.shadow(corners), Axis(along.origin, along.normal).shadow(corners)
    offsets = left + (right - left) * np.array([0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85])
    lines = [shapely.LineString([along.point(start, offset), along.point(end, offset)]) for offset in offsets]
    bars = shapely.intersection(lines, shape)
    best = int(shapely.length(shapely.difference(bars, supports)).round(1).argmax())
    axis = Axis(along.point(0, offsets[best]), along.direction)
    return Strip(axis, axis.shadow(shapely.get_coordinates(bars[best]).tolist() or corners), 0.0)

"""The foundation in plan: its members, the soil pressure and a raft's moments."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure as Canvas
from matplotlib.patches import Patch as Swatch
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.ticker import MaxNLocator
from matplotlib.tri import Triangulation
from shapely.geometry.base import BaseGeometry

from pirca.design.foundation.results import Raft
from pirca.design.results import Design
from pirca.fem import Floats
from pirca.language import Language, Text, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, ORANGE, RED, WASH, WIDTH, axes_at
from pirca.report.figures.labels import Label, Labeller
from pirca.report.figures.plan_base import LEFT, MARGIN, TALLEST, Sheet
from pirca.report.figures.shapes import fill, frame, path_of, rings_of, stroke
from pirca.units import KGF_CM2, TF_M

PLAIN, REINFORCED, BEAM = "#e9e2d2", "#d5e1ec", "#f3d9bb"
FOOTER, BAR_ROOM, TITLE_ROOM = 0.6, 0.65, 0.3  # inches
TALLEST_MAP = 4.2


def _shapes(design: Design) -> list[BaseGeometry]:
    foundation = design.foundation
    return [foundation.raft.shape] if foundation.raft else [footing.shape for footing in foundation.footings]


def _members(design: Design) -> list[shapely.Polygon]:
    storey = design.analysis.storeys[0]
    return [pier.footprint.polygon for pier in storey.layout.piers] + [c.footprint.polygon for c in storey.columns]


def _sheet(points: Floats) -> Sheet:
    low, high = points.min(axis=0), points.max(axis=0)
    (width, depth), (x, y), room = (high - low).tolist(), ((low + high) / 2).tolist(), WIDTH - LEFT - 0.1
    scale = max(width / (room - 2 * MARGIN), depth / (TALLEST - 2 * MARGIN), 1.5)
    return Sheet((x, y), (width / scale + 2 * MARGIN, depth / scale + 2 * MARGIN), scale, FOOTER)


def plan(design: Design) -> Figure:
    foundation, lot = design.foundation, design.analysis.building.foundation.lot
    sheet = _sheet(shapely.get_coordinates(np.array(_shapes(design))))
    rectangles = [rectangle for footing in foundation.footings for rectangle in footing.rectangles]
    layers: list[tuple[Text, str, str, list[BaseGeometry]]] = [
        (_("Cyclopean concrete"), PLAIN, MUTED, [own.shape for own in rectangles if own.spec.cyclopean]),
        (
            _("Reinforced concrete"),
            REINFORCED,
            BLUE,
            _shapes(design) if foundation.raft else [own.shape for own in rectangles if not own.spec.cyclopean],
        ),
        (
            _("Ribs") if foundation.raft else _("Foundation beams"),
            BEAM,
            ORANGE,
            [b.strip.polygon for b in foundation.beams],
        ),
    ]

    def draw(canvas: Canvas, language: Language) -> None:
        axes, members, swatches = sheet.axes(canvas), _members(design), []
        for name, face, edge, shapes in layers:
            if shapes:
                fill(axes, [shapely.union_all(shapes)], facecolor=face, edgecolor=edge, linewidth=0.6, zorder=2)
                swatches.append(Swatch(facecolor=face, edgecolor=edge, linewidth=0.6, label=name.render(language)))
        fill(axes, members, facecolor=INK, linewidth=0, zorder=4)
        if lot:
            stroke(axes, [[*lot, lot[0]]], edgecolor=RED, linewidth=0.7, linestyle="--", zorder=5)
            swatches.append(Swatch(fill=False, edgecolor=RED, linestyle="--", label=_("Lot line").render(language)))
        canvas.legend(handles=swatches, loc="lower center", ncols=len(swatches))
        solids = [own.shape for own in rectangles] + [beam.strip.polygon for beam in foundation.beams]
        labeller = Labeller(axes, sheet.point, members + solids)
        for footing in foundation.footings:
            strip = max((own.strip for own in footing.rectangles), key=lambda own: round(own.length * own.width, 4))
            label = Label(footing.name, 8, BLUE, bold=True)
            if strip.length > 2 * strip.width:
                labeller.along(strip, label, sheet.centre)
            else:
                labeller.around(strip.centre, max(strip.length, strip.width) / 2, label)
        for beam in foundation.beams:
            labeller.along(beam.strip, Label(beam.name, 7, ORANGE), sheet.centre)
        for own in rectangles:
            if not own.spec.length:
                labeller.along(own.strip, Label(", ".join(own.members), 6.5, MUTED, optional=True), sheet.centre)

    return Figure(_("Foundation plan"), sheet.figure_size, draw)


@dataclass(frozen=True)
class _Maps:
    """Maps side by side, in rows of two, over one scale of colours."""

    design: Design
    titles: Sequence[Text]
    top: float

    @property
    def _points(self) -> Floats:
        return np.asarray(shapely.get_coordinates(np.array(_shapes(self.design))))

    @property
    def _cell(self) -> tuple[float, float]:
        width, depth = np.ptp(self._points, axis=0)
        return WIDTH / 2 - 0.4, min((WIDTH / 2 - 0.4) * (depth + 0.04 * width) / width, TALLEST_MAP)

    @property
    def size(self) -> tuple[float, float]:
        return WIDTH, len(self.titles) // 2 * (self._cell[1] + TITLE_ROOM) + BAR_ROOM

    @property
    def levels(self) -> Floats:
        return np.asarray(MaxNLocator(10, steps=[1, 2, 2.5, 5, 10]).tick_values(0, max(self.top, 1e-3)))

    @property
    def colours(self) -> Floats:
        return np.asarray(colormaps["YlOrRd"](np.linspace(0, 0.9, len(self.levels) - 1)))

    def axes(self, canvas: Canvas, language: Language, unit: str) -> list[Axes]:
        each = []
        for index, title in enumerate(self.titles):
            bottom = self.size[1] - (index // 2 + 1) * (self._cell[1] + TITLE_ROOM)
            axes = axes_at(canvas, 0.2 + index % 2 * WIDTH / 2, bottom, *self._cell)
            frame(axes, self._points, 0.015)
            axes.add_artist(Rectangle((0, 0), 1, 1, transform=axes.transAxes, facecolor=WASH, zorder=0))
            axes.set_title(title.render(language))
            fill(axes, _shapes(self.design), fill=False, edgecolor=MUTED, linewidth=0.5, zorder=3)
            fill(axes, _members(self.design), facecolor=INK, linewidth=0, zorder=4)
            each.append(axes)
        scale = ScalarMappable(BoundaryNorm(self.levels, len(self.colours)), ListedColormap(self.colours))
        bar = axes_at(canvas, WIDTH / 4, 0.42, WIDTH / 2, 0.1)
        canvas.colorbar(scale, cax=bar, orientation="horizontal", ticks=self.levels, format="{x:g}", label=unit)
        return each


def pressure_maps(design: Design) -> Figure:
    raft = design.foundation.raft
    patches = [patch for footing in design.foundation.footings for patch in footing.patches]
    peaks = [own.pressure.seismic or 0.0 for own in design.foundation.footings]
    peaks += [own.pressure.gravity or 0.0 for own in design.foundation.footings]
    top = float(raft.pressures.max()) if raft else max(peaks)
    maps = _Maps(design, (_("Under gravity"), _("With the earthquake")), top / KGF_CM2)

    def draw(canvas: Canvas, language: Language) -> None:
        for index, axes in enumerate(maps.axes(canvas, language, KGF_CM2.label)):
            if raft:
                triangles = np.vstack([raft.quads[:, :3], raft.quads[:, [0, 2, 3]]])
                x, y = raft.points.T
                axes.tricontourf(
                    Triangulation(x, y, triangles),
                    raft.pressures[index] / KGF_CM2.size,
                    maps.levels,
                    colors=maps.colours,
                )
            for patch in patches:
                left, bottom, right, upper = patch.shape.bounds
                x, y = np.meshgrid(np.linspace(left, right, 25), np.linspace(bottom, upper, 25))
                points = np.stack([np.ones(x.shape), x - patch.origin[0], y - patch.origin[1]], axis=-1)
                envelope = (points @ (patch.gravity, patch.seismic)[index].T).max(axis=-1) / KGF_CM2.size
                bands = axes.contourf(x, y, envelope.clip(1e-9, maps.levels[-1]), maps.levels, colors=maps.colours)
                bands.set_clip_path(PathPatch(path_of(rings_of(patch.shape)), transform=axes.transData))

    caption = _("Greatest soil pressure under the plate") if raft else _("Greatest soil pressure under the footings")
    return Figure(caption, maps.size, draw, _("Each point shows its own worst case, at service loads."))


def moment_maps(design: Design, raft: Raft) -> Figure:
    titles = _("Bottom bars along X"), _("Bottom bars along Y"), _("Top bars along X"), _("Top bars along Y")
    maps = _Maps(design, titles, float(raft.moments.max()) / TF_M)

    def draw(canvas: Canvas, language: Language) -> None:
        elements = np.asarray(shapely.polygons(raft.points[raft.quads]))
        ribs = [shapely.union_all([beam.strip.polygon for beam in design.foundation.beams])]
        for index, axes in enumerate(maps.axes(canvas, language, f"{TF_M.label}/m")):
            bands = np.digitize(raft.moments[index // 2, :, index % 2] / TF_M.size, maps.levels[1:-1])
            for band in np.unique(bands):
                shape = shapely.coverage_union_all(elements[bands == band])
                fill(axes, [shape], color=maps.colours[band], linewidth=0.2, zorder=1)
            fill(axes, ribs, facecolor="white", edgecolor=MUTED, linewidth=0.3, zorder=2)

    note = _("Envelopes of Wood and Armer's moments, averaged over strips one metre wide.")
    if abs(raft.angle) > 1e-3:
        note = _("{note} Here X and Y are turned by {angle:.0f}°.", note=note, angle=math.degrees(raft.angle))
    return Figure(_("Factored moments in the slab of the raft"), maps.size, draw, note)

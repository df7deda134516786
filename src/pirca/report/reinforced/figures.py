"""Walls in plan with their cells and bars, and moment against curvature."""

from collections.abc import Sequence

import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from pirca.bars import Spaced, written
from pirca.design.reinforced.results import Confinement, Ductility, ReinforcedPier
from pirca.language import Language, Text, _, joined
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, ORANGE, RED, WIDTH, axes_at
from pirca.report.figures.shapes import fill
from pirca.units import CM, TF_M, M

ROW = 1.15  # inches
LARGEST_SCALE = 2.2  # inches to the metre
THICKEST = 0.42  # inches
STUB = 0.13  # inches of a crossing wall, on each side
SMALLEST_DOT = 0.018  # inches: a bar's radius on the page
GROUT = "#d5dae0"
EVENTS = _("first yield"), _("failure")


def confinement_text(held: Confinement) -> Text:
    if held.tie:
        return _("ties {ties} in each cell", ties=str(Spaced(held.tie, held.spacing)))
    return _("plates @ {spacing:g}", spacing=held.spacing)


def sections_figure(caption: Text, piers: Sequence[ReinforcedPier]) -> Figure:
    scale = min(
        LARGEST_SCALE,
        *((WIDTH - 0.4) / built.pier.length for built in piers),
        *(THICKEST / built.pier.type.thickness for built in piers),
    )

    def draw(canvas: Canvas, language: Language) -> None:
        for row, built in enumerate(reversed(piers)):
            axes = axes_at(canvas, 0, row * ROW, WIDTH, ROW)
            axes.set(xlim=(-0.2 / scale, (WIDTH - 0.2) / scale), ylim=(-0.4 / scale, (ROW - 0.4) / scale))
            axes.set_axis_off()
            _draw_section(axes, built, scale)
            for level, text, weight in ((0.56, _title(built), "bold"), (0.39, _steel(built), "normal")):
                axes.text(0, level / scale, text.render(language), size=8, weight=weight)

    note = _(
        "Dots are bars and rings are dowels. Grouted cells are grey, confined lengths are outlined in orange, and "
        "dashed lines mark crossing walls."
    )
    return Figure(caption, (WIDTH, ROW * len(piers)), draw, note)


def _title(built: ReinforcedPier) -> Text:
    size = f"{M.show(built.pier.length)} × {CM.show(built.pier.type.thickness)}"
    return _(
        "{name}, storey {storey}: {mark}, {size}", name=built.pier.name, storey=built.storey, mark=built.mark, size=size
    )


def _steel(built: ReinforcedPier) -> Text:
    steel = built.steel
    text = _(
        "Each end {ends}; vertical {vertical}; horizontal {horizontal}",
        ends=written(steel.end_bars),
        vertical=str(steel.vertical),
        horizontal=str(steel.horizontal),
    )
    return joined([text, confinement_text(steel.confinement)], "; ") if steel.confinement else text


def _draw_section(axes: Axes, built: ReinforcedPier, scale: float) -> None:
    cells, length, half = built.cells, built.pier.length, built.pier.type.thickness / 2
    reach = half + STUB / scale
    stubs = [shapely.box(at - half, -reach, at + half, reach) for at in built.crossings]
    fill(axes, stubs, fill=False, edgecolor=MUTED, linewidth=0.6, linestyle="--")
    fill(axes, [shapely.box(0, -half, length, half)], facecolor="#f4f1ea", edgecolor=INK, linewidth=0.7)
    along, across = min(cells.length, length) / 2, min(cells.width / 2, half)
    held = built.steel.confinement
    zones = [((0, held.length), (length - held.length, length))[end] for end in built.free_ends] if held else []
    grouted, empty, bars, dowels = [], [], [], []
    for at, bar, dowel in zip(cells.stations, built.filling, built.dowels, strict=True):
        cell = shapely.box(at - along, -across, at + along, across)
        confined = any(first <= at <= last for first, last in zones)
        if bar or dowel or confined or built.pier.type.grout == "full":
            grouted.append(cell)
        else:
            empty.append(cell)
        if bar:
            bars.append(shapely.Point(at, 0).buffer(max(bar.diameter, SMALLEST_DOT / scale), quad_segs=3))
        elif dowel:
            dowels.append(shapely.Point(at, 0).buffer(SMALLEST_DOT / scale, quad_segs=3))
    fill(axes, grouted, facecolor=GROUT, edgecolor=MUTED, linewidth=0.4)
    fill(axes, empty, facecolor="white", edgecolor=MUTED, linewidth=0.4)
    fill(axes, bars, color=INK, linewidth=0)
    fill(axes, dowels, facecolor="white", edgecolor=BLUE, linewidth=0.6)
    outlines = [shapely.box(max(first, 0), -half, min(last, length), half) for first, last in zones]
    fill(axes, outlines, fill=False, edgecolor=ORANGE, linewidth=1.6)


def curvature_figure(walls: Sequence[Ductility]) -> Figure:
    height, left = 3.0, 0.6

    def draw(canvas: Canvas, language: Language) -> None:
        for index, wall in enumerate(walls):
            step = WIDTH / len(walls)
            axes = axes_at(canvas, index * step + left, 0.75, step - left - 0.15, height - 1.05)
            labels = _("sense that governs"), _("other sense")
            for curve, colour, style, label in zip(wall.curves, (BLUE, MUTED), ("-", "--"), labels, strict=True):
                x, y = 1000 * curve.curvature, curve.moment / TF_M.size
                axes.plot(x, y, style, color=colour, linewidth=1.2, label=label.render(language))
                first, last = (text.render(language) if colour == BLUE else None for text in EVENTS)
                axes.plot(x[curve.yielding], y[curve.yielding], "o", color=ORANGE, markersize=4, label=first)
                axes.plot(x[-1], y[-1], "x", color=RED, markersize=5, label=last)
            axes.set(xlabel="φ (1/km)", ylabel="M (tf·m)", title=f"{', '.join(wall.piers)}: μφ = {wall.curvature:.1f}")
            axes.set_xlim(left=0)
            axes.set_ylim(bottom=0)
            axes.grid()
        canvas.legend(*axes.get_legend_handles_labels(), loc="lower center", ncols=4)

    return Figure(_("Moment against curvature of the walls that support the least reduction"), (WIDTH, height), draw)

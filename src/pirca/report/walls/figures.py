"""A wall's section with its bars, beside its interaction diagram."""

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from pirca.bars import written
from pirca.design.walls.interaction import Interaction
from pirca.design.walls.placing import INSET, end_length
from pirca.design.walls.results import WallSection
from pirca.fem import Floats
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, ORANGE, RED, WIDTH, axes_at
from pirca.report.figures.shapes import fill, stroke
from pirca.units import CM, TF, TF_M, M

HEIGHT = 3.3
PLAN = 4.5, 2.45  # inches
SMALLEST_DOT = 0.011  # inches: a bar's radius on the page


def section_figure(section: WallSection) -> Figure:
    def draw(canvas: Canvas, language: Language) -> None:
        _draw_section(axes_at(canvas, 0.05, HEIGHT - PLAN[1] - 0.05, *PLAN), section)
        _write_steel(canvas, section, language)
        _draw_diagram(axes_at(canvas, 5.25, 0.45, WIDTH - 5.35, HEIGHT - 0.75), section, language)

    caption = _(
        "Wall {name}, storey {storey}: section and interaction diagram", name=section.name, storey=section.storey
    )
    return Figure(caption, (WIDTH, HEIGHT), draw)


def _draw_section(axes: Axes, section: WallSection) -> None:
    shape, web = section.interaction.section, section.web
    left, bottom, right, top = shape.outline.bounds
    scale = min((PLAN[0] - 0.2) / (right - left), (PLAN[1] - 0.45) / (top - bottom), 4.0)  # inches to the metre
    x, y = (left + right) / 2, (bottom + top) / 2 - 0.15 / scale
    half_x, half_y = (side / scale / 2 for side in PLAN)
    axes.set(xlim=(x - half_x, x + half_x), ylim=(y - half_y, y + half_y))
    axes.set_axis_off()
    fill(axes, [shape.outline], facecolor="#e9ecef", edgecolor=INK, linewidth=0.7)
    ties = []
    for built in section.piers:
        stations = [zone.stations for zone in built.cage.zones]
        length = end_length(web, built.pier, built.steel)
        ends = (0.0, length), (web.length - length, web.length)
        stations += [ends[end.end] for end in section.confined if web.end_piers[end.end] is built.pier]
        half, gap = built.pier.type.thickness / 2, 0.6 * INSET
        if built.steel.end_ties:
            ties += [shapely.box(first + gap, gap - half, last - gap, half - gap) for first, last in set(stations)]
    fill(axes, ties, fill=False, edgecolor=BLUE, linewidth=0.7)
    radii = np.maximum(np.sqrt(shape.bars.areas / np.pi), SMALLEST_DOT / scale)
    fill(axes, shapely.buffer(shapely.points(np.asarray(shape.bar_points)), radii, quad_segs=2), color=INK, linewidth=0)
    level, tick = bottom - 0.12 / scale, 0.04 / scale
    ticks = [[(station, level - tick), (station, level + tick)] for station in (0.0, web.length)]
    stroke(axes, [[(0.0, level), (web.length, level)], *ticks], edgecolor=MUTED, linewidth=0.6)
    size = f"{M.show(web.length)} × {CM.show(web.thickness)}"
    axes.text(web.length / 2, level - 1.5 * tick, size, ha="center", va="top", size=8, color=MUTED)


def _write_steel(canvas: Canvas, section: WallSection, language: Language) -> None:
    """That of its longest pier: the schedule has the others."""
    built = max(section.piers, key=lambda built: round(built.pier.length, 3))
    steel = built.steel
    lines = [
        _(
            "{mark}: vertical {curtains} × {vertical}; horizontal {curtains} × {horizontal}",
            mark=built.mark,
            curtains=steel.curtains,
            vertical=str(steel.vertical),
            horizontal=str(steel.horizontal),
        )
    ]
    if built.cage.zones:
        length = M.show(built.cage.zones[0].length)
        lines.append(_("End bars: {bars} in {length}", bars=written(steel.end_bars), length=length))
    if steel.end_ties:
        lines.append(_("End ties: {ties}", ties=str(steel.end_ties)))
    text = "\n".join(line.render(language) for line in lines)
    canvas.text((0.05 + PLAN[0] / 2) / WIDTH, 0.72 / HEIGHT, text, ha="center", va="top", linespacing=1.5)


def _design_curve(interaction: Interaction) -> tuple[Floats, Floats]:
    low, high = interaction.limits
    loads = low + (high - low) * np.linspace(0, 1, 90) ** 1.5
    moments = np.concatenate([interaction.design(loads, 1), -interaction.design(loads, 0)[::-1]])
    return moments, np.concatenate([loads, loads[::-1]])


def _draw_diagram(axes: Axes, section: WallSection, language: Language) -> None:
    interaction, actions, worst = section.interaction, section.actions, section.governing
    curves, tf, tf_m = interaction.curves, TF.size, TF_M.size
    nominal = np.concatenate([curves.moment[1], -curves.moment[0][::-1]]) / tf_m
    axial = np.concatenate([curves.axial[1], curves.axial[0][::-1]]) / tf
    axes.plot(nominal, axial, "--", color=MUTED, linewidth=0.8, label="Pn, Mn")
    moments, loads = _design_curve(interaction)
    axes.fill(moments / tf_m, loads / tf, facecolor="#dbe8f3", edgecolor=BLUE, linewidth=1.2, label="φPn, φMn")
    points = np.unique(np.round([actions.M / tf_m, actions.P / tf], 1), axis=1)
    axes.plot(*points, "o", color=ORANGE, markersize=2, markeredgewidth=0, label="Pu, Mu")
    label = _("governs").render(language)
    axes.plot(
        actions.M[worst] / tf_m, actions.P[worst] / tf, "o", color=RED, markersize=6, fillstyle="none", label=label
    )
    axes.axhline(0, color=MUTED, linewidth=0.5)
    axes.axvline(0, color=MUTED, linewidth=0.5)
    axes.set(xlabel="M (tf·m)", ylabel="P (tf)")
    axes.grid()
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 0.99), ncols=4, columnspacing=1.0, handlelength=1.4)

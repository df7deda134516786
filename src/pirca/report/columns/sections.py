"""The section of each type of column, with its bars, hoop and cross-ties, all to one scale."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from pirca.bars import written
from pirca.design.columns.cage import AXES
from pirca.design.columns.results import ColumnType
from pirca.fem import Floats
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, ORANGE, WIDTH, axes_at
from pirca.report.figures.shapes import fill, stroke
from pirca.report.numbers import significant
from pirca.units import CM

ACROSS = 4
CELL = WIDTH / ACROSS
CAPTION = 0.90  # inches under each section
HOOK_TAIL = 0.06


def sections_figure(kinds: Sequence[ColumnType]) -> Figure:
    shapes = [kind.cage.shape for kind in kinds]
    scale = min((CELL - 0.55) / max(max(shape.sides) for shape in shapes), 4.0)  # inches to the metre
    row_height = scale * max(shape.width for shape in shapes) + CAPTION + 0.1
    height = math.ceil(len(kinds) / ACROSS) * row_height

    def draw(canvas: Canvas, _language: Language) -> None:
        axes = axes_at(canvas, 0, 0, WIDTH, height)
        axes.set(xlim=(0, WIDTH), ylim=(0, height))
        axes.set_axis_off()
        for index, (kind, shape) in enumerate(zip(kinds, shapes, strict=True)):
            row, place = divmod(index, ACROSS)
            x = (place + 0.5 + (ACROSS - min(len(kinds), ACROSS)) / 2) * CELL
            base = height - (row + 1) * row_height + CAPTION
            middle = base + scale * shape.width / 2
            _draw_section(axes, kind, np.array([x, middle]), scale)
            size = ("Ø " if shape.round else "") + significant(shape.depth / CM, 3)
            axes.text(x, base - 0.14, size, ha="center", size=7.5, color=MUTED)
            if not shape.round:
                side = x + scale * shape.depth / 2 + 0.04
                axes.text(side, middle, significant(shape.width / CM, 3), va="center", size=7.5, color=MUTED)
            axes.text(x, base - 0.36, kind.mark, ha="center", size=9.5, weight="bold", color=BLUE)
            axes.text(x, base - 0.53, written(kind.cage.bars), ha="center")
            axes.text(x, base - 0.70, str(kind.hoops), ha="center", size=7, color=MUTED)

    note = _("The column's depth lies across the page. Cross-ties are in orange. Tie spacings are in metres.")
    return Figure(_("Sections of the columns, in cm"), (WIDTH, height), draw, note)


def _draw_section(axes: Axes, kind: ColumnType, centre: Floats, scale: float) -> None:
    cage, shape = kind.cage, kind.cage.shape

    def placed(points: Floats) -> Floats:
        return centre + scale * points

    half, reach = np.array(shape.sides) / 2, (cage.thickest.diameter + cage.tie.diameter) / 2
    x, y = half - cage.inset
    if shape.round:
        outline, core = (shapely.Point(0, 0).buffer(radius, 12) for radius in (half[0], x))
        corner = cage.points[0]
    else:
        outline, core, corner = shapely.box(*-half, *half), shapely.box(-x, -y, x, y), np.array([-x, y])
    inward = -corner / np.linalg.norm(corner) if shape.round else np.array([1, -1]) / math.sqrt(2)
    aside, tail = reach * np.array([-inward[1], inward[0]]), min(HOOK_TAIL, x, y)
    hooks = [placed(np.array([corner + side, corner + side + tail * inward])) for side in (aside, -aside)]
    bars = [shapely.Point(at).buffer(bar.diameter / 2, 4) for at, bar in zip(cage.points, cage.each, strict=True)]
    fill(axes, [shapely.transform(outline, placed)], facecolor="#e9ecef", edgecolor=INK, linewidth=0.7)
    fill(axes, [shapely.transform(core.buffer(reach, 3), placed)], fill=False, edgecolor=BLUE, linewidth=1.0)
    stroke(axes, hooks, edgecolor=BLUE, linewidth=1.0)
    stroke(axes, map(placed, column_cross_ties(kind, reach)), edgecolor=ORANGE, linewidth=1.0)
    fill(axes, [shapely.transform(bar, placed) for bar in bars], color=INK, linewidth=0)


def column_cross_ties(kind: ColumnType, reach: float) -> list[Floats]:
    """Each runs beside the two bars that it holds, and hooks round them."""
    cage, lines = kind.cage, []
    turn = np.radians(np.linspace(-90, 45, 7))
    for axis in AXES:
        along, across = (cage.shape.sides[own] / 2 - cage.inset for own in (axis, 1 - axis))
        hook = np.column_stack([along + reach * np.cos(turn), reach * np.sin(turn)])
        hook = np.vstack([hook, hook[-1] + min(HOOK_TAIL / 2, along / 2) * np.array([-0.707, 0.707])])
        for place in cage.held(axis, kind.legs)[1:-1]:
            line = np.vstack([hook[::-1] * (-1, 1), hook]) + np.array([0, place * cage.pitch(axis) - across])
            lines.append(line[:, ::-1] if axis else line)
    return lines

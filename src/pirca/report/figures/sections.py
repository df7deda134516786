"""Cross-sections of confining columns and bond beams, all to one scale."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from matplotlib.figure import Figure as Canvas
from numpy.typing import NDArray

from pirca.bars import written
from pirca.design.cages import bar_count, thickest
from pirca.design.masonry_results import ConfiningType
from pirca.language import Language, Text
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, WIDTH, axes_at
from pirca.report.figures.shapes import fill, stroke
from pirca.report.numbers import significant
from pirca.units import CM

ACROSS = 6
CELL = WIDTH / ACROSS
CAPTION = 0.72  # inches under each section


def _inner(places: NDArray[np.float64], legs: int) -> list[float]:
    """Where the legs other than the hoop's own two cross a row of bars."""
    return [float(places[round(index)]) for index in np.linspace(0, len(places) - 1, legs)[1:-1]]


def bars_on_faces(kind: ConfiningType, *, upright: bool) -> tuple[int, int]:
    """How many bars lie along a level face and along an upright one, as the section is drawn."""
    row = math.ceil(bar_count(kind.bars) / 2)
    if upright:
        return (row, 2) if kind.width >= kind.depth else (2, row)
    # In a column, bars stand on the short faces only to hold the legs that end there.
    return row - kind.legs[0] + 2, kind.legs[0]


def sections_figure(caption: Text, kinds: Sequence[ConfiningType], *, upright: bool) -> Figure:
    """A beam is `upright`: its depth is drawn up the page. A column's lies across it."""
    sides = [(kind.width, kind.depth) if upright else (kind.depth, kind.width) for kind in kinds]
    scale = min((CELL - 0.45) / max(across for across, _up in sides), 4.0)  # inches to the metre
    row_height = scale * max(up for _across, up in sides) + CAPTION + 0.1
    rows = math.ceil(len(kinds) / ACROSS)
    height = rows * row_height

    def draw(canvas: Canvas, _language: Language) -> None:
        axes = axes_at(canvas, 0, 0, WIDTH, height)
        axes.set(xlim=(0, WIDTH), ylim=(0, height))
        axes.set_axis_off()
        outlines, ties, bars = [], [], []
        hooks: list[list[tuple[float, float]]] = []
        for index, (kind, (across, up)) in enumerate(zip(kinds, sides, strict=True)):
            row, place = divmod(index, ACROSS)
            x = (place + 0.5 + (ACROSS - min(len(kinds), ACROSS)) / 2) * CELL
            base = height - (row + 1) * row_height + CAPTION
            outline = shapely.box(x - scale * across / 2, base, x + scale * across / 2, base + scale * up)
            radius, tie = scale * thickest(kind.bars).diameter / 2, scale * kind.ties.bar.diameter
            inset = scale * kind.cover + tie + radius
            left, bottom, right, top = np.array(outline.bounds) + inset * np.array([1, 1, -1, -1])
            along_x, along_y = bars_on_faces(kind, upright=upright)
            xs, ys = np.linspace(left, right, along_x), np.linspace(bottom, top, along_y)
            centres = [(u, v) for u in xs for v in ys if u in (left, right) or v in (bottom, top)]
            hooks += [[(left, v + radius), (right, v + radius)] for v in _inner(ys, kind.legs[0])]
            hooks += [[(u + radius, bottom), (u + radius, top)] for u in _inner(xs, kind.legs[1])]
            outlines.append(outline)
            ties.append(shapely.box(left, bottom, right, top).buffer(radius + tie / 2, 3))
            bars += [shapely.Point(centre).buffer(radius, 4) for centre in centres]
            shift, leg = 0.707 * (radius + tie / 2), min(0.03 * scale, (top - bottom) / 2, (right - left) / 2)
            hooks += [[(left + s, top + s), (left + s + leg, top + s - leg)] for s in (shift, -shift)]
            axes.text(x, base - 0.14, significant(across / CM, 3), ha="center", size=7.5, color=MUTED)
            side = x + scale * across / 2 + 0.04
            axes.text(side, base + scale * up / 2, significant(up / CM, 3), va="center", size=7.5, color=MUTED)
            axes.text(x, base - 0.36, kind.mark, ha="center", size=9.5, weight="bold", color=BLUE)
            axes.text(x, base - 0.53, written(kind.bars), ha="center")
        fill(axes, outlines, facecolor="#e9ecef", edgecolor=INK, linewidth=0.7)
        fill(axes, ties, fill=False, edgecolor=BLUE, linewidth=0.9)
        stroke(axes, hooks, edgecolor=BLUE, linewidth=0.9)
        fill(axes, bars, color=INK, linewidth=0)

    return Figure(caption, (WIDTH, height), draw)

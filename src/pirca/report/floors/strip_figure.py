"""A joist or a flight in elevation: its bars, and its envelopes against their strength."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from pirca.design.floors.strip_steel import ReinforcedStrip
from pirca.language import Language, Text, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, ORANGE, RULE, WIDTH, axes_at
from pirca.report.floors.words import layers_text
from pirca.units import TF, TF_M, M

LEFT, ACROSS = 0.85, WIDTH - 1.0
ROW = 0.5  # between the rows of bars, in the elevation's own units


def strip_figure(caption: Text, strip: ReinforcedStrip, note: Text | None = None) -> Figure:
    def draw(canvas: Canvas, language: Language) -> None:
        forces = strip.forces
        bars, moments, shears = (
            axes_at(canvas, LEFT, *at) for at in ((3.0, ACROSS, 1.5), (1.5, ACROSS, 1.4), (0.4, ACROSS, 0.95))
        )
        _draw_bars(bars, strip)
        shown = np.where(forces.clear, 1.0, np.nan)
        for sense, demand, top in ((1, forces.sagging, False), (-1, forces.hogging, True)):
            _envelope(
                moments, forces.x, sense * demand * shown / TF_M.size, sense * strip.strengths[top] * shown / TF_M.size
            )
        counted = np.where(forces.shear > 0, 1.0, np.nan)
        _envelope(
            shears, forces.x, forces.shear * counted / TF.size, strip.shear_strengths(forces.solid) * shown / TF.size
        )
        moments.invert_yaxis()
        moments.set(ylabel="Mu, φMn (tf·m)", xticklabels=[])
        shears.set(ylabel="Vu, φVc (tf)", ylim=(0, None))
        shears.set_xlabel(_("Distance in plan (m)").render(language), labelpad=1)
        for axes in (bars, moments, shears):
            axes.set_xlim(-0.02 * forces.strip.length, 1.02 * forces.strip.length)
        for axes in (moments, shears):
            axes.axhline(0, color=MUTED, linewidth=0.6)
            for faces in forces.strip.supports:
                axes.axvspan(*faces, color=RULE, linewidth=0)

    return Figure(caption, (WIDTH, 4.55), draw, note)


def _envelope(axes: Axes, x: np.ndarray, demand: np.ndarray, strength: np.ndarray) -> None:
    axes.fill_between(x, demand, color="#dbe8f3", linewidth=0)
    axes.plot(x, demand, color=BLUE, linewidth=1.0)
    axes.plot(x, strength, color=ORANGE, linewidth=1.0)


def _draw_bars(axes: Axes, strip: ReinforcedStrip) -> None:
    """Above and below the slab, as on a drawing. Bars that would touch go in different rows."""
    model = strip.forces.strip
    axes.set_axis_off()
    axes.fill_between((0, model.length), -0.15, 0.15, facecolor="#f4f6f8", edgecolor=MUTED, linewidth=0.5)
    for stretches, colour in ((strip.forces.solid, "#d9b38c"), (model.supports, MUTED)):
        for stretch in stretches:
            axes.fill_between(stretch, -0.15, 0.15, color=colour, linewidth=0)
    highest = 2
    for sense in (1, -1):
        ends: list[float] = []
        bars = [bar for group in strip.groups if group.top == (sense > 0) for bar in group.bars]
        for bar in sorted(bars, key=lambda bar: (bar.start, -bar.end)):
            half = max(bar.length, 0.13 * model.length) / 2
            middle = (bar.start + bar.end) / 2
            row = next((row for row, end in enumerate(ends) if end <= middle - half + 1e-6), len(ends))
            ends[row : row + 1] = [middle + half]
            level = sense * (0.35 + ROW * row)
            left, right = (level - 0.12 * sense * anchored for anchored in bar.anchored)
            axes.plot((bar.start, bar.start, bar.end, bar.end), (left, level, level, right), color=BLUE, linewidth=1.2)
            text = f"{layers_text([bar.layer])} ({M.number(bar.length)})"
            axes.text(
                middle, level + 0.05 * sense, text, size=7, color=INK, ha="center", va="bottom" if sense > 0 else "top"
            )
        highest = max(highest, len(ends))
    axes.set_ylim(-0.25 - ROW * highest, 0.25 + ROW * highest)

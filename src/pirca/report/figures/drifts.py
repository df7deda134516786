"""Drift up the height of the building."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.ticker import MaxNLocator

from pirca.analysis.results import Analysis, StoreyResult
from pirca.checks import within
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, RED, WIDTH, axes_at
from pirca.report.numbers import fixed
from pirca.units import SMALL_RATIO

LONGEST_NAME = 14


def drift_figure(analysis: Analysis) -> Figure:
    storeys = analysis.storeys
    height = min(max(0.24 * len(storeys) + 1.3, 1.7), 7.5)
    levels = [0.0, *(storey.layout.top for storey in storeys)]
    drifts = [[storey.worst_drift(direction.angle) for storey in storeys] for direction in analysis.directions]
    limits = [direction.lateral.drift_limit for direction in analysis.directions]
    end = 1.28 * max(filter(math.isfinite, [*limits, *drifts[0], *drifts[1]]))

    def draw(canvas: Canvas, language: Language) -> None:
        for place, (direction, own, limit) in enumerate(zip(analysis.directions, drifts, limits, strict=True)):
            axes = axes_at(canvas, 1.0 + place * WIDTH / 2, 0.45, WIDTH / 2 - 1.15, height - 0.75)
            shown = np.nan_to_num(own, nan=end, posinf=end)
            axes.stairs(shown, levels, orientation="horizontal", fill=True, color="#dbe8f3")
            axes.stairs(shown, levels, orientation="horizontal", color=BLUE, linewidth=1.4)
            axes.axvline(limit, color=RED, linestyle="--", linewidth=1)
            words = _("limit {value:g}", value=limit).render(language)
            axes.text(limit, 1.02 * levels[-1], words, color=RED, ha="center", size=8)
            for storey, drift, x in zip(storeys, own, shown, strict=True):
                ok, middle = within(drift, limit), storey.layout.base + storey.layout.height / 2
                text = fixed(drift, SMALL_RATIO) + ("" if ok else " ✗")
                # Inside the bar where the limit's line would run through it.
                side = -1 if 0 < limit - x < 0.14 * end and x > 0.2 * end else 1
                style = {"ha": "left" if side > 0 else "right", "va": "center", "color": INK if ok else RED}
                axes.text(x + side * 0.015 * end, middle, text, style, size=7.5)
            label = _("Inelastic drift in {direction}", direction=direction.name).render(language)
            axes.set(xlim=(0, end), ylim=(0, levels[-1]), xlabel=label)
            axes.xaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
            axes.grid(axis="x")
            _name_storeys(axes, storeys, language)

    return Figure(_("Drift of each storey, against its limit"), (WIDTH, height), draw)


def _name_storeys(axes: Axes, storeys: Sequence[StoreyResult], language: Language) -> None:
    names = [s.name if len(s.name) <= LONGEST_NAME else s.name[: LONGEST_NAME - 1] + "…" for s in storeys]
    axes.set_yticks([storey.layout.base + storey.layout.height / 2 for storey in storeys], names)
    axes.tick_params(axis="y", length=0)
    if max(map(len, names)) < 8:
        axes.set_ylabel(_("Storey").render(language))

"""The design spectrum, with the building's periods on it."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure as Canvas

from pirca.codes.e030.hazard import Hazard
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, ORANGE, WIDTH, axes_at
from pirca.report.numbers import significant
from pirca.report.spectrum_table import spectrum_periods


def spectrum_figure(hazard: Hazard, factors: Mapping[str, float], periods: Sequence[float] = ()) -> Figure:
    """`factors` holds R by the name of its direction, and `periods` those of the first modes."""
    curves: dict[float, list[str]] = {}
    for name, R in factors.items():
        curves.setdefault(float(R), []).append(name)

    def draw(canvas: Canvas, language: Language) -> None:
        axes = axes_at(canvas, 0.7, 0.5, WIDTH - 0.85, 2.75)
        tabulated = spectrum_periods(hazard)
        end = max([tabulated[-1], *(1.1 * period for period in periods)])
        T = np.union1d(np.linspace(0, end, 300), tabulated)
        for (R, names), colour, dashes in zip(curves.items(), (BLUE, ORANGE), ("-", "--"), strict=False):
            label = ", ".join(filter(None, [*names, f"R = {significant(R)}"]))
            axes.plot(T, hazard.spectrum(T, R), dashes, color=colour, linewidth=1.7, label=label)
        least = min(curves)
        top = 1.14 * float(hazard.spectrum(hazard.TP, least))
        for name, corner in (("TP", hazard.TP), ("TL", hazard.TL)):
            axes.axvline(corner, color=MUTED, linewidth=0.6, linestyle=":")
            axes.text(corner + 0.006 * end, 0.95 * top, f"{name} = {significant(corner, 3)} s", color=MUTED)
        for number, (period, marker) in enumerate(zip(periods, "os^", strict=False), start=1):
            ordinates = [float(hazard.spectrum(period, R)) for R in curves]
            label = _("Mode {number}: T = {period:.3f} s", number=number, period=period).render(language)
            axes.plot([period, period], [0, max(ordinates)], color=MUTED, linewidth=0.5)
            axes.plot([period] * len(curves), ordinates, marker, color=INK, mfc="white", markersize=5, label=label)
        axes.set(xlim=(0, end), ylim=(0, top), xlabel=_("Period T (s)").render(language), ylabel="Sa / g")
        axes.grid()
        axes.legend(loc="upper right")

    return Figure(_("Design spectrum, Sa/g = Z·U·C·S/R"), (WIDTH, 3.35), draw)

"""The base shear of each code, beside today's."""

from collections.abc import Sequence

from matplotlib.figure import Figure as Canvas

from pirca.analysis.former_codes import FormerShear
from pirca.analysis.results import Analysis
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, MUTED, RULE, WIDTH, axes_at
from pirca.units import TF

HEIGHT = 1.9


def shear_figure(analysis: Analysis, shears: Sequence[FormerShear]) -> Figure:
    directions = list(dict.fromkeys(own.direction for own in shears))
    largest = max(max(own.coefficient.load_factor * own.shear, own.direction.static_shear) for own in shears)

    def draw(canvas: Canvas, language: Language) -> None:
        for place, direction in enumerate(directions):
            axes = axes_at(canvas, 1.1 + place * WIDTH / 2, 0.45, WIDTH / 2 - 1.25, HEIGHT - 0.55)
            former = [own for own in reversed(shears) if own.direction is direction]
            for row, own in enumerate(former):
                hatch = "///" if own.coefficient.unconfirmed else None
                length = own.coefficient.load_factor * own.shear / TF
                bars = axes.barh(row, length, 0.6, color=RULE, edgecolor=MUTED, linewidth=0.6, hatch=hatch)
                axes.bar_label(bars, fmt="%.1f", padding=3)
            axes.bar_label(axes.barh(len(former), direction.static_shear / TF, 0.6, color=BLUE), fmt="%.1f", padding=3)
            names = [*(own.coefficient.code for own in former), analysis.hazard.edition.name]
            axes.set_yticks(range(len(names)), names)
            axes.tick_params(axis="y", length=0)
            label = _("Static base shear in {direction} (tf)", direction=direction.name).render(language)
            axes.set(xlim=(0, 1.18 * largest / TF), ylim=(len(names) - 0.5, -0.5), xlabel=label)

    note = _("At the level of strength: that of 1977 is multiplied by 1.25. A hatched bar uses an unconfirmed value.")
    return Figure(_("What each code asked for, and what is asked for today"), (WIDTH, HEIGHT), draw, note)

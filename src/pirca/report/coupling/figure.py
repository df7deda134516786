"""The order in which the beams and the walls of each line give way."""

from collections.abc import Sequence

from matplotlib.figure import Figure as Canvas

from pirca.codes.e070.coupling import SEVERE_MULTIPLE
from pirca.design.coupling.results import WallLine
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, MUTED, ORANGE, RED, WIDTH, axes_at

LARGEST_MULTIPLE = 8.0
LONGEST_NAME = 26


def order_figure(lines: Sequence[WallLine]) -> Figure:
    height = min(0.26 * len(lines) + 1.15, 9.0)

    def draw(canvas: Canvas, language: Language) -> None:
        axes = axes_at(canvas, 1.9, 0.45, WIDTH - 2.1, height - 1.0)
        beams = [(b.yields_at, row) for row, line in enumerate(lines) for b in line.mechanism.beams if b.ductile]
        halves = [(line.mechanism.beams_yield_at, row) for row, line in enumerate(lines)]
        walls = [(line.mechanism.first_wall.multiple, row) for row, line in enumerate(lines)]
        for points, label, marker, colour, size in (
            (beams, _("A beam yields"), "|", BLUE, 7),
            (halves, _("Half of the coupling has yielded"), "o", ORANGE, 6),
            (walls, _("The first wall cracks or yields"), "X", RED, 7),
        ):
            shown = [(min(x, LARGEST_MULTIPLE), row) for x, row in points if x is not None]
            x, y = [point[0] for point in shown], [point[1] for point in shown]
            axes.plot(x, y, marker, color=colour, markersize=size, label=label.render(language), clip_on=False)
        for multiple, words in ((1.0, _("moderate earthquake")), (SEVERE_MULTIPLE, _("severe earthquake"))):
            axes.axvline(multiple, color=MUTED, linestyle="--", linewidth=0.8)
            side = "right" if multiple == 1 else "left"
            axes.text(multiple, -0.65, words.render(language), color=MUTED, ha=side, size=7.5)
        names = [n if len(n := line.name) <= LONGEST_NAME else n[: LONGEST_NAME - 1] + "…" for line in lines]
        axes.set_yticks(range(len(lines)), names)
        xlabel = _("Multiple of the moderate earthquake").render(language)
        axes.set(xlim=(0, LARGEST_MULTIPLE), ylim=(len(lines) - 0.5, -0.5), xlabel=xlabel)
        axes.grid(axis="y")
        canvas.legend(loc="upper center", ncols=3)

    note = _("Multiples over {limit:g} are drawn at the edge.", limit=LARGEST_MULTIPLE)
    return Figure(_("Order in which the beams and the walls of each line give way"), (WIDTH, height), draw, note)

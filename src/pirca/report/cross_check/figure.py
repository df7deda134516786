"""Shear and moment of the ground-floor walls, with each model."""

from matplotlib.figure import Figure as Canvas

from pirca.language import Language, _
from pirca.report.cross_check.words import NAMES
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, GREEN, MUTED, ORANGE, WIDTH, axes_at
from pirca.studies.cross_check import CrossCheck
from pirca.units import TF, TF_M

STYLES = {"shell": ("o", BLUE), "frame": ("s", ORANGE), "strut": ("^", GREEN), "hand": ("x", MUTED)}
MOST_WALLS, LONGEST_NAME = 30, 12


def wall_figure(result: CrossCheck) -> Figure:
    walls = result.opinions[result.chosen].walls
    lowest = [index for index, wall in enumerate(walls) if wall.storey == walls[0].storey]
    shown = sorted(sorted(lowest, key=lambda index: -round(walls[index].Ve))[:MOST_WALLS])
    names = [
        name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…" for name in (walls[i].name for i in shown)
    ]
    height = 0.16 * len(shown) + 1.1

    def draw(canvas: Canvas, language: Language) -> None:
        for place, label in enumerate((f"Ve ({TF.label})", f"Me ({TF_M.label})")):
            axes = axes_at(canvas, 1.0 + place * WIDTH / 2, 0.45, WIDTH / 2 - 1.15, height - 0.8)
            for name, opinion in result.opinions.items():
                own = [opinion.walls[index] for index in shown]
                values = [wall.Me / TF_M if place else wall.Ve / TF for wall in own]
                marker, colour = STYLES[name]
                fill = colour if name == result.chosen else "none"
                words = NAMES[name].render(language)
                axes.plot(values, range(len(own)), marker, color=colour, mfc=fill, markersize=4.5, label=words)
            axes.set_yticks(range(len(shown)), names)
            axes.set(xlim=(0, None), ylim=(len(shown) - 0.4, -0.6), xlabel=label)
            axes.tick_params(axis="y", length=0)
            axes.grid()
            if not place:
                canvas.legend(loc="upper center", ncols=len(result.opinions), borderaxespad=0)

    note = _("Only the {count} with most shear are shown.", count=MOST_WALLS) if len(lowest) > MOST_WALLS else None
    return Figure(_("Forces in the lowest walls with each model"), (WIDTH, height), draw, note)

"""Moment and shear along a line of spans, against the strength provided."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from pirca.bars import written
from pirca.design.beams.results import BeamLine, DesignedSpan
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, ORANGE, RULE, WASH, WIDTH, axes_at
from pirca.units import TF, TF_M

HEIGHT = 4.7
FILL = "#dbe8f3"
LEFT = 0.7


def envelope_figure(line: BeamLine) -> Figure:
    axis = line.spans[0].span.axis
    starts = [axis.station(designed.span.axis.origin) for designed in line.spans]
    total = starts[-1] + line.spans[-1].span.length

    def draw(canvas: Canvas, language: Language) -> None:
        width = WIDTH - LEFT - 0.1
        bars = axes_at(canvas, LEFT, 3.65, width, 1.0)
        moments, shears = axes_at(canvas, LEFT, 1.85, width, 1.7), axes_at(canvas, LEFT, 0.45, width, 1.15)
        for start, designed in zip(starts, line.spans, strict=True):
            x, span = start + designed.span.demand.x, designed.span
            hogging, sagging = span.demand.moment
            moments.fill_between(x, -hogging / TF_M.size, sagging / TF_M.size, facecolor=FILL, edgecolor=BLUE)
            for sense, strength in zip((-1, 1), designed.moment_strength, strict=True):
                moments.plot(x, sense * strength / TF_M.size, color=ORANGE, drawstyle="steps-mid", linewidth=1.2)
            shears.fill_between(x, designed.shear / TF.size, facecolor=FILL, edgecolor=BLUE)
            shears.plot(x, designed.shear_strength / TF.size, color=ORANGE, drawstyle="steps-mid", linewidth=1.2)
            _elevation(bars, start, designed, labelled=span.length > 0.2 * total)
        for axes in (bars, moments, shears):
            axes.set_xlim(-0.02 * total, 1.02 * total)
        bars.set_ylim(-1.0, 2.0)
        bars.set_axis_off()
        moments.axhline(0, color=MUTED, linewidth=0.6)
        moments.invert_yaxis()
        moments.set_ylabel("Mu, φMn (tf·m)")
        shears.set(ylabel="Vu, φVn (tf)", xlabel=_("Distance from the first face (m)").render(language))
        shears.set_ylim(0, 1.08 * shears.get_ylim()[1])
        for axes in (moments, shears):
            axes.grid(axis="y")

    caption = _(
        "Beam {name}, storey {storey}: bars, and envelopes of moment and shear", name=line.name, storey=line.storey
    )
    note = _(
        "The demand is shaded and the design strength is the orange line. Moments are drawn on the side in tension. "
        "Extra bars count only where they run on by d and by 12 diameters."
    )
    if any(designed.cage.diagonals for designed in line.spans):
        note = _("The demand, shaded, is that of gravity alone: diagonal bars take the earthquake.")
    return Figure(caption, (WIDTH, HEIGHT), draw, note)


def _elevation(axes: Axes, start: float, designed: DesignedSpan, *, labelled: bool) -> None:
    """One unit deep, whatever the beam's depth."""
    cage, length = designed.cage, designed.span.length
    axes.fill_between((start, start + length), 0, 1, facecolor=WASH, edgecolor=RULE)
    axes.hlines((0.12, 0.88), start, start + length, color=INK, linewidth=1.3)
    labels = [(0.5, 1.1, "center", written(cage.top), INK), (0.5, -0.35, "center", written(cage.bottom), INK)]
    places = (0.0, 1.45, "left", 0.72), (1.0, 1.45, "right", 0.72), (0.5, -0.7, "center", 0.28)
    for cut, (along, up, align, level) in zip((*cage.extra_top, cage.extra_bottom), places, strict=True):
        if cut:
            axes.hlines(level, start + cut.start, start + cut.end, color=BLUE, linewidth=1.3)
            labels.append((along, up, align, f"+ {written(cut.bars)}", BLUE))
    for along, up, align, text, colour in labels if labelled else ():
        axes.text(start + along * length, up, text, ha=align, size=7.5, color=colour)

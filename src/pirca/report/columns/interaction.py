"""A column's interaction diagrams, with its load points."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from pirca.checks import within
from pirca.codes.e060.loads import PHI_COMPRESSION, PHI_FLEXURE
from pirca.design.columns.cage import AXES
from pirca.design.columns.results import Bending, DesignedColumn
from pirca.design.columns.strength import CageStrength, strength_of
from pirca.fem import Floats
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, GREEN, MUTED, ORANGE, RED, WIDTH, axes_at
from pirca.report.numbers import ratio_text
from pirca.units import TF, TF_M

HEIGHT = 3.1
PANEL = WIDTH / 3
MOMENTS = _("Moment along the depth (tf·m)"), _("Moment along the width (tf·m)")


def interaction_figure(column: DesignedColumn, bending: Bending, storey: str, fy: float) -> Figure:
    def draw(canvas: Canvas, language: Language) -> None:
        strength = strength_of(column.type.cage, fy)
        panels = [axes_at(canvas, 0.62 + place * PANEL, 0.48, PANEL - 0.78, HEIGHT - 0.78) for place in range(3)]
        values = column.points.values / (TF.size, TF_M.size, TF_M.size)
        worst = values[bending.point]
        marked = {"marker": "D", "markersize": 5, "linestyle": "", "color": GREEN if within(bending.ratio, 1) else RED}
        for axis in AXES:
            axes, (axial, moments) = panels[axis], strength.curve(axis * math.pi / 2)
            axes.plot(moments / TF_M.size, axial / TF.size, color=MUTED, linewidth=0.8, linestyle="--", label="Pn, Mn")
            axes.plot(*_design_curve(strength, axial, moments), color=BLUE, linewidth=1.4, label="φPn, φMn")
            shown = np.unique(values[:, [1 + axis, 0]].round(1), axis=0)
            axes.plot(*shown.T, ".", color=ORANGE, markersize=4, label="Pu, Mu")
            axes.plot(worst[1 + axis], worst[0], **marked)  # type: ignore[arg-type]
            axes.axhline(0, color=MUTED, linewidth=0.6)
            axes.set(xlabel=MOMENTS[axis].render(language), ylabel="P (tf)")
        panels[0].legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, columnspacing=1.2, borderaxespad=0.2)
        _draw_contour(panels[2], strength, column.points.values[bending.point, 0])
        panels[2].plot([0, worst[1]], [0, worst[2]], color=MUTED, linewidth=0.6)
        panels[2].plot(worst[1], worst[2], **marked)  # type: ignore[arg-type]
        panels[2].set(xlabel=MOMENTS[0].render(language), ylabel=MOMENTS[1].render(language))
        panels[2].set_title(f"Pu = {worst[0]:.1f} tf;  Mu/φMn = {ratio_text(bending.ratio)}", size=8.5)
        panels[2].set_ylim(bottom=0)
        for axes in panels:
            axes.set_xlim(left=0)
            axes.grid()

    caption = _(
        "Type {mark}: interaction diagrams of column {name}, storey {storey}",
        mark=column.type.mark,
        name=column.name,
        storey=storey,
    )
    note = _(
        "The diamond is the worst point, from {combination}. The third diagram cuts the design surface at its load.",
        combination=column.points.names[bending.point],
    )
    return Figure(caption, (WIDTH, HEIGHT), draw, note)


def _design_curve(strength: CageStrength, axial: Floats, moments: Floats) -> tuple[Floats, Floats]:
    """φ depends on φPn, so the curve is drawn from the factored load."""
    low, high = PHI_FLEXURE * axial[0], min(strength.greatest_load, PHI_COMPRESSION * axial[-1])
    Pu = np.linspace(low, high, 150)
    phi = strength.phi(Pu)
    return np.append(phi * np.interp(Pu / phi, axial, moments), 0) / TF_M.size, np.append(Pu, high) / TF.size


def _draw_contour(axes: Axes, strength: CageStrength, Pu: float) -> None:
    directions = np.linspace(0, math.pi / 2, 31)
    reach = strength.biaxial(np.full(len(directions), Pu), directions) * strength.phi(np.array(Pu)) / TF_M.size
    axes.plot(reach * np.cos(directions), reach * np.sin(directions), color=BLUE, linewidth=1.4)

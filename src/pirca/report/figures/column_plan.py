"""Where each type of confining column goes."""

from collections.abc import Sequence

from matplotlib.figure import Figure as Canvas

from pirca.analysis.results import StoreyResult
from pirca.design.masonry_results import ConfiningColumn
from pirca.language import Language, Text
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, MUTED
from pirca.report.figures.labels import Label, Labeller
from pirca.report.figures.plan_base import Sheet, draw_floor, opening_strips
from pirca.report.figures.shapes import fill

FOOTER = 0.3


def column_plan(caption: Text, storey: StoreyResult, columns: Sequence[ConfiningColumn], sheet: Sheet) -> Figure:
    def draw(canvas: Canvas, _language: Language) -> None:
        axes, layout = sheet.axes(canvas), storey.layout
        draw_floor(axes, layout)
        solids = [pier.footprint.polygon for pier in layout.piers] + [c.footprint.polygon for c in storey.columns]
        fill(axes, solids, facecolor="#e4e0d8", edgecolor=MUTED, linewidth=0.4, zorder=3)
        fill(axes, [own.column.footprint.polygon for own in columns], color=BLUE, linewidth=0.4, zorder=4)
        labeller = Labeller(axes, sheet.point, solids + [strip.polygon for strip in opening_strips(layout)])
        for own in columns:
            strip = own.column.footprint
            label = Label(own.type.mark, 7.5, BLUE, bold=True, second=own.column.name)
            labeller.around(strip.centre, min(strip.length, strip.width) / 2, label)
        for pier in layout.piers:
            labeller.along(pier.footprint, Label(pier.name, 6.5, "#8a7f6b", optional=True), sheet.centre)

    return Figure(caption, sheet.figure_size, draw)

"""Elevations of braced walls, and sections through a fence."""

import math
from collections.abc import Sequence

import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from pirca.design.out_of_plane.results import NonBearingWall
from pirca.language import Language, _
from pirca.model.partitions import Brace
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, WIDTH, axes_at
from pirca.report.figures.shapes import fill, stroke
from pirca.report.governing import subject_text
from pirca.report.numbers import significant
from pirca.units import CM, M

BRICK, CONCRETE, SOIL = "#f0d9c4", "#c3cbd3", "#efeadf"
ELEVATIONS_ACROSS, SECTIONS_ACROSS = 2, 3
CAPTION = 0.85  # inches under each drawing
PANELS_SHOWN = 4


def brace_text(brace: Brace) -> str:
    return f"{significant(brace.width / CM, 3)} × {significant(brace.depth / CM, 3)}, {brace.bars}"


def _sheet(canvas: Canvas, height: float) -> Axes:
    axes = axes_at(canvas, 0, 0, WIDTH, height)
    axes.set(xlim=(0, WIDTH), ylim=(0, height))
    axes.set_axis_off()
    return axes


def _dimension(axes: Axes, start: tuple[float, float], end: tuple[float, float], value: float) -> None:
    ticks = [[(x - 0.03, y - 0.03), (x + 0.03, y + 0.03)] for x, y in (start, end)]
    stroke(axes, [[start, end], *ticks], edgecolor=MUTED, linewidth=0.5)
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    if start[0] == end[0]:
        axes.text(x - 0.03, y, M.number(value), ha="right", va="center", rotation=90, size=7.5, color=MUTED)
    else:
        axes.text(x, y - 0.04, M.number(value), ha="center", va="top", size=7.5, color=MUTED)


def _shown_length(wall: NonBearingWall) -> float:
    if wall.scheme.column and wall.scheme.panels > PANELS_SHOWN:
        return wall.column_stations[PANELS_SHOWN - 1] + wall.scheme.column.depth / 2
    return wall.stretch.task.length


def elevations(walls: Sequence[NonBearingWall]) -> Figure:
    cell = WIDTH / ELEVATIONS_ACROSS
    scale = min((cell - 0.7) / max(map(_shown_length, walls)), 1.6 / max(w.stretch.task.height for w in walls))
    rows = [walls[index : index + ELEVATIONS_ACROSS] for index in range(0, len(walls), ELEVATIONS_ACROSS)]
    heights = [scale * max(wall.stretch.task.height for wall in row) + CAPTION + 0.25 for row in rows]

    def draw(canvas: Canvas, language: Language) -> None:
        axes = _sheet(canvas, sum(heights))
        for index, row in enumerate(rows):
            for place, wall in enumerate(row):
                middle = WIDTH / 2 + (place - (len(row) - 1) / 2) * cell
                _elevation(axes, wall, middle, sum(heights[index + 1 :]) + CAPTION, scale, language)

    note = _(
        "To one scale, in m; sections in cm, across the wall first. A thick line is the structure that holds the "
        "wall. Long walls are shown in part."
    )
    return Figure(_("Elevations of the braced walls"), (WIDTH, sum(heights)), draw, note)


def _elevation(axes: Axes, wall: NonBearingWall, middle: float, base: float, scale: float, language: Language) -> None:
    task, scheme, length = wall.stretch.task, wall.scheme, _shown_length(wall)
    left, right, top = middle - scale * length / 2, middle + scale * length / 2, base + scale * task.height
    fill(axes, [shapely.box(left, base, right, top)], facecolor=BRICK, edgecolor=MUTED, linewidth=0.5)
    hangs, braces, lines = wall.stretch.kind == "spandrel", [], []
    if scheme.column:
        half, places = scale * scheme.column.depth / 2, [left + scale * s for s in wall.column_stations if s < length]
        braces += [shapely.box(x - half, base, x + half, top) for x in places]
        lines.append(_("Columns: {section}", section=brace_text(scheme.column)))
        marks = [left] * wall.stretch.held[0] + places
        if len(marks) > 1:
            _dimension(axes, (marks[0], base - 0.12), (marks[1], base - 0.12), (marks[1] - marks[0]) / scale)
    if scheme.beam:
        depth = scale * scheme.beam.depth
        braces.append(shapely.box(left, base if hangs else top - depth, right, base + depth if hangs else top))
        lines.append(_("Beam: {section}", section=brace_text(scheme.beam)))
    fill(axes, [shapely.union_all(braces)], facecolor=CONCRETE, edgecolor=INK, linewidth=0.6)
    levels = [base] * (not hangs) + [top] * (hangs or task.ceiling is not None)
    edges = [[(left - 0.08, y), (right + 0.08, y)] for y in levels]
    held = wall.stretch.held[0], wall.stretch.held[1] and length == task.length
    edges += [[(x, base), (x, top)] for x, is_held in zip((left, right), held, strict=True) if is_held]
    stroke(axes, edges, edgecolor=INK, linewidth=1.8)
    _dimension(axes, (left - 0.16, base), (left - 0.16, top), task.height)
    title = subject_text(wall.stretch.subject).render(language)
    axes.text(middle, base - 0.43, title[:1].upper() + title[1:], ha="center", weight="bold", color=BLUE)
    for index, line in enumerate(lines):
        axes.text(middle, base - 0.59 - 0.15 * index, line.render(language), ha="center", size=8)


def fence_sections(walls: Sequence[NonBearingWall]) -> Figure:
    footings = [wall.scheme.footing for wall in walls if wall.scheme.footing]
    cell, deepest = WIDTH / SECTIONS_ACROSS, max(footing.depth for footing in footings)
    rise = deepest + max(wall.stretch.task.height for wall in walls)
    scale = min(2.9 / rise, (cell - 1.0) / max(footing.width for footing in footings))
    height = math.ceil(10 * scale * rise) / 10 + 0.7

    def draw(canvas: Canvas, language: Language) -> None:
        axes, ground = _sheet(canvas, height), 0.6 + scale * deepest
        for place, (wall, footing) in enumerate(zip(walls, footings, strict=True)):
            task, scheme, middle = wall.stretch.task, wall.scheme, WIDTH / 2 + (place - (len(walls) - 1) / 2) * cell
            left, right = middle - scale * footing.width / 2, middle + scale * footing.width / 2
            bottom, top = ground - scale * footing.depth, ground + scale * task.height

            def across(width: float, left: float = left, flush: bool = footing.eccentric, x: float = middle) -> float:
                return left if flush else x - scale * width / 2

            soil = shapely.box(left - 0.45, bottom, right + 0.45, ground)
            fill(axes, [soil], facecolor=SOIL, linewidth=0)
            stroke(axes, [[(left - 0.45, ground), (right + 0.45, ground)]], edgecolor=INK, linewidth=0.8)
            concrete = [shapely.box(left, bottom, right, ground)]
            face, t = across(task.built.thickness), scale * task.built.thickness
            fill(axes, [shapely.box(face, ground, face + t, top)], facecolor=BRICK, edgecolor=INK, linewidth=0.6)
            if beam := scheme.beam:
                x = across(beam.width)
                concrete.append(shapely.box(x, top - scale * beam.depth, x + scale * beam.width, top))
            fill(axes, concrete, facecolor=CONCRETE, edgecolor=INK, linewidth=0.6)
            foot, lines, bars = bottom + scale * 0.07, list[str](), list[list[tuple[float, float]]]()
            if (column := scheme.column) and beam:
                x, width, inset = across(column.width), scale * column.width, scale * (task.cover + 0.01)
                outline = shapely.box(x, ground, x + width, top)
                fill(axes, [outline], fill=False, edgecolor=MUTED, linewidth=0.5, linestyle="--")
                turns = (x + inset, 1 if footing.eccentric else -1), (x + width - inset, 1)
                bars = [[(u, top - inset), (u, foot), (u + turn * scale * 0.12, foot)] for u, turn in turns]
                lines.append(_("Beam: {section}", section=brace_text(beam)).render(language))
                lines.append(_("Columns: {section}", section=brace_text(column)).render(language))
            elif scheme.steel:
                bars = [[(face + t / 2, top), (face + t / 2, foot), (face + t / 2 + scale * 0.12, foot)]]
                lines.append(str(scheme.steel.vertical))
            stroke(axes, bars, edgecolor=BLUE, linewidth=0.8)
            for index, line in enumerate(lines):
                axes.text(middle + 0.22, top - 0.12 - 0.5 * index, line.replace(": ", ":\n"), va="top", size=7.5)
            _dimension(axes, (left - 0.2, ground), (left - 0.2, top), task.height)
            _dimension(axes, (left - 0.2, bottom), (left - 0.2, ground), footing.depth)
            _dimension(axes, (left, bottom - 0.1), (right, bottom - 0.1), footing.width)
            axes.text(middle, 0.1, wall.stretch.subject.member, ha="center", weight="bold", color=BLUE)

    note = _("In m; sections in cm. The column is dashed, and its bars reach the bottom of the cyclopean footing.")
    return Figure(_("Sections through the fences"), (WIDTH, height), draw, note)

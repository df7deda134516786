"""Cross-sections of the types of beam, with their continuous bars."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from matplotlib.figure import Figure as Canvas
from shapely.geometry.base import BaseGeometry

from pirca.bars import written
from pirca.design.beams.layers import clear_width, layers_of, side_faces
from pirca.design.beams.results import DesignedSpan
from pirca.language import Language, _
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, INK, MUTED, WIDTH, axes_at
from pirca.report.figures.shapes import fill, stroke
from pirca.report.numbers import significant
from pirca.units import CM

ACROSS, MOST_ROWS = 6, 4
CELL = WIDTH / ACROSS
CAPTION = 0.8  # inches under each section
TALLEST = 2.2  # inches


def beam_bars(designed: DesignedSpan) -> list[tuple[float, float, float]]:
    """Each bar's centre, from the middle of the bottom face, and its radius."""
    section, cage = designed.span.section, designed.cage
    half, found = clear_width(section, cage.ties.bar, cage.legs) / 2, []
    for on_top, bars in ((True, cage.top), (False, cage.bottom)):
        layers = layers_of(bars, section, cage.ties.bar, cage.legs)
        for row, inset in zip(layers.rows, layers.insets, strict=True):
            reach = half - max(row).diameter / 2 if len(row) > 1 else 0.0
            # The first bars take the corners.
            places = sorted(np.linspace(-reach, reach, len(row)), key=abs, reverse=True)
            up = section.depth - inset if on_top else inset
            found += [(float(across), up, bar.diameter / 2) for across, bar in zip(places, row, strict=True)]
    if cage.side:
        radius, inset = cage.side.bar.diameter / 2, section.cover + cage.ties.bar.diameter
        levels = np.linspace(inset + radius, section.depth - inset - radius, cage.side.count + 2)[1:-1]
        sides = (radius - half, half - radius) if side_faces(section) > 1 else (radius + cage.ties.bar.diameter / 2,)
        found += [(across, float(up), radius) for up in levels for across in sides]
    return found


def sections_figure(types: Sequence[DesignedSpan]) -> Figure:
    shown = types[: ACROSS * MOST_ROWS]
    sections = [designed.span.section for designed in shown]
    scale = min((CELL - 0.45) / max(s.width for s in sections), TALLEST / max(s.depth for s in sections), 4.0)
    rows = math.ceil(len(shown) / ACROSS)
    heights = [scale * max(s.depth for s in sections[row * ACROSS :][:ACROSS]) + CAPTION + 0.1 for row in range(rows)]

    def draw(canvas: Canvas, _language: Language) -> None:
        axes = axes_at(canvas, 0, 0, WIDTH, sum(heights))
        axes.set(xlim=(0, WIDTH), ylim=(0, sum(heights)))
        axes.set_axis_off()
        outlines, hoops, legs, bars = [], [], [], list[BaseGeometry]()
        for index, designed in enumerate(shown):
            section, cage, (row, place) = designed.span.section, designed.cage, divmod(index, ACROSS)
            x = (place + 0.5 + (ACROSS - min(len(shown), ACROSS)) / 2) * CELL
            base, half, depth = sum(heights[row + 1 :]) + CAPTION, scale * section.width / 2, scale * section.depth
            outlines.append(shapely.box(x - half, base, x + half, base + depth))
            inset = scale * (section.cover + cage.ties.bar.diameter / 2)
            if cage.legs > 1:
                hoops.append(outlines[-1].buffer(-inset - 0.02).buffer(0.02, 3))
            inner = np.linspace(x - half + inset, x + half - inset, cage.legs)[1:-1] if cage.legs > 1 else [x]
            legs += [[(float(at), base + inset), (float(at), base + depth - inset)] for at in inner]
            bars += [
                shapely.Point(x + scale * u, base + scale * v).buffer(scale * r, 4) for u, v, r in beam_bars(designed)
            ]
            axes.text(x, base - 0.14, significant(section.width / CM, 3), ha="center", size=7.5, color=MUTED)
            size = significant(section.depth / CM, 3)
            axes.text(x + half + 0.04, base + depth / 2, size, va="center", size=7.5, color=MUTED)
            axes.text(x, base - 0.36, designed.mark, ha="center", size=9.5, weight="bold", color=BLUE)
            axes.text(x, base - 0.43, f"{written(cage.top)}\n{written(cage.bottom)}", ha="center", va="top")
        fill(axes, outlines, facecolor="#e9ecef", edgecolor=INK, linewidth=0.7)
        fill(axes, hoops, fill=False, edgecolor=BLUE, linewidth=0.9)
        stroke(axes, legs, edgecolor=BLUE, linewidth=0.9)
        fill(axes, bars, color=INK, linewidth=0)

    note = _("Only the first {count} types are drawn.", count=len(shown)) if len(shown) < len(types) else None
    return Figure(_("Sections of the beams with their continuous bars, in cm"), (WIDTH, sum(heights)), draw, note)

"""The bars of slabs in plan: each kind of joist once, and one bar for each patch of a two-way slab."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from pirca.design.floors.results import JoistBand, Plate
from pirca.language import Language, _, joined
from pirca.model.geometry import Axis, Strip, polygons_of
from pirca.report.drawings.entities import Entity, Polyline, readable
from pirca.report.drawings.grid import Grid
from pirca.report.drawings.members import draw_arrow
from pirca.report.drawings.placer import Placer
from pirca.report.drawings.setting_out import SettingOut
from pirca.report.drawings.view import Layer, View
from pirca.report.floors.words import layers_text
from pirca.units import M

FIRST_ROW, ROW, HOOK = 2.0, 4.2, 1.4  # mm: from a joist to its bars, between their rows, and of a bent end
LEAST_BAND = 20  # mm: a narrower band has no room for its bars


@dataclass(frozen=True)
class Note:
    """A label that waits until all the lines are drawn."""

    strip: Strip
    text: str
    side: int = 0


def typical_bar(shape: shapely.Geometry, along: Axis, avoided: shapely.Geometry) -> Strip:
    """One of the longest bars of a patch, for choice near its middle and clear of what is `avoided`."""
    corners = shapely.get_coordinates(shape).tolist()
    (start, end), (left, right) = along.shadow(corners), Axis(along.origin, along.normal).shadow(corners)
    offsets = left + (right - left) * np.array([0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9])
    lines = [shapely.LineString([along.point(start, offset), along.point(end, offset)]) for offset in offsets]
    bars = shapely.intersection(lines, shape)
    best = int(shapely.length(shapely.difference(bars, avoided)).round(1).argmax())
    axis = Axis(along.point(0, offsets[best]), along.direction)
    return Strip(axis, axis.shadow(shapely.get_coordinates(bars[best]).tolist() or corners), 0.0)


def draw_joist(view: View, band: JoistBand, axis: Axis) -> list[Note]:
    """As if the joist lay on its side: its top bars over the axis, as the text reads, and its bottom ones under."""
    up = 1 if abs(readable(axis.angle) - axis.angle) < 1 else -1
    notes: list[Note] = []
    for top, side in ((True, up), (False, -up)):
        bars = [bar for group in band.strip.groups if group.top == top for bar in group.bars]
        for bar in sorted(bars, key=lambda bar: (-round(bar.length / 2), bar.start)):
            rows = [other for other in notes if other.side == side and _meet(other.strip, bar.start, bar.end)]
            levels = {round(abs(axis.offset(other.strip.axis.origin)) / view.mm, 3) for other in rows}
            level = next(level for level in (FIRST_ROW + ROW * row for row in range(len(bars))) if level not in levels)
            line = Axis(axis.point(0, side * level * view.mm), axis.direction)
            hooks = [-side * HOOK * view.mm * anchored for anchored in bar.anchored]
            points = (bar.start, hooks[0]), (bar.start, 0), (bar.end, 0), (bar.end, hooks[1])
            view.polyline(dict.fromkeys(line.point(*point) for point in points), Layer.BARS)
            text = f"{layers_text([bar.layer])} ({M.number(bar.length)})"
            notes.append(Note(Strip(line, (bar.start, bar.end), 0.0), text, side))
    return notes


def _meet(strip: Strip, start: float, end: float) -> bool:
    return min(strip.extent[1], end) > max(strip.extent[0], start) + 0.01


def draw_band(out: SettingOut, band: JoistBand, supports: shapely.Geometry) -> None:
    """Its limits and its solid zones."""
    view, line = out.view, band.line
    for stretch in band.strip.forces.solid:
        view.shape(Strip(line.axis, stretch, line.width).polygon, Layer.SLABS, "diagonal")
    for side in (-1, 1):
        limit = shapely.LineString([line.axis.point(at, side * line.width / 2) for at in (0, line.length)])
        new = []
        for piece in shapely.get_parts(limit.difference(supports)):
            # Neighbours share a limit, and two dashed lines over each other would look like a full one.
            if piece.length and not any(_same(piece, other) for other in view.entities):
                view.shape(piece, Layer.HIDDEN)
                new.append(piece)
        if new:
            out.limit(max(new, key=lambda piece: round(piece.length, 3)))


def _same(line: shapely.LineString, other: Entity) -> bool:
    return isinstance(other, Polyline) and all(
        any(math.dist(end, point) < 0.01 for point in other.points) for end in line.coords
    )


def span_arrow(view: View, band: JoistBand, aside: float) -> Strip:
    line, bay = band.line, max(band.strip.forces.strip.bays, key=lambda bay: bay.length)
    half = min(7 * view.mm, 0.4 * bay.length)
    arrow = Strip.centred(line.axis.point((bay.start + bay.end) / 2, aside), line.axis.angle, 2 * half, 0.0)
    draw_span(view, arrow)
    return arrow


def draw_span(view: View, arrow: Strip) -> None:
    view.line(*arrow.ends, Layer.TEXT)
    for tip, turn in zip(arrow.ends, (math.pi, 0.0), strict=True):
        draw_arrow(view, tip, arrow.axis.angle + turn, Layer.TEXT)


def joist_views(bands: Sequence[JoistBand], language: Language) -> list[View]:
    """Every kind of joist with its cut-offs and solid zones, measured from the faces of its supports."""
    views = []
    for band in bands:
        strip, axis = band.strip.forces.strip, Axis((0.0, 0.0), (1.0, 0.0))
        view = View(_("Joist {mark}", mark=band.mark).render(language), 50 if strip.length < 35 else 100)
        half = 0.7 * view.mm
        view.shape(Strip(axis, (0.0, strip.length), 2 * half).polygon, Layer.SLABS)
        for faces in strip.supports:
            view.shape(Strip(axis, faces, 4 * half).polygon, Layer.CONCRETE, "solid")
        for stretch in band.strip.forces.solid:
            view.fill(Strip(axis, stretch, 2 * half).polygon, Layer.SLABS)
        notes = draw_joist(view, band, axis)
        placer = Placer(view, [])
        for note in notes:
            placer.along(note.strip, note.text, side=note.side)
        _left, low, _right, high = view.extent()
        faces_at = [face for faces in strip.supports for face in faces]
        for top, level, offset in ((True, high, 2.0), (False, low, -5.0)):
            bars = [bar for group in band.strip.groups if group.top == top for bar in group.bars]
            cuts = [at for bar in bars for at, bent in zip((bar.start, bar.end), bar.anchored, strict=True) if not bent]
            _chain(view, [0.0, strip.length, *faces_at, *cuts], level, offset)
        if solid := band.strip.forces.solid:
            for start, end in solid:
                text = _("solid {length}", length=M.number(end - start)).render(language)
                view.dimension((start, low - 6 * view.mm), (end, low - 6 * view.mm), -5, text)
        views.append(view)
    return views


def _chain(view: View, stations: Sequence[float], level: float, offset: float) -> None:
    for first, second in pairwise(sorted({round(station, 3) for station in stations})):
        if second - first > 0.025:
            view.dimension((first, level), (second, level), offset)


def draw_patches(
    view: View, grid: Grid, plate: Plate, way: int, supports: shapely.Geometry, language: Language
) -> list[Note]:
    """Each bar is crossed by a thin line that shows how far such bars are repeated."""
    frame, notes = plate.raster.frame, []
    avoided: shapely.Geometry = shapely.buffer(supports, 2 * view.mm)
    along = Axis(frame.origin, frame.normal if way else frame.direction)
    for patch in (patch for steel in plate.steels for patch in steel.patches if patch.way == way):
        for shape in polygons_of(plate.shape_of(patch)):
            bar = typical_bar(shape, along, avoided)
            if bar.length < 0.05:
                continue
            avoided = shapely.union(avoided, Strip(bar.axis, bar.extent, 7 * view.mm).polygon)
            view.line(*bar.ends, Layer.BARS if patch.top else Layer.TIES)
            across = Axis(bar.axis.point(bar.extent[0] + 0.2 * bar.length), along.normal)
            spread = Strip(across, across.shadow(shapely.get_coordinates(shape).tolist()), 0.0)
            view.line(*spread.ends, Layer.DIMENSIONS)
            view.circle(across.origin, 0.6 * view.mm, Layer.DIMENSIONS)
            for tip, turn in zip(spread.ends, (math.pi, 0.0), strict=True):
                draw_arrow(view, tip, across.angle + turn, Layer.DIMENSIONS)
            text = f"{'+ ' * patch.extra}{patch.bars}"
            face = _("{bars} top", bars=text) if patch.top else _("{bars} bottom", bars=text)
            size = _("L={length}, over {width}", length=M.number(bar.length), width=M.number(spread.length))
            centre = bar.axis.point(sum(bar.extent) / 2, bar.axis.offset(spread.centre))
            place = _("centre {place}", place=grid.address(centre))
            notes.append(Note(bar, joined([face, size, place], "\n").render(language)))
    return notes

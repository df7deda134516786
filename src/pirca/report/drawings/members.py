"""A storey's walls, columns and stairs in plan, with the marks that the schedules give them."""

import math
from dataclasses import dataclass

import shapely

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.materials import is_masonry
from pirca.analysis.results import StoreyResult
from pirca.design.results import Design
from pirca.model.members import Point
from pirca.model.stairs import Stair
from pirca.report.drawings.entities import moved
from pirca.report.drawings.placer import Placer
from pirca.report.drawings.view import NORMAL, Layer, View
from pirca.units import CM


@dataclass(frozen=True)
class Marks:
    """By the member's name. Walls have one where they are of concrete or of reinforced masonry."""

    columns: dict[str, str]
    walls: dict[str, str]
    bond_beams: dict[str, str]

    @classmethod
    def of(cls, design: Design, storey: StoreyResult) -> "Marks":
        name, index = storey.name, storey.layout.index
        columns = {own.column.name: own.type.mark for own in design.columns if own.storey == name}
        columns |= {own.name: own.type.mark for own in design.frame_columns.columns if own.storey == index}
        sections = [section for section in design.concrete_walls.sections if section.storey == name]
        walls = {own.pier.name: own.mark for section in sections for own in section.piers}
        walls |= {own.pier.name: own.mark for own in design.reinforced.piers if own.storey == name}
        beams = [(own.wall.forces, own.type.mark) for own in design.bond_beams]
        return cls(columns, walls, {wall.pier.name: mark for wall, mark in beams if wall.layout.name == name})


def section_text(width: float, depth: float) -> str:
    return f"{round(width / CM, 1):g}×{round(depth / CM, 1):g}"


def column_shape(column: PlacedColumn) -> shapely.Polygon:
    if column.listed and column.listed.type.diameter:
        return shapely.Point(column.listed.at).buffer(column.listed.type.diameter / 2, 12)
    return column.footprint.polygon


def solids_of(storey: StoreyResult) -> list[shapely.Polygon]:
    return [pier.footprint.polygon for pier in storey.layout.piers] + list(map(column_shape, storey.columns))


def merged(shapes: list[shapely.Polygon]) -> shapely.Geometry:
    """With no hairline between neighbours that round-off has parted."""
    grown = shapely.union_all([shape.buffer(1e-4, join_style="mitre") for shape in shapes])
    return grown.buffer(-1e-4, join_style="mitre").simplify(1e-5)


def draw_supports(view: View, storey: StoreyResult) -> None:
    """Masonry is hatched, concrete walls are grey and columns are solid."""
    columns = merged(list(map(column_shape, storey.columns)))
    for masonry in (True, False):
        walls = merged([pier.footprint.polygon for pier in storey.layout.piers if is_masonry(pier.type) == masonry])
        walls = shapely.difference(walls, columns, grid_size=1e-4)
        view.shape(walls, Layer.WALLS if masonry else Layer.CONCRETE, None if masonry else "solid")
        if masonry:
            view.fill(walls, Layer.HATCH, "cross")
    view.fill(columns, Layer.COLUMNS)
    view.shape(columns, Layer.COLUMNS)


def label_supports(placer: Placer, storey: StoreyResult, marks: Marks, bond_beams: bool) -> None:
    for column in storey.columns:
        mark = marks.columns.get(column.name, column.name)
        # The notes and the schedule of footings call a listed column by its name.
        text = f"{column.name}: {mark}" if column.listed and mark != column.name else mark
        placer.around(column_shape(column), text, NORMAL, bold=True)
    for pier in storey.layout.piers:
        own = marks.walls.get(pier.name), marks.bond_beams.get(pier.name) if bond_beams else None
        text = ", ".join(filter(None, (f"t={round(pier.type.thickness / CM, 1):g}", *own)))
        placer.along(pier.footprint, f"{pier.name} ({text})")


def draw_arrow(view: View, tip: Point, angle: float, layer: Layer) -> None:
    back, half = -2 * view.mm, 0.6 * view.mm
    view.polyline((moved(tip, angle, back, half), tip, moved(tip, angle, back, -half)), layer)


def draw_stair(view: View, stair: Stair) -> shapely.Geometry:
    """Its arrow points up. Gives the ground that it covers."""
    half, turn = stair.width / 2, stair.runs[0]
    flights = [(0.0, 0.0, 1), (stair.return_offset, turn, -1)]
    shapes, path = [], []
    for number, ((offset, start, sense), count) in enumerate(zip(flights, stair.treads, strict=False), start=1):
        stations = [start + sense * step * stair.going for step in range(count + 1)]
        last = number == len(stair.treads)
        end = stations[-1] + sense * stair.top_landing * last
        shapes.append(shapely.Polygon(stair.rectangle((start, end), (offset - half, offset + half))))
        for station in stations:
            view.line(stair.point(station, offset - half), stair.point(station, offset + half), Layer.SLABS)
        path += [
            stair.point(start + (sense < 0) * stair.landing / 2, offset),
            stair.point(end + (not last) * stair.landing / 2, offset),
        ]
    if stair.turn:
        shapes.append(shapely.Polygon(stair.rectangle((turn, turn + stair.landing), stair.offsets)))
    for shape in shapes:
        view.shape(shape, Layer.SLABS)
    view.polyline(path, Layer.SLABS)
    draw_arrow(view, path[-1], stair.angle + math.pi * (len(stair.treads) - 1), Layer.SLABS)
    return merged(shapes)

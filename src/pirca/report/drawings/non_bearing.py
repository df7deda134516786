"""Partitions, sills, parapets and fences in plan, with what they need of the floor or the ground under them."""

import math
from dataclasses import replace

import shapely

from pirca.design.out_of_plane.anchorage import FLOOR_STRIP
from pirca.design.out_of_plane.results import NonBearingWall
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.model.geometry import Axis, Strip
from pirca.model.members import Ring
from pirca.report.drawings.view import Layer, View
from pirca.units import CM


def non_bearing_strip(wall: NonBearingWall) -> Strip:
    stretch = wall.stretch
    length = math.dist(stretch.start, stretch.end)
    return Strip(Axis.through(stretch.start, stretch.end), (0.0, length), stretch.task.built.thickness)


def draw_non_bearing(view: View, wall: NonBearingWall) -> None:
    strip, brace = non_bearing_strip(wall), wall.scheme.column
    view.shape(strip.polygon, Layer.PARTITIONS)
    if brace:
        for station in wall.column_stations:
            post = Strip.centred(strip.axis.point(station), strip.axis.angle, brace.depth, brace.width)
            view.shape(post.polygon, Layer.PARTITIONS, "solid")


def non_bearing_label(wall: NonBearingWall) -> Text | str:
    name, joint = wall.stretch.subject.member, wall.stretch.joint
    return _("{name} (isolated, joint {joint})", name=name, joint=CM.show(joint)) if joint else name


def footing_strip(wall: NonBearingWall, lot: Ring | None) -> Strip | None:
    """None if it is eccentric and no lot line tells to which side: the design holds for either."""
    strip, footing = non_bearing_strip(wall), wall.scheme.footing
    assert footing
    shift = footing.eccentric * (footing.width - strip.width) / 2
    sides = [
        Strip(replace(strip.axis, origin=strip.axis.point(0, side * shift)), strip.extent, footing.width)
        for side in (1, -1)
    ]
    if abs(shift) < 1e-6:
        return sides[0]
    left, right = (own.polygon.intersection(shapely.Polygon(lot)).area / own.polygon.area for own in sides)
    return sides[left < right] if abs(left - right) > 0.05 else None


def solid_zones(design: Design, index: int) -> list[tuple[NonBearingWall, list[Strip]]]:
    """The strips of a storey's slab that take the moment of each cantilever wall fixed to it, square to the wall."""
    slabs, found = shapely.union_all(design.analysis.storeys[index].layout.slabs), []
    for wall in design.out_of_plane.non_bearing:
        anchorage = wall.scheme.anchorage
        if not anchorage or not (length := anchorage.floor_bars) or _floor_of(design, wall) != index:
            continue
        strip, zones = non_bearing_strip(wall), []
        # With no columns, every bar of the wall is a cantilever.
        places = [(at, FLOOR_STRIP) for at in wall.column_stations] or [(strip.length / 2, strip.length)]
        for station, width in places:
            axis = Axis(strip.axis.point(station), strip.axis.normal)
            chord = shapely.LineString([axis.point(-length), axis.point(length)]).intersection(slabs)
            low, high = axis.shadow([axis.origin, *shapely.get_coordinates(chord).tolist()])
            start = max(low, min(-length / 2, high - length))
            zones.append(Strip(axis, (start, start + length), width))
        found.append((wall, zones))
    return found


def _floor_of(design: Design, wall: NonBearingWall) -> int:
    subject = wall.stretch.subject
    layout = next(storey.layout for storey in design.analysis.storeys if storey.name == subject.storey)
    on_top = any(own.name == subject.member and own.on != "floor" for own in layout.storey.plan.partitions)
    return layout.index - (not on_top and wall.stretch.kind != "spandrel")

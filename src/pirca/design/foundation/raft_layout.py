"""The outline of a raft and the lines of its ribs."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely import LineString, Polygon

from pirca.design.foundation.ground import Ground
from pirca.design.foundation.pads import FAR
from pirca.model.geometry import Axis, Interval, Strip, overlap, polygons_of
from pirca.model.members import Point

EDGE = 0.15  # from the edge of the raft to the line of its edge rib
ONE_LINE = 0.20  # members this close to a rib's line stand on that rib
RUNS_ON = 0.50  # a rib goes at least this far past its wall before it may stop at another
NOTCH = 1.0  # half the width of the widest recess that the raft runs across


@dataclass(frozen=True)
class RibLine:
    start: Point
    end: Point
    at_edge: bool

    @property
    def axis(self) -> Axis:
        return Axis.through(self.start, self.end)

    def strip(self, width: float) -> Strip:
        """An edge rib, which runs clockwise, is flush with the edge."""
        axis, length = self.axis, self.line.length
        if not self.at_edge:
            return Strip(axis, (0.0, length), width)
        return Strip(Axis(axis.point(0, EDGE - width / 2), axis.direction), (-EDGE, length + EDGE), width)

    @property
    def line(self) -> LineString:
        return LineString([self.start, self.end])


def _simplified(shape: Polygon, tolerance: float) -> Polygon:
    """Without holes, and with its corners in an order that depends only on their places."""
    return polygons_of(Polygon(shape.exterior).simplify(tolerance).normalize())[0]


def footprint(ground: Ground) -> Polygon:
    """The ground that the first storey covers, to the axes of its outer members, without balconies."""
    layout = ground.analysis.storeys[0].layout
    cores = [LineString([wall.axis.point(station) for station in wall.span]) for wall in layout.walls] + [
        shapely.Point(s.footprint.centre) for s in ground.supports if not s.wall
    ]
    members = shapely.GeometryCollection(cores)
    hull = members.convex_hull.buffer(0.01, cap_style="square", join_style="mitre")
    floors = shapely.union_all([Polygon(slab.outline) for slab in layout.storey.plan.slabs])
    closed = floors.buffer(NOTCH, join_style="mitre").buffer(-NOTCH, join_style="mitre")
    parts = polygons_of(closed.intersection(hull.oriented_envelope))
    if len(parts) == 1 and (outline := Polygon(parts[0].exterior)).buffer(EDGE, join_style="mitre").covers(members):
        return _simplified(outline, 0.05)
    return _simplified(hull, 0.02)


def outline(ground: Ground, overhang: float) -> Polygon:
    """`overhang` runs from the axes of the outer members."""
    if given := ground.given.raft.outline:
        return Polygon(given)
    base = footprint(ground)
    corners = shapely.points([corner for support in ground.supports for corner in support.footprint.corners])
    reach = overhang
    while not shapely.dwithin(shape := base.buffer(reach, join_style="mitre"), corners, 1e-6).all():
        reach += 0.05
    if lot := ground.lot:
        shape = max(polygons_of(shape.intersection(lot)), key=lambda part: part.area, default=shape)
    return _simplified(shape, 0.01)


def rib_lines(ground: Ground, shape: Polygon) -> list[RibLine]:
    """Round the edge; under each wall, and on to the next rib that crosses it; and both ways through each column."""
    inner = max(polygons_of(shape.buffer(-EDGE, join_style="mitre")), key=lambda part: part.area, default=shape)
    ring = _simplified(inner, 0.01).exterior
    corners = [(x, y) for x, y in ring.coords]
    edges = [RibLine(start, end, True) for start, end in pairwise(corners)]
    walls = [support.footprint for support in ground.supports if support.wall]
    wanted: list[tuple[Axis, Interval]] = []
    for support in ground.supports:
        strip = support.footprint
        if support.wall:
            stops = [
                station
                for other in walls
                if other.axis.sine(strip.axis) > 0.5
                and other.holds(strip.axis.point(station := strip.axis.crossing(other.axis)))
            ]
            first = max((stop for stop in stops if stop < strip.extent[0] - RUNS_ON), default=-FAR)
            last = min((stop for stop in stops if stop > strip.extent[1] + RUNS_ON), default=FAR)
            wanted.append((strip.axis, (first, last)))
        else:
            wanted += [(Axis(strip.centre, way), (-FAR, FAR)) for way in (strip.axis.direction, strip.axis.normal)]
    covered = ring.buffer(ONE_LINE, join_style="mitre")
    ribs = []
    for axis, extent in _merged(wanted, inner):
        along_edge = [
            axis.shadow((edge.start, edge.end))
            for edge in edges
            if max(abs(axis.offset(edge.start)), abs(axis.offset(edge.end))) <= ONE_LINE
        ]
        for first, last in _without(extent, along_edge):
            rib = RibLine(axis.point(first), axis.point(last), False)
            if last - first > ONE_LINE and not covered.covers(rib.line):
                ribs.append(rib)
    return edges + ribs


def _merged(wanted: list[tuple[Axis, Interval]], inner: Polygon) -> list[tuple[Axis, Interval]]:
    """Cut to the raft, and joined where they share a line."""
    lines: list[tuple[Axis, list[Interval]]] = []
    reach = inner.buffer(1e-4, join_style="mitre")
    for axis, (first, last) in wanted:
        for chord in shapely.get_parts(reach.intersection(LineString([axis.point(first), axis.point(last)]))):
            if chord.length > ONE_LINE:
                ends = [(x, y) for x, y in np.array(chord.coords)[[0, -1]].tolist()]
                line = next((own for own in lines if all(abs(own[0].offset(end)) <= ONE_LINE for end in ends)), None)
                if line is None:
                    lines.append(line := (axis, []))
                line[1].append(line[0].shadow(ends))
    result = []
    for axis, extents in lines:
        joined: list[Interval] = []
        for extent in sorted(extents):
            if joined and overlap(joined[-1], extent) > -ONE_LINE:
                joined[-1] = joined[-1][0], max(joined[-1][1], extent[1])
            else:
                joined.append(extent)
        result += [(axis, extent) for extent in joined]
    return result


def _without(extent: Interval, holes: list[Interval]) -> list[Interval]:
    marks = [extent[0], *(min(max(end, extent[0]), extent[1]) for hole in sorted(holes) for end in hole), extent[1]]
    return list(zip(marks[::2], marks[1::2], strict=True))

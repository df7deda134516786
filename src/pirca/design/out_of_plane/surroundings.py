"""What a storey offers to a wall drawn along a line: concrete to anchor in, and shelter."""

import math
from functools import cached_property

import numpy as np
import shapely

from pirca.analysis.self_weight import spandrel_depth
from pirca.design.out_of_plane.loads import Exposure
from pirca.design.out_of_plane.task import USUAL_CONCRETE, Floor
from pirca.model.geometry import Axis, Floats, Strip, midpoints
from pirca.model.layout import StoreyLayout, welded
from pirca.model.materials import Concrete
from pirca.model.members import Point

POCKET = 0.35  # of concrete, cast into the top of a wall round the bars that enter it
EDGE = 0.40  # a wall this near the edge of the slabs could fall over it


def _points(start: Point, end: Point) -> Floats:
    return Axis.through(start, end).points(midpoints((0.0, math.dist(start, end)), 0.2))


class Surroundings:
    def __init__(self, layout: StoreyLayout) -> None:
        self.layout = layout

    @cached_property
    def _roofed(self) -> shapely.Geometry:
        return shapely.union_all(welded(list(self.layout.slabs), self.layout.reach))

    @cached_property
    def _indoors(self) -> shapely.Geometry:
        hull = shapely.MultiPoint(self.layout.member_points).convex_hull
        return shapely.intersection(self._roofed, hull).buffer(-EDGE, join_style="mitre")

    @cached_property
    def _lines(self) -> list[tuple[Strip, float, float]]:
        """The beams and the tops of the walls, with the depth and the strength of their concrete."""
        layout = self.layout
        lines = [(beam.footprint, beam.beam.type.depth, beam.beam.type.material.fc) for beam in layout.beams]
        for wall in layout.walls:
            kind = wall.wall.type
            fc = (kind.material if isinstance(kind.material, Concrete) else kind.concrete or USUAL_CONCRETE).fc
            lines += [(pier.footprint, POCKET, fc) for pier in layout.piers if pier.placed is wall]
            for hole in wall.wall.openings:
                strip = Strip(wall.axis, (hole.at, hole.at + hole.width), kind.thickness)
                lines.append((strip, min(spandrel_depth(layout, wall, hole), POCKET), fc))
        return lines

    def exposure(self, start: Point, end: Point) -> Exposure:
        """Outside, unless nearly all of it but its ends is well within the slabs and the outer walls."""
        outside = ~shapely.contains_xy(self._indoors, _points(start, end))
        length = math.dist(start, end)
        return "outside" if outside.mean() * length > min(2 * EDGE + 0.25, length / 2) + 1e-6 else "inside"

    def setback(self, start: Point, end: Point) -> float:
        """From the nearest edge of the slabs, or of a hole in them."""
        line = shapely.LineString([start, end])
        return float(line.distance(shapely.boundary(self._roofed))) if line.within(self._roofed) else 0.0

    def floor(self, start: Point, end: Point) -> Floor:
        """Of the floor that this storey carries."""
        points = _points(start, end)
        slab, lines, strengths = np.zeros(len(points)), np.zeros(len(points)), []
        for own, shape in zip(self.layout.storey.plan.slabs, self.layout.slabs, strict=True):
            near = shapely.dwithin(shape, shapely.points(points), self.layout.reach)
            if own.type.material and near.any():
                slab = np.maximum(slab, near * own.type.thickness)
                strengths.append(own.type.material.fc)
        for strip, depth, fc in self._lines:
            if (over := strip.holds_each(points)).any():
                lines = np.maximum(lines, over * depth)
                strengths.append(fc)
        depth = float(np.maximum(slab, lines).min())
        return Floor(depth, min(strengths, default=USUAL_CONCRETE.fc), float(slab.min()))

    def clear_height(self, start: Point, end: Point) -> float:
        """The greatest, under the slabs and beams."""
        points = _points(start, end)
        depths = np.full(len(points), self.floor(start, end).slab)
        for beam in self.layout.beams:
            depths = np.maximum(depths, beam.footprint.holds_each(points) * beam.beam.type.depth)
        return round(self.layout.height - float(depths.min()), 6)

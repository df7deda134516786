"""The panels of a floor, which take their live load independently."""

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from pirca.design.floors.floor import Floor
from pirca.fem import Floats, Ints
from pirca.model.geometry import NEAR, Axis


def panels_at(floor: Floor, shape: BaseGeometry, frame: Axis, points: Floats) -> Ints:
    """A number for the panel of each point.

    Walls and beams seldom close a room, so each goes on to the next one that it meets, and lines run out from
    every free column.
    """
    supports, size = floor.supports, shape.envelope.length
    strips = supports.strips[: supports.lines]
    drawn = [shapely.LineString([s.axis.point(s.extent[0] - NEAR), s.axis.point(s.extent[1] + NEAR)]) for s in strips]
    rays = [
        Axis(end, (sense * s.axis.direction[0], sense * s.axis.direction[1]))
        for s in strips
        for end, sense in zip(s.ends, (-1, 1), strict=True)
    ]
    tree = shapely.STRtree(drawn)
    for column in floor.free_columns:
        if not floor.deepest_beam_at(column):
            rays += [Axis.at_angle(column.at, frame.angle + quarter * np.pi / 2) for quarter in range(4)]

    def extended() -> Iterator[BaseGeometry]:
        for ray in rays:
            line = shapely.LineString([ray.point(-NEAR), ray.point(size)])
            met = [
                ray.crossing(strips[i].axis) for i in tree.query(line, "intersects") if not ray.parallel(strips[i].axis)
            ]
            yield shapely.LineString([ray.point(-NEAR), ray.point(min(met, default=size) + NEAR)])

    linework = shapely.union_all(
        [*drawn, *extended(), shape.envelope.buffer(1, join_style="mitre").boundary], grid_size=1e-3
    )
    faces = shapely.STRtree(shapely.get_parts(shapely.polygonize(shapely.get_parts(linework))))
    found = np.full(len(points), -1)
    own, face = faces.query(shapely.points(points), "intersects")
    found[own] = face
    return np.unique(found, return_inverse=True)[1]

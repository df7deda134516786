"""Quadrilateral meshes of flat plates of any outline, and the structures made from them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from scipy.spatial import KDTree
from shapely.geometry.base import BaseGeometry

from pirca.fem import quad
from pirca.fem.arrays import Bools, Floats, Ints
from pirca.fem.frame import Frames
from pirca.fem.plate_triangles import split_triangles
from pirca.fem.shell import Shells
from pirca.fem.structure import IN_PLANE, Structure

Point = tuple[float, float]

SNAP = 0.1  # of the element size: lines and points closer than this become one


@dataclass(frozen=True, eq=False)
class PlateMesh:
    """Convex quadrilaterals, anticlockwise. `angle` is the plate's main direction, between -45° and 45°.

    A line or point that it was asked to follow has nodes within `tolerance` of it.
    """

    points: Floats  # (n, 2)
    quads: Ints  # (m, 4)
    angle: float
    tolerance: float

    @cached_property
    def centres(self) -> Floats:
        return np.asarray(self.points[self.quads].mean(axis=1))

    @cached_property
    def corner_areas(self) -> Floats:
        """(m, 4): the load that a unit pressure on each element puts on each of its corners."""
        corners = self.points[self.quads] - self.centres[:, None]
        shapes = (1 + quad.GAUSS[:, None] * quad.CORNERS).prod(axis=-1) / 4
        return np.asarray(quad.inverse_jacobians(corners, quad.GAUSS)[1] @ shapes)

    @property
    def areas(self) -> Floats:
        return np.asarray(self.corner_areas.sum(axis=1))

    @cached_property
    def sides(self) -> Ints:
        """(k, 2): every side once."""
        pairs = np.stack([self.quads, np.roll(self.quads, -1, axis=1)], axis=-1).reshape(-1, 2)
        return np.unique(np.sort(pairs, axis=1), axis=0)

    @cached_property
    def _tree(self) -> KDTree:
        return KDTree(self.points)

    def nodal(self, pressure: Floats | float = 1.0) -> Floats:
        """(n,): the nodal forces of a pressure on each element. By default, each node's tributary area."""
        forces = self.corner_areas * np.reshape(pressure, (-1, 1))
        return np.bincount(self.quads.ravel(), forces.ravel(), len(self.points)).astype(float)

    def nearest(self, point: Point) -> int:
        return int(self._tree.query(point)[1])

    def along(self, start: Point, end: Point) -> Ints:
        """The nodes on a line that the mesh follows, in order from its start."""
        length = math.dist(start, end)
        cos, sin = np.subtract(end, start) / length
        stations, offsets = (self.points - start) @ (cos, sin), np.abs((self.points - start) @ (-sin, cos))
        near = (offsets <= self.tolerance) & (np.abs(stations - length / 2) <= length / 2 + self.tolerance)
        # Of two rows of nodes that both lie near the line, the farther is not the line.
        pairs = self.sides[near[self.sides].all(axis=1)]
        abreast = pairs[np.ptp(stations[pairs], axis=1) < self.tolerance / 2]
        near[abreast[np.arange(len(abreast)), offsets[abreast].argmax(axis=1)]] = False
        nodes = np.flatnonzero(near)
        return nodes[np.argsort(stations[nodes])]


def mesh_plate(
    shape: BaseGeometry, size: float, lines: Sequence[tuple[Point, Point]] = (), points: Sequence[Point] = ()
) -> PlateMesh:
    """Mesh polygons with holes by elements about `size` wide, with sides along `lines` and nodes at `points`.

    Where every edge and line follows two square directions the mesh is a grid; elsewhere it is made of Delaunay
    triangles, each cut in three. Whatever lies outside the shape is ignored.
    """
    tolerance = SNAP * size
    angle = main_direction(_segments(shapely.boundary(shape)))
    turn = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    origin = (shapely.get_coordinates(shape) @ turn).min(axis=0)

    def to_local(xy: Floats) -> Floats:
        return np.asarray(np.round(xy @ turn - origin, 6))  # so that the plan's position changes nothing

    local = shapely.transform(shape, to_local)
    reach = local.buffer(tolerance / 10, join_style="mitre")
    drawn = shapely.linestrings(to_local(np.reshape(lines, (-1, 2, 2)).astype(float)))
    segments = np.concatenate([_segments(shapely.boundary(local)), _segments(shapely.intersection(drawn, reach))])
    spots = to_local(np.reshape(points, (-1, 2)).astype(float))
    spots = spots[shapely.intersects_xy(reach, spots)]
    if (np.ptp(segments, axis=1).min(axis=1) <= tolerance / 2).all():
        nodes, quads = _grid(local, np.concatenate([segments.reshape(-1, 2), spots]), size, tolerance)
    else:
        nodes, quads = split_triangles(local, segments, spots, size, tolerance)
    used, quads = np.unique(quads, return_inverse=True)
    return PlateMesh((nodes[used] + origin) @ turn.T, quads.reshape(-1, 4), angle, tolerance)


def plate_structure(
    mesh: PlateMesh,
    thickness: Floats | float,
    E: Floats | float,
    nu: Floats | float,
    fixed: Bools | None = None,
    frames: Frames | None = None,
    springs: Floats | None = None,
) -> Structure:
    """The plate at z = 0, with its in-plane freedoms held. `fixed` and `springs` are (nodes, 6)."""
    held = np.zeros((len(mesh.points), 6), bool) if fixed is None else fixed.copy()
    held[:, IN_PLANE] = True
    each = np.ones(len(mesh.quads))
    shells = Shells(mesh.quads, each * thickness, each * E, each * nu)
    coordinates = np.column_stack([mesh.points, np.zeros(len(mesh.points))])
    return Structure(coordinates, shells, frames or Frames.none(), held, springs=springs)


def main_direction(segments: Floats) -> float:
    """Of the pair of square directions along which most of the length of `segments` (n, 2, 2) runs."""
    runs = segments[:, 1] - segments[:, 0]
    angles = (np.arctan2(runs[:, 1], runs[:, 0]) + np.pi / 4 + 1e-9) % (np.pi / 2) - np.pi / 4 - 1e-9
    votes = (np.abs(angles[:, None] - angles) < 1e-4) @ np.hypot(*runs.T)
    return round(float(angles[np.lexsort((np.abs(angles), -votes.round(4)))[0]]), 8) + 0.0


def _segments(linework: BaseGeometry | np.ndarray) -> Floats:
    xy, part = shapely.get_coordinates(shapely.get_parts(linework), return_index=True)
    return np.asarray(np.stack([xy[:-1], xy[1:]], axis=1)[part[:-1] == part[1:]])


def _grid(shape: BaseGeometry, through: Floats, size: float, tolerance: float) -> tuple[Floats, Ints]:
    xs, ys = (_grid_lines(values, size, tolerance) for values in through.T)
    nodes = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1).reshape(-1, 2)
    first = np.arange(len(nodes)).reshape(len(xs), len(ys))[:-1, :-1].reshape(-1, 1)
    quads = first + np.array([0, len(ys), len(ys) + 1, 1])
    return nodes, quads[shapely.intersects_xy(shape, nodes[quads].mean(axis=1))]


def _grid_lines(values: Floats, size: float, tolerance: float) -> Floats:
    groups = [np.unique(values)]
    while wide := [index for index, group in enumerate(groups) if np.ptp(group) > tolerance]:
        group = groups[wide[0]]
        groups[wide[0] : wide[0] + 1] = np.split(group, [int(np.diff(group).argmax()) + 1])
    marks = [(group[0] + group[-1]) / 2 for group in groups]
    pieces = [np.linspace(a, b, max(1, math.ceil((b - a) / size - 0.0837)), endpoint=False) for a, b in pairwise(marks)]
    return np.concatenate([*pieces, marks[-1:]])

"""Quadrilaterals for plates with skew edges: conforming Delaunay triangles, each cut in three."""

import numpy as np
import shapely
from scipy.spatial import Delaunay, KDTree
from shapely.geometry.base import BaseGeometry

from pirca.fem.arrays import Floats, Ints

SIDE = 2.2  # of a triangle, in element sizes
CLEARANCE = 0.55  # between a free point and a line, in sides
MOST_SPLITS = 12


def split_triangles(
    shape: BaseGeometry, segments: Floats, spots: Floats, size: float, tolerance: float
) -> tuple[Floats, Ints]:
    """Nodes and quadrilaterals. `segments` (n, 2, 2) hold the shape's edges as well as the lines inside it."""
    side = SIDE * size
    points, edges = _subdivided(*_network(segments, spots, tolerance), side)
    points = np.concatenate([points, _lattice(shape, points, edges, side)])
    # Far corners keep the straight edges of the shape off the hull, where Delaunay leaves flat triangles.
    low, high = points.min(axis=0) - 10 * side, points.max(axis=0) + 10 * side
    points = np.concatenate([points, [low, high, (low[0], high[1]), (high[0], low[1])]])
    for _attempt in range(MOST_SPLITS):
        triangles = Delaunay(points).simplices.astype(np.int64)
        missing = ~np.isin(_keys(edges), _keys(_sides(triangles)))
        if not missing.any():
            break
        middles = len(points) + np.arange(missing.sum())
        points = np.concatenate([points, points[edges[missing]].mean(axis=1)])
        halves = [np.column_stack([edges[missing, end], middles]) for end in (0, 1)]
        edges = np.concatenate([edges[~missing], *halves])
    else:
        raise ValueError("the lines of the plate meet at too sharp an angle to be meshed")
    corners = points[triangles]
    flat = shapely.area(shapely.polygons(corners)) < 1e-6 * side**2
    return _quadrilaterals(points, triangles[shapely.contains_xy(shape, corners.mean(axis=1)) & ~flat])


def _network(segments: Floats, spots: Floats, tolerance: float) -> tuple[Floats, Ints]:
    """Points, and edges that meet only at them. A line bends a little to pass through a point that is near it."""
    crossed = shapely.get_coordinates(shapely.node(shapely.multilinestrings(segments)))
    given = np.concatenate([segments.reshape(-1, 2), spots])
    points = np.concatenate([np.unique(given, axis=0), np.unique(crossed.round(6), axis=0)])
    keep = np.ones(len(points), bool)
    for first, second in sorted(KDTree(points).query_pairs(0.9 * tolerance)):
        keep[second] &= not keep[first]
    points = points[keep]
    edges = [np.empty((0, 2), np.int64)]
    for start, end in segments:
        near = shapely.dwithin(shapely.LineString([start, end]), shapely.points(points), 0.9 * tolerance)
        chain = np.flatnonzero(near)[np.argsort(points[near] @ (end - start))]
        edges.append(np.column_stack([chain[:-1], chain[1:]]))
    return points, np.unique(np.sort(np.concatenate(edges), axis=1), axis=0)


def _subdivided(points: Floats, edges: Ints, side: float) -> tuple[Floats, Ints]:
    added, pieces, count = [points], [], len(points)
    for first, last in edges:
        parts = max(1, round(float(np.linalg.norm(points[last] - points[first])) / side + 0.2137))
        added.append(np.linspace(points[first], points[last], parts + 1)[1:-1])
        chain = np.array([first, *range(count, count + parts - 1), last])
        pieces.append(np.column_stack([chain[:-1], chain[1:]]))
        count += parts - 1
    return np.concatenate(added), np.concatenate(pieces)


def _lattice(shape: BaseGeometry, points: Floats, edges: Ints, side: float) -> Floats:
    """Corners of equilateral triangles, inside the shape and clear of what is already there."""
    left, bottom, right, top = shape.bounds
    x, y = np.meshgrid(np.arange(left, right, side), np.arange(bottom, top, side * np.sqrt(3) / 2))
    x[1::2] += side / 2
    free = np.column_stack([x.ravel(), y.ravel()])
    taken = shapely.union_all(np.array([shapely.multilinestrings(points[edges]), shapely.multipoints(points)]))
    clear = shapely.distance(taken, shapely.points(free)) > CLEARANCE * side
    return np.asarray(free[shapely.contains_xy(shape, free) & clear])


def _sides(triangles: Ints) -> Ints:
    return np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=-1).reshape(-1, 2)


def _keys(pairs: Ints) -> Ints:
    return np.asarray((pairs.min(axis=1) << 32) + pairs.max(axis=1))


def _quadrilaterals(points: Floats, triangles: Ints) -> tuple[Floats, Ints]:
    sides, side_of = np.unique(np.sort(_sides(triangles), axis=1), axis=0, return_inverse=True)
    middles = len(points) + side_of.reshape(-1, 3)
    centres = np.repeat(len(points) + len(sides) + np.arange(len(triangles)), 3).reshape(-1, 3)
    quads = np.stack([triangles, middles, centres, np.roll(middles, 1, axis=1)], axis=-1).reshape(-1, 4)
    return np.concatenate([points, points[sides].mean(axis=1), points[triangles].mean(axis=1)]), quads

"""The edges of an outline, and the properties of the plain concrete inside them."""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import MultiPolygon, Polygon

from pirca.sections.arrays import Vectors


@dataclass(frozen=True)
class Gross:
    """Second moments are about the centroid: Ix = ∫y² dA, Iy = ∫x² dA, Ixy = ∫xy dA."""

    area: float
    centroid: tuple[float, float]
    Ix: float
    Iy: float
    Ixy: float


def edges_of(outline: Polygon | MultiPolygon) -> Vectors:
    """(2, edges): starts and ends, from the centroid, with the concrete on their left."""
    oriented = shapely.orient_polygons(outline)
    points, ring = shapely.get_coordinates(shapely.get_rings(shapely.get_parts(oriented)), return_index=True)
    corners = points[:, 0] + 1j * points[:, 1] - complex(*outline.centroid.coords[0][:2])
    return np.array([corners[:-1], corners[1:]])[:, ring[:-1] == ring[1:]]


def gross_of(outline: Polygon | MultiPolygon, edges: Vectors) -> Gross:
    (x0, x1), (y0, y1) = edges.real, edges.imag
    cross = x0 * y1 - x1 * y0
    centroid = outline.centroid
    return Gross(
        area=outline.area,
        centroid=(centroid.x, centroid.y),
        Ix=float(cross @ (y0 * y0 + y0 * y1 + y1 * y1)) / 12,
        Iy=float(cross @ (x0 * x0 + x0 * x1 + x1 * x1)) / 12,
        Ixy=float(cross @ (x0 * (2 * y0 + y1) + x1 * (y0 + 2 * y1))) / 24,
    )

"""Plane shapes as matplotlib paths."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from shapely.geometry.base import BaseGeometry

from pirca.model.geometry import Floats, polygons_of
from pirca.model.members import Point


def rings_of(shape: BaseGeometry) -> list[Floats]:
    """Closed, with the inside on the left, so that a hole is left unfilled."""
    return [
        shapely.get_coordinates(ring)
        for polygon in polygons_of(shapely.orient_polygons(shape))
        for ring in (polygon.exterior, *polygon.interiors)
    ]


def path_of(rings: Iterable[Floats]) -> Path:
    return Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))


def fill(axes: Axes, shapes: Iterable[BaseGeometry], **style: Any) -> None:
    """As one artist: an artist for each member would take most of a report's time."""
    if rings := [ring for shape in shapes for ring in rings_of(shape)]:
        axes.add_artist(PathPatch(path_of(rings), **style))


def stroke(axes: Axes, lines: Iterable[Sequence[Point] | Floats], **style: Any) -> None:
    if paths := [Path(np.asarray(line)) for line in lines]:
        axes.add_artist(PathPatch(Path.make_compound_path(*paths), fill=False, **style))


def frame(axes: Axes, points: Floats, margin: float = 0.04) -> None:
    """Show these points to scale, with no axes."""
    low, high = points.min(axis=0), points.max(axis=0)
    pad = margin * float((high - low).max())
    axes.set(xlim=(low[0] - pad, high[0] + pad), ylim=(low[1] - pad, high[1] + pad), aspect="equal")
    axes.set_axis_off()

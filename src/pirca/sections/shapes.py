"""The usual outlines and cages, centred on (0, 0)."""

import numpy as np
from shapely import Polygon, box

from pirca.sections.arrays import Floats


def rectangle(width: float, height: float) -> Polygon:
    """`width` lies along x."""
    if not (width > 0 and height > 0):
        raise ValueError("the sides must be positive")
    return box(-width / 2, -height / 2, width / 2, height / 2)


def circle(diameter: float, sides: int = 36) -> Polygon:
    """The regular polygon of the circle's area."""
    if not (diameter > 0 and sides >= 3):
        raise ValueError("a circle needs a positive diameter and at least three sides")
    step = 2 * np.pi / sides
    return Polygon(_ring(diameter / 2 * np.sqrt(step / np.sin(step)), sides, step / 2))


def rectangle_bars(width: float, height: float, inset: float, along_x: int, along_y: int) -> Floats:
    """(bars, 2) round the perimeter. `inset` is from the face to their centres; both counts include the corners."""
    if not (min(along_x, along_y) >= 2 and 0 < 2 * inset < min(width, height)):
        raise ValueError("a cage needs two bars a face, and an inset of less than half the shorter side")
    xs = np.linspace(-1, 1, along_x) * (width / 2 - inset)
    ys = np.linspace(-1, 1, along_y) * (height / 2 - inset)
    return np.array([(x, y) for y in ys[[0, -1]] for x in xs] + [(x, y) for x in xs[[0, -1]] for y in ys[1:-1]])


def circle_bars(diameter: float, inset: float, count: int) -> Floats:
    """(bars, 2), the first on +x. `inset` is from the face to their centres."""
    if not (count >= 1 and 0 < 2 * inset < diameter):
        raise ValueError("a cage needs a bar, and an inset of less than the radius")
    return _ring(diameter / 2 - inset, count, 0.0)


def _ring(radius: float, count: int, start: float) -> Floats:
    angles = start + 2 * np.pi * np.arange(count) / count
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles)])

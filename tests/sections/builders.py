"""Sections of Peruvian housing, in millimetres and newtons."""

import numpy as np
from shapely import LineString, MultiPolygon, box, union_all

from pirca.sections import Materials, Section, circle, circle_bars, rectangle, rectangle_bars

MATERIALS = Materials(block_stress=0.85 * 21, beta1=0.85, ultimate_strain=0.003, fy=420.0, Es=200e3)


def wall(*legs, thickness=150, spacing=400):
    """One curtain along each centre line, with heavier bars at the ends."""
    outline = union_all([LineString(leg).buffer(thickness / 2, cap_style="square") for leg in legs]).simplify(0)
    bars = {}
    for start, end in legs:
        points = np.linspace(start, end, round(np.hypot(*np.subtract(end, start)) / spacing) + 1)
        bars = dict.fromkeys(map(tuple, points), 71.0) | bars | {start: 400.0, end: 400.0}
    return Section(outline, list(bars), list(bars.values()), MATERIALS)


SECTIONS = {
    "rectangle": Section(rectangle(300, 500), rectangle_bars(300, 500, 60, 3, 4), 284.0, MATERIALS),
    "circle": Section(circle(450), circle_bars(450, 60, 8), 200.0, MATERIALS),
    "L": wall(((0, 0), (2400, 0)), ((0, 0), (0, 1200))),
    "T": wall(((-800, 0), (800, 0)), ((0, 0), (0, 2800))),
    "C": wall(((0, 0), (0, 2400)), ((0, 0), (1200, 0)), ((0, 2400), (1200, 2400))),
    "I": wall(((0, 0), (0, 2800)), ((-800, 0), (800, 0)), ((-400, 2800), (400, 2800))),
    "box": Section(rectangle(900, 600) - box(-300, -150, 100, 150), rectangle_bars(900, 600, 60, 4, 3), 284, MATERIALS),
    "two piers": Section(
        MultiPolygon([box(0, 0, 600, 200), box(1200, 0, 1500, 400)]),
        [(50, 50), (50, 150), (550, 100), (1250, 50), (1450, 50), (1350, 350)],
        200.0,
        MATERIALS,
    ),
    "thin wall": wall(((0, 0), (6000, 0)), thickness=100),
    "beam": Section(rectangle(250, 500), [(-70, -190), (0, -190), (70, -190)], 510.0, MATERIALS),
}


def axial_loads(section, shares):
    """Positive shares are of the squash load, negative ones of pure tension."""
    shares = np.asarray(shares)
    return shares * np.where(shares > 0, section.squash_load, -section.tension_load)

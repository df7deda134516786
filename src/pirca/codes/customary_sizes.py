"""Rules of thumb with which Peruvian engineers propose sizes. They are no part of any standard."""

import math

from pirca.codes.e020 import RIBBED_SLAB_DEPTHS

LEAST_FRAME_SIDE = 0.25  # E.060 21.5.1 and 21.6.1
BRICK_THICKNESSES = (0.13, 0.23)  # stretcher and header bond
BLOCK_THICKNESSES = (0.14, 0.19)


def rounded_up(size: float, step: float = 0.05) -> float:
    return round(math.ceil(size / step - 1e-6) * step, 6)


def beam_depth(span: float, cantilever: bool) -> float:
    return rounded_up(max(span / (5 if cantilever else 11), 0.30))


def beam_width(depth: float) -> float:
    return rounded_up(max(depth / 2, LEAST_FRAME_SIDE))


def column_area(service_load: float, fc: float, interior: bool) -> float:
    return service_load / ((0.45 if interior else 0.35) * fc)


def ribbed_slab_depth(span: float, cantilever: bool) -> float:
    needed = span / (8 if cantilever else 18.5)  # E.060 Table 9.1, an end span
    return next((depth for depth in RIBBED_SLAB_DEPTHS if depth >= needed - 1e-9), RIBBED_SLAB_DEPTHS[-1])


def solid_slab_depth(span: float, cantilever: bool, two_way: bool) -> float:
    return rounded_up(max(span / (10 if cantilever else 35 if two_way else 26), 0.12), 0.01)


def masonry_thickness(least: float, reinforced: bool) -> float:
    sizes = BLOCK_THICKNESSES if reinforced else BRICK_THICKNESSES
    return next((size for size in sizes if size >= least - 1e-9), sizes[-1])


def concrete_wall_thickness(height: float, limited_ductility: bool) -> float:
    """E.060 21.9.3.2."""
    return rounded_up(max(height / 25, 0.10 if limited_ductility else 0.15), 0.01)

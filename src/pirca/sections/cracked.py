"""The elastic cracked section of a rectangular or T beam."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pirca.sections.arrays import Floats, loads


@dataclass(frozen=True, eq=False)
class Cracked:
    c: Floats  # depth of the neutral axis
    inertia: Floats  # transformed to concrete


def cracked_beam(
    width: ArrayLike,
    depth: ArrayLike,
    steel: ArrayLike,
    modular_ratio: ArrayLike,
    *,
    compression_steel: ArrayLike = 0.0,
    compression_depth: ArrayLike = 0.0,
    flange_width: ArrayLike | None = None,
    flange_thickness: ArrayLike = 0.0,
) -> Cracked:
    """In pure bending. `width` is the web's, and depths run from the compressed face to each steel's centroid.

    The flange is on the compressed face: leave it out when it is in tension. Compression steel counts n − 1 times,
    or n times if it turns out to lie below the neutral axis. Arguments broadcast; senseless ones give NaN.
    """
    whole = width if flange_width is None else flange_width
    web, d, area, n, top_area, top_d, flange, thickness = loads(
        width, depth, steel, modular_ratio, compression_steel, compression_depth, whole, flange_thickness
    )
    sound = (web > 0) & (area > 0) & (n >= 1) & (top_area >= 0) & (top_d >= 0) & (d > top_d) & (flange >= web)
    web = np.where(sound & (thickness >= 0), web, np.nan)

    def first_moment(c: Floats) -> Floats:
        concrete = (flange * c**2 - (flange - web) * np.maximum(c - thickness, 0) ** 2) / 2
        return np.asarray(concrete + (n - (c > top_d)) * top_area * (c - top_d) - n * area * (d - c))

    # The first moment rises with c, so its sign at a level tells which side of it the neutral axis is on.
    in_web = first_moment(thickness) < 0
    top = (n - (first_moment(top_d) < 0)) * top_area
    overhang = np.where(in_web, (flange - web) * thickness, 0)
    breadth = np.where(in_web | np.isnan(web), web, flange)
    linear = overhang + top + n * area
    constant = overhang * thickness / 2 + top * top_d + n * area * d
    c = 2 * constant / (linear + np.sqrt(linear**2 + 2 * breadth * constant))
    concrete = breadth * c**3 / 3 + overhang * (thickness**2 / 12 + (c - thickness / 2) ** 2)
    return Cracked(np.asarray(c), np.asarray(concrete + top * (c - top_d) ** 2 + n * area * (d - c) ** 2))

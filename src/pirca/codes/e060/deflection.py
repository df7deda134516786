"""Deflection of beams and one-way slabs: 9.6.2."""

import math
from collections.abc import Sequence

from pirca.codes.e060.materials import Ec, Es
from pirca.formula import formula
from pirca.units import IN_KGF_CM, KGF_CM2, Length, Ratio

# Table 9.2: the span is divided by these.
LIVE_ON_ROOF, LIVE_ON_FLOOR = 180, 360
WITH_DAMAGEABLE_PARTS, WITHOUT_DAMAGEABLE_PARTS = 480, 240
# 9.6.2.5: ξ by the months under load.
TIME_FACTORS = {3: 1.0, 6: 1.2, 12: 1.4, 60: 2.0}


def least_depth(
    span: float, fy: float, *, continuous_ends: int, cantilever: bool = False, solid: bool = False
) -> float:
    """Table 9.1, for beams and ribbed slabs or for `solid` slabs. It holds only without damageable partitions."""
    divisors = (20, 24, 28, 10) if solid else (16, 18.5, 21, 8)
    return span / divisors[3 if cantilever else continuous_ends] * (0.4 + fy / (7000 * KGF_CM2))


def gross_section(bw: float, h: float, bf: float = 0.0, hf: float = 0.0) -> tuple[float, float]:
    """Ig of a rectangle or a T, and the depth of its centroid below the top."""
    web, overhangs = bw * h, max(bf - bw, 0.0) * hf
    y = (web * h / 2 + overhangs * hf / 2) / (web + overhangs)
    return web * (h**2 / 12 + (h / 2 - y) ** 2) + overhangs * (hf**2 / 12 + (hf / 2 - y) ** 2), y


def cracked_inertia(
    fc: float, bw: float, d: float, As: float, *, As_c: float = 0.0, d_c: float = 0.0, bf: float = 0.0, hf: float = 0.0
) -> float:
    """9.6.2.3: the cracked transformed section. Compression steel `As_c`, at depth `d_c`, counts 2n times.
    `bf` and `hf` are those of a flange in compression."""
    n = Es / Ec(fc)

    def solve(width: float, overhangs: float, compression: float) -> tuple[float, float]:
        area = n * As + compression + overhangs
        moment = n * As * d + compression * d_c + overhangs * hf / 2
        c = (math.sqrt(area**2 + 2 * width * moment) - area) / width
        flange = overhangs * (hf**2 / 12 + (c - hf / 2) ** 2)
        return c, width * c**3 / 3 + n * As * (d - c) ** 2 + compression * (c - d_c) ** 2 + flange

    width = max(bf, bw)
    uncompressed_depth = solve(width, 0.0, 0.0)[0]
    compression = (2 * n - 1) * As_c if uncompressed_depth > d_c else 0.0
    c, inertia = solve(width, 0.0, compression)
    return inertia if c <= hf or width == bw else solve(bw, (bf - bw) * hf, compression)[1]


def mean_inertia(middle: float, continuous_ends: Sequence[float]) -> float:
    """9.6.2.4, from the inertia at midspan and at each continuous end. A cantilever takes that of its support."""
    return (2 * middle + sum(continuous_ends)) / (2 + len(continuous_ends))


@formula("lambda_D", "E.060 9.6.2.5", IN_KGF_CM)
def long_term_factor(xi: Ratio, rho_c: Ratio) -> Ratio:
    """`rho_c` is the ratio of compression steel at midspan, or at a cantilever's support."""
    return xi / (1 + 50 * rho_c)


@formula("Delta_max", "E.060 9.6.2.6", IN_KGF_CM)
def greatest_deflection(L: Length, n: Ratio) -> Length:
    """Table 9.2."""
    return L / n

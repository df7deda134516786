"""The lateral stiffness of a wall: as a cantilever (24.5), and as a confining frame with a diagonal.

The diagonal is not in the standard. It is Bazán and Meli's, for a panel that has come apart from its frame.
"""

SHEAR_SHAPE_FACTOR = 1.2
# The ranges to which the diagonal's width was fitted.
STRUT_STIFFNESS_RATIOS = (0.9, 11.0)
STRUT_ASPECT_RATIOS = (0.75, 2.5)  # length over height


def cantilever_stiffness(E: float, G: float, I: float, A: float, h: float) -> float:
    """`A` is the area of the web."""
    return 1 / (h**3 / (3 * E * I) + SHEAR_SHAPE_FACTOR * h / (G * A))


def strut_stiffness_ratio(Ec: float, Ac: float, Gm: float, Am: float) -> float:
    """`Ac` is the section of one column, and `Am` that of the masonry between two."""
    return Ec * Ac / (Gm * Am)


def strut_width(r: float, h: float) -> float:
    """Salcedo (1992) prints 0.22 r, which would make the diagonal wider than its panel."""
    return (0.35 + 0.022 * r) * h

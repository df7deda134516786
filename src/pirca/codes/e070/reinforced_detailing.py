"""Steel, cells and grout of reinforced masonry walls: art. 5.3, 12, 28.1, 28.3d and 28.4c."""

from pirca.bars import D3_8
from pirca.formula import formula, greatest
from pirca.units import IN_KGF_CM, Force, Length, Ratio, Stress

LEAST_RATIO = 0.001  # 28.1a, 28.1k
LEAST_SECONDARY_RATIO = 0.0007  # 28.1i
WIDEST_SPACING = 0.80  # 28.1d in zone 1: the widest that the article names
LARGEST_WEB_SPACING = 0.45  # 28.1k
EDGE_BAR, EDGE_BARS = D3_8, 2  # 28.3d, at free ends and crossings
DOWEL, DOWEL_LENGTHS = D3_8, (0.30, 0.50)  # 28.1k
HORIZONTAL_HOOK = 0.10  # 12.2


@formula("rho_min", "E.070 28.1, 2.8", IN_KGF_CM)
def least_ratio(rho_0: Ratio, fy: Stress) -> Ratio:
    return rho_0 * greatest(4200 / fy, 1)


def largest_horizontal_spacing(zone: int, storeys: int, height: float) -> float:
    """28.1d, in the first storey."""
    if zone == 1:
        return WIDEST_SPACING
    return 0.45 if storeys <= 3 and round(height, 6) <= 12 else 0.20


def must_be_fully_grouted(zone: int, storey: int, storeys: int) -> bool:
    """28.1f, and Table 2 of 5.3. `storey` counts from 1."""
    return (storeys >= 3 and storey <= 2) or (storeys >= 4 and zone > 1)


@formula("Vs", "E.070 22")
def severe_shear(Ve: Force) -> Force:
    return 2 * Ve


@formula("Vmax", "E.070 28.1h")
def largest_partly_grouted_shear(Vm: Force) -> Force:
    """The article divides both sides by the net area."""
    return 0.5 * Vm


@formula("bmin", "E.070 12.9", IN_KGF_CM)
def least_cell_size(db: Length) -> Length:
    """For one bar."""
    return greatest(5, 4 * db)


@formula("r", "E.070 12.10", IN_KGF_CM)
def grout_cover(db: Length) -> Length:
    return greatest(1.5 * db, 1)


@formula("bmin", "E.070 12.10", IN_KGF_CM)
def room_for_two(d1: Length, r1: Length, d2: Length, r2: Length) -> Length:
    """For two bars that touch, where they cross or lap, each with its grout."""
    return r1 + d1 + d2 + r2


@formula("bmin", "E.070 28.1g, 12.9, 12.10", IN_KGF_CM)
def tied_cell_size(de: Length, r: Length) -> Length:
    """A tie or spiral of diameter `de` goes round a core as large as the least cell."""
    return 5 + 2 * (de + r)


@formula("dbmin", "E.070 28.4c", IN_KGF_CM)
def least_confined_diameter(s: Length) -> Length:
    return s / 13


def lap_length(diameter: float) -> float:
    """12.1a."""
    return 60 * diameter


def alternate_lap_length(diameter: float) -> float:
    """12.1d: of every other bar, where laps cannot be kept out of the hinge."""
    return 90 * diameter


def may_lap_horizontal_bars(storey: int, storeys: int) -> bool:
    """28.1e. `storey` counts from 1."""
    return storey > 1 or storeys < 3


def lap_free_length(length: float) -> float:
    """28.1e: from each end of the wall."""
    return max(0.60, 0.2 * length)

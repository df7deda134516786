"""What design decides, in SI."""

from collections.abc import Mapping
from dataclasses import dataclass

from pirca.bars import Bar, BarSet, Spaced
from pirca.checks import within
from pirca.design.masonry_results import MasonryWall
from pirca.design.part import Part
from pirca.design.reinforced.cells import Cells, Filling
from pirca.model.layout import Pier
from pirca.sections import MomentCurvature


@dataclass(frozen=True)
class Confinement:
    """Over `length` at each free end, for the whole storey: ties or spirals of `tie` in each cell, or else plates."""

    length: float
    spacing: float
    tie: Bar | None = None


@dataclass(frozen=True)
class Steel:
    """`end_bars` go at each end, one to a cell and the thickest outermost."""

    vertical: Spaced
    horizontal: Spaced
    end_bars: BarSet
    confinement: Confinement | None


@dataclass(frozen=True)
class Laps:
    """`end_bars` and `web` lap, at the pier's foot, with the bars from below.

    In a hinge they are for use only where a lap cannot be avoided, and every other one is then half as long again.
    `horizontal` is None where those bars may not lap; elsewhere they do not within `lap_free` of an end.
    """

    end_bars: float
    web: float
    horizontal: float | None
    lap_free: float


@dataclass(frozen=True)
class Shear:
    """`overstrength` is Mn1/Mu1. `unbounded` is Vuf before it is raised or cut to Vm.

    `flanged` is what Vuf would be with the masonry and bars of the flanges in Mn1, and with no cap at Vm.
    """

    overstrength: float
    unbounded: float
    Vuf: float
    flanged: float
    stress: float
    D: float


@dataclass(frozen=True, eq=False)
class ReinforcedPier:
    """`filling` holds the bar of each of `cells`, and `dowels` the length into the wall of its dowel, or None.

    `Pu`, `Mu` and `phi_Mn` are those that govern flexure. `Mn` is that of the rectangle in its weaker sense, under the
    least axial load, and `Mn_held` adds the weight of crossing walls. `edge_stress` is None with no free end. A `hinge`
    stands on no other reinforced wall.
    """

    masonry: MasonryWall
    mark: str
    steel: Steel
    cells: Cells
    filling: Filling
    dowels: tuple[float | None, ...]
    laps: Laps
    free_ends: tuple[int, ...]
    crossings: tuple[float, ...]
    hinge: bool
    secondary: bool
    may_be_partly_grouted: bool
    Pu: float
    Mu: float
    phi_Mn: float
    Mn: float
    Mn_held: float
    edge_stress: float | None
    shear: Shear

    @property
    def pier(self) -> Pier:
        return self.masonry.forces.pier

    @property
    def storey(self) -> str:
        return self.masonry.forces.layout.name


@dataclass(frozen=True, eq=False)
class Ductility:
    """Of a straight wall at its foot, with its flanges, in the sense that supports the least reduction.

    `curves` has that sense first. `slenderness` is Me/(Ve L), `K` the reduction of equal energy, and `reserve` the
    strength over the moment of the severe earthquake, which was found with `R`. `shear_ratio` is above one where the
    horizontal bars of any storey would yield before that hinge forms.
    """

    piers: tuple[str, ...]
    storey: str
    length: float
    slenderness: float
    axial: float
    curves: tuple[MomentCurvature, ...]
    displacement: float
    K: float
    reserve: float
    R: float
    shear_ratio: float

    @property
    def curvature(self) -> float:
        return self.curves[0].ductility

    @property
    def supported(self) -> float:
        return self.K * self.reserve

    @property
    def enough(self) -> bool:
        return within(self.R, self.supported) and within(self.shear_ratio, 1.0)

    @property
    def squat(self) -> bool:
        """Shear and sliding then matter more than a flexural hinge."""
        return self.slenderness < 1


@dataclass(frozen=True, eq=False)
class ReinforcedDesign(Part):
    """Reinforced masonry walls by E.070."""

    piers: tuple[ReinforcedPier, ...] = ()
    ductility: tuple[Ductility, ...] = ()

    @property
    def base_bars(self) -> Mapping[str, Bar]:
        """The thickest bar of each pier of the first storey."""
        first = (built for built in self.piers if built.masonry.forces.layout.index == 0)
        return {built.pier.name: max(bar for bar in built.filling if bar) for built in first}

    @property
    def nominal_moments(self) -> Mapping[tuple[str, str], float]:
        """`Mn_held`, by the names of the storey and of the pier."""
        return {(built.storey, built.pier.name): built.Mn_held for built in self.piers}

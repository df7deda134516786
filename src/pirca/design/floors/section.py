"""The section of one joist, or of a metre of solid slab, and the bars that it may take."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from pirca.analysis.materials import modulus
from pirca.bars import D1_2, D1_4, D3_4, D3_8, D5_8, D8, Bar, Bars, BarSet, Spaced
from pirca.checks import within
from pirca.codes.e060 import deflection, flexure, slabs
from pirca.codes.e060.shear import concrete_shear
from pirca.model.materials import Concrete
from pirca.model.steel import SlabSteel

# The usual aligerado, whose weight E.020 gives. It meets 8.11's widths and topping.
RIB, PITCH, TOPPING = 0.10, 0.40, 0.05

Layer = Bars | Spaced

_JOIST_BARS = ((D3_8,), (D1_2,), (D3_8, D3_8), (D1_2, D3_8), (D1_2, D1_2), (D5_8, D1_2), (D5_8, D5_8))
_SPACINGS = {
    D8: (0.40, 0.30, 0.25, 0.20, 0.15),
    D3_8: (0.40, 0.30, 0.25, 0.20, 0.15),
    D1_2: (0.25, 0.20, 0.15, 0.125),
    D5_8: (0.15, 0.125, 0.10),
    D3_4: (0.125, 0.10),
}
MESHES = sorted((Spaced(bar, s) for bar in _SPACINGS for s in _SPACINGS[bar]), key=lambda mesh: mesh.area_per_length)


def area_in(layers: Sequence[Layer]) -> float:
    """In one joist, or in a metre."""
    return sum(layer.area_per_length if isinstance(layer, Spaced) else float(layer.area) for layer in layers)


def thickest(layers: Sequence[Layer]) -> Bar:
    return max(layer.bar for layer in layers)


def layers_of(given: BarSet | Spaced | None) -> tuple[Layer, ...]:
    return (given,) if isinstance(given, Spaced) else given or ()


@dataclass(frozen=True)
class SlabSection:
    """Forces and areas are those of one `pitch`. In a two-way slab every bar is taken to be in the inner layer."""

    concrete: Concrete
    fy: float
    thickness: float
    ribbed: bool = False
    two_way: bool = False
    steel: SlabSteel | None = None

    @property
    def pitch(self) -> float:
        return PITCH if self.ribbed else 1.0

    @property
    def web(self) -> float:
        return RIB if self.ribbed else 1.0

    @property
    def flange(self) -> float:
        return min(TOPPING, self.thickness) if self.ribbed else self.thickness

    @property
    def E(self) -> float:
        return modulus(self.concrete)

    @property
    def Ig(self) -> float:
        return deflection.gross_section(self.web, self.thickness, self.pitch, self.flange)[0]

    @property
    def greatest_spacing(self) -> float:
        return slabs.greatest_spacing(slabs.TWO_WAY_SPACING if self.two_way else slabs.ONE_WAY_SPACING, self.thickness)

    def depth(self, bar: Bar) -> float:
        return max(self.thickness - slabs.COVER - (1.5 if self.two_way else 0.5) * bar.diameter, 1e-3)

    def required_steel(self, Mu: float, d: float, top: bool) -> float:
        if top or not self.ribbed:
            return flexure.required_steel(Mu, self.fy, self.concrete.fc, self.web, d)
        return flexure.tee_required_steel(Mu, self.fy, self.concrete.fc, RIB, PITCH, self.flange, d)

    def strength(self, As: float, d: float, top: bool) -> float:
        if top or not self.ribbed:
            return flexure.design_moment(flexure.nominal_moment(As, self.fy, self.concrete.fc, self.web, d))
        As = min(As, self.greatest_steel(d, top))
        return flexure.design_moment(
            flexure.tee_nominal_moment(As, self.fy, self.concrete.fc, RIB, PITCH, self.flange, d)
        )

    @property
    def hogging_with_no_top_bars(self) -> float:
        """φMn of the least bottom mesh that a solid slab may have, with its cover for a depth. No concrete is in
        tension: 22.2 does not allow a slab of plain concrete."""
        return self.strength(self.least_steel(D8, False), slabs.COVER + D1_4.diameter / 2, True)

    def greatest_steel(self, d: float, top: bool) -> float:
        if top or not self.ribbed:
            return flexure.greatest_steel(self.fy, self.concrete.fc, self.web, d)
        return flexure.tee_greatest_steel(self.fy, self.concrete.fc, RIB, PITCH, self.flange, d)

    def least_steel(self, bar: Bar, top: bool, Mu: float = 0.0) -> float:
        if not self.ribbed:
            ratio = slabs.TENSION_FACE_RATIO if top else slabs.shrinkage_ratio(self.fy, bar)
            return slabs.least_slab_steel(ratio, 1.0, self.thickness)
        d = self.depth(bar)
        uncracking = self.required_steel(flexure.CRACKING_MARGIN * self.cracking_moment(top), d, top)
        by_ratio = flexure.least_steel(self.concrete.fc, self.fy, RIB, d)
        return slabs.least_joist_steel(by_ratio, uncracking, self.required_steel(Mu, d, top))

    def cracking_moment(self, top: bool) -> float:
        Ig, below_top = deflection.gross_section(self.web, self.thickness, self.pitch, self.flange)
        return flexure.cracking_moment(self.concrete.fc, Ig, below_top if top else self.thickness - below_top)

    def cracked_inertia(self, As: float, d: float, top: bool) -> float:
        """Never quite zero, so that a face with no bars gives a huge deflection and no error."""
        flange = 0.0 if top else self.pitch
        inertia = deflection.cracked_inertia(self.concrete.fc, self.web, d, As, bf=flange, hf=self.flange) if As else 0
        return min(max(inertia, 1e-3 * self.Ig), self.Ig)

    def shear_strength(self, d: float, solid: bool = False) -> float:
        """`solid` is where a ribbed slab has no blocks."""
        if self.ribbed and not solid:
            return slabs.joist_shear(concrete_shear(self.concrete.fc, RIB, d))
        return slabs.slab_shear(concrete_shear(self.concrete.fc, self.pitch, d))


@cache
def choices(section: SlabSection, top: bool) -> tuple[tuple[Layer, ...], ...]:
    """The bars that one face may take, lightest first. There is always one, though it may fail its checks."""
    every: list[tuple[Layer, ...]]
    if section.ribbed:
        every = [tuple(Bars(1, bar) for bar in bars) for bars in _JOIST_BARS]
    else:
        close = [mesh for mesh in MESHES if within(mesh.spacing, section.greatest_spacing)] or [Spaced(D8, 0.10)]
        every = [(mesh,) for mesh in close if within(section.least_steel(mesh.bar, top), mesh.area_per_length)]
        every = every or [(close[-1],)]
    ductile = [c for c in every if within(area_in(c), section.greatest_steel(section.depth(thickest(c)), top))]
    return tuple(ductile or every[:1])


def choices_for(section: SlabSection, top: bool, Mu: float) -> tuple[tuple[Layer, ...], ...]:
    """Those that resist a moment; or else the heaviest."""

    def resists(layers: tuple[Layer, ...]) -> bool:
        bar = thickest(layers)
        needs = section.required_steel(Mu, section.depth(bar), top), section.least_steel(bar, top, Mu)
        return max(needs) <= area_in(layers)

    return tuple(filter(resists, choices(section, top))) or choices(section, top)[-1:]


def cross_bars(section: SlabSection) -> Spaced:
    """The shrinkage steel across a one-way slab: given, or the usual."""
    if steel := section.steel:
        given = steel.shrinkage if section.ribbed else steel.bottom
        assert isinstance(given, Spaced)
        return given
    lightest = choices(section, False)[0][0]
    return lightest if isinstance(lightest, Spaced) else Spaced(D1_4, 0.25)

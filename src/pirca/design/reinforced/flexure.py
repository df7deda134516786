"""A pier's vertical bars in their cells, and the strength of the rectangle with all of them (E.070 28.2, 28.3)."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from pirca.bars import Bar, BarSet, Spaced
from pirca.codes.e070 import reinforced as e070
from pirca.design.masonry_walls import masonry_of
from pirca.design.reinforced.cells import Filling, fill
from pirca.design.reinforced.demands import Action, Demand
from pirca.model.materials import Masonry
from pirca.sections import Materials, Section, Strength, interaction_curve, rectangle

# Chords between so many points lie inside the curve by less than a thousandth.
CURVE_POINTS = 240


def materials_of(masonry: Masonry, fy: float) -> Materials:
    strain = e070.ultimate_strain(masonry.dry_stacked)
    return Materials(e070.BLOCK_STRESS * masonry.fm, e070.BLOCK_DEPTH, strain, fy, e070.Es)


@lru_cache(maxsize=256)
def _curves(
    length: float, thickness: float, masonry: Masonry, fy: float, bars: tuple[tuple[float, Bar], ...]
) -> Strength:
    """With the first end compressed, and then the last."""
    points = [(station - length / 2, 0.0) for station, _bar in bars]
    areas = [bar.area for _station, bar in bars]
    section = Section(rectangle(length, thickness), points, areas, materials_of(masonry, fy))
    return interaction_curve(section, [np.pi, 0.0], CURVE_POINTS)


@dataclass(frozen=True, eq=False)
class Vertical:
    demand: Demand
    web: Spaced
    end_bars: BarSet

    @cached_property
    def filling(self) -> Filling:
        return fill(self.demand.cells, self.web, self.end_bars, [c.station for c in self.demand.crossings])

    @cached_property
    def bars(self) -> tuple[tuple[float, Bar], ...]:
        """Each with its station."""
        return tuple((at, bar) for at, bar in zip(self.demand.cells.stations, self.filling, strict=True) if bar)

    @property
    def thickest(self) -> Bar:
        return max(bar for _station, bar in self.bars)

    @cached_property
    def _strength(self) -> Strength:
        pier = self.demand.pier
        return _curves(round(pier.length, 6), pier.type.thickness, masonry_of(pier), self.demand.fy, self.bars)

    def Mn(self, Pu: float, compressed: int) -> float:
        """NaN for a load that it cannot carry."""
        curves = self._strength
        return float(np.interp(Pu, curves.axial[compressed], curves.moment[compressed], np.nan, np.nan))

    def phi(self, Pu: float) -> float:
        pier = self.demand.pier
        return e070.phi(Pu, self.demand.fm, pier.type.thickness, pier.length)

    @cached_property
    def governing(self) -> tuple[Action, float]:
        """The worst action, and its φMn."""

        def used(pair: tuple[Action, float]) -> tuple[float, float]:
            action, strength = pair
            return round(action.Mu / strength, 9) if strength > 0 else np.inf, -strength

        strengths = [e070.design_strength(self.phi(a.Pu), self.Mn(a.Pu, a.compressed)) for a in self.demand.actions]
        return max(zip(self.demand.actions, strengths, strict=True), key=used)

"""The strength of a cage in bending with axial load, by strain compatibility (10.2, 10.18)."""

import math
from functools import lru_cache

import numpy as np

from pirca.codes.e060 import columns as e060
from pirca.codes.e060 import materials
from pirca.codes.e060.loads import phi_with_axial
from pirca.design.columns.cage import AXES, Cage
from pirca.design.columns.results import Bending, Points
from pirca.fem import Floats
from pirca.sections import (
    Materials,
    Section,
    balanced_point,
    biaxial_capacity,
    circle,
    interaction_curve,
    rectangle,
)

CURVE_POINTS = 160
# Curves pick out the load points worth an exact look-up. This is well above the error of their chords.
SCREEN_MARGIN = 1.03


class CageStrength:
    def __init__(self, cage: Cage, fy: float) -> None:
        shape, fc = cage.shape, cage.shape.concrete.fc
        self.cage = cage
        self.section = Section(
            circle(shape.depth) if shape.round else rectangle(shape.depth, shape.width),
            cage.points,
            [bar.area for bar in cage.each],
            Materials(materials.BLOCK_STRESS * fc, materials.beta1(fc), materials.ULTIMATE_STRAIN, fy, materials.Es),
        )
        self.greatest_load = e060.greatest_axial_load(e060.squash_load(fc, shape.area, cage.steel, fy))
        self.greatest_tension = e060.greatest_tension(cage.steel, fy)
        self._balanced = float(balanced_point(self.section, (0, math.pi / 2)).axial.min())
        self._curves: dict[int, tuple[Floats, Floats]] = {}

    def phi(self, Pu: Floats) -> Floats:
        shape = self.cage.shape
        return phi_with_axial(Pu, shape.concrete.fc, shape.area, self._balanced)

    def curve(self, direction: float) -> tuple[Floats, Floats]:
        """Nominal P and M, from pure tension to squash. `direction` is the angle from the depth."""
        loads, moments = self._curves_along(direction)
        return loads, moments.min(axis=0)

    def _curves_along(self, direction: float) -> tuple[Floats, Floats]:
        """The moments are by sense and load."""
        degrees = 0 if self.cage.shape.round else round(math.degrees(math.acos(abs(math.cos(direction)))))
        if degrees not in self._curves:
            curve = interaction_curve(self.section, math.radians(degrees), CURVE_POINTS)
            senses, moments = self._senses(np.array([math.radians(degrees)])), curve.moment[None]
            if degrees % 90 or len(senses) > 1:
                moments = np.nan_to_num(biaxial_capacity(self.section, curve.axial, senses).moment)
            self._curves[degrees] = curve.axial, moments
        return self._curves[degrees]

    def moment_range(self, loads: tuple[float, float], direction: float) -> tuple[float, float]:
        """The least and the greatest Mn under any load between these two."""
        axial, moments = self._curves_along(direction)
        at_ends = np.array([np.interp(loads, axial, own, left=0.0, right=0.0) for own in moments])
        between = moments[:, (loads[0] < axial) & (axial < loads[1])]
        return float(at_ends.min()), float(between.max(initial=at_ends.max()))

    def _uniaxial_ratios(self, points: Points) -> Floats:
        Pu, *moments = points.values.T
        phi = self.phi(Pu)
        strengths = [np.interp(Pu / phi, *self.curve(axis * math.pi / 2), left=0.0, right=0.0) for axis in AXES]
        return np.asarray(np.array(moments) / np.maximum(phi * np.array(strengths), 1e-6))

    def carries(self, points: Points) -> bool:
        """The surface is convex: a point's ratio lies between the larger of its uniaxial ones and their sum."""
        ratios = self._uniaxial_ratios(points)
        if not ratios.max() <= SCREEN_MARGIN:
            return False
        return bool(ratios.sum(axis=0).max() * SCREEN_MARGIN <= 1 or self.bending(points).ratio <= 1)

    def bending(self, points: Points) -> Bending:
        ratios = self._uniaxial_ratios(points)
        near = np.flatnonzero(~(ratios.sum(axis=0) * SCREEN_MARGIN < ratios.max()))
        Pu, along_depth, along_width = points.values[near].T
        phi = self.phi(Pu)
        Mn = self.biaxial(Pu, np.arctan2(along_width, along_depth))
        worst = int(np.argmax(np.hypot(along_depth, along_width) / np.maximum(phi * Mn, 1e-6)))
        return Bending(
            int(near[worst]),
            e060.resultant_moment(float(along_depth[worst]), float(along_width[worst])),
            e060.design_moment(float(phi[worst]), float(Mn[worst])),
        )

    def biaxial(self, Pu: Floats, direction: Floats) -> Floats:
        """Mn under factored loads; zero beyond the ends of the surface."""
        moments = biaxial_capacity(self.section, Pu / self.phi(Pu), self._senses(direction)).moment
        return np.asarray(np.nan_to_num(moments).min(axis=0).clip(0))

    def _senses(self, direction: Floats) -> Floats:
        """Moments have no sign, and a round cage may be turned any way."""
        cage = self.cage
        if cage.shape.round:
            turns = np.arange(2 if len(cage.bars) == 1 else 2 * len(cage.each)) * math.pi / len(cage.each)
            return np.asarray(np.add.outer(turns, 0 * direction))
        mirrored = len(set(cage.each[:4])) == 1 and len(set(cage.each[4:])) <= 1
        return np.array([direction] if mirrored else [direction, -direction])


@lru_cache(maxsize=1024)
def strength_of(cage: Cage, fy: float) -> CageStrength:
    """The cage's bars must fit in its section."""
    return CageStrength(cage, fy)

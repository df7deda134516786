"""A section's strength in the plane of its web, in both senses."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from pirca.codes.e060.loads import PHI_COMPRESSION, PHI_FLEXURE, phi_with_axial
from pirca.codes.e060.materials import Es
from pirca.codes.e060.walls import SQUASH_SHARE
from pirca.fem import Floats
from pirca.sections import Section, Strength, interaction_curve

# So many that their chords, which lie inside the curve, are within 1 % of its largest moment.
POINTS = 160


@dataclass(frozen=True, eq=False)
class Interaction:
    """An `end` is the one compressed: 0 under a negative moment and 1 under a positive one."""

    section: Section
    fc: float
    curves: Strength
    balanced_load: float

    @classmethod
    def of(cls, section: Section, fc: float) -> Self:
        curves = interaction_curve(section, [math.pi, 0.0], POINTS)
        balanced = np.abs(curves.steel_strain - section.bars.fy.max() / Es).argmin(axis=1)
        return cls(section, fc, curves, float(curves.axial[(0, 1), balanced].min()))

    @property
    def limits(self) -> tuple[float, float]:
        """The least and the greatest factored load."""
        return PHI_FLEXURE * self.section.tension_load, SQUASH_SHARE * PHI_COMPRESSION * self.section.squash_load

    def phi(self, Pu: ArrayLike) -> Floats:
        return phi_with_axial(Pu, self.fc, self.section.gross.area, self.balanced_load)

    def nominal(self, P: Floats, end: int) -> Floats:
        return np.asarray(np.interp(P, self.curves.axial[end], self.curves.moment[end]))

    def depth(self, P: Floats, end: int) -> Floats:
        """Of the neutral axis."""
        return np.asarray(np.interp(P, self.curves.axial[end], self.curves.c[end]))

    def design(self, Pu: Floats, end: int) -> Floats:
        """φMn."""
        phi = self.phi(Pu)
        return phi * self.nominal(Pu / phi, end)

    def bending(self, Pu: Floats, Mu: Floats) -> tuple[Floats, Floats]:
        """Demand and capacity; the capacity is zero beyond the axial limits.

        Near pure tension an unsymmetric section needs some moment to carry the load at all. Both are then
        measured from the middle of the moments that it can carry.
        """
        low, high = -self.design(Pu, 0), self.design(Pu, 1)
        datum = np.where((low < 0) & (high > 0), 0.0, (low + high) / 2)
        capacity = np.where(Mu >= datum, high - datum, datum - low)
        inside = (self.limits[0] < Pu) & (Pu <= self.limits[1])
        return np.maximum(np.abs(Mu - datum), 1.0), np.where(inside, capacity, 0.0)

    def modulus(self, end: int) -> float:
        """The elastic section modulus of that end."""
        return self.section.gross.Iy / self.section.extreme_fibre(0.0 if end else math.pi)

    def stress(self, P: Floats, M: Floats, end: int) -> Floats:
        """Elastic, on the gross section; positive in compression."""
        return P / self.section.gross.area + (M if end else -M) / self.modulus(end)

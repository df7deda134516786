"""The forces in a section at its ultimate strain, for many neutral axes at once."""

from dataclasses import dataclass

import numpy as np

from pirca.sections.arrays import Floats, Vectors
from pirca.sections.roots import rising_root
from pirca.sections.section import Section

AXIAL_TOLERANCE = 1e-11  # of the range from pure tension to squash
TINY = 1e-100  # a length that stands for zero as a divisor


@dataclass(frozen=True, eq=False)
class Strength:
    """Points of the nominal surface. Every array has the same shape, and is NaN where there is no such point."""

    axial: Floats
    moment: Floats  # the component in the direction asked for
    mx: Floats
    my: Floats
    c: Floats  # from the farthest compressed fibre to the neutral axis, normal to that axis
    steel_strain: Floats  # of the bar farthest from that fibre; positive in tension
    axis_normal: Floats  # the direction, normal to the neutral axis, of the compressed side


class Bent:
    """A section seen along each of `normals`, the unit vectors from its neutral axis to its compressed side.

    Arrays hold edges or bars on their first axis. Depths `c` must have as many axes as `normals`.
    """

    def __init__(self, section: Section, normals: Vectors) -> None:
        self.section, self.normals = section, normals
        self._column = column = (slice(None),) + (None,) * normals.ndim
        start, end = np.multiply.outer(section.edges, normals.conj())  # real: along the normal; imaginary: across
        self._top: Floats = start.real.max(axis=0)
        self.height: Floats = self._top - start.real.min(axis=0)

        rising = end.real > start.real
        upper, lower = np.where(rising, end, start), np.where(rising, start, end)
        self._sense = np.where(rising, -1.0, 1.0)
        self._edge_depth = self._top - upper.real
        self._edge_drop = upper.real - lower.real
        self._edge_across = upper.imag
        self._edge_slope = (lower.imag - upper.imag) / np.maximum(self._edge_drop, TINY)

        materials, bars = section.materials, section.bars
        self.bar_depths: Floats = self._top - (bars.positions[column] * normals.conj()).real
        self._fy = bars.fy[column]
        self._weights = bars.areas * np.array([np.ones(len(bars.areas)), bars.positions.real, bars.positions.imag])

        # The curvature, as height over c, below which nothing changes: all is in the block and every bar has yielded.
        spare = 1 - self._fy / (materials.Es * materials.ultimate_strain)
        self._least_curvature = np.clip((spare / self.bar_depths).min(axis=0) * self.height, 0, materials.beta1)

    def depth(self, stage: Floats) -> Floats:
        """c, from pure tension at stage 0 to squash at 1. Stages crowd at small c, where flanges act."""
        square = stage * stage
        depth: Floats = self.height * square / np.maximum(1 - square + self._least_curvature, TINY)
        return depth

    def balanced_depth(self) -> Floats:
        """The c at which the first bar yields in tension."""
        elastic = self.section.materials.Es * self.section.materials.ultimate_strain
        return np.asarray((self.bar_depths * elastic / (elastic + self._fy)).max(axis=0))

    def depth_under(self, axial: Floats) -> Floats:
        """The c that balances each load; NaN beyond squash or pure tension."""
        span = self.section.squash_load - self.section.tension_load

        def excess(stage: Floats) -> Floats:
            return (self.forces(self.depth(stage))[0] - axial) / span

        return self.depth(rising_root(excess, np.zeros(axial.shape), np.ones(axial.shape), AXIAL_TOLERANCE))

    def forces(self, c: Floats) -> tuple[Floats, Vectors]:
        """The axial load, and the moment about the gross centroid."""
        materials = self.section.materials
        block = materials.beta1 * c
        area, first_moment = self._block(block)

        elastic = materials.Es * materials.ultimate_strain
        stress = elastic - self.bar_depths * (elastic / np.maximum(c, TINY))
        np.minimum(stress, self._fy, out=stress)
        np.maximum(stress, -self._fy, out=stress)
        displaced = block - self.bar_depths
        displaced *= materials.block_stress / self.section.bars.sides[self._column]
        stress -= displaced.clip(-materials.block_stress / 2, materials.block_stress / 2) + materials.block_stress / 2
        axial, my, mx = (self._weights @ stress.reshape(len(stress), -1)).reshape(3, *area.shape)
        return axial + materials.block_stress * area, my + 1j * mx + materials.block_stress * first_moment

    def _block(self, depth: Floats) -> tuple[Floats, Vectors]:
        """Area and first moment of the concrete above `depth`.

        Green's theorem, integrating in depth: the cut is level and adds nothing, so each edge is clipped on its own.
        """
        drop = np.minimum(np.maximum(depth - self._edge_depth, 0), self._edge_drop)
        shift = self._edge_slope * drop
        middle = self._edge_across + shift / 2
        signed = self._sense * drop
        strips = signed * middle
        spread = signed * shift / 12
        area = strips.sum(axis=0)
        below_top = (strips * (self._edge_depth + drop / 2) + spread * drop).sum(axis=0)
        across = (strips * middle + spread * shift).sum(axis=0) / 2
        return area, (area * self._top - below_top + 1j * across) * self.normals

    def strength(self, c: Floats, along: Vectors | None = None) -> Strength:
        """`moment` is resolved along the given unit vectors, or else along the normals."""
        axial, moment = self.forces(c)
        moment = moment - axial * self.section.origin_offset
        with np.errstate(divide="ignore"):
            strain = self.section.materials.ultimate_strain * (self.bar_depths.max(axis=0) / c - 1)
        resolved = (moment * (self.normals if along is None else along).conj()).real
        normal = np.where(np.isnan(c), np.nan, np.angle(self.normals))
        return Strength(*(np.asarray(part) for part in (axial, resolved, moment.imag, moment.real, c, strain, normal)))

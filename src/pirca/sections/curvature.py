"""Moment against curvature at a constant axial load, and the ductility that it gives a cantilever."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pirca.sections.arrays import Floats
from pirca.sections.roots import rising_root
from pirca.sections.section import Section

LAYERS = 120
POINTS = 24  # of the curve
TOLERANCE = 1e-9  # of the range from pure tension to squash


@dataclass(frozen=True)
class Parabola:
    """Stress that rises on a parabola to `peak` at `strain`, and stays there. There is no tension."""

    peak: float
    strain: float

    def stress(self, strains: Floats) -> Floats:
        share = np.clip(strains / self.strain, 0, 1)
        return np.asarray(self.peak * share * (2 - share))


@dataclass(frozen=True, eq=False)
class MomentCurvature:
    """From no curvature to failure. `yielding` is the index of first yield: of a bar, or at the law's peak.

    Everything is NaN for a load that the section cannot carry.
    """

    curvature: Floats
    moment: Floats
    yielding: int

    @property
    def ductility(self) -> float:
        """Against the yield curvature of the elastic-plastic line through first yield and failure."""
        first = self.yielding
        return float(self.curvature[-1] / self.curvature[first] * self.moment[first] / self.moment[-1])


class _Layered:
    """Depths run from the farthest compressed fibre. Strains are positive in compression."""

    def __init__(self, section: Section, direction: float, law: Parabola) -> None:
        turn = np.exp(-1j * direction)
        start, end = section.edges * turn
        top = float(start.real.max())
        first, last = top - start.real, top - end.real
        self.height = float(first.max())
        # Thin at the top, where the stress is, and with a boundary at every change of width.
        bounds = np.unique(np.concatenate([self.height * np.linspace(0, 1, LAYERS + 1) ** 2, first]))
        middles = (bounds[1:] + bounds[:-1])[:, None] / 2
        cut = (first < middles) != (last < middles)
        share = np.divide(middles - first, last - first, out=np.zeros(cut.shape), where=cut)
        widths = (cut * np.sign(last - first) * (start.imag + share * (end.imag - start.imag))).sum(axis=1)

        self.law, self.bars, self.Es = law, section.bars, section.materials.Es
        self.bar_depths: Floats = top - (self.bars.positions * turn).real
        self.depths = np.concatenate([middles[:, 0], self.bar_depths])
        self.areas = np.concatenate([widths * np.diff(bounds), -self.bars.areas])  # bars displace what is round them
        self.origin = top - (section.origin_offset * turn).real
        self.span = section.squash_load - section.tension_load

    def forces(self, top_strain: Floats, curvature: Floats) -> Floats:
        """In each layer and each bar, along the last axis."""
        strains = top_strain[..., None] - curvature[..., None] * self.depths
        forces = self.law.stress(strains) * self.areas
        bars = slice(-len(self.bar_depths), None)
        forces[..., bars] += np.clip(self.Es * strains[..., bars], -self.bars.fy, self.bars.fy) * self.bars.areas
        return forces

    def reaching(self, axial: float, depths: Floats, strains: Floats) -> Floats:
        """The least curvature at which each depth has its strain; inf if it never does."""

        def beyond(log_curvature: Floats) -> Floats:
            curvature = np.exp(log_curvature)
            carried = self.forces(strains + curvature * depths, curvature).sum(axis=-1)
            return np.asarray(np.sign(strains) * (axial - carried) / self.span)

        steps = np.log(np.geomspace(1e-6, 10, 30) / self.height)
        passed = beyond(np.repeat(steps[:, None], len(depths), axis=1)) > 0
        first = passed.argmax(axis=0)
        found = np.exp(rising_root(beyond, steps[np.maximum(first - 1, 0)], steps[first], TOLERANCE))
        return np.where(passed.any(axis=0), found, np.inf)

    def moments(self, axial: float, curvature: Floats) -> Floats:
        reach = max(float(self.bars.fy.max()) / self.Es, self.law.strain)
        low, size = -reach, 2 * reach + curvature * self.height

        def excess(stage: Floats) -> Floats:
            return np.asarray((self.forces(low + stage * size, curvature).sum(axis=-1) - axial) / self.span)

        stage = rising_root(excess, np.zeros(curvature.shape), np.ones(curvature.shape), TOLERANCE)
        return np.asarray(self.forces(low + stage * size, curvature) @ (self.origin - self.depths))


def moment_curvature(
    section: Section,
    axial: float,
    direction: float,
    law: Parabola,
    *,
    bar_limit: float,
    crushing: Sequence[tuple[float, float]] = (),
) -> MomentCurvature:
    """With the neutral axis held normal to `direction`. `law` takes the place of the section's block.

    It ends when a bar is stretched to `bar_limit`, or at the first of `crushing`: pairs of a depth from the compressed
    edge and the strain that crushes it. By default that is the edge itself at the section's ultimate strain.
    """
    layered = _Layered(section, direction, law)
    farthest = int(layered.bar_depths.argmax())
    depth, yield_strain = layered.bar_depths[farthest], layered.bars.fy[farthest] / layered.Es
    ends = crushing or [(0.0, section.materials.ultimate_strain)]
    events = np.array([(depth, -yield_strain), (0.0, law.strain), (depth, -bar_limit), *ends])
    reached = layered.reaching(axial, events[:, 0], events[:, 1])
    last = float(reached[2:].min())
    first = float(reached.min())
    if not math.isfinite(first + last):
        return MomentCurvature(np.full(POINTS, np.nan), np.full(POINTS, np.nan), 0)
    elastic = POINTS // 3
    curvature = np.concatenate([np.linspace(0, first, elastic + 1)[:-1], np.geomspace(first, last, POINTS - elastic)])
    return MomentCurvature(curvature, layered.moments(axial, curvature), elastic)


def cantilever_ductility(curvature_ductility: float, hinge: float, height: float) -> float:
    """In displacement, at the `height` of a lateral load, with the plastic curvature over `hinge` at the foot."""
    share = min(hinge / height, 1.0)
    return 1 + 3 * (curvature_ductility - 1) * share * (1 - share / 2)


def equal_energy_reduction(ductility: float) -> float:
    """The elastic force over the strength of the elastic-plastic system that absorbs as much energy."""
    return math.sqrt(2 * ductility - 1)

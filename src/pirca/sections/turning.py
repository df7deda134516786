"""Finds the neutral axis that carries an axial load with its moment on a given line.

The search is made in a plane stretched so that the outline has unit radius of gyration in every direction. There a
long thin wall is as well behaved as a square column. A coarse table gives a start, Newton's method finishes, and
the few loads that it leaves go to a slower search that keeps a bracket.
"""

import numpy as np

from pirca.sections.arrays import Bools, Floats, Vectors, heading
from pirca.sections.roots import rising_root
from pirca.sections.section import Section
from pirca.sections.strain import Bent

ANGLES = np.linspace(0, 2 * np.pi, 32, endpoint=False)
STAGES = np.linspace(0, 1, 20)
CELL = np.array([[ANGLES[1]], [STAGES[1]]])
TOLERANCE = 1e-8  # of the axial range, and of that times the radius of gyration
NEWTON_STEPS = 40
NUDGE = 1e-7  # for derivatives
NUDGES = NUDGE * np.array([[0, 1, 0], [0, 0, -1]])[..., None]  # of the angle and of the stage
LEAST_SLOPE = 1e-6
CLEARANCE = 0.05  # of a contour's size: well above the table's error


class Stretch:
    """The inverse square root of the outline's second moments per unit area. It maps moments and normals alike."""

    def __init__(self, section: Section) -> None:
        gross = section.gross
        xx, yy, xy = gross.Iy / gross.area, gross.Ix / gross.area, gross.Ixy / gross.area
        root = np.sqrt(xx * yy - xy * xy)
        scale = 1 / (root * np.sqrt(xx + yy + 2 * root))
        self._even, self._odd = scale * ((xx + yy) / 2 + root), scale * complex((yy - xx) / 2, -xy)

    def __call__(self, vectors: Vectors) -> Vectors:
        return np.asarray(self._even * vectors + self._odd * vectors.conj())

    def normals(self, angles: Floats) -> Vectors:
        """The true unit normals of angles in the stretched plane."""
        vectors = self(heading(angles))
        return np.asarray(vectors * (1 / np.abs(vectors)))


class Contours:
    """The surface cut at each of a flat array of axial loads, none beyond its ends, and seen from each of `centres`.

    Centres are moments about the gross centroid.
    """

    def __init__(self, section: Section, axial: Floats, centres: Vectors) -> None:
        self._section, self._axial, self._centres = section, axial, centres
        self._stretch = Stretch(section)
        self._span = section.squash_load - section.tension_load

        bent = Bent(section, self._stretch.normals(ANGLES)[:, None])
        loads, moments = bent.forces(bent.depth(STAGES[None]))
        rows = 2 * np.arange(len(ANGLES))[:, None]  # lays the curves end to end, to interpolate them all at once
        known = (np.maximum.accumulate(loads, axis=1) / self._span + rows).ravel()
        wanted = axial / self._span + rows
        self._stages = np.interp(wanted, known, np.tile(STAGES, len(ANGLES)))
        self._rings = np.interp(wanted, known, self._stretch(moments).ravel()) - self._stretch(centres)

    def surround_centres(self) -> Bools:
        """True where the centre is so far inside that the table alone proves it."""
        levers = (self._rings * heading(-ANGLES)[:, None]).real
        return np.asarray(levers.min(axis=0) > CLEARANCE * levers.max(axis=0))

    def leaving(self, along: Vectors) -> tuple[Vectors, Floats]:
        """The normal and c at which the line through each centre leaves its contour. NaN if the line misses."""
        lines = np.angle(self._stretch(along))
        angles, stages = self._newton(lines, *self._start(lines))
        left = np.isnan(stages)
        if left.any():
            angles[left] = self._bracketed(lines[left], self._axial[left], self._centres[left])
        normals = self._stretch.normals(angles)
        bent = Bent(self._section, normals)
        c = bent.depth(stages)
        if left.any():
            c[left] = Bent(self._section, normals[left]).depth_under(self._axial[left])
        return normals, c

    def _aside(self, moments: Vectors, centres: Vectors, lines: Floats) -> Floats:
        """How far each moment lies to the left of its line."""
        return (self._stretch(moments - centres) * heading(-lines)).imag / self._span

    def _start(self, lines: Floats) -> tuple[Floats, Floats]:
        """Where the table crosses each line from right to left."""
        seen = self._rings * heading(-lines)
        before, after = seen.imag, np.roll(seen.imag, -1, axis=0)
        crosses = (before <= 0) & (after > 0)
        row, load = np.where(crosses, seen.real, -np.inf).argmax(axis=0), np.arange(len(lines))
        share = before[row, load] / np.where(crosses[row, load], (before - after)[row, load], np.nan)
        stages = (1 - share) * self._stages[row, load] + share * self._stages[(row + 1) % len(ANGLES), load]
        return ANGLES[row] + share * ANGLES[1], stages

    def _newton(self, lines: Floats, angle: Floats, stage: Floats) -> tuple[Floats, Floats]:
        """NaN where it does not converge."""
        angles, stages = np.full((2, len(lines)), np.nan)
        todo = np.flatnonzero(np.isfinite(stage))
        point = np.array([angle[todo], stage[todo]])
        step, limit = np.zeros_like(point), np.broadcast_to(CELL, point.shape)
        for _ in range(NEWTON_STEPS):
            if not len(todo):
                break
            point[1] = point[1].clip(NUDGE, 1)
            near = point[:, None] + NUDGES
            bent = Bent(self._section, self._stretch.normals(near[0]))
            axial, moments = bent.forces(bent.depth(near[1]))
            excess = (axial - self._axial[todo]) / self._span
            aside = self._aside(moments, self._centres[todo], lines[todo])
            leaves = np.cos(point[0] - lines[todo]) > 0
            done = leaves & (np.hypot(excess[0], aside[0]) <= TOLERANCE)
            angles[todo[done]], stages[todo[done]] = point[:, done]

            step, limit = _next_step(excess, aside, step, limit)
            point, step, limit = np.array([point + step, step, limit])[..., ~done]
            todo = todo[~done]
        return angles, stages

    def _bracketed(self, lines: Floats, axial: Floats, centres: Vectors) -> Floats:
        """With the compressed side square to the line, the moment lies on that side of it: this is the bracket."""

        def aside(angles: Floats) -> Floats:
            bent = Bent(self._section, self._stretch.normals(angles))
            return self._aside(bent.forces(bent.depth_under(axial))[1], centres, lines)

        return rising_root(aside, lines - np.pi / 2, lines + np.pi / 2, TOLERANCE)


def _next_step(excess: Floats, aside: Floats, last: Floats, limit: Floats) -> tuple[Floats, Floats]:
    """Newton's step in angle and stage, from the two residuals at the three `NUDGES`, and the new limit on its size.

    A thin flange makes both residuals S-shaped, and plain steps would leap to and fro across it: so a step that turns
    back halves the limit. At a corner of the contour the angle has no effect, or the wrong one: the step then still
    turns towards the line.
    """
    excess_by_angle, aside_by_angle = (excess[1] - excess[0]) / NUDGE, (aside[1] - aside[0]) / NUDGE
    excess_by_stage = np.maximum((excess[0] - excess[2]) / NUDGE, LEAST_SLOPE)
    coupling = (aside[0] - aside[2]) / NUDGE / excess_by_stage
    slope = np.maximum(aside_by_angle - coupling * excess_by_angle, LEAST_SLOPE)

    def limited(wanted: Floats, row: int) -> tuple[Floats, Floats]:
        most = np.where(wanted * last[row] < 0, limit[row] / 2, np.minimum(limit[row] * 1.2, CELL[row]))
        return wanted.clip(-most, most), most

    turn, most_turn = limited((coupling * excess[0] - aside[0]) / slope, 0)
    deepen, most_deepen = limited(-(excess[0] + excess_by_angle * turn) / excess_by_stage, 1)
    return np.array([turn, deepen]), np.array([most_turn, most_deepen])

"""The earthquake as loads on the floors, for each direction and each accidental eccentricity."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pirca.analysis.masses import Masses
from pirca.codes.e030 import combination
from pirca.codes.e030.hazard import Hazard
from pirca.fem import Floats, Modes, natural_modes
from pirca.model.layout import StoreyLayout
from pirca.units import GRAVITY

X, Y = 0.0, math.pi / 2
# The worst direction is sought in these steps, which miss a peak by 0.1 % at most.
ALL_ROUND = tuple(math.radians(degrees) for degrees in range(0, 180, 5))
LEAST_SKEW_DEGREES = 3

# What multiplies the unreduced earthquake in X and in Y.
Factors = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Case:
    """`loads` goes by ground motion (X, Y), freedom and mode, for R = 1. A static case has one mode.

    `correlation` is None where modes combine by the alternative rule. `boost` brings the forces of a case
    up to the minimum base shear, where shifting the masses has lowered its own.
    """

    angle: float
    side: int
    loads: Floats
    correlation: Floats | None
    static: bool = False
    boost: float = 1.0

    def response(self, rows: Floats, factors: Factors, turn: float = 0.0) -> Floats:
        """To the ground moving along the case's direction, or turned from it. Signed only when static."""
        angle = self.angle + turn
        loads = factors[0] * math.cos(angle) * self.loads[0] + factors[1] * math.sin(angle) * self.loads[1]
        by_mode = rows @ loads
        if self.static:
            return np.asarray(by_mode[..., 0])
        return combination.abs_srss(by_mode) if self.correlation is None else combination.cqc(by_mode, self.correlation)


@dataclass(frozen=True, eq=False)
class Earthquake:
    cases: tuple[Case, ...]
    orthogonal_share: float

    def along(self, angle: float) -> list[Case]:
        return [case for case in self.cases if math.isclose(case.angle, angle, abs_tol=1e-9)]

    def facing(self, angle: float) -> "Earthquake":
        """Only the cases whose direction is nearest to a line at that angle."""
        alignments = [abs(math.cos(case.angle - angle)) for case in self.cases]
        cases = (case for case, own in zip(self.cases, alignments, strict=True) if own > max(alignments) - 1e-6)
        return Earthquake(tuple(cases), self.orthogonal_share)

    def envelope(self, rows: Floats, factors: Factors, *, forces: bool = True) -> Floats:
        """The largest size of each response, combined by mode and by direction case by case.

        Displacements are never scaled to the minimum shear: for them, `forces` is false.
        """
        effects = [
            (case.boost if forces else 1.0)
            * combination.with_orthogonal(
                case.response(rows, factors),
                case.response(rows, factors, Y),
                self.orthogonal_share,
                static=case.static,
            )
            for case in self.cases
        ]
        return np.asarray(np.max(effects, axis=0))


def skew_angles(layouts: Sequence[StoreyLayout]) -> tuple[float, ...]:
    """The directions, other than X and Y, of the walls and of the beams that frame into columns."""
    axes = [wall.axis for layout in layouts for wall in layout.walls]
    axes += [
        beam.footprint.axis
        for layout in layouts
        for beam in layout.beams
        if any(contact.kind == "column" for contact in beam.contacts)
    ]
    degrees = {round(round(math.degrees(axis.angle) % 180, 6)) for axis in axes}
    return tuple(math.radians(d) for d in sorted(degrees) if LEAST_SKEW_DEGREES <= d % 90 <= 90 - LEAST_SKEW_DEGREES)


def aligned_modes(flexibility: Floats, mass: Floats, masses: Masses, angle: float = X) -> Modes:
    """Modes of equal period can be mixed at will: turn each such set so that one mode takes `angle`."""
    modes = natural_modes(flexibility, mass)
    shapes = modes.shapes.copy()
    starts = np.flatnonzero(np.abs(np.diff(modes.periods)) > 1e-6 * modes.periods[1:]) + 1
    ground = np.column_stack([masses.translation(angle), masses.translation(angle + Y)])
    for equal in np.split(np.arange(len(modes.periods)), starts):
        if len(equal) > 1:
            shapes[:, equal] = shapes[:, equal] @ np.linalg.qr(shapes[:, equal].T @ mass @ ground, "complete")[0]
    return Modes(modes.periods, shapes)


def modal_case(flexibility: Floats, masses: Masses, hazard: Hazard, angle: float, side: int, cqc: bool) -> Case:
    mass = masses.matrix(angle, side)
    modes = aligned_modes(flexibility, mass, masses, angle)
    inertial = mass @ modes.shapes
    accelerations = GRAVITY * hazard.spectrum(modes.periods)
    loads = np.array([inertial * (masses.translation(ground) @ inertial * accelerations) for ground in (X, Y)])
    return Case(angle, side, loads, combination.correlation(modes.periods) if cqc else None)


def floor_forces(masses: Masses, forces: Floats, ground: float, angle: float = X, side: int = 0) -> Floats:
    """A force on each floor along `ground`, spread as its mass is."""
    accelerations = (GRAVITY * forces / masses.weights)[masses.storey_of]
    return masses.matrix(angle, side) @ (accelerations * masses.translation(ground))


def static_case(masses: Masses, forces: tuple[Floats, Floats], angle: float, side: int) -> Case:
    loads = np.array([floor_forces(masses, *pair, angle, side) for pair in zip(forces, (X, Y), strict=True)])
    return Case(angle, side, loads[..., None], None, static=True)

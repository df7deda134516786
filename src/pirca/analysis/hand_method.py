"""The hand method: each storey's shear shared between its walls by their stiffness as cantilevers (E.070 24.5)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pirca.analysis.materials import is_masonry, modulus
from pirca.analysis.responses import run_strip, unit_vector
from pirca.analysis.results import Analysis, StoreyResult, WallForces
from pirca.analysis.wall_forces import NEXT_TO_NOTHING, stands_on
from pirca.analysis.wall_sections import transformed_section, wings
from pirca.codes.e030 import forces, movement
from pirca.codes.e030.combination import with_orthogonal
from pirca.codes.e070.shear import MODERATE_FRACTION
from pirca.codes.e070.wall_stiffness import cantilever_stiffness
from pirca.errors import InputError, Problem
from pirca.fem import Floats
from pirca.language import _
from pirca.model.geometry import Axis
from pirca.model.layout import Pier

# The method leaves columns out, so it is not applied where they take more of the base shear than this.
LARGEST_COLUMN_SHARE = 0.20


@dataclass(frozen=True, eq=False)
class WallPlan:
    """A storey's straight walls as springs under a rigid floor. `arms` are their levers about `centre`."""

    stiffnesses: Floats
    directions: Floats
    arms: Floats
    centre: Floats

    @classmethod
    def of(cls, stiffnesses: Floats, points: Floats, directions: Floats) -> "WallPlan":
        origin = points.mean(axis=0)
        weighted = directions.T * stiffnesses
        y, x = np.linalg.pinv(weighted @ directions) @ weighted @ _cross(points - origin, directions) * (-1, 1)
        centre = origin + np.array([x, y])
        return cls(stiffnesses, directions, _cross(points - centre, directions), centre)

    @property
    def lateral(self) -> Floats:
        return np.asarray(self.directions.T * self.stiffnesses @ self.directions)

    @property
    def torsional(self) -> float:
        return float(self.stiffnesses @ self.arms**2)

    @property
    def is_stable(self) -> bool:
        return bool(min(np.linalg.eigvalsh(self.lateral)[0], self.torsional) > 1e-6 * self.stiffnesses.sum())

    def movements(self, angle: float, through: Floats, accidental: float, along: Floats, arms: Floats) -> Floats:
        """Under a unit shear through a point, in directions that have those levers. Torsion only ever adds."""
        direction = unit_vector(angle)
        direct = along @ np.linalg.solve(self.lateral, direction)
        torques = _cross(through - self.centre, direction) + np.array([[accidental], [-accidental]])
        return np.asarray(np.maximum(np.abs(direct), np.abs(direct + arms * torques / self.torsional).max(axis=0)))


def _cross(arms: Floats, directions: Floats) -> Floats:
    return np.asarray(arms[..., 0] * directions[..., 1] - arms[..., 1] * directions[..., 0])


def by_hand(analysis: Analysis) -> Analysis:
    """The same storey shears, R and gravity loads, with the hand method's periods, drifts and wall forces.

    Raises `InputError` for a building that the method does not fit.
    """
    _refuse_misfit(analysis)
    hands = [_Storey(analysis, storey) for storey in analysis.storeys]
    walls: list[WallForces] = []
    above: list[WallForces] = []
    for hand in reversed(hands):
        above = hand.walls(above)
        walls = above + walls
    storeys = tuple(hand.result() for hand in hands)
    x, y = (replace(own, modal_period=_period(storeys, own.angle)) for own in analysis.directions)
    return replace(analysis, directions=(x, y), storeys=storeys, walls=tuple(walls), infilling=None)


def _refuse_misfit(analysis: Analysis) -> None:
    for direction in analysis.directions:
        if direction.lateral.shares.columns > LARGEST_COLUMN_SHARE:
            cause = _("Columns take much of the shear in {name}, and the method knows only walls.", name=direction.name)
            raise InputError(Problem(cause))
    for layout in (storey.layout for storey in analysis.storeys):
        light = any(slab.type.system == "light" for slab in layout.storey.plan.slabs)
        if light or len(layout.diaphragms) != 1 or any(layout.block_of(pier) is None for pier in layout.piers):
            raise InputError(Problem(_('The walls of storey "{name}" are not under one rigid slab.', name=layout.name)))


def _period(storeys: Sequence[StoreyResult], angle: float) -> float:
    """Rayleigh's, with the floors kept from turning."""
    shears = np.array([storey.shear[angle] for storey in storeys])
    displacements = np.cumsum(shears / [storey.stiffness[angle] for storey in storeys])
    weights = np.array([storey.weight for storey in storeys])
    return forces.rayleigh_period(weights, -np.diff(shears, append=0.0), displacements)


class _Storey:
    def __init__(self, analysis: Analysis, storey: StoreyResult) -> None:
        self.analysis, self.storey, layout = analysis, storey, storey.layout
        flanges = wings(layout)
        sections = [transformed_section(run, storey.columns, flanges) for run in layout.runs]
        stiffnesses = [cantilever_stiffness(own.E, own.G, own.I, own.web, layout.height) for own in sections]
        points = [run[0].footprint.centre for run in layout.runs]
        directions = [run[0].axis.direction for run in layout.runs]
        plan = WallPlan.of(np.array(stiffnesses), np.array(points), np.array(directions)) if sections else None
        if plan is None or not plan.is_stable:
            raise InputError(Problem(_('The walls of storey "{name}" do not hold it by themselves.', name=layout.name)))
        self.plan = plan
        # The shear acts where the forces of the floors above add up.
        upper = analysis.storeys[layout.index :]
        self.through = np.average(
            [own.centre_of_mass for own in upper], axis=0, weights=[own.weight * own.layout.top for own in upper]
        )

    def result(self) -> StoreyResult:
        storey, plan, analysis = self.storey, self.plan, self.analysis
        factor = movement.displacement_factor(analysis.regularity.regular)
        shears = [factor * own.R * storey.shear[own.angle] / own.scale for own in analysis.directions]
        corners = np.array(storey.layout.floor_points) - plan.centre
        drift, stiffness = {}, {}
        for angle in storey.drift:
            along = unit_vector(angle)
            drift[angle] = float(self._envelope(along, _cross(corners, along), shears).max()) / storey.layout.height
            stiffness[angle] = 1 / float(along @ np.linalg.solve(plan.lateral, along))
        x, y = plan.centre.tolist()
        return replace(storey, centre_of_rigidity=(x, y), drift=drift, stiffness=stiffness)

    def walls(self, above: Sequence[WallForces]) -> list[WallForces]:
        storey, layout, plan, directions = self.storey, self.storey.layout, self.plan, self.analysis.directions
        for_masonry = [MODERATE_FRACTION * storey.severe_shear[own.angle] for own in directions]
        for_concrete = [
            storey.shear[own.angle] * (MODERATE_FRACTION if own.lateral.system == "masonry" else 1.0)
            for own in directions
        ]
        masonry, concrete = (
            plan.stiffnesses * self._envelope(plan.directions, plan.arms, own) for own in (for_masonry, for_concrete)
        )
        shears: dict[Pier, float] = {}
        for number, run in enumerate(layout.runs):
            webs = [modulus(pier.type.material) * pier.type.thickness * pier.length for pier in run]
            for pier, web in zip(run, webs, strict=True):
                whole = float((masonry if is_masonry(pier.type) else concrete)[number])
                shears[pier] = max(whole * web / sum(webs), NEXT_TO_NOTHING)
        moments = {pier: shear * layout.height for pier, shear in shears.items()}
        for upper in above:
            under = [pier for pier in layout.piers if stands_on(upper.pier, pier)]
            for pier in under:
                moments[pier] += upper.Me * pier.length / sum(other.length for other in under)
        runs = {
            pier: (sum(shears[own] for own in run), run_strip(run).length, sum(moments[own] for own in run))
            for run in layout.runs
            for pier in run
        }
        return [
            replace(wall, Ve=shears[wall.pier], Me=Me, web_moment=Me, run=runs[wall.pier], end_moments=(Me, Me))
            for wall in self.analysis.walls_in(storey)
            for Me in [moments[wall.pier]]
        ]

    def _envelope(self, along: Floats, arms: Floats, shears: Sequence[float]) -> Floats:
        """Of the movements in every direction analysed, given the storey's shears in X and in Y."""

        def moved(angle: float, accidental: float) -> Floats:
            shear = math.hypot(*(unit_vector(angle) * shears))
            return shear * self.plan.movements(angle, self.through, accidental, along, arms)

        found = []
        for angle in self.storey.drift:
            first, last = Axis.at_angle((0.0, 0.0), angle + math.pi / 2).shadow(self.storey.layout.floor_points)
            main, across = (
                moved(angle, forces.ACCIDENTAL_ECCENTRICITY * (last - first)),
                moved(angle + math.pi / 2, 0.0),
            )
            found.append(with_orthogonal(main, across, self.analysis.hazard.edition.orthogonal_share, static=True))
        return np.asarray(np.max(found, axis=0))

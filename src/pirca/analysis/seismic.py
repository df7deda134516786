"""E.030 applied to a solved model, repeated until R agrees with the irregularities that it reveals."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.earthquake import (
    ALL_ROUND,
    Case,
    Earthquake,
    Factors,
    X,
    Y,
    aligned_modes,
    modal_case,
    skew_angles,
    static_case,
)
from pirca.analysis.floor_loads import DEAD
from pirca.analysis.lateral import centre_of_rigidity, lateral_system, push
from pirca.analysis.masses import Masses
from pirca.analysis.regularity import Survey, discontinuous_members
from pirca.analysis.responses import StoreyRows, unit_vector
from pirca.analysis.results import (
    ColumnForces,
    Direction,
    Finding,
    Lateral,
    Mode,
    Regularity,
    StoreyResult,
    WallForces,
    direction_name,
)
from pirca.analysis.struts import StrutRows
from pirca.analysis.takedown import Takedown, service
from pirca.analysis.wall_forces import ForceLevels, ShearShares, column_forces, shear_shares, wall_forces
from pirca.codes.e030 import forces, irregularity, movement
from pirca.codes.e030.hazard import PLATEAU, Hazard
from pirca.codes.e070.shear import MODERATE_FRACTION, SEVERE_R0
from pirca.fem import Floats
from pirca.formula import explained, formula, least
from pirca.language import _
from pirca.model.building import Building
from pirca.model.geometry import Axis
from pirca.units import Ratio, Time


@formula("C", "E.030 art. 18 (2018: 14)")
def _static_C(T: Time, TP: Time, TL: Time) -> Ratio:
    return PLATEAU * least(1, TP / T) * least(1, TL / T)


@dataclass(frozen=True, eq=False)
class SeismicResults:
    regularity: Regularity
    directions: tuple[Direction, Direction]
    storeys: tuple[StoreyResult, ...]
    walls: tuple[WallForces, ...]
    columns: tuple[ColumnForces, ...]
    earthquake: Earthquake
    levels: ForceLevels


class SeismicAnalysis:
    """`laterals` are derived from the model unless they are given."""

    def __init__(
        self,
        building: Building,
        hazard: Hazard,
        takedown: Takedown,
        columns: Sequence[Sequence[PlacedColumn]],
        masses: Masses,
        flexibility: Floats,
        rows: Sequence[StoreyRows],
        struts: Sequence[StrutRows] = (),
        laterals: Mapping[float, Lateral] | None = None,
    ) -> None:
        self.options, self.hazard, self.takedown, self.columns = building.analysis, hazard, takedown, columns
        self.masses, self.flexibility, self.rows, self.struts = masses, flexibility, rows, struts
        layouts = masses.layouts
        self.elevations = np.array([layout.top for layout in layouts])
        self.angles = (X, Y, *skew_angles(layouts))
        self.pushes = {angle: push(masses, flexibility, angle) for angle in (X, Y)}
        self.laterals = dict(laterals or self._derived_laterals())
        self.periods = {angle: self._period(angle) for angle in (X, Y)}
        self.discontinuous = [discontinuous_members(*pair) for pair in zip(layouts, (None, *layouts), strict=False)]

    def _derived_laterals(self) -> dict[float, Lateral]:
        storeys = list(zip(self.rows, self.columns, strict=True))
        # Under a light roof, walls carry their own weight across their thickness whatever the system.
        floored = [storey for storey in storeys if storey[0].layout.diaphragms]
        return {
            angle: lateral_system(
                self.hazard.edition,
                stated,
                [self.pushes[angle].shares(*storey) for storey in storeys],
                max((self.pushes[angle].stray_share(*storey) for storey in floored), default=0.0),
            )
            for angle, stated in ((X, self.options.system_x), (Y, self.options.system_y))
        }

    @cached_property
    def modes(self) -> tuple[Mode, ...]:
        masses, mass = self.masses, self.masses.matrix()
        modes = aligned_modes(self.flexibility, mass, masses)
        centre = np.average(masses.centres, axis=0, weights=masses.weights)
        motions = np.array([masses.translation(X), masses.translation(Y), masses.rotation(centre)])
        fractions = (motions @ mass @ modes.shapes) ** 2 / (motions**2 @ masses.inertia)[:, None]
        return tuple(
            Mode(float(period), float(x), float(y), float(rz), (2 * math.pi / period) ** 2 * mass @ shape)
            for period, (x, y, rz), shape in zip(modes.periods, fractions.T, modes.shapes.T, strict=True)
        )

    def run(self, *others: "SeismicAnalysis") -> list[SeismicResults]:
        """Its results and those of other models of the building: an irregularity of any one counts for all."""
        declared = [
            Finding(_("Declared in the file"), _("the engineer's judgement"), name)
            for name in self.options.irregularities
        ]
        known = set[str](self.options.irregularities)
        while True:  # irregularities only accumulate, so this ends
            results = [model._attempt(known, declared) for model in (self, *others)]
            found = {finding.found for own in results for finding in own.regularity.findings if finding.found}
            if found <= known:
                return results
            known |= found

    def _period(self, angle: float) -> float:
        if self.options.period == "rayleigh":
            return forces.NON_STRUCTURAL_PERIOD_FACTOR * self.pushes[angle].rayleigh_period()
        return forces.period_from_height(float(self.elevations[-1]), self.laterals[angle].CT)

    def _pattern(self, angle: float) -> Floats:
        return forces.force_distribution(self.masses.weights, self.elevations, self.periods[angle])

    def _elastic_shear(self, angle: float) -> float:
        hazard = self.hazard
        return hazard.Z * hazard.U * hazard.S * hazard.static_C(self.periods[angle]) * float(self.masses.weights.sum())

    def _earthquake(self, angles: Sequence[float], *, static: bool) -> Earthquake:
        places = [(angle, side) for angle in angles for side in (1, -1)]
        if static:
            along_x, along_y = (self._elastic_shear(angle) * self._pattern(angle) for angle in (X, Y))
            cases = [static_case(self.masses, (along_x, along_y), *place) for place in places]
        else:
            cqc = self.options.combination == "cqc"
            cases = [modal_case(self.flexibility, self.masses, self.hazard, *place, cqc) for place in places]
        return Earthquake(tuple(cases), self.hazard.edition.orthogonal_share)

    def _attempt(self, known: set[str], declared: list[Finding]) -> SeismicResults:
        static, regular = self.options.method == "static", not known
        Ia, Ip = irregularity.factors(known)
        # With no rule that combines directions, an irregular building is shaken in its worst one.
        all_round = not regular and not self.hazard.edition.orthogonal_share
        earthquake = self._earthquake(list(dict.fromkeys(self.angles + ALL_ROUND * all_round)), static=static)
        shears = {angle: self._shears(angle, forces.R(own.R0, Ia, Ip), regular) for angle, own in self.laterals.items()}
        levels = _force_levels(list(self.laterals.values()), [own.factor for own in shears.values()])
        if not static:
            minima = [forces.least_shear_fraction(regular) * own.static for own in shears.values()]
            earthquake = replace(
                earthquake, cases=tuple(self._boosted(c, minima, levels.design) for c in earthquake.cases)
            )

        shares = [
            shear_shares(rows, columns, earthquake, self.angles, self.struts)
            for rows, columns in zip(self.rows, self.columns, strict=True)
        ]
        storeys = tuple(
            self._storey(rows, own, earthquake, levels, regular) for rows, own in zip(self.rows, shares, strict=True)
        )
        walls = wall_forces(self.rows, self.takedown.storeys, shares, earthquake, levels)
        survey = Survey(
            self.hazard.edition,
            storeys,
            self.rows,
            walls,
            shares,
            self.discontinuous,
            self.laterals,
            earthquake,
            [own.strut for own in self.struts],
        )
        x, y = (self._direction(angle, own, storeys, earthquake, levels) for angle, own in shears.items())
        names = tuple(name for name in irregularity.IRREGULARITIES if name in known)
        return SeismicResults(
            Regularity((*survey.findings(), *declared), names, Ia, Ip),
            (x, y),
            storeys,
            walls,
            column_forces(self.rows, self.takedown.storeys, shares, self.columns, earthquake, levels.design),
            earthquake,
            levels,
        )

    def _shears(self, angle: float, R: float, regular: bool) -> "_Shears":
        hazard, period = self.hazard, self.periods[angle]
        C = explained(hazard.static_C(period), _static_C(period, hazard.TP, hazard.TL))
        static = forces.base_shear(hazard.Z, hazard.U, C, hazard.S, R, float(self.masses.weights.sum()))
        row = unit_vector(angle) @ self.rows[0].shear
        unshifted = modal_case(self.flexibility, self.masses, hazard, angle, 0, self.options.combination == "cqc")
        dynamic = float(unshifted.response(row, (1 / R, 1 / R)))
        if self.options.method == "static":
            return _Shears(R, C, static, dynamic, 1.0, static / self._elastic_shear(angle))
        scale = forces.force_scale(forces.least_shear_fraction(regular), static, dynamic)
        return _Shears(R, C, static, dynamic, scale, scale / R)

    def _boosted(self, case: Case, minima: Sequence[float], factors: Factors) -> Case:
        direction = unit_vector(case.angle)
        shear = float(case.response(direction @ self.rows[0].shear, factors))
        return replace(case, boost=max(float(np.linalg.norm(direction * minima)) / shear, 1.0))

    def _storey(
        self,
        rows: StoreyRows,
        shares: ShearShares,
        earthquake: Earthquake,
        levels: ForceLevels,
        regular: bool,
    ) -> StoreyResult:
        index = rows.layout.index
        directions = np.array([unit_vector(angle) for angle in self.angles])
        factor = movement.displacement_factor(regular)  # R reduces the forces and multiplies the result
        inelastic = factor * self.laterals[X].relief, factor * self.laterals[Y].relief

        def by_angle(values: Floats) -> dict[float, float]:
            return dict(zip(self.angles, values.tolist(), strict=True))

        def largest(movements: Floats) -> Floats:
            return np.asarray(earthquake.envelope(directions @ movements, inelastic, forces=False).max(axis=0))

        x, y = self.masses.centres[index].tolist()
        return StoreyResult(
            rows.layout,
            tuple(self.columns[index]),
            float(self.masses.weights[index]),
            (x, y),
            centre_of_rigidity(self.masses, self.flexibility, index),
            by_angle(largest(rows.drifts.relative) / rows.layout.height),
            by_angle(largest(rows.drifts.absolute)),
            by_angle(earthquake.envelope(directions @ rows.shear, levels.design)),
            by_angle(earthquake.envelope(directions @ rows.shear, levels.severe)),
            {angle: own.stiffness(rows, self.columns[index]) for angle, own in self.pushes.items()},
            self._transferred(index, shares),
        )

    def _transferred(self, index: int, shares: ShearShares) -> float:
        loads, names = self.takedown.storeys[index], self.discontinuous[index]
        gravity = {name: service(pier.total) for name, pier in loads.piers.items()}
        gravity |= {name: service(load) for name, load in loads.columns.items()}
        return max(
            sum(gravity.get(name, 0.0) for name in names) / sum(gravity.values()),
            *(sum(members.get(name, 0.0) for name in names) for members in shares.members.values()),
        )

    def _direction(
        self,
        angle: float,
        shears: "_Shears",
        storeys: Sequence[StoreyResult],
        earthquake: Earthquake,
        levels: ForceLevels,
    ) -> Direction:
        masses = self.masses
        moment = masses.translation(angle) * self.elevations[masses.storey_of]
        weights = [weight for storey in self.takedown.storeys for weight in storey.weights] + self.takedown.grounded
        dead = np.array([weight.load[DEAD] for weight in weights])
        x, y = dead @ np.array([weight.at for weight in weights]) / dead.sum()
        first, last = Axis.at_angle((x, y), angle).shadow(masses.layouts[0].base_corners)
        return Direction(
            direction_name(angle),
            angle,
            self.laterals[angle],
            shears.R,
            self.periods[angle],
            max(self.modes, key=lambda mode: mode.mass_x if angle == X else mode.mass_y).period,
            shears.C,
            shears.static,
            tuple((shears.static * self._pattern(angle)).tolist()),
            shears.dynamic,
            shears.scale,
            storeys[0].shear[angle],
            float(earthquake.envelope(moment, levels.design)),
            movement.restoring_moment(float(dead.sum()), min(-first, last)),
            max(storey.displacement[angle] for storey in storeys),
        )


@dataclass(frozen=True)
class _Shears:
    """`factor` turns the unreduced earthquake into the design one."""

    R: float
    C: float
    static: float
    dynamic: float
    scale: float
    factor: float


def _force_levels(laterals: Sequence[Lateral], design: Sequence[float]) -> ForceLevels:
    """Masonry walls see E.070's earthquake whatever the system; concrete members, only in a masonry one."""
    x, y = design
    severe = [own * max(lateral.R0 / SEVERE_R0, 1) for lateral, own in zip(laterals, design, strict=True)]
    concrete = [MODERATE_FRACTION if lateral.system == "masonry" else lateral.relief for lateral in laterals]
    return ForceLevels(
        (x, y),
        (severe[0], severe[1]),
        (MODERATE_FRACTION * severe[0], MODERATE_FRACTION * severe[1]),
        (concrete[0] * x, concrete[1] * y),
    )

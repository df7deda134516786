"""How each storey answers a plain push: who takes the shear, how stiff it is, and about what it turns."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.earthquake import floor_forces
from pirca.analysis.masses import Masses
from pirca.analysis.materials import is_masonry
from pirca.analysis.responses import StoreyRows, unit_vector
from pirca.analysis.results import Lateral
from pirca.analysis.struts import Strut
from pirca.codes.e030 import Edition, forces, systems
from pirca.codes.e070.infills import LARGEST_DRIFT
from pirca.fem import Floats
from pirca.model.members import Point
from pirca.units import GRAVITY


@dataclass(frozen=True, eq=False)
class Push:
    """A unit base shear along `angle`, growing linearly with height, at the centres of mass."""

    angle: float
    masses: Masses
    flexibility: Floats
    loads: Floats

    def member_shears(self, rows: StoreyRows, columns: Sequence[PlacedColumn]) -> dict[str, float]:
        """Along the push: each pier's in its plane, and each listed column's that no such pier includes."""
        direction = unit_vector(self.angle)
        shears = {
            pier.name: float(rows.piers[pier.name].shear[0] @ self.loads * (direction @ pier.axis.direction))
            for pier in rows.layout.piers
        }
        for column in columns:
            if column.listed and acts_as_frame(column, self.angle):
                shears[column.name] = float(direction @ rows.columns[column.name] @ self.loads)
        return shears

    def shares(self, rows: StoreyRows, columns: Sequence[PlacedColumn]) -> systems.Shares:
        kinds = {pier.name: "masonry" if is_masonry(pier.type) else pier.type.system for pier in rows.layout.piers}
        totals = dict.fromkeys(("masonry", "limited-ductility", "concrete", "column"), 0.0)
        for name, shear in self.member_shears(rows, columns).items():
            totals[kinds.get(name, "column")] += shear
        whole = sum(map(abs, totals.values())) or 1.0
        return systems.Shares(*(abs(total) / whole for total in totals.values()))

    def stray_share(self, rows: StoreyRows, columns: Sequence[PlacedColumn]) -> float:
        """The part of the storey shear that walls take across their thickness, which no check sees."""
        shear = float(unit_vector(self.angle) @ rows.shear @ self.loads)
        return max(1 - sum(self.member_shears(rows, columns).values()) / shear, 0.0)

    def stiffness(self, rows: StoreyRows, columns: Sequence[PlacedColumn]) -> float:
        """Storey shear over the drift at the centre of mass."""
        direction, index = unit_vector(self.angle), rows.layout.index
        shear = float(direction @ rows.shear @ self.loads)
        if rows.layout.diaphragms:
            centre = self.masses.centres[index]
            drift = float(direction @ (self._movement(index, centre) - self._movement(index - 1, centre)))
        else:  # no centre to speak of: the members' drifts, weighted by their shears
            shears = self.member_shears(rows, columns)
            moved = [direction @ rows.slides[name] @ self.loads for name in shears]
            drift = float(np.average(moved, weights=np.abs(list(shears.values())) + 1e-12))
        return shear / abs(drift)

    def _movement(self, storey: int, point: Floats) -> Floats:
        if storey < 0:
            return np.zeros(2)
        ux, uy, rz = self.masses.floor_fit(storey) @ self.flexibility @ self.loads
        x, y = point - self.masses.centres[storey]
        return np.array([ux - y * rz, uy + x * rz])

    def rayleigh_period(self) -> float:
        """With the floors kept from turning."""
        free = self.masses.direction_of < 2
        stiffness = np.linalg.inv(self.flexibility)[np.ix_(free, free)]
        displacements = np.linalg.solve(stiffness, self.loads[free])
        weights = self.masses.inertia[free] * GRAVITY
        return forces.rayleigh_period(weights, self.loads[free], displacements)


def acts_as_frame(column: PlacedColumn, angle: float) -> bool:
    """Whether it resists that direction on its own, and not as the edge of a wall."""
    return all(abs(math.cos(seat.pier.axis.angle - angle)) < 0.5 for seat in column.seats)


def push(masses: Masses, flexibility: Floats, angle: float) -> Push:
    elevations = np.array([layout.top for layout in masses.layouts])
    pattern = forces.force_distribution(masses.weights, elevations, period=0.0)
    return Push(angle, masses, flexibility, floor_forces(masses, pattern, angle))


def lateral_system(edition: Edition, stated: str | None, shares: list[systems.Shares], stray: float) -> Lateral:
    derived = systems.classify(shares)
    system = stated or derived
    return Lateral(
        system,
        derived,
        shares[0],
        edition.systems[system].R0,
        max(systems.CT(edition, name, has_walls=shares[0].walls > 0.001) for name in (system, derived)),
        min(edition.systems[name].drift_limit for name in (system, derived)),
        stray,
        1 / (1 - min(stray, 0.9)) if derived in ("frames", "dual") else 1.0,
    )


def with_infills(bare: Lateral, edition: Edition, angle: float, struts: Sequence[Strut]) -> Lateral:
    """The system stays that of the bare structure. Along its infills it has the period of a masonry building."""
    braced = any(abs(math.cos(strut.panel.axis.angle - angle)) > 0.26 for strut in struts)
    CT = max(bare.CT, edition.systems["masonry"].CT) if braced else bare.CT
    return replace(bare, CT=CT, drift_limit=min(bare.drift_limit, LARGEST_DRIFT) if braced else bare.drift_limit)


def centre_of_rigidity(masses: Masses, flexibility: Floats, storey: int) -> Point | None:
    """Where a force on that floor alone does not turn it. None unless the floor is one diaphragm."""
    numbers = [number for number, body in enumerate(masses.diaphragms) if body.storey == storey]
    if len(numbers) != 1:
        return None
    turn_x, turn_y, turn = flexibility[3 * numbers[0] + 2, 3 * numbers[0] : 3 * numbers[0] + 3]
    x, y = masses.diaphragms[numbers[0]].centre
    return float(x - turn_y / turn), float(y + turn_x / turn)

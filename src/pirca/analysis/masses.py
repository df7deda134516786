"""The building's masses and the few freedoms that carry them.

Each diaphragm has three freedoms at its centre of mass. Whatever no diaphragm holds is lumped at nodes
along the top of the walls, with two freedoms each. Diaphragms come first.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial.distance import cdist

from pirca.analysis.mesh import Mesh, StoreyMesh
from pirca.analysis.takedown import StoreyLoads, seismic
from pirca.codes.e030.forces import ACCIDENTAL_ECCENTRICITY
from pirca.fem import Floats, Ints
from pirca.model.geometry import Axis
from pirca.model.layout import StoreyLayout
from pirca.model.members import Point
from pirca.units import GRAVITY


@dataclass(frozen=True)
class Body:
    """A diaphragm, with its rotary mass, or a lump, with its node."""

    storey: int
    centre: Point
    mass: float
    rotary: float = 0.0
    node: int | None = None


@dataclass(frozen=True, eq=False)
class Masses:
    """`storey_of`, `direction_of` (0 to 2 for x, y and rotation), `position` and `inertia` go by freedom."""

    layouts: tuple[StoreyLayout, ...]
    diaphragms: tuple[Body, ...]
    lumps: tuple[Body, ...]
    storey_of: Ints
    direction_of: Ints
    position: Floats
    inertia: Floats

    @property
    def weights(self) -> Floats:
        """The seismic weight of each floor."""
        return GRAVITY * self._by_floor(np.ones(len(self.inertia)))

    @property
    def centres(self) -> Floats:
        return np.column_stack([self._by_floor(xy) for xy in self.position.T]) * (GRAVITY / self.weights)[:, None]

    def _by_floor(self, values: Floats) -> Floats:
        return np.bincount(self.storey_of, values * self.inertia * (self.direction_of == 0)).astype(float)

    def translation(self, angle: float) -> Floats:
        return np.array([np.cos(angle), np.sin(angle), 0.0])[self.direction_of]

    def rotation(self, about: Floats) -> Floats:
        x, y = (self.position - about).T
        return np.asarray(np.choose(self.direction_of, [-y, x, np.ones(len(x))]))

    def rigid_motions(self, storey: int) -> Floats:
        """Three columns: that floor alone moving in x, in y, and turning about its centre of mass."""
        motions = np.column_stack([self.direction_of == 0, self.direction_of == 1, self.rotation(self.centres[storey])])
        return np.asarray(motions * (self.storey_of == storey)[:, None])

    def floor_fit(self, storey: int) -> Floats:
        """Three rows that give a floor's mean x, y and rotation from the freedoms' displacements."""
        motions = self.rigid_motions(storey)
        weighted = motions.T * self.inertia
        return np.asarray(np.linalg.pinv(weighted @ motions) @ weighted)

    def matrix(self, angle: float = 0.0, side: int = 0) -> Floats:
        """With each diaphragm's mass moved to that side of an earthquake along `angle`."""
        matrix = np.diag(self.inertia)
        across = Axis.at_angle((0.0, 0.0), angle + np.pi / 2)
        for number, body in enumerate(self.diaphragms if side else ()):
            first, last = across.shadow(self.layouts[body.storey].floor_points)
            x, y = across.point(side * ACCIDENTAL_ECCENTRICITY * (last - first))
            block = slice(3 * number, 3 * number + 3)
            matrix[block, block] += body.mass * np.array([[0, 0, -y], [0, 0, x], [-y, x, x * x + y * y]])
        return matrix


def lump_masses(loads: Sequence[StoreyLoads], mesh: Mesh) -> Masses:
    bodies = [body for storey in mesh.storeys for body in _bodies(loads[storey.layout.index], storey, mesh)]
    diaphragms = [body for body in bodies if body.node is None]
    lumps = [body for body in bodies if body.node is not None]
    freedoms = [(body, axis) for body in diaphragms + lumps for axis in range(3 if body.node is None else 2)]
    return Masses(
        tuple(storey.layout for storey in mesh.storeys),
        tuple(diaphragms),
        tuple(lumps),
        np.array([body.storey for body, _axis in freedoms]),
        np.array([axis for _body, axis in freedoms]),
        np.array([body.centre for body, _axis in freedoms]),
        np.array([body.rotary if axis == 2 else body.mass for body, axis in freedoms]),
    )


def _bodies(loads: StoreyLoads, storey: StoreyMesh, mesh: Mesh) -> list[Body]:
    layout = storey.layout
    points = np.array([weight.at for weight in loads.weights])
    masses = np.array([seismic(weight.load) for weight in loads.weights]) / GRAVITY
    spreads = np.array([weight.spread for weight in loads.weights])
    # A slab's centroid may lie in its own hole or recess, so its weight says which diaphragm it is on.
    anchors = shapely.points([weight.on or weight.at for weight in loads.weights])
    nodes = mesh.node_at[sorted(mesh.grid.landmarks), storey.last_level]
    nodes = nodes[(nodes >= 0) & (mesh.diaphragm_of[nodes] < 0)]
    to_diaphragm = [
        np.where((distance := shapely.distance(shape, anchors)) <= layout.reach + 1e-6, -1.0, distance)
        for shape in layout.diaphragms
    ]
    distances = np.column_stack([*to_diaphragm, cdist(points, mesh.coordinates[nodes, :2])])
    nearest = distances <= distances.min(axis=1, keepdims=True) + 1e-6
    shares = nearest * (masses / nearest.sum(axis=1))[:, None]
    bodies = []
    for share in shares.T[: len(to_diaphragm)]:
        x, y = share @ points / share.sum()
        rotary = share @ (((points - (x, y)) ** 2).sum(axis=1) + spreads)
        bodies.append(Body(layout.index, (float(x), float(y)), float(share.sum()), float(rotary)))
    for node, mass in zip(nodes, shares.sum(axis=0)[len(to_diaphragm) :], strict=True):
        if mass > 0:
            x, y = mesh.coordinates[node, :2]
            bodies.append(Body(layout.index, (float(x), float(y)), float(mass), node=int(node)))
    return bodies

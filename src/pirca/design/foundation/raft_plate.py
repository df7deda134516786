"""A raft as a plate with ribs, on springs that take no tension. The first storey's walls stiffen it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from scipy.spatial.distance import cdist
from shapely import Polygon

from pirca.analysis.gravity import DEAD_CASE
from pirca.analysis.materials import modulus, poisson, unit_weight
from pirca.design.foundation.cages import BeamForces
from pirca.design.foundation.ground import Ground, Size
from pirca.design.foundation.raft_layout import ONE_LINE, RibLine
from pirca.design.foundation.supports import Support
from pirca.design.infills.foundation import standing_infills
from pirca.fem import Floats, Frames, Ints, frame_end_forces
from pirca.fem.arrays import Bools
from pirca.fem.contact import plate_contact
from pirca.fem.plate_forces import plate_forces, wood_armer
from pirca.fem.plate_mesh import mesh_plate, plate_structure
from pirca.model.geometry import TOUCH, Axis
from pirca.model.materials import Concrete, Masonry

ELEMENT, MOST_ELEMENTS = 0.5, 500
# The widths over which forces are averaged. One-way shear acts on the whole side of a panel: 11.12.1.1.
MOMENT_STRIP, SHEAR_STRIP = 1.0, 3.0
ABREAST = 0.137  # how far along a strip elements count as one section; odd, so that round-off never decides
# Ribs crack in torsion and shed it to the slab, so they are given almost no stiffness for it.
TORSION = 1e-3


@dataclass(frozen=True, eq=False)
class Settled:
    """By case: the displacements, and the soil pressure at each node."""

    displacements: Floats
    pressures: Floats
    solved: bool


class RaftMesh:
    def __init__(self, ground: Ground, shape: Polygon, ribs: Sequence[RibLine]) -> None:
        self.ground, self.shape, self.ribs = ground, shape, ribs
        size = max(ELEMENT, math.sqrt(shape.area / MOST_ELEMENTS))
        self.mesh = mesh_plate(shape, size, [(rib.start, rib.end) for rib in ribs])
        self.areas = self.mesh.nodal()
        self.rib_nodes = [self._nodes_of(rib) for rib in ribs]

    def _nodes_of(self, rib: RibLine) -> Ints:
        """Where lines meet at a sharp angle, two nodes may lie abreast: the first serves."""
        nodes = self.mesh.along(rib.start, rib.end)
        stations = (self.mesh.points[nodes] - rib.start) @ rib.axis.direction
        return nodes[np.diff(stations, prepend=-np.inf) > TOUCH]

    @cached_property
    def wall_nodes(self) -> list[tuple[Ints, Axis, float, Masonry | Concrete]]:
        """The nodes of the rib under each stretch of wall between openings, with that rib's axis and the wall's
        thickness and material."""
        found = []
        for support, strip in ((own, strip) for own in self.ground.supports for strip in own.solid_parts):
            candidates = []
            for nodes, rib in zip(self.rib_nodes, self.ribs, strict=True):
                relative = self.mesh.points[nodes] - strip.centre
                stations, offsets = relative @ strip.axis.direction, relative @ strip.axis.normal
                under = (np.abs(stations) <= strip.length / 2 + self.mesh.tolerance) & (
                    np.abs(offsets) <= 1.5 * ONE_LINE
                )
                candidates.append((np.ptp(stations[under]) if under.any() else 0.0, nodes[under], rib.axis))
            if support.wall and (best := max(candidates, key=lambda item: item[0]))[0] > ONE_LINE:
                found.append((best[1], best[2], support.wall.thickness, support.wall.material))
        return found

    @cached_property
    def loads(self) -> Floats:
        """The rows of each node's downward force and first moments."""
        supports = (*self.ground.supports, *standing_infills(self.ground))
        loads = np.zeros((len(self.mesh.points), 3, supports[0].forces.shape[-1]))
        for support in supports:
            targets = self._targets(support)
            distances = cdist(support.points, self.mesh.points[targets])
            # Nodes that are equally near share a load, or a symmetric raft would not stay so.
            nearest = distances < distances.min(axis=1, keepdims=True) + 1e-4
            point, target = np.nonzero(nearest)
            moved = support.forces[point, :3] / nearest.sum(axis=1)[point, None, None]
            moved[:, 1:] += (support.points[point] - self.mesh.points[targets[target]])[..., None] * moved[:, :1]
            np.add.at(loads, targets[target], moved)
        # The soil takes the base shear all over the raft, and so its lever bends all the ribs that run its way.
        lever = self.ground.depth * np.sum([support.shears for support in supports], axis=0)
        ways = [np.outer(rib.axis.direction, rib.axis.direction) for rib in self.ribs]
        per_metre = np.linalg.solve(np.tensordot([own.sum() for own in self._shares], ways, 1), lever)
        for nodes, lengths, way in zip(self.rib_nodes, self._shares, ways, strict=True):
            loads[nodes, 1:] += lengths[:, None, None] * (way @ per_metre)
        return loads

    def _targets(self, support: Support) -> Ints:
        """The nodes that may take its loads: those of the ribs, and for a column the crossing that it stands on."""
        nodes, ribs = np.unique(np.concatenate(self.rib_nodes), return_counts=True)
        crossings = nodes[(ribs > 1) & support.footprint.holds_each(self.mesh.points[nodes], ONE_LINE)]
        return crossings if len(crossings) and not support.wall else nodes

    @cached_property
    def _shares(self) -> list[Floats]:
        """The length of each rib that belongs to each of its nodes."""
        lengths = [np.linalg.norm(np.diff(self.mesh.points[nodes], axis=0), axis=1) for nodes in self.rib_nodes]
        return [
            (np.append(own, 0) + np.append(0, own))[: len(nodes)] / 2
            for own, nodes in zip(lengths, self.rib_nodes, strict=True)
        ]

    @cached_property
    def apart(self) -> Floats:
        """How far each element is from each other, along the bars of each direction."""
        axis = Axis.at_angle((0.0, 0.0), self.mesh.angle)
        places = (self.mesh.centres - self.mesh.centres[0]) @ np.array([axis.direction, axis.normal]).T
        return np.asarray(np.abs(places.T[:, :, None] - places.T[:, None]))

    def weights(self, thickness: float, sizes: Sequence[Size], volume: float) -> Floats:
        """By node. The ribs share what the slab leaves of the `volume`, so that their crossings count once."""
        ribs, slab = np.zeros(len(self.areas)), self.areas * thickness
        for nodes, lengths, (width, depth) in zip(self.rib_nodes, self._shares, sizes, strict=True):
            ribs[nodes] += lengths * width * max(depth - thickness, 1e-6)
        return np.asarray((slab + ribs / ribs.sum() * (volume - slab.sum())) * unit_weight(self.ground.concrete))


class RaftPlate:
    def __init__(self, raft: RaftMesh, thickness: float, sizes: Sequence[Size], volume: float) -> None:
        self.raft, self.sizes, self.subgrade, concrete = raft, sizes, raft.ground.subgrade, raft.ground.concrete
        self.loads = raft.loads.copy()
        self.loads[:, 0, DEAD_CASE] += raft.weights(thickness, sizes, volume)
        height = raft.ground.analysis.storeys[0].layout.height
        members: list[tuple[Ints, Axis, float, float, Masonry | Concrete]] = [
            (nodes, rib.axis, *size, concrete)
            for nodes, rib, size in zip(raft.rib_nodes, raft.ribs, sizes, strict=True)
        ]
        members += [(nodes, axis, width, height, material) for nodes, axis, width, material in raft.wall_nodes]
        pairs = [(index, pair) for index, member in enumerate(members) for pair in pairwise(member[0])]
        self.member_of = np.array([index for index, _pair in pairs])
        b, h, E, nu = np.array([(b, h, modulus(own), poisson(own)) for _nodes, _axis, b, h, own in members])[
            self.member_of
        ].T
        count, shear_area = len(pairs), b * h / 1.2
        # The mesh follows a line only roughly, and a kink would turn a rib's moment into the slab's.
        offsets = [
            [(*np.multiply(axis.normal, -axis.offset(tuple(raft.mesh.points[node]))), 0.0) for node in pair]
            for index, pair in pairs
            for axis in (members[index][1],)
        ]
        frames = Frames(
            np.array([pair for _index, pair in pairs]),
            E,
            E / (2 * (1 + nu)),
            b * h,
            b * h**3 / 12,
            h * b**3 / 12,
            np.where(self.member_of < len(sizes), TORSION, 1.0) * h * b**3 / 3,
            shear_area,
            shear_area,
            np.tile([0.0, 0.0, 1.0], (count, 1)),
            np.array(offsets),
        )
        self.structure = plate_structure(raft.mesh, thickness, modulus(concrete), poisson(concrete), frames=frames)

    def settle(self, cases: Floats) -> Settled:
        down, first_x, first_y = (self.loads @ cases.T).transpose(1, 2, 0)
        nodal = np.zeros((*down.shape, 6))
        nodal[..., 2], nodal[..., 3], nodal[..., 4] = -down, -first_y, first_x
        displacements, solved = plate_contact(self.structure, self.subgrade * self.raft.areas, nodal)
        return Settled(displacements, self.subgrade * np.maximum(-displacements[..., 2], 0), bool(solved.all()))

    def rib_forces(self, settled: Settled) -> list[BeamForces]:
        ends = frame_end_forces(self.structure, settled.displacements)
        moments, shears = ends[..., 4] * (1, -1), np.abs(ends[..., 2])
        found = []
        for rib in range(len(self.sizes)):
            own = self.member_of == rib
            sagging, hogging, shear = (float(each[:, own].max(initial=0.0)) for each in (moments, -moments, shears))
            found.append(BeamForces(sagging, hogging, shear))
        return found

    def slab_forces(self, settled: Settled, d: float) -> tuple[Floats, float]:
        """Wood and Armer's moments by face, element and direction, as far as the faces of the ribs, and the greatest
        shear from `d` off them. Each is the mean of its envelope over the width of a design strip."""
        mesh = self.raft.mesh
        forces = plate_forces(self.structure, settled.displacements, mesh.angle)
        lines = np.array([rib.line for rib in self.raft.ribs])
        halves = np.array(self.sizes)[:, :1] / 2
        clear = (shapely.distance(lines[:, None], shapely.points(mesh.centres)) - halves).min(axis=0)
        reach = np.clip(clear, 0, None)[:, None, None]
        moments = np.array(wood_armer(forces.moments_at(np.clip(forces.arms, -reach, reach)))).max(axis=(1, 3))
        # An element that reaches past d counts for shear, so that none is skipped by a coarse mesh.
        sheared = (clear > 0) & (clear + np.abs(forces.arms).max(axis=1).min(axis=1) >= d)
        shears = self._over_strips(np.abs(forces.shears).max(axis=0), sheared, SHEAR_STRIP)
        return np.array([self._over_strips(face, clear > 0, MOMENT_STRIP) for face in moments]), float(shears.max())

    def _over_strips(self, values: Floats, counted: Bools, width: float) -> Floats:
        """`values` go by element and direction. Those that do not count become zero."""
        result = np.zeros(values.shape)
        apart = self.raft.apart[:, counted][..., counted]
        for way in (0, 1):
            weights = ((apart[way] < ABREAST) & (apart[1 - way] < (width + ABREAST) / 2)) * self.raft.mesh.areas[
                counted
            ]
            result[counted, way] = weights @ values[counted, way] / weights.sum(axis=1)
        return result

    def section_moments(self, cases: Floats, pressures: Floats) -> tuple[Floats, Floats]:
        """The greatest sagging and hogging moment on a whole section, along each direction, by statics."""
        angle, points = self.raft.mesh.angle, self.raft.mesh.points
        loads = self.loads @ cases.T
        upward = pressures.T * self.raft.areas[:, None] - loads[:, 0]
        found = []
        for way in ((math.cos(angle), math.sin(angle)), (-math.sin(angle), math.cos(angle))):
            stations = (points - points[0]) @ way
            beyond = stations - np.linspace(stations.min(), stations.max(), 102)[1:-1, None]
            moments = np.maximum(beyond, 0) @ upward - (beyond > 0) @ np.einsum("nic,i->nc", loads[:, 1:], way)
            found.append((max(moments.max(), 0.0), max(-moments.min(), 0.0)))
        sagging, hogging = np.array(found).T
        return sagging, hogging

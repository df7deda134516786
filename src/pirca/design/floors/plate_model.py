"""A floor's two-way slabs as one plate on its walls, beams and columns."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from pirca.analysis.materials import modulus, poisson
from pirca.design.floors.floor import Deck, Floor
from pirca.fem import Floats, Frames, Ints, Solver
from pirca.fem.plate_mesh import PlateMesh, main_direction, mesh_plate, plate_structure
from pirca.fem.structure import Structure
from pirca.model.building import Column
from pirca.model.geometry import Axis, Interval, Strip, clamp, column_footprint, polygons_of
from pirca.model.joints import SAME_POINT
from pirca.model.layout import PlacedBeam
from pirca.model.members import Point

SIZES = 0.35, 0.60  # of the elements: the usual, and the largest for a big floor
USUAL_ELEMENTS = 3000
DEEP_BEAM = 1.5  # slab thicknesses (13.7.1): a shallower beam does not spare a column from punching
SEAT = 0.70  # how far a beam goes into a wall that is in line with it
RIGID = 1e3
# Springs and torsion so slight that they only let a mechanism show itself, by a huge deflection.
SLIGHT_SPRING, SLIGHT_J = 1e-2, 1e-11

Segment = tuple[Point, Point]


class PlateModel:
    """Walls are hinges that do not settle; beams have no torsion; columns restrain rotation."""

    def __init__(self, floor: Floor, decks: Sequence[Deck]) -> None:
        self.floor, self.decks, layout = floor, decks, floor.layout
        self.shape = shapely.union_all([deck.shape for deck in decks])
        self.least_deep = DEEP_BEAM * max(deck.slab.type.thickness for deck in decks) - 1e-9
        self.flat_columns = [
            column
            for column in floor.free_columns
            if floor.deepest_beam_at(column) < self.least_deep
            and self.shape.dwithin(column_footprint(column).polygon, SAME_POINT)
        ]
        self.size = min(max(SIZES[0], math.sqrt(self.shape.area / USUAL_ELEMENTS)), SIZES[1])
        walls = [(wall.axis.point(wall.span[0]), wall.axis.point(wall.span[1])) for wall in layout.walls]
        walls = [ends for ends in walls if self.shape.dwithin(shapely.LineString(ends), layout.reach)]
        self._whole = self._mesh(walls)
        self.mesh, self.deck = self._slab_elements()
        count = len(self.mesh.points)
        self._fixed, self.springs = np.zeros((count, 6), bool), np.full((count, 6), SLIGHT_SPRING)
        self._links: list[tuple[int, int, float, float, float]] = []  # two nodes, E, I and the shear area
        self.bearing = np.zeros(count, bool)  # the nodes from which the slab's deflection is measured
        for ends in walls:
            self._fixed[self._whole.along(*ends), 2] = True
        self.beam_nodes = {beam.beam.name: self._add_beam(beam) for beam in layout.beams}
        for column, continuing in zip(layout.storey.plan.columns, floor.continuing, strict=True):
            self._add_column(column, continuing)
        self.bearing |= self._fixed[:, 2]

    def structure(self, stiffness: Floats | float = 1.0) -> Structure:
        """`stiffness` is each element's share of its gross stiffness."""
        sections = [deck.surface.section for deck in self.decks]
        thickness, E, nu = np.array([(s.thickness, s.E, poisson(s.concrete)) for s in sections])[self.deck].T
        return plate_structure(self.mesh, thickness, E * stiffness, nu, self._fixed, self._frames(), self.springs)

    def solve(self, structure: Structure, loads: Floats) -> Floats:
        """Displacements, for downward loads by case and node."""
        nodal = np.zeros((*loads.shape, 6))
        nodal[..., 2] = -loads
        return Solver(structure).solve(nodal).displacements

    def _mesh(self, walls: list[Segment]) -> PlateMesh:
        """Of a box round everything, so that beams have nodes also where there is no two-way slab."""
        layout = self.floor.layout
        rings = [ring for deck in self.decks for part in polygons_of(deck.shape) for ring in shapely.get_rings(part)]
        edges = np.concatenate([np.stack([xy[:-1], xy[1:]], axis=1) for xy in map(shapely.get_coordinates, rings)])
        held = shapely.union_all([s.polygon.buffer(SAME_POINT, join_style="mitre") for s in self.floor.supports.strips])
        open_edges = edges[shapely.length(shapely.difference(shapely.linestrings(edges), held)) > 0.1]
        lines = [*walls, *map(self._beam_ends, layout.beams), *((tuple(a), tuple(b)) for a, b in open_edges.tolist())]
        points = [column.at for column in self.floor.free_columns if not self.floor.deepest_beam_at(column)]
        for column in self.flat_columns:
            strip = column_footprint(column)
            points += [column.at, *strip.ends, *(strip.axis.point(0, side * strip.width / 2) for side in (-1, 1))]
        every = [*points, *(end for line in lines for end in line), *map(tuple, edges[:, 0].tolist())]
        along = Axis.at_angle(every[0], main_direction(edges))
        (left, right), (bottom, top) = along.shadow(every), Axis(along.origin, along.normal).shadow(every)
        box = Strip.centred(
            along.point((left + right) / 2, (bottom + top) / 2),
            along.angle,
            right - left + 3 * self.size,
            top - bottom + 3 * self.size,
        )
        return mesh_plate(box.polygon, self.size, lines, points)

    def _slab_elements(self) -> tuple[PlateMesh, Ints]:
        """A slab that is drawn to the face of a support goes on to its axis."""
        whole, decks = self._whole, self.decks
        order = sorted(range(len(decks)), key=lambda index: decks[index].slab.name)
        distances = shapely.distance(np.array([decks[i].shape for i in order])[:, None], shapely.points(whole.centres))
        held = np.any([strip.holds_each(whole.centres) for strip in self.floor.supports.strips], axis=0)
        kept = distances.min(axis=0) <= np.where(held, self.floor.layout.reach, 1e-6)
        return replace(whole, quads=whole.quads[kept]), np.array(order)[distances.argmin(axis=0)[kept]]

    def _add_beam(self, beam: PlacedBeam) -> Ints:
        kind, nodes = beam.beam.type, self._whole.along(*self._beam_ends(beam))
        section = modulus(kind.material), kind.width * kind.depth**3 / 12, kind.width * kind.depth * 5 / 6
        self._links += [(a, b, *section) for a, b in zip(nodes[:-1].tolist(), nodes[1:].tolist(), strict=True)]
        self.bearing[nodes] |= kind.depth >= self.least_deep
        flat = [column.name for column in self.flat_columns]
        for contact in beam.contacts:
            if contact.kind != "beam" and contact.member not in flat:
                self._fixed[self.nearest_of(nodes, contact.point), 2] = True
        stations = (self.mesh.points[nodes] - beam.footprint.axis.origin) @ beam.footprint.axis.direction
        for first, last in self._inside_walls(beam):
            self._fixed[nodes[(first <= stations) & (stations <= last)], 2] = True
        return nodes

    def _inside_walls(self, beam: PlacedBeam) -> list[Interval]:
        """The stations of the walls that a beam continues."""
        in_line = [wall.wall.name for wall in self.floor.layout.walls if wall.axis.parallel(beam.footprint.axis)]
        return [contact.inside for contact in beam.contacts if contact.member in in_line]

    def _beam_ends(self, beam: PlacedBeam) -> Segment:
        """Carried on to the axis of whatever it ends in, and along a wall that it continues, which fixes it."""
        axis = beam.footprint.axis
        first, last = axis.shadow([*beam.footprint.ends, *(contact.point for contact in beam.contacts)])
        built_in = [clamp(end, wall) for wall in self._inside_walls(beam) for end in (first - SEAT, last + SEAT)]
        return axis.point(min([first, *built_in])), axis.point(max([last, *built_in]))

    def nearest_of(self, nodes: Ints, point: Point) -> int:
        return int(nodes[np.hypot(*(self.mesh.points[nodes] - point).T).argmin()])

    def _add_column(self, column: Column, continuing: bool) -> None:
        kind, layout = column.type, self.floor.layout
        E, area = modulus(kind.material), kind.width * kind.depth
        along, across = ((1 + continuing) * E * area * side**2 / 3 / layout.height for side in (kind.depth, kind.width))
        cos2 = math.cos(column.angle) ** 2
        turning = np.array([along * (1 - cos2) + across * cos2, along * cos2 + across * (1 - cos2)])
        beams = [beam.beam.name for beam in layout.beams if any(c.member == column.name for c in beam.contacts)]
        seats = sorted({self.nearest_of(self.beam_nodes[name], column.at) for name in beams})
        if column in self.flat_columns:
            centre = self._whole.nearest(column.at)
            self.springs[centre, 2:5] = RIGID * E * area / layout.height, *turning
            under = np.flatnonzero(column_footprint(column).holds_each(self.mesh.points, self.mesh.tolerance))
            tied = sorted({*under.tolist(), *seats} - {centre})
            self._links += [(centre, node, RIGID * E, area**2 / 12, area) for node in tied]
            self.bearing[[centre, *tied]] = True
        elif seats:
            self.springs[seats, 3:5] += turning / len(seats)

    def _frames(self) -> Frames | None:
        if not self._links:
            return None
        links, count = np.array(self._links), len(self._links)
        E, inertia, area = links[:, 2:].T
        up, nodes = np.tile([0.0, 0.0, 1.0], (count, 1)), links[:, :2].astype(np.int64)
        J = np.full(count, SLIGHT_J)
        return Frames(nodes, E, E / 2.3, area, inertia, inertia, J, area, area, up, np.zeros((count, 2, 3)))

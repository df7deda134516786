"""The finite-element model: shell walls, frames for columns and beams, rigid diaphragms, a fixed base."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import astuple, dataclass, field
from itertools import pairwise

import numpy as np
import shapely

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.framing import BeamFraming, Tie, column_seat, frame_beam
from pirca.analysis.materials import FREE_BOND_BEAM_DEPTH, is_masonry, modulus, poisson
from pirca.analysis.plan_grid import GOOD_ENOUGH, MERGE, PlanGrid, storey_levels
from pirca.analysis.self_weight import spandrel_depth
from pirca.analysis.stiffness import Section, column_section
from pirca.errors import InputError
from pirca.fem import Floats, Frames, Ints, Shells
from pirca.language import _
from pirca.model.building import Building
from pirca.model.geometry import NEAR, Interval, clamp, overlap
from pirca.model.joints import PlacedWall
from pirca.model.layout import StoreyLayout
from pirca.model.materials import Concrete
from pirca.model.members import Point

MOST_NODES = 400_000
ARM_STIFFNESS = 100.0
UP = (0.0, 0.0, 1.0)

Vector = tuple[float, float, float]
Node = tuple[int, int]  # its point in plan and its level


@dataclass(eq=False)
class StoreyMesh:
    """Element numbers by member.

    `levels` are the heights of its rows of nodes, from its floor. `walls` maps a wall to the stations of
    its lines of nodes and to its shells by row and strip, -1 in an opening. `columns` holds each column's
    frames from the bottom up; `beams`, each frame with the stations of its two nodes.
    """

    layout: StoreyLayout
    first_level: int
    levels: list[float]
    walls: dict[str, tuple[Floats, Ints]] = field(default_factory=dict)
    columns: dict[str, list[int]] = field(default_factory=dict)
    beams: dict[str, list[tuple[int, float, float]]] = field(default_factory=dict)

    @property
    def last_level(self) -> int:
        return self.first_level + len(self.levels) - 1


@dataclass(frozen=True, eq=False)
class Mesh:
    """`node_at[point, level]` numbers the nodes, -1 where there is none.

    `diaphragm_of[node]` counts the diaphragms from the ground up, -1 for a node on none.
    """

    coordinates: Floats
    shells: Shells
    frames: Frames
    grid: PlanGrid
    node_at: Ints
    diaphragm_of: Ints
    storeys: tuple[StoreyMesh, ...]

    def node(self, point: Point, level: int) -> int:
        return int(self.node_at[self.grid.index(point), level])


def build_mesh(building: Building, layouts: Sequence[StoreyLayout], columns: Sequence[Sequence[PlacedColumn]]) -> Mesh:
    return _Mesher(building, layouts, columns).build()


def _void(layout: StoreyLayout, wall: PlacedWall) -> list[tuple[Interval, Interval]]:
    """The stations and heights between which each opening leaves no shell."""
    return [
        (
            (clamp(opening.at, wall.span), clamp(opening.at + opening.width, wall.span)),
            (
                0.0 if opening.isolated else opening.sill,
                layout.height - spandrel_depth(layout, wall, opening),
            ),
        )
        for opening in wall.wall.openings
    ]


class _Mesher:
    def __init__(
        self, building: Building, layouts: Sequence[StoreyLayout], columns: Sequence[Sequence[PlacedColumn]]
    ) -> None:
        self.building, self.layouts, self.columns = building, layouts, columns
        self.grid = PlanGrid(wall for layout in layouts for wall in layout.walls)
        self.storeys: list[StoreyMesh] = []
        self.heights = [0.0]
        self.shell_count = 0
        self.shells: list[tuple[Ints, Floats]] = []  # corners as (point, level), and thickness, E and nu
        self.frames: list[tuple[Node, Node, Section, Vector, tuple[Vector, Vector]]] = []
        self.on_diaphragm: dict[Node, int] = {}

    def build(self) -> Mesh:
        size = self.building.analysis.mesh
        framings = [self._ask_for_points(layout) for layout in self.layouts]
        self.grid.finish(size)
        for layout, framing in zip(self.layouts, framings, strict=True):
            edges = [edge for wall in layout.walls for _stations, heights in _void(layout, wall) for edge in heights]
            if any(not is_masonry(arm.wall.wall.type) for beam in framing for arm in beam.arms):
                edges += [size / 2.5, layout.height - size / 2.5]
            edges += [wall.height for wall in layout.storey.plan.infills if wall.height]
            levels = storey_levels(layout.height, edges, size)
            self.storeys.append(StoreyMesh(layout, len(self.heights) - 1, [0.0, *levels]))
            self.heights += [layout.base + level for level in levels]
        self._refuse_oversize()
        self._find_diaphragm_nodes()
        for storey, framing in zip(self.storeys, framings, strict=True):
            for wall in storey.layout.walls:
                self._add_wall(storey, wall)
                self._add_bond_beam(storey, wall)
            for column in self.columns[storey.layout.index]:
                self._add_column(storey, column)
            for beam in framing:
                self._add_beam(storey, beam)
        return self._numbered()

    def _seat(self, layout: StoreyLayout, column: PlacedColumn) -> Tie | None:
        below = layout.index - 1
        return column_seat(column, self.layouts[below], self.columns[below]) if column.listed and layout.index else None

    def _ask_for_points(self, layout: StoreyLayout) -> list[BeamFraming]:
        grid, index = self.grid, layout.index
        for wall in layout.walls:
            for stations, _heights in _void(layout, wall):
                for station in stations:
                    grid.require(wall.axis.point(station), wall)
            for other in self.layouts[index - 1].walls if index else ():
                for end in map(wall.axis.point, wall.span):
                    if other.footprint.holds(end) and abs(other.axis.offset(end)) <= MERGE:
                        grid.require(other.axis.point(clamp(other.axis.station(end), other.span)), other)
        for column in self.columns[index]:
            grid.require(column.node, column.seats[0].pier.placed if column.seats else None, firm=not column.seats)
            if seat := self._seat(layout, column):
                grid.require(seat.point, seat.wall)
        above = self.layouts[index + 1] if index + 1 < len(self.layouts) else None
        framings = [frame_beam(beam, layout, self.columns[index], above) for beam in layout.beams]
        for framing in framings:
            for tie in framing.ties:
                grid.require(tie.point, tie.wall)
            for arm in framing.arms:
                # Concrete is stiff enough to feel the peak of strain under the arm, so its mesh is finer there.
                for station in np.linspace(*arm.stations, 2 if is_masonry(arm.wall.wall.type) else 3):
                    grid.want(arm.wall.axis.point(float(station)), arm.wall)
        return framings

    def _refuse_oversize(self) -> None:
        nodes = sum(len(s.levels) * len(self.grid.along(wall)) for s in self.storeys for wall in s.layout.walls)
        if nodes > MOST_NODES:
            cause = _("The model would have {count} nodes; the limit is {limit}.", count=nodes, limit=MOST_NODES)
            raise InputError(self.building.source.problem(("analysis", "mesh"), cause, _("Use a coarser mesh.")))

    def _find_diaphragm_nodes(self) -> None:
        points, number = shapely.points(self.grid.points), 0
        for storey in self.storeys:
            for diaphragm in storey.layout.diaphragms:
                for point in np.flatnonzero(shapely.dwithin(diaphragm, points, storey.layout.reach + 1e-6)):
                    self.on_diaphragm[int(point), storey.last_level] = number
                number += 1

    def _add_wall(self, storey: StoreyMesh, wall: PlacedWall) -> None:
        stations, points = (np.array(values) for values in zip(*self.grid.along(wall), strict=True))
        levels = np.array(storey.levels)
        middles, rises = (stations[1:] + stations[:-1]) / 2, (levels[1:] + levels[:-1]) / 2
        solid = np.ones((len(rises), len(middles)), dtype=bool)
        for (left, right), (low, high) in _void(storey.layout, wall):
            solid &= ~np.outer((low < rises) & (rises < high), (left < middles) & (middles < right))
        row, strip = np.nonzero(solid)
        level = storey.first_level + row
        corners = np.stack([points[np.add.outer(strip, [0, 1, 1, 0])], np.add.outer(level, [0, 0, 1, 1])], axis=-1)
        material = wall.wall.type.material
        thickness = self._thicknesses(storey.layout, wall, stations)[strip]
        properties = np.column_stack([thickness, np.tile([modulus(material), poisson(material)], (len(row), 1))])
        self.shells.append((corners, properties))
        numbers = np.full(solid.shape, -1)
        numbers[solid] = self.shell_count + np.arange(len(row))
        self.shell_count += len(row)
        storey.walls[wall.wall.name] = stations, numbers

    def _thicknesses(self, layout: StoreyLayout, wall: PlacedWall, stations: Floats) -> Floats:
        """Thinner beside a wall that it runs into, whose shell already fills the overlap."""
        widths = np.diff(stations)
        lost = np.zeros(len(widths))
        others = {other.wall.name: other for other in layout.walls}
        for junction in wall.junctions:
            other, point = others[junction.wall], wall.axis.point(junction.station)
            has_column = any(column.footprint.holds(point) for column in self.columns[layout.index])
            if has_column or wall.axis.parallel(other.axis) or not _passes(other, point):
                continue
            depth = other.wall.type.thickness / (4 if _passes(wall, point) else 2)  # two that cross share it
            line = int(np.abs(stations - junction.station).argmin())
            lost[max(line - 1, 0) : line + 1] += depth
        return np.asarray(wall.wall.type.thickness * np.maximum(1 - lost / widths, 0.5))

    def _add_frame(
        self,
        first: Node,
        second: Node,
        section: Section,
        z_axis: Vector,
        ends: tuple[Point, Point] | None = None,
        drop: float = 0.0,
    ) -> int:
        """`ends` are the plan positions of the flexible part; `drop` is a rigid length under the second node."""
        offsets = [(0.0, 0.0), (0.0, 0.0)]
        if ends:
            nodes = self.grid.points[first[0]], self.grid.points[second[0]]
            offsets = [(end[0] - node[0], end[1] - node[1]) for end, node in zip(ends, nodes, strict=True)]
        self.frames.append((first, second, section, z_axis, ((*offsets[0], 0.0), (*offsets[1], -drop))))
        return len(self.frames) - 1

    def _add_bond_beam(self, storey: StoreyMesh, wall: PlacedWall) -> None:
        """Only where no diaphragm holds the top of the wall: elsewhere it could not strain."""
        kind = wall.wall.type
        if is_masonry(kind) and kind.concrete:
            section = Section.rectangle(kind.concrete, kind.thickness, FREE_BOND_BEAM_DEPTH)
            for (_a, first), (_b, second) in pairwise(self.grid.along(wall)):
                ends = (first, storey.last_level), (second, storey.last_level)
                if not all(end in self.on_diaphragm for end in ends):
                    self._add_frame(*ends, section, UP)

    def _add_column(self, storey: StoreyMesh, column: PlacedColumn) -> None:
        point, section = self.grid.index(column.node), column_section(column)
        z_axis = (math.cos(column.angle), math.sin(column.angle), 0.0)
        if column.seats:
            levels, drop = list(range(storey.first_level, storey.last_level + 1)), 0.0
        else:
            # With a node where an infill stops against it.
            stops = {
                int(np.abs(np.array(storey.levels) - wall.height).argmin())
                for wall in storey.layout.storey.plan.infills
                if wall.height and any(column.footprint.holds(end, NEAR) for end in (wall.start, wall.end))
            }
            levels = sorted({storey.first_level, storey.last_level, *(storey.first_level + stop for stop in stops)})
            depths = [
                beam.beam.type.depth
                for beam in storey.layout.beams
                if any(contact.member == column.name for contact in beam.contacts)
            ]
            drop = self.building.analysis.rigid_ends * min(depths, default=0.0)
        storey.columns[column.name] = [
            self._add_frame(
                (point, low),
                (point, high),
                section,
                z_axis,
                (column.footprint.centre,) * 2,
                min(drop, (self.heights[high] - self.heights[low]) / 2) * (high == levels[-1]),
            )
            for low, high in pairwise(levels)
        ]
        seat = self._seat(storey.layout, column)
        if seat and (under := self.grid.index(seat.point)) != point:
            link = _block(column.concrete, max(column.depth, column.width))
            self._add_frame((under, storey.first_level), (point, storey.first_level), link, UP)

    def _add_beam(self, storey: StoreyMesh, framing: BeamFraming) -> None:
        beam, level = framing.beam.beam, storey.last_level
        axis, extent = framing.beam.footprint.axis, framing.beam.footprint.extent
        section = Section.rectangle(beam.type.material, beam.type.width, beam.type.depth)
        candidates = [self.grid.index(tie.point) for tie in framing.ties]
        rigid: dict[int, list[float]] = defaultdict(list)
        for point, tie in zip(candidates, framing.ties, strict=True):
            rigid[point] += tie.rigid or ()
        for wall in framing.carried:
            candidates += [
                point
                for _station, point in self.grid.along(wall)
                if extent[0] <= axis.station(self.grid.points[point]) <= extent[1]
            ]
        stations: dict[int, float] = {}
        for point in candidates:
            station = axis.station(self.grid.points[point])
            if all(abs(station - taken) > MERGE / 2 for taken in stations.values()):
                stations[point] = station
        storey.beams[beam.name] = []
        for (first, start), (second, end) in pairwise(sorted(stations.items(), key=lambda item: item[1])):
            zones = max([start, *rigid[first]]) - start, end - min([end, *rigid[second]])
            factor = self.building.analysis.rigid_ends if sum(zones) < 0.75 * (end - start) else 0.0
            ends = axis.point(start + factor * zones[0]), axis.point(end - factor * zones[1])
            number = self._add_frame((first, level), (second, level), section, UP, ends)
            storey.beams[beam.name].append((number, start, end))
        for arm in framing.arms:
            reach = arm.stations[0] - GOOD_ENOUGH, arm.stations[1] + GOOD_ENOUGH
            points = [point for station, point in self.grid.along(arm.wall) if overlap((station, station), reach) >= 0]
            for first, second in pairwise(points):
                self._add_frame((first, level), (second, level), section.stiffened(ARM_STIFFNESS), UP)

    def _numbered(self) -> Mesh:
        corners = np.concatenate([np.zeros((0, 4, 2), dtype=np.intp), *(corners for corners, _values in self.shells)])
        properties = np.concatenate([np.zeros((0, 3)), *(values for _corners, values in self.shells)])
        ends = np.array([frame[:2] for frame in self.frames], dtype=np.intp).reshape(-1, 2, 2)
        used = np.zeros((len(self.heights), len(self.grid.points)), dtype=bool)
        for nodes in (corners, ends):
            used[nodes[..., 1], nodes[..., 0]] = True
        level, point = np.nonzero(used)
        node_at = np.full(used.T.shape, -1)
        node_at[point, level] = np.arange(len(point))
        coordinates = np.column_stack([np.array(self.grid.points)[point], np.array(self.heights)[level]])
        diaphragm_of = np.full(len(point), -1)
        for place, number in self.on_diaphragm.items():
            if node_at[place] >= 0:
                diaphragm_of[node_at[place]] = number
        values = {section: astuple(section) for section in {frame[2] for frame in self.frames}}
        E, G, A, I_depth, I_width, J, shear = np.array([values[f[2]] for f in self.frames]).reshape(-1, 7).T
        frames = Frames(
            node_at[ends[..., 0], ends[..., 1]],
            E,
            G,
            A,
            I_depth,
            I_width,
            J,
            shear,
            shear,
            np.array([frame[3] for frame in self.frames]).reshape(-1, 3),
            np.array([frame[4] for frame in self.frames]).reshape(-1, 2, 3),
        )
        shells = Shells(node_at[corners[..., 0], corners[..., 1]], *properties.T)
        return Mesh(coordinates, shells, frames, self.grid, node_at, diaphragm_of, tuple(self.storeys))


def _passes(wall: PlacedWall, point: Point) -> bool:
    return wall.span[0] + MERGE < wall.axis.station(point) < wall.span[1] - MERGE


def _block(concrete: Concrete, side: float) -> Section:
    """The solid of a joint."""
    return Section.rectangle(concrete, 2 * side, 2 * side)

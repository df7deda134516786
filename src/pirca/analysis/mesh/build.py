"""From the members in their places to the mesh."""

from collections.abc import Sequence

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.framing import BeamFraming, Tie, column_seat, frame_beam
from pirca.analysis.materials import is_masonry
from pirca.analysis.mesh.crossings import Crossings
from pirca.analysis.mesh.elements import Elements
from pirca.analysis.mesh.framed_walls import FramedWalls
from pirca.analysis.mesh.members import add_beam, add_column, seat_column
from pirca.analysis.mesh.results import Mesh, StoreyMesh
from pirca.analysis.mesh.shell_walls import add_shell_wall, voids
from pirca.analysis.plan_grid import MERGE, PlanGrid, storey_levels
from pirca.analysis.stiffness import column_section
from pirca.errors import InputError
from pirca.language import _
from pirca.model.building import Building
from pirca.model.geometry import clamp
from pirca.model.layout import StoreyLayout

MOST_NODES = 400_000


def build_mesh(building: Building, layouts: Sequence[StoreyLayout], columns: Sequence[Sequence[PlacedColumn]]) -> Mesh:
    return _Mesher(building, layouts, columns).build()


class _Mesher:
    def __init__(
        self, building: Building, layouts: Sequence[StoreyLayout], columns: Sequence[Sequence[PlacedColumn]]
    ) -> None:
        self.building, self.layouts, self.columns = building, layouts, columns
        self.grid = PlanGrid(wall for layout in layouts for wall in layout.walls)
        self.all_shells = building.analysis.walls == "shell"

    def build(self) -> Mesh:
        framings = [self._ask_for_points(layout) for layout in self.layouts]
        self.grid.finish(self.building.analysis.mesh)
        storeys: list[StoreyMesh] = []
        for layout, framing in zip(self.layouts, framings, strict=True):
            storeys.append(StoreyMesh(layout, storeys[-1].last_level if storeys else 0, self._levels(layout, framing)))
        self._refuse_oversize(storeys)

        elements, rigid_ends = Elements(self.grid, storeys), self.building.analysis.rigid_ends
        crossings = Crossings(elements)
        framed = None if self.all_shells else FramedWalls(self.building, elements, crossings)
        for storey, framing, columns in zip(storeys, framings, self.columns, strict=True):
            for wall in storey.layout.walls:
                if not (framed and is_masonry(wall.wall.type)):
                    add_shell_wall(elements, storey, wall, columns)
            if framed:
                framed.add(storey, columns, self._above(storey.layout))
            for column in columns:
                section = framed.column_section(column) if framed else column_section(column)
                add_column(elements, storey, column, section, rigid_ends)
                if seat := self._seat(storey.layout, column):
                    seat_column(elements, storey, column, seat)
            for beam in framing:
                add_beam(elements, crossings, storey, beam, rigid_ends)
        if framed:
            framed.finish()
        return elements.numbered()

    def _above(self, layout: StoreyLayout) -> StoreyLayout | None:
        return self.layouts[layout.index + 1] if layout.index + 1 < len(self.layouts) else None

    def _seat(self, layout: StoreyLayout, column: PlacedColumn) -> Tie | None:
        below = layout.index - 1
        return column_seat(column, self.layouts[below], self.columns[below]) if column.listed and layout.index else None

    def _ask_for_points(self, layout: StoreyLayout) -> list[BeamFraming]:
        grid, index = self.grid, layout.index
        for wall in layout.walls:
            for stations, _heights in voids(layout, wall):
                for station in stations:
                    grid.require(wall.axis.point(station), wall)
            for other in self.layouts[index - 1].walls if index else ():
                for end in map(wall.axis.point, wall.span):
                    if other.footprint.holds(end) and abs(other.axis.offset(end)) <= MERGE:
                        grid.require(other.axis.point(clamp(other.axis.station(end), other.span)), other)
        for pier in () if self.all_shells else layout.piers:
            if is_masonry(pier.type) and pier.span[1] - pier.span[0] > 4 * MERGE:  # for its wide column
                grid.require(pier.axis.point(sum(pier.span) / 2), pier.placed)
        for column in self.columns[index]:
            grid.require(column.node, column.seats[0].pier.placed if column.seats else None, firm=not column.seats)
            if seat := self._seat(layout, column):
                grid.require(seat.point, seat.wall)
        framings = [frame_beam(beam, layout, self.columns[index], self._above(layout)) for beam in layout.beams]
        for framing in framings:
            for tie in framing.ties:
                grid.require(tie.point, tie.wall)
            for arm in framing.arms:
                # Concrete is stiff enough to feel the peak of strain under the arm, so its mesh is finer there.
                for station in np.linspace(*arm.stations, 2 if is_masonry(arm.wall.wall.type) else 3):
                    grid.want(arm.wall.axis.point(float(station)), arm.wall)
        return framings

    def _levels(self, layout: StoreyLayout, framing: Sequence[BeamFraming]) -> list[float]:
        size = self.building.analysis.mesh
        edges = [edge for wall in layout.walls for _stations, heights in voids(layout, wall) for edge in heights]
        if any(not is_masonry(arm.wall.wall.type) for beam in framing for arm in beam.arms):
            edges += [size / 2.5, layout.height - size / 2.5]
        edges += [wall.height for wall in layout.storey.plan.infills if wall.height]
        return [0.0, *storey_levels(layout.height, edges, size)]

    def _refuse_oversize(self, storeys: Sequence[StoreyMesh]) -> None:
        nodes = sum(len(s.levels) * len(self.grid.along(wall)) for s in storeys for wall in s.layout.walls)
        if nodes > MOST_NODES:
            cause = _("The model would have {count} nodes; the limit is {limit}.", count=nodes, limit=MOST_NODES)
            raise InputError(self.building.source.problem(("analysis", "mesh"), cause, _("Use a coarser mesh.")))

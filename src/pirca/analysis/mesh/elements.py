"""Elements as they are gathered, before their nodes have numbers."""

from collections.abc import Sequence
from dataclasses import astuple

import numpy as np
import shapely

from pirca.analysis.mesh.results import Mesh, StoreyMesh
from pirca.analysis.plan_grid import PlanGrid
from pirca.analysis.stiffness import Section
from pirca.errors import Problem
from pirca.fem import Floats, Frames, Ints, Shells
from pirca.model.members import Point

UP = (0.0, 0.0, 1.0)
# How far a raised node lies above its level.
RAISE = 0.05

Vector = tuple[float, float, float]
Node = tuple[int, int]  # its point in plan and its level


class Elements:
    def __init__(self, grid: PlanGrid, storeys: Sequence[StoreyMesh]) -> None:
        self.grid, self.storeys = grid, tuple(storeys)
        self.heights = [0.0, *(storey.layout.base + level for storey in storeys for level in storey.levels[1:])]
        self.warnings: list[Problem] = []
        self._shell_count = 0
        self._shells: list[tuple[Ints, Floats]] = []
        self._frames: list[tuple[Node, Node, Section, Vector, tuple[Vector, Vector]]] = []
        self._raised: set[int] = set()
        self.on_diaphragm: dict[Node, int] = {}
        points, number = shapely.points(grid.points), 0
        for storey in storeys:
            for diaphragm in storey.layout.diaphragms:
                for point in np.flatnonzero(shapely.dwithin(diaphragm, points, storey.layout.reach + 1e-6)):
                    self.on_diaphragm[int(point), storey.last_level] = number
                number += 1

    def twin(self, node: Node) -> int:
        """The point of a second node at the same place, on the same diaphragm."""
        point = self.grid.add(self.grid.points[node[0]])
        if node in self.on_diaphragm:
            self.on_diaphragm[point, node[1]] = self.on_diaphragm[node]
        return point

    def raised(self, place: Point) -> int:
        """A point whose nodes lie just above their level. Frames still begin at the level itself."""
        point = self.grid.add(place)
        self._raised.add(point)
        return point

    def add_shells(self, corners: Ints, properties: Floats) -> Ints:
        """Corners as (point, level), and thickness, E and nu."""
        self._shells.append((corners, properties))
        self._shell_count += len(corners)
        return np.arange(self._shell_count - len(corners), self._shell_count)

    def add_frame(
        self,
        first: Node,
        second: Node,
        section: Section,
        z_axis: Vector,
        ends: tuple[Point, Point] | None = None,
        drop: float = 0.0,
        rise: float = 0.0,
    ) -> int:
        """`ends` are the plan positions of the flexible part.

        `drop` is a rigid length under the second node, and `rise` one over the first.
        """
        offsets = [(0.0, 0.0), (0.0, 0.0)]
        if ends:
            nodes = self.grid.points[first[0]], self.grid.points[second[0]]
            offsets = [(end[0] - node[0], end[1] - node[1]) for end, node in zip(ends, nodes, strict=True)]
        low, high = (RAISE * (node[0] in self._raised) for node in (first, second))
        arms = (*offsets[0], rise - low), (*offsets[1], -drop - high)
        self._frames.append((first, second, section, z_axis, arms))
        return len(self._frames) - 1

    def numbered(self) -> Mesh:
        corners = np.concatenate([np.zeros((0, 4, 2), dtype=np.intp), *(corners for corners, _values in self._shells)])
        properties = np.concatenate([np.zeros((0, 3)), *(values for _corners, values in self._shells)])
        ends = np.array([frame[:2] for frame in self._frames], dtype=np.intp).reshape(-1, 2, 2)
        used = np.zeros((len(self.heights), len(self.grid.points)), dtype=bool)
        for nodes in (corners, ends):
            used[nodes[..., 1], nodes[..., 0]] = True
        level, point = np.nonzero(used)
        node_at = np.full(used.T.shape, -1)
        node_at[point, level] = np.arange(len(point))
        heights = np.array(self.heights)[level] + RAISE * np.isin(point, list(self._raised))
        coordinates = np.column_stack([np.array(self.grid.points)[point], heights])
        diaphragm_of = np.full(len(point), -1)
        for place, number in self.on_diaphragm.items():
            if node_at[place] >= 0:
                diaphragm_of[node_at[place]] = number
        values = {section: astuple(section) for section in {frame[2] for frame in self._frames}}
        E, G, A, I_depth, I_width, J, shear = np.array([values[f[2]] for f in self._frames]).reshape(-1, 7).T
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
            np.array([frame[3] for frame in self._frames]).reshape(-1, 3),
            np.array([frame[4] for frame in self._frames]).reshape(-1, 2, 3),
        )
        shells = Shells(node_at[corners[..., 0], corners[..., 1]], *properties.T)
        return Mesh(coordinates, shells, frames, self.grid, node_at, diaphragm_of, self.storeys, tuple(self.warnings))

"""The model's nodes and elements, and which of them make up each member."""

from dataclasses import dataclass, field

from pirca.analysis.plan_grid import PlanGrid
from pirca.errors import Problem
from pirca.fem import Floats, Frames, Ints, Shells
from pirca.model.layout import StoreyLayout
from pirca.model.members import Point


@dataclass(eq=False)
class StoreyMesh:
    """Element numbers by member.

    `levels` are the heights of its rows of nodes, from its floor. `walls` maps a wall to the stations of
    its lines of nodes and to its shells by row and strip, -1 in an opening. `columns` holds each column's
    frames from the bottom up; `beams`, each frame with the stations of its two nodes.

    Masonry that is not meshed as shells has `panels`, the frames of each pier from floor to floor, and `tops`, the
    points of each wall's upper nodes; `spandrels` are the frames over its openings. Its only shells are its plinth.
    A column within it may be a single frame.
    """

    layout: StoreyLayout
    first_level: int
    levels: list[float]
    walls: dict[str, tuple[Floats, Ints]] = field(default_factory=dict)
    columns: dict[str, list[int]] = field(default_factory=dict)
    beams: dict[str, list[tuple[int, float, float]]] = field(default_factory=dict)
    panels: dict[str, list[int]] = field(default_factory=dict)
    tops: dict[str, list[int]] = field(default_factory=dict)
    spandrels: list[int] = field(default_factory=list)

    @property
    def last_level(self) -> int:
        return self.first_level + len(self.levels) - 1


@dataclass(frozen=True, eq=False)
class Mesh:
    """`node_at[point, level]` numbers the nodes, -1 where there is none.

    `diaphragm_of[node]` counts the diaphragms from the ground up, -1 for a node on none. `warnings` name
    the walls that the chosen model does not fit.
    """

    coordinates: Floats
    shells: Shells
    frames: Frames
    grid: PlanGrid
    node_at: Ints
    diaphragm_of: Ints
    storeys: tuple[StoreyMesh, ...]
    warnings: tuple[Problem, ...]

    def node(self, point: Point, level: int) -> int:
        return int(self.node_at[self.grid.index(point), level])

"""Separate nodes for walls that cross.

A wide column has its flanges in its section. If its arms also lifted the crossing wall, they would count twice:
so at a floor the two walls move together in plan, and apart vertically.
"""

from pirca.analysis.materials import is_masonry
from pirca.analysis.mesh.elements import UP, Elements, Node
from pirca.analysis.mesh.results import StoreyMesh
from pirca.analysis.stiffness import Section
from pirca.model.geometry import Axis
from pirca.model.joints import SQUARE_ENOUGH
from pirca.model.layout import Pier, StoreyLayout

# Of the bars that join the two nodes where no diaphragm does. Only their being stiff matters.
TIE_LENGTH, TIE_MODULUS, TIE_AREA = 0.1, 2e11, 0.1


class Crossings:
    """Until `part` is called, every member finds the one node that a point has."""

    def __init__(self, elements: Elements) -> None:
        self._elements = elements
        self._holders: dict[Node, list[tuple[Axis, int]]] = {}

    def node(self, point: int, level: int, axis: Axis) -> Node:
        """Of the wall that runs that way, or else the point's own."""
        holders = self._holders.get((point, level), ())
        return next((own for other, own in holders if other.sine(axis) < SQUARE_ENOUGH), point), level

    def part(self, storey: StoreyMesh, above: StoreyLayout | None) -> None:
        """At the top of a storey. The point's own node goes to a shell, to what carries one, or to the longest pier."""
        grid, level = self._elements.grid, storey.last_level
        shells = [wall for wall in above.walls if not is_masonry(wall.wall.type)] if above else []

        def precedence(pier: Pier) -> tuple[bool, float, str]:
            return not any(wall.in_line_with(pier.placed) for wall in shells), -round(pier.length, 3), pier.name

        for wall in storey.layout.walls:
            for _station, point in () if is_masonry(wall.wall.type) else grid.along(wall):
                self._holders.setdefault((point, level), []).append((wall.axis, point))
        for pier in sorted((pier for pier in storey.layout.piers if is_masonry(pier.type)), key=precedence):
            for point in grid.under(pier):
                holders = self._holders.setdefault((point, level), [])
                if all(axis.sine(pier.axis) >= SQUARE_ENOUGH for axis, _point in holders):
                    holders.append((pier.axis, self._twin((point, level), pier.axis) if holders else point))

    def _twin(self, node: Node, axis: Axis) -> int:
        elements = self._elements
        twin = elements.twin(node)
        if node not in elements.on_diaphragm:
            for direction in (axis.direction, axis.normal):
                line = Axis(elements.grid.points[twin], direction)
                ends = line.point(-TIE_LENGTH / 2), line.point(TIE_LENGTH / 2)
                elements.add_frame(node, (twin, node[1]), Section.bar(TIE_MODULUS, TIE_AREA), UP, ends)
        return twin

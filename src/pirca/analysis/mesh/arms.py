"""What a framed masonry wall has at its floors: rigid arms, spandrels over its openings, and a plinth."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from pirca.analysis.materials import FREE_BOND_BEAM_DEPTH, is_masonry, modulus, poisson
from pirca.analysis.mesh.crossings import Crossings
from pirca.analysis.mesh.elements import UP, Elements, Node
from pirca.analysis.mesh.results import StoreyMesh
from pirca.analysis.mesh.shell_walls import solid_cells, voids
from pirca.analysis.stiffness import Section
from pirca.model.building import WallType
from pirca.model.geometry import Axis
from pirca.model.joints import PlacedWall
from pirca.model.layout import Pier, StoreyLayout

# Times the stiffness of the pier's own section. More would only cost digits.
RIGID = 1e3
# The plinth must not yield under the wall, nor the foot on the plinth: the reactions are then linear.
PLINTH, FOOT = 10.0, 1e6


class Arms:
    """Add the storeys from the ground up."""

    def __init__(self, elements: Elements, crossings: Crossings) -> None:
        self._elements, self._crossings = elements, crossings
        self._rigid: set[frozenset[Node]] = set()
        self._plinth: dict[int, list[tuple[Axis, int]]] = {}

    def add_top(self, storey: StoreyMesh, wall: PlacedWall, above: StoreyLayout | None) -> None:
        layout, along = storey.layout, self._elements.grid.along(wall)
        nodes = [self._crossings.node(point, storey.last_level, wall.axis) for _station, point in along]
        stations = np.array([station for station, _point in along])
        arms = {pier.span: _arm(pier, layout) for pier in layout.piers if pier.placed is wall}
        for ends, middle in zip(pairwise(nodes), (stations[1:] + stations[:-1]) / 2, strict=True):
            if arm := next((arm for (first, last), arm in arms.items() if first < middle < last), None):
                self._add_arm(*ends, arm)
            else:
                depth = _spandrel_depth(layout, wall, float(middle), above)
                storey.spandrels.append(self._elements.add_frame(*ends, _band(wall.wall.type, depth), UP))
        storey.tops[wall.wall.name] = [point for point, _level in nodes]
        numbers = np.full((len(storey.levels) - 1, len(stations) - 1), -1)
        storey.walls[wall.wall.name] = stations, numbers
        if layout.index == 0:
            strips = np.flatnonzero(solid_cells(storey, wall, stations)[0])
            numbers[0, strips] = self._add_plinth(wall, [(along[i][1], along[i + 1][1]) for i in strips])

    def add_foot(self, storey: StoreyMesh, pier: Pier) -> dict[int, Node]:
        """The nodes on which the pier stands, by point. It gets an arm wherever the wall below has none."""
        points, layout = self._elements.grid.under(pier), storey.layout
        if layout.index == 0:
            foot = {point: (self._on_plinth(point, pier.axis), 0) for point in points}
            section = Section.rectangle(pier.type.material, pier.type.thickness, max(pier.length, layout.height))
            arm = section.scaled(FOOT)
            for ends in pairwise(foot.values()):
                self._add_arm(*ends, arm)
            return foot
        foot = {point: self._crossings.node(point, storey.first_level, pier.axis) for point in points}
        chain = [foot[points[0]]]
        bridged = self._bridged(pier, self._elements.storeys[layout.index - 1].layout)
        for first, second in pairwise(points):
            # Over an opening the arm keeps clear of the lintel, which would otherwise be designed for its forces.
            a, b = (self._elements.grid.points[point] for point in (first, second))
            middle = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2
            for left, right in bridged:
                if left < pier.axis.station(middle) < right:
                    chain.append((self._elements.raised(middle), storey.first_level))
                    if pier.axis.station(b) < right - 0.03:
                        foot[second] = self._elements.raised(b), storey.first_level
            chain.append(foot[second])
        arm = _arm(pier, layout)
        for ends in pairwise(chain):
            self._add_arm(*ends, arm)
        return foot

    @staticmethod
    def _bridged(pier: Pier, below: StoreyLayout) -> list[tuple[float, float]]:
        """The stations of the openings below that lie wholly under the pier."""
        walls = [wall for wall in below.walls if wall.in_line_with(pier.placed)]
        gaps = [pier.axis.shadow(map(wall.axis.point, jambs)) for wall in walls for jambs, _z in voids(below, wall)]
        return [gap for gap in gaps if pier.span[0] < gap[0] and gap[1] < pier.span[1]]

    def _add_arm(self, first: Node, second: Node, section: Section) -> None:
        if (key := frozenset((first, second))) not in self._rigid:
            self._rigid.add(key)
            self._elements.add_frame(first, second, section, UP)

    def _on_plinth(self, point: int, axis: Axis) -> int:
        known = self._plinth.setdefault(point, [])
        if not any(other.parallel(axis) for other, _raised in known):
            known.append((axis, self._elements.raised(self._elements.grid.points[point])))
        return next(raised for other, raised in known if other.parallel(axis))

    def _add_plinth(self, wall: PlacedWall, strips: list[tuple[int, int]]) -> list[int]:
        """One low row of stiff shells, which hands the wall's forces to the foundation along its whole length."""
        kind = wall.wall.type
        points = [(a, b, self._on_plinth(b, wall.axis), self._on_plinth(a, wall.axis)) for a, b in strips]
        corners = np.zeros((len(points), 4, 2), dtype=np.intp)
        corners[..., 0] = np.reshape(points, (-1, 4))
        properties = np.tile(
            [kind.thickness, PLINTH * modulus(kind.material), poisson(kind.material)], (len(points), 1)
        )
        return list(self._elements.add_shells(corners, properties))


def _band(kind: WallType, depth: float) -> Section:
    """A horizontal band of the wall. As in the shell model, its bond beam only stiffens it across its plane."""
    band = Section.rectangle(kind.material, kind.thickness, depth)
    if not kind.concrete:
        return band
    beam = Section.rectangle(kind.concrete, kind.thickness, FREE_BOND_BEAM_DEPTH)
    ratio = beam.E / band.E
    return replace(band, A=band.A + ratio * beam.A, I_width=band.I_width + ratio * beam.I_width)


def _arm(pier: Pier, layout: StoreyLayout) -> Section:
    """Rigid in the wall's plane alone: a twisting arm must not couple the walls that cross it."""
    band, t, side = _band(pier.type, layout.height / 2), pier.type.thickness, max(pier.length, layout.height)
    return replace(band, A=RIGID * t * side, I_depth=RIGID * t * side**3 / 12, shear_area=RIGID * t * side)


def _spandrel_depth(layout: StoreyLayout, wall: PlacedWall, station: float, above: StoreyLayout | None) -> float:
    """With the sill that is built on it."""
    _jambs, (_sill, head) = min(voids(layout, wall), key=lambda void: max(void[0][0] - station, station - void[0][1]))
    point = wall.axis.point(station)
    depth = layout.height - head
    if above:
        for upper in (own for own in above.walls if is_masonry(own.wall.type) and own.in_line_with(wall)):
            place = upper.axis.station(point)
            depth += sum(sill for (left, right), (sill, _head) in voids(above, upper) if left < place < right)
    return depth

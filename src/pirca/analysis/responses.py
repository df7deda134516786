"""The rows of the responses that the standards ask about: shears, moments and drifts."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.flanges import Flange, flanges
from pirca.analysis.influence import Influence
from pirca.analysis.masses import Masses
from pirca.analysis.mesh import Mesh, StoreyMesh
from pirca.analysis.wall_sections import columns_of
from pirca.fem import Cut, Floats, Ints, cut_resultants
from pirca.model.geometry import Axis, Strip, overlap
from pirca.model.joints import SAME_POINT, PlacedWall
from pirca.model.layout import Pier, StoreyLayout
from pirca.model.members import Point


@dataclass(frozen=True, eq=False)
class WallRows:
    """In-plane shear and moment, and axial force, at each cut. The first cut is the one that counts as
    the wall's share of the storey shear.

    `flanged_moment` and `flanged_axial` include the wall's flanges, and are taken at its two floors.
    """

    shear: Floats
    moment: Floats
    axial: Floats
    flanged_moment: Floats
    flanged_axial: Floats


@dataclass(frozen=True, eq=False)
class DriftRows:
    """Horizontal movement by point, axis and unit load. `diaphragm` is -1 for a point on none."""

    points: Floats
    diaphragm: Ints
    absolute: Floats
    relative: Floats


@dataclass(frozen=True, eq=False)
class StoreyRows:
    """`columns` holds the x and y shears of the listed columns; `carried`, those of all its elements.

    `slides` is how far the top of each pier and listed column moves from its base, in x and y.
    """

    layout: StoreyLayout
    piers: dict[str, WallRows]
    runs: dict[str, WallRows]  # of the run that each pier belongs to
    columns: dict[str, Floats]
    carried: Floats
    shear: Floats
    drifts: DriftRows
    slides: dict[str, Floats]


def unit_vector(angle: float) -> Floats:
    return np.array([np.cos(angle), np.sin(angle)])


def run_strip(run: Sequence[Pier]) -> Strip:
    axis = run[0].axis
    return Strip(axis, axis.shadow(end for pier in run for end in pier.footprint.ends), run[0].type.thickness)


def storey_rows(
    mesh: Mesh, masses: Masses, influence: Influence, columns: Sequence[Sequence[PlacedColumn]]
) -> tuple[StoreyRows, ...]:
    cuts: list[Cut] = []

    def add(new: list[Cut]) -> slice:
        cuts.extend(new)
        return slice(len(cuts) - len(new), len(cuts))

    places = []
    for storey in mesh.storeys:
        layout, own = storey.layout, columns[storey.layout.index]
        groups = [(pier,) for pier in layout.piers] + [run for run in layout.runs if len(run) > 1]
        walls = {group: add(wall_cuts(storey, group, own)) for group in groups}
        listed = {column.name: add([_base_cut(storey, (), [column.name])]) for column in own if column.listed}
        wings = [(flange, add(_flange_cuts(storey, flange))) for flange in flanges(storey)]
        places.append((walls, wings, listed, add([_base_cut(storey, layout.walls, list(storey.columns))])))
    resultants = cut_resultants(influence.structure, cuts, influence.displacements).transpose(1, 2, 0)

    # As the part above acts on the part below.
    acting = resultants * np.array([1.0 if cut.frame_end else -1.0 for cut in cuts])[:, None, None]

    rows = []
    for storey, (walls, wings, listed, whole) in zip(mesh.storeys, places, strict=True):
        layout = storey.layout
        in_plane = {
            group: _in_plane(
                group[0].axis,
                cuts[at],
                acting[at],
                [(flange.share, cuts[own], acting[own]) for flange, own in wings if flange.web in group],
            )
            for group, at in walls.items()
        }
        above = masses.storey_of >= layout.index
        rows.append(
            StoreyRows(
                layout,
                {pier.name: in_plane[pier,] for pier in layout.piers},
                {pier.name: in_plane[run] for run in layout.runs for pier in run},
                {name: acting[at][0, :2] for name, at in listed.items()},
                acting[whole][0, :2],
                np.array([above & (masses.direction_of == axis) for axis in (0, 1)], dtype=float),
                *_movements(storey, mesh, masses, influence, columns[layout.index]),
            )
        )
    return tuple(rows)


def wall_cuts(storey: StoreyMesh, piers: Sequence[Pier], columns: Sequence[PlacedColumn]) -> list[Cut]:
    """Through the panels and their columns: at both floors, and at the edges of the openings beside shells."""
    names = [column.name for column in columns_of(piers, columns)]
    panels = [frame for pier in piers for frame in storey.panels.get(pier.name, ())]
    last = len(storey.levels) - 2
    shells = [np.zeros((last + 1, 0), dtype=np.intp)]
    sills, heads = {0}, {last}
    for pier in (pier for pier in piers if pier.name not in storey.panels):
        stations, numbers = storey.walls[pier.placed.wall.name]
        middles = (stations[1:] + stations[:-1]) / 2
        strips = np.flatnonzero((pier.span[0] < middles) & (middles < pier.span[1]))
        shells.append(numbers[:, strips])
        for beside in (strips[0] - 1, strips[-1] + 1):
            if not panels and 0 <= beside < len(middles) and len(void := np.flatnonzero(numbers[:, beside] < 0)):
                sills.add(int(void[0]))
                heads.add(int(void[-1]))
    by_row = np.hstack(shells)
    x, y = run_strip(piers).centre

    def cut(row: int, top: int) -> Cut:
        own = [storey.columns[name][-1 if row == last else row] for name in names]
        frames = np.array(own + panels, dtype=np.intp)
        point = np.array([x, y, storey.layout.base + storey.levels[row + top]])
        return Cut(point, by_row[row], (2, 3) if top else (0, 1), frames, 1 if top else 0)

    return [cut(row, 0) for row in sorted(sills, reverse=True)] + [cut(row, 1) for row in sorted(heads)]


def _base_cut(storey: StoreyMesh, walls: Sequence[PlacedWall], columns: list[str]) -> Cut:
    framed = [pier for pier in storey.layout.piers if pier.placed in walls and pier.name in storey.panels]
    rows = (storey.walls[wall.wall.name][1][0] for wall in walls if wall.wall.name not in storey.tops)
    shells = np.concatenate([np.zeros(0, dtype=np.intp), *rows])
    panels = [frame for pier in framed for frame in storey.panels[pier.name]]
    frames = np.array([storey.columns[name][0] for name in columns] + panels, dtype=np.intp)
    point = np.array([*storey.layout.member_points[0], storey.layout.base])
    return Cut(point, shells[shells >= 0], (0, 1), frames, 0)


def _flange_cuts(storey: StoreyMesh, flange: Flange) -> list[Cut]:
    """At the storey's two floors, about a point of the flange."""
    stations, numbers = storey.walls[flange.wall]
    wall = next(wall for wall in storey.layout.walls if wall.wall.name == flange.wall)
    x, y = wall.axis.point(float(stations[0]))
    return [
        Cut(
            np.array([x, y, height]),
            numbers[row, flange.strips],
            (2, 3) if row else (0, 1),
            np.zeros(0, dtype=np.intp),
            1 if row else 0,
        )
        for row, height in ((0, storey.layout.base), (-1, storey.layout.top))
    ]


def _in_plane(
    axis: Axis, cuts: Sequence[Cut], acting: Floats, wings: Sequence[tuple[float, Sequence[Cut], Floats]]
) -> WallRows:
    normal = np.array(axis.normal)
    moment, axial = normal @ acting[:, 3:5], acting[:, 2]
    heights = [cut.point[2] for cut in cuts]
    floors = [heights.index(min(heights)), heights.index(max(heights))]
    flanged_moment, flanged_axial = moment[floors], axial[floors]
    for share, own, forces in wings:
        lever = (own[0].point - cuts[0].point)[:2] @ axis.direction
        flanged_moment += share * (normal @ forces[:, 3:5] - lever * forces[:, 2])
        flanged_axial += share * forces[:, 2]
    return WallRows(np.array(axis.direction) @ acting[:, :2], moment, axial, flanged_moment, flanged_axial)


def _movements(
    storey: StoreyMesh, mesh: Mesh, masses: Masses, influence: Influence, columns: Sequence[PlacedColumn]
) -> tuple[DriftRows, dict[str, Floats]]:
    layout = storey.layout
    found: list[tuple[Point, int, Floats, Floats]] = []

    def at(point: int, level: int) -> Floats:
        return influence.displacements[:, mesh.node_at[point, level], :2].T

    def measure(point: int, plane: Axis | None) -> Floats:
        top, diaphragm = (
            at(point, storey.last_level),
            int(mesh.diaphragm_of[mesh.node_at[point, storey.last_level]]),
        )
        relative = top - at(point, storey.first_level)
        if plane and diaphragm < 0:  # a loose wall's bending across its plane is no storey drift
            relative = np.outer(plane.direction, np.array(plane.direction) @ relative)
        found.append((mesh.grid.points[point], diaphragm, top, relative))
        return relative

    slides = {column.name: measure(mesh.grid.index(column.node), None) for column in columns if column.listed}
    for pier in layout.piers:
        along = mesh.grid.along(pier.placed)
        points = [point for station, point in along if overlap((station, station), pier.span) >= -2 * SAME_POINT]
        slides[pier.name] = (measure(points[0], pier.axis) + measure(points[-1], pier.axis)) / 2

    def on_diaphragm(number: int, point: Point) -> Floats:
        ux, uy, rz = influence.flexibility[3 * number : 3 * number + 3]
        x, y = np.subtract(point, masses.diaphragms[number].centre)
        return np.array([ux - y * rz, uy + x * rz])

    own, below = (
        [number for number, body in enumerate(masses.diaphragms) if body.storey == index]
        for index in (layout.index, layout.index - 1)
    )
    if layout.index == 0 or len(below) == 1:
        for number, shape in zip(own, layout.diaphragms, strict=True):
            for x, y in shape.exterior.coords[1:]:
                top = on_diaphragm(number, (x, y))
                found.append(((x, y), number, top, top - on_diaphragm(below[0], (x, y)) if below else top))
    return DriftRows(*(np.array(values) for values in zip(*found, strict=True))), slides

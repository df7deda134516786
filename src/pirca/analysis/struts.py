"""The equivalent strut of each infill panel (E.070 33.2).

A strut takes no tension, so it changes diagonal when the sway turns. The linear model has both diagonals, pin-ended
and with half the area each: the sway is resisted as by one whole strut, whose force is the difference of theirs.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.materials import modulus
from pirca.analysis.mesh import Mesh, StoreyMesh
from pirca.analysis.stiffness import column_section
from pirca.codes.e070 import infills as e070
from pirca.fem import Floats, Frames, Ints, Structure
from pirca.model.building import Building, Column
from pirca.model.infills import Panel, panels_of
from pirca.model.layout import StoreyLayout


@dataclass(frozen=True, eq=False)
class Strut:
    """`width` is already reduced by `opening_factor`.

    `nodes` holds the foot and the head of each diagonal. The first has its head on the panel's first jamb.
    """

    panel: Panel
    layout: StoreyLayout
    diagonal: float
    open_share: float
    opening_factor: float
    width: float
    nodes: Ints


@dataclass(frozen=True, eq=False)
class StrutRows:
    """`pulls` is the force of each diagonal on its foot, by diagonal, axis and unit load.

    `force` is the whole strut's, and `lift` its vertical part. Both are positive in a sway along the panel's axis.
    """

    strut: Strut
    pulls: Floats
    force: Floats
    lift: Floats

    @property
    def shear(self) -> Floats:
        """Its part of the storey shear, in x and y."""
        return np.asarray(self.pulls[:, :2].sum(axis=0))


def place_struts(building: Building, mesh: Mesh, columns: Sequence[Sequence[PlacedColumn]]) -> list[Strut]:
    struts = []
    for storey, own in zip(mesh.storeys, columns, strict=True):
        for panel in sorted(panels_of(storey.layout.storey, building.source), key=lambda panel: panel.name):
            D = e070.diagonal(panel.length, panel.height)
            share = min(panel.open_area(with_isolated_sills=True) / (panel.length * panel.height), 1.0)
            factor, width = max(e070.opening_factor(share), 0.0), e070.strut_width(D)
            if building.analysis.struts == "FEMA 356" and (EI := _column_stiffness(panel, own)):
                ratio = e070.relative_stiffness(
                    modulus(panel.material), panel.thickness, panel.length, panel.height, EI
                )
                width = e070.fema_strut_width(ratio, storey.layout.height, D)
            left, right = (_foot_and_head(panel, end, mesh, storey) for end in (0, 1))
            nodes = np.array([(right[0], left[1]), (left[0], right[1])])
            struts.append(Strut(panel, storey.layout, D, share, factor, factor * width, nodes))
    return struts


def _column_stiffness(panel: Panel, columns: Sequence[PlacedColumn]) -> float:
    """The mean EI of its columns in its plane; zero between two walls."""
    stiffnesses = []
    for column in (column for column in columns if column.listed in panel.jambs):
        section, turn = column_section(replace(column, seats=())), panel.axis.angle - column.angle
        stiffnesses.append(section.E * (section.I_depth * math.cos(turn) ** 2 + section.I_width * math.sin(turn) ** 2))
    return sum(stiffnesses) / max(len(stiffnesses), 1)


def _foot_and_head(panel: Panel, end: int, mesh: Mesh, storey: StoreyMesh) -> tuple[int, int]:
    jamb, layout = panel.jambs[end], storey.layout
    if isinstance(jamb, Column):
        nodes = np.unique(mesh.frames.nodes[storey.columns[jamb.name]])
    else:
        wall = next(wall for wall in layout.walls if wall.wall.name == jamb.name)
        points = [point for _station, point in mesh.grid.along(wall)]
        nodes = mesh.node_at[points, storey.first_level : storey.last_level + 1].ravel()
        nodes = nodes[nodes >= 0]

    def nearest(among: Ints, z: float) -> int:
        x, y, heights = (mesh.coordinates[among] - (*panel.footprint.ends[end], z)).T
        return int(among[np.lexsort((np.hypot(x, y).round(6), np.abs(heights).round(6)))[0]])

    raised = nodes[mesh.coordinates[nodes, 2] > layout.base + 1e-6]
    return nearest(nodes, layout.base), nearest(raised, layout.base + panel.height if panel.is_partial else layout.top)


def _half_area(strut: Strut) -> float:
    return strut.width * strut.panel.thickness / 2


def with_struts(structure: Structure, struts: Sequence[Strut]) -> Structure:
    """The diagonals follow the structure's own frames, two for each strut."""
    E = np.repeat([modulus(strut.panel.material) for strut in struts], 2)
    nothing, rigid = np.zeros(len(E)), np.full(len(E), np.inf)
    diagonals = Frames(
        np.concatenate([strut.nodes for strut in struts]),
        E,
        E,
        np.repeat([_half_area(strut) for strut in struts], 2),
        nothing,
        nothing,
        nothing,
        rigid,
        rigid,
        np.repeat([(*strut.panel.axis.normal, 0.0) for strut in struts], 2, axis=0),
        np.zeros((len(E), 2, 3)),
    )
    joined = (np.concatenate([getattr(own, f.name) for own in (structure.frames, diagonals)]) for f in fields(Frames))
    return replace(structure, frames=Frames(*joined))


def strut_rows(strut: Strut, coordinates: Floats, displacements: Floats) -> StrutRows:
    """`displacements` goes by load, node and freedom."""
    feet, heads = strut.nodes.T
    chords = coordinates[heads] - coordinates[feet]
    lengths = np.linalg.norm(chords, axis=1, keepdims=True)
    directions = chords / lengths
    stretch = ((displacements[:, heads, :3] - displacements[:, feet, :3]) * directions).sum(axis=-1).T
    tension = modulus(strut.panel.material) * _half_area(strut) / lengths * stretch
    pulls = directions[:, :, None] * tension[:, None]
    return StrutRows(strut, pulls, tension[1] - tension[0], pulls[1, 2] - pulls[0, 2])


def strut_strengths(strut: Strut) -> tuple[float, float, float | None]:
    """In crushing, in diagonal tension, and in sliding, which is None for a panel too slender to slide."""
    panel, D = strut.panel, strut.diagonal

    def reduced(strength: float) -> float:
        return e070.with_openings(strut.opening_factor, strength) if strut.open_share else strength

    fm, t, L, h = panel.material.fm, panel.thickness, panel.length, panel.height
    sliding = reduced(e070.Rs(t, D, h, L)) if e070.can_slide(L, h) else None
    return reduced(e070.Rc(fm, D, t)), reduced(e070.Rt(fm, D, t)), sliding


def lateral_strength(strut: Strut) -> float:
    return min(own for own in strut_strengths(strut) if own is not None) * strut.panel.length / strut.diagonal

"""The flat four-node shell: a membrane and a plate in one plane."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from pirca.fem.arrays import Floats, Ints, Stiffness, distinct_rows, node_blocks, to_local, unit
from pirca.fem.membrane import drilling_stiffness, membrane_stiffness
from pirca.fem.plate import plate_stiffness

# Shapes that differ by less than this share of the largest element differ by round-off alone.
SAME_SHAPE = 1e-12


@dataclass(frozen=True, eq=False)
class Shells:
    """Convex quadrilaterals, their corners listed in order around the edge, in either sense."""

    nodes: Ints  # (n, 4)
    thickness: Floats  # (n,)
    E: Floats
    nu: Floats

    @classmethod
    def none(cls) -> Self:
        return cls(np.empty((0, 4), np.int64), np.empty(0), np.empty(0), np.empty(0))


def shell_stiffness(shells: Shells, coordinates: Floats) -> Stiffness:
    corners = coordinates[shells.nodes] - coordinates[shells.nodes[:, :1]]
    _require_convex(corners)
    shapes = np.round(corners.reshape(-1, 12) / (SAME_SHAPE * np.abs(corners).max(initial=0.0)))
    first, kind = distinct_rows(np.column_stack([shapes, shells.thickness, shells.E, shells.nu]))
    matrices = _matrices(corners[first], shells.thickness[first], shells.E[first], shells.nu[first])
    return Stiffness(shells.nodes, kind, node_blocks(matrices))


def _matrices(corners: Floats, thickness: Floats, E: Floats, nu: Floats) -> Floats:
    normal = unit(_normals(corners))
    y = unit(np.cross(normal, corners[:, 1] - corners[:, 0]))
    axes = np.stack([np.cross(y, normal), y, normal], axis=1)
    local = (corners - corners.mean(axis=1, keepdims=True)) @ axes.mT

    K = np.zeros((len(corners), 24, 24))
    for part, freedoms in (
        (membrane_stiffness, [0, 1]),
        (drilling_stiffness, [0, 1, 5]),
        (plate_stiffness, [2, 3, 4]),
    ):
        at = (6 * np.arange(4)[:, None] + freedoms).ravel()
        K[:, at[:, None], at] += part(local[..., :2], thickness, E, nu)

    # Rigid arms join the nodes to the mean plane, so a slightly warped element is still in equilibrium.
    T = to_local(axes, -local[..., 2:] * normal[:, None])
    return T.mT @ K @ T


def _normals(corners: Floats) -> Floats:
    return np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])


def _require_convex(corners: Floats) -> None:
    sides = np.roll(corners, -1, axis=1) - corners
    turns = np.einsum("nci,ni->nc", np.cross(np.roll(sides, 1, axis=1), sides), _normals(corners))
    bad = np.flatnonzero(~(turns > 0).all(axis=1))
    if bad.size:
        raise ValueError(f"shell {bad[0]} is not a convex quadrilateral")

"""Array types, and the few operations that every element needs."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Stiffness:
    """The global matrices of a set of elements. Equal elements share one."""

    nodes: Ints  # (elements, corners)
    kind: Ints  # (elements,) index into `blocks`
    blocks: Floats  # (kinds, corners, corners, 6, 6)


def node_blocks(matrices: Floats) -> Floats:
    """Split element matrices into one 6 × 6 block for each pair of corners."""
    corners = matrices.shape[-1] // 6
    return np.ascontiguousarray(matrices.reshape(-1, corners, 6, corners, 6).swapaxes(2, 3))


def unit(vectors: Floats) -> Floats:
    lengths: Floats = np.linalg.norm(vectors, axis=-1, keepdims=True)
    return vectors / lengths


def rigid_link(arms: Floats) -> Floats:
    """(..., 6, 6): the motion at the tip of each rigid arm, from that of its root.

    The transpose carries a force and a moment from the tip back to the root.
    """
    link = np.tile(np.eye(6), (*arms.shape[:-1], 1, 1))
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        link[..., i, 3 + j] = arms[..., k]
        link[..., i, 3 + k] = -arms[..., j]
    return link


def to_local(axes: Floats, arms: Floats) -> Floats:
    """(n, 6c, 6c): local freedoms at the tips of `arms` (n, c, 3), from the global ones of the c nodes."""
    count, corners = arms.shape[:2]
    turned = axes[:, None, None] @ rigid_link(arms).reshape(count, corners, 2, 3, 6)
    matrix = np.zeros((count, corners, 6, corners, 6))
    for corner in range(corners):
        matrix[:, corner, :, corner] = turned[:, corner].reshape(count, 6, 6)
    return matrix.reshape(count, 6 * corners, 6 * corners)


def distinct_rows(rows: Floats) -> tuple[Ints, Ints]:
    """One index for each distinct row, and for every row the position of its like among those."""
    packed = np.ascontiguousarray(rows + 0.0)  # rows are compared as bytes, so -0.0 must become 0.0
    keys = packed.view(f"V{packed.itemsize * packed.shape[1]}").ravel()
    _, first, kind = np.unique(keys, return_index=True, return_inverse=True)
    return first, kind

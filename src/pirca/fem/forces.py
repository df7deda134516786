"""Forces from displacements: across section cuts, and at the ends of frames."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from pirca.fem.arrays import Floats, Ints, Stiffness, rigid_link
from pirca.fem.frame import local_matrices
from pirca.fem.structure import Structure


@dataclass(frozen=True, eq=False)
class Cut:
    """A section through the structure, given by the elements on one side of it."""

    point: Floats  # (3,) moments are taken about it
    shells: Ints
    shell_corners: tuple[int, ...]  # the corners, 0 to 3, that each of those shells has on the cut
    frames: Ints
    frame_end: int  # 0 or 1


def cut_resultants(structure: Structure, cuts: Sequence[Cut], displacements: Floats) -> Floats:
    """(cases, cuts, 6): global Fx, Fy, Fz, Mx, My, Mz that the nodes on each cut apply to its elements."""
    u = np.ascontiguousarray(displacements.reshape(len(displacements), structure.fixed.size).T)
    total = np.zeros((6 * len(cuts), len(displacements)))
    points = np.array([cut.point for cut in cuts], float)
    for stiffness, members in (
        (structure.shell_stiffness, [(cut.shells, cut.shell_corners) for cut in cuts]),
        (structure.frame_stiffness, [(cut.frames, (cut.frame_end,)) for cut in cuts]),
    ):
        if any(len(elements) for elements, _ in members):
            total += np.asarray(_resultant_operator(stiffness, members, points, structure.coordinates) @ u)
    return total.T.reshape(len(displacements), len(cuts), 6)


def _resultant_operator(
    stiffness: Stiffness, members: Sequence[tuple[Ints, tuple[int, ...]]], points: Floats, coordinates: Floats
) -> "sparse.bsr_array[np.float64]":
    """(6 cuts, 6n). Built before any load case is touched, so that many cases cost little more than one."""
    triples = [
        (cut, element, corner)
        for cut, (elements, corners) in enumerate(members)
        for element in np.asarray(elements).tolist()
        for corner in corners
    ]
    cut, element, corner = np.array(triples, np.int64).reshape(-1, 3).T
    nodes = stiffness.nodes[element]
    to_point = rigid_link(coordinates[stiffness.nodes[element, corner]] - points[cut]).mT
    blocks = to_point[:, None] @ stiffness.blocks[stiffness.kind[element], corner]
    rows = nodes.shape[1] * np.searchsorted(cut, np.arange(len(points) + 1))
    shape = (6 * len(points), 6 * len(coordinates))
    return sparse.bsr_array((blocks.reshape(-1, 6, 6), nodes.ravel(), rows), shape=shape)


def frame_end_forces(structure: Structure, displacements: Floats) -> Floats:
    """(cases, frames, 2, 6): local N, Vy, Vz, T, My, Mz acting on each end of the flexible part."""
    K, T = local_matrices(structure.frames, structure.coordinates)
    cases, count = len(displacements), len(K)
    u = displacements[:, structure.frames.nodes].reshape(cases, count, 12)
    return (K @ T @ u.transpose(1, 2, 0)).transpose(2, 0, 1).reshape(cases, count, 2, 6)

"""The straight Timoshenko member in space, with rigid ends."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from pirca.fem.arrays import Floats, Ints, Stiffness, node_blocks, to_local, unit


@dataclass(frozen=True, eq=False)
class Frames:
    """Beams and columns. Local x runs from end i to end j of the flexible part."""

    nodes: Ints  # (n, 2)
    E: Floats  # (n,)
    G: Floats
    A: Floats
    Iy: Floats  # bending about local y, which deflects along local z
    Iz: Floats
    J: Floats
    Ay: Floats  # shear area along local y; inf for no shear deformation
    Az: Floats
    z_axis: Floats  # (n, 3) any vector in the local x-z plane
    offsets: Floats  # (n, 2, 3) global rigid arms, from each node to its end of the flexible part

    @classmethod
    def none(cls) -> Self:
        e = np.empty(0)
        return cls(np.empty((0, 2), np.int64), e, e, e, e, e, e, e, e, np.empty((0, 3)), np.empty((0, 2, 3)))


def frame_stiffness(frames: Frames, coordinates: Floats) -> Stiffness:
    K, T = local_matrices(frames, coordinates)
    return Stiffness(frames.nodes, np.arange(len(K)), node_blocks(T.mT @ K @ T))


def local_matrices(frames: Frames, coordinates: Floats) -> tuple[Floats, Floats]:
    """Each (n, 12, 12): the flexible part's stiffness, and its freedoms from those of the two nodes."""
    ends = coordinates[frames.nodes] + frames.offsets
    chord = ends[:, 1] - ends[:, 0]
    across = np.cross(frames.z_axis, chord)
    bad = np.flatnonzero(~(np.linalg.norm(across, axis=1) > 0))
    if bad.size:
        raise ValueError(f"frame {bad[0]} has no flexible length, or lies along its z_axis")
    x, y = unit(chord), unit(across)
    L = np.linalg.norm(chord, axis=1)

    K = np.zeros((len(L), 12, 12))
    for freedoms, part in (
        ([0, 6], _bar(frames.E * frames.A / L)),
        ([3, 9], _bar(frames.G * frames.J / L)),
        ([1, 5, 7, 11], _bending(frames.E * frames.Iz, frames.G * frames.Ay, L, slope=1)),
        ([2, 4, 8, 10], _bending(frames.E * frames.Iy, frames.G * frames.Az, L, slope=-1)),
    ):
        at = np.array(freedoms)
        K[:, at[:, None], at] = part
    return K, to_local(np.stack([x, y, np.cross(x, y)], axis=1), frames.offsets)


def _bar(stiffness: Floats) -> Floats:
    return np.multiply.outer(stiffness, [[1.0, -1.0], [-1.0, 1.0]])


def _bending(EI: Floats, GA: Floats, L: Floats, slope: int) -> Floats:
    """(n, 4, 4), for the deflection and rotation of each end. A unit rotation gives the axis `slope`."""
    phi = 12 * EI / (GA * L**2)
    shear, arm = np.full(len(L), 12.0), 6 * slope * L
    near, far = (4 + phi) * L**2, (2 - phi) * L**2
    K: Floats = np.array(
        [
            [shear, arm, -shear, arm],
            [arm, near, -arm, far],
            [-shear, -arm, shear, -arm],
            [arm, far, -arm, near],
        ]
    )
    K *= EI / (L**3 * (1 + phi))
    return K.transpose(2, 0, 1)

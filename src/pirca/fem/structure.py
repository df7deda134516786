"""What the solver is given: nodes, elements, supports and rigid floors."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pirca.fem.arrays import Bools, Floats, Ints, Stiffness
from pirca.fem.frame import Frames, frame_stiffness
from pirca.fem.shell import Shells, shell_stiffness

IN_PLANE = np.array([0, 1, 5])  # ux, uy, rz: the freedoms that a diaphragm ties


@dataclass(frozen=True, eq=False)
class Diaphragm:
    """A floor that is rigid in plan: ux, uy and rz of its nodes follow three freedoms at `centre`."""

    nodes: Ints
    centre: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Structure:
    """Element matrices are cached on first use, so the arrays must not be changed afterwards."""

    coordinates: Floats  # (n, 3)
    shells: Shells
    frames: Frames
    fixed: Bools  # (n, 6)
    diaphragms: tuple[Diaphragm, ...] = ()
    springs: Floats | None = None  # (n, 6) to the ground

    @cached_property
    def shell_stiffness(self) -> Stiffness:
        return shell_stiffness(self.shells, self.coordinates)

    @cached_property
    def frame_stiffness(self) -> Stiffness:
        return frame_stiffness(self.frames, self.coordinates)

    @cached_property
    def used(self) -> Bools:
        """(n,): the nodes that some element touches. The others get no equations."""
        used = np.zeros(len(self.coordinates), bool)
        used[self.shells.nodes] = used[self.frames.nodes] = True
        return used

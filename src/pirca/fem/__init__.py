"""Linear finite elements: arrays in and out, in any consistent units, with no rule of any standard.

Every node has six freedoms, in the order ux, uy, uz, rx, ry, rz. The z axis points up.
"""

from pirca.fem.arrays import Floats, Ints
from pirca.fem.forces import Cut, cut_resultants, frame_end_forces
from pirca.fem.frame import Frames
from pirca.fem.modes import Modes, natural_modes
from pirca.fem.shell import Shells
from pirca.fem.solver import SingularStructure, Solution, Solver
from pirca.fem.structure import Diaphragm, Structure

__all__ = [
    "Cut",
    "Diaphragm",
    "Floats",
    "Frames",
    "Ints",
    "Modes",
    "Shells",
    "SingularStructure",
    "Solution",
    "Solver",
    "Structure",
    "cut_resultants",
    "frame_end_forces",
    "natural_modes",
]

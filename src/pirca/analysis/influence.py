"""One solution of the model for a unit load on each freedom that has mass.

Every lateral response is a combination of these, so each later case costs only a small product. A *row*
holds one response (a shear, a drift) for each of those unit loads.
"""

from dataclasses import dataclass

import numpy as np

from pirca.analysis.masses import Masses
from pirca.analysis.mesh import Mesh
from pirca.errors import AnalysisError, InputError, Problem
from pirca.fem import Diaphragm, Floats, SingularStructure, Solver, Structure
from pirca.language import _
from pirca.model.source import Source
from pirca.units import M

LARGEST_RESIDUAL = 1e-5


@dataclass(frozen=True, eq=False)
class Influence:
    """`displacements` goes by unit load, node and freedom."""

    structure: Structure
    flexibility: Floats
    displacements: Floats
    solver: Solver
    residual: float


def assemble(mesh: Mesh, masses: Masses) -> Structure:
    fixed = np.repeat(mesh.coordinates[:, 2:] == 0, 6, axis=1)
    diaphragms = tuple(
        Diaphragm(np.flatnonzero(mesh.diaphragm_of == number), body.centre)
        for number, body in enumerate(masses.diaphragms)
    )
    return Structure(mesh.coordinates, mesh.shells, mesh.frames, fixed, diaphragms)


def solve_unit_loads(structure: Structure, mesh: Mesh, masses: Masses, source: Source) -> Influence:
    count, on_floors = len(masses.inertia), 3 * len(masses.diaphragms)
    floors = np.eye(count, on_floors).reshape(count, len(masses.diaphragms), 3)
    nodes = np.repeat([body.node for body in masses.lumps], 2).astype(np.intp)
    directions = masses.direction_of[on_floors:]
    nodal = None
    if masses.lumps:
        nodal = np.zeros((count, len(mesh.coordinates), 6))
        nodal[np.arange(on_floors, count), nodes, directions] = 1.0
    try:
        solver = Solver(structure)
        solution = solver.solve(nodal, floors)
    except SingularStructure as error:
        raise InputError(_mechanism(mesh, error, source)) from None
    if not solution.residual <= LARGEST_RESIDUAL:
        raise AnalysisError(
            Problem(
                _(
                    "The equations could not be solved accurately (residual {value:.1e}).",
                    value=solution.residual,
                ),
                _("Look for members that are barely joined, or very much stiffer than their neighbours."),
                source.name,
            )
        )
    flexibility = np.hstack([solution.floors.reshape(count, -1), solution.displacements[:, nodes, directions]])
    symmetric = (flexibility + flexibility.T) / 2
    return Influence(structure, symmetric, solution.displacements, solver, solution.residual)


def _mechanism(mesh: Mesh, error: SingularStructure, source: Source) -> Problem:
    x, y, z = mesh.coordinates[error.node]
    layout = next(storey.layout for storey in mesh.storeys if z <= storey.layout.top + 1e-6)
    letter = "XYZ"[error.freedom % 3]
    movement = (
        _("a push in direction {name}", name=letter) if error.freedom < 3 else _("a turn about {name}", name=letter)
    )
    cause = _(
        'Storey "{storey}" is a mechanism near ({x}, {y}): nothing resists {movement}.',
        storey=layout.name,
        x=M.number(x),
        y=M.number(y),
        movement=movement,
    )
    return source.problem(layout.storey.key, cause, _("Join the members there to the rest of the building."))

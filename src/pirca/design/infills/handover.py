"""The forces of a building with infills, as the design of each kind of member needs them.

Without infills, each function gives back what it was given.
"""

import copy
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from pirca.analysis.member_forces import MemberForces
from pirca.design.infills.short_columns import with_infills_as_sills
from pirca.fem import Cut, Floats


def for_columns(forces: MemberForces) -> MemberForces:
    if not (infilling := forces.analysis.infilling):
        return forces
    view = copy.copy(forces)
    panels = [(own.strut.layout.index, own.strut.panel) for own in infilling.struts]
    view.analysis = with_infills_as_sills(forces.analysis, panels)
    return view


def for_walls(forces: MemberForces) -> MemberForces:
    """With a mass freedom for each unit load of a row. The mass itself is counted once, in the bare model."""
    if not forces.analysis.infilling:
        return forces
    view, model = copy.copy(forces), forces.analysis.model
    masses = replace(
        model.masses,
        storey_of=np.tile(model.masses.storey_of, 2),
        direction_of=np.tile(model.masses.direction_of, 2),
        position=np.tile(model.masses.position, (2, 1)),
        inertia=np.concatenate([model.masses.inertia, 0 * model.masses.inertia]),
    )
    view.analysis = replace(forces.analysis, model=replace(model, masses=masses))
    return view


def for_foundation(forces: MemberForces) -> MemberForces:
    return _Reactions(forces) if forces.analysis.infilling else forces


class _Reactions(MemberForces):
    """The struts of the first storey reach the ground past every cut. Each goes with one element at its foot."""

    def __init__(self, forces: MemberForces) -> None:
        vars(self).update(vars(forces))

    def cuts(self, cuts: Sequence[Cut]) -> Floats:
        rows, mesh, infilling = super().cuts(cuts), self.analysis.model.mesh, self.analysis.infilling
        for own in infilling.struts if infilling else ():
            for foot, pull in zip(own.strut.nodes[:, 0], own.pulls, strict=True) if not own.strut.layout.index else ():
                force = np.zeros((3, rows.shape[-1]))
                force[:, -pull.shape[1] :] = -pull
                for number in self._holding(int(foot), cuts):
                    lever = mesh.coordinates[foot] - cuts[number].point
                    rows[number] += np.vstack([force, np.cross(lever, force, axis=0)])
        return rows

    def _holding(self, node: int, cuts: Sequence[Cut]) -> list[int]:
        mesh = self.analysis.model.mesh
        for frames in mesh.storeys[0].columns.values():
            if mesh.frames.nodes[frames[0], 0] == node:
                return [number for number, cut in enumerate(cuts) if cut.frame_end == 0 and frames[0] in cut.frames]
        shell, corner = np.argwhere(mesh.shells.nodes == node)[0]
        return [number for number, cut in enumerate(cuts) if corner in cut.shell_corners and shell in cut.shells]

"""What the infills of the first storey bring to the foundation, besides the reactions of the model."""

from dataclasses import replace

import numpy as np

from pirca.analysis.gravity import DEAD_CASE
from pirca.analysis.infill_loads import panel_weight
from pirca.analysis.struts import StrutRows
from pirca.design.foundation.ground import Ground
from pirca.design.foundation.supports import Support
from pirca.fem import Floats
from pirca.model.geometry import Axis, midpoints

LOAD_SPACING = 0.25


def _struts(ground: Ground) -> list[StrutRows]:
    infilling = ground.analysis.infilling
    return [own for own in infilling.struts if own.strut.layout.index == 0] if infilling else []


def standing_infills(ground: Ground) -> list[Support]:
    """Their weight, for a raft. Each stands on the rib that joins its jambs."""
    found = []
    for panel in (own.strut.panel for own in _struts(ground)):
        points = panel.axis.points(midpoints(panel.footprint.extent, LOAD_SPACING))
        forces = np.zeros((len(points), *ground.supports[0].forces.shape[1:]))
        forces[:, 0, DEAD_CASE] = panel_weight(panel) / len(points)
        found.append(Support(panel.name, frozenset(), panel.footprint, panel.wall.type, None, points, forces))
    return found


def under_whole_struts(ground: Ground) -> Ground:
    """The crossed diagonals share a push between two footings, and a real strut gives it all to the leeward one.

    Each support gets the moment of the hidden half about the founding level, in the sense that adds to its own.
    """
    hidden: dict[Support, dict[Axis, Floats]] = {}
    for rows in _struts(ground):
        panel = rows.strut.panel
        for end in panel.footprint.ends:
            support = min(ground.supports, key=lambda own: own.footprint.distance(end))
            lines = hidden.setdefault(support, {})
            axis = next((line for line in lines if line.parallel(panel.axis)), panel.axis)
            half = np.zeros(support.forces.shape[-1])
            half[-rows.shear.shape[-1] :] = np.dot(axis.direction, rows.shear) / 2
            lines[axis] = (
                lines.get(axis, 0.0) + np.sign(axis.station(panel.footprint.centre) - axis.station(end)) * half
            )

    def loaded(support: Support) -> Support:
        forces = support.forces.copy()
        for axis, half in hidden[support].items():
            senses, own = np.array([half, -half]), np.dot(axis.direction, support.shears)
            own[: -len(ground.analysis.model.masses.inertia)] = 0  # or the bare model might hide the difference
            worse = ground.loading.seismic(own + senses).argmax()
            forces[0, 1:3] += ground.depth * np.outer(axis.direction, senses[worse])
        return replace(support, forces=forces)

    return replace(ground, supports=tuple(loaded(own) if own in hidden else own for own in ground.supports))

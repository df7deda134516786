"""Walls and coupling beams gathered by line of the plan and by direction."""

import math
from collections.abc import Mapping, Sequence

from pirca.analysis.cantilever_model import CantileverModel
from pirca.analysis.materials import is_masonry
from pirca.analysis.results import Analysis, Direction
from pirca.codes.e070 import coupling as e070
from pirca.design.coupling.results import (
    CoupledDirection,
    CouplingBeam,
    Mechanism,
    StoreyDrift,
    WallLimit,
    WallLine,
)
from pirca.design.masonry_results import MasonryWall
from pirca.model.geometry import NEAR, Axis
from pirca.model.layout import Pier


def wall_limit(
    wall: MasonryWall, nominal_moments: Mapping[tuple[str, str], float], model: CantileverModel | None
) -> WallLimit:
    """Against the forces of the analysis: factors for design would only blur the order of events."""
    forces = wall.forces
    if forces.pier.type.system != "reinforced":
        multiple = e070.cracking_multiple(wall.Vm, forces.Ve)
    elif (Mn := nominal_moments.get((forces.layout.name, forces.pier.name))) is None:
        multiple = e070.LEAST_YIELD_MULTIPLE
    else:
        multiple = Mn / max(forces.end_moments)
    return WallLimit(forces, multiple, model.walls[forces.layout.index, forces.pier.name] if model else None)


def wall_lines(analysis: Analysis, walls: Sequence[WallLimit], beams: Sequence[CouplingBeam]) -> list[WallLine]:
    groups: dict[Axis, list[WallLimit]] = {}
    for wall in sorted(walls, key=lambda wall: (wall.forces.layout.index, wall.forces.pier.name)):
        pier = wall.forces.pier
        groups.setdefault(next((axis for axis in groups if _is_on(axis, pier)), pier.axis), []).append(wall)
    axis_of = {wall.forces.pier: axis for axis, own in groups.items() for wall in own}
    lines = []
    for axis, own in groups.items():
        lowest = analysis.walls_in(analysis.storeys[own[0].forces.layout.index])
        between = tuple(beam for beam in beams if axis_of[_first_masonry(beam)] is axis)
        moment = math.fsum(wall.Me for wall in lowest if _is_on(axis, wall.pier))
        lines.append(WallLine(axis, Mechanism(tuple(own), between, moment)))
    return lines


def _is_on(axis: Axis, pier: Pier) -> bool:
    return axis.parallel(pier.axis) and abs(axis.offset(pier.footprint.centre)) <= NEAR


def _first_masonry(beam: CouplingBeam) -> Pier:
    return min((pier for pier in beam.piers if is_masonry(pier.type)), key=lambda pier: pier.name)


def directions_of(
    analysis: Analysis, lines: Sequence[WallLine], model: CantileverModel | None
) -> tuple[CoupledDirection, ...]:
    found = []
    for index, direction in enumerate(analysis.directions):
        own = tuple(line for line in lines if (abs(line.axis.direction[0]) < 0.707) == index)
        if own:
            whole = Mechanism(
                tuple(wall for line in own for wall in line.mechanism.walls),
                tuple(beam for line in own for beam in line.mechanism.beams),
                math.fsum(line.mechanism.base_moment for line in own),
            )
            drifts = _drifts(analysis, model, direction, own) if model and whole.beams else ()
            found.append(CoupledDirection(direction.name, whole, own, drifts))
    return tuple(found)


def _drifts(
    analysis: Analysis, model: CantileverModel, direction: Direction, lines: Sequence[WallLine]
) -> tuple[StoreyDrift, ...]:
    """All the beams of the direction are taken to hinge when those of its weakest line do."""
    hinges_at = min(line.mechanism.Vp / line.mechanism.Ve for line in lines if line.mechanism.beams)
    drifts = []
    for storey, alone in zip(analysis.storeys, model.storeys, strict=True):
        coupled, cantilever = storey.worst_drift(direction.angle), alone.worst_drift(direction.angle)
        drifts.append(StoreyDrift(storey.name, coupled, cantilever, e070.hinged_drift(coupled, cantilever, hinges_at)))
    return tuple(drifts)

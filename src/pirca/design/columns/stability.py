"""How much each storey sways (10.11.4.2), and the length over which each column buckles (10.11.3, 10.13.1)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from pirca.analysis.floor_loads import DEAD, LIVE
from pirca.analysis.influence import assemble, solve_unit_loads
from pirca.analysis.lateral import push
from pirca.analysis.materials import modulus
from pirca.analysis.responses import unit_vector
from pirca.analysis.results import Analysis, Direction
from pirca.analysis.takedown import seismic
from pirca.codes.e060 import slenderness as e060
from pirca.codes.e060.loads import GRAVITY_DEAD, SEISMIC_GRAVITY, factored
from pirca.design.columns.members import Member
from pirca.design.columns.results import Stability
from pirca.design.ductility import works_along
from pirca.fem import Floats

# The ratio of column to beam stiffness at an end: on a footing, and with no beam to hold it.
ON_A_FOOTING, PINNED = 1.0, 1e3


def storey_stability(analysis: Analysis, members: Sequence[Member]) -> tuple[Stability, ...]:
    """Where even the least stiffness for every member leaves no sway, the cracked model need not be solved."""
    bound = tuple(_indices(analysis, members, analysis.model.influence.displacements, e060.CRACKED_BEAM))
    if all(own.Q <= e060.LARGEST_NON_SWAY_INDEX for own in bound):
        return bound
    return tuple(_indices(analysis, members, _cracked_displacements(analysis), 1.0))


def _cracked_displacements(analysis: Analysis) -> Floats:
    """Beams and columns lose stiffness in bending alone. Walls lose it throughout, whether shells or frames."""
    mesh = analysis.model.mesh
    bending, moduli = np.full(len(mesh.frames.E), e060.CRACKED_BEAM), np.ones(len(mesh.frames.E))
    for storey, result in zip(mesh.storeys, analysis.storeys, strict=True):
        for column in result.columns:
            bending[storey.columns[column.name]] = e060.CRACKED_COLUMN
        for masonry in (*storey.panels.values(), storey.spandrels):
            bending[masonry], moduli[masonry] = 1.0, e060.CRACKED_WALL
    gross = mesh.frames
    frames = replace(gross, E=moduli * gross.E, G=moduli * gross.G, Iy=bending * gross.Iy, Iz=bending * gross.Iz)
    cracked = replace(mesh, frames=frames, shells=replace(mesh.shells, E=e060.CRACKED_WALL * mesh.shells.E))
    return solve_unit_loads(
        assemble(cracked, analysis.model.masses), cracked, analysis.model.masses, analysis.building.source
    ).displacements


def _indices(analysis: Analysis, members: Sequence[Member], by_load: Floats, stiffness: float) -> Iterator[Stability]:
    model = analysis.model
    pushes = [_pushed(analysis, direction) for direction in analysis.directions]
    for index in sorted({member.layout.index for member in members}):
        storey, loads = model.mesh.storeys[index], model.takedown.storeys[index]
        total = np.sum([pier.total for pier in loads.piers.values()] + list(loads.columns.values()), axis=0)
        shaken, still = SEISMIC_GRAVITY * seismic(total), factored(float(total[DEAD]), float(total[LIVE]))
        sustained = GRAVITY_DEAD * float(total[DEAD]) / still
        points = [member.column.node for member in members if member.layout.index == index]
        top, bottom = ([model.mesh.node(p, level) for p in points] for level in (storey.last_level, storey.first_level))
        for direction, forces in zip(analysis.directions, pushes, strict=True):
            slides = forces @ ((by_load[:, top, :2] - by_load[:, bottom, :2]) @ unit_vector(direction.angle))
            shear = float(forces @ (model.masses.translation(direction.angle) * (model.masses.storey_of >= index)))
            sway = float(np.abs(slides).max()) / stiffness, shear, storey.layout.height
            Q = e060.seismic_stability_index(shaken, direction.R, *sway)
            gravity = e060.gravity_stability_index(still, sustained, *sway)
            yield Stability(index, direction.angle, Q, e060.sway_magnifier(Q), gravity)


def _pushed(analysis: Analysis, direction: Direction) -> Floats:
    model = analysis.model
    return direction.design_shear * push(model.masses, model.influence.flexibility, direction.angle).loads


def magnifier_along(stability: Sequence[Stability], member: Member, axis: int) -> float:
    """A skew column takes the larger of X and Y."""
    return max(
        own.magnifier
        for own in stability
        if own.storey == member.layout.index and works_along(member.angle(axis), own.angle)
    )


def unbraced_stack(member: Member, axis: int) -> list[Member]:
    """From the bottom up: more than the member itself where it passes a floor that does not hold it."""
    stack = [member]
    while (lower := stack[0].below) and not lower.is_held(axis_along(lower, member.angle(axis))):
        stack.insert(0, lower)
    while (upper := stack[-1].above) and not stack[-1].is_held(axis_along(stack[-1], member.angle(axis))):
        stack.append(upper)
    return stack


def axis_along(member: Member, angle: float) -> int:
    return int(abs(math.cos(angle - member.column.angle)) < 0.707)


def unsupported_length(member: Member, axis: int) -> float:
    stack = unbraced_stack(member, axis)
    depths = [beam.type.depth for beam in stack[-1].beams_along(member.angle(axis))]
    return sum(own.layout.height for own in stack) - min(depths, default=stack[-1].slab_thickness)


def is_cantilever(member: Member, axis: int) -> bool:
    top = unbraced_stack(member, axis)[-1]
    return not top.is_held(axis_along(top, member.angle(axis)))


def sway_length_factor(member: Member, axis: int) -> float:
    stack, angle = unbraced_stack(member, axis), member.angle(axis)
    base = PINNED if stack[0].layout.index else ON_A_FOOTING
    bottom = _end_ratio(stack[0].below, angle) if stack[0].below else base
    top = _end_ratio(stack[-1], angle)
    if is_cantilever(member, axis):
        bottom = min(bottom, _ratio_to_column_under(stack[0], angle))
    elif bottom == top == PINNED:  # it takes no part in the sway, and leans on the rest of the storey
        return 1.0
    return e060.sway_length_factor(bottom, top)


def _ratio_to_column_under(member: Member, angle: float) -> float:
    """Pinned at its far end, that column holds a cantilever half as well as a beam of a sway frame would."""
    if (under := member.support) is None:
        return PINNED
    along, across = (
        (under.depth, under.width) if abs(math.cos(angle - under.angle)) > 0.707 else (under.width, under.depth)
    )
    below = (
        modulus(under.concrete)
        * across
        * along**3
        / 12
        / member.analysis.storeys[member.layout.index - 1].layout.height
    )
    return 2 * _stiffness(member, angle) / below


def _stiffness(member: Member, angle: float) -> float:
    return modulus(member.type.material) * member.shape.inertia(axis_along(member, angle)) / member.layout.height


def _end_ratio(member: Member, angle: float) -> float:
    """ψ at the top of a column."""
    columns = sum(_stiffness(own, angle) for own in (member, member.above) if own)
    beams = sum(
        modulus(beam.type.material) * beam.type.width * beam.type.depth**3 / 12
        / (beam.span.length + max(member.shape.sides)) * math.cos(beam.angle - angle) ** 2
        for beam in member.beams
        if not beam.span.cantilever
    )  # fmt: skip
    return min(e060.CRACKED_COLUMN * columns / (e060.CRACKED_BEAM * beams), PINNED) if beams else PINNED

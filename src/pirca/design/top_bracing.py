"""Bond beams that brace a wall's top by bending sideways, beside a light well or under a light roof."""

from dataclasses import dataclass
from itertools import pairwise

import shapely

from pirca.analysis.materials import unit_weight
from pirca.analysis.results import Analysis, WallForces
from pirca.analysis.takedown import seismic
from pirca.analysis.wall_forces import stands_on
from pirca.codes import e020
from pirca.codes.e030.forces import C1_FALLS_OUTSIDE, non_structural_force
from pirca.codes.e070.layout import brace_moment, brace_shear
from pirca.model.geometry import midpoints, overlap
from pirca.model.joints import SAME_POINT
from pirca.model.layout import PlacedBeam

LONGEST_LOOSE_END = 0.5
SHORTEST_SPAN = 0.5


@dataclass(frozen=True)
class Sideways:
    """The design moment and shear of a bond beam that spans between slabs or crossing walls."""

    moment: float
    shear: float


def loose_span(wall: WallForces) -> float | None:
    """The longest stretch of its top with no slab and no crossing wall or beam. None if that reaches a free end."""
    pier, layout, placed = wall.pier, wall.layout, wall.pier.placed
    stations = midpoints(placed.span, 0.1)
    points = shapely.points(placed.axis.points(stations))
    held = shapely.dwithin(shapely.union_all(layout.diaphragms), points, pier.type.thickness / 2 + SAME_POINT)
    axes = {other.wall.name: other.axis for other in layout.walls}
    crossings = [junction.station for junction in placed.junctions if axes[junction.wall].sine(placed.axis) > 0.5]
    crossings += [
        placed.axis.station(contact.point)
        for beam in layout.beams
        for contact in beam.contacts
        if contact.member == placed.wall.name and beam.footprint.axis.sine(placed.axis) > 0.5 and _is_tied(beam, wall)
    ]
    braces = sorted([*stations[held], *crossings])
    if not braces or max(braces[0] - pier.span[0], pier.span[1] - braces[-1]) > LONGEST_LOOSE_END:
        return None
    longest = max((b - a for a, b in pairwise(braces) if overlap((a, b), pier.span) > 0), default=0.0)
    return float(longest) if longest >= SHORTEST_SPAN else 0.0


def _is_tied(beam: PlacedBeam, wall: WallForces) -> bool:
    """Whether a beam can strut the wall: it must reach a diaphragm."""
    return any(diaphragm.intersects(beam.footprint.polygon) for diaphragm in wall.layout.diaphragms)


def sideways(analysis: Analysis, wall: WallForces) -> Sideways | None:
    """From half of the wall under it and half of any wall on it, as elements that could fall outside."""
    if not (span := loose_span(wall)):
        return None
    hazard, index = analysis.hazard, wall.layout.index
    above = [other for other in analysis.walls if other.layout.index == index + 1 and stands_on(other.pier, wall.pier)]
    halves = [_weight(other) * other.layout.height / 2 for other in (wall, *above)]
    Fi = max(direction.static_forces[index] for direction in analysis.directions)
    weight = span * (halves[0] + max(halves[1:], default=0.0)) + _roof_weight(analysis, wall, span)
    force = non_structural_force(
        Fi, analysis.storeys[index].weight, C1_FALLS_OUTSIDE, hazard.Z, hazard.U, hazard.S, weight
    )
    return Sideways(brace_moment(force, span), brace_shear(force))


def _weight(wall: WallForces) -> float:
    kind = wall.pier.type
    return unit_weight(kind.material) * kind.thickness + e020.CEMENT_PLASTER * kind.plaster


def _roof_weight(analysis: Analysis, wall: WallForces, span: float) -> float:
    """Of a light roof, which moves with the walls that carry it."""
    if wall.pier.slab_depths[1]:
        return 0.0
    floor = analysis.model.takedown.storeys[wall.layout.index].floor
    placed = wall.pier.placed
    carried = seismic(floor.on_supports[floor.supports.of(placed.wall.name)].sum(axis=0))
    return carried * span / (placed.span[1] - placed.span[0])

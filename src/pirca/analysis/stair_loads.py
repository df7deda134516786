"""Stairs as simply supported flights, and what they put on the floors at their foot and head."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from pirca.analysis.materials import unit_weight
from pirca.errors import InputError
from pirca.language import _
from pirca.model.building import Building, LineLoad, Storey
from pirca.model.geometry import NEAR, Axis, Strip, midpoints, overlap
from pirca.model.layout import StoreyLayout
from pirca.model.members import Point
from pirca.model.stairs import Stair
from pirca.units import CM, M

RISERS = 0.10, 0.25  # outside these the count of treads is surely a slip


@dataclass(frozen=True)
class Stretch:
    """Steps or a landing. The loads are per length in plan, on the flight's whole width."""

    length: float
    rise: float
    dead: float
    live: float


@dataclass(frozen=True)
class Flight:
    """The steps with their landings, from the lower support to the upper."""

    stretches: tuple[Stretch, ...]

    @property
    def length(self) -> float:
        return sum(stretch.length for stretch in self.stretches)

    def reactions(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """Dead and live, at the foot and then at the head."""
        reached, foot, head = 0.0, [0.0, 0.0], [0.0, 0.0]
        for stretch in self.stretches:
            share = (reached + stretch.length / 2) / self.length
            for index, load in enumerate((stretch.dead, stretch.live)):
                foot[index] += (1 - share) * load * stretch.length
                head[index] += share * load * stretch.length
            reached += stretch.length
        return (foot[0], foot[1]), (head[0], head[1])


def flights(stair: Stair, height: float) -> tuple[Flight, ...]:
    riser, weight = stair.riser(height), unit_weight(stair.material)
    mean_depth = stair.waist * math.hypot(riser, stair.going) / stair.going + riser / 2

    def stretch(length: float, rise: float, depth: float, width: float) -> Stretch:
        return Stretch(length, rise, (weight * depth + stair.dead) * width, stair.live * width)

    steps = [stretch(run, run * riser / stair.going, mean_depth, stair.width) for run in stair.runs]
    top = [stretch(stair.top_landing, 0.0, stair.waist, stair.width)] if stair.top_landing else []
    if stair.turn is None:
        return (Flight((steps[0], *top)),)
    landing = stretch(stair.landing, 0.0, stair.waist, stair.width + stair.gap / 2)
    return Flight((steps[0], landing)), Flight((landing, steps[1], *top))


def stair_loads(building: Building, layout: StoreyLayout) -> list[LineLoad]:
    """On the floor that this storey carries: from the stairs that reach it and from those that leave it."""
    loads = [load for stair in layout.storey.plan.stairs for load in _arriving(building, layout, stair)]
    for above in building.storeys[layout.index + 1 : layout.index + 2]:
        for stair in above.plan.stairs:
            foot, _head = flights(stair, above.height)[0].reactions()
            loads.append(_line(stair, _across(stair, 0.0, 0.0), foot))
    return loads


def _arriving(building: Building, layout: StoreyLayout, stair: Stair) -> Iterator[LineLoad]:
    _require_steps(building, layout.storey, stair)
    reactions = [flight.reactions() for flight in flights(stair, layout.height)]
    if stair.turn is None:
        yield _line(stair, _across(stair, stair.clear_spans[0], 0.0), reactions[0][1])
        return
    head = stair.clear_spans[0] - stair.clear_spans[1]
    yield _line(stair, _across(stair, head, stair.return_offset), reactions[1][1])
    for offset, reaction in ((0.0, reactions[0][1]), (stair.return_offset, reactions[1][0])):
        yield _line(stair, _on_landing_wall(building, layout, stair, offset), reaction)


def _across(stair: Stair, station: float, offset: float) -> tuple[Point, Point]:
    return stair.point(station, offset - stair.width / 2), stair.point(station, offset + stair.width / 2)


def _line(stair: Stair, ends: tuple[Point, Point], reaction: tuple[float, float]) -> LineLoad:
    length = math.dist(*ends)
    return LineLoad(stair.name, stair.key, *ends, reaction[0] / length, reaction[1] / length)


def _require_steps(building: Building, storey: Storey, stair: Stair) -> None:
    riser = stair.riser(storey.height)
    if not RISERS[0] <= riser <= RISERS[1]:
        cause = _(
            'Stair "{name}" would climb storey "{storey}" with risers of {riser}.',
            name=stair.name,
            storey=storey.name,
            riser=CM.show(riser),
        )
        remedy = _("Correct treads: each flight has one riser more than its treads.")
        raise InputError(building.source.problem((*stair.key, "treads"), cause, remedy))


def _on_landing_wall(building: Building, layout: StoreyLayout, stair: Stair, offset: float) -> tuple[Point, Point]:
    """The stretch of wall axis on which one flight's half of the landing bears."""
    edge = Axis.through(*_across(stair, stair.clear_spans[0], offset))
    level = (stair.treads[0] + 1) * stair.riser(layout.height)
    solid: list[Strip] = []
    for placed in (placed for placed in layout.walls if placed.axis.parallel(edge)):
        cuts = sorted(
            jamb
            for hole in placed.wall.openings
            if overlap((hole.sill, hole.sill + hole.height), (level - stair.waist, level)) > 0
            for jamb in (hole.at, hole.at + hole.width)
        )
        cuts = [placed.extent[0], *cuts, placed.extent[1]]
        extents = zip(cuts[::2], cuts[1::2], strict=True)
        solid += [Strip(placed.axis, extent, placed.wall.type.thickness) for extent in extents]
    for point in (edge.point(station) for station in midpoints((0.0, stair.width), NEAR)):
        if not any(strip.holds(point, NEAR / 2) for strip in solid):
            cause = _(
                'The landing of stair "{name}" ends at ({x}, {y}), where storey "{storey}" has no wall to carry it.',
                name=stair.name,
                x=M.number(point[0]),
                y=M.number(point[1]),
                storey=layout.name,
            )
            remedy = _("Set landing so that it ends at a wall with no opening at its level, or draw that wall.")
            raise InputError(building.source.problem(stair.key, cause, remedy))
    axis = min(solid, key=lambda strip: strip.distance(edge.point(stair.width / 2))).axis
    return axis.point(axis.station(edge.origin)), axis.point(axis.station(edge.point(stair.width)))

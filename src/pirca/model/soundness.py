"""Whether the members add up to a structure: mechanisms are refused, and doubtful joints reported."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from pirca.errors import InputError, Problem
from pirca.language import Text, _
from pirca.model.geometry import NEAR, TOUCH, Strip, column_footprint, overlap
from pirca.model.joints import SAME_POINT
from pirca.model.layout import StoreyLayout
from pirca.model.members import Line, Point
from pirca.model.source import Source
from pirca.units import CM

# Below this, walls resist a movement only across their thickness: the square of the sine of 5°.
LEAST_ALIGNMENT = 0.0076


def refuse_mechanisms(layouts: Sequence[StoreyLayout], source: Source) -> None:
    problems = [
        source.problem(
            layout.storey.key,
            _(
                'Storey "{storey}" is a mechanism: nothing resists {movement}.',
                storey=layout.name,
                movement=free,
            ),
            _("Add walls or columns that work in that direction."),
        )
        for layout in layouts
        if (free := _free_movement(layout))
    ]
    problems += [
        source.problem(
            wall.wall.key,
            _('The openings of wall "{name}" leave no pier standing.', name=wall.wall.name),
            _("Narrow them, or draw a beam in its place."),
        )
        for layout in layouts
        for wall in layout.walls
        if not any(pier.placed is wall for pier in layout.piers)
    ]
    if problems:
        raise InputError(*dict.fromkeys(problems))


def _free_movement(layout: StoreyLayout) -> Text | None:
    if layout.storey.plan.columns:
        return None
    if not layout.piers:
        return _("a push in X or in Y")
    directions = np.array([pier.axis.direction for pier in layout.piers])
    # The best wall is what matters, not the sum of many that are almost parallel.
    weakest = np.linalg.eigh(directions.T @ directions)[1][:, 0]
    if np.max((directions @ weakest) ** 2) < LEAST_ALIGNMENT:
        degrees = round(math.degrees(math.atan2(weakest[1], weakest[0]))) % 180
        return _("a push in direction {name}", name={0: "X", 90: "Y"}.get(degrees, f"{degrees}°"))
    origin = layout.piers[0].axis.origin
    normals = np.array([pier.axis.normal for pier in layout.piers])
    offsets = np.array([pier.axis.offset(origin) for pier in layout.piers])
    misses = offsets - normals @ np.linalg.lstsq(normals, offsets, rcond=None)[0]
    return _("a twist about the point where all its walls meet") if np.abs(misses).max() < NEAR else None


def joint_warnings(layouts: Sequence[StoreyLayout], source: Source) -> list[Problem]:
    found = []
    for layout in layouts:
        for member, other, gap in _near_misses(layout):
            cause = _(
                'An end of "{name}" is {gap} from "{other}", and is not joined to it.',
                name=member.name,
                gap=CM.show(gap),
                other=other,
            )
            found.append(source.problem(member.key, cause, _("If they should meet, move the end to its axis.")))
        for wall in layout.walls:
            if wall.shift > SAME_POINT:
                cause = _(
                    'Wall "{name}" is modelled {gap} to one side, on the axis of the wall that it continues.',
                    name=wall.wall.name,
                    gap=CM.show(wall.shift),
                )
                found.append(source.problem(wall.wall.key, cause))
    return list(dict.fromkeys(found))


def _near_misses(layout: StoreyLayout) -> Iterator[tuple[Line, str, float]]:
    walls = {wall.wall.name: wall.footprint for wall in layout.walls}
    columns = {column.name: column_footprint(column) for column in layout.storey.plan.columns}
    beams = {beam.beam.name: beam.footprint for beam in layout.beams}

    def close(end: Point, members: dict[str, Strip], joined: set[str]) -> list[tuple[str, float]]:
        gaps = ((name, strip.distance(end)) for name, strip in members.items() if name not in joined)
        return [(name, gap) for name, gap in gaps if gap <= NEAR]

    for wall in layout.walls:
        joined = {wall.wall.name, *(junction.wall for junction in wall.junctions)}
        for station in wall.span:
            end = wall.axis.point(station)
            seats = {name for name, strip in columns.items() if strip.holds(end)}
            for other, gap in close(end, walls | columns, joined | seats):
                yield wall.wall, other, gap
    for beam in layout.beams:
        joined = {beam.beam.name, *(contact.member for contact in beam.contacts)}
        for station, end in zip(beam.footprint.extent, beam.footprint.ends, strict=True):
            if all(overlap((station, station), contact.inside) < -2 * TOUCH for contact in beam.contacts):
                for other, gap in close(end, walls | columns | beams, joined):
                    yield beam.beam, other, gap

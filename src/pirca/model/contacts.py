"""What each beam touches along its length."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from pirca.model.building import Beam, Column
from pirca.model.geometry import TOUCH, Axis, Interval, Strip, clamp, column_footprint, overlap
from pirca.model.joints import LONGEST_REACH, PlacedWall
from pirca.model.members import Point


@dataclass(frozen=True)
class Contact:
    """A beam runs inside another member between the stations `inside`, and is tied to it at `point`."""

    kind: Literal["wall", "column", "beam"]
    member: str
    point: Point
    inside: Interval


def beam_footprint(beam: Beam) -> Strip:
    return Strip(Axis.through(beam.start, beam.end), (0.0, beam.length), beam.type.width)


def wall_contacts(beam: Strip, walls: Sequence[PlacedWall]) -> list[Contact]:
    """A wall that runs along the beam touches it at both ends of their shared length."""
    found = []
    for wall in walls:
        footprint = wall.footprint
        if beam.axis.parallel(wall.axis):
            inside = beam.axis.shadow(footprint.ends)
            ends = [beam.axis.point(clamp(station, beam.extent)) for station in inside]
            reach = max(beam.width, footprint.width) / 2 + TOUCH
            if overlap(inside, beam.extent) < -TOUCH or any(abs(wall.axis.offset(end)) > reach for end in ends):
                continue
            stations = {round(clamp(wall.axis.station(end), wall.span), 9) for end in ends}
        else:
            chord = footprint.chord(beam.axis, TOUCH + wall.shift)
            if chord is None or overlap(chord, beam.extent) < 0:
                continue
            inside = chord[0] + TOUCH, chord[1] - TOUCH
            stations = {clamp(_meeting(wall.axis, beam), wall.span)}
        found += [Contact("wall", wall.wall.name, wall.axis.point(s), inside) for s in sorted(stations)]
    return found


def column_contacts(beam: Strip, columns: Sequence[Column]) -> list[Contact]:
    return [
        Contact("column", column.name, column.at, (chord[0] + TOUCH, chord[1] - TOUCH))
        for column in columns
        if (chord := column_footprint(column).chord(beam.axis, TOUCH)) and overlap(chord, beam.extent) >= 0
    ]


def beam_contacts(beam: Strip, others: dict[str, Strip]) -> list[Contact]:
    found = []
    for name, other in others.items():
        if beam.axis.parallel(other.axis):
            for end in beam.ends:
                if other.holds(end):
                    theirs = other.axis.point(clamp(other.axis.station(end), other.extent))
                    middle = (end[0] + theirs[0]) / 2, (end[1] + theirs[1]) / 2
                    found.append(Contact("beam", name, middle, (beam.axis.station(end),) * 2))
        elif _enters(beam, other) or _enters(other, beam):
            station = beam.axis.crossing(other.axis)
            half = min(other.width / 2 / beam.axis.sine(other.axis), LONGEST_REACH)
            found.append(Contact("beam", name, beam.axis.point(station), (station - half, station + half)))
    return found


def _enters(beam: Strip, other: Strip) -> bool:
    chord = other.chord(beam.axis, TOUCH)
    return chord is not None and overlap(chord, beam.extent) >= 0


def _meeting(axis: Axis, beam: Strip) -> float:
    """The station of `axis` where the beam crosses it, or where a very oblique beam ends."""
    station = beam.axis.crossing(axis)
    if overlap((station, station), beam.extent) < -LONGEST_REACH:
        station = clamp(station, beam.extent)
    return axis.station(beam.axis.point(station))

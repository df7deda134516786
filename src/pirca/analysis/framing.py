"""Where each beam and column is tied to the rest of the model."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pirca.analysis.columns import PlacedColumn
from pirca.model.contacts import Contact, column_contacts, wall_contacts
from pirca.model.geometry import NEAR, TOUCH, Interval, clamp, column_footprint, overlap
from pirca.model.joints import PlacedWall
from pirca.model.layout import PlacedBeam, StoreyLayout
from pirca.model.members import Point


@dataclass(frozen=True)
class Tie:
    """A beam is tied to the node above `point`. Between the stations `rigid` it lies inside its support."""

    point: Point
    wall: PlacedWall | None = None
    rigid: Interval | None = None


@dataclass(frozen=True)
class Arm:
    """The stretch of a wall's top over which a beam in line with it is built in.

    A beam fixed to a single node of a shell would grow ever more flexible as the mesh is refined.
    """

    wall: PlacedWall
    stations: Interval


@dataclass(frozen=True, eq=False)
class BeamFraming:
    """`ties` come in order of precedence. `carried` are the walls that run along the beam."""

    beam: PlacedBeam
    ties: tuple[Tie, ...]
    carried: tuple[PlacedWall, ...]
    arms: tuple[Arm, ...]


def frame_beam(
    beam: PlacedBeam, layout: StoreyLayout, columns: Sequence[PlacedColumn], above: StoreyLayout | None
) -> BeamFraming:
    strip, axis = beam.footprint, beam.footprint.axis
    nodes = {column.name: column.node for column in columns if column.listed}
    in_columns = [contact for contact in beam.contacts if contact.kind == "column"]
    ties = [Tie(nodes[contact.member], None, contact.inside) for contact in in_columns]
    carried: list[PlacedWall] = []
    arms: list[Arm] = []

    def in_column(point: Point) -> bool:
        return any(overlap((axis.station(point),) * 2, contact.inside) >= 0 for contact in in_columns)

    for storey in (layout, above) if above else (layout,):
        walls = {wall.wall.name: wall for wall in storey.walls}
        for contact in beam.contacts if storey is layout else wall_contacts(strip, storey.walls):
            if contact.kind != "wall":
                continue
            wall = walls[contact.member]
            in_line = wall.axis.parallel(axis)
            if in_line or not in_column(contact.point):
                ties.append(Tie(contact.point, wall, contact.inside if storey is layout else None))
            if in_line:
                carried.append(wall)
            if storey is layout:
                arms += _arms(beam, wall, contact)
    if above and above.storey.plan.columns:
        seats = [column.node for column in columns]
        standing = [c for c in above.storey.plan.columns if not any(map(column_footprint(c).holds, seats))]
        ties += [Tie(contact.point) for contact in column_contacts(strip, standing) if not in_column(contact.point)]
    others = {other.beam.name: other for other in layout.beams}
    for contact in beam.contacts:
        if contact.kind == "beam" and not _meet_in_a_support(beam, others[contact.member], contact):
            ties.append(Tie(contact.point))
    for station, end in zip(strip.extent, strip.ends, strict=True):
        if all(overlap((station, station), contact.inside) < -2 * TOUCH for contact in beam.contacts):
            ties.append(Tie(end))
    return BeamFraming(beam, tuple(ties), tuple(dict.fromkeys(carried)), tuple(dict.fromkeys(arms)))


def _meet_in_a_support(beam: PlacedBeam, other: PlacedBeam, meeting: Contact) -> bool:
    station = beam.footprint.axis.station(meeting.point)
    theirs = {contact.member for contact in other.contacts if contact.kind != "beam"}
    return any(
        contact.member in theirs and overlap((station, station), contact.inside) >= -NEAR for contact in beam.contacts
    )


def _arms(beam: PlacedBeam, wall: PlacedWall, contact: Contact) -> list[Arm]:
    if wall.axis.cosine(beam.footprint.axis) < 0.7:
        return []
    first, last = wall.axis.shadow(beam.footprint.ends)
    station = wall.axis.station(contact.point)
    length = min(beam.beam.type.depth, (wall.span[1] - wall.span[0]) / 2)
    arms = []
    if first < wall.extent[0] - NEAR and station - wall.span[0] <= NEAR:
        arms.append(Arm(wall, (wall.span[0], wall.span[0] + length)))
    if last > wall.extent[1] + NEAR and wall.span[1] - station <= NEAR:
        arms.append(Arm(wall, (wall.span[1] - length, wall.span[1])))
    return arms


def column_seat(column: PlacedColumn, below: StoreyLayout, columns_below: Sequence[PlacedColumn]) -> Tie | None:
    """The point of the storey below on which a listed column stands, unless it stands on a beam."""
    under = [other for other in columns_below if other.listed and other.footprint.holds(column.node)]
    if under:
        return Tie(min((other.node for other in under), key=lambda node: math.dist(node, column.node)))
    for wall in sorted(below.walls, key=lambda wall: wall.wall.name):
        if wall.footprint.holds(column.node):
            return Tie(wall.axis.point(clamp(wall.axis.station(column.node), wall.span)), wall)
    return None

"""Columns and beams as frames."""

import math
from collections import defaultdict
from itertools import pairwise

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.framing import BeamFraming, Tie
from pirca.analysis.mesh.crossings import Crossings
from pirca.analysis.mesh.elements import UP, Elements
from pirca.analysis.mesh.results import StoreyMesh
from pirca.analysis.plan_grid import GOOD_ENOUGH, MERGE
from pirca.analysis.stiffness import Section
from pirca.model.geometry import NEAR, overlap

ARM_STIFFNESS = 100.0


def add_column(
    elements: Elements, storey: StoreyMesh, column: PlacedColumn, section: Section, rigid_ends: float
) -> None:
    point, heights = elements.grid.index(column.node), elements.heights
    z_axis = (math.cos(column.angle), math.sin(column.angle), 0.0)
    levels, drop = [storey.first_level, storey.last_level], 0.0
    if not column.seats:
        # With a node where an infill stops against it.
        stops = {
            int(np.abs(np.array(storey.levels) - wall.height).argmin())
            for wall in storey.layout.storey.plan.infills
            if wall.height and any(column.footprint.holds(end, NEAR) for end in (wall.start, wall.end))
        }
        levels = sorted({*levels, *(storey.first_level + stop for stop in stops)})
        depths = [
            beam.beam.type.depth
            for beam in storey.layout.beams
            if any(contact.member == column.name for contact in beam.contacts)
        ]
        drop = rigid_ends * min(depths, default=0.0)
    elif column.listed or _meets_shells(storey, column):
        levels = list(range(storey.first_level, storey.last_level + 1))
    storey.columns[column.name] = [
        elements.add_frame(
            (point, low),
            (point, high),
            section,
            z_axis,
            (column.footprint.centre,) * 2,
            min(drop, (heights[high] - heights[low]) / 2) * (high == levels[-1]),
        )
        for low, high in pairwise(levels)
    ]


def _meets_shells(storey: StoreyMesh, column: PlacedColumn) -> bool:
    """Whether its walls are shells, or run into some: cuts through shells take the column row by row."""
    seats = [seat.pier for seat in column.seats]
    walls = [pier.placed for run in storey.layout.runs if any(pier in run for pier in seats) for pier in run]
    names = {wall.wall.name for wall in walls} | {junction.wall for wall in walls for junction in wall.junctions}
    return not names <= storey.tops.keys()


def seat_column(elements: Elements, storey: StoreyMesh, column: PlacedColumn, seat: Tie) -> None:
    """The solid of the joint, where the column's node is not that of what it stands on."""
    point, under = elements.grid.index(column.node), elements.grid.index(seat.point)
    if under != point:
        side = 2 * max(column.depth, column.width)
        link = Section.rectangle(column.concrete, side, side)
        elements.add_frame((under, storey.first_level), (point, storey.first_level), link, UP)


def add_beam(
    elements: Elements, crossings: Crossings, storey: StoreyMesh, framing: BeamFraming, rigid_ends: float
) -> None:
    grid, beam, level = elements.grid, framing.beam.beam, storey.last_level
    axis, extent = framing.beam.footprint.axis, framing.beam.footprint.extent
    section = Section.rectangle(beam.type.material, beam.type.width, beam.type.depth)
    candidates = [grid.index(tie.point) for tie in framing.ties]
    rigid: dict[int, list[float]] = defaultdict(list)
    for point, tie in zip(candidates, framing.ties, strict=True):
        rigid[point] += tie.rigid or ()
    for wall in framing.carried:
        candidates += [
            point for _station, point in grid.along(wall) if extent[0] <= axis.station(grid.points[point]) <= extent[1]
        ]
    stations: dict[int, float] = {}
    for point in candidates:
        station = axis.station(grid.points[point])
        if all(abs(station - taken) > MERGE / 2 for taken in stations.values()):
            stations[point] = station
    storey.beams[beam.name] = []
    for (first, start), (second, end) in pairwise(sorted(stations.items(), key=lambda item: item[1])):
        zones = max([start, *rigid[first]]) - start, end - min([end, *rigid[second]])
        factor = rigid_ends if sum(zones) < 0.75 * (end - start) else 0.0
        ends = axis.point(start + factor * zones[0]), axis.point(end - factor * zones[1])
        nodes = crossings.node(first, level, axis), crossings.node(second, level, axis)
        storey.beams[beam.name].append((elements.add_frame(*nodes, section, UP, ends), start, end))
    for arm in framing.arms:
        if arm.wall.wall.name not in storey.tops:
            reach = arm.stations[0] - GOOD_ENOUGH, arm.stations[1] + GOOD_ENOUGH
            points = [point for station, point in grid.along(arm.wall) if overlap((station, station), reach) >= 0]
            for first, second in pairwise(points):
                elements.add_frame((first, level), (second, level), section.stiffened(ARM_STIFFNESS), UP)

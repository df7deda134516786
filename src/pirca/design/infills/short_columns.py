"""Columns that an infill leaves free over only part of their height. E.060 designs them as it does beside a sill."""

from collections.abc import Sequence
from dataclasses import replace

from pirca.analysis.results import Analysis, ColumnForces
from pirca.design.columns.members import LEAST_BRACING_WALL
from pirca.model.building import Column, Opening
from pirca.model.geometry import overlap
from pirca.model.infills import Panel, opening_heights
from pirca.model.joints import PlacedWall


def _voids(panel: Panel) -> list[Opening]:
    """Its openings, and the space between a partial infill and the beam."""
    above = Opening(panel.footprint.extent[0], panel.length, panel.clear_height - panel.height, panel.height)
    return [*panel.wall.openings, *[above] * panel.is_partial]


def _as_wall(panel: Panel) -> PlacedWall:
    extent = panel.footprint.extent
    return PlacedWall(replace(panel.wall, openings=tuple(_voids(panel))), panel.axis, extent, extent)


def free_height(panel: Panel, column: Column | None) -> float | None:
    """Above the masonry that holds one of its columns; None if it makes no short column of it."""
    face = panel.footprint.extent[panel.jambs.index(column)]
    return min(
        (
            hole.height
            for hole in _voids(panel)
            if opening_heights(hole, with_isolated_sill=True)[0] > 0
            and overlap((face, face), (hole.at, hole.at + hole.width)) > -LEAST_BRACING_WALL
        ),
        default=None,
    )


def with_infills_as_sills(analysis: Analysis, panels: Sequence[tuple[int, Panel]]) -> Analysis:
    """For the design of columns alone: each finds the infills beside it among the walls of its storey."""

    def beside(own: ColumnForces) -> ColumnForces:
        sills = [
            _as_wall(panel)
            for storey, panel in panels
            if storey == own.layout.index and own.column.listed in panel.jambs and _voids(panel)
        ]
        if not sills:
            return own
        # Walls are matched to a column by their layout, which it no longer shares: it takes their factor with it.
        piers = [seat.pier for seat in own.column.seats]
        walls = (wall.redundancy for wall in analysis.walls if wall.layout is own.layout and wall.pier in piers)
        layout = replace(own.layout, walls=(*own.layout.walls, *sills))
        return replace(own, layout=layout, redundancy=max([own.redundancy, *walls]))

    return replace(analysis, columns=tuple(map(beside, analysis.columns)))

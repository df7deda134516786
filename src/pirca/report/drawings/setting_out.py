"""The dimensions that tie to the axes whatever is not on one."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import shapely

from pirca.analysis.results import StoreyResult
from pirca.model.geometry import Axis, Strip
from pirca.model.members import Point
from pirca.report.drawings.grid import EXACT, Grid
from pirca.report.drawings.members import merged, solids_of
from pirca.report.drawings.view import View

JOINED = 0.13  # the end of a wall this close to an axis may lie in the member that has that axis
SHARES = (0.3, 0.7, 0.2, 0.8, 0.4, 0.6, 0.1, 0.9, 0.5)  # of a line: the places for its dimension, by preference
CLEAR = 3.0  # mm from a short dimension to its figure
APART = 4.0  # mm between parallel dimensions


@dataclass
class SettingOut:
    view: View
    grid: Grid
    _drawn: list[shapely.LineString] = field(default_factory=list)

    def point(self, at: Point, offset: float = 0.0) -> None:
        for way in (0, 1):
            self._tie([at], way, offset)

    def line(self, start: Point, end: Point) -> None:
        """Across itself. One that is skew to the axes has both its ends tied."""
        places = [(start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])) for share in SHARES]
        for way in (0, 1):
            if abs(self.grid.measure(start, way) - self.grid.measure(end, way)) < 2 * EXACT:
                self._tie(places, way, 0.0)
                return
        self.point(start)
        self.point(end)

    def lines(self, geometry: shapely.Geometry, covered: shapely.Geometry) -> None:
        """Each side of an outline, as far as it is clear of the members."""
        covered = shapely.buffer(covered, 2 * EXACT)
        for part in shapely.get_parts(shapely.simplify(geometry, EXACT)):
            for side in pairwise(shapely.get_coordinates(part).tolist()):
                pieces = shapely.get_parts(shapely.LineString(side).difference(covered))
                if (clear := max(pieces, key=lambda piece: piece.length)).length > JOINED:
                    self.line(clear.coords[0], clear.coords[-1])

    def limit(self, line: shapely.LineString) -> None:
        """Of a band of joists, unless a dimension already runs to its line."""
        start, *_between, end = shapely.get_coordinates(line).tolist()
        axis = Axis.through(start, end)
        if all(abs(axis.offset(at)) > EXACT for at in shapely.get_coordinates(self._drawn)[1::2].tolist()):
            self.line(start, end)

    def partition(self, strip: Strip) -> None:
        self.line(*strip.ends)
        self._along(strip, list(strip.extent), EXACT)

    def supports(self, storey: StoreyResult) -> None:
        """Walls and columns that share an axis without lying on it, and the ends and inner columns of walls."""
        listed = [column.footprint for column in storey.columns if column.listed]
        for column in listed:
            self.point(column.centre, max(column.length, column.width) / 2 / self.view.mm + 3)
        for placed in storey.layout.walls:
            self.line(placed.wall.start, placed.wall.end)
        for pier in storey.layout.piers:
            axis = pier.axis
            others = [own.footprint for own in storey.layout.piers if not own.axis.parallel(axis)]
            inner = [s.station for c in storey.columns for s in c.seats if s.pier is pier and s.end is None]
            known = self.grid.crossings(axis)
            loose = [
                at
                for at in (*pier.extent, *inner)
                if not any(column.holds(axis.point(at)) for column in listed)
                and not (
                    any(abs(at - other) <= JOINED for other in known)
                    and any(other.holds(axis.point(at), EXACT) for other in others)
                )
            ]
            self._along(pier.footprint, loose, JOINED)

    def floor(self, storey: StoreyResult) -> None:
        """Beams, and the free edges of slabs and holes."""
        beams = storey.layout.beams
        for own in beams:
            self.line(own.beam.start, own.beam.end)
        covered = merged([*solids_of(storey), *(own.footprint.polygon for own in beams)])
        for shape in storey.layout.slabs:
            self.lines(shape.boundary, covered)

    def _along(self, strip: Strip, stations: Sequence[float], reach: float) -> None:
        """A chain beside a wall, from the axes within `reach` of it, or else from the nearest."""
        axis, (first, last) = strip.axis, strip.extent
        known = self.grid.crossings(axis)
        loose = [at for at in stations if all(abs(at - other) > EXACT for other in known)]
        ties = [at for at in known if first - reach <= at <= last + reach]
        ties = ties or sorted(known, key=lambda at: abs(at - (first + last) / 2))[:1]
        side = 1 if axis.offset(self.grid.middle) > 0 else -1
        for start, end in pairwise(sorted([*ties, *loose])):
            if start in loose or end in loose:
                face = side * strip.width / 2
                self.view.dimension(axis.point(start, face), axis.point(end, face), side * 5.0)

    def _tie(self, places: Sequence[Point], way: int, offset: float) -> None:
        """From the nearest axis, at the first of the places that no other such dimension has taken."""
        ties = [(self.grid.foot(at, way), at) for at in places]
        if math.dist(*ties[0]) < EXACT:
            return
        near = APART * self.view.mm
        free = (tie for tie in ties if not any(shapely.LineString(tie).dwithin(own, near) for own in self._drawn))
        tie = next(free, ties[0])
        if not any(shapely.LineString(tie).equals_exact(own, EXACT) for own in self._drawn):
            self._drawn.append(shapely.LineString(tie))
            self.view.dimension(*tie, offset, clear=CLEAR)

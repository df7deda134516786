"""What the ends of a web need: confinement (21.9.7), ties, and bars beside an opening."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.bars import Bar, area_of
from pirca.codes.e060 import wall_detailing as e060
from pirca.design.walls.demands import Bending, Pair
from pirca.design.walls.flanges import end_of, is_column_like
from pirca.design.walls.placing import end_length
from pirca.design.walls.webs import Web, is_limited
from pirca.model.geometry import NEAR
from pirca.model.joints import SAME_POINT
from pirca.model.layout import Pier

# Bars this near a jamb trim its opening.
JAMB_REACH = 0.55


@dataclass(frozen=True)
class Boundary:
    """A confined end: its length along the web, and the crossing piers and listed columns that it includes.

    It is `in_column` if one of those holds all of it, so that the wall's own bars need no confining.
    """

    end: int
    length: float
    flanges: tuple[Pier, ...]
    columns: tuple[PlacedColumn, ...]
    in_column: bool


def boundaries_of(all_webs: Mapping[Web, Bending]) -> dict[Web, tuple[Boundary, ...]]:
    """Webs come from the ground up."""
    found: dict[Web, tuple[Boundary, ...]] = {}
    for web, own in all_webs.items():
        boundaries = []
        for end in () if web.exempt or is_column_like(web, own.shape) else (0, 1):
            started = any(boundary.end == end for lower in web.below for boundary in found[lower])
            if (c := _confined_depth(own, end, all_webs, started)) is not None:
                boundaries.append(_boundary(own, end, c))
        found[web] = tuple(boundaries)
    return found


def _confined_depth(own: Bending, end: int, all_webs: Mapping[Web, Bending], started: bool) -> float | None:
    """The c that sizes the boundary element, if one is needed. 21.9.7.1 leaves a continuous wall no choice."""
    web = own.web
    if not web.continuous:
        limit = (e060.CONFINE_UNTIL if started else e060.CONFINE_FROM) * own.shape.fc
        return None if own.stresses[end] <= limit else own.depths[end]
    (foot,) = (all_webs[foot] for foot in web.feet)
    # 21.9.7.4a: with flanges, the greater c of the two ends.
    c = max(max(each.depths) if each.shape.crossings else each.depths[end] for each in (foot, own))
    critical = e060.critical_depth(web.length, web.direction.top_displacement, web.height)
    return None if c < critical or web.layout.base >= foot.hinge_top - 1e-6 else c


def _boundary(own: Bending, end: int, c: float) -> Boundary:
    web, shape = own.web, own.shape
    flanges = tuple(crossing.other for crossing in shape.crossings if end_of(web, crossing) == end)
    least = max((pier.type.thickness + e060.WEB_PAST_FLANGE for pier in flanges), default=0.0)
    length = e060.confined_length(c, web.length, least)
    # From the compressed face, which may be a column's.
    face = shape.outline.bounds[2 * end]
    depths = {column: np.abs(shape.local(np.array(column.footprint.corners))[:, 0] - face) for column in shape.columns}
    columns = tuple(column for column in shape.columns if depths[column].min() < length)
    holds = any(
        depths[column].min() <= NEAR
        and depths[column].max() >= length
        and min(column_sides(column)) >= e060.CONFINED_THICKNESS - 1e-9
        for column in columns
    )
    return Boundary(end, length, flanges, columns, holds and not flanges)


def column_sides(column: PlacedColumn) -> Pair:
    assert column.listed
    return column.listed.type.depth, column.listed.type.width


def tied_ends(web: Web, boundaries: tuple[Boundary, ...], pier: Pier) -> list[Boundary]:
    """Those that the pier's own ties must confine."""
    return [boundary for boundary in boundaries if web.end_piers[boundary.end] is pier and not boundary.in_column]


def confined_lengths(web: Web, boundaries: tuple[Boundary, ...], pier: Pier) -> list[float]:
    """What the pier's ties must reach. Both its ends get them, so half the web from each confines all of it."""
    most = web.length / 2 if len(web.piers) == 1 else web.length
    return [min(boundary.length, most) for boundary in tied_ends(web, boundaries, pier)]


def local_ratio(own: Bending, pier: Pier) -> float:
    """Of the pier's end bars; zero if it has none."""
    steel = own.bars.steel[pier]
    if not own.bars.cages[pier].zones:
        return 0.0
    return area_of(steel.end_bars) / (pier.type.thickness * end_length(own.web, pier, steel))


@dataclass(frozen=True)
class TieLimits:
    bar: Bar
    spacing: float


def tie_limits(own: Bending, boundaries: tuple[Boundary, ...], pier: Pier) -> TieLimits | None:
    """None where its ends need no ties."""
    web, steel, cage = own.web, own.bars.steel[pier], own.bars.cages[pier]
    assert steel.vertical
    confined = {boundary.end for boundary in tied_ends(web, boundaries, pier)}
    diameters = [group.bar.diameter for group in steel.end_bars]
    if not diameters or confined - {zone.end for zone in cage.zones}:  # the ties then hold web bars
        diameters.append(steel.vertical.bar.diameter)
    tie, db = e060.least_tie(max(diameters)), min(diameters)
    side = min(pier.type.thickness, steel.end_length or math.inf)
    dense = local_ratio(own, pier) > e060.UNTIED_RATIO + 1e-9
    if is_column_like(web, own.shape) and not web.exempt:
        return TieLimits(tie, e060.column_tie_spacing(db, side))
    if confined or (dense and is_limited(pier) and not web.exempt):
        return TieLimits(tie, e060.confining_tie_spacing(db, side))
    if dense or is_column_like(web, own.shape) or (cage.zones and not web.exempt and not is_limited(pier)):
        return TieLimits(
            tie, e060.plain_tie_spacing(db, (steel.end_ties.bar if steel.end_ties else tie).diameter, side)
        )
    return None


def jamb_steel(own: Bending, pier: Pier) -> Iterator[Pair]:
    """14.10.3, needed and placed, at each jamb. A pier too small for two such bars at 0.5 % gets that ratio."""
    reach = max(JAMB_REACH, end_length(own.web, pier, own.bars.steel[pier]))
    needed = min(float(e060.OPENING_BARS.area), 0.005 * pier.type.thickness * pier.length)
    for opening in pier.placed.wall.openings:
        for jamb in (opening.at, opening.at + opening.width):
            if min(abs(jamb - edge) for edge in pier.extent) <= SAME_POINT:
                near = (
                    cage.areas[np.linalg.norm(cage.points - pier.axis.point(jamb), axis=1) <= reach + 1e-4]
                    for cage in own.bars.cages.values()
                )
                yield needed, float(sum(areas.sum() for areas in near))

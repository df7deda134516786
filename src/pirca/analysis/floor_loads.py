"""The loads of one floor, carried to the tops of its walls, beams and columns."""

from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from pirca.analysis.line_loads import line_loads
from pirca.analysis.materials import slab_self_weight
from pirca.analysis.tributary import (
    SPACING,
    Indices,
    Joists,
    Supports,
    joists_of,
    lever_shares,
    one_way_areas,
    two_way_areas,
)
from pirca.codes.e030.forces import live_share
from pirca.errors import InputError, Problem
from pirca.language import _
from pirca.model.building import Building, Slab
from pirca.model.geometry import Axis, Floats, midpoints, polygons_of, second_moments
from pirca.model.layout import StoreyLayout
from pirca.model.members import Member, Point
from pirca.units import M2, M

# A load is a vector of these three: dead, live, and the part of the live load that is seismic weight.
DEAD, LIVE, SEISMIC_LIVE = range(3)

SHORTEST_CANTILEVER = 0.50
LONGEST_CANTILEVER = 4.0
LARGEST_STRANDED_SHARE = 0.25
SMALLEST_ROOM = 4.0


def load(dead: float, live: float = 0.0, share: float = 0.0) -> Floats:
    return np.array([dead, live, live * share])


@dataclass(frozen=True)
class Weight:
    """A load and where it is. `spread` is the square of its radius of gyration in plan.

    `on` is a point of the thing itself, where its centre may not be.
    """

    at: Point
    load: Floats
    spread: float = 0.0
    on: Point | None = None


@dataclass(frozen=True)
class Cantilever:
    name: str
    storey: str
    reach: float
    weight: float


@dataclass(eq=False)
class FloorLoads:
    """`on_supports` has a row for each point of `supports`; `weights` tells where the same loads lie.

    `points` are the concentrated ones among them, with their names.
    """

    supports: Supports
    on_supports: Floats
    weights: list[Weight] = field(default_factory=list)
    points: list[tuple[str, Point, Floats]] = field(default_factory=list)
    cantilevers: list[Cantilever] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class _Deck:
    slab: Slab
    shape: BaseGeometry
    among: Indices
    joists: Joists | None


def slab_use(building: Building, layout: StoreyLayout, slab: Slab) -> str:
    """Unless the file says, a slab with nothing built over it is a roof."""
    if slab.type.use or slab.type.system == "light":
        return slab.type.use or "roof"
    outline = shapely.Polygon(slab.outline)
    for storey in building.storeys[layout.index + 1 :]:
        for other in storey.plan.slabs:
            if outline.intersection(shapely.Polygon(other.outline)).area > SMALLEST_ROOM:
                return "floor"
    return "roof"


def line_weights(axis: Axis, interval: tuple[float, float], total: Floats) -> list[Weight]:
    stations = midpoints(interval, 5 * SPACING)
    spread = ((interval[1] - interval[0]) / len(stations)) ** 2 / 12
    return [Weight(axis.point(station), total / len(stations), spread) for station in stations]


def floor_loads(building: Building, layout: StoreyLayout, supports: Supports) -> FloorLoads:
    floor = FloorLoads(supports, np.zeros((len(supports.points), 3)))
    plan, category = layout.storey.plan, building.site.category
    decks = [_load_slab(floor, building, layout, *pair) for pair in zip(plan.slabs, layout.slabs, strict=True)]
    uses = {slab_use(building, layout, slab) for slab in plan.slabs} or {"floor"}
    share = max(live_share(category, use) for use in uses)

    def place(member: Member, points: list[Point], each: Floats) -> None:
        for point in points:
            if not _load_point(floor, decks, layout.reach, point, each):
                cause = _(
                    'Nothing holds up "{name}" at ({x}, {y}) in storey "{storey}".',
                    name=member.name,
                    x=M.number(point[0]),
                    y=M.number(point[1]),
                    storey=layout.name,
                )
                raise InputError(building.source.problem(member.key, cause, _("Put it on a slab, beam or wall.")))

    for line in line_loads(building, layout):
        axis, total = Axis.through(line.start, line.end), load(line.dead, line.live, share) * line.length
        stations = midpoints((0.0, line.length), SPACING)
        place(line, [axis.point(station) for station in stations], total / len(stations))
        floor.weights += line_weights(axis, (0.0, line.length), total)
    points = [(item, item.at, load(item.dead, item.live, share)) for item in plan.point_loads]
    tanks = [(tank, tank.at, load(tank.dead, tank.water, live_share(category, "tank"))) for tank in plan.tanks]
    for member, at, total in (*points, *tanks):
        place(member, [at], total)
        floor.weights.append(Weight(at, total))
        floor.points.append((member.name, at, total))
    return floor


def _load_slab(floor: FloorLoads, building: Building, layout: StoreyLayout, slab: Slab, shape: BaseGeometry) -> _Deck:
    supports, source = floor.supports, building.source
    among = supports.touching(shape)
    unsupported = _('Nothing holds up slab "{name}" in storey "{storey}".', name=slab.name, storey=layout.name)
    if not len(among):
        raise InputError(source.problem(slab.key, unsupported, _("Draw the walls or beams under it.")))
    share = live_share(building.site.category, slab_use(building, layout, slab))
    pressure = load(slab_self_weight(slab, source) + slab.type.dead, slab.type.live, share)

    held = shapely.MultiPoint(supports.points[among]).convex_hull
    overhang = shape.difference(held.buffer(SPACING))
    reach = float(shapely.distance(held, shapely.points(shapely.get_coordinates(shape))).max())
    if reach > LONGEST_CANTILEVER:
        remedy = _("Part of it is {reach} beyond its supports: draw the walls or beams there.", reach=M.show(reach))
        raise InputError(source.problem(slab.key, unsupported, remedy))
    if reach >= SHORTEST_CANTILEVER:
        weight = overhang.area * (pressure[DEAD] + pressure[SEISMIC_LIVE])
        floor.cantilevers.append(Cantilever(slab.name, layout.name, reach, weight))

    joists = None if slab.span is None else joists_of(shape, slab.span, supports, among)
    if joists is None:
        areas = two_way_areas(shape, supports, among)
    else:
        areas, stranded = one_way_areas(joists, supports, among, levers=slab.type.system != "light")
        remedy = _(
            "Over {area} its joists reach no wall or beam: check span, or draw the beams.",
            area=M2.show(stranded),
        )
        if stranded > LARGEST_STRANDED_SHARE * shape.area:
            raise InputError(source.problem(slab.key, unsupported, remedy))
        if stranded > 0.25:
            cause = _('Part of slab "{name}" is given to the nearest support.', name=slab.name)
            floor.warnings.append(source.problem(slab.key, cause, remedy))
    floor.on_supports += np.outer(areas, pressure)

    if slab.type.system == "light":  # no diaphragm: its mass moves with whatever carries it
        floor.weights += [Weight(tuple(supports.points[i]), areas[i] * pressure) for i in np.flatnonzero(areas)]
    else:
        for part in polygons_of(shape):
            centre = part.centroid.x, part.centroid.y
            spread = sum(second_moments(part, Axis(centre, (1.0, 0.0)))) / part.area
            inside = part.representative_point()
            floor.weights.append(Weight(centre, part.area * pressure, spread, (inside.x, inside.y)))
    return _Deck(slab, shape, among, joists)


def _load_point(floor: FloorLoads, decks: list[_Deck], reach: float, point: Point, each: Floats) -> bool:
    supports = floor.supports

    def put(takers: Indices, share: float = 1.0) -> None:
        floor.on_supports[takers] += each * share / len(takers)

    for name, strip in zip(supports.names[supports.lines :], supports.strips[supports.lines :], strict=True):
        if strip.holds(point, 0.0):
            put(supports.of(name))
            return True
    nearest = supports.nearest(point)
    if any(supports.strips[owner].holds(point) for owner in supports.owners[nearest]):
        put(nearest)
        return True
    distances = [deck.shape.distance(shapely.Point(point)) for deck in decks]
    if not decks or min(distances) > reach:
        return False
    deck = decks[distances.index(min(distances))]
    if deck.joists:
        station, offset = deck.joists.axis.station(point), deck.joists.axis.offset(point)
        for first, last, held in deck.joists.spans_at(offset):
            if held and first - reach <= station <= last + reach:
                for index, share in lever_shares(station, held, overhang=True):
                    put(supports.nearest(deck.joists.axis.point(held[index], offset), deck.among), share)
                return True
    put(supports.nearest(point, deck.among))
    return True

"""Where a beam between two footings runs, and which neighbour it should go to."""

import math
from collections.abc import Iterable, Sequence

import shapely

from pirca.design.foundation.ground import Ground
from pirca.design.foundation.rigid import Link
from pirca.design.foundation.supports import Support
from pirca.model.geometry import TOUCH, Axis, Strip, overlap
from pirca.model.joints import SAME_POINT
from pirca.model.members import Point

LONGEST = 10.0
CLEAR = 0.30
ALIGNED = math.cos(math.radians(25))


def link_between(ground: Ground, first: Support, second: Support) -> Link | None:
    """The shortest line between their axes, from face to face; None if they are of one body."""
    if first.cluster == second.cluster:
        return None
    first, second = sorted((first, second), key=ground.supports.index)
    start, end = _nearest(first, second)
    axis = Axis.through(start, end)
    near, far = first.footprint.chord(axis, 1e-6), second.footprint.chord(axis, 1e-6)
    stations = near[1] if near else 0.0, far[0] if far else math.dist(start, end)
    if stations[1] - stations[0] < SAME_POINT / 2:
        return None
    fixed = _takes_moment(ground, first, axis), _takes_moment(ground, second, axis)
    return Link((first, second), (axis.point(stations[0]), axis.point(stations[1])), fixed)


def named_link(ground: Ground, names: tuple[str, str]) -> Link | None:
    """A wall with doors is several supports: the nearest serves."""
    first, second = ([s for s in ground.supports if s.name == name] or _holding(ground, name) for name in names)
    links = [link for a in first for b in second if (link := link_between(ground, a, b))]
    return min(links, key=lambda link: round(link.length, 6), default=None)


def nearest_links(
    ground: Ground, supports: Iterable[Support], way: Point, spread: float = ALIGNED, *, both_senses: bool = False
) -> list[tuple[Support, Link]]:
    """From these supports to other bodies, roughly along `way`; the shortest first."""
    found = []
    for support in supports:
        for other in ground.supports:
            if support.shape.dwithin(other.shape, LONGEST) and (link := link_between(ground, support, other)):
                x, y = link.axis.direction
                cosine = (x * way[0] + y * way[1]) * (1 if link.supports[0] is support else -1)
                if (abs(cosine) if both_senses else cosine) >= spread and _is_clear(ground, link):
                    # A straight link is worth a longer one.
                    found.append((round(link.length / cosine**4, 4), support, link))
    return [(support, link) for _cost, support, link in sorted(found, key=lambda item: item[0])]


def _is_clear(ground: Ground, link: Link) -> bool:
    """Whether it passes under no other member."""
    inset = min(CLEAR, link.length / 2 - TOUCH / 2)
    way = Strip(link.axis, (inset, link.length - inset), 2 * inset).polygon
    line = shapely.LineString([link.axis.point(TOUCH / 2), link.axis.point(link.length - TOUCH / 2)])
    others = [own.shape for own in ground.supports if own not in link.supports]
    return not (shapely.intersects(way, others) | shapely.intersects(line, others)).any()


def is_taken(link: Link, others: Iterable[Link]) -> bool:
    """Whether another already runs in its place."""
    middle = link.axis.point(link.length / 2)
    return any(
        link.axis.cosine(other.axis) >= ALIGNED and Strip(other.axis, (0.0, other.length), 2 * CLEAR).holds(middle)
        for other in others
    )


def along(supports: Sequence[Support], axis: Axis) -> bool:
    """Whether any is a wall that runs that way."""
    return any(support.wall and support.footprint.axis.cosine(axis) >= ALIGNED for support in supports)


def _holding(ground: Ground, name: str) -> list[Support]:
    return [support for support in ground.supports if name in support.names]


def _nearest(first: Support, second: Support) -> tuple[Point, Point]:
    one, other = first.footprint, second.footprint
    if first.wall and second.wall and one.axis.parallel(other.axis):
        shadow = one.axis.shadow(other.ends)
        if overlap(one.extent, shadow) > SAME_POINT:
            start = one.axis.point((max(one.extent[0], shadow[0]) + min(one.extent[1], shadow[1])) / 2)
            return start, other.axis.point(other.axis.station(start))
    cores = [
        shapely.LineString(s.footprint.ends) if s.wall else shapely.Point(s.footprint.centre) for s in (first, second)
    ]
    (x0, y0), (x1, y1) = shapely.get_coordinates(shapely.shortest_line(*cores)).tolist()
    return (x0, y0), (x1, y1)


def _takes_moment(ground: Ground, support: Support, axis: Axis) -> bool:
    """A beam that meets the side of a wall may steady that wall's strip, but cannot reach the walls across it."""
    body = [other for other in ground.supports if other.cluster == support.cluster]
    return not support.wall or along([support], axis) or not along(body, axis)

"""From the sizes of the footings to the rigid systems that they form. Overlaps count once."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from typing import TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from pirca.design.foundation.ground import Ground, Size
from pirca.design.foundation.pads import Pad, Piece, place
from pirca.design.foundation.rigid import Body, Link, RigidSystem
from pirca.model.foundation import ListedFooting
from pirca.model.geometry import Axis, Strip, polygons_of

Item = TypeVar("Item", bound=Hashable)
Parts = tuple[tuple[Pad, Piece], ...]

SLIVER = 1e-6  # m²


@dataclass(frozen=True, eq=False)
class System:
    """`parts` holds the pieces of each body of `rigid`."""

    rigid: RigidSystem
    parts: tuple[Parts, ...]

    @property
    def pads(self) -> list[Pad]:
        return list(dict.fromkeys(pad for parts in self.parts for pad, _piece in parts))

    @property
    def footings(self) -> list[list[int]]:
        """The bodies that share a pad."""
        shared = [
            (first, second)
            for first, second in combinations(range(len(self.parts)), 2)
            if {pad for pad, _piece in self.parts[first]} & {pad for pad, _piece in self.parts[second]}
        ]
        return groups(range(len(self.parts)), shared)

    def pads_of(self, bodies: Iterable[int]) -> list[Pad]:
        return list(dict.fromkeys(pad for body in bodies for pad, _piece in self.parts[body]))


def groups(items: Iterable[Item], pairs: Iterable[tuple[Item, Item]]) -> list[list[Item]]:
    """The sets that pairs join, each in the order of the items."""
    label = {item: index for index, item in enumerate(items)}
    for first, second in pairs:
        low, high = sorted((label[first], label[second]))
        if low != high:
            label = {item: low if own == high else own for item, own in label.items()}
    return [[item for item in label if label[item] == own] for own in dict.fromkeys(label.values())]


class Arranger:
    """Sizing changes a few footings at a time, so whatever has not changed is remembered."""

    def __init__(self, ground: Ground) -> None:
        self.ground = ground
        self.pads = cache(lambda spec: place(ground, spec))
        self._outline, self._body, self._system = cache(_outline), cache(self._new_body), cache(self._new_system)

    def arrange(self, specs: Iterable[ListedFooting], straps: Mapping[Link, Size]) -> list[System]:
        order = {support: index for index, support in enumerate(self.ground.supports)}
        pads = sorted(
            (pad for spec in specs for pad in self.pads(spec)), key=lambda pad: min(order[s] for s in pad.supports)
        )
        clusters: list[Parts] = [
            tuple((pad, piece) for pad in pads for piece in pad.pieces if piece.supports[0].cluster == cluster)
            for cluster in range(1 + max(support.cluster for support in order))
        ]
        outlines = [self._outline(parts) for parts in clusters]
        tree = shapely.STRtree(outlines)
        bodies = [
            self._body(parts, tuple(clusters[i] for i in sorted(tree.query(outline, "intersects")) if i != own))
            for own, (parts, outline) in enumerate(zip(clusters, outlines, strict=True))
        ]
        links = list(dict.fromkeys([*(link for pad in pads for link in pad.spans if link), *straps]))
        joined = [(link.supports[0].cluster, link.supports[1].cluster) for link in links]
        shared = [(pad.supports[0].cluster, support.cluster) for pad in pads for support in pad.supports]
        return [
            self._system(
                tuple(clusters[i] for i in own),
                tuple(bodies[i] for i in own),
                tuple((link, straps.get(link)) for link in links if link.supports[0].cluster in own),
            )
            for own in groups(range(len(clusters)), joined + shared)
        ]

    def _new_system(
        self, parts: tuple[Parts, ...], bodies: tuple[Body, ...], links: tuple[tuple[Link, Size | None], ...]
    ) -> System:
        return System(RigidSystem(self.ground, bodies, dict(links)), parts)

    def _new_body(self, parts: Parts, neighbours: tuple[Parts, ...]) -> Body:
        supports = tuple(support for _pad, piece in parts for support in piece.supports)
        shape = whole = self._outline(parts)
        for other in neighbours:
            for overlap in polygons_of(whole.intersection(self._outline(other))):
                if overlap.area > SLIVER:
                    shape = shape.difference(_nearer(overlap, other, parts))
        solid = [part for part in polygons_of(shape) if part.area > SLIVER] or [s.footprint.polygon for s in supports]
        areas = [(piece.extent[1] - piece.extent[0]) * pad.strip.width for pad, piece in parts]
        weights = [self.ground.overburden(pad.thickness, pad.spec.cyclopean) for pad, _piece in parts]
        overburden = sum(area * weight for area, weight in zip(areas, weights, strict=True)) / sum(areas)
        return Body(supports, shapely.union_all(solid).simplify(1e-5), overburden)


def _outline(parts: Parts) -> BaseGeometry:
    return shapely.union_all([pad.shape_of(piece) for pad, piece in parts])


def _nearer(overlap: BaseGeometry, theirs: Parts, ours: Parts) -> BaseGeometry:
    """The part of an overlap that lies nearer to their supports than to ours, a little grown to leave no sliver."""
    centre, nearest = overlap.centroid, []
    for parts in (ours, theirs):
        members = shapely.MultiPolygon([s.footprint.polygon for _pad, piece in parts for s in piece.supports])
        x, y = shapely.get_coordinates(shapely.shortest_line(members, centre))[0]
        nearest.append((x, y))
    axis, reach = Axis.through(*nearest), 100.0
    middle = axis.station(nearest[1]) / 2
    beyond = Strip(axis, (middle, middle + reach), 2 * reach).polygon
    return overlap.buffer(1e-6, join_style="mitre").intersection(beyond)

"""Sizes for the types whose file leaves them out. Slabs and walls come first, then beams, then columns."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from scipy.spatial import KDTree
from shapely.geometry.base import BaseGeometry

from pirca.analysis.beam_spans import beam_spans
from pirca.analysis.columns import place_columns
from pirca.analysis.materials import FREE_BOND_BEAM_DEPTH, is_masonry
from pirca.analysis.takedown import StoreyLoads, service, take_down
from pirca.analysis.tributary import joists_of
from pirca.bars import D5_8
from pirca.codes import customary_sizes as rules
from pirca.codes.e060.materials import hook_length
from pirca.codes.e070.layout import least_thickness, slenderness_limit
from pirca.model.building import Building, FrameType, Plan, Slab, SlabType, WallType
from pirca.model.geometry import NEAR, midpoints
from pirca.model.layout import lay_out

MemberType = WallType | FrameType | SlabType
Needs = Iterator[tuple[MemberType, dict[str, float]]]

_KINDS = ("walls", "columns", "beams", "slabs", "infills")


def proposed_types(building: Building) -> list[MemberType]:
    """Those with a size that the file leaves out."""
    members = (member for storey in building.storeys for kind in _KINDS for member in getattr(storey.plan, kind))
    return [kind for kind in dict.fromkeys(member.type for member in members) if kind.left_out]


def presized(building: Building, zone: int) -> Building:
    if not proposed_types(building):
        return building
    building = _grown(building, _stand_in_slabs(building))
    steps: tuple[Callable[[Building, Sequence[StoreyLoads]], Needs], ...] = (
        lambda _building, storeys: _slabs(storeys),
        lambda _building, storeys: _walls(storeys, zone),
        lambda _building, storeys: _beams(storeys),
        _columns,
    )
    for step in steps:
        layouts = lay_out(building)
        building = _grown(building, step(building, take_down(building, layouts, place_columns(layouts, {})).storeys))
    return building


def _grown(building: Building, needs: Needs) -> Building:
    """Each type takes the largest that any of its members needs."""
    sizes: dict[MemberType, dict[str, float]] = defaultdict(dict)
    for kind, needed in needs:
        for name in needed.keys() & set(kind.left_out):
            sizes[kind][name] = max(sizes[kind].get(name, 0.0), needed[name])

    def resized(plan: Plan) -> Plan:
        members: dict[str, Any] = {
            kind: tuple(
                replace(member, type=replace(member.type, **sizes[member.type])) for member in getattr(plan, kind)
            )
            for kind in _KINDS
        }
        return replace(plan, **members)

    return replace(building, storeys=tuple(replace(storey, plan=resized(storey.plan)) for storey in building.storeys))


def _stand_in_slabs(building: Building) -> Needs:
    """A ribbed slab has no weight in E.020 until it has a usual depth."""
    for kind in proposed_types(building):
        if isinstance(kind, SlabType) and kind.system == "ribbed":
            yield kind, {"thickness": rules.ribbed_slab_depth(0.0, False)}


def _slabs(storeys: Sequence[StoreyLoads]) -> Needs:
    for loads in storeys:
        for slab, shape in zip(loads.layout.storey.plan.slabs, loads.layout.slabs, strict=True):
            for span, cantilever in _slab_spans(slab, shape, loads) if slab.type.left_out else ():
                if slab.type.system == "ribbed":
                    yield slab.type, {"thickness": rules.ribbed_slab_depth(span, cantilever)}
                else:
                    yield slab.type, {"thickness": rules.solid_slab_depth(span, cantilever, slab.span is None)}


def _slab_spans(slab: Slab, shape: BaseGeometry, loads: StoreyLoads) -> Iterator[tuple[float, bool]]:
    supports = loads.floor.supports
    among = supports.touching(shape)
    yield from ((item.reach, True) for item in loads.floor.cantilevers if item.name == slab.name)
    if slab.span is not None:
        joists = joists_of(shape, slab.span, supports, among)
        held = (held for offset, _width in joists.bands() for _first, _last, held in joists.spans_at(offset))
        yield max((b - a for stations in held for a, b in pairwise(stations)), default=0.0), False
        return
    # A two-way panel's short span is twice the distance from its middle to the nearest support, found within 5 cm.
    x0, y0, x1, y1 = shape.bounds
    grid = np.stack(np.meshgrid(midpoints((x0, x1), 0.1), midpoints((y0, y1), 0.1)), axis=-1).reshape(-1, 2)
    inside = grid[shapely.contains_xy(shape, *grid.T)]
    yield 2 * float(np.max(KDTree(supports.points[among]).query(inside)[0], initial=0.0)) + 0.1, False


def _walls(storeys: Sequence[StoreyLoads], zone: int) -> Needs:
    for loads in storeys:
        for pier in loads.layout.piers:
            height = loads.layout.height - (pier.slab_depths[0] or FREE_BOND_BEAM_DEPTH)
            if is_masonry(pier.type):
                thickness = rules.masonry_thickness(
                    least_thickness(height, slenderness_limit(zone)), pier.type.system == "reinforced"
                )
            else:
                thickness = rules.concrete_wall_thickness(height, pier.type.system == "limited-ductility")
            yield pier.type, {"thickness": thickness}
        for infill in loads.layout.storey.plan.infills:
            least = least_thickness(loads.layout.height - FREE_BOND_BEAM_DEPTH, slenderness_limit(zone))
            yield infill.type, {"thickness": rules.masonry_thickness(least, reinforced=False)}


def _beams(storeys: Sequence[StoreyLoads]) -> Needs:
    for loads in storeys:
        for beam in loads.layout.beams:
            kind, spans = beam.beam.type, beam_spans(beam, loads.rests[beam.beam.name])
            depths = [rules.beam_depth(span.length + NEAR, span.cantilever) for span in spans]
            depth = max(depths, default=rules.beam_depth(0.0, False)) if "depth" in kind.left_out else kind.depth
            yield kind, {"depth": depth, "width": rules.beam_width(depth)}


def _columns(building: Building, storeys: Sequence[StoreyLoads]) -> Needs:
    """For the service load, and large enough to anchor the bars of its beams and to match their depth."""
    for loads in storeys:
        layout = loads.layout
        edge = shapely.MultiPoint(layout.member_points).convex_hull.boundary
        for column in layout.storey.plan.columns:
            kind = column.type
            load = service(loads.columns[column.name]) if column.name in loads.columns else 0.0
            area = rules.column_area(load, kind.material.fc, edge.distance(shapely.Point(column.at)) > 2 * NEAR)
            beams = [b.beam.type for b in layout.beams if any(c.member == column.name for c in b.contacts)]
            anchorage = hook_length(D5_8.diameter, building.design.fy, kind.material.fc) + 0.05 if beams else 0.0
            least = max(rules.LEAST_FRAME_SIDE, anchorage, *(0.8 * beam.depth for beam in beams))
            given = [getattr(kind, side) for side in ("width", "depth") if side not in kind.left_out]
            side = rules.rounded_up(max(area / given[0] if given else math.sqrt(area), least))
            # A type that beams use too keeps what they need.
            yield kind, {"width": max(side, kind.width), "depth": max(side, kind.depth)}

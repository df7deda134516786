"""Columns with no deep beams: punching (11.12), and the limits on flat slabs (21.8.2)."""

import math
from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from pirca.analysis.results import Analysis
from pirca.checks import BUILDING, Check, Rule, Subject
from pirca.codes.e060 import punching, slabs
from pirca.design.ductility import is_exempt
from pirca.design.floors.effects import Effects
from pirca.design.floors.floor import Floor
from pirca.design.floors.plate_demands import AVERAGING_WIDTH
from pirca.design.floors.plate_model import PlateModel
from pirca.design.floors.rules import UNPLACED
from pirca.design.floors.section import SlabSection
from pirca.fem import Floats
from pirca.language import _
from pirca.model.building import Column
from pirca.model.geometry import Axis, column_footprint
from pirca.model.joints import SAME_POINT
from pirca.units import COUNT, KGF_CM2, PERCENT, SMALL_RATIO, M

PUNCHING = Rule("e060.floors_punching", "E.060 11.12", _("Punching of the slab at a column"), KGF_CM2, "response")
WALL_END = Rule("e060.floors_wall_end", "E.060 11.12", _("Punching at the end of a wall"), KGF_CM2, "response")
STOREYS = Rule("e060.floors_flat_storeys", "E.060 21.8.2", _("Storeys with flat slabs"), COUNT, "detailing")
HEIGHT = Rule("e060.floors_flat_height", "E.060 21.8.2", _("Height with flat slabs"), M, "detailing")
SHARE = Rule("e060.floors_flat_walls", "E.060 21.8.2", _("Shear on columns with flat slabs"), PERCENT, "detailing")
DRIFT = Rule("e060.floors_flat_drift", "E.060 21.8.2", _("Drift with flat slabs"), SMALL_RATIO, "response")
EDGE = Rule("e060.floors_flat_edge", "E.060 21.8.2", _("Deep beams round a flat slab"))

EDGE_WITHIN = 4  # slab thicknesses: an edge that is nearer opens the critical section
HOLE_WITHIN = 10  # 11.12.5
WALL_END_BETA = 4.0


def punching_check(model: PlateModel, column: Column, section: SlabSection, d: float, displacements: Floats) -> Check:
    strip, h, node = column_footprint(column), section.thickness, model.mesh.nearest(column.at)
    force, mx, my = -(model.springs[node, 2:5] * displacements[:, node, 2:5]).T
    slab = model.shape.union(strip.polygon & model.shape.convex_hull).buffer(SAME_POINT, join_style="mitre")
    axes = strip.axis, Axis(column.at, strip.axis.normal)
    sides = strip.length, strip.width
    ledges = [
        [_ledge(slab, axis, sense, side / 2) for sense in (-1, 1)] for axis, side in zip(axes, sides, strict=True)
    ]
    closed = [[ledge >= EDGE_WITHIN * h for ledge in pair] for pair in ledges]
    counts = [sum(pair) for pair in closed]
    if not all(counts):
        reason = _('Column "{name}" has slab on too few sides to check its punching. Give it a beam.', name=column.name)
        return PUNCHING.skip(UNPLACED, reason)
    reaches = [[side / 2 + min(ledge, d / 2) for ledge in pair] for side, pair in zip(sides, ledges, strict=True)]
    b = [sum(pair) for pair in reaches]
    stress = 0.0
    for way, axis in enumerate(axes):
        shape = {"ends": counts[way], "sides": counts[1 - way]}
        bo, _Jc, centroid = punching.critical_section(b[way], b[1 - way], d, **shape)
        eccentricity = centroid - reaches[way][0] if closed[way][0] else reaches[way][1] - centroid
        moment = mx * axis.direction[1] - my * axis.direction[0] - force * eccentricity
        stress += punching.moment_stress(float(Effects.of(moment).factored_size), b[way], b[1 - way], d, **shape)
    stress += float(Effects.of(force).factored_size) / (bo * d)
    kept = _unshaded(model, column, HOLE_WITHIN * h + max(sides) / 2, sum(counts) / 4)
    beta, alpha = max(sides) / min(sides), punching.ALPHA_S[sum(counts)]
    limit = punching.punching_stress_limit(section.concrete.fc, beta, alpha, d, bo)
    remedy = _('Give column "{name}" deep beams, enlarge it, or make the slab thicker.', name=column.name)
    return PUNCHING.compare(UNPLACED, stress / kept, limit, remedy)


def wall_end_check(section: SlabSection, d: float, shear: float) -> Check:
    """The end of a wall draws load like a long column at an edge. `shear` is for a metre."""
    bo = 2 * AVERAGING_WIDTH * section.thickness
    limit = punching.punching_stress_limit(section.concrete.fc, WALL_END_BETA, punching.ALPHA_S[3], d, bo)
    return WALL_END.compare(UNPLACED, shear / d, limit, _("Continue the wall with a beam, or make the slab thicker."))


def _ledge(slab: BaseGeometry, axis: Axis, sense: int, face: float) -> float:
    """How far the slab goes on from a face of the column; negative where it stops short of that face."""
    outside = shapely.LineString([axis.origin, axis.point(sense * 10.0)]).difference(slab)
    return 10.0 if outside.is_empty else max(outside.distance(shapely.Point(axis.origin)) - SAME_POINT, 0.0) - face


def _unshaded(model: PlateModel, column: Column, reach: float, closed_share: float) -> float:
    """The share of the critical section that lies in the shadow of no hole or notch, seen from the column."""
    width = model.floor.layout.reach
    filled = model.shape.buffer(width, join_style="mitre").buffer(-width, join_style="mitre")
    holes = [shapely.Polygon(hole) for deck in model.decks for hole in deck.slab.holes]
    voids = shapely.union_all([filled.convex_hull.difference(filled).buffer(-SAME_POINT), *holes])
    angles = (np.arange(72) + 0.5) * math.tau / 72
    rays = shapely.linestrings([[column.at, Axis.at_angle(column.at, angle).point(reach)] for angle in angles])
    return max(1 - float(shapely.intersects(voids, rays).mean()) / closed_share, 0.05)


def flat_columns(floor: Floor) -> list[Column]:
    """Under a rigid slab, with no wall and no beam deeper than that slab."""
    found = []
    for column in floor.free_columns:
        footprint = column_footprint(column).polygon
        depths = [deck.slab.type.thickness for deck in floor.decks if deck.shape.dwithin(footprint, SAME_POINT)]
        if depths and floor.deepest_beam_at(column) <= max(depths) + SAME_POINT:
            found.append(column)
    return found


def flat_slab_checks(analysis: Analysis, flat: dict[int, list[Column]]) -> Iterator[Check]:
    """`flat` holds the flat columns of each storey, by its index."""
    if not any(flat.values()) or is_exempt(analysis):
        return
    beams = _("Join every column with beams that are deeper than the slab.")
    yield STOREYS.compare(BUILDING, len(analysis.storeys), slabs.FLAT_SLAB_STOREYS, beams)
    yield HEIGHT.compare(BUILDING, analysis.building.height, slabs.FLAT_SLAB_HEIGHT, beams)
    walls = _("Add walls in this direction, or join every column with beams that are deeper than the slab.")
    for storey in analysis.storeys:
        free = [c for c in analysis.columns if c.layout is storey.layout and not c.column.seats]
        for way, direction in enumerate(analysis.directions):
            subject = Subject("direction", direction.name, storey.name)
            share = sum(abs(column.shear[way]) for column in free) / storey.shear[direction.angle]
            yield SHARE.compare(subject, share, 1 - slabs.FLAT_SLAB_WALL_SHARE, walls)
            yield DRIFT.compare(subject, storey.worst_drift(direction.angle), slabs.FLAT_SLAB_DRIFT, walls)
        edges = [block.exterior for block in storey.layout.blocks]
        for column in flat[storey.layout.index]:
            inside = not shapely.dwithin(edges, column_footprint(column).polygon, storey.layout.reach).any()
            yield EDGE.require(Subject("column", column.name, storey.name), inside, beams)

"""What can be wrong with the shapes of members, alone or in pairs. Joints and supports come later."""

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely import Polygon, affinity

from pirca.language import Text, _
from pirca.model.building import Beam, Column, Plan, PointLoad, Slab, Storey, Tank, Wall
from pirca.model.file.limits import MAX_EXTENT
from pirca.model.file.refusal import Fault
from pirca.model.geometry import slab_polygon
from pirca.model.members import Line, Member, Point, Ring
from pirca.model.source import KeyPath
from pirca.units import M

TOLERANCE = 0.002  # m: what rounding coordinates to the millimetre can do
SHORTEST = 0.01  # m
PARALLEL = math.sin(math.radians(3))


def extent_faults(plans: Sequence[Plan]) -> Iterator[Fault]:
    """A plan drawn in another unit, a stray point, or plans drawn about different origins."""
    located = [pair for plan in plans for pair in _points(plan)]
    points = np.array([point for _key, point in located])
    if not located or (extent := np.ptp(points, axis=0).max()) <= MAX_EXTENT:
        return
    cause = _(
        "The building spans {extent}, more than the limit of {limit} m.",
        extent=M.show(extent),
        limit=MAX_EXTENT,
    )
    farthest = int(np.abs(points - np.median(points, axis=0)).max(axis=1).argmax())
    if extent <= 1000 * MAX_EXTENT:
        remedy = _(
            'Coordinates are in metres. If these are in {unit}, convert them or write each as "350 {unit}".',
            unit="cm" if extent < 6000 else "mm",
        )
    else:
        remedy = _("Check this point, and that every plan has the same origin.")
    yield located[farthest][0], cause, remedy


def plan_faults(plan: Plan) -> Iterator[Fault]:
    for line in (*plan.walls, *plan.beams, *plan.line_loads):
        if line.length < SHORTEST:
            cause = _("{name} has zero length: its two ends are the same point.", name=line.name)
            yield line.key, cause, _("Correct from or to.")
    yield from _overlapping_lines(plan.walls, [wall.type.thickness for wall in plan.walls])
    yield from _overlapping_lines(plan.beams, [beam.type.width for beam in plan.beams])
    for first, second in _overlaps([_footprint(column) for column in plan.columns]):
        yield _overlap(plan.columns[first], plan.columns[second])
    for wall in plan.walls:
        yield from _opening_faults(wall)
        if wall.height and wall.type.system != "infill":
            cause = _("Only an infill may stop short of the floor above, and {name} is not one.", name=wall.name)
            yield (*wall.key, "height"), cause, _('Remove height, or give the wall a type with system = "infill".')
    yield from _floor_faults(plan.slabs)


def height_faults(storey: Storey) -> Iterator[Fault]:
    """Members that do not fit in the height of a storey."""
    height = M.show(storey.height)
    for wall in storey.plan.walls:
        for index, opening in enumerate(wall.openings):
            if (head := opening.sill + opening.height) > storey.height + TOLERANCE:
                cause = _(
                    "The opening reaches {head}, above the storey's height of {height}.",
                    head=M.show(head),
                    height=height,
                )
                yield (*wall.key, "openings", index), cause, _("Correct its sill or its height.")
    depths: list[tuple[KeyPath, float]] = [
        *((("frame_types", beam.type.name, "depth"), beam.type.depth) for beam in storey.plan.beams),
        *((("slab_types", slab.type.name, "thickness"), slab.type.thickness) for slab in storey.plan.slabs),
    ]
    for key, depth in dict.fromkeys(depths):
        if depth >= storey.height:
            cause = _(
                "A depth of {depth} does not fit in a storey {height} high.",
                depth=M.show(depth),
                height=height,
            )
            yield key, cause, _("Check the value and its unit.")


def _points(plan: Plan) -> Iterator[tuple[KeyPath, Point]]:
    for line in (*plan.walls, *plan.beams, *plan.line_loads):
        yield (*line.key, "from"), line.start
        yield (*line.key, "to"), line.end
    placed: list[Column | PointLoad | Tank] = [*plan.columns, *plan.point_loads, *plan.tanks]
    for member in placed:
        yield (*member.key, "at"), member.at
    for slab in plan.slabs:
        yield from (((*slab.key, "outline"), point) for point in slab.outline)


def _overlap(first: Member, second: Member) -> Fault:
    cause = _("{second} overlaps {first}.", first=first.name, second=second.name)
    return second.key, cause, _("Move, shorten or remove one of them.")


def _overlapping_lines(members: Sequence[Wall | Beam], widths: Sequence[float]) -> Iterator[Fault]:
    """Parallel members that share a stretch of their length and some of their width."""
    ends = np.array([(member.start, member.end) for member in members])
    halves = np.array(widths) / 2
    for index, member in enumerate(members):
        if index == 0 or member.length < SHORTEST:
            continue
        along, across = _local(ends[:index], member)
        run, rise = along[:, 1] - along[:, 0], across[:, 1] - across[:, 0]
        shared = np.clip(along, 0, member.length)
        parallel = np.abs(rise) <= PARALLEL * np.hypot(run, rise)
        for other in np.flatnonzero(parallel & (np.ptp(shared, axis=1) > SHORTEST + 1e-6)).tolist():
            offset = across[other, 0] + (shared[other].mean() - along[other, 0]) * rise[other] / run[other]
            if abs(offset) < halves[index] + halves[other] - TOLERANCE:
                yield _overlap(members[other], member)
                break


def _local(points: np.ndarray, line: Line) -> tuple[np.ndarray, np.ndarray]:
    cos, sin = np.subtract(line.end, line.start) / line.length
    relative = points - line.start
    return relative @ (cos, sin), relative @ (-sin, cos)


def _footprint(column: Column) -> Polygon:
    (x, y), along, across = column.at, column.type.depth / 2, column.type.width / 2
    box = shapely.box(x - along, y - across, x + along, y + across)
    return affinity.rotate(box, column.angle, origin=column.at, use_radians=True)


def _overlaps(shapes: Sequence[shapely.Geometry]) -> Iterator[tuple[int, int]]:
    """For each shape that overlaps an earlier one by more than rounding, the indices of the two."""
    cores = [shapely.buffer(shape, -TOLERANCE / 2, join_style="mitre") for shape in shapes]
    tree = shapely.STRtree(cores)
    for index, core in enumerate(cores):
        if (first := int(tree.query(core, "intersects").min(initial=index))) < index:
            yield first, index


def _opening_faults(wall: Wall) -> Iterator[Fault]:
    ordered = sorted(enumerate(wall.openings), key=lambda item: item[1].at)
    for index, opening in ordered:
        if (end := opening.at + opening.width) > wall.length + TOLERANCE:
            cause = _(
                "The opening ends at {end}, outside its wall, which is {length} long.",
                end=M.show(end),
                length=M.show(wall.length),
            )
            yield (
                (*wall.key, "openings", index),
                cause,
                _("Correct at or width; at runs from the wall's from to the nearer jamb."),
            )
    for (first, before), (second, after) in itertools.pairwise(ordered):
        if after.at < before.at + before.width - TOLERANCE:
            cause = _("The opening overlaps opening {number} along the wall.", number=first + 1)
            yield (*wall.key, "openings", second), cause, _("Move one of them, or make them one opening.")


def _floor_faults(slabs: Sequence[Slab]) -> Iterator[Fault]:
    sound = []
    for slab in slabs:
        if slab.type.system == "ribbed" and slab.span is None:
            cause = _("A ribbed slab needs the direction of its joists.")
            yield slab.key, cause, _('Add span = "x", "y" or an angle in degrees.')
        faults = list(_slab_faults(slab))
        yield from faults
        if not faults:
            sound.append(slab)
    for first, second in _overlaps([slab_polygon(slab) for slab in sound]):
        yield _overlap(sound[first], sound[second])


def _slab_faults(slab: Slab) -> Iterator[Fault]:
    hole_keys: list[KeyPath] = [(*slab.key, "holes", index) for index in range(len(slab.holes))]
    rings = zip([(*slab.key, "outline"), *hole_keys], [slab.outline, *slab.holes], strict=True)
    if flawed := [(key, flaw) for key, ring in rings if (flaw := _ring_flaw(ring))]:
        yield from ((key, flaw, _("List the corners in order around the edge.")) for key, flaw in flawed)
        return
    reach = Polygon(slab.outline).buffer(TOLERANCE, join_style="mitre")
    holes = [Polygon(hole) for hole in slab.holes]
    for key, hole in zip(hole_keys, holes, strict=True):
        if not reach.covers(hole):
            yield key, _("The hole lies outside its slab, wholly or in part."), _("Correct its corners.")
    for first, second in _overlaps(holes):
        cause = _("The hole overlaps hole {number}.", number=first + 1)
        yield hole_keys[second], cause, _("Move one of them, or make them one hole.")
    if holes and _is_sliver(slab_polygon(slab)):
        yield (*slab.key, "holes"), _("The holes leave nothing of the slab."), _("Correct its corners.")


def _ring_flaw(ring: Ring) -> Text | None:
    if len(ring) < 3 or _is_sliver(shapely.make_valid(Polygon(ring))):
        return _("The outline encloses no area.")
    return None if Polygon(ring).is_valid else _("The outline crosses or touches itself.")


def _is_sliver(shape: shapely.Geometry) -> bool:
    return bool(shapely.area(shape) <= TOLERANCE * shapely.length(shape))

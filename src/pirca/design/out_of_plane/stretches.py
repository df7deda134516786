"""Every stretch of masonry that carries only itself: partitions, fences, infills, and what surrounds openings."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely

from pirca.analysis.materials import FREE_BOND_BEAM_DEPTH
from pirca.analysis.results import Analysis, StoreyResult
from pirca.checks import Subject
from pirca.codes import e050
from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e030.non_structural import ALLOWABLE_STRESS_FACTOR
from pirca.codes.e060.footings import CYCLOPEAN_FC
from pirca.codes.e070.out_of_plane import parapet_is_exempt
from pirca.design.out_of_plane.loads import GROUND, Exposure, load_on
from pirca.design.out_of_plane.results import Kind, Stretch
from pirca.design.out_of_plane.surroundings import POCKET, Surroundings
from pirca.design.out_of_plane.task import Floor, Ground, Task
from pirca.model.building import Wall
from pirca.model.geometry import NEAR, Axis, Interval, Strip
from pirca.model.materials import Masonry
from pirca.model.members import Point
from pirca.model.partitions import Bracing, Construction, Fence, Partition, StripFooting

REACHES = 0.05  # a wall this near the ceiling is held by it
LEAST_JOINT = 0.02
LEAST_MASONRY = 0.15  # less than this is cast with the concrete beside it
ON_THE_LOT_LINE = 0.5
FOUNDATION = Floor(POCKET, CYCLOPEAN_FC, None)


def stretches(analysis: Analysis, around: Sequence[Surroundings]) -> Iterator[Stretch]:
    for storey in analysis.storeys:
        walls, plan = _Storey(analysis, storey, around), storey.layout.storey.plan
        yield from map(walls.partition, plan.partitions)
        for infill in plan.infills:
            yield from walls.infill(infill)
        for wall in (*plan.walls, *plan.infills):
            yield from walls.openings(wall)
    for fence in analysis.building.fences:
        yield _fence(analysis, fence)


def _ground(analysis: Analysis, footing: StripFooting) -> Ground:
    given, load = analysis.building.foundation, load_on(analysis, "fence", GROUND, None, 0.0)
    depth, inertia = max(given.depth or 0.0, e050.LEAST_DEPTH), ALLOWABLE_STRESS_FACTOR * load.coefficient
    return Ground(footing, depth, given.soil_weight, given.friction, analysis.building.site.bearing, inertia)


def _on_lot_line(analysis: Analysis, start: Point, end: Point) -> bool:
    lot, middle = analysis.building.foundation.lot, shapely.LineString([start, end]).centroid
    return lot is not None and bool(shapely.LinearRing(lot).dwithin(middle, ON_THE_LOT_LINE))


def _fence(analysis: Analysis, fence: Fence) -> Stretch:
    footing, load = fence.footing, load_on(analysis, "fence", GROUND, None, fence.height)
    if footing.eccentric is None:
        footing = replace(footing, eccentric=_on_lot_line(analysis, fence.start, fence.end))
    ground, options = _ground(analysis, footing), analysis.building.design
    task = Task(fence.construction, round(fence.length, 6), fence.height, load, ground, options)
    return Stretch(Subject("fence", fence.name), "fence", fence.start, fence.end, task)


def _construction(wall: Wall) -> Construction | None:
    kind = wall.type
    if not isinstance(kind.material, Masonry):
        return None
    bracing: Bracing | None = "reinforced" if kind.system == "reinforced" else None
    return Construction(kind.material, kind.thickness, kind.plaster, kind.concrete, bracing)


class _Storey:
    def __init__(self, analysis: Analysis, storey: StoreyResult, around: Sequence[Surroundings]) -> None:
        self.analysis, self.storey, self.around = analysis, storey, around
        self.layout, self.index = storey.layout, storey.layout.index
        self.here = around[self.index]

    def _task(
        self,
        built: Construction,
        ends: tuple[Point, Point],
        height: float,
        exposure: Exposure,
        level: int,
        *,
        ceiling: Floor | None = None,
        built_in: bool = False,
    ) -> Task:
        top = height + (0.0 if level == GROUND else self.around[level].layout.top)
        load = load_on(self.analysis, exposure, level, self.index if ceiling or built_in else None, top)
        base = FOUNDATION if level == GROUND else self.around[level].floor(*ends)
        length, options = round(math.dist(*ends), 6), self.analysis.building.design
        return Task(built, length, round(height, 6), load, base, options, ceiling, built_in)

    def _on_own_footing(self, task: Task, ends: tuple[Point, Point]) -> Task:
        footing = StripFooting(eccentric=_on_lot_line(self.analysis, *ends))
        return replace(task, base=_ground(self.analysis, footing))

    def _joint(self, height: float) -> float:
        return max(LEAST_JOINT, rounded_up(max(self.storey.drift.values()) * height, 0.005))

    def partition(self, own: Partition) -> Stretch:
        ends, built, on_floor = (own.start, own.end), own.construction, own.on == "floor"
        level, clear = self.index - on_floor, self.here.clear_height(*ends)
        height, overhead = own.height or clear, self.here.floor(*ends)
        ceiling = overhead if on_floor and overhead.slab and height >= clear - REACHES - 1e-9 else None
        if own.kind == "parapet" or own.exterior or (own.exterior is None and (own.kind == "sill" or not on_floor)):
            exposure: Exposure = "outside"
        else:
            exposure = self.here.exposure(*ends) if own.exterior is None else "inside"
        task = self._task(built, ends, height, exposure, level, ceiling=ceiling)
        if level == GROUND:
            task = self._on_own_footing(task, ends)
        exempt = (
            own.kind == "parapet"
            and built.bracing in (None, "none")
            and level != GROUND
            and parapet_is_exempt(height, self.around[level].setback(*ends) - built.thickness / 2)
        )
        subject, joint = Subject("partition", own.name, self.layout.name), self._joint(height) if on_floor else None
        return Stretch(subject, own.kind, *ends, task, exempt=exempt, joint=joint)

    def _structure(self) -> list[Strip]:
        return [column.footprint for column in self.storey.columns] + [pier.footprint for pier in self.layout.piers]

    def infill(self, wall: Wall) -> Iterator[Stretch]:
        """Cut at the columns and walls that cross it, and at its openings."""
        built, axis, structure = _construction(wall), Axis.through(wall.start, wall.end), self._structure()
        assert built is not None
        holes = [(hole.at, hole.at + hole.width) for hole in wall.openings]
        solid = [chord for strip in structure if (chord := strip.chord(axis))]
        for stations in _gaps(wall.length, [*solid, *holes]):
            ends = axis.point(stations[0]), axis.point(stations[1])
            first, last = (any(strip.holds(end, REACHES) for strip in structure) for end in ends)
            clear, overhead = self.here.clear_height(*ends), self.here.floor(*ends)
            height = min(wall.height or clear, clear)
            ceiling = overhead if overhead.depth and height >= clear - REACHES - 1e-9 else None
            beside = [b - a for a, b in holes if min(abs(a - stations[1]), abs(b - stations[0])) < NEAR]
            exposure = self.here.exposure(*ends)
            task = self._task(built, ends, height, exposure, self.index - 1, ceiling=ceiling, built_in=True)
            task = replace(task, held_ends=first + last, beyond=max(beside, default=0.0) / 2)
            if self.index == 0 and not ceiling:
                task = self._on_own_footing(task, ends)
            yield Stretch(Subject("infill", wall.name, self.layout.name), "infill", *ends, task, (first, last))

    def openings(self, wall: Wall) -> Iterator[Stretch]:
        """The sill under each, and the masonry over it, which hangs from the floor as a sill stands on it."""
        if not wall.openings or not (built := _construction(wall)):
            return
        axis, level = Axis.through(wall.start, wall.end), self.index - 1
        structure, infill = self._structure(), wall.type.system == "infill"
        for number, hole in enumerate(wall.openings, start=1):
            ends = axis.point(hole.at), axis.point(hole.at + hole.width)
            subject = Subject("partition", f"{wall.name}/{number}", self.layout.name)
            exposure, reach = self.here.exposure(*ends), wall.type.thickness / 2 + REACHES
            first, last = (
                (infill and LEAST_MASONRY <= station <= wall.length - LEAST_MASONRY)
                or any(strip.holds(axis.point(station), reach) for strip in structure)
                for station in (hole.at, hole.at + hole.width)
            )
            if hole.isolated and hole.sill >= LEAST_MASONRY:
                task = replace(self._task(built, ends, hole.sill, exposure, level), in_opening=True)
                yield Stretch(subject, "sill", *ends, task, joint=self._joint(hole.sill))
            clear = min(
                self.here.clear_height(*ends), self.layout.height - FREE_BOND_BEAM_DEPTH, wall.height or math.inf
            )
            parts: list[tuple[Kind, float]] = [("built-in sill", hole.sill)] * (not hole.isolated)
            for kind, height in (*parts, ("spandrel", clear - hole.sill - hole.height)):
                if round(height, 6) >= LEAST_MASONRY:
                    task = self._task(built, ends, height, exposure, level, built_in=True)
                    base = self.here.floor(*ends) if kind == "spandrel" else task.base
                    task = replace(task, base=base, held_ends=first + last, in_opening=True)
                    yield Stretch(subject, kind, *ends, task, (first, last))


def _gaps(length: float, taken: list[Interval]) -> Iterator[Interval]:
    reached = 0.0
    for first, last in sorted([*taken, (length, length)]):
        if min(first, length) - reached >= LEAST_MASONRY:
            yield reached, min(first, length)
        reached = max(reached, last)

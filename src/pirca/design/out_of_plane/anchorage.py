"""How the upright bars of a non-bearing wall pass its load to the floors."""

from pirca.bars import D1_4, D8, Bar, Spaced, steel_area
from pirca.checks import within
from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e060 import flexure
from pirca.codes.e060.footings import CYCLOPEAN_FC, SOIL_COVER, covered_hook_length
from pirca.codes.e060.materials import development_length, hook_length
from pirca.codes.e070 import out_of_plane as e070
from pirca.codes.e070.shear import least_horizontal_ratio
from pirca.design.out_of_plane.results import Anchorage
from pirca.design.out_of_plane.rules import ANCHORAGE, DOWELS, FLOOR, Comparison
from pirca.design.out_of_plane.task import Floor, Ground, Task

TAIL_COVER = 0.05  # E.060 12.5.3, for the shorter hook
DOWEL_COVER = 0.02
DOWEL_DIAMETERS = 8  # of embedment
FLOOR_STRIP = 0.30  # the width of solid slab under a cantilever's bars
FLOOR_BAR_INSET = 0.03
LEAST_FLOOR_BARS = 1.0


def _under(task: Task) -> Floor:
    if isinstance(base := task.base, Ground):
        depth = base.footing.depth or base.least_depth
        return Floor(depth - (SOIL_COVER - TAIL_COVER), CYCLOPEAN_FC, None)
    return base


def fixed(task: Task, bar: Bar, count: int, moment: float) -> tuple[Anchorage, list[Comparison]]:
    """The foot of a cantilever with `count` bars in tension."""
    floor, fy = _under(task), task.options.fy
    length = covered_hook_length(hook_length(bar.diameter, fy, floor.fc), bar.diameter)
    comparisons: list[Comparison] = [(ANCHORAGE, length, max(floor.depth - TAIL_COVER, 0.0))]
    if not floor.slab:
        return Anchorage(length, True), comparisons
    d = floor.slab - FLOOR_BAR_INSET
    strength = flexure.nominal_moment(steel_area(count, bar.area), fy, floor.fc, FLOOR_STRIP, d)
    comparisons.append((FLOOR, moment, flexure.design_moment(strength)))
    reach = max(LEAST_FLOOR_BARS, rounded_up(2 * development_length(bar.diameter, fy, floor.fc, top=False)))
    return Anchorage(length, True, reach), comparisons


def pinned(task: Task, bar: Bar, count: int, shear: float, own_strength: float) -> tuple[Anchorage, list[Comparison]]:
    """Dowels into the floor and the ceiling, from a material of `own_strength`."""
    floors = [floor for floor in (_under(task), task.ceiling) if floor]
    length, strength = DOWEL_DIAMETERS * bar.diameter, min(own_strength, *(floor.fc for floor in floors))
    return Anchorage(length, False), [
        (ANCHORAGE, length, max(min(floor.depth for floor in floors) - DOWEL_COVER, 0.0)),
        (DOWELS, shear, e070.dowel_strength(count, bar.diameter, strength, task.options.fy)),
    ]


def infill_dowels(task: Task, span: float) -> tuple[Spaced, Comparison]:
    """Those of a flush joint (11.2), or more, for the edge of a panel that spans so far."""
    built, options = task.built, task.options

    def shear(dowels: Spaced) -> Comparison:
        strength = e070.dowel_strength(1, dowels.bar.diameter, built.material.fm, options.fy)
        return DOWELS, e070.brace_force(task.w, span / 2, dowels.spacing), strength

    def serves(dowels: Spaced) -> bool:
        ratio = e070.steel_ratio(dowels.bar.area, dowels.spacing, built.thickness)
        return within(least_horizontal_ratio(options.fy), ratio) and within(*shear(dowels)[1:])

    choices = [Spaced(bar, round(courses * options.course, 6)) for courses in (4, 3, 2, 1) for bar in (D1_4, D8)]
    dowels = next(filter(serves, choices), choices[-1])
    return dowels, shear(dowels)

"""How a non-bearing wall stands: bare, with bars in its cells, or between braces."""

from dataclasses import replace

from pirca.bars import D1_2, D3_8, D8, Spaced
from pirca.checks import all_hold
from pirca.codes.e060.footings import SOIL_COVER
from pirca.codes.e070 import out_of_plane as e070
from pirca.codes.e070.layout import brace_shear
from pirca.design.out_of_plane import anchorage, rules
from pirca.design.out_of_plane.braces import braced
from pirca.design.out_of_plane.footing import footing_of
from pirca.design.out_of_plane.results import Kind, Panel, Scheme
from pirca.design.out_of_plane.rules import Comparison, shortfall
from pirca.design.out_of_plane.task import Ground, Task
from pirca.model.partitions import CellSteel

WIDEST_BAR_SPACING = 0.80  # as 28.1d has it at its most lenient


def scheme_of(task: Task, kind: Kind, exempt: bool) -> Scheme:
    scheme = Scheme("none", task.weight, None, ()) if exempt else _standing(task)
    if kind == "infill" and scheme.panel:
        dowels, shear = anchorage.infill_dowels(task, min(scheme.spacing or task.length, task.height))
        scheme = replace(scheme, dowels=dowels, comparisons=(*scheme.comparisons, shear))
    if isinstance(task.base, Ground):
        footing, comparisons = footing_of(task, scheme, task.base)
        held = scheme.anchorage
        if held and held.hooked:  # the concrete is plain, so the bars must gather all of its depth
            held = replace(held, length=round(footing.depth - SOIL_COVER, 6))
        scheme = replace(scheme, footing=footing, anchorage=held, comparisons=(*scheme.comparisons, *comparisons))
    return scheme


def _standing(task: Task) -> Scheme:
    if task.built.bracing == "none":
        panel = _unbraced_panel(task)
        stress = e070.bending_stress(panel.Ms, task.built.thickness)
        return Scheme("none", task.weight, panel, ((rules.PANEL, stress, e070.PLAIN_TENSION),))
    if task.built.bracing == "reinforced":
        scheme = _reinforced(task)
        if all_hold(scheme.comparisons) or not task.in_opening:
            return scheme
    return braced(task)


def _unbraced_panel(task: Task) -> Panel:
    return Panel.of(task.length, task.height, task.held_ends, bool(task.ceiling), task.w)


def _usual_bars(module: float) -> list[Spaced]:
    """So many cells or courses apart, the lightest first."""
    counts = range(max(int(WIDEST_BAR_SPACING / module + 1e-6), 1), 0, -1)
    bars = (Spaced(bar, round(count * module, 6)) for bar in (D8, D3_8, D1_2) for count in counts)
    return sorted(bars, key=lambda own: own.area_per_length)


def _reinforced(task: Task) -> Scheme:
    """31.4. The horizontal bars bend too if the structure holds its ends."""
    built, fy, panel = task.built, task.options.fy, _unbraced_panel(task)

    def of_bars(bars: Spaced, bend: bool) -> list[Comparison]:
        moment = e070.allowable_moment(bars.area_per_length, fy, built.material.fm, built.thickness)
        return [
            (rules.STEEL, panel.Ms if bend else 0.0, moment),
            (rules.RATIO, e070.least_ratio(fy), e070.steel_ratio(bars.bar.area, bars.spacing, built.thickness)),
            (rules.BAR_SPACING, bars.spacing, WIDEST_BAR_SPACING),
        ]

    def with_steel(steel: CellSteel) -> Scheme:
        comparisons = [
            (rules.PANEL, e070.bending_stress(panel.Ms, built.thickness), e070.NON_BEARING_TENSION),
            *of_bars(steel.vertical, True),
            *of_bars(steel.horizontal, bool(task.held_ends)),
        ]
        bar, force = steel.vertical.bar, e070.brace_force(task.w, steel.vertical.spacing, task.height)
        if task.built_in:
            held, ends = None, list[Comparison]()
        elif task.ceiling:
            held, ends = anchorage.pinned(task, bar, 1, brace_shear(force), built.material.fm)
        else:
            held, ends = anchorage.fixed(task, bar, 1, e070.cantilever_moment(force, task.height))
        return Scheme("reinforced", task.weight, panel, (*comparisons, *ends), steel=steel, anchorage=held)

    if built.steel:
        return with_steel(built.steel)
    horizontal = min(
        _usual_bars(built.material.course), key=lambda bars: shortfall(of_bars(bars, bool(task.held_ends)))
    )
    schemes = (with_steel(CellSteel(vertical, horizontal)) for vertical in _usual_bars(built.material.cell_pitch))
    return min(schemes, key=lambda scheme: shortfall(scheme.comparisons))

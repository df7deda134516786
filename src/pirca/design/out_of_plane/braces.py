"""A plain panel between bracing columns and a top beam (31.3 and 31.5)."""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import cache

from pirca.analysis.materials import unit_weight
from pirca.bars import D1_2, D3_8, D5_8, D8, Bars, steel_area
from pirca.checks import Rule, all_hold, within
from pirca.codes.e060 import flexure, shear
from pirca.codes.e070 import out_of_plane as e070
from pirca.codes.e070.confinement import least_steel
from pirca.codes.e070.layout import brace_moment, brace_shear
from pirca.codes.e070.materials import LEAST_CONFINING_FC
from pirca.design.cages import LEAST_GAP, USUAL_TIES, is_least_cage
from pirca.design.out_of_plane import anchorage, rules
from pirca.design.out_of_plane.results import Anchorage, Panel, Scheme
from pirca.design.out_of_plane.rules import Comparison, shortfall
from pirca.design.out_of_plane.task import Task
from pirca.model.partitions import Brace

SPACINGS = (4.0, 3.5, 3.0, 2.5, 2.25, 2.0, 1.75, 1.5, 1.25, 1.0, 0.8, 0.6)
WIDTHS, DEPTHS = (0.13, 0.20, 0.25, 0.30, 0.40), (0.15, 0.25)
BARS = (Bars(4, D8), Bars(4, D3_8), Bars(6, D3_8), Bars(4, D1_2), Bars(6, D1_2), Bars(6, D5_8))
LARGEST_STEEL_RATIO = 0.02  # more is hard to cast in so small a section
SCHEMES_COMPARED = 3
SLIVER = 0.01  # of masonry, where braces leave none


def _price(brace: Brace | None, thickness: float) -> float:
    """Of a metre, in rough proportion: labour, concrete, steel, and the forms of one that stands proud."""
    if brace is None:
        return 0.0
    proud = 250 * max(brace.width - thickness, 0.0)
    return round(25 + 500 * brace.width * brace.depth + 45_000 * brace.bars.area + proud, 6)


def _has_room(brace: Brace, cover: float) -> bool:
    diameter = brace.bars.bar.diameter
    gap, skin = max(diameter, LEAST_GAP), 2 * (cover + brace.ties.bar.diameter)
    rows = (2, brace.width), (math.ceil(brace.bars.count / 2), brace.depth)
    return all(within(skin + count * (diameter + gap) - gap, side) for count, side in rows)


@cache
def usual_braces(thickness: float, cover: float) -> list[Brace]:
    """The cheapest first."""
    widths = (thickness, *(width for width in WIDTHS if width > thickness + 1e-6))
    braces = (Brace(width, depth, bars, USUAL_TIES) for width in widths for depth in DEPTHS for bars in BARS)
    roomy = [b for b in braces if _has_room(b, cover) and b.bars.area <= LARGEST_STEEL_RATIO * b.width * b.depth]
    return sorted(roomy, key=lambda brace: _price(brace, thickness)) or [Brace(0.4, 0.25, BARS[0], USUAL_TIES)]


def strengths(brace: Brace, fc: float, fy: float, cover: float) -> tuple[float, float]:
    """φMn and φVc across the wall. The ties are too far apart to count."""
    bar = brace.bars.bar
    d = max(brace.width - cover - brace.ties.bar.diameter - bar.diameter / 2, SLIVER)
    moment = flexure.nominal_moment(steel_area(brace.bars.count // 2, bar.area), fy, fc, brace.depth, d)
    return flexure.design_moment(moment), shear.design_shear(shear.concrete_shear(fc, brace.depth, d), 0.0, 0.0)


def _section(task: Task, brace: Brace, kinds: tuple[Rule, Rule], Mu: float, Vu: float) -> list[Comparison]:
    phi_Mn, phi_Vn = strengths(brace, task.concrete.fc, task.options.fy, task.cover)
    sound = (
        _has_room(brace, task.cover)
        and is_least_cage((brace.bars,), brace.ties)
        and within(least_steel(task.concrete.fc, brace.width * brace.depth, task.options.fy), brace.bars.area)
        and within(task.built.thickness, brace.width)
        and within(0.99 * LEAST_CONFINING_FC, task.concrete.fc)  # the standard's own 17.15 MPa is a little less
    )
    return [(kinds[0], Mu, phi_Mn), (kinds[1], Vu, phi_Vn), (rules.CAGE, float(not sound), 0.0)]


def _surplus(task: Task, brace: Brace | None) -> float:
    """What a metre of it weighs over the masonry that it replaces."""
    if brace is None:
        return 0.0
    masonry = unit_weight(task.built.material) * task.built.thickness
    return max(unit_weight(task.concrete) * brace.width - masonry, 0.0) * brace.depth


def _beam(task: Task, spacing: float, beam: Brace) -> list[Comparison]:
    """A simple span under the deepest part of the trapezoid that the panel hands it."""
    strip = (min(spacing, task.height) + beam.depth) / 2
    force = e070.brace_force(task.load.pressure(task.weight + _surplus(task, beam) / strip), strip, spacing)
    return _section(
        task, beam, (rules.BEAM_FLEXURE, rules.BEAM_SHEAR), brace_moment(force, spacing), brace_shear(force)
    )


def _column(
    task: Task, panels: int, spacing: float, column: Brace, beam: Brace | None
) -> tuple[Anchorage, list[Comparison]]:
    h, bars = task.height, column.bars
    strip = max(spacing * (panels > 1), (spacing + column.depth) / 2 + task.beyond)
    # The beam is at the top, where it has twice the lever of a load spread over the height.
    weight = task.weight + _surplus(task, column) / strip + 2 * _surplus(task, beam) / h
    force = e070.brace_force(task.load.pressure(weight), strip, h)
    if task.ceiling:
        Mu, Vu = brace_moment(force, h), brace_shear(force)
        held, ends = anchorage.pinned(task, bars.bar, bars.count, Vu, task.concrete.fc)
    else:
        Mu, Vu = e070.cantilever_moment(force, h), e070.cantilever_shear(force, spacing, h)
        held, ends = anchorage.fixed(task, bars.bar, bars.count // 2, Mu)
    return held, _section(task, column, (rules.COLUMN_FLEXURE, rules.COLUMN_SHEAR), Mu, Vu) + ends


def _choice(task: Task, given: Brace | None, tried: Callable[[Brace], Iterable[Comparison]]) -> Brace:
    if given:
        return given
    usual = usual_braces(task.built.thickness, task.cover)
    return next((brace for brace in usual if all_hold(tried(brace))), None) or min(
        usual, key=lambda brace: shortfall(tried(brace))
    )


def _panel(task: Task, length: float, beam_depth: float | None) -> tuple[Panel, Comparison]:
    height, top = max(task.height - (beam_depth or 0.0), SLIVER), bool(beam_depth or task.ceiling)
    panel = Panel.of(max(length, SLIVER), height, 2, top, task.w)
    return panel, (rules.PANEL, e070.bending_stress(panel.Ms, task.built.thickness), e070.PLAIN_TENSION)


def _scheme(task: Task, panels: int, spacing: float, topped: bool) -> Scheme:
    built, count = task.built, panels + 1 - task.held_ends
    column, beam, held, comparisons = None, None, None, list[Comparison]()
    if topped:
        beam = _choice(task, built.beam, lambda brace: _beam(task, spacing, brace))
        comparisons += _beam(task, spacing, beam)
    if count:
        column = _choice(task, built.column, lambda brace: _column(task, panels, spacing, brace, beam)[1])
        held, of_column = _column(task, panels, spacing, column, beam)
        comparisons += of_column
    clear = spacing - (column.depth * min(count / panels, 1.0) if column else 0.0)
    panel, stress = _panel(task, clear, beam.depth if beam else None)
    weight = task.weight + _surplus(task, column) * count / task.length + _surplus(task, beam) / task.height
    return Scheme(
        "columns" if count or topped else "none", weight, panel, (stress, *comparisons),
        panels, spacing if count else None, count, column, beam, anchorage=held,
    )  # fmt: skip


def _layouts(task: Task) -> Iterator[tuple[int, float, bool]]:
    """Panels, their length and whether a beam tops them, from the fewest braces to the most."""
    topped = not (task.built_in and task.ceiling)
    if task.held_ends == 2:
        yield 1, task.length, False
        yield from [(1, task.length, True)] * topped
    if given := task.built.spacing:
        yield math.ceil(task.length / given - 1e-6), min(given, task.length), topped
        return
    for panels in dict.fromkeys(math.ceil(task.length / spacing - 1e-6) for spacing in SPACINGS):
        yield panels, task.length / panels, topped


def braced(task: Task) -> Scheme:
    """The cheapest of the first schemes that work; failing that, the one that falls least short."""

    def hopeful(_panels: int, spacing: float, topped: bool) -> bool:
        column, beam = task.built.column, task.built.beam
        depth = (beam.depth if beam else DEPTHS[-1]) if topped else None
        return all_hold([_panel(task, spacing - (column.depth if column else DEPTHS[-1]), depth)[1]])

    def price(scheme: Scheme) -> float:
        columns = scheme.columns * task.height * _price(scheme.column, task.built.thickness)
        return round(columns + task.length * _price(scheme.beam, task.built.thickness), 6)

    layouts = list(dict.fromkeys(_layouts(task)))
    tried: list[Scheme] = []
    sound: list[Scheme] = []
    for layout in [layout for layout in layouts if hopeful(*layout)] or layouts[-1:]:
        tried.append(scheme := _scheme(task, *layout))
        sound += [scheme] * all_hold(scheme.comparisons)
        if len(sound) == SCHEMES_COMPARED or (sound and not sound[0].columns):
            break
    return min(sound, key=price) if sound else min(tried, key=lambda scheme: shortfall(scheme.comparisons))

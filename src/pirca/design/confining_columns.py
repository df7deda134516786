"""Confining columns (E.070 20.3 to 20.5, 27.3a and 27.4): size, bars and ties, in few types."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product

from pirca.analysis.columns import PlacedColumn, Sizes
from pirca.analysis.results import Analysis
from pirca.bars import D1_2, D1_4, D3_4, D3_8, D5_8, D8, Bar, Bars, steel_area
from pirca.checks import Check, Rule, Subject, within, worst
from pirca.codes.e060.materials import hook_length
from pirca.codes.e070 import confinement as e070
from pirca.codes.e070.layout import LEAST_COLUMN_DEPTH, anchoring_depth
from pirca.design.cages import USUAL_TIES, cover_in, fits, ties_over
from pirca.design.column_demands import column_demands
from pirca.design.results import BondBeam, ColumnDemand, ConfiningColumn, ConfiningType, Ties
from pirca.language import _
from pirca.units import CM, CM2

BARS = (
    Bars(4, D3_8), Bars(4, D1_2), Bars(6, D1_2), Bars(8, D1_2), Bars(6, D5_8), Bars(8, D5_8), Bars(10, D5_8),
    Bars(8, D3_4), Bars(10, D3_4), Bars(12, D3_4),
)  # fmt: skip
TIE_BARS = (D1_4, D8, D3_8)
TIE_SPACINGS = (0.10, 0.075, 0.05)
LARGEST_STEEL_RATIO = 0.04  # more leaves no room to lap the bars and cast the concrete
SIDES = (0.15, 0.25, 0.35, 0.45, 0.55, 0.70)  # few, so that few sections result
FRAME_COVER = 0.04  # E.060 7.7.1, for a listed column large enough to be part of a frame
MOST_TYPES_OF_A_SECTION = 3
# Two types become one if that adds less than this share of all the columns' steel.
PRICE_OF_A_TYPE = 0.04

WIDTH = Rule("e070.column_width", "E.070 art. 20.3", _("Width of the confining column"), CM, "detailing")
DEPTH = Rule("e070.column_depth", "E.070 art. 20.5", _("Depth of the confining column"), CM, "detailing")
AREA = Rule("e070.column_area", "E.070 art. 27.3a.1", _("Section of the confining column"), CM2, "detailing")
CORE = Rule("e070.column_core", "E.070 art. 27.3a.1, 27.4b", _("Core of the confining column"), CM2, "detailing")
STEEL = Rule("e070.column_steel", "E.070 art. 27.3a.2, 27.4a", _("Steel of the confining column"), CM2, "detailing")
TIES = Rule("e070.column_ties", "E.070 art. 27.3a.3", _("Tie spacing of the confining column"), CM, "detailing")
FIT = Rule("e070.column_fit", "E.070 art. 11.10", _("Room for the bars of the confining column"))

Comparison = tuple[Rule, float, float]


@dataclass(frozen=True, eq=False)
class _Task:
    """One column and all that is asked of it. Each demand comes with its wall's bond beam."""

    column: PlacedColumn
    storey: int
    demands: list[tuple[ColumnDemand, BondBeam]]
    fy: float
    cover: float

    def of_section(self) -> Iterator[Comparison]:
        fc = self.column.concrete.fc
        for demand, beam in self.demands:
            thickness = demand.seat.pier.type.thickness
            depth, width = self.column.sides(demand.seat.pier)
            yield WIDTH, thickness, width
            yield DEPTH, LEAST_COLUMN_DEPTH, depth
            if demand.seat.anchors:
                hook = hook_length(beam.type.bars.bar.diameter, self.fy, fc)
                yield DEPTH, anchoring_depth(hook, self.cover), depth
            friction = 0.0 if demand.Vc is None else e070.shear_friction_area(demand.Vc, fc)
            yield AREA, e070.least_area(friction, thickness), e070.gross_area(width, depth)

    def of_bars(self, bars: Bars) -> Iterator[Comparison]:
        fc, area = self.column.concrete.fc, bars.area
        for demand, _beam in self.demands:
            depth, width = self.column.sides(demand.seat.pier)
            least = e070.least_steel(fc, e070.gross_area(width, depth), self.fy)
            yield STEEL, e070.required_steel(demand.steel, least), area
            core = e070.required_core(area, demand.C, self.fy, demand.delta, fc)
            yield CORE, core, e070.core_area(width, depth, self.cover)

    def tie_limit(self, bar: Bar) -> float | None:
        """None unless a cracked wall asks for more than the usual ties."""
        fc, legs, limits = self.column.concrete.fc, steel_area(2, bar.area), []
        for demand, _beam in self.demands:
            if demand.Vc is not None:
                depth, width = self.column.sides(demand.seat.pier)
                core, Ac = width - 2 * self.cover, e070.gross_area(width, depth)
                s1 = e070.s1(legs, self.fy, core, fc, Ac, e070.core_area(width, depth, self.cover))
                limits.append(e070.tie_spacing(s1, e070.s2(legs, self.fy, core, fc), depth))
        return min(limits, default=None)

    def has_room(self, bars: Bars, ties: Ties) -> bool:
        depth, width = self.column.depth, self.column.width
        return fits(bars, ties.bar, (depth, width), self.cover) and bars.area <= LARGEST_STEEL_RATIO * depth * width

    def ties(self) -> Ties | None:
        length = e070.confined_length(max(self.column.depth, self.column.width))
        for bar in TIE_BARS:
            if (limit := self.tie_limit(bar)) is None:
                return USUAL_TIES
            if spacing := next((spacing for spacing in TIE_SPACINGS if within(spacing, limit)), None):
                return ties_over(bar, spacing, length)
        return None

    def cage(self) -> tuple[Bars, Ties] | None:
        """The lightest that meets every check, if this section has one."""
        if not _all_within(self.of_section()) or (ties := self.ties()) is None:
            return None
        return next(((b, ties) for b in BARS if self.has_room(b, ties) and _all_within(self.of_bars(b))), None)

    def best_effort(self) -> tuple[Bars, Ties]:
        """For a section that cannot be made to work: only bars that fit, so that its checks fail."""
        length = e070.confined_length(max(self.column.depth, self.column.width))
        ties = self.ties() or ties_over(TIE_BARS[-1], TIE_SPACINGS[-1], length)
        roomy = [bars for bars in BARS if self.has_room(bars, ties)] or [BARS[0]]
        return next((bars for bars in roomy if _all_within(self.of_bars(bars))), roomy[-1]), ties

    def enlarged(self) -> tuple[float, float] | None:
        """The least depth and width that work, growing along the walls sooner than out of them."""
        column, options = self.column, []
        for depth, width in product(_steps(column.depth), _steps(column.width)):
            trial = replace(column, depth=depth, width=width)
            sides = [(trial.sides(seat.pier), column.sides(seat.pier), seat.pier) for seat in column.seats]
            if all(new[0] <= max(pier.length / 2 - 0.05, old[0]) for new, old, pier in sides):
                protrusion = max(new[1] - pier.type.thickness for new, _old, pier in sides)
                options.append((round(depth * width + 0.15 * protrusion, 6), -depth, trial))
        trials = (trial for _cost, _depth, trial in sorted(options, key=lambda option: option[:2]))
        return next(((t.depth, t.width) for t in trials if replace(self, column=t).cage()), None)


def _all_within(comparisons: Iterator[Comparison]) -> bool:
    return all(within(demand, capacity) for _rule, demand, capacity in comparisons)


def _steps(side: float) -> list[float]:
    return [side, *(size for size in SIDES if size > side + 1e-6)]


class ConfiningColumns:
    def __init__(self, analysis: Analysis, bond_beams: Sequence[BondBeam], elastic: bool) -> None:
        self.analysis = analysis
        options = analysis.building.design
        neighbours = [{wall.pier.name: wall for wall in analysis.walls_in(storey)} for storey in analysis.storeys]
        asked: dict[PlacedColumn, list[tuple[ColumnDemand, BondBeam]]] = defaultdict(list)
        for beam in bond_beams:
            for column, demand in column_demands(
                analysis, beam.wall, neighbours[beam.wall.forces.layout.index], elastic
            ):
                asked[column].append((demand, beam))
        self.tasks = [
            _Task(column, storey.layout.index, asked[column], options.fy, _cover(column, options.cover))
            for storey in analysis.storeys
            for column in storey.columns
            if column in asked
        ]
        self.cages = {task: task.cage() for task in self.tasks}

    def enlargements(self) -> Sizes:
        """New sizes for the placed columns that are too small, or smaller than the one that they carry."""
        sizes: dict[tuple[int, str], tuple[float, float]] = {}
        above: dict[str, PlacedColumn] = {}
        for task in reversed(self.tasks):
            column = task.column
            if column.listed:
                continue
            size = column.depth, column.width
            depth, width = size if self.cages[task] else task.enlarged() or size
            if (upper := above.get(column.name)) and abs(math.sin(2 * (upper.angle - column.angle))) < 0.1:
                turned = abs(math.sin(upper.angle - column.angle)) > 0.5
                depth = max(depth, upper.width if turned else upper.depth)
                width = max(width, upper.depth if turned else upper.width)
            above[column.name] = replace(column, depth=depth, width=width)
            if (depth, width) != size:
                sizes[task.storey, column.name] = depth, width
        return sizes

    def finish(self) -> tuple[tuple[ConfiningColumn, ...], list[Check]]:
        chosen = []
        for task in self.tasks:
            width, depth = sorted((task.column.depth, task.column.width))
            cage = self.cages[task] or task.best_effort()
            chosen.append(ConfiningType("", task.column.concrete, width, depth, task.cover, *cage))
        types = _grouped(chosen)
        columns, checks = [], list[Check]()
        for task, kind in zip(self.tasks, chosen, strict=True):
            storey = self.analysis.storeys[task.storey].name
            columns.append(ConfiningColumn(task.column, storey, types[kind], tuple(d for d, _beam in task.demands)))
            checks += _checks(task, types[kind], Subject("column", task.column.name, storey))
        return tuple(columns), checks


def _cover(column: PlacedColumn, cover: float) -> float:
    framed = column.listed and min(column.depth, column.width) >= 0.25
    return max(FRAME_COVER if framed else 0.0, *(cover_in(seat.pier, cover) for seat in column.seats))


def _checks(task: _Task, kind: ConfiningType, subject: Subject) -> Iterator[Check]:
    """A column that two walls share answers to the worse of them (26.1a)."""
    if not task.column.listed:
        remedy = _("No usual column is enough: lengthen or thicken the wall, or make it concrete.")
    elif size := task.enlarged() if task.cage() is None else None:
        remedy = _(
            "Enlarge it to a depth of {depth} and a width of {width}.", depth=CM.show(size[0]), width=CM.show(size[1])
        )
    else:
        remedy = _("Enlarge it, or lengthen or thicken the wall.")
    comparisons = [*task.of_section(), *task.of_bars(kind.bars)]
    if (limit := task.tie_limit(kind.ties.bar)) is not None:
        comparisons.append((TIES, kind.ties.spacing, limit))
    by_rule: dict[str, list[Check]] = defaultdict(list)
    for rule, demand, capacity in comparisons:
        by_rule[rule.id].append(rule.compare(subject, demand, capacity, remedy))
    for checks in by_rule.values():
        yield worst(checks)
    if not task.has_room(kind.bars, kind.ties):
        yield FIT.require(subject, False, remedy)


def _steel(kind: ConfiningType) -> float:
    """Roughly, as an area along a storey of usual height."""
    ties = 2 * kind.ties.count + 6
    return kind.bars.area + ties * kind.ties.bar.area * 2 * (kind.width + kind.depth) / 2.5


def _both(first: ConfiningType, second: ConfiningType) -> ConfiningType:
    ties = first.ties, second.ties
    length = max(0.05 + own.count * own.spacing for own in ties)
    return replace(
        first,
        bars=max(first.bars, second.bars, key=lambda bars: bars.area),
        ties=ties_over(max(own.bar for own in ties), min(own.spacing for own in ties), length),
    )


def _grouped(chosen: Sequence[ConfiningType]) -> dict[ConfiningType, ConfiningType]:
    """Raise some columns to the next type of their section, cheapest first, and mark the types left."""

    def section(kind: ConfiningType) -> tuple[float, float, float, str]:
        return kind.width, kind.depth, kind.cover, kind.concrete.name

    def order(kind: ConfiningType) -> tuple[object, ...]:
        return round(kind.width * kind.depth, 6), *section(kind), kind.bars.area, kind.ties

    becomes = {kind: kind for kind in chosen}
    allowance = PRICE_OF_A_TYPE * sum(map(_steel, chosen))
    while True:
        counts = Counter(becomes[kind] for kind in chosen)
        crowd = Counter(map(section, counts))
        mergers = []
        for pair in combinations(sorted(counts, key=order), 2):
            merged = _both(*pair)
            if section(pair[0]) == section(pair[1]) and fits(
                merged.bars, merged.ties.bar, section(merged)[:2], merged.cover
            ):
                added = sum(counts[kind] * (_steel(merged) - _steel(kind)) for kind in pair)
                if added <= allowance or crowd[section(merged)] > MOST_TYPES_OF_A_SECTION:
                    mergers.append((added, pair, merged))
        if not mergers:
            break
        _added, pair, merged = min(mergers, key=lambda merger: merger[0])
        becomes = {kind: merged if now in pair else now for kind, now in becomes.items()}
    marks = {kind: f"C-{number}" for number, kind in enumerate(sorted(counts, key=order), start=1)}
    return {kind: replace(now, mark=marks[now]) for kind, now in becomes.items()}

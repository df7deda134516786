"""A table for each rule with a closed form, and one for all the others. A row is a check."""

import math
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from pirca.checks import BUILDING, Check
from pirca.formula import Worked
from pirca.language import Text, _
from pirca.report.check_cells import CAPACITY, DEMAND, RATIO, RESULT, has_numbers
from pirca.report.document import Column
from pirca.report.excel.legend import write_legend
from pirca.report.excel.outcome import WORDS, colour_outcomes, write_outcome
from pirca.report.excel.sheet import FIRST, Cell, Sheet
from pirca.report.excel.ties import Ties
from pirca.report.governing import subject_text
from pirca.report.symbols import symbol
from pirca.units import ONE, Unit

WHERE = Column(_("Member")), Column(_("Storey"))
REMARK = Column(_("Remedy or reason, as designed"))


@dataclass(frozen=True)
class Placed:
    """Where the checks of a rule are. In a table shared by many rules, column 0 holds the rule's id."""

    checks: Sequence[Check]
    sheet: Sheet
    ratio_column: int
    rows: int
    shared_from: int | None = None


@dataclass(frozen=True, eq=False)
class _Entry:
    """A number in a row: a step over `arguments`, a link to `source`, or a value."""

    key: Hashable
    column: Column
    value: float
    source: Cell | None = None
    arguments: "tuple[_Entry, ...] | None" = None


class _Working:
    """The numbers behind one check, each once and after those that it needs."""

    def __init__(self, check: Check, ties: Ties) -> None:
        self.check, self.ties = check, ties
        self.entries: dict[Hashable, _Entry] = {}
        self._seen: Counter[Hashable] = Counter()
        self.sides = [self._side(value) for value in (check.demand, check.capacity)] if has_numbers(check) else []

    def _side(self, value: float | None) -> _Entry | None:
        if isinstance(value, Worked) and _is_live(value) and not self.ties.find(value, "", self.check.subject):
            return self._entry(value, value.formula.symbol, value.formula.unit)
        return None

    def _entry(self, value: float, name: str, unit: Unit) -> _Entry:
        source = self.ties.find(value, name, self.check.subject)
        identity: Hashable
        kind: Hashable
        arguments = None
        if source is None and isinstance(value, Worked) and _is_live(value):
            formula = value.formula
            arguments = tuple(map(self._entry, value.inputs, formula.names, formula.units))
            identity, kind, name, unit = (formula, arguments), formula, formula.symbol, formula.unit
        else:
            identity, kind = (name, source or id(value)), (name, unit)
        if identity not in self.entries:
            self._seen[kind] += 1
            key = kind, self._seen[kind]
            heading = symbol(name) if self._seen[kind] == 1 else f"{symbol(name)} [{self._seen[kind]}]"
            self.entries[identity] = _Entry(key, Column(heading, unit), value, source, arguments)
        return self.entries[identity]


def _is_live(worked: Worked) -> bool:
    """A spreadsheet has no infinity, so it cannot work out the least of that and a number."""
    return not math.isfinite(worked) or all(map(math.isfinite, worked.inputs))


def has_working(checks: Sequence[Check], ties: Ties) -> bool:
    return any(_Working(check, ties).entries for check in checks)


def _member(check: Check) -> Text | str:
    return subject_text(BUILDING) if check.subject.kind == "building" else check.subject.member


def _judge(sheet: Sheet, row: int, column: int, check: Check, sides: Sequence[Cell | None], ties: Ties) -> bool:
    """Demand, capacity, ratio and status. Returns whether either of the first two is a formula."""
    if not has_numbers(check):
        for offset in range(3):
            sheet.text(row, column + offset, None)
        sheet.text(row, column + 3, WORDS[check.status], "status")
        return False
    cells, live, unit = [], False, check.rule.unit
    for place, (value, side) in enumerate(zip((check.demand, check.capacity), sides, strict=True), column):
        assert value is not None
        source = side or ties.find(value, "", check.subject)
        cells.append(sheet.link(row, place, source, value, unit) if source else sheet.value(row, place, value, unit))
        live |= source is not None
    write_outcome(sheet, row, column + 2, cells[0], cells[1], check)
    return live


def _columns(workings: Sequence[_Working]) -> dict[Hashable, Column]:
    """Those of every branch of the rule: first what is given, then the steps, each after those before it in a row."""
    given: dict[Hashable, Column] = {}
    steps: list[tuple[Hashable, Column]] = []
    for working in workings:
        place = 0
        for entry in working.entries.values():
            if entry.arguments is None:
                given.setdefault(entry.key, entry.column)
                continue
            if (entry.key, entry.column) not in steps:
                steps.insert(place, (entry.key, entry.column))
            place = max(place, steps.index((entry.key, entry.column)) + 1)
    return given | dict(steps)


def write_rule(sheet: Sheet, checks: Sequence[Check], ties: Ties) -> Placed:
    rule, workings = checks[0].rule, [_Working(check, ties) for check in checks]
    columns = _columns(workings)
    places = {key: place for place, key in enumerate(columns, len(WHERE))}
    end = len(WHERE) + len(columns)
    sheet.title(rule.title, f"{rule.clause} · {rule.id}")
    outcome = [Column(DEMAND, rule.unit), Column(CAPACITY, rule.unit), RATIO, RESULT]
    widths = [*_where_widths(sheet, checks), *[11] * len(columns), 12, 12, 9, 14]
    if any(check.note for check in checks):
        outcome.append(REMARK)
        widths.append(70)
    sheet.table((*WHERE, *columns.values(), *outcome), widths, len(checks), frozen=len(WHERE))
    for row, working in enumerate(workings, FIRST):
        check, cells = working.check, dict[_Entry | None, Cell]()
        for column, words in enumerate((_member(check), check.subject.storey, *[None] * len(columns))):
            sheet.text(row, column, words)
        for entry in working.entries.values():
            place, unit = places[entry.key], entry.column.unit or ONE
            if entry.arguments is not None:
                cells[entry] = sheet.step(row, place, entry.value, [cells[own] for own in entry.arguments])
            elif entry.source:
                cells[entry] = sheet.link(row, place, entry.source, entry.value, unit)
            else:
                cells[entry] = sheet.value(row, place, entry.value, unit)
        _judge(sheet, row, end, check, [cells.get(side) for side in working.sides], ties)
        if check.note:
            sheet.text(row, end + 4, check.note, "wrapped")
    colour_outcomes(sheet, end + 3, len(checks))
    steps = {
        entry.key: entry.value for own in workings for entry in own.entries.values() if entry.arguments is not None
    }
    write_legend(sheet, FIRST + len(checks), (steps[key] for key in columns if key in steps))
    return Placed(checks, sheet, end + 2, len(checks))


def write_others(sheet: Sheet, rules: Sequence[Sequence[Check]], ties: Ties) -> list[Placed]:
    every = [check for checks in rules for check in checks]
    note = _("Pirca found the blue values with no closed form, by analysis, iteration or counting: they are fixed.")
    sheet.title(_("Checks with no steps of their own"), note)
    columns = (
        *(Column("id"), Column(_("Check")), *WHERE, Column(_("Kind of numbers")), Column(_("Units"))),
        *(Column(DEMAND, ONE), Column(CAPACITY, ONE), RATIO, RESULT, REMARK),
    )
    titles = sheet.fitting([checks[0].rule.title for checks in rules], most=60)
    ids = sheet.fitting([checks[0].rule.id for checks in rules])
    remarks = 70 if any(check.note for check in every) else 16
    sheet.table(columns, (ids, titles, *_where_widths(sheet, every), 15, 9, 12, 12, 9, 14, remarks), len(every), 0)
    for row, check in enumerate(every, FIRST):
        rule, numeric = check.rule, has_numbers(check)
        live = _judge(sheet, row, 6, check, (None, None), ties)
        kind = _("Linked") if live else _("Fixed values") if numeric else _("Fixed result")
        texts = rule.id, rule.title, _member(check), check.subject.storey, kind, rule.unit.label if numeric else None
        for column, words in enumerate(texts):
            sheet.text(row, column, words)
        sheet.text(row, 10, check.note, "wrapped")
    colour_outcomes(sheet, 9, len(every))
    placed, start = [], FIRST
    for checks in rules:
        placed.append(Placed(checks, sheet, 8, len(every), start))
        start += len(checks)
    return placed


def _where_widths(sheet: Sheet, checks: Sequence[Check]) -> tuple[float, float]:
    return sheet.fitting([*map(_member, checks)], 12), sheet.fitting([check.subject.storey for check in checks])

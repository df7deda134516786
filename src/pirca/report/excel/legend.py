"""The formulas of a table, in symbols, under it."""

from collections.abc import Iterable

from pirca.formula import Worked
from pirca.language import _
from pirca.report.excel.sheet import Sheet
from pirca.report.formula_text import worked_text


def spelt(step: Worked) -> str:
    return " = ".join(worked_text(step).split(" = ")[:2])


def write_legend(sheet: Sheet, row: int, steps: Iterable[float]) -> int:
    """Returns the first free row."""
    distinct = {step.formula: step for step in steps if isinstance(step, Worked)}
    sheet.text(row + 1, 0, _("Formulas"), "section")
    for line, (formula, step) in enumerate(distinct.items(), row + 2):
        units = ", ".join(dict.fromkeys(unit.label for unit in (formula.unit, *formula.units) if unit.label))
        sheet.text(line, 0, f"{spelt(step)}   [{'; '.join(filter(None, (formula.clause, units)))}]", "plain")
    return row + 2 + len(distinct)

"""What every format says about a worked formula or check, before it is typeset."""

import math
from collections.abc import Iterator

from pirca.checks import Check
from pirca.formula import Worked
from pirca.report import check_cells, numbers
from pirca.report.symbols import Symbol, symbol
from pirca.units import Unit


def listed_inputs(step: Worked) -> Iterator[tuple[list[Symbol], str, Unit]]:
    """Those with a unit, which the formula's numbers do not show, and those worked under another name."""
    formula = step.formula
    for name, value, text, unit in zip(
        formula.names, step.inputs, numbers.inputs_text(step), formula.units, strict=True
    ):
        names = dict.fromkeys([name, value.formula.symbol] if isinstance(value, Worked) else [name])
        if unit.label or len(names) > 1:
            yield [symbol(own) for own in names], text, unit


def sides(check: Check) -> list[tuple[Symbol | None, str]]:
    """The numbers of the demand and the capacity, each with its symbol if a formula gave it."""
    return [
        (
            symbol(side.value.formula.symbol) if isinstance(side.value, Worked) else None,
            numbers.precise(side.value, side.unit),
        )
        for side in check_cells.quantities(check)
        if side
    ]


def relation(check: Check) -> str:
    """The sign between the demand and the capacity."""
    if check.status == "pass":
        return "≤"
    return "≰" if any(side and math.isnan(side.value) for side in check_cells.quantities(check)) else ">"

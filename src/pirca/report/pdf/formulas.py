"""Worked formulas and checks as the data that `formula.typ` typesets."""

from collections.abc import Mapping

from pirca.checks import Check
from pirca.formula import Term, Worked
from pirca.report import check_cells, numbers
from pirca.report.brackets import bracketed
from pirca.report.pdf.inline import Data, signed, symbol_data, with_unit
from pirca.report.symbols import symbol


def step_data(step: Worked) -> Data:
    formula, texts = step.formula, numbers.inputs_text(step)
    tree = bracketed(formula, stacked=True)
    return {
        "symbol": symbol_data(symbol(formula.symbol)),
        "symbolic": _tree(tree, {name: symbol_data(symbol(name)) for name in formula.names}, "⋅"),
        "substituted": _tree(tree, dict(zip(formula.names, map(_input, texts), strict=True)), "×"),
        "result": with_unit(numbers.precise(step, formula.unit), formula.unit),
        "clause": formula.clause,
        "inputs": _inputs(step),
    }


def comparison(check: Check) -> Data | None:
    """The demand and the capacity, each with its symbol if a formula gave it."""
    unit = check.rule.unit
    sides: list[Data] = [
        {
            "symbol": symbol_data(symbol(side.value.formula.symbol)) if isinstance(side.value, Worked) else None,
            "text": with_unit(numbers.precise(side.value, unit), unit),
        }
        for side in check_cells.quantities(check)
        if side
    ]
    if not sides:
        return None
    sign = "≤" if check.status == "pass" else "≰" if any("NaN" in side["text"] for side in sides) else ">"
    return {"demand": sides[0], "sign": sign, "capacity": sides[1]}


def _input(text: str) -> Data:
    number = {"kind": "number", "text": signed(text)}
    return {"kind": "group", "operands": [number]} if text[0] == "-" else number


def _tree(term: Term, names: Mapping[str, Data], times: str) -> Data:
    if term.operator == "symbol":
        return names[term.operands[0]]
    if term.operator == "number":
        return {"kind": "number", "text": term.operands[0]}
    operands = [_tree(operand, names, times) for operand in term.operands]
    if sign := {"+": "+", "-": "−", "*": times}.get(term.operator):
        return {"kind": "infix", "sign": sign, "operands": operands}
    return {"kind": term.operator, "operands": operands}


def _inputs(step: Worked) -> list[Data]:
    """Those with a unit, which the formula's numbers do not show, and those worked under another name."""
    formula, listed = step.formula, []
    for name, value, text, unit in zip(
        formula.names, step.inputs, numbers.inputs_text(step), formula.units, strict=True
    ):
        names = dict.fromkeys([name, value.formula.symbol] if isinstance(value, Worked) else [name])
        if unit.label or len(names) > 1:
            listed.append({"symbols": [symbol_data(symbol(own)) for own in names], "text": with_unit(text, unit)})
    return listed

"""Worked formulas and checks as the data that `formula.typ` typesets."""

from collections.abc import Mapping

from pirca.checks import Check
from pirca.formula import Term, Worked
from pirca.report import numbers, worked_parts
from pirca.report.brackets import bracketed
from pirca.report.numbers import signed, with_unit
from pirca.report.pdf.inline import Data, symbol_data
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
    sides: list[Data] = [
        {"symbol": symbol_data(name) if name else None, "text": with_unit(text, check.rule.unit)}
        for name, text in worked_parts.sides(check)
    ]
    return {"demand": sides[0], "sign": worked_parts.relation(check), "capacity": sides[1]} if sides else None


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
    return [
        {"symbols": list(map(symbol_data, names)), "text": with_unit(text, unit)}
        for names, text, unit in worked_parts.listed_inputs(step)
    ]

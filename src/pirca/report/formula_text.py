"""A worked formula as one line of plain text, the same in every language."""

from collections.abc import Mapping
from functools import cache

from pirca.formula import Formula, Term, Worked
from pirca.report.brackets import bracketed
from pirca.report.numbers import inputs_text, precise
from pirca.report.symbols import symbol

_SPELLING = {
    "+": "{} + {}", "-": "{} - {}", "/": "{}/{}", "^": "{}^{}",
    "neg": "-{}", "group": "({})", "sqrt": "√({})", "abs": "|{}|",
}  # fmt: skip


def worked_text(step: Worked) -> str:
    """The symbol, the formula, the formula with its numbers, and the result with its unit."""
    numbers = (f"({text})" if text[0] == "-" else text for text in inputs_text(step))
    unit = step.formula.unit
    return f"{_template(step.formula).format(*numbers)} = {precise(step, unit)} {unit.label}".rstrip()


@cache
def _template(formula: Formula) -> str:
    tree = bracketed(formula, stacked=False)
    symbolic = _spell(tree, {name: str(symbol(name)) for name in formula.names}, "·")
    fields = _spell(tree, {name: f"{{{index}}}" for index, name in enumerate(formula.names)}, "×")
    return f"{symbol(formula.symbol)} = {symbolic} = {fields}"


def _spell(term: Term, names: Mapping[str, str], times: str) -> str:
    if term.operator == "symbol":
        return names[term.operands[0]]
    if term.operator == "number":
        return str(term.operands[0])
    parts = [_spell(operand, names, times) for operand in term.operands]
    if term.operator == "*":
        return times.join(parts)
    if term.operator in _SPELLING:
        return _SPELLING[term.operator].format(*parts)
    return f"{term.operator}({', '.join(parts)})"

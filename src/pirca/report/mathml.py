"""Formulas as MathML, which browsers typeset with no script and no fonts of ours."""

from collections.abc import Mapping

from markupsafe import Markup, escape

from pirca.formula import Term, Worked
from pirca.report.brackets import bracketed
from pirca.report.numbers import inputs_text
from pirca.report.symbols import symbol

_SPELLING = {
    "+": "{}<mo>+</mo>{}",
    "-": "{}<mo>−</mo>{}",
    "/": "<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>",
    "^": "<msup><mrow>{}</mrow><mrow>{}</mrow></msup>",
    "neg": "<mrow><mo>−</mo>{}</mrow>",
    "group": "<mrow><mo>(</mo>{}<mo>)</mo></mrow>",
    "sqrt": "<msqrt>{}</msqrt>",
    "abs": "<mrow><mo>|</mo>{}<mo>|</mo></mrow>",
}
_DOT = '<mo lspace="0.1em" rspace="0.1em">·</mo>'


def equation(step: Worked, result: str, unit: str) -> list[Markup]:
    """The symbol with its formula, the numbers, and the result: apart, so that a line may break between them."""
    formula = step.formula
    tree = bracketed(formula, stacked=True)
    symbolic = _spell(tree, {name: _symbol(name) for name in formula.names}, _DOT)
    numbers = {
        name: _SPELLING["group"].format(_number(text)) if text[0] == "-" else _number(text)
        for name, text in zip(formula.names, inputs_text(step), strict=True)
    }
    label = f'<mspace width="0.3em"></mspace><mtext>{escape(unit)}</mtext>' if unit else ""
    sides = [
        (_symbol(formula.symbol), symbolic),
        ("", _spell(tree, numbers, "<mo>×</mo>")),
        ("", _number(result) + label),
    ]
    return [Markup(f'<math displaystyle="true">{left}<mo>=</mo>{right}</math>') for left, right in sides]


def _number(text: str) -> str:
    return f"<mn>{escape(text.replace('-', '−'))}</mn>"


def _symbol(name: str) -> str:
    parts = symbol(name)
    base = f"<mi>{escape(parts.base)}</mi>"
    below = f"<mtext>{escape(parts.subscript)}</mtext>"
    if parts.primed:
        base = f"<mrow>{base}<mtext>′</mtext></mrow>"
    prefix = f"<mtext>{escape(parts.prefix)}</mtext>" if parts.prefix else ""
    return prefix + (f"<msub>{base}{below}</msub>" if parts.subscript else base)


def _spell(term: Term, names: Mapping[str, str], times: str) -> str:
    if term.operator == "symbol":
        return names[term.operands[0]]
    if term.operator == "number":
        return _number(term.operands[0])
    parts = [_spell(operand, names, times) for operand in term.operands]
    if term.operator == "*":
        return times.join(parts)
    if term.operator in _SPELLING:
        return _SPELLING[term.operator].format(*parts)
    return f"<mi>{term.operator}</mi>" + _SPELLING["group"].format("<mo>,</mo>".join(parts))

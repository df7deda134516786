"""Formulas as Office Math, which Word's equation editor opens."""

from collections.abc import Mapping
from typing import NamedTuple

from pirca.formula import Term, Worked
from pirca.report.brackets import bracketed
from pirca.report.numbers import inputs_text, precise
from pirca.report.symbols import symbol
from pirca.report.word.cells import NO_BREAK
from pirca.report.word.markup import escaped
from pirca.report.word.widths import ems

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_FLUSH_LEFT = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
_SCRIPT = 0.7  # the size of a subscript or an exponent


class Math(NamedTuple):
    """`width` is a guess, in ems."""

    xml: str
    width: float


def equation(step: Worked, room: float) -> list[Math]:
    """The formula, its numbers and its result, in as few lines of `room` ems as they fit.

    Each line starts with the symbol: LibreOffice wraps no equation, and cannot read one that starts with a sign.
    """
    formula = step.formula
    tree = bracketed(formula, stacked=True)
    numbers = {
        name: _fenced(_number(text)) if text[0] == "-" else _number(text)
        for name, text in zip(formula.names, inputs_text(step), strict=True)
    }
    result = _number(precise(step, formula.unit))
    sides = (
        _spell(tree, {name: _symbol(name) for name in formula.names}, "⋅"),
        _spell(tree, numbers, "×"),
        _row(result, _words(NO_BREAK + formula.unit.label)) if formula.unit.label else result,
    )
    left, equals = _symbol(formula.symbol), _sign("=")
    lines = [_row(left, equals, sides[0])]
    for side in sides[1:]:
        longer = _row(lines[-1], equals, side)
        if longer.width <= room:
            lines[-1] = longer
        else:
            lines.append(_row(left, equals, side))
    return [
        Math(f"<m:oMathPara>{_FLUSH_LEFT}<m:oMath>{line.xml}</m:oMath></m:oMathPara>", line.width) for line in lines
    ]


def _run(text: str, properties: str = "") -> Math:
    return Math(f'<m:r>{properties}{_FONT}<m:t xml:space="preserve">{escaped(text)}</m:t></m:r>', ems(text))


def _words(text: str) -> Math:
    return _run(text, "<m:rPr><m:nor/></m:rPr>")


def _sign(text: str) -> Math:
    return Math(_run(text).xml, 0.8 if text == "⋅" else 1.2)


def _number(text: str) -> Math:
    return _run(text.replace("-", "−")) if text[-1].isdigit() else _words(text.replace("-", "−"))


def _row(*parts: Math) -> Math:
    return Math("".join(part.xml for part in parts), sum(part.width for part in parts))


def _between(separator: Math, parts: list[Math]) -> Math:
    return _row(*[piece for part in parts for piece in (separator, part)][1:])


def _fenced(inner: Math, opening: str = "(", closing: str = ")") -> Math:
    fences = f'<m:dPr><m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/></m:dPr>'
    return Math(f"<m:d>{fences}<m:e>{inner.xml}</m:e></m:d>", inner.width + 1)


def _scripted(base: Math, place: str, script: Math) -> Math:
    tag = f"m:s{place.capitalize()}"
    xml = f"<{tag}><m:e>{base.xml}</m:e><m:{place}>{script.xml}</m:{place}></{tag}>"
    return Math(xml, base.width + _SCRIPT * script.width)


def _symbol(name: str) -> Math:
    parts = symbol(name)
    base = _run(parts.base) if len(parts.base) == 1 else _words(parts.base)
    if parts.primed:
        base = _row(base, _words("′"))
    if parts.subscript:
        base = _scripted(base, "sub", _words(parts.subscript))
    return _row(_words(parts.prefix), base) if parts.prefix else base


def _spell(term: Term, names: Mapping[str, Math], times: str) -> Math:
    if term.operator == "symbol":
        return names[term.operands[0]]
    if term.operator == "number":
        return _number(term.operands[0])
    parts = [_spell(operand, names, times) for operand in term.operands]
    first, last = parts[0], parts[-1]
    match term.operator:
        case "+" | "-" | "*":
            return _between(_sign({"+": "+", "-": "−", "*": times}[term.operator]), parts)
        case "/":
            xml = f"<m:f><m:num>{first.xml}</m:num><m:den>{last.xml}</m:den></m:f>"
            return Math(xml, max(first.width, last.width) + 0.4)
        case "^":
            return _scripted(first, "sup", last)
        case "neg":
            return _row(_sign("−"), first)
        case "group":
            return _fenced(first)
        case "abs":
            return _fenced(first, "|", "|")
        case "sqrt":
            xml = f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{first.xml}</m:e></m:rad>'
            return Math(xml, first.width + 1)
    return _row(_words(term.operator), _fenced(_between(_words("," + NO_BREAK), parts)))

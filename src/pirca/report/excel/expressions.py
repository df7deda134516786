"""A formula's tree, spelt as a spreadsheet stores it: English functions, commas and decimal points."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache

from pirca.formula import Formula, Term
from pirca.units import Unit

_FUNCTIONS = {"sqrt": "SQRT", "abs": "ABS", "min": "MIN", "max": "MAX"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_RANKS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def expression(formula: Formula, arguments: Sequence[str]) -> str:
    """Each argument is a reference, or an expression in brackets, in the formula's own unit."""
    return _template(formula).format(*arguments)


def converted(text: str, source: Unit, target: Unit) -> str:
    """`text` is a reference, or an expression in brackets."""
    factor = source.size / target.size
    if f"{factor:.14g}" == "1":
        return text
    return f"({text}*{factor:.14g})" if factor > 1 else f"({text}/{1 / factor:.14g})"


def quoted(words: str) -> str:
    return '"' + words.replace('"', '""') + '"'


@cache
def _template(formula: Formula) -> str:
    tree = formula.tree
    return _spell(tree if isinstance(tree, Term) else Term("number", (tree,)), formula.names)[0]


def _spell(term: Term, names: Sequence[str]) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    if term.operator == "symbol":
        return f"{{{names.index(term.operands[0])}}}", _ATOM
    if term.operator == "number":
        return _number(float(term.operands[0]))
    parts = [_spell(operand, names) for operand in term.operands]
    if term.operator in _FUNCTIONS:
        return f"{_FUNCTIONS[term.operator]}({','.join(text for text, _rank in parts)})", _ATOM
    if term.operator == "neg":  # a spreadsheet reads -x^2 as (-x)^2
        return "-" + _binding(parts[0], _ATOM), _SUM
    rank = _RANKS[term.operator]
    return _binding(parts[0], rank + (rank == _POWER)) + term.operator + _binding(parts[1], rank + 1), rank


def _binding(part: tuple[str, int], least: int) -> str:
    text, rank = part
    return text if rank >= least else f"({text})"


def _number(value: float) -> tuple[str, int]:
    text, simple = f"{value:.15G}", Fraction(value).limit_denominator(12)
    if len(text) > 12 and float(simple) == value:  # Python has already divided 1 / 3
        return str(simple), _SUM if value < 0 else _PRODUCT
    return text, _SUM if value < 0 else _ATOM

"""A formula's tree with its brackets made explicit, so that each format need only spell it."""

from fractions import Fraction
from functools import cache

from pirca.formula import Formula, Term
from pirca.report.numbers import significant

_SUMS = ("+", "-")
_OPERATORS = ("+", "-", "*", "/", "^", "neg")


@cache
def bracketed(formula: Formula, *, stacked: bool) -> Term:
    """The tree with `group` nodes where brackets go, and with each number as text.

    `stacked` is for formats in which a fraction bar or a raised exponent does the grouping.
    """
    tree = formula.tree
    return _bracket(tree if isinstance(tree, Term) else Term("number", (tree,)), stacked)


def _constant(value: float) -> Term:
    if value < 0:
        return Term("neg", (_constant(-value),))
    text, simple = significant(value, 10), Fraction(value).limit_denominator(12)
    if len(text) > 8 and abs(simple - value) < 1e-12:  # Python has already divided 1 / 3
        return Term("/", (_constant(simple.numerator), _constant(simple.denominator)))
    return Term("number", (text,))


def _bracket(term: Term, stacked: bool) -> Term:
    if term.operator == "symbol":
        return term
    if term.operator == "number":
        return _constant(term.operands[0])
    operands = [_bracket(operand, stacked) for operand in term.operands]
    return Term(
        term.operator,
        tuple(
            Term("group", (operand,)) if _needs_brackets(term.operator, place, operand.operator, stacked) else operand
            for place, operand in enumerate(operands)
        ),
    )


def _needs_brackets(outer: str, place: int, inner: str, stacked: bool) -> bool:
    if outer not in _OPERATORS or inner not in _OPERATORS:
        return False
    if outer == "^":
        return place == 0 or not stacked
    if stacked and "/" in (outer, inner):
        return False
    if inner == "neg":
        return outer not in _SUMS or place == 1
    if outer in _SUMS:
        return outer == "-" and place == 1 and inner in _SUMS
    # a/b·c and a/b/c are read in two ways, so they get brackets too.
    return inner in _SUMS or (inner == "/" and place == 0) or (outer == "/" and place == 1 and inner != "^")

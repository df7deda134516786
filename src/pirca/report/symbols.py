"""How a name in a formula is typeset: `sigma_m` is σ with m below, and `Asmin` is A with smin below."""

import re
from dataclasses import dataclass, replace
from functools import cache

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon "
    "phi chi psi omega"
)
_LOWER = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
# Not every capital: Mu, Nu and Pi are a moment and two forces.
GREEK = _LOWER | {name.capitalize(): letter.upper() for name, letter in _LOWER.items() if letter in "γδθλσφψω"}
PRIMED = ("fm", "vm", "fc", "fb")  # the standards' specified strengths
SHORTEST_WORD = 6  # `tmin` and `asmin` are symbols; `factor` is a word


@dataclass(frozen=True)
class Symbol:
    """`prefix` is upright and goes before the base, as Σ or a coefficient does."""

    base: str
    subscript: str = ""
    primed: bool = False
    prefix: str = ""

    def __str__(self) -> str:
        return self.prefix + self.base + "'" * self.primed + self.subscript


@cache
def symbol(name: str) -> Symbol:
    head, _separator, tail = name.partition("_")
    tail = tail.replace("_", ",")
    if head == "sum" and tail:
        return Symbol(tail, prefix="Σ")
    if head == "phi" and (tail[:1].isupper() or tail == "vc"):  # a design strength
        return replace(symbol(tail), prefix="φ")
    if head in PRIMED:
        return Symbol(head[0], ",".join(filter(None, (head[1], tail))), primed=True)
    letters = re.sub(r"\d+$", "", head)
    if letters in GREEK:
        base, rest = GREEK[letters], head[len(letters) :]
    elif head.isalpha() and head.islower() and len(head) >= SHORTEST_WORD:
        base, rest = head, ""
    else:
        base, rest = head[:1], head[1:]
    return Symbol(base, ",".join(filter(None, (rest, tail))))

"""Cells and sentences as the data that `inline.typ` sets within a line."""

import re
from typing import Any

from pirca.language import Language, Text
from pirca.report import numbers
from pirca.report.document import Cell, Mark, Quantity, Utilisation
from pirca.report.numbers import signed, with_unit
from pirca.report.symbols import Symbol
from pirca.report.words import SIGNS
from pirca.units import ONE, Unit

Data = dict[str, Any]
Inline = str | Data

LONGEST_WORD = 24  # a longer one, such as a digest or a name with no spaces, may break anywhere
_LONG_WORD = re.compile(rf"(\S{{{LONGEST_WORD + 1},}})")


def inline(cell: Cell, language: Language, unit: Unit | None = None) -> Inline:
    match cell:
        case Text():
            return words(cell.render(language))
        case str():
            return words(cell)
        case None:
            return "–"
        case Symbol():
            return symbol_data(cell)
        case Quantity():
            return with_unit(numbers.fixed(cell.value, cell.unit), cell.unit)
        case Mark():
            return {"kind": "mark", "tone": cell.tone, "sign": SIGNS[cell.tone], "text": cell.text.render(language)}
        case Utilisation():
            fill = round(max(cell.ratio, 0.0), 2) if cell.ratio < 1 else 1
            return {"kind": "ratio", "tone": cell.status, "fill": fill, "text": numbers.ratio_text(cell.ratio)}
    return signed(numbers.fixed(cell, unit or ONE))


def words(text: str) -> Inline:
    """In `parts`, every second one is a long word."""
    parts = _LONG_WORD.split(text)
    return {"kind": "long", "parts": parts} if len(parts) > 1 else text


def symbol_data(symbol: Symbol) -> Data:
    return {"kind": "symbol", **vars(symbol)}

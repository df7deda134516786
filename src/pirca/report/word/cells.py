"""The document's values as styled text in one language."""

from pirca.language import Language, Text
from pirca.report import numbers
from pirca.report.document import Cell, Mark, Quantity, Utilisation
from pirca.report.numbers import with_unit
from pirca.report.symbols import Symbol
from pirca.report.word.markup import Span, Spans
from pirca.report.words import SIGNS
from pirca.units import ONE, Unit

NO_BREAK = "\N{NO-BREAK SPACE}"
TONES = {"pass": "Passes", "fail": "Fails", "not_checked": "Not Checked", "incomplete": "Not Checked"}


def spans(cell: Cell, language: Language, unit: Unit | None = None) -> Spans:
    match cell:
        case Text():
            return (Span(cell.render(language)),)
        case str():
            return (Span(cell),)
        case None:
            return (Span("–"),)
        case Symbol():
            parts = (
                Span(cell.prefix),
                Span(cell.base, "Variable"),
                Span("′" * cell.primed),
                Span(cell.subscript, "Subscript"),
            )
            return tuple(part for part in parts if part.text)
        case Quantity():
            return (Span(with_unit(numbers.fixed(cell.value, cell.unit), cell.unit)),)
        case Mark():
            return (Span(SIGNS[cell.tone] + NO_BREAK + cell.text.render(language), TONES[cell.tone]),)
        case Utilisation():
            return (Span(numbers.ratio_text(cell.ratio), TONES["fail"] if cell.status == "fail" else ""),)
    return (Span(numbers.fixed(cell, unit or ONE).replace("-", "−")),)

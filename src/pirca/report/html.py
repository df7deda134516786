"""A document as one HTML file that needs no network and no script."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from pirca.checks import Check
from pirca.formula import Worked
from pirca.language import Language, Text
from pirca.report import check_cells, mathml, numbers, worked_parts
from pirca.report.document import Cell, Document, Figure, Mark, Quantity, Utilisation
from pirca.report.figures.canvas import svg
from pirca.report.governing import subject_text
from pirca.report.numbering import numbered
from pirca.report.symbols import Symbol
from pirca.report.words import SIGNS, WORDS
from pirca.units import ONE, Unit


def render_html(document: Document, language: Language) -> str:
    page = _environment().get_template("document.html")
    return page.render(document=document, sections=numbered(document), language=language, w=_Writer(language))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["relation"] = worked_parts.relation
    environment.filters["kind"] = lambda block: type(block).__name__
    environment.globals |= {"SIGNS": SIGNS, "WORDS": WORDS, "MARKS": check_cells.MARKS, "subject": subject_text}
    return environment


class _Writer:
    """What the template calls to put the document's values into one language."""

    def __init__(self, language: Language) -> None:
        self.language = language

    def __call__(self, cell: Cell, unit: Unit | None = None) -> str:
        """Plain text, which the template escapes, or `Markup` that is escaped already."""
        match cell:
            case Text():
                return cell.render(self.language)
            case str():
                return cell
            case None:
                return "–"
            case Symbol():
                below = f"<sub>{escape(cell.subscript)}</sub>" if cell.subscript else ""
                return Markup(f"{escape(cell.prefix)}<var>{escape(cell.base)}</var>{'′' * cell.primed}{below}")
            case Quantity():
                return numbers.with_unit(numbers.fixed(cell.value, cell.unit), cell.unit)
            case Mark():
                return Markup(f'<span class="mark {cell.tone}">{SIGNS[cell.tone]} {escape(self(cell.text))}</span>')
            case Utilisation():
                fill = round(100 * cell.ratio) if cell.ratio < 1 else 100
                text = numbers.ratio_text(cell.ratio)
                return Markup(f'<span class="ratio {cell.status}" style="--r:{fill}%">{text}</span>')
        return numbers.fixed(cell, unit or ONE).replace("-", "−")

    def figure(self, figure: Figure, number: str) -> Markup:
        return Markup(svg(figure, self.language, f"f{number}-"))

    def equation(self, step: Worked) -> list[Markup]:
        return mathml.equation(step, numbers.precise(step, step.formula.unit), step.formula.unit.label)

    def inputs(self, step: Worked) -> list[tuple[list[Symbol], str]]:
        return [(names, numbers.with_unit(text, unit)) for names, text, unit in worked_parts.listed_inputs(step)]

    def sides(self, check: Check) -> list[tuple[Symbol | None, str]]:
        return [(name, numbers.with_unit(text, check.rule.unit)) for name, text in worked_parts.sides(check)]

    def ratio(self, check: Check) -> str:
        return self(check_cells.utilisation(check))

"""A document as the plain data that `document.typ` lays out, in one language."""

from typing import assert_never

from pirca.language import Language, _
from pirca.report import check_cells
from pirca.report.document import (
    Banner,
    Cell,
    Document,
    Fact,
    Facts,
    Figure,
    Items,
    Paragraph,
    Pointer,
    Section,
    Signature,
    Table,
    WorkedCheck,
    Working,
    walk,
)
from pirca.report.governing import subject_text
from pirca.report.numbering import Numbered, numbered
from pirca.report.pdf.figures import figure_svg
from pirca.report.pdf.formulas import comparison, step_data
from pirca.report.pdf.inline import Data, Inline, inline
from pirca.report.pdf.tables import table_data
from pirca.report.words import SIGNS, WORDS

PAGE_WORDS = {
    "continued": _("continued"),
    # The template fills these two fields in, once it knows the pages.
    "page": _("Page {page} of {pages}", page="{page}", pages="{pages}"),
}
RUNNING_TITLE = 80  # characters of the title that fit in a page's header
NARROW_TABLE = 5  # columns that fit in half a page's width


def document_data(document: Document, language: Language) -> Data:
    sections = numbered(document)
    writer = _Writer(sections, language)
    title = document.title.render(language)
    signatures = (block for block in walk(document.sections) if isinstance(block, Signature))
    return {
        "language": language,
        "words": {key: text.render(language) for key, text in (WORDS | PAGE_WORDS).items()},
        "kind": document.kind.render(language),
        "title": writer.text(title),
        "plain_title": title,
        "running_title": writer.text(title if len(title) <= RUNNING_TITLE else title[: RUNNING_TITLE - 1] + "…"),
        "subtitle": writer.text(document.subtitle),
        "signer": [writer.fact(line) for block in signatures for line in block.lines if line.value],
        "imprint": writer.text(document.imprint),
        "sections": [writer.block(section) for section in sections],
    }


class _Writer:
    def __init__(self, sections: list[Numbered], language: Language) -> None:
        self.sections, self.language = sections, language

    def text(self, cell: Cell) -> Inline:
        return inline(cell, self.language)

    def optional(self, cell: Cell) -> Inline | None:
        return None if cell is None else self.text(cell)

    def fact(self, fact: Fact) -> Data:
        return {"label": self.text(fact.label), "symbol": self.optional(fact.symbol), "value": self.text(fact.value)}

    def block(self, item: Numbered) -> Data:
        return {"kind": type(item.block).__name__, "number": item.number} | self._fields(item)

    def _fields(self, item: Numbered) -> Data:
        block, text = item.block, self.text
        match block:
            case Section():
                return {
                    "title": text(block.title),
                    "annex": block.annex,
                    "two_columns": block.annex and _is_listing(block),
                    "blocks": [self.block(child) for child in item.children],
                }
            case Paragraph():
                return {"text": text(block.text)}
            case Pointer():
                number, annex = next(
                    (other.number, other.block.annex)
                    for other in self.sections
                    if isinstance(other.block, Section) and other.block.title == block.target
                )
                return {"text": text(block.text), "target": number, "annex": annex, "title": text(block.target)}
            case Items():
                return {"items": [{"text": text(entry.text), "clause": entry.clause} for entry in block.items]}
            case Facts():
                return {"facts": [self.fact(fact) for fact in block.facts]}
            case Table():
                captions = {"caption": text(block.caption), "note": self.optional(block.note)}
                return captions | table_data(block, self.language)
            case Figure():
                return {
                    "caption": text(block.caption),
                    "note": self.optional(block.note),
                    "size": [float(side) for side in block.size],
                    "svg": figure_svg(block, self.language),
                }
            case Working():
                return {"title": self.optional(block.title), "steps": [step_data(step) for step in block.steps]}
            case WorkedCheck():
                check = block.check
                return {
                    "title": text(check.rule.title),
                    "clause": check.rule.clause,
                    "subject": text(subject_text(check.subject)),
                    "scope": text(block.scope),
                    "steps": [step_data(step) for step in block.steps],
                    "comparison": comparison(check),
                    "ratio": self.optional(check_cells.utilisation(check)),
                    "mark": text(check_cells.MARKS[check.status]),
                    "remedy": self.optional(check.note),
                }
            case Banner():
                return {
                    "tone": block.verdict,
                    "sign": SIGNS[block.verdict],
                    "headline": text(block.headline),
                    "text": text(block.text),
                    "counts": [[count, text(mark)] for count, mark in block.counts],
                }
            case Signature():
                lines = [[text(line.label), text(line.value or "")] for line in block.lines]
                return {"role": text(block.role), "lines": lines}
            case _:
                assert_never(block)


def _is_listing(section: Section) -> bool:
    """Several narrow tables and little else, which would waste half of each page."""
    blocks = [block for block in walk(section.blocks) if not isinstance(block, Section | Paragraph)]
    return len(blocks) > 2 and all(isinstance(block, Table) and len(block.columns) <= NARROW_TABLE for block in blocks)

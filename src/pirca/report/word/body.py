"""The cover, the contents and every block, in reading order."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import assert_never

from docx.parts.document import DocumentPart

from pirca.language import Language, Text
from pirca.report.document import (
    Banner,
    Document,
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
from pirca.report.numbering import Numbered, numbered
from pirca.report.word import tables
from pirca.report.word.cells import NO_BREAK, spans
from pirca.report.word.markup import FIELD_END, GAP, KEEP_NEXT, TAB, field, field_start, link, paragraph, run, runs
from pirca.report.word.pictures import picture
from pirca.report.word.styles import heading_style
from pirca.report.word.working import worked_check, working
from pirca.report.words import WORDS


class Body:
    """Writes one document in one language. Its pictures are added to `part`."""

    def __init__(self, document: Document, language: Language, part: DocumentPart) -> None:
        self.document, self.language, self.part = document, language, part
        self.sections = [(item, item.block) for item in numbered(document) if isinstance(item.block, Section)]
        self.bookmark_ids = count(1)

    def xml(self) -> str:
        chapters = self._blocks([item for item, _section in self.sections])
        return "".join((*self._cover(), *self._contents(), *chapters))

    def _words(self, text: Text, style: str = "") -> str:
        return run(text.render(self.language), style)

    def _cover(self) -> Iterator[str]:
        document = self.document
        yield paragraph("Cover Kind", self._words(document.kind))
        yield paragraph("Title", self._words(document.title))
        yield paragraph("Subtitle", self._words(document.subtitle))
        for block in walk(document.sections):
            for line in block.lines if isinstance(block, Signature) else ():
                if line.value:
                    label = run(f"{line.label.render(self.language)}: ", "Quiet")
                    yield paragraph("Cover Text", label + runs(spans(line.value, self.language)))
        yield paragraph("Imprint", self._words(document.imprint))

    def _contents(self) -> Iterator[str]:
        """Only a word processor knows where pages break, so it is left to work out the page numbers."""

        def entry(number: str, label: str, title: Text) -> str:
            bookmark = _bookmark(number)
            return link(bookmark, label + self._words(title) + TAB + field(rf"PAGEREF {bookmark} \h", ""))

        entries = []
        for item, section in self.sections:
            annex = f"{WORDS['annex'].render(self.language)} {item.number}. "
            label = run(annex) if section.annex else run(item.number) + TAB
            entries.append(("TOC 1", entry(item.number, label, section.title)))
            entries += (
                ("TOC 2", entry(child.number, run(child.number) + TAB, child.block.title))
                for child in item.children
                if isinstance(child.block, Section) and not section.annex
            )
        yield paragraph("TOC Heading", self._words(WORDS["contents"]))
        for place, (style, content) in enumerate(entries, start=1):
            start = field_start(r'TOC \o "1-2" \h \z \u') if place == 1 else ""
            yield paragraph(style, start + content + FIELD_END * (place == len(entries)))

    def _blocks(self, items: Sequence[Numbered]) -> Iterator[str]:
        language = self.language
        for place, item in enumerate(items, start=1):
            match block := item.block:
                case Section():
                    yield self._heading(block, item.number)
                    yield from self._blocks(item.children)
                case Paragraph():
                    # A signature is never alone on its page.
                    signed = any(isinstance(later.block, Signature) for later in items[place : place + 2])
                    yield paragraph("Body Text", self._words(block.text), KEEP_NEXT * signed)
                case Pointer():
                    yield self._pointer(block)
                case Items():
                    for entry in block.items:
                        clause = run(" ") + run(f"[{entry.clause}]", "Clause") if entry.clause else ""
                        yield paragraph("List Bullet", self._words(entry.text) + clause)
                case Facts():
                    yield tables.facts(block, language)
                case Table():
                    yield self._caption(WORDS["table"], item.number, block.caption, keep=True)
                    yield tables.data_table(block, language)
                    yield paragraph("Note", self._words(block.note)) if block.note else GAP
                case Figure():
                    yield paragraph("Figure", picture(block, item.number, language, self.part))
                    yield self._caption(WORDS["figure"], item.number, block.caption, keep=block.note is not None)
                    if block.note:
                        yield paragraph("Note", self._words(block.note))
                case Working():
                    yield working(block, language)
                case WorkedCheck():
                    yield worked_check(block, language)
                case Banner():
                    yield tables.banner(block, language)
                case Signature():
                    yield tables.signature(block, language)
                case _:
                    assert_never(block)

    def _heading(self, section: Section, number: str) -> str:
        key = next(self.bookmark_ids)
        start = f'<w:bookmarkStart w:id="{key}" w:name="{_bookmark(number)}"/>'
        title = f'{start}{self._words(section.title)}<w:bookmarkEnd w:id="{key}"/>'
        style = heading_style(number.count(".") + 1, annex=number[0].isalpha())
        return paragraph(style, title, "<w:pageBreakBefore/>" * (number == "1"))

    def _pointer(self, block: Pointer) -> str:
        number, annex = next((item.number, own.annex) for item, own in self.sections if own.title == block.target)
        word, bookmark = WORDS["annex" if annex else "chapter"].render(self.language), _bookmark(number)
        # An annex's own number includes the word.
        reference = field(rf"REF {bookmark} \r \h", f"{word} {number}" if annex else number)
        label = reference if annex else run(word + NO_BREAK) + reference
        title = link(bookmark, self._words(block.target, "Hyperlink"))
        return paragraph("Body Text", self._words(block.text) + run(" ") + label + run(", ") + title + run("."))

    def _caption(self, kind: Text, number: str, caption: Text, *, keep: bool) -> str:
        """The sequence is named as Word names it in that language, so that a caption added by hand joins it."""
        word = kind.render(self.language)
        label = run(f"{word} ") + field(rf"SEQ {word} \* ARABIC", number) + run(". ")
        return paragraph("Caption", label + self._words(caption), KEEP_NEXT * keep)


def _bookmark(number: str) -> str:
    return f"_Ref_{number.replace('.', '_')}"

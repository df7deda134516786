"""The files of each format. Each renderer is imported only when it is asked for."""

from collections.abc import Iterable, Iterator
from functools import cache

from pirca.design.results import Design
from pirca.language import Language
from pirca.report.document import Document
from pirca.report.memoria import memoria


def rendered(design: Design, formats: Iterable[str], language: Language) -> Iterator[tuple[str, bytes]]:
    """Each file's name and contents. They all come from one document, so they cannot disagree."""

    @cache
    def document() -> Document:
        return memoria(design)

    for name in dict.fromkeys(formats):
        if name == "html":
            from pirca.report.html import render_html

            yield "memoria.html", render_html(document(), language).encode()
        elif name == "pdf":
            from pirca.report.pdf import render_pdf

            yield "memoria.pdf", render_pdf(document(), language)
        elif name == "docx":
            from pirca.report.word import render_word

            yield "memoria.docx", render_word(document(), language)
        elif name == "xlsx":
            from pirca.report.excel import render_workbook

            yield "memoria.xlsx", render_workbook(design, document(), language)
        else:
            from pirca.report.drawings import render_drawings

            yield from zip(("planos.dxf", "planos.pdf"), render_drawings(design, language), strict=True)

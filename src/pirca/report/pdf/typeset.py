"""The call to Typst. The document reaches the templates as JSON, so no text of it is ever read as markup."""

import json
from functools import cache
from pathlib import Path

import typst

from pirca.language import Language
from pirca.report.document import Document
from pirca.report.pdf.blocks import document_data
from pirca.report.pdf.figures import FONTS

TEMPLATES = Path(__file__).parent / "templates"


def render_pdf(document: Document, language: Language) -> bytes:
    data = json.dumps(document_data(document, language), ensure_ascii=False)
    compiler = typst.Compiler(
        TEMPLATES / "document.typ", root=TEMPLATES, font_paths=_fonts(), sys_inputs={"document": data}
    )
    # Tags for screen readers would describe every cell of the annexes, and multiply the file's size.
    pdf = compiler.compile(format="pdf", pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _fonts() -> typst.Fonts:
    """Typst's own, and matplotlib's, with which the figures were laid out."""
    return typst.Fonts(include_system_fonts=False, font_paths=[FONTS])

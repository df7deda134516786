"""WordprocessingML as strings, which is far quicker than building thousands of rows node by node.

Word refuses properties that are out of the schema's order, so wherever they are listed their order matters.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape
from typing import NamedTuple

# Lengths are in twips: twentieths of a point.
PAGE_WIDTH, PAGE_HEIGHT = 11906, 16838
LEFT_MARGIN, RIGHT_MARGIN = 1247, 1021
TEXT_WIDTH = PAGE_WIDTH - LEFT_MARGIN - RIGHT_MARGIN

TAB = "<w:r><w:tab/></w:r>"
KEEP_NEXT = "<w:keepNext/>"
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TEXT = '<w:t xml:space="preserve">'


class Span(NamedTuple):
    """Text in one character style."""

    text: str
    style: str = ""


Spans = tuple[Span, ...]


def legal(text: str) -> str:
    """With a visible mark in place of each character that XML cannot hold."""
    return _NOT_XML.sub("\N{REPLACEMENT CHARACTER}", text)


def escaped(text: str) -> str:
    return escape(legal(text))


def style_id(name: str) -> str:
    return name.replace(" ", "")


@lru_cache(maxsize=4096)  # the annexes repeat the same few words
def run(text: str, style: str = "") -> str:
    properties = f'<w:rPr><w:rStyle w:val="{style_id(style)}"/></w:rPr>' if style else ""
    content = re.sub(r"\r\n?|\n", f"</w:t><w:br/>{_TEXT}", escaped(text)).replace("\t", f"</w:t><w:tab/>{_TEXT}")
    return f"<w:r>{properties}{_TEXT}{content}</w:t></w:r>"


def runs(spans: Iterable[Span]) -> str:
    return "".join(run(*span) for span in spans)


def paragraph(style: str, content: str = "", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id(style)}"/>{properties}</w:pPr>{content}</w:p>'


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


def field(instruction: str, shown: str) -> str:
    return field_start(instruction) + run(shown) + FIELD_END


def link(bookmark: str, content: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark}">{content}</w:hyperlink>'


def cell(width: int, paragraphs: str, span: int = 1) -> str:
    merged = f'<w:gridSpan w:val="{span}"/>' if span > 1 else ""
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{merged}</w:tcPr>{paragraphs}</w:tc>'


def row(cells: Iterable[str], *, header: bool = False) -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * header}</w:trPr>{''.join(cells)}</w:tr>"


def table(style: str, widths: list[int], rows: Iterable[str], *, headed: bool = False, align: str = "center") -> str:
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style_id(style)}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:jc w:val="{align}"/><w:tblLayout w:type="fixed"/>'
        f'<w:tblLook w:val="06{2 * headed}0" w:firstRow="{headed:d}" w:noHBand="1" w:noVBand="1"/></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


# Word has no space after a table, and joins two tables that touch.
GAP = paragraph("Table Gap")

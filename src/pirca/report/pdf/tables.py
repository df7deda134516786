"""A table as data, with the samples that `table.typ` measures to choose its columns' widths and its type size."""

import re
from collections.abc import Iterable, Sequence

from pirca.language import Language
from pirca.report.document import Column, Mark, Row, Table, Utilisation
from pirca.report.pdf.inline import LONGEST_WORD, Data, Inline, inline

SHORT_CELL = 22  # characters: a cell this short stays on one line if there is room
LONGEST_CELLS = 3


def table_data(table: Table, language: Language) -> Data:
    rows = [
        [inline(cell, language, column.unit) for cell, column in zip(row, table.columns, strict=True)]
        for row in table.rows
    ]
    return {
        "columns": [
            _column(column, [row[place] for row in rows], language) for place, column in enumerate(table.columns)
        ],
        "rows": rows,
        "failing": [place for place, row in enumerate(table.rows) if _fails(row)],
    }


def _fails(row: Row) -> bool:
    return any(
        (isinstance(cell, Mark) and cell.tone == "fail") or (isinstance(cell, Utilisation) and cell.status == "fail")
        for cell in row
    )


def _column(column: Column, cells: Sequence[Inline], language: Language) -> Data:
    heading = inline(column.heading, language)
    texts = _distinct(map(_rejoined, cells))
    sentences = sorted((text for text in texts if isinstance(text, str)), key=len)
    return {
        "heading": heading,
        "unit": column.unit.label if column.unit else "",
        "numeric": column.unit is not None,
        "heading_words": _unbreakable(_rejoined(heading)),
        "words": _distinct(word for text in texts for word in _unbreakable(text)),
        "short": [text for text in sentences if len(text) <= SHORT_CELL],
        "longest": sentences[-LONGEST_CELLS:],
    }


def _rejoined(cell: Inline) -> Inline:
    return "".join(cell["parts"]) if isinstance(cell, dict) and cell["kind"] == "long" else cell


def _unbreakable(cell: Inline) -> list[Inline]:
    return [word[:LONGEST_WORD] for word in cell.split(" ")] if isinstance(cell, str) else [cell]


def _distinct(cells: Iterable[Inline]) -> list[Inline]:
    """One of each width. All digits are equally wide, so few of a column's numbers need measuring."""

    def shape(cell: Inline) -> str:
        return re.sub(r"\d", "0", cell if isinstance(cell, str) else str(cell | {"fill": 0}))

    return list({shape(cell): cell for cell in cells}.values())

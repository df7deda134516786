"""A worksheet that takes numbers in SI and text in no language, and the cells written on it."""

import math
import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell  # type: ignore[import-untyped]

from pirca.checks import Status
from pirca.formula import Worked
from pirca.language import Language, Text, _
from pirca.report.check_cells import RESULT
from pirca.report.document import Column
from pirca.report.excel.expressions import converted, expression, quoted
from pirca.report.excel.styles import STYLES, TONES
from pirca.report.symbols import Symbol
from pirca.units import COUNT, ONE, Unit

Words = Text | Symbol | str
HEADER = 3  # the row of a table's headings
FIRST = HEADER + 1
LINE = 13.5  # points
LONGEST_NAME = 31
A3, A4 = 8, 9
PORTRAIT_WIDTH, A4_WIDTH, A3_WIDTH = 130, 240, 380  # characters that stay legible in print


@dataclass(frozen=True)
class Cell:
    sheet: "Sheet"
    row: int
    column: int
    unit: Unit = ONE
    name: str | None = None

    def at(self, sheet: "Sheet", unit: Unit | None = None) -> str:
        """As a formula on `sheet` refers to it, and in `unit`."""
        if self.name:
            text = self.name
        elif sheet is self.sheet:
            text = xl_rowcol_to_cell(self.row, self.column)
        else:
            text = f"'{self.sheet.name}'!{xl_rowcol_to_cell(self.row, self.column, True, True)}"
        return converted(text, self.unit, unit or self.unit)


class Book:
    """`project` is named at the top of every sheet."""

    def __init__(self, workbook: Any, language: Language, project: Text) -> None:
        self.workbook, self.language, self.project = workbook, language, project
        self._formats: dict[tuple[str, int | None], Any] = {}
        self.tones = {status: workbook.add_format(tone) for status, tone in TONES.items()}

    def say(self, words: Words) -> str:
        return words.render(self.language) if isinstance(words, Text) else str(words)

    def style(self, name: str, decimals: int | None = None) -> Any:
        if (name, decimals) not in self._formats:
            digits = {} if decimals is None else {"num_format": f"{0:.{decimals}f}"}
            self._formats[name, decimals] = self.workbook.add_format({"valign": "vcenter", **STYLES[name], **digits})
        return self._formats[name, decimals]


class Sheet:
    def __init__(self, book: Book, name: Words, colour: str) -> None:
        self.book = book
        self.name = re.sub(r"[\[\]:*?/\\']", "", book.say(name))
        if len(self.name) > LONGEST_NAME:
            self.name = self.name[: LONGEST_NAME - 1].rstrip() + "…"
        self.page = page = book.workbook.add_worksheet(self.name)
        self._widths: dict[int, float] = {}
        self.numbers: dict[tuple[int, int], float] = {}  # as stored, by row and column
        page.set_tab_color(colour)
        page.hide_gridlines(2)
        page.set_margins(0.5, 0.5, 0.6, 0.7)
        page.set_footer("&L&8&A&R&8&P / &N")

    def words(self, words: Words) -> str:
        """As a string inside a formula."""
        return quoted(self.book.say(words))

    def span(self, sheet: "Sheet", column: int, rows: int) -> str:
        """A column of this sheet's table, as a formula on `sheet` refers to it."""
        cells: str = xl_range_abs(FIRST, column, FIRST + rows - 1, column)
        return cells if sheet is self else f"'{self.name}'!{cells}"

    def text(self, row: int, column: int, words: Words | None, style: str = "text") -> None:
        text, look = self.book.say(words or ""), self.book.style(style)
        if not text:
            self.page.write_blank(row, column, None, look)
        elif text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own markup
            self.page.write_rich_string(row, column, text[0], look, text[1:], look)
        else:
            self.page.write_string(row, column, text, look)

    def paragraph(self, row: int, words: Words, last: int, style: str = "prose") -> None:
        """Across the columns up to `last`. A spreadsheet does not fit the height of merged cells by itself."""
        size = STYLES[style].get("font_size", 10) / 10
        width = sum(self._widths[column] for column in range(last + 1)) / size
        self.page.merge_range(row, 0, row, last, "", self.book.style(style))
        self.text(row, 0, words, style)
        self.page.set_row(row, LINE * size * _lines(self.book.say(words), width) + 4)

    def jump(self, row: int, column: int, target: "Sheet", words: Words, style: str = "jump", to: int = 0) -> None:
        address = f"internal:'{target.name}'!A{to + 1}"
        self.page.write_url(row, column, address, self.book.style(style), self.book.say(words))

    def value(self, row: int, column: int, value: float, unit: Unit, style: str = "value") -> Cell:
        """What is not finite becomes an error, which spreads to all that uses it: MIN would skip a text."""
        if not math.isfinite(value):
            return self.formula(row, column, "NA()", value, unit, style)
        self.numbers[row, column] = stored = float(value) / unit.size
        self.page.write_number(row, column, stored, self._look(style, value, unit))
        return Cell(self, row, column, unit)

    def formula(
        self, row: int, column: int, text: str, result: float | Words, unit: Unit = COUNT, style: str = "formula"
    ) -> Cell:
        """`result` is Pirca's own, stored for viewers that do not calculate. Braces make an array formula."""
        cached: float | str
        if isinstance(result, int | float):
            cached = float(result) / unit.size if math.isfinite(result) else "#N/A"
            look = self._look(style, result, unit)
        else:
            cached, look = self.book.say(result), self._look(style, 0, unit)
        if isinstance(cached, float):
            self.numbers[row, column] = cached
        self.page.write_formula(row, column, "{=" + text[1:] if text[0] == "{" else "=" + text, look, cached)
        return Cell(self, row, column, unit)

    def link(self, row: int, column: int, source: Cell, value: float, unit: Unit) -> Cell:
        style = "formula" if source.sheet is self and source.row == row else "link"
        return self.formula(row, column, _bare(source.at(self, unit), source.at(self)), value, unit, style)

    def step(self, row: int, column: int, worked: float, arguments: Sequence[Cell], unit: Unit | None = None) -> Cell:
        """The formula that gave `worked`, over these cells."""
        assert isinstance(worked, Worked)
        own = worked.formula
        text = expression(own, [cell.at(self, wanted) for cell, wanted in zip(arguments, own.units, strict=True)])
        unit = unit or own.unit
        return self.formula(row, column, converted(f"({text})", own.unit, unit)[1:-1], worked, unit)

    def _look(self, style: str, value: float, unit: Unit) -> Any:
        shown, decimals = abs(float(value) / unit.size), unit.decimals
        if 1e-5 < shown < 10.0 ** (1 - decimals) and shown != round(shown, decimals) and style != "ratio":
            decimals = 1 - math.floor(math.log10(shown))  # two digits of a steel ratio, say
        return self.book.style(style, decimals)

    def widths(self, widths: Sequence[float]) -> None:
        for column, width in enumerate(widths):
            self._widths[column] = width
            self.page.set_column(column, column, width)
        if sum(widths) > PORTRAIT_WIDTH:
            self.page.set_landscape()
        self.page.set_paper(A3 if sum(widths) > A4_WIDTH else A4)
        self.page.fit_to_pages(pages := math.ceil(sum(widths) / A3_WIDTH), 0)
        if pages > 1:
            self.page.repeat_columns(0, 1)

    def title(self, title: Words, note: Words) -> None:
        self.text(0, 0, title, "title")
        self.page.set_row(0, 22)
        self.text(1, 0, _("{project} · {note}", project=self.book.project, note=note), "note")

    def headings(self, row: int, columns: Sequence[Column], spare_lines: int = 0) -> None:
        lines = 1
        for index, column in enumerate(columns):
            text = self.book.say(column.heading)
            if column.unit and column.unit.label:
                text += f"\n({column.unit.label})"
            self.text(row, index, text, "heading" if column.unit or column is RESULT else "left heading")
            lines = max(lines, _lines(text, self._widths[index] - 1))
        self.page.set_row(row, LINE * (lines + spare_lines) + 4)

    def table(self, columns: Sequence[Column], widths: Sequence[float], rows: int, frozen: int) -> None:
        """The sheet's one table: headings that stay in view and on every page, with filters."""
        self.widths(widths)
        self.headings(HEADER, columns, spare_lines=1)  # for the buttons of the filters
        self.page.freeze_panes(FIRST, frozen)
        self.page.repeat_rows(HEADER)
        self.page.autofilter(HEADER, 0, HEADER + rows, len(columns) - 1)

    def colour(self, first: int, last: int, column: int, words: Mapping[Status, Text]) -> None:
        for status, text in words.items():
            rule = {"type": "cell", "criteria": "==", "value": self.words(text), "format": self.book.tones[status]}
            self.page.conditional_format(first, column, last, column, rule)

    def fitting(self, texts: Sequence[Words | None], least: int = 9, most: int = 40) -> float:
        return min(max([least, *(len(self.book.say(text or "")) + 2 for text in texts)]), most)


def _bare(converted_text: str, reference: str) -> str:
    return converted_text if converted_text == reference else converted_text[1:-1]


def _lines(text: str, width: float) -> int:
    return sum(len(textwrap.wrap(line, int(width))) or 1 for line in text.split("\n"))

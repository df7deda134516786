import math
import re

import pytest

from pirca.checks import Check, Subject
from pirca.design.masonry_walls import CRACKING
from pirca.formula import formula, greatest, sqrt
from pirca.language import verbatim
from pirca.report.check_cells import MARKS
from pirca.report.document import (
    Column,
    Fact,
    Facts,
    Figure,
    Item,
    Items,
    Paragraph,
    Section,
    Table,
    Utilisation,
    WorkedCheck,
    Working,
)
from pirca.report.pdf import render_pdf
from pirca.units import ONE, Ratio
from tests.pdf.reading import MM, Pdf, document_of, squeezed

HOSTILE = [
    "=1+1", "<b>x</b>", '#import "x"', "$a_$", r"\P{\H9;x}", "%%c", "*a* _b_ `c` @d", "// a /* b", "] #panic() [",
    "a--b... 'c' ~d", "{page}", "#" * 60,
]  # fmt: skip


def labelled(name):
    return Figure(verbatim("Plan"), (9, 1), lambda canvas, _language: canvas.text(0.1, 0.5, name))


def table(columns, rows):
    headings = tuple(Column(f"H{place}", ONE) for place in range(columns))
    cells = tuple(tuple(10000.0 + 100 * row + place for place in range(columns)) for row in range(rows))
    return Table(verbatim("Forces"), headings, cells)


@pytest.mark.parametrize("name", HOSTILE)
def test_a_name_appears_as_typed_wherever_it_goes(name):
    text = verbatim(name)
    blocks = (
        Paragraph(text),
        Items((Item(text),)),
        Facts((Fact(text, name),)),
        Table(text, (Column(name),), ((name,),), text),
        labelled(name),
    )
    pdf = Pdf(document_of(Section(text, blocks), title=name))
    # The cover; the header and the entry of the contents; the header, the heading and the blocks.
    assert [page.count(squeezed(name)) for page in pdf.pages] == [1, 2, 11]
    assert pdf.reader.metadata.title == f"Kind · {name}"
    assert (f"1.1 {name}", 3) in pdf.bookmarks()


def test_control_characters_and_scripts_with_no_font_do_not_stop_it():
    name = "before\x01\x00家🏠after"
    page = Pdf(document_of(labelled(name), Paragraph(verbatim(name)), title=name)).pages[2]
    assert page.count("before") == page.count("after") == 3


def test_the_same_document_gives_the_same_bytes_with_no_date():
    document = document_of(labelled("X1"), table(3, 3))
    pdf = Pdf(document)
    assert pdf.data == render_pdf(document, "en")
    assert pdf.reader.metadata.creation_date is None


def test_a_long_table_repeats_its_header():
    pages = Pdf(document_of(table(3, 130))).pages[2:]
    assert len(pages) == 3
    assert "Table1.ForcesH0H1H2" in pages[0]
    assert all("Table1.Forces(continued)H0H1H2" in page for page in pages[1:])


def test_a_few_tall_rows_run_over_pages():
    rows = tuple((f"{'word ' * 250}end{row}",) for row in range(10))
    pdf = Pdf(document_of(Table(verbatim("Notes"), (Column("Text"),), rows)))
    assert all(f"end{row}" in pdf for row in range(10))
    assert min(y for runs in pdf.runs for _text, _x, y, _size in runs) > 8


@pytest.mark.parametrize(("columns", "landscape"), [(8, False), (16, False), (24, True), (40, True)])
def test_a_wide_table_shrinks_and_then_turns_the_page(columns, landscape):
    pdf = Pdf(document_of(table(columns, 1)))
    width, height = (float(side) / MM for side in pdf.reader.pages[-1].mediabox[2:])
    assert (width > height) == landscape
    assert "1Chapter" in pdf.pages[-1]  # the heading stays with its table
    cells = [(x, size) for text, x, _y, size in pdf.runs[-1] if re.fullmatch(r"100\d\d\.00", text)]
    assert len(cells) == columns
    limits = [x for x, _size in cells[1:]] + [width - 15]
    # Seven digits and a point are 3.5 times as wide as the type's size.
    assert all(x + 3.5 * size / MM < limit for (x, size), limit in zip(cells, limits, strict=True))


@formula("y", "E.000")
def long_sum(a: Ratio) -> Ratio:
    return greatest(sum((a * factor for factor in range(102, 131)), a * 101), 0)


@formula("y", "E.000")
def long_root(a: Ratio) -> Ratio:
    return sqrt(sum((a * factor for factor in range(102, 116)), a * 101))


@pytest.mark.parametrize(("function", "last", "shrinks"), [(long_sum, "130", False), (long_root, "115", True)])
def test_a_long_formula_breaks_or_else_shrinks(function, last, shrinks):
    pdf = Pdf(document_of(Working((function(2.5),))))
    assert f"2.5×{last}" in pdf
    assert max(x for text, x, _y, _size in pdf.runs[2] if text.isdigit()) < 170  # where the clause begins
    assert (min(size for text, _x, _y, size in pdf.runs[2] if text == "×") < 9) == shrinks


@formula("sigma_m", "E.000")
def signs(a: Ratio, b: Ratio) -> Ratio:
    return -abs(a) - (b - a) ** 2


def test_a_formula_shows_its_symbols_then_its_numbers_then_its_result():
    assert "σm = −|a| − (b − a)2 = −|(−2)| − (3 − (−2))2 = −27.00" in Pdf(document_of(Working((signs(-2, 3),))))


def test_failures_are_told_without_colour():
    check = Check(CRACKING, Subject("wall", "X1"), "fail", math.nan, 1.0, verbatim("Thicken it."))
    rows = tuple((Utilisation(ratio, "fail"), MARKS["fail"]) for ratio in (1.001, math.nan, math.inf))
    ratios = Table(verbatim("Ratios"), (Column("D/C", ONE), Column("Result")), rows)
    pdf = Pdf(document_of(ratios, WorkedCheck(check, (), verbatim("alone"))))
    assert "1.001 ✗ Fails NaN ✗ Fails ∞ ✗ Fails" in pdf
    assert "Demand NaN tf ≰ Capacity" in pdf
    assert "D/C ∞ ✗ Fails Remedy: Thicken it." in pdf

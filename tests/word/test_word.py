import io
import math
import re
import subprocess
import zipfile
from dataclasses import replace
from functools import cache
from html import unescape
from typing import get_args

import docx
import pypdf
import pytest
from docx.oxml.ns import nsmap, qn
from lxml import etree

import pirca
from pirca.design.masonry_walls import CRACKING
from pirca.formula import formula, least, sqrt
from pirca.language import verbatim
from pirca.report.document import (
    Block,
    Column,
    Document,
    Figure,
    Paragraph,
    Section,
    Table,
    WorkedCheck,
    Working,
    walk,
)
from pirca.report.html import render_html
from pirca.report.memoria import memoria
from pirca.report.word import render_word
from pirca.report.word.omml import equation
from pirca.units import ONE, TF, Force, Ratio
from tests.report import buildings

TYPED = (*buildings.HOSTILE, '#import "x"', r"\P{\H9;x}", "%%c", "a  &amp; ]]>")
# The children of each element, in the order of ECMA-376's schema, which Word enforces.
ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs spacing ind jc outlineLvl",
    "rPr": "rStyle rFonts b i caps color spacing sz vertAlign lang",
    "tbl": "tblPr tblGrid tr",
    "tblPr": "tblStyle tblW jc tblInd tblBorders shd tblLayout tblCellMar tblLook",
    "tblBorders": "top left bottom right insideH insideV",
    "tblCellMar": "top left bottom right",
    "tblStylePr": "pPr rPr tblPr trPr tcPr",
    "tr": "trPr tc",
    "tc": "tcPr p",
    "tcPr": "tcW gridSpan tcBorders shd vAlign",
    "style": "name basedOn next qFormat pPr rPr tblPr tcPr tblStylePr",
    "numbering": "abstractNum num",
    "lvl": "start numFmt pStyle suff lvlText lvlJc pPr rPr",
    "sectPr": "headerReference footerReference pgSz pgMar titlePg",
    "settings": "zoom updateFields compat mathPr",
}


@formula("y", "Test 1")
def every_operator(a: Ratio, sigma_m: Ratio, P: Force) -> Force:
    return least(sqrt(abs(a)), -a) * P / (sigma_m + 1) ** 2 - a


def find(element, path):
    return etree.XPath(path, namespaces=nsmap)(element)


def opened(data):
    return docx.Document(io.BytesIO(data))


def document_of(*blocks, title="House"):
    section = Section(verbatim(title), blocks)
    return Document(verbatim("Report"), verbatim(title), verbatim(title), (section,), verbatim(title))


def with_plain_figures(block):
    """Drawing takes most of the time, and has its own tests."""
    if isinstance(block, Section):
        return replace(block, blocks=tuple(map(with_plain_figures, block.blocks)))
    return replace(block, size=(1, 0.5), draw=lambda *_: None) if isinstance(block, Figure) else block


def cell_texts(table):
    return [
        [" ".join("".join(find(cell, ".//w:t/text()")).split()) for cell in find(row, "w:tc")]
        for row in find(table, "w:tr[not(w:trPr/w:tblHeader)]")
    ]


def data_tables(file):
    return find(file.element, "//w:tbl[starts-with(w:tblPr/w:tblStyle/@w:val, 'DataTable')]")


def plain(html):
    return " ".join(unescape(re.sub("<[^>]+>", "", html)).split())


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    @cache
    def make(name, language="es"):
        path = tmp_path_factory.mktemp("word") / f"{name}.toml"
        path.write_bytes(getattr(buildings, name)().encode())
        design = pirca.design(pirca.load(path))
        document = memoria(design)
        document = replace(document, sections=tuple(map(with_plain_figures, document.sections)))
        return design, document, render_word(document, language)

    return make


@pytest.mark.parametrize(("name", "language"), [("room", "es"), ("everything", "en")])
def test_tables_captions_and_results_are_those_of_the_html(made, name, language):
    _design, document, data = made(name, language)
    file, html = opened(data), render_html(document, language)
    assert [cell_texts(table) for table in data_tables(file)] == [
        [[plain(cell) for cell in re.findall("<td.*?</td>", row)] for row in re.findall("<tr>.*?</tr>", table)]
        for table in re.findall("<tbody>.*?</tbody>", html, re.DOTALL)
    ]
    captions = [p for p in file.paragraphs if p._p.style == "Caption"]
    assert [" ".join(p.text.split()) for p in captions] == list(
        map(plain, re.findall('<p class="caption">.*?</p>', html))
    )
    assert all(find(p._p, "w:r/w:instrText[starts-with(., ' SEQ ')]") for p in captions)
    numbers = [text for text in find(file.element, "//m:t/text()[not(../../m:rPr)]") if text[-1].isdigit()]
    assert numbers == [text for text in re.findall("<mn>(.*?)</mn>", html) if text[-1].isdigit()]
    assert find(file.styles.element, "//w:lang/@w:val") == [{"es": "es-PE", "en": "en-GB"}[language]]


def test_every_block_is_reached_and_the_numbers_are_the_designs(made):
    design, document, data = made("room", "es")
    assert {type(block) for block in walk(document.sections)} == set(get_args(Block))
    rows = [row for table in data_tables(opened(data)) for row in cell_texts(table)]
    checks = [check for check in design.checks if check.rule is CRACKING]
    assert len(checks) == 4
    for check in checks:
        expected = [f"{check.demand / TF:.2f}", f"{check.capacity / TF:.2f}"]
        assert any(check.subject.member in row[0] and row[1:3] == expected for row in rows)


@pytest.mark.parametrize(("name", "language"), [("room", "es"), ("everything", "en")])
def test_the_xml_is_as_word_demands(made, name, language):
    with zipfile.ZipFile(io.BytesIO(made(name, language)[2])) as package:
        parts = {n: etree.fromstring(package.read(n)) for n in package.namelist() if re.fullmatch(r"word/\w+\.xml", n)}
    body, defined = parts["word/document.xml"], set(find(parts["word/styles.xml"], "//w:style/@w:styleId"))
    for part in parts.values():
        for tag, order in ORDER.items():
            for children in {tuple(child.tag for child in element) for element in part.iter(qn(f"w:{tag}"))}:
                places = [order.split().index(etree.QName(child).localname) for child in children]
                assert places == sorted(places), children
        for use in ("pStyle", "rStyle", "tblStyle", "basedOn", "next"):
            assert set(find(part, f"//w:{use}/@w:val")) <= defined
    assert not find(body, "//w:tc[not(w:p)] | //w:tbl[following-sibling::*[1][not(self::w:p)]]")
    assert not find(body, "//w:r/w:rPr/*[not(self::w:rStyle)]")
    marks = find(body, "//w:fldChar/@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")
    for path in ("//w:bookmarkStart/@w:id", "//w:bookmarkStart/@w:name", "//wp:docPr/@id"):
        assert len(find(body, path)) == len(set(find(body, path))) > 0
    assert set(find(body, "//w:hyperlink/@w:anchor")) <= set(find(body, "//w:bookmarkStart/@w:name"))


def test_the_contents_list_the_headings_and_tables_fit_the_page(made):
    _design, document, data = made("room", "es")
    file = opened(data)
    titles = [section.title.render("es") for section in document.sections]
    assert [p.text for p in file.paragraphs if p._p.style in ("Heading1", "AnnexHeading1")] == titles
    entries = [p.text for p in file.paragraphs if p._p.style == "TOC1"]
    assert [re.sub(r"^(\d+\t|Anexo [A-Z]\. )", "", entry).rstrip("\t") for entry in entries] == titles
    page = file.sections[0]
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (210, 297)
    assert [text.strip() for text in find(page.footer._element, "//w:instrText/text()")] == ["PAGE", "NUMPAGES"]
    for table in data_tables(file):
        width = sum(map(int, find(table, "w:tblGrid/w:gridCol/@w:w")))
        assert width == page.page_width.twips - page.left_margin.twips - page.right_margin.twips
        assert find(table, "w:tr[1]/w:trPr/w:tblHeader")


@pytest.mark.parametrize(
    ("name", "shown"), [*zip(TYPED, TYPED, strict=True), ("a\x00\x0b\uffffb", "a���b"), ("W" * 300, "W" * 300)]
)
def test_names_appear_as_typed(name, shown):
    table = Table(verbatim(name), (Column(name), Column("x", ONE)), ((name, 1234.5),))
    figure = Figure(verbatim(name), (1, 1), lambda *_: None)
    file = opened(render_word(document_of(Paragraph(verbatim(name)), table, figure, title=name), "en"))
    texts = {(p.style.name, p.text) for p in file.paragraphs}
    assert {(style, shown) for style in ("Title", "Subtitle", "Heading 1", "Body Text")} <= texts
    assert ("Caption", f"Table 1. {shown}") in texts
    assert [cell.text for cell in file.tables[0].column_cells(0)] == [shown, shown]
    assert file.tables[0].columns[1].width.mm > 9
    assert file.sections[0].header.paragraphs[0].text == f"Report · {shown}"
    assert find(file.element, "//wp:docPr/@descr") == [shown]


def test_a_tall_figure_is_sharp_and_fits_and_the_bytes_repeat():
    document = document_of(Figure(verbatim("Tall"), (9, 20), lambda canvas, _language: canvas.text(0.5, 0.5, "$a_$")))
    data = render_word(document, "es")
    file = opened(data)
    (shape,), (part,) = file.inline_shapes, file.part.package.image_parts
    assert shape.height.mm < 230
    assert shape.height / shape.width == pytest.approx(20 / 9)
    assert part.image.px_width / shape.width.inches == pytest.approx(300, abs=1)
    assert render_word(document, "es") == data
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}
    assert file.core_properties.created is None


def test_an_equation_has_native_structure_and_breaks_between_its_sides():
    step = every_operator(-4, 1, 10 * TF)
    file = opened(render_word(document_of(Working((step,))), "en"))
    first = find(file.element, "//m:oMath")[0]
    assert "".join(find(first, "m:f[1]/m:den/m:sSup//m:t/text()")) == "σm+12"
    assert find(first, "m:f[1]/m:num//m:rad/m:e/m:d/m:dPr/m:begChr/@m:val") == ["|"]
    assert len(equation(step, 100)) == 1
    assert [plain(line.xml) for line in equation(step, 1)][1:] == ["y=min−4, −−4×101+12−−4", "y=9.00 tf"]


def test_a_check_that_is_not_a_number_reads_as_failed(made):
    design = made("room", "es")[0]
    subject = next(check.subject for check in design.checks if check.rule is CRACKING)
    step = every_operator(math.nan, 1, math.inf)
    check = CRACKING.compare(subject, step, 1 * TF, verbatim("Thicken it."))
    file = opened(render_word(document_of(WorkedCheck(check, (step,), verbatim("only case"))), "en"))
    outcome = " ".join(file.tables[0].rows[-1].cells[0].text.split())
    assert outcome == "Demand y = NaN tf ≰ Capacity 1.00 tf D/C ∞ ✗ Fails Remedy: Thicken it."


@pytest.mark.libreoffice
def test_libreoffice_numbers_the_headings_as_the_html_does(made, tmp_path):
    _design, document, _data = made("room", "es")
    sections = document.sections
    formulas = Section(verbatim("Formulas"), (Section(verbatim("All"), (Working((every_operator(-4, 1, 1 * TF),)),)),))
    document = replace(document, sections=(sections[1], formulas, replace(formulas, annex=True)))
    (tmp_path / "memoria.docx").write_bytes(render_word(document, "es"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "memoria.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    pages = pypdf.PdfReader(tmp_path / "memoria.pdf").pages
    body = "".join("".join(page.extract_text().split()) for page in pages[2:])
    headings = [plain(own) for own in re.findall("<h[23]>.*?</h[23]>", render_html(document, "es"))]
    assert headings[-2:] == ["Anexo A Formulas", "A.1 All"]
    for expected in (*headings, *buildings.HOSTILE, f"Página 3 / {len(pages)}"):
        assert expected.replace("Anexo A", "Anexo A.").replace(" ", "") in body
    assert "¿" not in body  # how LibreOffice shows an equation that it cannot read

import re
from html import unescape
from typing import get_args

import pytest

import pirca
from pirca.report.document import Block, Section, walk
from pirca.report.html import render_html
from pirca.report.memoria import memoria
from pirca.report.numbering import numbered
from tests.pdf.reading import Pdf, squeezed
from tests.report import buildings


@pytest.fixture(scope="module")
def design(tmp_path_factory):
    path = tmp_path_factory.mktemp("room") / "room.toml"
    signer = "[project]\nengineer = 'Ana *Quispe*'\ncip = '123456'\n"
    path.write_bytes(buildings.room().replace("[project]\n", signer).encode())
    return pirca.design(pirca.load(path))


@pytest.fixture(scope="module")
def pdf(design):
    return Pdf(memoria(design), "es")


@pytest.fixture(scope="module")
def html(pdf):
    return render_html(pdf.document, "es")


def texts(pattern, html):
    found = [unescape(re.sub(r"<[^>]+>", "", part)) for part in re.findall(pattern, html, flags=re.DOTALL)]
    assert found
    return found


def test_the_room_has_every_kind_of_block(pdf):
    assert {type(block) for block in walk(pdf.document.sections)} == set(get_args(Block))


def test_pages_are_a4_and_numbered(pdf):
    for number, (page, text) in enumerate(zip(pdf.reader.pages, pdf.pages, strict=True), start=1):
        assert sorted(round(side) for side in page.mediabox[2:]) == [595, 842]
        assert (f"Página{number}de{len(pdf.pages)}" in text) == (number > 1)


def test_the_walls_forces_are_those_of_the_design(pdf, design):
    walls = pirca.to_dict(design)["walls"]
    assert len(walls) == 4
    for wall in walls:
        forces = f"{wall['Pg_tf']:.2f}" + "".join(
            f"{wall['redundancy'] * wall[key]:.2f}" for key in ("Ve_tf", "Me_tf_m")
        )
        row = re.escape(squeezed(wall["name"]) + f"{wall['length_m']:.2f}") + r"[\d.]+" + re.escape(forces)
        assert re.search(row, pdf.text)


@pytest.mark.parametrize(
    "pattern",
    [
        r"<tr>(<td.*?)</tr>",
        r'<p class="caption">(.*?)</p>',
        r'<p class="note">(.*?)</p>',
        r"<h[23]>(.*?)</h[23]>",
        r"<li><span>(.*?)</li>",
        r"(<dt>.*?</dd>)",
        r'<div class="inputs">(.*?)</div>',
        r"<footer>(.*?)</footer>",
        r"<p>([^<]*<a .*?)</p>",
    ],
    ids=["rows", "captions", "notes", "titles", "items", "facts", "inputs", "conclusions", "pointers"],
)
def test_it_says_what_the_html_says(pdf, html, pattern):
    assert [text for text in texts(pattern, html) if text not in pdf] == []


def test_formulas_have_the_symbols_and_numbers_of_the_html(pdf, html):
    def spelt(text):  # brackets, roots and primes are drawn rather than written
        return re.sub(r"[^\w.=+−×]", "", squeezed(text))

    printed = spelt(pdf.text)
    equations = [spelt(text) for text in texts(r'<div class="equation">(.*?)</div>', html)]
    assert any("Σ" in text for text in equations)
    assert [text for text in equations if text not in printed] == []


def test_bookmarks_and_contents_lead_to_the_sections(pdf):
    bookmarks = list(pdf.bookmarks())
    assert len(bookmarks) == sum(isinstance(block, Section) for block in walk(pdf.document.sections))
    assert all(squeezed(title) in pdf.pages[page - 1] for title, page in bookmarks)
    pages = {squeezed(title): page for title, page in bookmarks}
    contents = "".join(pdf.pages[1 : bookmarks[0][1] - 1])
    for item in numbered(pdf.document):
        title = squeezed("Anexo" * item.block.annex + item.number + item.block.title.render("es"))
        assert re.search(rf"{re.escape(title)}\.+{pages[title]}", contents)


def test_names_appear_as_typed_on_the_cover_and_in_figures(pdf):
    assert squeezed(" ".join(buildings.HOSTILE)) in pdf.pages[0]
    plan = next(text for text in pdf.pages if "Figura2." in text)
    assert all(re.search(re.escape(squeezed(name)) + r"\d\.\d\d", plan) for name in buildings.HOSTILE)


def test_the_engineer_signs_below_the_statement(pdf):
    assert "Ana*Quispe*" in pdf.pages[0]
    page = pdf.pages[next(page for title, page in pdf.bookmarks() if "Responsabilidad" in title) - 1]
    assert re.search(r"SHA-256.*Firma.*Ana\*Quispe\*.*123456", page)


def test_figures_are_vectors_and_fonts_are_our_own(pdf):
    assert not any(page.images for page in pdf.reader.pages)
    fonts = {font["/BaseFont"] for page in pdf.reader.pages for font in page["/Resources"]["/Font"].values()}
    assert all(re.search("Libertinus|NewCM|DejaVu", font) for font in fonts)


def test_the_annexes_start_on_a_new_page(pdf):
    annex = next(page for title, page in pdf.bookmarks() if title.startswith("Anexo A"))
    assert "Firma" in pdf.pages[annex - 2]

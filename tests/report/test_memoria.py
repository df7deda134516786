import hashlib
import math
import re
from dataclasses import replace
from functools import cache
from html.parser import HTMLParser
from itertools import combinations

import matplotlib
import numpy as np
import pytest
import shapely
from matplotlib.backends.backend_agg import FigureCanvasAgg

import pirca
from pirca.codes.e030.edition_2026 import E030_2026
from pirca.codes.e030.hazard import site_hazard
from pirca.design.masonry_walls import CRACKING, subject_of
from pirca.language import verbatim
from pirca.report.chapters.seismic import MOST_MODES, listed_modes
from pirca.report.document import Figure, Items, Section, Table, WorkedCheck, walk
from pirca.report.figures.canvas import drawn
from pirca.report.html import render_html
from pirca.report.memoria import memoria
from pirca.report.spectrum_sheet import spectrum_sheet
from pirca.report.spectrum_table import spectrum_periods
from tests.report import buildings

BUILDINGS = ("room", "skew_house", "frames", "everything")


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.source, self.tags, self.texts = source, [], []
        self.feed(source)
        self.text = " ".join(text for _tag, text in self.texts)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        if self.tags and self.tags[-1][0] != "style":
            self.texts.append((self.tags[-1][0], data))


@pytest.fixture(scope="module")
def design(tmp_path_factory):
    folder = tmp_path_factory.mktemp("private-folder")

    @cache
    def designed(name):
        path = folder / f"{name}.toml"
        path.write_bytes(getattr(buildings, name)().encode())
        return pirca.design(pirca.load(path))

    return designed


@pytest.fixture(scope="module")
def page(design):
    return cache(lambda name, language="en": Page(render_html(memoria(design(name)), language)))


def test_names_appear_as_typed_in_text_and_drawings(page):
    room = page("room")
    assert ("h1", " ".join(buildings.HOSTILE)) in room.texts
    for name in (*buildings.HOSTILE, "$b^$<i>"):
        assert ("td", name) in room.texts
        assert any(tag == "text" and text.startswith(name) for tag, text in room.texts)
    assert ("b", "x") not in room.texts
    assert "i" not in {tag for tag, _attributes in room.tags}


@pytest.mark.parametrize("name", BUILDINGS)
def test_the_page_needs_nothing_outside_itself(page, name):
    own = page(name)
    assert not {tag for tag, _attributes in own.tags} & {"script", "link", "img", "image", "iframe", "object"}
    assert "http:" not in own.source and "https:" not in own.source and "@import" not in own.source
    ids = [attributes["id"] for _tag, attributes in own.tags if "id" in attributes]
    assert len(ids) == len(set(ids))
    targets = re.findall(r'href="([^"]*)"', own.source) + re.findall(r"url\(([^)]*)\)", own.source)
    assert targets and set(targets) <= {f"#{key}" for key in ids}


@pytest.mark.parametrize("name", BUILDINGS)
def test_every_check_is_listed_and_every_kind_worked_out(design, name):
    document, checks = memoria(design(name)), design(name).checks
    annex = next(section for section in document.sections if str(section.title) == "Every check")
    assert sum(len(block.rows) for block in walk(annex.blocks) if isinstance(block, Table)) == len(checks)
    blocks = list(walk(document.sections))
    worked = {block.check.rule.id: block.check for block in blocks if isinstance(block, WorkedCheck)}
    for check in checks:
        if check.status == "fail" or (check.status == "pass" and check.rule.nature != "condition"):
            assert worked[check.rule.id].ratio >= check.ratio - 1e-6
    for table in (block for block in blocks if isinstance(block, Table)):
        assert {len(row) for row in table.rows} == {len(table.columns)}, str(table.caption)


def test_the_verdict_and_every_remedy_come_first(design, page):
    text = page("skew_house").text
    text = text[text.index("The building does not pass") :]
    marks = ("What fails", "What was not checked", "Governing checks", "Assumptions", "Base shear", "Signature")
    places = [text.index(mark) for mark in marks]
    assert places == sorted(places)
    remedies = [str(check.note) for check in design("skew_house").checks if check.status == "fail"]
    assert len(remedies) > 5
    assert all(remedy in text[: places[1]] for remedy in remedies)


def test_members_that_fail_alike_share_a_row_and_all_are_named(design):
    own = design("everything")
    failures = next(b for b in walk(memoria(own).sections) if isinstance(b, Section) and "What fails" in str(b.title))
    tables = {str(table.caption): table for table in failures.blocks}
    failed = [check for check in own.checks if check.status == "fail"]
    assert sum(len(table.rows) for table in tables.values()) < len(failed) / 3
    for check in failed:
        rows = tables[f"{check.rule.title} ({check.rule.clause})"].rows
        places = [place for row in rows if row[-1] == check.note for place in str(row[0]).split("; ")]
        named = (re.split(",? ", place) for place in places)
        assert any(check.subject.member in words and words[-1] == check.subject.storey for words in named)


def test_the_verdict_links_to_what_is_left_to_the_engineer(page):
    source = page("room").source
    verdict = source[source.index('id="s1"') : source.index('id="s2"')]
    number = re.search(r'<a href="#s(\d+)">Chapter \1, Obligations of the engineer</a>', verdict)[1]
    assert f'<span class="number">{number}</span> Obligations of the engineer</h2>' in source


@pytest.mark.parametrize(
    ("title", "notes"), [("Assumptions", "assumptions"), ("Obligations of the engineer", "obligations")]
)
def test_grouping_by_topic_loses_no_note(design, title, notes):
    own = design("everything")
    chapter = next(section for section in memoria(own).sections if str(section.title) == title)
    lists = [block for block in walk(chapter.blocks) if isinstance(block, Items)]
    shown = [(item.clause, item.text) for block in lists for item in block.items]
    assert len(lists) > 3 and len(shown) == len(set(shown))
    assert set(shown) == {(note.clause, note.text) for note in getattr(own, notes)}


def test_the_body_works_out_every_failure_and_no_detailing_that_passes(design):
    own = design("everything")
    body = tuple(section for section in memoria(own).sections if not section.annex)
    shown = [block.check for block in walk(body) if isinstance(block, WorkedCheck)]
    assert {c.rule.id for c in shown if c.status == "fail"} == {c.rule.id for c in own.checks if c.status == "fail"}
    assert {check.rule.nature for check in shown if check.status == "pass"} == {"response"}
    tightest = max(
        c.ratio for c in own.checks if c.status == "pass" and c.subject.kind == "stair" and c.rule.nature == "response"
    )
    assert max(check.ratio for check in shown if check.subject.kind == "stair") == pytest.approx(tightest)


def test_the_design_of_the_confining_members_stays_in_the_body(design):
    body = tuple(section for section in memoria(design("room")).sections if not section.annex)
    symbols = {step.formula.symbol for block in walk(body) if isinstance(block, WorkedCheck) for step in block.steps}
    assert {"Acmin", "Anreq", "Asreq", "Ts"} <= symbols


def test_the_data_tell_all_that_the_file_describes(page):
    source = page("everything").source
    cells = {text for tag, text in Page(source[source.index('id="s2"') : source.index('id="s3"')]).texts if tag == "td"}
    assert {"R1", "<u>T</u>", "$E$", "Lindero", "weak", "14"} <= cells
    assert any("longitudinal: 8 Ø 5/8" in cell and cell.endswith("legs: 3") for cell in cells)
    assert sum(cell.startswith("* ") for cell in cells) == 2  # the slab and the stair's waist


def test_the_plans_show_stairs_and_partitions_with_their_ratios(page):
    labels = [text for tag, text in page("everything").texts if tag == "text"]
    for pattern in (r"\$E\$  \d\.\d\d", r"<u>T</u>  \d\.\d\d", r"T2 .*✗"):
        assert any(re.match(pattern, label) for label in labels), pattern


def test_only_a_complete_design_is_said_to_pass(design, page):
    assert design("room").verdict == "incomplete"
    assert "this is not an approval" in page("room").text and "The building passes" not in page("room").text
    complete = replace(design("room"), checks=tuple(c for c in design("room").checks if c.status == "pass"))
    assert "The building passes" in render_html(memoria(complete), "en")


def test_each_language_is_whole(page):
    spanish, english = page("skew_house", "es").text, page("skew_house").text
    assert "ingeniero civil colegiado" in spanish and "resto @ 25" in spanish and "Centro de masa" in spanish
    assert not re.findall(r"\b(?:the|and|of|storey|wall)\b", spanish, flags=re.IGNORECASE)
    assert not re.findall(r"\b(?:muro|piso|cumple)\b", english, flags=re.IGNORECASE)


def test_it_names_its_input_but_not_the_folder(design):
    room = design("room")
    warning = room.analysis.building.source.problem(("site",), verbatim("A doubt."))
    source = render_html(memoria(replace(room, analysis=replace(room.analysis, warnings=(warning,)))), "en")
    assert hashlib.sha256(buildings.room().encode()).hexdigest() in source
    assert f"Pirca {pirca.__version__} from room.toml" in source and "A doubt." in source
    assert "private-folder" not in source


def test_the_bytes_do_not_depend_on_the_run_or_on_matplotlib_settings(design, page):
    first = page("room").source
    with matplotlib.rc_context({"font.size": 30, "axes.facecolor": "black", "text.usetex": True}):
        assert render_html(memoria(design("room")), "en") == first
        assert matplotlib.rcParams["font.size"] == 30


def test_a_failure_with_no_ratio_is_shown(design):
    room = design("room")
    first, second = (subject_of(wall) for wall in room.analysis.walls[:2])
    remedy = verbatim("Look at it.")
    broken = CRACKING.compare(first, math.nan, 1.0, remedy), CRACKING.compare(second, 1.0, 0.0, remedy)
    own = Page(render_html(memoria(replace(room, checks=(*room.checks, *broken))), "en"))
    assert "The building does not pass" in own.text
    assert {("td", "NaN"), ("span", "∞"), ("text", f"{first.member}  ∞ ✗")} <= set(own.texts)


def test_a_building_of_frames_has_no_masonry_chapters(page):
    text = page("frames").text
    assert "Masonry walls" not in text and "Confining members" not in text and "Dynamic shear" not in text
    assert "Forces in concrete members" in text and "E.030-2018" in text


@pytest.mark.parametrize("name", ["skew_house", "frames"])
def test_labels_on_the_plans_do_not_overlap(design, name):
    figures = [block for block in walk(memoria(design(name)).sections) if isinstance(block, Figure)]
    plans = [figure for figure in figures if str(figure.caption).startswith("Storey")]
    assert len(plans) >= 2
    for plan in plans:
        with drawn(plan, "en") as canvas:
            renderer = FigureCanvasAgg(canvas).get_renderer()
            upright = [text for text in canvas.axes[0].texts if round(text.get_rotation()) % 90 == 0]
            boxes = [shapely.box(*text.get_window_extent(renderer).extents) for text in upright]
        assert len(boxes) > 5
        assert max(a.intersection(b).area / a.area for a, b in combinations(boxes, 2)) < 0.1


def test_hundreds_of_modes_are_cut_to_those_that_matter():
    fractions = np.full((400, 3), 0.1 / 398)
    fractions[[150, 200], 0] = fractions[[170, 300], 1] = 0.45
    listed = listed_modes(fractions)
    assert len(listed) == MOST_MODES and {0, 1, 2, 150, 170, 200, 300} <= set(listed)


def test_the_spectrum_sheet_tabulates_the_corners():
    hazard = site_hazard(E030_2026, 4, None, vs30=300)
    periods = spectrum_periods(hazard)
    assert (periods[0], periods[-1]) == (0, 4) and periods == sorted(set(periods))
    table = next(block for block in walk(spectrum_sheet(hazard, None, 3).sections) if isinstance(block, Table))
    C = {round(T, 6): C for T, C, _Sa in table.rows}
    corners = [C[round(T, 6)] for T in (0, 0.2 * hazard.TP, hazard.TP, hazard.TL)]
    assert corners == pytest.approx([1, 2.5, 2.5, 2.5 * hazard.TP / hazard.TL])
    assert [Sa for _T, _C, Sa in table.rows] == pytest.approx([0.45 * hazard.S * c / 3 for c in C.values()])

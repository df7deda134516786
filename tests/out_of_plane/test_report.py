import pytest

from pirca.language import verbatim
from pirca.report.document import Document
from pirca.report.html import render_html
from pirca.report.out_of_plane.chapter import sections
from tests.houses import box, wall
from tests.out_of_plane.builders import building, line, part


def test_a_building_of_exempt_walls_has_no_chapter():
    assert not list(sections(part(building(box()))))


@pytest.mark.parametrize(("language", "words"), [("en", "Sections through the fences"), ("es", "Alféizar aislado")])
def test_the_chapter_shows_every_kind(language, words):
    plan = box(
        6, 6, walls=[wall("M", [2, 3], [4, 3], "plain")], partitions=[line([1, 1], [3, 1], kind="sill", height=1)]
    )
    design = part(building(plan, fences=[line([0, 9], [30, 9], name="Lindero", height=2.4)]))
    blank = verbatim("")
    page = render_html(Document(blank, blank, blank, tuple(sections(design)), blank), language)
    assert words in page
    assert "Lindero" in page

import itertools

import pytest
import shapely

from pirca.language import verbatim
from pirca.model.geometry import Axis, Strip
from pirca.report.drawings.placer import Placer
from pirca.report.drawings.sheets import packed
from pirca.report.drawings.tables import table_views
from pirca.report.drawings.title_block import ROOM
from pirca.report.drawings.view import LARGEST, Layer, View, text_width, wrapped


def blank(width, height):
    view = View("A", 50)
    view.rectangle((0, 0), (width * view.mm, height * view.mm), Layer.CONCRETE)
    return view


def test_overlapping_labels_are_found_whatever_their_angle():
    view = View("", 50)
    view.text("along", (0, 0))
    view.text("apart", (0, 1))
    view.text("across", (0, 0.1), angle=1.57)
    assert view.overlaps() == [("along", "across")]


def test_short_dimensions_in_a_chain_keep_their_figures_apart():
    view = View("", 50)
    for start in range(4):
        view.dimension((start * 0.125, 0), ((start + 1) * 0.125, 0), 5)
    assert [label.text for label in view.labels] == ["0.125"] * 4
    assert not view.overlaps()


def test_a_crowd_of_labels_spreads_out():
    view = blank(20, 20)
    placer = Placer(view, [])
    for number in range(20):
        placer.around(shapely.Point(0.5, 0.5), f"C-{number}")
        placer.along(Strip(Axis((0, 0), (0.6, 0.8)), (0, 0.5), 0.1), f"V-{number}")
    assert len(view.labels) == 40
    assert not view.overlaps()


def test_wrapping_loses_no_letter_of_a_long_word():
    lines = wrapped("a " + "W" * 60, 2, 30)
    assert text_width(lines, 2) <= 30
    assert lines.count("W") == 60


def test_a_long_table_is_split_with_its_heading_repeated():
    views = table_views(verbatim("T"), [("head",), *((str(n),) for n in range(200))], (30,), "en")
    assert [view.labels[0].text for view in views] == ["head"] * 3
    assert [label.text for view in views for label in view.labels[1:]] == list(map(str, range(200)))
    assert all(view.size()[1] <= LARGEST[1] for view in views)


def test_packed_views_lie_apart_inside_the_border():
    views = [blank(60 + 97 * n % 300, 40 + 53 * n % 250) for n in range(14)] + [blank(*LARGEST), blank(2000, 100)]
    pages = packed([(verbatim("G"), views)], "en")
    assert sum(len(placed) for _titles, placed in pages) == len(views)
    for _titles, placed in pages:
        boxes = [shapely.box(*v.corner, v.corner[0] + v.size[0], v.corner[1] + v.size[1]) for v in placed]
        assert shapely.box(*ROOM).buffer(1e-3).contains(shapely.union_all(boxes))
        assert all(first.distance(second) > 10 for first, second in itertools.combinations(boxes, 2))
    (reduced,) = [own for _titles, placed in pages for own in placed if own.reduction > 1]
    assert reduced.size[0] == pytest.approx(ROOM[2] - ROOM[0])
    assert reduced.view.labels[-1].text == "Not to scale"

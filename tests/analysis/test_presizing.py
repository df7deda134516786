"""Expected sizes are the customary rules worked by hand."""

import pytest

from pirca.analysis.presizing import proposed_types
from tests.houses import TYPES, analysed, box, designed, frames, house


def without(table, name, *keys):
    return {table: {name: {key: value for key, value in TYPES[table][name].items() if key not in keys}}}


def sizes(text):
    kinds = proposed_types(analysed(text).building)
    return {kind.name: tuple(getattr(kind, size) for size in kind.left_out) for kind in kinds}


@pytest.mark.parametrize(("span", "depth"), [(3.1, 0.17), (3.7, 0.20), (3.8, 0.25), (5.5, 0.30)])
def test_ribbed_slab(span, depth):
    assert sizes(house(box(span, 4, floor="ribbed"), **without("slab_types", "ribbed", "thickness"))) == {
        "ribbed": (depth,)
    }


def test_two_way_slab():
    assert sizes(house(box(5, 7), **without("slab_types", "solid", "thickness"))) == {"solid": (0.15,)}


@pytest.mark.parametrize(("height", "thickness"), [(2.75, 0.13), (2.80, 0.23)])
def test_masonry_wall(height, thickness):
    assert sizes(house(box(), height=height, **without("wall_types", "soga", "thickness"))) == {"soga": (thickness,)}


def test_frames():
    types = {name: {"material": "c210"} for name in ("beam", "column")}
    assert sizes(house(frames((0, 6, 12)), frame_types=types)) == {"beam": (0.30, 0.55), "column": (0.45, 0.45)}


def test_a_heavy_column_is_sized_by_its_load_and_keeps_its_given_side():
    plan = frames(point_loads=[{"at": [0, 0], "dead": 150000}])
    text = house(plan, **without("frame_types", "column", "depth"))
    assert sizes(text) == {"column": (0.55,)}  # 157 tf / (0.35 × 210 kgf/cm² × 40 cm)


def test_the_report_says_what_was_proposed():
    design = designed(house(box(), **without("wall_types", "soga", "thickness")))
    assert any('"soga"' in str(note.text) and "0.13 m" in str(note.text) for note in design.assumptions)

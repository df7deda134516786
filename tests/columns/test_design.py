"""Choosing bars, and what the report makes of them."""

import json
from types import SimpleNamespace

import pytest

from pirca.bars import area_of
from pirca.design.beams.pipeline import design_beams
from pirca.design.columns.pipeline import design_columns
from pirca.design.columns.results import ConfiningNeed
from pirca.report.columns.chapter import chapter
from pirca.report.columns.data import data
from pirca.report.document import Figure, Table, walk
from pirca.report.figures.canvas import svg
from pirca.units import CM2
from tests.columns.builders import (
    beam_ends,
    check,
    column_of,
    columns_of,
    forces_of,
    framed,
    kind,
    not_passed,
    with_walls,
)
from tests.houses import beam, box, changed, column, frames, house

BUILDINGS = {
    "frames": (3, kind(), frames()),
    "oblong": (2, kind(0.35, 0.60), frames(floor="ribbed")),
    "round": (2, kind(diameter=0.45), frames()),
    "walls": (4, kind(0.25, 0.30), with_walls()),
}


def result(text, part):
    return SimpleNamespace(analysis=forces_of(text).analysis, frame_columns=part)


def ratios(design):
    return {(c.rule.id, c.subject.member, c.subject.storey): c.ratio for c in design.checks}


@pytest.mark.parametrize("name", BUILDINGS)
def test_a_sound_building_passes_in_few_types_that_grow_downwards(name):
    storeys, types, plan = BUILDINGS[name]
    design = columns_of(framed(storeys, types, plan))
    assert not_passed(design) == set()
    assert len(design.types) <= 3
    assert len(ratios(design)) == len(design.checks)
    for own in design.columns:
        assert 0.01 <= area_of(own.bars) / own.type.cage.shape.area <= 0.04
        assert own.storey == 0 or area_of(own.bars) <= area_of(column_of(design, own.name, own.storey - 1).bars)
    assert design.base_bars == {own.name: own.type.cage.thickest for own in design.columns if own.storey == 0}


@pytest.mark.parametrize("name", BUILDINGS)
def test_a_design_given_back_has_the_same_checks(name):
    storeys, types, plan = BUILDINGS[name]
    text = framed(storeys, types, plan)
    design = columns_of(text)
    written = json.loads(json.dumps(data(result(text, design)), allow_nan=False))
    given = {own["mark"]: {**types["column"], "steel": own["steel"]} for own in written["frame_column_types"]}
    plans = [plan] * storeys
    for own in design.columns:
        plans[own.storey] = changed(plans[own.storey], own.name, type=own.type.mark)
    assert ratios(columns_of(house(*plans, frame_types=given))) == pytest.approx(ratios(design))


def test_results_do_not_depend_on_order_direction_or_position():
    plan = frames((100, 105, 110), (-50, -45))
    plan["columns"].reverse()
    plan["beams"] = [{**own, "from": own["to"], "to": own["from"]} for own in reversed(plan["beams"])]
    assert ratios(columns_of(framed(2, plan=plan))) == pytest.approx(ratios(columns_of(framed(2))), rel=1e-4)


def test_a_column_turned_with_its_sides_swapped_is_the_same_column():
    turned = frames()
    turned["columns"] = [{**own, "angle": 90} for own in turned["columns"]]
    first, second = columns_of(framed(2, kind(0.35, 0.60))), columns_of(framed(2, kind(0.60, 0.35), turned))
    assert ratios(second) == pytest.approx(ratios(first), rel=1e-4)


def test_stronger_beams_raise_the_columns_steel():
    light, heavy = columns_of(framed(2), top=3.0, bottom=3.0), columns_of(framed(2), top=12.0, bottom=8.0)
    assert area_of(column_of(heavy).bars) > area_of(column_of(light).bars)
    assert check(heavy, "strong_column").status == "pass"


def test_a_column_that_cannot_work_says_what_to_enlarge_and_keeps_buildable_steel():
    design = columns_of(framed(6, kind(0.25, 0.25)))
    assert check(design, "bending").status == "fail"
    assert "enlarge" in str(check(design, "bending").note)
    assert not_passed(design).isdisjoint({"bar_spacing", "greatest_steel"})
    assert check(design, "axial").status == "fail"


def test_without_the_beams_bars_the_joints_are_not_checked():
    design = design_columns(forces_of(framed(2)), [])
    assert not_passed(design) == {"strong_column", "joint_shear", "passing_bars", "hooked_bars"}
    assert {own.status for own in design.checks} == {"pass", "not_checked"}


def test_the_beams_design_tells_of_every_beam():
    forces = forces_of(framed(2, kind(0.5, 0.5)))
    assert not_passed(design_columns(forces, design_beams(forces).ends)) == set()


def test_a_column_that_only_confines_masonry_is_left_to_e070():
    posts = {"columns": [column("P", [2, 0], "post"), column("Q", [2, 4], "post")]}
    assert columns_of(house(box(**posts))).checks == ()
    design = columns_of(house(box(**posts, beams=[beam("V", [2, 0], [2, 4])])))
    assert [(own.name, own.cover) for own in design.columns] == [("P", 0.02), ("Q", 0.02)]


def test_one_cage_also_meets_what_e070_asks():
    forces = forces_of(framed(2, plan=with_walls()))
    design = design_columns(forces, beam_ends(forces), {(1, "B1"): ConfiningNeed(30 * CM2, (40 * CM2, 0.0), 0.06, 0.8)})
    upper = column_of(design, storey=1)
    assert min(area_of(upper.bars), area_of(column_of(design).bars)) >= 30 * CM2
    assert upper.type.legs[0] * upper.hoops.bar.area / upper.hoops.widest(0, 0.8) >= 40 * CM2
    assert upper.hoops.widest(0, 0.8) <= 0.06


def test_a_column_on_a_beam_is_not_passed():
    design = columns_of(house(frames(), frames(columns=[column("P", [2.5, 0])])))
    assert check(design, "planted", "P", "2").status == "not_checked"


@pytest.mark.parametrize("name", ["oblong", "round"])
def test_the_chapter_draws_and_its_tables_are_whole(name):
    text = framed(*BUILDINGS[name])
    design = columns_of(text)
    blocks = list(walk(tuple(chapter(result(text, design)))))
    figures = [block for block in blocks if isinstance(block, Figure)]
    assert len(figures) == 1 + len(design.types)
    assert "CP-1" in svg(figures[0], "es", "a")
    assert "Momento según el peralte" in svg(figures[1], "es", "b")
    assert all(len(row) == len(block.columns) for block in blocks if isinstance(block, Table) for row in block.rows)


def test_no_columns_no_chapter():
    text = house(box())
    assert list(chapter(result(text, columns_of(text)))) == []

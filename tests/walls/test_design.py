"""What design chooses, and how it is reported."""

import json
import math
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from pirca.analysis.member_forces import MemberForces
from pirca.bars import D5_8, area_of
from pirca.design.walls.pipeline import design_walls
from pirca.language import verbatim
from pirca.report.document import Document
from pirca.report.html import render_html
from pirca.report.walls.chapter import chapter
from pirca.report.walls.data import data, steel_table
from tests.houses import analysed, box, changed, house, rectangle, slab, wall
from tests.shared import SHARED
from tests.walls.builders import check_of, four_walls, kind, section_of, tower, troubles, walls_of

WINDOWS = changed(box(6, 5, "w"), "S", openings=[{"at": 1.5, "width": 1.5, "height": 1.2, "sill": 1.0}])


def random_plan(seed):
    """An L, a T and two plain walls, of any size."""
    a, b, c, d, e = np.random.default_rng(seed).uniform(1.2, 3.0, 5).round(2).tolist()
    walls = [
        wall("A", [0, 0], [a, 0], "w"),
        wall("B", [0, 0], [0, b], "w"),
        wall("C", [6, 0.5], [6, 3.5], "w"),
        wall("D", [6, 2], [6 - c, 2], "w"),
        wall("E", [0.5, 6], [0.5 + d, 6], "w"),
        wall("F", [6, 6], [6 - e / 2, 6], "w"),
    ]
    return {"walls": walls, "slabs": [slab(rectangle(6, 6))]}


CASES = [(seed, kind(0.20) if seed % 2 else kind(0.15, "limited-ductility")) for seed in range(4)]


@pytest.mark.parametrize(("seed", "wall_type"), CASES)
def test_a_design_passes_and_so_do_its_bars_when_the_file_gives_them(seed, wall_type):
    plan = random_plan(seed)
    designed = walls_of(tower(3, plan, wall_type, site={"code": "E.030-2018"}))
    types = {f"{s.name}{s.storey}": {**wall_type, "steel": steel_table(s.piers[0].steel)} for s in designed.sections}
    plans = [{**plan, "walls": [{**w, "type": w["name"] + storey} for w in plan["walls"]]} for storey in "123"]
    checked = walls_of(house(*plans, height=2.5, wall_types=types, site={"code": "E.030-2018"}))
    assert {check.status for check in (*designed.checks, *checked.checks)} == {"pass"}
    assert [check.ratio for check in checked.checks] == approx([check.ratio for check in designed.checks])


@pytest.mark.parametrize(("seed", "wall_type"), CASES)
def test_bars_never_decrease_downwards(seed, wall_type):
    text = tower(3, random_plan(seed), wall_type, site={"code": "E.030-2018"})
    for name in "ABCDEF":
        stack = [section_of(text, name, storey).piers[0].steel for storey in "123"]
        amounts = [(s.vertical.area_per_length, s.horizontal.area_per_length, area_of(s.end_bars)) for s in stack]
        assert (np.diff(amounts, axis=0) <= 1e-12).all()


def test_neither_order_nor_drawing_direction_nor_position_matters():
    plan = random_plan(1)

    def moved(point):
        return [point[0] + 283_000, point[1] + 8_660_000]

    other = {
        "walls": [wall(w["name"], moved(w["to"]), moved(w["from"]), "w") for w in reversed(plan["walls"])],
        "slabs": [slab([moved(point) for point in rectangle(6, 6)])],
    }
    first, second = (walls_of(tower(3, each)) for each in (plan, other))
    assert [s.piers[0].steel for s in first.sections] == [s.piers[0].steel for s in second.sections]
    assert [check.ratio for check in first.checks] == approx([check.ratio for check in second.checks], rel=1e-3)


def test_a_lightly_loaded_wall_gets_the_least_steel():
    steel = section_of(tower(1, box(5, 5, "w"), kind(0.10, "limited-ductility"))).piers[0].steel
    assert steel_table(steel) == {
        "vertical": "Ø 8 mm @ 0.25",
        "horizontal": "Ø 8 mm @ 0.25",
        "curtains": 1,
        "mesh": False,
        "end_bars": '2 Ø 3/8"',
        "end_length": 0.2,
    }


def test_a_wall_that_cannot_work_fails_and_keeps_possible_steel():
    text = tower(6, four_walls(1.0, 9), kind(0.15))
    assert "thicken or lengthen" in str(check_of(text, "flexure").note)
    assert not troubles(text) & {"bars_fit", "end_ratio", "untied_web", "spacing", "lap", "tie_spacing"}


def test_forces_that_are_not_numbers_fail():
    forces = MemberForces(analysed(tower(2)))
    forces.displacements = forces.displacements * math.nan
    with np.errstate(invalid="ignore"):
        failed = {check.rule.id for check in design_walls(forces).checks if check.status == "fail"}
    assert {f"e060.walls_{rule}" for rule in ("axial", "flexure", "shear", "largest_shear", "sliding")} <= failed


def test_laps_dowels_and_the_bars_of_openings():
    text = tower(2, WINDOWS, kind(0.10, "limited-ductility"))
    design, built = walls_of(text), section_of(text, "S.1").piers[0]
    assert troubles(text) == set()
    ld = 4200 * built.steel.end_bars[0].bar.diameter / (8.2 * 210**0.5)
    assert built.laps.end_bars == approx(2 * ld)
    assert design.base_bars["S.1"] == built.steel.end_bars[0].bar
    assert set(design.base_bars) == {"S.1", "S.2", "N", "W", "E"}
    assert [(o.bars.bar, o.edges, o.length) for o in design.openings] == [(D5_8, 2, approx(1.5 + 2 * 0.75))] * 2


def test_the_steel_of_a_listed_column_can_be_told():
    plan = four_walls(columns=[{"name": "C", "at": [1.95, 0], "type": "column"}])
    forces = MemberForces(analysed(tower(3, plan)))
    least, heavy = (
        next(s for s in design_walls(forces, steel).sections if s.name == "S") for steel in ({}, {("1", "C"): 48e-4})
    )
    assert heavy.shear_factor > least.shear_factor


@pytest.mark.external
def test_the_concrete_walls_of_the_published_masonry_building_predate_chapter_21():
    """They are 13 cm thick and of 175 kgf/cm², and were designed before the E.060 of 2009."""
    text = (SHARED / "masonry-4.toml").read_text("utf-8")
    assert {check.rule.id for check in walls_of(text).checks if check.status != "pass"} == {
        "e060.walls_thickness",
        "e060.walls_concrete",
    }
    assert troubles(text.replace('system = "concrete"', 'system = "limited-ductility"')) == set()
    assert set(walls_of(text).base_bars) == {"X2", "X2b"}


def test_a_building_with_no_concrete_wall_has_nothing_to_say():
    design = walls_of(house(box()))
    assert (design.checks, design.assumptions, list(chapter(SimpleNamespace(concrete_walls=design)))) == ((), (), [])


def test_the_report_and_the_json():
    walls = walls_of(tower(2, WINDOWS))
    design = SimpleNamespace(concrete_walls=replace(walls, sections=walls.sections[::3]))
    words = verbatim("")
    page = render_html(Document(words, words, words, tuple(chapter(design)), words), "es")
    assert "Cuadro de muros de concreto" in page and page.count("diagrama de interacción") >= 2
    result = json.loads(json.dumps(data(design), allow_nan=False))
    assert [row["name"] for row in result["concrete_walls"]] == ["E", "S.2", "N", "W"]
    assert all(row["Mu_tf_m"] <= row["phi_Mn_tf_m"] for row in result["concrete_wall_sections"])

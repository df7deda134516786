import math
import re

import numpy as np
from pytest import approx

from pirca.analysis.member_forces import MemberForces
from pirca.bars import written
from pirca.design.columns.pipeline import design_columns
from pirca.design.floors.pipeline import design_floors
from pirca.design.infills.panels import drift_checks
from pirca.design.infills.pipeline import design_infills
from pirca.design.infills.rules import BEAM_PUSH
from pirca.report.document import Table, walk
from pirca.report.infills.chapter import chapter
from pirca.report.infills.data import analysis_data, data
from pirca.units import KGF
from tests.houses import analysed, changed, checks_of, designed, frames, status_of, wall
from tests.infills.builders import bay, building, forces_of, infill, room

WINDOW = {"at": 1.75, "width": 1.5, "height": 1.0, "sill": 1.0}


def panel_checks(text, name="S"):
    checks = design_infills(forces_of(text)).checks
    return {
        check.rule.id.removeprefix("e070.infills_"): check
        for check in checks
        if (check.subject.member, check.subject.storey) == (name, "1") and check.rule is not BEAM_PUSH
    }


def given(bars, ties, legs=(2, 2)):
    steel = {"bars": bars, "ties": ties, "legs": legs[0], "cross_legs": legs[1]}
    return {"frame_types": {"column": {"material": "c210", "width": 0.40, "depth": 0.40, "steel": steel}}}


def test_an_ordinary_infilled_frame_passes_with_nothing_left_unchecked():
    assert designed(room(2)).verdict == "pass"
    assert designed(room(2, height=1.0)).verdict == "pass"


def test_the_strengths_by_hand():
    # D = 505.67 cm and t = 13 cm; the window takes 15.53 % of the panel, and leaves 0.7660 of the strut.
    by_hand = {"crushing": 51_275, "tension": 45_049, "sliding": 32_169}
    for text, factor in ((room(), 1), (room(openings=[WINDOW]), 0.7660)):
        found = {name: check.capacity / KGF / factor for name, check in panel_checks(text).items()}
        assert found == approx(by_hand, rel=1e-4)


def test_a_panel_slides_under_enough_storeys():
    assert [panel_checks(room(storeys))["sliding"].status for storeys in (2, 7)] == ["pass", "fail"]


def test_the_drift_limit_is_that_of_the_infilled_model():
    statuses = set()
    for storeys in (2, 4):
        infilled = analysed(room(storeys)).infilling.infilled
        for check in drift_checks(infilled):
            assert (check.status == "pass") == (check.demand <= 0.005)
            statuses.add((check.subject.member, check.status))
    assert statuses == {("X", "pass"), ("Y", "pass"), ("Y", "fail")}


def test_openings_beyond_the_rule_are_not_checked():
    def status(**opening):
        return panel_checks(room(openings=[WINDOW | opening]))["crushing"].status

    assert [status(at=at) for at in (0.5, 0.49)] == ["pass", "not_checked"]
    large = {"at": 0.6, "width": 3.8, "sill": 0.3}
    assert [status(**large, height=height) for height in (1.5, 1.55)] == ["pass", "not_checked"]


def test_a_partial_infill_against_the_face_of_a_wall_is_not_checked():
    plan = frames(walls=[wall("P", [3, -1], [3, 2], "placa"), infill("S", [0, 0], [3, 0], height=1.0)])
    assert panel_checks(building(plan))["wall_push"].status == "not_checked"


def test_the_push_is_not_checked_without_the_columns():
    checks = design_infills(forces_of(room())).checks
    assert {check.status for check in checks if check.rule.id == "e070.infills_column_shear"} == {"not_checked"}


def test_the_push_on_given_ties_by_hand():
    design = designed(room(3, given('8 Ø 3/4"', "3/8: 1 @ 0.05, 4 @ 0.10, r @ 0.30")))
    (check,) = checks_of(design, "e070.infills_column_shear", "A1", "1")
    strut = next(own for own in design.infills.panels if own.strut.panel.name == "S")
    assert check.demand.inputs[2] == approx(strut.force * 4.6 / math.hypot(4.6, 2.1))
    # The contact, 0.69 m, goes past the close ties. d = 40 − 4 − 0.95 − 0.95 cm.
    assert check.capacity.inputs[1] / KGF == approx(2 * 0.71 * 4200 * 34.095 / 30)
    assert check.status == "fail"


def test_ties_are_designed_for_the_push_and_pass_when_given_back():
    design = designed(room(5))
    assert status_of(room(5), "e070.infills_column_shear") == "pass"
    forces = forces_of(room(5))
    unaware = design_infills(forces, design_columns(forces, design.beams.ends))
    assert "fail" in {column.check.status for column in unaware.columns}
    kind = design.frame_columns.columns[0].type
    again = designed(room(5, given(written(kind.cage.bars), str(kind.hoops), kind.legs)))
    ratios = [checks_of(own, "e070.infills_column_shear", "A1", "1")[0].ratio for own in (design, again)]
    assert ratios[1] == approx(ratios[0])


def test_a_short_column_takes_the_shear_of_its_hinges_and_close_ties_throughout():
    tables = given('8 Ø 3/4"', "3/8: 1 @ 0.05, 8 @ 0.075, r @ 0.15", (3, 3))
    texts = [room(1, tables, height=height) for height in (1.1, 1.6)]
    longer, shorter = (checks_of(designed(text), "e060.columns_shear", "A1")[0] for text in texts)
    assert shorter.demand / longer.demand == approx(1.0 / 0.5, rel=0.02)
    assert shorter.status == "fail"
    assert [status_of(text, "e060.columns_end_spacing") for text in (texts[0], room(1, tables))] == ["fail", "pass"]
    hoops = designed(room(2, height=1.0)).frame_columns.columns[0].hoops
    assert hoops.widest() <= 0.10


def test_walls_of_both_kinds_are_designed_beside_infills():
    walls = [wall("W", [0, 0], [0, 4]), wall("P", [8, 0], [8, 4], "placa"), infill("I", [4, 0], [4, 4])]
    design = designed(building(frames(xs=(0, 4, 8), ys=(0, 4), walls=walls)))
    assert not [check for check in design.checks if check.demand is not None and math.isnan(check.demand)]
    models = design.analysis.infilling.bare, design.analysis.infilling.infilled
    (wall_,) = design.masonry
    assert wall_.forces.Ve == max(own.Ve for model in models for own in model.walls if own.pier.name == "W")


def test_the_push_on_a_beam_end_by_hand():
    design = designed(room(2))
    (check,) = checks_of(design, "e070.infills_beam_shear", "VX1", "1")
    strut = next(own for own in design.infills.panels if own.strut.panel.name == "S")
    (span,) = next(line.spans for line in design.beams.lines if (line.name, line.storey) == ("VX1", "1"))
    lift, contact = strut.force * 2.1 / math.hypot(4.6, 2.1), (4.6**2 + 2.1**2) / (8 * 2.1)
    x = span.span.demand.x
    Vu = span.span.demand.shear + lift * np.maximum(1 - np.minimum(x, 4.6 - x) / contact, 0)
    assert check.ratio == approx((Vu / span.shear_strength).max())


def test_a_beam_that_passes_alone_fails_under_a_steep_strut():
    steel = {"top": '3 Ø 5/8"', "bottom": '3 Ø 5/8"', "ties": "8 mm: 1 @ 0.05, r @ 0.10"}
    types = {"beam": {"material": "c210", "width": 0.25, "depth": 0.30, "steel": steel}}
    walls = [infill(f"T{y}", [0, y], [2.6, y], "grueso") for y in (0, 5)]
    text = building(*[frames(xs=(0, 2.6), walls=walls)] * 4, frame_types=types)
    assert [status_of(text, id, "VX1", "1") for id in ("e060.beam_shear", "e070.infills_beam_shear")] == [
        "pass",
        "fail",
    ]


def test_a_push_on_a_bare_slab_is_not_checked():
    text = building(changed(bay(infill("S", [0, 0], [5, 0])), "VX1"))
    assert status_of(text, "e070.infills_beam_shear", "S") == "not_checked"


def test_a_diaphragm_carries_its_shear_to_the_infills():
    text = building(frames(xs=(0, 4, 8, 12), walls=[infill(f"Y{x}", [x, 0], [x, 5], "grueso") for x in (0, 12)]))
    bare = design_floors(MemberForces(analysed(text).infilling.bare))
    without, both = (checks_of(own, "e060.floors_diaphragm_shear", "Y")[0] for own in (bare, designed(text)))
    assert both.demand > 1.2 * without.demand


def test_the_report_and_the_json():
    design = designed(room(2, height=1.0))
    tables = [block for block in walk(tuple(chapter(design))) if isinstance(block, Table)]
    assert [len(table.rows) for table in tables] == [2, 2, 4, 8]
    assert all(len(row) == len(table.columns) for table in tables for row in table.rows)
    found = data(design)
    bare, infilled = (found["infill_models"][name]["directions"]["x"]["period_s"] for name in ("bare", "infilled"))
    assert infilled < bare
    assert found["infill_columns"][0]["free_height_m"] == approx(1.1)
    assert re.match("Ø .*@", found["infill_columns"][0]["ties"])
    alone = analysis_data(design.analysis)["infills"][0]
    assert alone["strut_force_tf"] == approx(found["infills"][0]["strut_force_tf"])


def test_a_building_with_no_infills_gets_nothing():
    part = design_infills(forces_of(building(bay())))
    assert (part.checks, part.assumptions, part.obligations) == ((), (), ())
    assert analysis_data(analysed(building(bay()))) == {}

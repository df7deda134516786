"""Given steel, with each limit met and missed."""

import pytest

from pirca.bars import D1, D3_4, D5_8
from pirca.units import CM, CM2, TF, TF_M
from tests.columns.builders import (
    beam_moment,
    check,
    column_of,
    columns_of,
    framed,
    kind,
    not_passed,
    steel,
    with_walls,
)

approx = pytest.approx


def given(width=0.40, depth=0.40, plan=None, **values):
    return framed(2, kind(width, depth, steel=steel(**values)), plan)


def test_the_cage_that_these_tests_start_from_passes():
    assert not_passed(columns_of(given())) == set()


@pytest.mark.parametrize(
    ("rule", "meets", "misses"),
    [
        ("least_steel", {"bars": "6 Ø 3/4"}, {"bars": "8 Ø 5/8"}),
        ("greatest_steel", {"bars": "18 Ø 1"}, {"bars": "20 Ø 1"}),
        ("bar_spacing", {"bars": "16 Ø 3/4"}, {"bars": "20 Ø 3/4"}),
        ("bar_count", {"bars": "4 Ø 1"}, {"bars": "2 Ø 1"}),
        ("tie_bar", {"bars": "8 Ø 5/8", "ties": "8 mm @ 0.05"}, {"ties": "8 mm @ 0.05"}),
        ("first_tie", {"ties": "3/8: 1 @ 0.15, r @ 0.05"}, {"ties": "3/8: 1 @ 0.16, r @ 0.05"}),
        ("end_spacing", {"ties": "1/2: 5 @ 0.10, r @ 0.15"}, {"ties": "1/2: 5 @ 0.105, r @ 0.15"}),
        ("end_spacing", {"ties": "1/2: 5 @ 0.10, r @ 0.15"}, {"ties": "1/2: 1 @ 0.09, 4 @ 0.10, r @ 0.15"}),
        ("confinement", {"ties": "3/8: 8 @ 0.081, r @ 0.15"}, {"ties": "3/8: 8 @ 0.082, r @ 0.15"}),
        ("confinement", {"cross_legs": 3}, {"cross_legs": 2}),
        ("confinement", {"bars": "8 Ø 3/4"}, {"bars": "4 Ø 1"}),
        ("held_bars", {"legs": 2}, {"bars": "12 Ø 5/8", "legs": 2}),
        ("shear", {"bars": "8 Ø 3/4"}, {"ties": "3/8: 8 @ 0.075, r @ 0.50"}),
        ("strong_column", {"bars": "8 Ø 3/4"}, {"bars": "4 Ø 5/8"}),
    ],
)
def test_limits_in_a_frame(rule, meets, misses):
    rest = {"bar_spacing": {"width": 0.36, "depth": 0.36}}.get(rule, {})
    assert check(columns_of(given(**rest, **meets)), rule).status == "pass"
    assert check(columns_of(given(**rest, **misses)), rule).status == "fail"


@pytest.mark.parametrize(("rest", "status"), [(0.19, "pass"), (0.195, "fail")])
def test_ties_between_the_ends_of_a_frame_column_are_within_ten_diameters(rest, status):
    design = columns_of(given(0.5, 0.5, ties=f"3/8: 8 @ 0.075, r @ {rest}"))
    assert check(design, "tie_spacing").status == status


@pytest.mark.parametrize(("side", "status"), [(0.45, "pass"), (0.46, "fail")])
def test_a_loose_bar_is_within_15_cm_of_a_held_one(side, status):
    assert check(columns_of(given(side, side, legs=2)), "held_bars").status == status


@pytest.mark.parametrize(("side", "status"), [(0.47, "pass"), (0.48, "fail")])
def test_legs_are_within_35_cm(side, status):
    assert check(columns_of(given(side, side, bars="4 Ø 1")), "leg_spacing").status == status


@pytest.mark.parametrize(
    ("width", "depth", "status"), [(0.25, 0.5, "pass"), (0.24, 0.5, "fail"), (0.25, 1.0, "pass"), (0.25, 1.05, "fail")]
)
def test_sides_of_a_frame_column(width, depth, status):
    assert check(columns_of(given(width, depth)), "side").status == status


@pytest.mark.parametrize(("fc", "status"), [(205, "fail"), (210, "pass"), (550, "pass"), (570, "fail")])
def test_strength_of_the_concrete(fc, status):
    text = framed(1, kind(material="own"), materials={"own": {"kind": "concrete", "fc": fc}})
    assert check(columns_of(text), "concrete").status == status


def test_with_walls_the_lighter_rules_apply():
    design = columns_of(given(plan=with_walls(), ties="3/8: 5 @ 0.10, r @ 0.17", legs=2, cross_legs=2))
    assert not_passed(design) == set()
    assert [check(design, rule) for rule in ("confinement", "strong_column", "joint_shear", "side")] == [None] * 4
    assert check(design, "tie_spacing").capacity / CM == approx(34.095 / 2)


@pytest.mark.parametrize(("spacing", "status"), [(0.15, "pass"), (0.16, "fail")])
def test_hoops_in_a_joint_with_walls(spacing, status):
    assert check(columns_of(given(plan=with_walls(), ties=f"3/8 @ {spacing}")), "joint_hoops").status == status


def test_zone_1_needs_plain_ties_only():
    design = columns_of(framed(2, kind(steel=steel(ties="3/8 @ 0.25")), site={"zone": 1}))
    assert not_passed(design) == set()
    assert check(design, "end_spacing") is None


def test_joint_shear_by_hand():
    moments = beam_moment(6 * CM2) + beam_moment(4 * CM2)
    result = check(columns_of(given()), "joint_shear")
    assert result.demand / TF == approx(1.25 * 4.2 * 10 - 1.25 * moments / TF_M / 2.6)
    assert result.capacity / TF == approx(0.85 * 3.2 * 210**0.5 * 1.6)
    assert check(columns_of(given()), "joint_shear", storey="2").demand / TF == approx(52.5)


@pytest.mark.parametrize(("top", "status"), [(8.0, "pass"), (8.1, "fail")])
def test_joint_shear_from_both_sides(top, status):
    assert check(columns_of(given(), top=top), "joint_shear", storey="2").status == status


def test_the_beams_moment_includes_the_slab():
    """An edge beam of 4.6 m clear: a flange of ℓn / 12 with 5.4 cm²/m."""
    slab = 4.6 / 12 * 5.4 * 4.2 * 0.9 * 0.425
    joint = next(j for j in columns_of(given()).joints if (j.column, j.storey, j.angle) == ("B1", 0, 0))
    assert joint.sum_Mnv / TF_M == approx((beam_moment(6 * CM2) + beam_moment(4 * CM2)) / TF_M + slab)


@pytest.mark.parametrize(("bar", "status"), [(D3_4, "pass"), (D1, "fail")])
def test_bars_that_pass_through_a_joint(bar, status):
    assert check(columns_of(given(), bar=bar), "passing_bars").status == status


@pytest.mark.parametrize(("side", "status"), [(0.30, "pass"), (0.29, "fail")])
def test_bars_hooked_in_a_joint(side, status):
    result = check(columns_of(given(side, side), bar=D5_8), "hooked_bars", "A1")
    assert (result.status, result.demand / CM) == (status, approx(0.7 * 34.51, abs=0.01))


def test_capacity_shear_is_bounded_by_the_columns_own_moments_and_by_the_beams():
    strong, weak = (check(columns_of(given(), top=top, bottom=top), "shear") for top in (20.0, 3.0))
    assert weak.demand < strong.demand
    Mpr = strong.demand.inputs[0]
    assert Mpr / TF_M == approx(1.25 * 19.0, rel=0.05)  # 15.2 tf·m with no load, and some 0.14 m of lever for 30 tf
    assert strong.demand.inputs[2] == approx(2.1)


def test_bars_that_cannot_be_placed_never_pass():
    for bars in ("7 Ø 3/4", "98 Ø 1"):
        design = columns_of(given(bars=bars))
        assert {check(design, rule).status for rule in ("bending", "shear", "strong_column")} == {"not_checked"}


def test_one_inch_bars_cannot_be_lapped_in_the_middle_half_of_a_usual_storey():
    assert column_of(columns_of(given())).splices.lap / CM == approx(1.3 * 67.3, abs=0.1)
    assert not column_of(columns_of(given())).splices.couplers
    design = columns_of(given(bars="8 Ø 1"))
    assert column_of(design).splices.couplers
    assert any("mechanical splices" in str(note.text) for note in design.obligations)

import math

import pytest
from pytest import approx

from pirca.codes.e070 import infills as e070
from pirca.units import KGF, KGF_CM2
from tests.shared import thesis_case

FM = 65 * KGF_CM2


def test_the_three_strengths_of_a_panel_of_4_by_3_metres():
    D = e070.diagonal(4.0, 3.0)
    assert (D, e070.strut_width(D)) == approx((5.0, 1.25))
    assert e070.Rc(FM, D, 0.13) / KGF == approx(50_700)  # 0.12 · 65 · 500 · 13
    assert e070.Rt(FM, D, 0.13) / KGF == approx(44_544, abs=0.5)  # 0.85 · 8.0623 · 500 · 13
    assert e070.Rs(0.13, D, 3.0, 4.0) / KGF == approx(37_143, abs=0.5)  # 4 · 13 · 500 / 0.7
    assert e070.contact_length(4.0, 3.0) == approx(0.78125)  # 0.625 / 0.8


def test_sliding_has_a_meaning_only_under_an_aspect_of_two_and_a_half():
    assert e070.can_slide(1.0, 2.49)
    assert not e070.can_slide(1.0, 2.5)


def test_openings_leave_all_of_a_solid_panel_and_none_of_a_void():
    assert [e070.opening_factor(share) for share in (0, 0.25, 1)] == approx([1, 0.6375, 0])


def fema(given, L, h, t, column_height, inertia):
    ratio = e070.relative_stiffness(given["Em_kgf_cm2"], t, L, h, given["Ec_kgf_cm2"] * inertia)
    return ratio, e070.fema_strut_width(ratio, column_height, math.hypot(L, h))


@pytest.mark.external
def test_tacilla_2022_strut_of_wall_m1():
    case = thesis_case("tacilla2022", "strut_width_m1")
    given = case["input"]
    sizes = [given[f"wall_{side}_m"] for side in ("length", "height", "thickness")]
    for expected in (case["expected"], case["expected"]["weak_axis"]):
        found = fema(given, *sizes, sizes[1] + given["beam_depth_m"], expected["column_inertia_m4"])
        assert found == approx((expected["lambda_per_m"], expected["width_m"]), rel=case["tolerance"]["relative"])


@pytest.mark.external
def test_tacilla_2022_struts_of_all_walls():
    case = thesis_case("tacilla2022", "strut_width_all_walls")
    given = case["input"]
    for row, expected in zip(given["rows"], case["expected"]["rows"], strict=True):
        inertia = given["column_width_m"] * row["column_depth_m"] ** 3 / 12
        sizes = row["length_m"], row["height_m"], row["thickness_m"], row["column_height_m"]
        assert 100 * fema(given, *sizes, inertia)[1] == approx(expected["width_cm"], rel=case["tolerance"]["relative"])

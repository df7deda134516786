"""The hand method against a spreadsheet's arithmetic and Salcedo's (1992) cases."""

import math

import numpy as np
import pytest
from pytest import approx

from pirca import InputError
from pirca.analysis.hand_method import WallPlan, by_hand
from pirca.codes.e070.wall_stiffness import cantilever_stiffness, strut_stiffness_ratio, strut_width
from tests.houses import analysed, box, changed, frames, house, wall_of
from tests.shared import thesis_case
from tests.wall_models.buildings import H, T, apart, cantilever, confined_inertia


@pytest.mark.external
@pytest.mark.parametrize("system", ["confined", "reinforced"])
def test_salcedo_shear_distribution(system):
    case = thesis_case("salcedo1992", "04_shear_distribution")
    given, walls, expected = case["input"], case["input"][system], case["expected"][system]
    lengths = [wall["length_m"] for wall in walls]
    stiffnesses = np.array([cantilever_stiffness(1, 0.4, L**3 / 12, L, given["height_m"]) for L in lengths])
    assert stiffnesses == approx([wall["K_over_Et"] for wall in expected], rel=case["tolerance"]["rel"])
    directions = np.array([(1.0, 0.0) if wall["direction"] == "X" else (0.0, 1.0) for wall in walls])
    plan = WallPlan.of(stiffnesses, np.random.default_rng(0).uniform(0, 13, (len(walls), 2)), directions)
    moved = sum(plan.movements(angle, plan.centre, 0.0, directions, plan.arms) for angle in (0, math.pi / 2))
    found = given["base_shear_tf"] * stiffnesses * moved
    assert found == approx([wall["shear_tf"] for wall in expected], rel=case["tolerance"]["rel"])


@pytest.mark.external
def test_salcedo_struts_without_the_misprint():
    case = thesis_case("salcedo1992", "10_equivalent_strut")
    given = case["input"]
    Gm = given["Gm_over_Em"] * given["Em_kgf_cm2"]
    for wall, expected in zip(given["walls"], case["expected"]["walls"], strict=True):
        r = strut_stiffness_ratio(given["Ec_kgf_cm2"], wall["column_area_cm2"], Gm, wall["masonry_area_cm2"])
        found = r, strut_width(r, given["height_cm"])
        assert found == approx((expected["r"], expected["width_with_0_022_cm"]), rel=case["tolerance"]["rel"])


def test_centre_of_rigidity_and_torsion():
    """The south wall is 2 m long and the others 3 m. The 2018 edition does not combine directions."""
    plan = changed(apart(), "S", to=[3.5, 0])
    analysis = analysed(house(plan, site={"code": "E.030-2018"}))
    storey, hand = analysis.storeys[0], by_hand(analysis)
    short, long = (cantilever(confined_inertia(L), L * T) for L in (2, 3))
    y = 6 * long / (short + long)
    J = short * y**2 + long * (6 - y) ** 2 + 2 * long * 3**2
    V, e = storey.severe_shear[0.0] / 2, y - storey.centre_of_mass[1]
    assert hand.storeys[0].centre_of_rigidity == approx((3, y))
    assert wall_of(hand, "S").Ve == approx(V * short * (1 / (short + long) + (e + 0.3) * y / J))
    assert e > 0.3  # so torsion only relieves the north wall, which does not count
    assert wall_of(hand, "N").Ve == approx(V * long / (short + long))
    assert hand.directions[0].modal_period == approx(2 * math.pi * math.sqrt(storey.weight / 9.80665 / (short + long)))
    sway = storey.shear[0.0] / analysis.directions[0].scale * (1 / (short + long) + (e + 0.3) * y / J)
    assert hand.storeys[0].drift[0.0] == approx(0.75 * 3 * sway / H)


def test_moments_add_up_from_the_top():
    hand = by_hand(analysed(house(apart(), apart())))
    first, second = wall_of(hand, "S"), wall_of(hand, "S", "2")
    assert (first.Me, second.Me) == approx((H * (first.Ve + second.Ve), H * second.Ve))


@pytest.mark.parametrize(("plan", "reason"), [(frames(), "Columns take"), (box(floor="light"), "one rigid slab")])
def test_it_is_not_applied_outside_its_scope(plan, reason):
    with pytest.raises(InputError, match=reason):
        by_hand(analysed(house(plan)))

"""Art. 28.2 to 28.5 by hand, on walls of 300 × 14 cm with f'm = 85 kgf/cm²."""

import math

import pytest

from pirca.bars import D1_2, D3_8
from pirca.units import CM2, KGF_CM2, TF, TF_M
from tests.houses import box
from tests.reinforced.builders import APART, STEEL, block_house, check, failures, loaded, pier

BARS = [(x, 1.29) for x in (10, 30, 270, 290)] + [(x, 0.71) for x in (70, 110, 150, 190, 230)]


def given(storeys=1, plan=APART, **steel):
    return block_house(*[plan] * storeys, kind={"steel": STEEL | steel})


def Mn_by_hand(Pu, strain=0.0025):
    """In tf and m, by halving the interval of c."""
    low, high = 1.0, 300.0
    for _step in range(50):
        c = (low + high) / 2
        forces = [(0.425 * c, 0.85 * 85 * 14 * 0.85 * c)]
        for x, area in BARS:
            stress = max(-4200, min(4200, 2e6 * strain * (c - x) / c))
            forces.append((x, area * (stress - 0.85 * 85 * (x < 0.85 * c))))
        low, high = (c, high) if sum(force for _x, force in forces) < 1000 * Pu else (low, c)
    return sum(force * (150 - x) for x, force in forces) / 1e5


def test_bars_stand_in_cells_and_dowels_in_the_others():
    built = pier(loaded(given(), (20, 5, 20)))
    assert built.filling == (D1_2, D1_2, *[None, D3_8] * 5, None, D1_2, D1_2)
    assert built.cells.stations == pytest.approx([0.1 + 0.2 * index for index in range(15)])
    assert [length for length in built.dowels if length] == [0.30, 0.50] * 3
    assert all(bool(bar) != bool(dowel) for bar, dowel in zip(built.filling, built.dowels, strict=True))


def test_flexure_from_both_sides():
    strength = (0.85 - 0.2 * 18 / 35.7) * Mn_by_hand(18)
    found = check(loaded(given(), (20, 5, 0.995 * strength / 1.25)), "flexure")
    assert found.capacity / TF_M == pytest.approx(strength, rel=1e-3)
    assert found.status == "pass"
    assert check(loaded(given(), (20, 5, 1.005 * strength / 1.25)), "flexure").status == "fail"
    assert loaded(given(), (20, 5, 9)).nominal_moments["1", "S"] / TF_M == pytest.approx(Mn_by_hand(18), rel=1e-3)


def test_dry_stacked_units_crush_sooner():
    text = block_house(APART, unit={"dry_stacked": True}, kind={"steel": STEEL})
    assert pier(loaded(text, (60, 5, 20))).Mn / TF_M == pytest.approx(Mn_by_hand(54, 0.002), rel=1e-3)


def test_the_vertical_earthquake_and_coupling_lift_the_wall():
    built = pier(loaded(given(), (20, 5, 20, 8), kv=0.3))
    assert built.Pu / TF == pytest.approx(0.9 * 20 - 1.25 * 0.15 * 20)
    assert built.Mu / TF_M == pytest.approx(1.25 * 28)
    assert built.edge_stress / KGF_CM2 == pytest.approx(1250 * (23 + 8 / 1.5) / 4200 + 25e5 / 210_000)


def test_a_crossing_wall_holds_the_end_down_and_closes_it():
    design = loaded(given(plan=box(type="block")), (20, 5, 30))
    # The walls are 4.14 m long. Each flange is a quarter of 4 m, and the 7 cm beyond the axis.
    assert pier(design).Mu / TF_M == pytest.approx(1.25 * 30 - 0.9 * 20 * 1.07 / 4.14 * 4.14 / 2)
    assert pier(design).free_ends == ()
    assert check(design, "edge_stress") is None


def test_the_envelope_falls_from_half_the_length_to_the_top():
    design = loaded(given(3), (20, 5, 30), (14, 4, 10), (7, 2, 14))
    assert pier(design, storey="2").Mu / TF_M == pytest.approx(1.25 * 30 * (7.8 - 2.6) / (7.8 - 1.5))
    assert pier(design, storey="3").Mu / TF_M == pytest.approx(1.25 * 14)


@pytest.mark.parametrize(("Me", "status"), [(32.7, "pass"), (32.9, "fail")])
def test_a_free_end_needs_confining_from_three_tenths_of_fm(Me, status):
    # 25 000/4200 + 1.25 Me/210 000 = 25.5 at Me = 32.84 tf·m.
    assert check(loaded(given(), (20, 5, Me)), "edge_stress").status == status


def test_confined_length_and_bar_diameter():
    forces = 20, 5, 42  # 5.95 ± 25 kgf/cm², over 25.5 for 32.7 cm
    plates = loaded(given(end_plates=0.2, end_length=0.3), forces)
    assert check(plates, "confined_length").demand == pytest.approx(3 * (25_000 / 4200 + 25 - 25.5) / 50)
    assert check(plates, "confined_bar").demand == pytest.approx(0.2 / 13)
    assert failures(plates) == {"confined_length", "confined_bar"}
    assert not failures(loaded(given(end_plates=0.2, end_length=0.4, end_bars="2 Ø 5/8"), forces))
    assert not failures(loaded(given(end_ties="6 mm @ 0.16", end_length=0.4), forces))
    assert failures(loaded(given(end_ties="6 mm @ 0.17", end_length=0.4), forces)) == {"confined_bar"}


def test_capacity_shear_and_its_steel():
    design = loaded(given(2), (20, 8, 30), (10, 3, 10))
    ratio = Mn_by_hand(25) / 37.5
    assert pier(design).shear.Vuf / TF == pytest.approx(1.25 * 10 * ratio, rel=1e-3)
    assert check(design, "shear").demand / CM2 == pytest.approx(12_500 * ratio * 20 / (4200 * 240), rel=1e-3)
    assert check(design, "shear_stress").demand / KGF_CM2 == pytest.approx(12_500 * ratio / 4200, rel=1e-3)
    assert check(design, "shear_stress").capacity / KGF_CM2 == pytest.approx(8.5)
    assert pier(design, storey="2").shear.Vuf / TF == pytest.approx(1.25 * 3.75 * ratio, rel=1e-3)
    assert check(design, "shear_stress", storey="2").capacity / KGF_CM2 == pytest.approx(17)


def test_vm_is_a_floor_in_the_first_storey_and_a_cap_above():
    design = loaded(given(2), (20, 2, 30), (10, 9, 10))
    assert pier(design).shear.Vuf / TF == pytest.approx(0.5 * 9.2 / 3 * 4.2 + 0.23 * 20)
    assert pier(design, storey="2").shear.Vuf / TF == pytest.approx(0.5 * 9.2 * 4.2 + 0.23 * 10)
    assert pytest.approx((2.4, 3)) == (pier(design).shear.D, pier(design, storey="2").shear.D)


def test_mn1_stops_at_the_unreduced_earthquake_but_never_below_the_formula():
    assert pier(loaded(given(), (20, 5, 14))).shear.unbounded / TF == pytest.approx(6 * 5)
    formula = 2.58 * 4.2 * 2.4 + 25 * 1.5
    assert pier(loaded(given(), (20, 5, 8))).shear.overstrength == pytest.approx(formula / 10)


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "fail")])
def test_shear_limits_from_both_sides(share, status):
    to_Ve = 30 / (1.25 * Mn_by_hand(25))
    assert check(loaded(given(), (20, share * 8.5 * 4.2 * to_Ve, 30)), "shear_stress").status == status
    carried = 0.71 * 4.2 * 240 / 40
    assert check(loaded(given(horizontal="3/8 @ 0.40"), (20, share * carried * to_Ve, 30)), "shear").status == status


@pytest.mark.parametrize("forces", [(20, 5, math.nan), (20, math.nan, 20), (400, 5, 20)])
def test_what_is_no_number_or_crushes_the_wall_fails(forces):
    assert failures(loaded(block_house(APART), forces)) & {"flexure", "shear"}


def test_ductility_follows_from_the_curve_and_gives_no_check():
    design = loaded(given(end_bars="4 Ø 5/8", end_plates=0.2, end_length=0.8, horizontal="1/2 @ 0.2"), (20, 8, 48))
    (wall,) = (own for own in design.ductility if own.piers == ("S",))
    assert wall.displacement == pytest.approx(1 + 1.5 / 2 * (wall.curvature - 1) * (1 - 1 / 8))
    assert wall.supported == pytest.approx(math.sqrt(2 * wall.displacement - 1) * wall.curves[0].moment[-1] / TF_M / 96)
    assert (wall.R, wall.enough) == (3, True)
    plain = loaded(given(), (45, 4, 54))
    assert not plain.ductility[0].enough
    assert "Warning" in str(plain.obligations[0].text)
    assert not any("ductility" in own.rule.id for own in plain.checks)


def test_a_seismic_axial_force_uses_up_the_reserve():
    alone, coupled = (loaded(given(), forces).ductility[0] for forces in ((20, 5, 20), (20, 5, 20, 10)))
    assert coupled.reserve == pytest.approx(alone.reserve * 20 / 30)


def test_flanges_may_bring_a_shear_failure_first():
    steel = given(plan=box(type="block"), horizontal="3/8 @ 0.40")
    design = loaded(steel, (20, 6.5, 50))
    assert not failures(design)
    assert pier(design).shear.flanged > pier(design).shear.Vuf
    assert not any(wall.enough for wall in design.ductility)
    assert all(wall.shear_ratio <= 1 for wall in loaded(block_house(box(type="block")), (20, 6.5, 50)).ductility)


def test_bars_above_the_hinge_carry_the_shear_that_vm_caps():
    built = pier(loaded(block_house(APART, APART), (20, 5, 14), (1, 4.5, 5)), storey="2")
    carried = built.steel.horizontal.area_per_length * 4200 * KGF_CM2 * built.shear.D
    assert built.shear.Vuf < built.shear.unbounded <= carried
    light = loaded(given(2, horizontal="3/8 @ 0.40"), (20, 2.5, 14), (1, 4.5, 5))
    assert not failures(light)
    assert not any(wall.shear_ratio <= 1 for wall in light.ductility)


def test_a_crossing_wall_delays_yielding():
    design = loaded(given(plan=box(type="block")), (20, 5, 30))
    assert (design.nominal_moments["1", "S"] - pier(design).Mn) / TF_M == pytest.approx(0.9 * 20 * 1.07 / 2)

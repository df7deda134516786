"""Footings under loads that are set by hand, against hand calculations in tf and m."""

import math
from dataclasses import replace

import pytest

from pirca.bars import D1, D1_2, D3_4, D3_8, D5_8, Bars, Hoops, Spaced
from pirca.codes import e050
from pirca.codes.e060 import footings, punching
from pirca.model.foundation import BeamSection, Cage, ListedBeam, ListedFooting, Mats
from pirca.units import CM, CM2, KGF_CM2, TF
from tests.foundation.foundation_cases import by_hand, check_of, not_passed

BARS = Spaced(D5_8, 0.20)
PAD = ListedFooting(("C",), 2.0, 2.0, thickness=0.5, steel=Mats(BARS, BARS))
COLUMN = {"name": "C", "dead": 50, "live": 15}
WALL = {"name": "M", "dead": 18, "live": 4, "size": (3.0, 0.13), "wall": True}
ROOT = math.sqrt(210)
D = 0.5 - 0.07 - 1.5 * 0.015875


def pad(column=COLUMN, **changes):
    return by_hand([column], footings=(replace(PAD, **changes),), beams=())


def test_a_square_footing_under_a_centred_load():
    design, qu = pad(), (1.4 * 50 + 1.7 * 15) / 4
    assert not not_passed(design)
    assert check_of(design, "pressure").demand / TF == pytest.approx(65 / 4 + 2.4)
    flexure, shear, punch = (check_of(design, name) for name in ("flexure", "shear", "punching"))
    assert flexure.demand / TF == pytest.approx(qu * 0.8**2 / 2)
    assert flexure.capacity / TF == pytest.approx(0.9 * 9.95 * 4.2 * (D - 9.95 * 4200 / (0.85 * 210 * 100) / 200))
    assert (shear.demand / TF, shear.capacity / TF) == pytest.approx((qu * (0.8 - D), 0.85 * 5.3 * ROOT * D))
    assert punch.demand / TF == pytest.approx(qu * (4 - (0.4 + D) ** 2) / (4 * (0.4 + D) * D))
    assert punch.capacity / KGF_CM2 == pytest.approx(0.85 * 1.06 * ROOT)
    assert check_of(design, "bearing").capacity / TF == pytest.approx(0.7 * 0.85 * 2100 * 0.16 * 2)


def test_a_moment_adds_to_the_pressure_the_bending_and_the_punching():
    design = pad(COLUMN | {"moment": 10})
    seismic = check_of(design, "seismic_pressure")
    assert (seismic.demand / TF, seismic.capacity / TF) == pytest.approx((65 / 4 + 2.4 + 8 * 6 / 8, 26))
    mean, slope, b = 1.25 * 65 / 4, 10 / (16 / 12), 0.4 + D
    assert check_of(design, "flexure").demand / TF == pytest.approx(
        (mean + 0.2 * slope) * 0.8**2 / 2 + slope * 0.8**3 / 3
    )
    Jc = D * b**3 / 6 + b * D**3 / 6 + D * b**3 / 2
    stress = mean * (4 - b**2) / (4 * b * D) + 0.4 * (10 - slope * b**4 / 12) * b / 2 / Jc
    assert check_of(design, "punching").demand / TF == pytest.approx(stress)


@pytest.mark.parametrize(("factor", "holds"), [(0.99, True), (1.01, False)])
def test_the_limits_of_the_soil_from_both_sides(factor, holds):
    heavy = pad({"name": "C", "dead": factor * 4 * (20 - 2.4)})
    assert ("pressure" not in not_passed(heavy)) == holds
    bent = pad({"name": "C", "dead": 50, "moment": factor * (26 - 14.9) * 8 / 6 / 0.8})
    assert ("seismic_pressure" not in not_passed(bent)) == holds
    # With 20 tf in all, 1.2 M = 20 × 1 m tips it, and 0.8 M = 20 × 2/3 m lifts half of it.
    tipped = pad({"name": "C", "dead": 20 - 9.6, "moment": factor * 20 / 1.2})
    assert not_passed(tipped) & {"overturning", "uplift"} == (set() if holds else {"overturning", "uplift"})


def test_a_footing_that_overturns_has_no_pressure_and_no_strength():
    design = pad({"name": "C", "dead": 5, "moment": 40})
    assert check_of(design, "overturning").status == "fail"
    assert {check_of(design, name).status for name in ("seismic_pressure", "flexure", "shear")} == {"not_checked"}


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("least_steel", {"steel": Mats(BARS, Spaced(D5_8, 0.22))}, {"steel": Mats(BARS, Spaced(D5_8, 0.225))}),
        ("spacing", {"steel": Mats(BARS, Spaced(D1, 0.40))}, {"steel": Mats(BARS, Spaced(D1, 0.41))}),
        ("thickness", {"thickness": 0.405}, {"thickness": 0.40}),
        ("buried", {"thickness": 1.0}, {"thickness": 1.01}),
        ("place", {"width": 0.4}, {"width": 0.39}),
    ],
)
def test_detailing_limits_from_both_sides(name, good, bad):
    assert name not in not_passed(pad(**good))
    assert name in not_passed(pad(**bad))


def test_dowels_need_their_length_and_a_founding_depth_its_minimum():
    column = COLUMN | {"bar": D3_4}  # 41.4 cm, over 10 cm of cover and bars
    assert "dowels" not in not_passed(pad(column, thickness=0.52))
    assert "dowels" in not_passed(pad(column, thickness=0.51))
    assert check_of(pad(COLUMN | {"bar": None}), "dowels").status == "not_checked"
    assert ["depth" in not_passed(by_hand([COLUMN], depth=depth)) for depth in (0.8, 0.79)] == [False, True]


def test_a_cyclopean_strip_bends_halfway_to_the_axis_of_its_wall():
    strip = ListedFooting(("M",), 1.2, thickness=0.5, cyclopean=True)
    design, qu = by_hand([WALL], footings=(strip,), beams=()), (1.4 * 18 + 1.7 * 4) / 3.6
    flexure, shear = check_of(design, "flexure"), check_of(design, "shear")
    assert flexure.demand / TF == pytest.approx(qu * (0.6 - 0.13 / 4) ** 2 / 2)
    assert flexure.capacity / TF == pytest.approx(0.5 * 1.33 * 100 * 0.45**2 / 6)
    assert (shear.demand / TF, shear.capacity / TF) == pytest.approx((qu * (0.535 - 0.45), 0.5 * 0.35 * 100 * 0.45))


def test_a_strip_is_plain_until_it_must_reach_far_past_its_wall():
    light, bent = (by_hand([WALL | {"moment": moment}], bearing=4) for moment in (5, 48))
    assert not not_passed(light) | not_passed(bent)
    assert light.footings[0].rectangles[0].spec.cyclopean
    assert bent.footings[0].rectangles[0].spec.steel


TWO = [{"name": "A", "dead": 50}, {"name": "B", "x": 4.0, "dead": 50}]


def test_a_combined_footing_hogs_between_its_columns():
    combined = ListedFooting(("A", "B"), 1.5, 5.0, thickness=0.7, steel=Mats(BARS, BARS))
    design, w = by_hand(TWO, footings=(combined,), beams=()), 1.4 * 100 / 5
    bending = design.footings[0].rectangles[0].bending
    assert bending.hogging[0] / TF == pytest.approx((70 * 2 - w * 2.5**2 / 2) / 1.5, rel=1e-4)
    d = D + 0.2
    assert check_of(design, "shear").demand / TF == pytest.approx((70 - w * (0.7 + d)) / 1.5, rel=1e-4)
    assert {"top_steel", "flexure"} <= not_passed(design)


def test_footings_that_would_overlap_become_one_centred_on_their_load():
    design = by_hand([TWO[0], {"name": "B", "x": 1.5, "dead": 100}])
    (footing,) = design.footings
    (rectangle,) = footing.rectangles
    assert rectangle.members == ("A", "B")
    assert rectangle.strip.centre == pytest.approx((1.0, 0.0))
    assert rectangle.spec.steel.top
    assert not not_passed(design)


def test_listed_footings_that_overlap_share_the_soil_once():
    members = [TWO[0], {"name": "B", "x": 1.5, "dead": 50}]
    design = by_hand(members, footings=tuple(replace(PAD, under=(name,)) for name in "AB"), beams=())
    assert [footing.shape.area for footing in design.footings] == pytest.approx([3.5, 3.5], rel=1e-5)
    assert sum(footing.volume for footing in design.footings) == pytest.approx(3.5, rel=1e-5)


LOT = ((-0.2, -9), (9, -9), (9, 9), (-0.2, 9))
AT_THE_LINE = (replace(PAD, under=("A",), length=1.2, width=3.0), replace(PAD, under=("B",), length=0.4, width=8.0))


def test_a_strap_that_is_much_stiffer_than_the_soil_gives_the_textbook_forces():
    """The far footing is too short to take moment, so the reaction is P L / (L - e), with e = 0.4 m."""
    strap = ListedBeam(("A", "B"), True, BeamSection(0.5, 1.0))
    design = by_hand(TWO, lot=LOT, footings=AT_THE_LINE, beams=(strap,), subgrade=1e3)
    (beam,) = design.beams
    shear = 1.4 * 50 * 0.4 / 3.6
    assert beam.forces.shear / TF == pytest.approx(shear, rel=0.015)
    assert beam.forces.hogging / TF == pytest.approx(shear * 3.8, rel=0.015)
    assert design.footings[0].pressure.gravity / TF == pytest.approx(50 * 4 / 3.6 / 3.6 + 2.4, rel=0.015)


def test_a_footing_at_the_lot_line_fails_with_a_tie_and_is_proposed_with_a_strap():
    tie = ListedBeam(("A", "B"), False, BeamSection())
    assert "pressure" in not_passed(by_hand(TWO, lot=LOT, footings=AT_THE_LINE, beams=(tie,)))
    design = by_hand(TWO, lot=LOT)
    assert [beam.kind for beam in design.beams] == ["strap"]
    assert design.footings[0].shape.bounds[0] == pytest.approx(-0.2)
    assert not not_passed(design)


def test_a_listed_strap_is_checked_with_its_own_bars():
    cage = Cage((Bars(2, D1_2),), (Bars(2, D1_2),), Hoops(D3_8, (), 0.35))
    design = by_hand(TWO, lot=LOT, beams=(ListedBeam(("A", "B"), True, BeamSection(0.3, 0.7, cage)),))
    assert {"beam_flexure", "beam_least_steel", "beam_ties"} <= not_passed(design)


def test_a_tie_takes_a_tenth_of_the_heavier_footing():
    members = [TWO[0], {"name": "B", "x": 6.0, "dead": 80, "live": 20}]
    design = by_hand(members, beams=(ListedBeam(("A", "B"), False, BeamSection()),))
    tension = check_of(design, "beam_tension")
    assert tension.demand / TF == pytest.approx(0.1 * (1.4 * 80 + 1.7 * 20))
    assert tension.capacity / TF == pytest.approx(0.9 * 4.2 * 2 * design.beams[0].steel.top[0].area / CM2)
    assert check_of(design, "beam_size").demand == pytest.approx(5.6 / 20)


def test_a_strip_at_the_lot_line_twists_towards_its_strap():
    """A wall along Y with one strap at its middle. Its reaction gathers into a block at the allowable pressure."""
    wall = WALL | {"dead": 30, "live": 0, "size": (3.0, 0.13), "angle": math.pi / 2}
    strip, strap = ListedFooting(("M",), 1.0, thickness=0.5), ListedBeam(("M", "B"), True, BeamSection(0.5, 1.0))
    lot = ((-0.065, -9), (9, -9), (9, 9), (-0.065, 9))
    torsion = check_of(by_hand([wall, TWO[1]], lot=lot, footings=(strip,), beams=(strap,), subgrade=1e3), "torsion")
    w = 14 * 4 / (4 - 0.435)
    assert torsion.demand / TF == pytest.approx(1.5 * w * (w / (1.4 * 17.6) / 2 - 0.065), rel=0.1)
    assert torsion.capacity / TF == pytest.approx(0.65 * 10.6 * ROOT * 0.45**2 / 2.9)


def test_the_critical_section_at_an_edge_and_the_three_punching_limits():
    b1, b2, d = 0.6, 0.8, 0.4
    bo, Jc, centroid = punching.critical_section(b1, b2, d, ends=1)
    assert (bo, centroid) == pytest.approx((2.0, b1**2 / 2.0))
    # Jc / c of the PCA's notes on ACI 318, for bending across the edge.
    assert Jc / centroid == pytest.approx((2 * b1**2 * d * (b1 + 2 * b2) + d**3 * (2 * b1 + b2)) / (6 * b1))
    limits = [punching.punching_stress_limit(210 * KGF_CM2, beta, 20, d, bo) for beta, bo in ((1, 2), (4, 2), (1, 8))]
    assert [limit / KGF_CM2 / 0.85 / ROOT for limit in limits] == pytest.approx([1.06, 0.53 * 1.5, 0.27 * 3])


def test_the_sizes_of_ribs_and_the_sites_that_need_ties():
    assert [footings.least_edge_rib(t * CM) / CM for t in (20, 40)] == pytest.approx([80, 120])
    assert [footings.least_rib_width(t * CM) / CM for t in (20, 40)] == pytest.approx([25, 40])
    assert footings.central_band_factor(3, 2) == pytest.approx(2 / 2.5 * 1.5)
    assert [e050.is_soft_site(*site) for site in ((3, "S3"), (2, "S3"), (4, "S2"))] == [True, False, False]


def test_a_footing_that_shares_a_body_is_still_strong_enough_for_its_own_load():
    """A rigid body would spread the column's load along the light wall that touches it."""
    wall = WALL | {"x": 1.7, "dead": 3, "live": 0, "cluster": 0}
    other = wall | {"name": "N", "x": -1.7}
    strips = [ListedFooting((name,), 1.0, thickness=0.6, cyclopean=True) for name in "MN"]
    design, qu = by_hand([COLUMN, wall, other], footings=(PAD, *strips), beams=()), (1.4 * 50 + 1.7 * 15) / 4
    (own,) = (own for own in design.footings[0].rectangles if own.members == ("C",))
    assert [moment / TF for moment in own.bending.sagging] == pytest.approx([qu * 0.8**2 / 2] * 2)


def test_cyclopean_concrete_under_a_concrete_wall_fails():
    strip = ListedFooting(("M",), 0.6, thickness=0.8, cyclopean=True)
    assert not not_passed(by_hand([WALL], footings=(strip,), beams=()))
    assert not_passed(by_hand([WALL | {"wall": "placa"}], footings=(strip,), beams=())) == {"plain"}


def test_once_a_base_lifts_its_top_holds_a_whole_overhang():
    """With 0.9 D the kern is passed at 0.9 (50 + 9.6) × 2 / 6 = 17.9 tf·m."""
    level, lifted = (pad(COLUMN | {"moment": moment}).footings[0].rectangles[0].bending for moment in (17, 19))
    assert level.hogging[1] == 0
    assert [moment / TF for moment in lifted.hogging] == pytest.approx([0.9 * 2.4 * 0.8**2 / 2] * 2)


def test_bars_that_were_chosen_are_not_blamed():
    thin = pad(COLUMN | {"dead": 150}, thickness=0.2, steel=None)
    strap = by_hand(TWO, lot=LOT, footings=AT_THE_LINE, beams=(ListedBeam(("A", "B"), True, BeamSection(0.25, 0.25)),))
    for check in (check_of(thin, "flexure"), check_of(strap, "beam_flexure")):
        assert check.status == "fail"
        assert "Add bars" not in str(check.note)


def test_a_strip_through_a_gap_widens_when_it_can_be_no_thicker():
    walls = [WALL | {"dead": 30, "live": 0, "moment": 200}, WALL | {"name": "N", "x": 4.0, "dead": 60, "live": 0}]
    design = by_hand(walls, depth=0.8, bearing=3)
    assert design.footings[0].rectangles[0].members == ("M", "N")
    assert not not_passed(design)

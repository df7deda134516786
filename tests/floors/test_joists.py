import numpy as np
import pytest
from pytest import approx

from pirca.bars import D1_2, D3_8, D5_8, Bars
from pirca.design.floors.effects import DEAD
from pirca.design.floors.section import SlabSection
from pirca.design.floors.strip import KnifeLoad, Piece, SlabStrip, StripForces, Surface
from pirca.design.floors.strip_checks import strip_checks
from pirca.design.floors.strip_design import reinforce
from pirca.model.materials import Concrete
from pirca.model.steel import SlabSteel
from pirca.units import CM, CM2, KGF, KGF_CM2, TF_M
from tests.floors.floor_cases import RIBBED_WU, check, floors, rooms, troubles, typed
from tests.houses import analysed, box, checks_of, house, rectangle, slab, wall
from tests.shared import thesis_case

C210, FY = Concrete("c", 210 * KGF_CM2), 4200 * KGF_CM2
RIBBED = SlabSection(C210, FY, 0.20, ribbed=True)
STEEL = {"bottom": "2 Ø 1/2", "top": "1 Ø 1/2", "shrinkage": "1/4 @ 0.25"}


def strip(spans, dead=4000.0, live=2000.0, section=RIBBED, overhang=0.0, loads=(), half=1e-4):
    pins = half + np.cumsum([0, *spans])
    piece = Piece(0, pins[-1] + half + overhang, Surface(section, 0.75 * dead, dead, live, 0.25))
    return SlabStrip((piece,), tuple((pin - half, pin + half) for pin in pins), loads)


def band_at(text, y):
    (floor,) = floors(text).floors
    return next(band for band in floor.bands if abs(band.line.axis.origin[1] - y) < band.line.width / 2)


def test_three_equal_spans_give_the_textbook_coefficients():
    forces = StripForces(strip([4, 4, 4], dead=1.0, live=1.0))
    dead, (least, greatest) = forces.moments.dead / 16, np.array(forces.moments.live) / 16
    assert (dead.min(), dead.max(), least.min(), greatest.max()) == approx((-0.1, 0.08, -7 / 60, 0.10125), rel=1e-3)
    assert np.abs(forces.shears.dead).max() == approx(0.6 * 4, rel=1e-3)


def test_a_load_in_one_of_two_spans():
    forces = StripForces(strip([4, 4], dead=0.0, loads=(KnifeLoad(2.0, 1.0, 0.0, 0.0, False),)))
    assert (forces.moment_cases[DEAD].min(), forces.moment_cases[DEAD].max()) == approx((-3 / 8, 13 / 16), rel=1e-3)


def test_a_simple_span_and_its_end_moment():
    text = house(box(floor="ribbed"))
    assert band_at(text, 2).strip.forces.sagging.max() == approx(0.4 * RIBBED_WU * 4**2 / 8, rel=1e-3)
    assert check(text, "hogging").demand == approx(0.4 * RIBBED_WU * 3.87**2 / 24, rel=1e-3)
    assert check(text, "shear").demand == approx(0.4 * RIBBED_WU * (3.87 / 2 - 0.172), rel=1e-3)
    assert not troubles(text)


def test_uncracked_and_cracked_deflections_by_hand():
    E, steel = 217_371 * KGF_CM2, SlabSteel((Bars(1, D1_2),), (Bars(1, D3_8),))
    section = SlabSection(C210, FY, 0.20, ribbed=True, steel=steel)
    # Ig of the T is 11 801 cm⁴. With 1.29 cm² at d = 17.365 cm and n = 9.2, c = 2.927 cm and Icr = 2 809 cm⁴.
    for span, inertia in ((2.5, 11_801e-8), (4.0, 2_809e-8)):
        ((_at, sag),) = reinforce(strip([span], section=section)).sags
        unit = 0.4 * 5 * span**4 / (384 * E * inertia)
        assert sag.live == approx(2000 * unit, rel=2e-3)
        assert sag.late == approx((2 * (4000 + 500) - 3000 + 2000) * unit, rel=2e-3)
        assert (sag.late_limit, sag.live_limit) == approx((span / 240, span / 360))


def test_joists_are_continuous_across_slabs_that_span_the_same_way():
    whole = rooms([0, 4, 8], [0, 4], "ribbed")
    for shift in (0, 0.065):  # drawn to the wall's axis, or to its faces
        halves = [
            slab(rectangle(4 - shift, 4), "ribbed", span="x"),
            slab(rectangle(8, 4, 4 + shift), "ribbed", span=180),
        ]
        found = check(house(whole | {"slabs": halves}), "hogging", "L2").demand
        assert found == approx(0.4 * RIBBED_WU * (16 / 8 - 2.5 * 0.065 + 0.065**2 / 2), rel=1e-3)


def test_a_partition_along_the_joists_loads_two_of_them_and_one_across_loads_all():
    along = house(box(floor="ribbed", line_loads=[{"from": [0, 2], "to": [4, 2], "dead": 300}]))
    across = house(box(floor="ribbed", line_loads=[{"from": [2, 0], "to": [2, 4], "dead": 300}]))
    bare, load = 0.4 * RIBBED_WU * 2, 1.4 * 300 * KGF
    assert band_at(along, 2).line.width == approx(0.8)
    assert band_at(along, 2).strip.forces.sagging.max() == approx(bare + load / 2 * 16 / 8, rel=2e-3)
    assert band_at(along, 1).strip.forces.sagging.max() == approx(bare, rel=1e-3)
    assert band_at(across, 1).strip.forces.sagging.max() == approx(bare + 0.4 * load * 4 / 4, rel=1e-3)
    assert check(across, "deflection").capacity == approx(4 / 480)


def test_a_load_at_a_free_edge_has_one_joist():
    plan = box(floor="ribbed", point_loads=[{"at": [2, 2], "dead": 200}])
    plan["slabs"][0]["holes"] = [rectangle(4, 4, 0, 2)]
    edge = band_at(house(plan), 1.9).strip.forces
    assert edge.sagging.max() == approx(0.4 * RIBBED_WU * 2 + 1.4 * 200 * KGF, rel=2e-3)


def test_the_vertical_earthquake_governs_a_cantilever_with_a_parapet():
    parapet = [{"from": [5, 0], "to": [5, 4], "dead": 400}]
    text = house(box(floor="ribbed", line_loads=parapet) | {"slabs": [slab(rectangle(5, 4), "ribbed", span="x")]})
    arm, kv = 0.935, analysed(text).vertical_coefficient
    dead, live = 400 * arm**2 / 2 + 400 * arm, 200 * arm**2 / 2
    quake = 1.25 * (dead + live) + kv * (dead + 0.25 * live)
    assert quake > 1.4 * dead + 1.7 * live
    forces = band_at(text, 2).strip.forces
    assert forces.hogging[forces.in_bay(forces.strip.bays[-1])].max() == approx(0.4 * quake * KGF, rel=1e-3)


def test_a_cantilever_needs_a_span_behind_it():
    behind, beside = (box(floor="ribbed", slabs=[slab(r)]) for r in (rectangle(5, 4, 4), rectangle(4, 5, 0, 4)))
    assert not troubles(house(behind))
    assert troubles(house(beside)) == {("support", "not_checked")}
    for back, tips in ((1.5, False), (1.2, True)):  # (1.4 × 4 + 1.7 × 2) × 0.8² = 0.9 × 4 × 1.265²
        forces = StripForces(strip([back], overhang=0.8))
        assert forces.tips_over(forces.strip.bays[-1]) == tips


def test_joists_that_reach_nothing_are_not_checked():
    plan = box(floor="ribbed") | {"slabs": [slab(rectangle(4, 4.8), "ribbed", span="x")]}
    assert troubles(house(plan)) == {("support", "not_checked")}


def test_joists_end_on_a_slightly_skew_edge():
    corners = [[0, 0], [3.5, 0], [3.5, 4.7], [0, 4]]
    walls = [wall(f"M{i}", corners[i - 1], corners[i]) for i in range(4)]
    assert not troubles(house({"walls": walls, "slabs": [slab(corners, "ribbed", span="x")]}))


@pytest.mark.parametrize("halves", [1, 2])
def test_a_slightly_skew_wall_takes_the_joists_that_end_in_it(halves):
    """Each joist of the triangle gives it half its length; with another slab beyond, so does each of those."""
    corners = [[0, 0], [3.5, 0], [3.5, 4.7], [0, 4]]
    walls = [wall(f"M{i}", corners[i - 1], corners[i]) for i in range(4)]
    slabs = [slab(corners, "ribbed", span="x")]
    if halves == 2:
        walls += [wall("N", [0, 8], [3.5, 8]), wall("W", [0, 4], [0, 8]), wall("E", [3.5, 4.7], [3.5, 8])]
        slabs += [slab([[0, 4], [3.5, 4.7], [3.5, 8], [0, 8]], "ribbed", span="x")]
    text = house({"walls": walls, "slabs": slabs})
    loads = analysed(text).model.takedown.storeys[0].floor
    live = loads.on_supports[loads.supports.of("M3"), 1].sum()
    assert live == approx(halves * 200 * KGF * 3.5 * 0.7 / 4, rel=0.1)
    assert len(band_at(text, 4.3).strip.forces.strip.supports) == 1 + halves


def test_a_floor_carries_partitions_even_if_none_is_drawn():
    plan = box(floor="ribbed")
    limits = [found.capacity for found in checks_of(floors(house(plan, plan)), "e060.floors_deflection")]
    assert limits == approx([4 / 480, 4 / 240])


def test_a_slab_that_sags_too_much_is_shown_with_its_stiffest_bars():
    (bottom,) = (group for group in reinforce(strip([6.0])).groups if not group.top)
    assert bottom.layers == (Bars(1, D5_8), Bars(1, D5_8))


def test_a_balcony_across_the_joists_passes_with_the_strip_that_it_is_told_to_have():
    """Its moment is 1.25 × 550 + kv × 475 kgf·m, and 0.9 × 500 × b² / 2 matches that at about b = 1.9 m."""
    plan = box(floor="ribbed", line_loads=[{"from": [0, 5], "to": [4, 5], "dead": 200}])
    alone = house(plan | {"slabs": [*plan["slabs"], slab(rectangle(4, 5, 0, 4))]})
    assert "a strip 2.00 m wide" in str(check(alone, "support").note)
    for width, expected in ((2.0, set()), (1.8, {("support", "not_checked")})):
        slabs = [slab(rectangle(4, 4 - width), "ribbed", span="x"), slab(rectangle(4, 5, 0, 4 - width))]
        assert troubles(house(plan | {"slabs": slabs})) == expected


def test_solid_zones_reach_where_the_ribs_resist_the_shear():
    plan = box(2.5, 4, floor="ribbed")
    text = house(plan, **typed("ribbed", live=1700))
    (_start, end), _other = band_at(text, 2).strip.forces.solid
    rib = 0.85 * 1.1 * 0.53 * 210**0.5 * 10 * 17.365
    needed = 1.25 - rib / (0.4 * (1.4 * 400 + 1.7 * 1700))
    assert needed <= end - 0.065 <= needed + 0.10  # rounded up to a station, and then to 5 cm
    assert check(text, "shear").status == "pass"
    for length, status in ((0.3, "pass"), (0.2, "fail")):
        given = house(plan, **typed("ribbed", live=1700, steel=STEEL | {"solid_zone": length}))
        assert check(given, "shear").status == status


@pytest.mark.parametrize(
    ("rule", "key", "good", "bad"),
    [
        ("sagging", "bottom", "1 Ø 3/8", "1 Ø 8 mm"),
        ("hogging", "top", "1 Ø 1/2", "1 Ø 3/8"),
        ("hogging", "top", "1 Ø 1/2", None),
        ("hogging", "top_length", 1.6, 1.0),
        ("least_steel", "top", "1 Ø 1/2", "1 Ø 3/8"),
        ("greatest_steel", "top", "2 Ø 1/2", "1 Ø 5/8 + 1 Ø 1/2"),
        ("room", "bottom", "2 Ø 5/8", "3 Ø 3/8"),
        ("shrinkage", "shrinkage", "1/4 @ 0.25", "1/4 @ 0.26"),
        ("spacing", "shrinkage", "3/8 @ 0.25", "3/8 @ 0.26"),
    ],
)
def test_given_bars_from_both_sides(rule, key, good, bad):
    for value, status in ((good, "pass"), (bad, "fail")):
        steel = {name: item for name, item in (STEEL | {key: value}).items() if item}
        assert check(house(rooms([0, 4, 8], [0, 4], "ribbed"), **typed("ribbed", steel=steel)), rule).status == status


@pytest.mark.parametrize(("thickness", "status"), [(0.35, "pass"), (0.36, "fail")])
def test_depth_of_the_ribs(thickness, status):
    text = house(box(floor="ribbed"), **typed("ribbed", thickness=thickness, weight=480))
    assert check(text, "rib_depth").status == status


def test_too_long_a_span_fails_with_bars_that_fit():
    assert troubles(house(rooms([0, 7.5, 15], [0, 4], "ribbed"))) >= {("hogging", "fail"), ("deflection", "fail")}
    assert not {rule for rule, _ in troubles(house(rooms([0, 7.5, 15], [0, 4], "ribbed")))} & {"room", "greatest_steel"}


@pytest.mark.parametrize("seed", range(20))
def test_chosen_bars_pass_and_mirror_with_the_spans(seed):
    random = np.random.default_rng(seed)
    spans = random.uniform(1.5, 4.2, random.integers(1, 5)).round(2)
    section = SlabSection(C210, FY, 0.20, ribbed=True) if seed % 2 else SlabSection(C210, FY, 0.17)
    one, other = (reinforce(strip(own, section=section, half=0.1)) for own in (spans, spans[::-1]))
    assert {check.status for _piece, check in strip_checks(one)} == {"pass"}
    lengths = [sorted(bar.length for group in own.groups for bar in group.bars) for own in (one, other)]
    assert lengths[0] == approx(lengths[1], abs=1e-5)


@pytest.mark.external
def test_concha_joist_and_balcony():
    case = thesis_case("concha2021", "11_joist")
    given, expected = case["input"], case["expected"]
    d = given["d_cm"] * CM
    found = (
        RIBBED.required_steel(given["Mu_pos_tf_m"] * TF_M, d, False) / CM2,
        RIBBED.required_steel(given["Mu_neg_tf_m"] * TF_M, d, True) / CM2,
        RIBBED.greatest_steel(d, True) / CM2,
        RIBBED.shear_strength(d) / KGF,
    )
    keys = "As_pos_with_flange_cm2", "As_neg_cm2", "As_max_cm2", "phi_Vc_kgf"
    assert found == approx([expected[key] for key in keys], rel=1e-4)
    case, solid = thesis_case("concha2021", "12_solid_slab_limits"), SlabSection(C210, FY, 0.15)
    assert solid.shear_strength(case["input"]["d_cm"] * CM) / KGF == approx(case["expected"]["phi_Vc_kgf"], rel=1e-4)
    assert solid.least_steel(D3_8, False) / CM2 == approx(case["expected"]["As_min_slab_e060_cm2"])

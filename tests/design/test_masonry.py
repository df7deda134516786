"""Each check on both sides of its limit, on whole buildings; and the chain of E.070 redone by hand."""

import math

import pytest

from pirca.units import CM2, KGF, TF
from tests.houses import (
    TYPES,
    beam,
    box,
    changed,
    checks_of,
    column,
    designed,
    frames,
    house,
    rectangle,
    slab,
    status_of,
    wall,
)


def brick(**values):
    return {"brick": {**TYPES["materials"]["brick"], **values}}


def soga(**values):
    return {"soga": {**TYPES["wall_types"]["soga"], **values}}


def solid(**values):
    return {"solid": {**TYPES["slab_types"]["solid"], **values}}


def on_beam(upper):
    return house(box(beams=[beam("V", [0, 2], [4, 2])]), upper, box())


def girder_load(load):
    return house(box(beams=[beam("V", [0, 2], [4, 2])], point_loads=[{"at": [2, 2], "dead": load}]))


def listed(length, type="post", storeys=1):
    posts = [column("A", [0.625, 2], type), column("B", [0.375 + length, 2], type)]
    return house(*[box(8, 4, walls=[wall("M", [0.5, 2], [0.5 + length, 2])], columns=posts)] * storeys)


def stub_walls(length):
    plan = changed(changed(box(6, 6), "S", to=[length, 0]), "N", to=[length, 6])
    return house(plan)


TWO = house(box(), box())
SOFT = [frames(walls=[wall("W", [0, 0], [0, 5]), wall("E", [10, 0], [10, 5])])] * 4
BIG = {"big": {"material": "c210", "width": 0.8, "depth": 0.8}}
TOWER = [box(3, 3, "placa")]
BOTH_SIDES = {
    "e070.thickness": (house(box(), height=2.75), house(box(), height=2.76)),
    "e070.axial_stress": (
        house(box(line_loads=[{"from": [0, 0], "to": [4, 0], "dead": 10000}])),
        house(box(line_loads=[{"from": [0, 0], "to": [4, 0], "dead": 11500}])),
    ),
    "e070.cracking": (TWO, house(*[box()] * 3, materials=brick(vm=2.0))),
    "e070.storey_strength": (TWO, house(*[box()] * 3, materials=brick(vm=2.0), site={"soil": "S3"})),
    "e070.density": (stub_walls(1.14), stub_walls(1.13)),
    "e070.storeys": (house(*[box(type="cabeza")] * 5), house(*[box(type="cabeza")] * 6, height=2.4)),
    "e070.height": (house(*[box(type="cabeza")] * 5, height=3.0), house(*[box(type="cabeza")] * 5, height=3.01)),
    "e070.unit": tuple(house(*[box()] * count, materials=brick(fm=35, vm=5.1)) for count in (2, 3)),
    "e070.concrete": tuple(house(box(), materials={"c210": {"kind": "concrete", "fc": fc}}) for fc in (175, 174)),
    "e070.diaphragm": (house(box(), box(floor="light")), house(box(floor="light"), box())),
    "e070.method": tuple(house(box(), analysis={"method": "static", "irregularities": i}) for i in ([], ["mass"])),
    "e070.continuity": (TWO, on_beam(box(walls=[wall("M", [1, 2], [3, 2])]))),
    "e070.control_joints": tuple(house(box(x, 4), materials=brick(unit="concrete")) for x in (7.87, 7.88)),
    "e070.bearing": (girder_load(40000), girder_load(46000)),
    "e070.unreinforced": (
        house(box(6, 6, walls=[wall("M", [2, 3], [3.5, 3], "plain")])),
        house(changed(box(6, 6), "S", type="plain"), site={"zone": 1}),
    ),
    "e070.brace_flexure": (house(box(floor="light")), house(box(12, 4, floor="light"))),
    "e070.brace_shear": (house(box(floor="light")), house(box(14, 4, "cabeza", floor="light"))),
    "e070.column_spacing": (listed(5.15), listed(5.16)),
    "e070.column_area": (listed(2.5, storeys=3), listed(5.0, storeys=4)),
    "e070.column_width": (listed(2.5), listed(2.5).replace("width = 0.13", "width = 0.12")),
    "e070.column_depth": tuple(listed(2.5).replace("depth = 0.25", f"depth = {d}") for d in (0.15, 0.14)),
    "e020.live_load": tuple(house(box(), box(), slab_types=solid(live=live)) for live in (200, 199)),
    "e030.drift": (house(frames(), frames()), house(*[frames()] * 4, height=3.5)),
    "e030.overturning": (house(*TOWER * 4), house(*TOWER * 7)),
    "e030.stated_system": tuple(house(box(type="placa"), analysis={"system": s}) for s in ("masonry", "dual")),
    "e030.permitted_system": tuple(house(frames(), site={"category": c}) for c in ("B", "A2")),
    "e030.irregularity": tuple(house(box(), analysis={"irregularities": [i]}) for i in ("torsion", "extreme-torsion")),
    "e030.transfer": (
        on_beam(box(walls=[wall("M", [1.4, 2], [2.6, 2])])),
        house(changed(box(beams=[beam("V", [0, 0], [4, 0])]), "S"), box(), box()),
    ),
    "e030.static_method": tuple(
        house(frames(), analysis={"method": "static", "irregularities": i}) for i in ([], ["mass"])
    ),
    "e030.lateral_system": tuple(
        house(
            {"walls": SOFT[0]["walls"], "slabs": SOFT[0]["slabs"], "columns": [column("C", [5, 2.5], kind)]},
            frame_types=BIG,
        )
        for kind in ("big", "post")
    ),
    "e030.setback": tuple(house(box(), box(), site={"setback": gap}) for gap in (0.0235, 0.0233)),
}


@pytest.mark.parametrize("rule", BOTH_SIDES)
def test_each_check_passes_and_fails(rule):
    good, bad = BOTH_SIDES[rule]
    assert (status_of(good, rule), status_of(bad, rule)) == ("pass", "fail")
    assert designed(bad).verdict == "fail"
    assert all(check.note for check in designed(bad).checks if check.status != "pass")


def test_density_is_the_hand_calculation_with_concrete_transformed():
    design = designed(house(*[changed(box(), "S", type="placa")] * 2))
    check = checks_of(design, "e070.density", "X", "1")[0]
    ratio = 15000 * math.sqrt(210) / (500 * 65)
    assert (check.demand, check.capacity) == pytest.approx((0.45 * 2 / 56, 4.13 * (0.13 + 0.2 * ratio) / 16))


def test_a_wall_and_its_column_follow_art_26_and_27_by_hand():
    design = designed(house(*[box()] * 3))
    south = next(w for w in design.masonry if w.forces.pier.name == "S")
    Pg, Ve, Me = south.forces.Pg / TF, 1.25 * south.forces.Ve / TF, 1.25 * south.forces.Me / TF
    Vm = 0.5 * 81 * min(Ve * 4.13 / Me, 1) * 0.13 * 4.13 + 0.23 * Pg
    demand = next(d for c in design.columns for d in c.demands if d.wall is south)
    Ma = 1.25 * south.forces.end_moments[demand.seat.end] / TF - Me
    F = (min(max(Vm / Ve, 2), 3) * (Me + Ma) - Vm * 2.6 / 2) / 4.13
    T, C, Vc = F - 0.7 * (Pg / 2 + Pg / 4), F + 1.3 * (Pg / 2 + Pg / 4), Vm / 2
    assert [value / TF for value in (south.Vm, demand.T, demand.C, demand.Vc)] == pytest.approx([Vm, T, C, Vc])
    assert demand.steel / CM2 == pytest.approx(Vc / (4.2 * 0.8 * 0.85) + max(T, 0) / (4.2 * 0.85))
    assert next(b for b in design.bond_beams if b.wall is south).Ts / TF == pytest.approx(Vm / 2)


def test_the_analysis_is_repeated_with_the_columns_that_design_enlarges():
    design = designed(house(*[box(4.8, 4.8, "cabeza")] * 4, materials={"c210": {"kind": "concrete", "fc": 175}}))
    assert design.analyses > 1
    first = [c for c in design.columns if c.storey == "1"]
    assert all(c.column in design.analysis.storeys[0].columns and c.type.depth > 0.25 for c in first)
    assert not [c for c in design.checks if c.rule.id.startswith("e070.column") and c.status == "fail"]


def test_a_listed_column_keeps_its_size_and_is_told_what_it_needs():
    design = designed(listed(5.0, storeys=4))
    check = checks_of(design, "e070.column_area", "A", "1")[0]
    assert check.capacity / CM2 == pytest.approx(325)
    assert "Enlarge it to a depth of" in str(check.note)


def test_an_elastic_house_gets_minimum_steel():
    design = designed(house(box(), site={"zone": 2}))
    assert not any(wall.cracked for wall in design.masonry)
    steel = checks_of(design, "e070.column_steel")
    assert [check.demand / CM2 for check in steel] == pytest.approx([0.1 * 210 * 625 / 4200] * 4)


def test_bed_joint_steel_goes_in_the_first_storey_of_four_but_not_of_three():
    def reinforced(storeys):
        design = designed(house(*[box(type="cabeza")] * storeys, site={"zone": 1}))
        return {wall.forces.layout.name for wall in design.masonry if wall.bed_joint_steel}

    assert (reinforced(3), reinforced(4)) == (set(), {"1"})


def test_a_v_m_above_the_root_of_f_m_is_not_used():
    capped, honest = (designed(house(box(), materials=brick(fm=49, vm=vm))).masonry[0].Vm for vm in (9, 7))
    assert capped == pytest.approx(honest)


def test_long_walls_also_take_the_shear_of_those_too_short_to_count():
    design = designed(house(box(6, 6, walls=[wall("short", [2, 3], [3.1, 3])])))
    south, short = (next(w for w in design.masonry if w.forces.pier.name == name) for name in ("S", "short"))
    assert south.overload == pytest.approx(1.25 * (1 + short.forces.Ve / (2 * south.forces.Ve)), rel=1e-4)


def test_masonry_across_frames_gets_the_severe_earthquake_only_in_its_own_direction():
    design = designed(house(*SOFT))
    assert {check.subject.member for check in checks_of(design, "e070.storey_strength")} == {"Y"}
    assert design.analysis.storeys[0].severe_shear[0] / KGF == pytest.approx(
        design.analysis.storeys[0].shear[0] / KGF * 8 / 3, rel=0.01
    )


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (house(box(floor="light", walls=[wall("M", [0, 2], [2, 2])])), "e070.out_of_plane"),
        (house(box(17, 4)), "e070.diaphragm_shape"),
        (house(box(), site={"category": "B"}), "e030.site_period"),
        (on_beam(box(walls=[wall("M", [1, 2], [3, 2])])), "e070.column_continuity"),
    ],
)
def test_what_is_not_verified_is_listed_and_bars_a_pass(text, rule):
    assert status_of(text, rule) == "not_checked"
    assert designed(text).verdict != "pass"


def test_a_wall_that_stands_apart_adds_no_density():
    fenced = house(box(walls=[wall("fence", [0, -4], [4, -4])]))
    assert checks_of(designed(fenced), "e070.density", "X")[0].capacity == pytest.approx(2 * 4.13 * 0.13 / 16)


def test_a_point_load_on_the_masonry_is_checked_for_bearing():
    check = checks_of(designed(house(box(point_loads=[{"at": [2, 0], "dead": 25000}]))), "e070.bearing", "S")[0]
    assert (check.demand, check.status) == (pytest.approx(25 * TF / (0.62 * 0.13)), "fail")


def test_a_window_does_not_stand_for_a_control_joint():
    plan = changed(box(9, 4), "S", openings=[{"at": 4, "width": 0.4, "sill": 1.6, "height": 0.4}])
    assert status_of(house(plan, materials=brick(unit="concrete")), "e070.control_joints", "S.1") == "fail"


@pytest.mark.parametrize(("width", "status"), [(1.2, "pass"), (1.3, "fail")])
def test_a_wall_bridges_a_small_opening_under_it(width, status):
    lower = changed(box(6, 4), "S", openings=[{"at": 2, "width": width, "sill": 1.0, "height": 1.0}])
    assert status_of(house(lower, box(6, 4)), "e070.continuity", "S") == status


@pytest.mark.parametrize(("fm", "asked"), [(85, False), (90, True)])
def test_strengths_beyond_table_9_need_tests_in_any_house(fm, asked):
    notes = designed(house(box(), materials=brick(fm=fm))).obligations
    assert any("prism tests" in str(note.text) for note in notes) is asked


def test_a_roof_tank_is_given_its_anchoring_force():
    notes = designed(house(box(tanks=[{"at": [2, 2], "dead": 100, "water": 1100}]))).obligations
    assert any("1.35 tf" in str(note.text) for note in notes)  # 0.375 × 3 × 1.2 tf


def given(bars='6 Ø 1/2"', ties="1/4: 1 @ 5, 8 @ 5, r @ 25", **wall_steel):
    post = {**TYPES["frame_types"]["post"], "steel": {"bars": bars, "ties": ties}}
    steel = {"bond_beam": "4 Ø 3/8", "bed_joint": "1/4 @ 0.20", **wall_steel}
    posts = [column("A", [0.625, 2], "post"), column("B", [2.875, 2], "post")]
    plan = box(8, 4, walls=[wall("M", [0.5, 2], [3.0, 2], "own")], columns=posts)
    own = {**TYPES["wall_types"]["soga"], "steel": {key: value for key, value in steel.items() if value}}
    return house(*[plan] * 4, frame_types={"post": post}, wall_types={"own": own})


@pytest.mark.parametrize(
    ("rule", "member", "change"),
    [
        ("e070.column_steel", "A", {"bars": "4 Ø 8 mm"}),
        ("e070.column_ties", "A", {"ties": "1/4: 1 @ 5, 7 @ 5, r @ 25"}),
        ("e070.column_fit", "A", {"ties": "1/4: 1 @ 5, 8 @ 5, r @ 26"}),
        ("e070.column_fit", "A", {"bars": "3 Ø 3/4"}),
        ("e070.column_fit", "A", {"bars": "12 Ø 5/8"}),
        ("e070.bond_beam_steel", "M", {"bond_beam": "4 Ø 6 mm"}),
        ("e070.bond_beam_fit", "M", {"bond_beam": "2 Ø 5/8"}),
        ("e070.bed_joint_steel", "M", {"bed_joint": "1/4 @ 0.25"}),
        ("e070.bed_joint_steel", "M", {"bed_joint": None}),
    ],
)
def test_given_bars_are_checked_and_never_changed(rule, member, change):
    assert (status_of(given(), rule, member), status_of(given(**change), rule, member)) == ("pass", "fail")


def test_a_bond_beam_spans_a_light_well_under_half_the_wall():
    plan = {**box(4, 8), "slabs": [slab(rectangle(4, 8), holes=[rectangle(1.5, 5.5, 0, 2.5)])]}
    (check,) = checks_of(designed(house(plan)), "e070.brace_flexure")
    assert check.subject.member == "W"
    assert check.demand / KGF == pytest.approx(0.375 * 3 * 274 * 1.3 * 3**2 / 8, rel=0.07)  # the span is found to 10 cm

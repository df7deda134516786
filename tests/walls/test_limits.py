"""Each limit from both sides, with the bars given."""

import numpy as np
import pytest
from pytest import approx

from pirca.units import CM2, KGF_CM2, TF
from tests.houses import beam, box, changed, house, wall
from tests.walls.builders import SOUND, THIN, TIED, check_of, four_walls, kind, section_of, tower, troubles, walls_of

MDL = "limited-ductility"
MESH = {**THIN, "vertical": "7 mm @ 0.10", "horizontal": "7 mm @ 0.10", "mesh": True}
STRONG = {**TIED, "end_bars": "10 Ø 1", "end_length": 0.60}
OPENING = changed(box(5, 4, "w"), "S", openings=[{"at": 2, "width": 1.0, "height": 2.1}])


def given(steel=TIED, thickness=0.20, system="concrete", storeys=2, plan=None, fc=210, tables=None, **changes):
    steel = {key: value for key, value in {**steel, **changes}.items() if value is not None}
    return tower(storeys, plan, kind(thickness, system, steel=steel), fc, **(tables or {}))


def thin(**changes):
    return given(**{"steel": THIN, "thickness": 0.10, "system": MDL, **changes})


def test_the_walls_that_the_limits_start_from_pass():
    assert troubles(given()) == set()
    assert troubles(thin(plan=box(5, 5, "w"))) == set()


@pytest.mark.parametrize(
    ("rule", "passes", "fails"),
    [
        ("thickness", given(thickness=0.15), given(thickness=0.149)),
        ("thickness", thin(), thin(thickness=0.099)),
        ("thickness", thin(tables={"height": 2.65}), thin(tables={"height": 2.66})),
        ("concrete", given(fc=210), given(fc=209)),
        ("concrete", given(fc=560), given(fc=561)),
        ("concrete", thin(fc=170), thin(fc=169)),
        ("curtains", given(thickness=0.19, curtains=1, storeys=1), given(curtains=1, storeys=1)),
        ("curtains", given(thickness=0.15, storeys=4, curtains=1), given(thickness=0.15, storeys=3, curtains=1)),
        ("spacing", given(horizontal="1/2 @ 0.40"), given(horizontal="1/2 @ 0.41")),
        ("spacing", thin(vertical="1/2 @ 0.30"), thin(vertical="1/2 @ 0.31")),
        ("spacing", given(end_length=0.89), given(end_length=0.90)),
        ("horizontal_steel", given(horizontal="8 mm @ 0.20"), given(horizontal="8 mm @ 0.21")),
        ("vertical_steel", given(), given(vertical="3/8 @ 0.21")),
        ("untied_web", given(vertical="1/2 @ 0.13"), given(vertical="1/2 @ 0.125")),
        ("end_ratio", thin(end_length=0.39), thin(end_length=0.38)),
        ("tie_spacing", given(end_ties="8 mm @ 0.20"), given(end_ties="8 mm @ 0.21")),
        ("tie_spacing", given(), given(end_ties=None)),
        ("tie_legs", given(end_length=0.79), given(end_length=0.80)),
        ("tie_size", given(end_bars="4 Ø 3/4", end_ties="3/8 @ 0.15"), given(end_bars="4 Ø 3/4")),
        ("bars_fit", given(end_bars="12 Ø 5/8"), given(end_bars="14 Ø 5/8")),
        ("bars_fit", thin(), thin(curtains=2)),
        ("mesh", thin(steel=MESH, storeys=3), thin(steel=MESH, storeys=4)),
        ("mesh", thin(steel=MESH), given(mesh=True)),
        ("lap", given(end_bars="4 Ø 1"), given(end_bars="4 Ø 1 3/8")),
        ("flexure", given(SOUND, storeys=4), given(SOUND, storeys=5)),
        ("shear", given(STRONG, storeys=3), given(STRONG, storeys=3, horizontal="6 mm @ 0.40")),
        ("opening_bars", given(plan=OPENING), given(SOUND, plan=OPENING, vertical="8 mm @ 0.25")),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_both_sides_of_a_limit(rule, passes, fails):
    member = "S.1" if rule == "opening_bars" else "S"
    assert check_of(passes, rule, member).status == "pass"
    failed = check_of(fails, rule, member)
    assert failed.status == "fail"
    assert failed.note.render("es") != failed.note.render("en")


def test_mesh_is_allowed_above_the_lower_third():
    assert [check_of(thin(steel=MESH, storeys=4), "mesh", storey=s).status for s in "23"] == ["fail", "pass"]


def test_strengths_by_hand():
    text = given()
    section = section_of(text)
    assert check_of(text, "axial").capacity / TF == approx(0.55 * 0.7 * 210 * 5 * (1 - (0.8 * 235 / 640) ** 2))
    assert section.shear[1] / TF == approx(0.85 * 5 * (0.53 * 210**0.5 + 2 * 0.71 / 400 * 4200))
    assert check_of(text, "largest_shear").capacity / TF == approx(0.85 * 2.6 * 210**0.5 * 5)
    # Twelve end bars, and eight pairs in the 1.79 m between the innermost of them.
    steel = (12 * 1.99 + 16 * 0.71) * CM2
    assert section.interaction.section.steel_area == approx(steel)
    distributed = 2 * 0.71 * CM2 * 2.5 / 0.20
    assert section.sliding[1] == approx(0.51 * (section.actions.Nu.min() + distributed * 4200 * KGF_CM2))
    rough = section_of(given(tables={"design": {"joints": "roughened"}}))
    assert rough.sliding[1] == approx(section.sliding[1] / 0.6)


def test_more_end_bars_raise_the_shear_up_to_R():
    light, heavy, most = (
        section_of(given(storeys=storeys, end_bars=bars)).shear_factor
        for storeys, bars in ((3, "4 Ø 1/2"), (3, "6 Ø 3/4"), (1, "6 Ø 3/4"))
    )
    assert 1 < light < heavy < most == approx(6)


def test_the_capacity_shear_stops_above_the_hinge():
    factors = [section_of(given(storeys=4), storey=storey).shear_factor for storey in "1234"]
    assert factors[0] == factors[1] > factors[2] == factors[3] == 1


def test_among_masonry_the_wall_yields_in_flexure_all_the_way_up():
    text = tower(3, changed(box(4, 4), "S", type="w"), kind(0.13, MDL), fc=175)
    assert troubles(text) == set()
    assert len({section_of(text, storey=storey).shear_factor for storey in "123"}) == 1
    assert 1 < section_of(text).shear_factor <= 6


def test_the_cracking_moment_is_asked_only_of_sections_that_crack():
    text = given(storeys=5)
    section, check = section_of(text), check_of(text, "cracking")
    Pu = check.demand.inputs[1]
    assert np.isclose(section.actions.P, Pu).any()
    assert check.demand == approx(0.2 * 2.5**2 / 6 * (2 * 210**0.5 * KGF_CM2 + Pu / 0.5))
    assert section_of(text, storey="5").Mcr is None


def test_zone_one_is_exempt_from_chapter_21():
    slight = {"steel": THIN, "thickness": 0.12, "fc": 175}
    assert {"thickness", "concrete", "tie_spacing"} <= troubles(given(**slight, tables={"site": {"zone": 2}}))
    exempt = given(**slight, tables={"site": {"zone": 1}})
    assert troubles(exempt) == set()
    assert section_of(exempt).shear_factor == 1


def loaded(dead):
    return four_walls(line_loads=[{"from": [1.75, 0], "to": [4.25, 0], "dead": dead / 3, "live": 0}] * 3)


def test_a_heavily_loaded_wall_needs_confined_ends():
    light, heavy = (given(storeys=3, plan=loaded(dead), tables={"site": {"zone": 2}}) for dead in (15_000, 25_000))
    assert max(section_of(light).depths) < 2.5 / 3 and not section_of(light).confined
    section = section_of(heavy)
    assert [end.length for end in section.confined] == approx([c - 0.25 for c in section.depths])
    assert check_of(heavy, "boundary_length").status == "fail"
    assert troubles(tower(3, loaded(25_000), site={"zone": 2})) == set()


def test_a_continuous_wall_is_confined_by_its_neutral_axis_whatever_its_stress():
    """A T whose web end is barely stressed. 21.9.7.4a takes the greater c for both its ends."""
    plan = box(5, 5, "w", walls=[wall("T", [2.5, 0], [2.5, 1.2], "w")])
    section = section_of(given(storeys=3, plan=plan, vertical="1/2 @ 0.15"), "T")
    assert max(section.stresses) < 0.2 * 210 * KGF_CM2
    assert min(section.depths) < section.web.length / 3 < max(section.depths)
    assert [end.end for end in section.confined] == [0, 1]


def with_end_columns(ties=None, depth=0.40, wall_type=None):
    column = {"material": "c210", "width": 0.25, "depth": depth}
    if ties:
        column["steel"] = {"bars": "8 Ø 5/8", "ties": ties, "cross_legs": 3}
    columns = [
        {"name": name, "at": [x, 0], "type": "end"} for name, x in (("A", 1.75 + depth / 2), ("B", 4.25 - depth / 2))
    ]
    plan = four_walls(columns=columns, line_loads=loaded(35_000)["line_loads"])
    return tower(3, plan, wall_type, site={"zone": 2}, frame_types={"end": column})


def test_a_column_in_a_confined_end_needs_its_ties_all_the_way_up():
    statuses = [
        check_of(with_end_columns(ties), "column_ties").status
        for ties in ("8 mm: 1@0.05, 5@0.10, rest@0.15", "8 mm: 1@0.05, 5@0.10, rest@0.20", "6 mm: rest@0.10")
    ]
    assert statuses == ["pass", "fail", "fail"]
    assert any("confined end: A, B" in str(note.text) for note in walls_of(with_end_columns()).obligations)


def test_a_column_that_holds_the_confined_end_spares_a_thin_wall():
    short, long = (with_end_columns(depth=depth, wall_type=kind(0.12, MDL)) for depth in (0.90, 1.00))
    assert section_of(short).confined and section_of(long).confined
    assert "boundary_thickness" in troubles(short) - troubles(long)


def test_design_does_not_blame_its_bars_for_a_wall_too_thin_to_hold_them():
    text = tower(3, changed(box(4, 4), "S", type="w"), kind(0.13))
    assert troubles(text) == {"thickness"}
    assert "limited-ductility" in str(check_of(text, "thickness").note)
    assert {"thickness", "tie_spacing"} <= troubles(given(THIN, thickness=0.13))


def test_a_thin_wall_cannot_be_confined():
    text = tower(3, loaded(20_000), kind(0.10, MDL))
    assert check_of(text, "boundary_thickness").status == "fail"
    assert section_of(text).piers[0].steel.end_ties is None


@pytest.mark.parametrize(("length", "is_column"), [(0.80, False), (0.75, True)])
def test_a_short_pier_is_a_column(length, is_column):
    text = tower(2, box(5, 5, "w", walls=[wall("P", [2, 2], [2 + length, 2], "w")]))
    section = section_of(text, "P")
    assert troubles(text) == set()
    assert (section.interaction.section.steel_area >= 0.01 * 0.2 * length) == is_column
    assert (section.piers[0].steel.end_ties.spacing <= 0.10) == is_column


def test_a_beam_across_a_thin_wall_bends_it_and_bears_on_it():
    def text(dead):
        loads = [{"from": [2.5, 0], "to": [2.5, 6], "dead": dead, "live": 0}]
        return thin(storeys=1, plan=box(5, 6, "w", beams=[beam("V", [2.5, 0], [2.5, 6])], line_loads=loads))

    assert troubles(text(100)) == set()
    assert {"bearing", "out_of_plane", "under_beam"} <= troubles(text(20_000))
    reaction = check_of(text(20_000), "bearing").demand
    assert check_of(text(20_000), "under_beam").demand > 0.9 * reaction * 0.10 / 2


def test_a_cantilever_bends_only_the_wall_near_it():
    def text(reach):
        loads = [{"from": [2.5, 0], "to": [2.5, -reach], "dead": 1500, "live": 0}]
        plan = box(5, 5, "w", beams=[beam("V", [2.5, 0], [2.5, -reach])], line_loads=loads)
        return given(storeys=1, thickness=0.15, plan=plan)

    assert troubles(text(0.6)) == set()
    assert troubles(text(1.6)) == {"under_beam"}
    assert check_of(text(1.6), "under_beam").demand > 1.4 * 1.5 * TF * 1.6**2 / 2


def test_a_wall_with_no_concrete_under_it_is_not_checked():
    upper = box(4, 4, "placa")
    assert check_of(house(changed(upper, "S", type="cabeza"), upper), "transfer", storey="2").status == "not_checked"
    assert "transfer" not in troubles(house(upper, upper))


@pytest.mark.parametrize(("code", "most"), [("E.030-2026", 5), ("E.030-2018", 8)])
def test_storeys_of_limited_ductility_walls(code, most):
    texts = (thin(storeys=storeys, tables={"site": {"code": code}}) for storeys in (most, most + 1))
    assert [check_of(text, "e030.mdl_storeys", None, None).status for text in texts] == ["pass", "fail"]


def test_density_and_thickness_are_limits_of_2026_alone():
    statuses = [check_of(thin(plan=four_walls(L)), "e030.mdl_density", "X").status for L in (4.51, 4.49)]
    assert statuses == ["pass", "fail"]
    assert "e030.mdl_thickness" in troubles(thin(thickness=0.099)) - troubles(thin())
    old = walls_of(thin(tables={"site": {"code": "E.030-2018"}}))
    assert {c.rule.id for c in old.checks if c.rule.id.startswith("e030")} == {"e030.mdl_storeys"}


def test_seismic_bars_are_of_grade_60_at_most():
    assert "steel_grade" in troubles(given(tables={"design": {"fy": 5000}}))

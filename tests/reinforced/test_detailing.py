"""Art. 12 and 28.1, each limit from both sides, and the keys of the file."""

import pytest

from pirca.errors import InputError
from pirca.model.file import parse_building
from pirca.units import CM2
from tests.houses import box, changed, column, wall
from tests.reinforced.builders import APART, STEEL, block_house, check, loaded, pier, reinforced
from tests.shared import thesis_case

LIGHT = 10, 1, 6


def checked(storeys=1, zone=4, unit=None, kind=None, plan=APART, forces=LIGHT, **steel):
    kind = {"steel": STEEL | steel, **(kind or {})}
    return loaded(block_house(*[plan] * storeys, unit=unit, kind=kind, site={"zone": zone}), *[forces] * storeys)


@pytest.mark.parametrize(
    ("rule", "passes", "fails"),
    [
        ("vertical_ratio", {"vertical": "3/8 @ 0.40"}, {"vertical": "8 mm @ 0.40"}),
        ("vertical_spacing", {"vertical": "1/2 @ 0.40"}, {"vertical": "1/2 @ 0.60"}),
        ("horizontal_ratio", {"horizontal": "6 mm @ 0.20"}, {"horizontal": "8 mm @ 0.40"}),
        ("horizontal_spacing", {"horizontal": "1/2 @ 0.40"}, {"horizontal": "1/2 @ 0.60"}),
        ("horizontal_spacing", {"horizontal": "1/2 @ 0.80", "zone": 1}, {"horizontal": "5/8 @ 1 m", "zone": 1}),
        ("horizontal_spacing", {"horizontal": "3/8 @ 0.40", "storeys": 3}, {"horizontal": "3/8 @ 0.40", "storeys": 4}),
        ("end_steel", {"end_bars": "2 Ø 3/8"}, {"end_bars": "1 Ø 1/2"}),
        ("end_cells", {"end_bars": "8 Ø 3/8"}, {"end_bars": "9 Ø 3/8"}),
        ("cell", {"end_bars": "2 Ø 3/4"}, {"end_bars": "2 Ø 1"}),
        ("cell", {"unit": {"cell_width": 0.056}}, {"unit": {"cell_width": 0.055}}),  # 2.5 × (12.7 + 9.5) mm
        ("cell", {"unit": {"cell_length": 0.06}}, {"unit": {"cell_length": 0.06}, "storeys": 2}),  # laps need 5 db
        (
            "cell",
            {"end_ties": "6 mm @ 0.1", "end_length": 0.4, "unit": {"cell_width": 0.082}},
            {"end_ties": "6 mm @ 0.1", "end_length": 0.4, "unit": {"cell_width": 0.081}},
        ),
        ("module", {"vertical": "3/8 @ 0.20"}, {"vertical": "3/8 @ 0.30"}),
        ("module", {"horizontal": "3/8 @ 0.30", "unit": {"course": 0.1}}, {"horizontal": "3/8 @ 0.30"}),
        ("module", {"end_plates": 0.2, "end_length": 0.4}, {"end_plates": 0.1, "end_length": 0.4}),
        ("unit", {}, {"unit": {"form": "solid"}}),
    ],
)
def test_a_limit(rule, passes, fails):
    assert check(checked(**passes), rule).status == "pass"
    assert check(checked(**fails), rule).status == "fail"


@pytest.mark.parametrize(("storeys", "zone", "allowed"), [(2, 4, "12"), (3, 4, "3"), (4, 4, ""), (4, 1, "34")])
def test_partial_grouting_by_storey(storeys, zone, allowed):
    design = checked(storeys, zone, kind={"grout": "partial"})
    for storey in "1234"[:storeys]:
        assert (check(design, "grout", storey=storey).status == "pass") == (storey in allowed)
        assert pier(design, storey=storey).may_be_partly_grouted == (storey in allowed)


@pytest.mark.parametrize(("Ve", "status"), [(5.39, "pass"), (5.42, "fail")])
def test_partial_grouting_needs_the_severe_shear_under_half_of_vm(Ve, status):
    # Vm = 0.5 × 9.2 × 4.2 + 0.23 × 10 = 21.62 tf.
    assert check(checked(kind={"grout": "partial"}, forces=(10, Ve, 10)), "partial_grout").status == status


def test_a_short_wall_is_secondary():
    plan = APART | {"walls": [*APART["walls"], wall("M", [1.5, 2], [2.5, 2], "block")]}
    design = checked(plan=plan, vertical="8 mm @ 0.40")
    assert [check(design, "vertical_ratio", name).status for name in "MS"] == ["pass", "fail"]
    assert ("M",) not in [own.piers for own in design.ductility]


def test_weaker_steel_needs_a_greater_ratio():
    assert check(reinforced(block_house(APART, design={"fy": 2800})), "vertical_ratio").demand == pytest.approx(0.0015)


def test_laps():
    design = checked(3)
    assert pier(design).laps.horizontal is None
    laps = pier(design, storey="2").laps
    assert (laps.end_bars, laps.web, laps.horizontal, laps.lap_free) == pytest.approx((0.762, 0.5715, 0.5715, 0.6))
    assert not any(pier(design, storey="2").dowels)


def test_a_crossing_gets_two_bars():
    plan = APART | {"walls": [*APART["walls"], wall("M", [1.5, 0], [1.5, 2], "block")]}
    built = pier(checked(plan=plan, vertical="8 mm @ 0.40"))
    near = [bar.name for at, bar in zip(built.cells.stations, built.filling, strict=True) if abs(at - 1) < 0.11]
    assert near == ['3/8"'] * 2


@pytest.mark.parametrize(
    ("plan", "rule"),
    [
        (box(type="block", floor="light"), "bond_beam"),
        (changed(box(type="block"), "W", type="placa"), "mixed"),
        (APART | {"columns": [column("C", [2, 0], "post")]}, "mixed"),
    ],
)
def test_what_is_not_designed_is_listed(plan, rule):
    assert check(reinforced(block_house(plan)), rule).status == "not_checked"


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"kind": {"steel": {"vertical": "3/8 @ 0.4", "horizontal": "3/8 @ 0.2"}}}, "end_bars"),
        ({"kind": {"steel": STEEL | {"end_plates": 0.2}}}, "end_length"),
        ({"kind": {"steel": STEEL | {"end_length": 0.4}}}, "takes no end_length"),
        ({"kind": {"steel": STEEL | {"end_plates": 0.2, "end_ties": "6 mm @ 0.1"}}}, "takes no end_plates"),
        ({"kind": {"steel": STEEL | {"curtains": 2}}}, "takes no curtains"),
        ({"kind": {"system": "unreinforced", "grout": "full"}}, "takes no grout"),
        ({"unit": {"form": "solid", "cell_pitch": 0.15}}, "alveolar"),
        ({"unit": {"cell_length": 0.2}}, "run into each other"),
    ],
)
def test_a_bad_file_is_refused(more, words):
    with pytest.raises(InputError, match=words):
        parse_building(block_house(APART, **more), "casa.toml")


@pytest.mark.external
def test_salcedo_least_horizontal_steel():
    expected = thesis_case("salcedo1992", "06_reinforced_wall_1x_bars")["expected"]
    found = check(checked(kind={"thickness": 0.12}), "horizontal_ratio")
    assert found.demand * 0.12 / CM2 == pytest.approx(expected["Ash_min_cm2_m"], rel=1e-4)

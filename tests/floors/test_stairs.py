import json
import math
from types import SimpleNamespace

import pytest
from pytest import approx

from pirca.analysis.stair_loads import flights, stair_loads
from pirca.errors import InputError
from pirca.report.document import Figure, walk
from pirca.report.figures.canvas import svg
from pirca.report.floors.chapter import chapter
from pirca.report.floors.data import data
from pirca.units import KGF, TF
from tests.floors.floor_cases import RIBBED_WU, check, floors, troubles
from tests.houses import analysed, box, changed, checks_of, house, rectangle, slab
from tests.shared import thesis_case

TURNING = {"material": "c210", "from": [0.6, 1.435], "angle": 90, "width": 1, "treads": 6, "turn": "right"}
STRAIGHT = {"material": "c210", "from": [0.6, 0.3], "angle": 90, "width": 1, "treads": 13, "waist": 0.17}


def with_stair(stair, **values):
    return box(stairs=[stair | values])


def flight_weight(waist, riser):
    return 2400 * (waist * math.hypot(riser, 0.25) / 0.25 + riser / 2) + 100


def test_a_stair_adds_its_weight_less_what_the_ground_takes():
    bare, plan = analysed(house(box(), box())), with_stair(STRAIGHT)
    added = analysed(house(plan, plan)).model.takedown.at_base - bare.model.takedown.at_base
    assert added[:2] == approx([1.5 * 3.25 * load * KGF for load in (flight_weight(0.17, 2.6 / 14), 200)])


def test_a_turning_stair_loads_its_head_and_the_wall_of_its_landing():
    analysis = analysed(house(with_stair(TURNING, waist=0.15)))
    head, *landing = stair_loads(analysis.building, analysis.storeys[0].layout)
    steps, level = flight_weight(0.15, 2.6 / 14) * 1.5, 2400 * 0.15 + 100
    assert (*head.start, *head.end) == approx((2.1, 1.435, 1.1, 1.435))
    assert head.dead / KGF == approx((steps * 1.75 + level * 0.5) / 2.5)
    for line in landing:
        assert (line.start[1], line.dead / KGF) == approx((4, (steps * 0.75 + level * 2) / 2.5))


def test_moment_of_a_straight_flight():
    wu = (1.4 * flight_weight(0.17, 2.6 / 14) + 1.7 * 200) * KGF
    text = house(with_stair(STRAIGHT))
    assert check(text, "stair_sagging").demand == approx(wu * ((3.25 + 0.17) ** 2 - 0.17**2) / 8, rel=1e-3)
    assert not troubles(text)


def test_the_joists_under_a_stair_take_its_load():
    plan = box(floor="ribbed", stairs=[STRAIGHT | {"from": [-1.25, 2], "angle": 0}])
    reaction = (1.4 * flight_weight(0.17, 2.6 / 14) + 1.7 * 200) * 3.25 / 2 * KGF
    found = max(band.strip.forces.sagging.max() for band in floors(house(plan)).floors[0].bands)
    assert found == approx(0.4 * RIBBED_WU * 4**2 / 8 + 0.4 * reaction * 4 / 4, rel=5e-3)


def test_a_proposed_waist_passes_and_its_bars_pass_as_given():
    text = house(with_stair(TURNING))
    (design,) = floors(text).stairs
    assert design.stair.waist == 0.13
    assert any("proposed" in str(note.text) for note in floors(text).assumptions)
    steel = {key: str(getattr(design, key)) for key in ("bottom", "top", "transverse")}
    assert not troubles(text)
    assert not troubles(house(with_stair(TURNING, steel=steel)))
    assert ("stair_sagging", "fail") in troubles(house(with_stair(TURNING, steel=steel | {"bottom": "8 mm @ 0.30"})))


def test_a_thin_waist_and_a_light_live_load_fail():
    assert check(house(with_stair(STRAIGHT, waist=0.10)), "stair_deflection").status == "fail"
    for live, status in ((200, "pass"), (199, "fail")):
        assert checks_of(floors(house(with_stair(STRAIGHT, live=live))), "e020.stair_live_load")[0].status == status


@pytest.mark.parametrize(
    ("plan", "cause"),
    [
        (with_stair(TURNING, landing=0.8), "no wall to carry it"),
        (changed(with_stair(TURNING), "N", openings=[{"at": 1, "width": 1, "sill": 1, "height": 1}]), "no wall"),
        (with_stair(STRAIGHT, treads=6), "risers of 37.1 cm"),
        (with_stair(STRAIGHT, landing=1), "A straight stair takes no landing"),
        (with_stair(STRAIGHT, angle=270), "Nothing holds up"),
        (with_stair(STRAIGHT, material="brick"), "concrete is needed"),
    ],
)
def test_refusals(plan, cause):
    with pytest.raises(InputError, match=cause):
        analysed(house(plan))


@pytest.mark.external
def test_tacna_stair_loads():
    expected = thesis_case("tacna2020", "16_stair")["expected"]
    stair = analysed(house(with_stair(TURNING, waist=0.15, dead=50))).building.storeys[0].plan.stairs[0]
    found = [(1.4 * own.dead + 1.7 * own.live) / TF for own in flights(stair, 14 * 0.171)[0].stretches]
    assert found == approx([expected["wu_flight_tf_m2"], expected["wu_landing_tf_m2"]], rel=1e-4)


def test_the_report_draws_every_kind_of_member():
    plan = with_stair(TURNING) | {"slabs": [slab(rectangle(4, 4))]}
    text = house(plan, box(floor="ribbed", stairs=[STRAIGHT]))
    design = SimpleNamespace(floors=floors(text), analysis=analysed(text))
    figures = [block for block in walk(tuple(chapter(design))) if isinstance(block, Figure)]
    drawn = "".join(svg(figure, "es", "f") for figure in figures)
    assert all(words in drawn for words in ("VG-1", "E1", "Superior, en x", "Distancia en planta"))
    result = json.loads(json.dumps(data(design), allow_nan=False))
    assert [len(stair["flights"]) for stair in result["stairs"]] == [2, 1]
    assert result["floors"][0]["two_way"][0]["slabs"] == ["L1"]
    assert {band["mark"] for band in result["floors"][1]["joist_bands"]} == {own["mark"] for own in result["joists"]}

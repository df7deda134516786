"""Hand calculations in kgf and m. Plastered soga weighs 0.13 × 1800 + 0.02 × 2000 = 274 kgf/m²."""

import json

import numpy as np
import pytest

from pirca.errors import InputError
from pirca.report.out_of_plane.data import non_bearing_wall
from pirca.units import KGF, KGF_CM2, KGF_M2
from tests.houses import analysed, box, changed, frames, wall
from tests.out_of_plane.builders import brace, building, check, fenced, line, parapet, part, troubles

COLUMN, BEAM = brace(0.25, 0.15, "4 Ø 3/8"), brace(0.13, 0.15, "4 Ø 8 mm")
GIVEN = {"spacing": 3.0, "column": COLUMN, "beam": BEAM, "footing": {"width": 0.7, "depth": 0.8}}
BLOCK = {"material": "block", "thickness": 0.14, "plaster": 0}


def near(value):
    return pytest.approx(value, rel=0.002)


def pair(text, rule, unit, **where):
    found = check(text, rule, **where)
    return found.demand / unit, found.capacity / unit


def only(text):
    (found,) = part(text).non_bearing
    return found


def test_a_fence_by_hand():
    text = fenced(**GIVEN)
    # Z U C1 = 0.45 × 0.6 = 0.27 exceeds 0.5 Z U S = 0.225, so w = 0.8 × 0.27 × 274 = 59.18.
    # The panel is 2.85 × 2.25: b/a = 1.267, m = 0.06697, Ms = 20.06.
    assert pair(text, "panel", KGF_CM2) == near((6 * 20.06 / 13**2, 1.5))
    # A column weighs (600 − 234) × 0.15 = 54.9 more a metre than the brick, and the beam 11.7.
    # Fu = 0.27 × (274 + 54.9/3 + 2 × 11.7/2.4) × 3 × 2.4 = 587.2; d = 21.89 cm and a = 2.673 cm.
    assert pair(text, "column_flexure", KGF) == near((587.2 * 1.2, 0.9 * 1.42 * 4200 * 0.2055))
    assert pair(text, "column_shear", KGF) == near((587.2 * (1 - 2.16 / 7.2), 0.85 * 0.53 * 175**0.5 * 15 * 21.89))
    # Fu = 0.27 × (274 × 1.275 + 11.7) × 3 = 292.4; d = 9.965 cm and a = 1.882 cm.
    assert pair(text, "beam_flexure", KGF) == near((292.4 * 3 / 8, 0.9 * 4200 * 0.09024))


def test_a_fences_footing_by_hand():
    text = fenced(**GIVEN)
    # Wm = 2.4 × (274 + 5 × 54.9/12) + 11.7 = 724.2, at y = 1.310; Wc = 2300 × 0.7 × 0.8 = 1288; H = 0.216 W.
    # tan φ = 0.45: Kp = 2.392, Ep = 1378 and Ea = 240.8.
    Mv = 156.4 * 2.110 + 278.2 * 0.4 + 240.8 * 0.8 / 3
    assert pair(text, "overturning", KGF) == near((Mv, (2012.2 * 0.35 + 1378 * 0.8 / 3) / 2))
    assert pair(text, "sliding", KGF) == near((156.4 + 278.2 + 240.8, (0.45 * 2012.2 + 1378) / 1.5))
    e = (Mv - 689 * 0.8 / 3) / 2012.2
    assert pair(text, "soil", KGF_M2) == near((2 * 2012.2 / (3 * (0.35 - e)), 39_000))
    assert only(text).scheme.anchorage.length == near(0.73)
    assert not troubles(text)


def test_wind_rules_a_fence_in_a_low_zone():
    assert only(fenced({"site": {"zone": 2}})).stretch.task.w / KGF_M2 == near(0.005 * 1.5 * 75**2)


def test_todays_least_force_rules_a_fence_on_soft_soil():
    text = fenced({"site": {"zone": 3, "soil": "S4"}})
    assert only(text).stretch.task.w / KGF_M2 == near(0.8 * 0.5 * 0.35 * 1.3 * 274)


def test_a_fence_on_the_lot_line_gets_a_wider_eccentric_footing():
    lot = {"foundation": {"lot": [[-2, -2], [13, -2], [13, 9.07], [-2, 9.07]]}}
    centred, flush = only(fenced()).scheme.footing, only(fenced(lot)).scheme.footing
    assert (centred.eccentric, flush.eccentric) == (False, True)
    assert flush.width * flush.depth > centred.width * centred.depth


def test_a_roof_parapet_takes_three_times_the_roofs_acceleration():
    # One storey: Fi/Pi = 0.45 × 2.5/3 = 0.375.
    assert only(parapet()).stretch.task.w / KGF_M2 == near(0.8 * 3 * 0.375 * 274)
    assert not troubles(parapet())


def test_a_partition_that_reaches_the_slab_spans_between_the_floors():
    text = building(box(partitions=[line([1, 2], [3, 2], bracing="none")]))
    # The mean of 0.225 and 2 × 0.375 exceeds 0.45 × 0.9.
    w = 0.8 * 0.4875 * 274
    assert check(text, "panel").demand / KGF_CM2 == near(6 * 0.125 * w * 2.45**2 / 13**2)
    assert troubles(text) == {"panel"}
    assert not troubles(building(box(partitions=[line([1, 2], [3, 2])])))


@pytest.mark.parametrize(("more", "C1"), [({}, 0.9), ({"exterior": True}, 1.3), ({"kind": "sill"}, 1.3)])
def test_on_the_ground_the_C1_of_2003_rules(more, C1):
    text = building(box(partitions=[line([1, 2], [3, 2], height=1.5, **more)]))
    assert only(text).stretch.task.w / KGF_M2 == near(0.8 * 0.45 * C1 * 274)


def test_a_reinforced_parapet_by_hand():
    text = parapet(**BLOCK, steel={"vertical": "3/8 @ 0.40", "horizontal": "8 mm @ 0.40"})
    Ms = 0.5 * 0.9 * 322
    assert pair(text, "panel", KGF_CM2) == near((6 * Ms / 14**2, 8))
    assert pair(text, "steel", KGF) == near((Ms, 0.71 / 0.4 * 2100 * 0.875 * 0.07))
    assert pair(text, "steel_ratio", 1) == near((0.0007, 0.5 / (40 * 14)))
    assert not troubles(text)


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (fenced(**GIVEN | {"spacing": 12, "height": 3.0}), "panel"),
        (fenced(**GIVEN | {"column": BEAM}), "column_flexure"),
        (fenced(**GIVEN | {"spacing": 6}), "beam_flexure"),
        (fenced(**GIVEN | {"beam": brace(0.13, 0.15, "2 Ø 1/2")}), "cage"),
        (fenced(**GIVEN | {"footing": {"width": 0.5, "depth": 0.8}}), "overturning"),
        (fenced(**GIVEN | {"footing": {"width": 1.2, "depth": 0.5}}), "footing_depth"),
        (fenced({"site": {"bearing": 0.5}}, **GIVEN), "soil"),
        (fenced({"site": {"bearing": None}}), "soil"),
        (fenced(bracing="none"), "panel"),
        (parapet(0.5, "solid"), "anchorage"),
        (parapet(floor="light"), "floor"),
        (parapet(**BLOCK, steel={"vertical": "8 mm @ 0.50", "horizontal": "8 mm @ 0.40"}), "steel"),
        (parapet(**BLOCK, steel={"vertical": "3/8 @ 0.40", "horizontal": "8 mm @ 0.60"}), "steel_ratio"),
        (parapet(**BLOCK, bracing="reinforced", height=1.4), "panel"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_what_falls_short_does_not_pass(text, rule):
    assert rule in troubles(text)


@pytest.mark.parametrize(("y", "exempt"), [(1.27, True), (1.26, False)])
def test_the_setback_of_a_parapet_runs_to_its_face(y, exempt):
    text = building(box(floor="ribbed", partitions=[line([1.5, y], [2.5, y], kind="parapet", height=0.8)]))
    assert (only(text).stretch.exempt, only(text).scheme.column is None) == (exempt, exempt)


def test_a_partition_loads_the_floor_under_it_and_a_parapet_the_roof():
    def weights(**more):
        plan = box(partitions=[line([1, 2], [3, 2], height=1.0, bracing="none", **more)])
        bare, loaded = analysed(building(box(), box())), analysed(building(plan, plan))
        return [(b.weight - a.weight) / KGF for a, b in zip(bare.storeys, loaded.storeys, strict=True)]

    assert weights() == pytest.approx([548, 0], abs=1e-6)
    assert weights(kind="parapet") == pytest.approx([548, 548])


@pytest.mark.parametrize("seed", range(10))
def test_a_design_passes_and_so_does_it_when_given_back(seed):
    random = np.random.default_rng(seed)
    sizes = {"thickness": float(random.choice([0.11, 0.13, 0.23])), "plaster": float(random.choice([0, 0.02]))}
    make = fenced if seed % 2 else parapet
    sizes["height"] = round(float(random.uniform(1.5, 3.2) if seed % 2 else random.uniform(0.5, 1.2)), 2)
    designed = json.loads(json.dumps(non_bearing_wall(only(make(**sizes))), allow_nan=False))
    given = {"spacing": designed["spacing_m"], "column": designed["column"], "beam": designed["beam"]}
    if footing := designed["footing"]:
        given["footing"] = {"width": footing["width_m"], "depth": footing["depth_m"]}
    assert not troubles(make(**sizes))
    assert part(make(**sizes, **given)).checks == part(make(**sizes)).checks


def test_sills_are_cantilevers_if_isolated_and_held_by_their_jambs_if_not():
    def sill(isolated):
        hole = {"at": 1.2, "width": 1.6, "height": 1.4, "sill": 1.0, "isolated": isolated}
        text = building(changed(box(), "S", openings=[hole]))
        assert not troubles(text)
        return only(text).scheme

    assert (sill(True).columns, sill(True).anchorage.hooked) == (2, True)
    assert (sill(False).bracing, sill(False).panel.case) == ("none", 2)
    assert sill(False).panel.Ms / KGF == near(0.07725 * (0.8 * 0.675 * 274) * 1.6**2)


@pytest.mark.parametrize("isolated", [True, False])
def test_an_isolated_concrete_sill_is_reported_as_not_checked(isolated):
    hole = {"at": 1.2, "width": 1.6, "height": 1.4, "sill": 1.0, "isolated": isolated}
    assert troubles(building(changed(box(type="placa"), "S", openings=[hole]))) == (
        {"concrete_sill"} if isolated else set()
    )


def test_an_infill_is_cut_at_its_columns_and_tied_to_them():
    text = building(frames(walls=[wall("F", [0, 0], [10, 0], "fill")]))
    walls = part(text).non_bearing
    assert [(own.stretch.task.length, own.stretch.task.height) for own in walls] == [(4.6, 2.1)] * 2
    assert all(own.stretch.held == (True, True) and own.scheme.dowels for own in walls)
    assert not troubles(text)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"kind": "sill"}, "Only a partition"),
        ({"height": 2.7}, "taller than storey"),
        ({"to": [1, 2]}, "length must lie"),
        ({"material": "c210"}, "masonry is needed"),
        ({"bracing": "reinforced"}, "no cells"),
        ({"bracing": "none", "spacing": 2}, "takes no spacing"),
    ],
)
def test_bad_input_is_refused(more, words):
    with pytest.raises(InputError) as refusal:
        analysed(building(box(partitions=[line([1, 2], [3, 2], **more)])))
    assert words in str(refusal.value.problems[0].cause)

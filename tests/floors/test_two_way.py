import numpy as np
import pytest
from pytest import approx

from pirca.design.floors.section import SlabSection
from pirca.model.materials import Concrete
from pirca.units import CM, CM2, KGF, KGF_CM2, TF, TF_M
from tests.floors.floor_cases import SOLID_WU, check, floors, rooms, troubles, typed
from tests.houses import analysed, box, checks_of, column, frames, house, rectangle, slab, wall
from tests.shared import thesis_case

STEEL = {"bottom": "3/8 @ 0.20", "top": "3/8 @ 0.20"}
TWO_ROOMS = rooms([0, 4, 8], [0, 5])

# The walls, the panel's centre and a point on its continuous long side; then, from E.060's Tables 13.1 to 13.3,
# Ca for the negative moment and for the dead and live positive ones. The clear short span is 3.87 m.
COEFFICIENTS = {
    "case 1, m = 1": ([0, 4], [0, 4], (2, 2), None, 0, 36, 36),
    "case 1, m = 0.5": ([0, 4], [0, 7.87], (2, 3.93), None, 0, 95, 95),
    "case 2, m = 1": ([0, 4, 8, 12], [0, 4, 8, 12], (6, 6), (4.15, 6), 45, 18, 27),
    "case 4, m = 1": ([0, 4, 8], [0, 4, 8], (2, 2), (3.85, 2), 50, 27, 32),
    "case 6, m = 0.5": ([0, 4, 8], [0, 7.87], (2, 3.93), (3.85, 3.93), 97, 61, 78),
}


def moment_at(text, face, point, way=0):
    plate = floors(text).floors[0].plate
    return float(plate.demands.moments[face, way][plate.raster.cell_of(np.array([point]))][0])


def over_the_coefficient_method(case):
    xs, ys, centre, edge, negative, dead, live = COEFFICIENTS[case]
    text = house(rooms(xs, ys))
    positive = moment_at(text, 0, centre) / ((1.4 * 500 * dead + 1.7 * 200 * live) * KGF * 3.87**2 / 1000)
    return [positive, moment_at(text, 1, edge) / (negative * SOLID_WU * 3.87**2 / 1000)] if edge else [positive]


@pytest.mark.parametrize("case", COEFFICIENTS)
def test_elastic_moments_are_near_the_coefficient_method_and_not_under_it(case):
    """Its coefficients allow for redistribution, and are means over half the panel."""
    assert all(1.0 <= ratio <= 1.4 for ratio in over_the_coefficient_method(case))


def test_a_long_slab_is_a_simple_beam():
    text = house(rooms([0, 3], [0, 15]))
    assert moment_at(text, 0, (1.5, 7.5)) == approx(SOLID_WU * 9 / 8, rel=0.02)
    assert moment_at(text, 1, (0.15, 7.5)) == approx(SOLID_WU * 9 / 24, rel=0.03)
    plate = floors(text).floors[0].plate
    shear = plate.demands.shear[plate.raster.cell_of(np.array([(0.15, 7.5)]))][0]
    assert 1 <= shear / (SOLID_WU * (1.5 - 0.065 - 0.12)) <= 1.05
    rigidity = 217_371 * KGF_CM2 * 0.15**3 / 12 / (1 - 0.15**2)
    # Of nine linear elements no node is at midspan: those beside it are 1.5 % short, and the elements as much again.
    assert 0.965 <= check(text, "live_deflection").demand / (5 * 200 * KGF * 3**4 / 384 / rigidity) <= 1


def test_live_load_patterns_on_two_long_panels():
    text = house(rooms([0, 3, 6], [0, 15]))
    dead, live = 1.4 * 500 * KGF, 1.7 * 200 * KGF
    x = 1.25
    expected = (3 * dead / 8 + 7 * live / 16) * 3 * x - (dead + live) * x**2 / 2
    assert moment_at(text, 0, (x, 7.5)) == approx(expected, rel=0.03)
    assert moment_at(text, 1, (2.85, 7.5)) == approx(SOLID_WU * (9 / 8 - 1.875 * 0.065), rel=0.03)


def test_a_line_load_and_a_cantilever_by_statics():
    plan = rooms([0, 3], [0, 15], line_loads=[{"from": [4, 0], "to": [4, 15], "dead": 400}])
    text = house(plan | {"slabs": [slab(rectangle(4, 15))]})
    arm, kv = 0.935, analysed(text).vertical_coefficient
    dead, live = 500 * arm**2 / 2 + 400 * arm, 200 * arm**2 / 2
    assert moment_at(text, 1, (3.15, 7.5)) == approx((1.25 * (dead + live) + kv * (dead + live / 4)) * KGF, rel=0.03)
    assert not troubles(text)


def test_cracking_multiplies_the_deflection():
    """At 4.4 m the service moment is 1.69 tf·m against an Mcr of 1.09; Ig / Icr is about 7."""
    text = house(rooms([0, 4.4], [0, 18]))
    uncracked = 5 * 200 * KGF * 4.4**4 / 384 / (217_371 * KGF_CM2 * 0.15**3 / 12)
    assert 3 < check(text, "live_deflection").demand / uncracked < 8


def test_flexible_beams_add_to_the_moment_of_the_slab():
    def moment(depth):
        beam = {"material": "c210", "width": 0.25, "depth": depth}
        return moment_at(house(frames((0, 5), (0, 5)), frame_types={"beam": beam}), 0, (2.5, 2.5))

    assert moment(1.5) == approx(0.0424 * SOLID_WU * 25, rel=0.08)  # a simply supported plate, with ν = 0.15
    assert moment(0.3) > 1.15 * moment(1.5)


def moved(plan, angle, shift):
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])

    def place(points):
        return (np.array(points) @ turn + shift).tolist()

    walls = [own | {"from": place(own["to"]), "to": place(own["from"])} for own in plan["walls"][::-1]]
    return {"walls": walls, "slabs": [own | {"outline": place(own["outline"][::-1])} for own in plan["slabs"]]}


@pytest.mark.parametrize(("angle", "shift"), [(0, (283_000, 8_490_000)), (0.4, (3, -7)), (np.pi / 2, (0, 0))])
def test_results_do_not_depend_on_how_the_plan_is_drawn(angle, shift):
    for rule in ("sagging", "hogging", "shear", "deflection"):
        here, there = (check(house(plan), rule) for plan in (TWO_ROOMS, moved(TWO_ROOMS, angle, shift)))
        assert there.ratio == approx(here.ratio, rel=0.01)


def test_split_triangles_give_what_the_grid_gives():
    skew = TWO_ROOMS | {"slabs": [TWO_ROOMS["slabs"][0] | {"holes": [[[7, 4], [7.2, 4.1], [7.1, 4.3]]]}]}
    for face, point in ((0, (1.7, 2.5)), (1, (3.85, 2.5)), (1, (4.15, 2.1))):
        assert moment_at(house(skew), face, point) == approx(moment_at(house(TWO_ROOMS), face, point), rel=0.05)


def test_a_slab_drawn_to_the_faces_of_its_walls_still_bears_on_them():
    inside = box() | {"slabs": [slab(rectangle(3.935, 3.935, 0.065, 0.065))]}
    assert moment_at(house(inside), 0, (2, 2)) == approx(moment_at(house(box()), 0, (2, 2)), rel=0.02)


def test_the_heaviest_chosen_bars_pass_as_given():
    assert not troubles(house(TWO_ROOMS))
    (steel,) = floors(house(TWO_ROOMS)).floors[0].plate.steels
    assert not any(patch.extra for patch in steel.patches if not patch.top)
    top = max((patch.bars for patch in steel.patches), key=lambda bars: bars.area_per_length)
    assert not troubles(house(TWO_ROOMS, **typed("solid", steel={"bottom": str(steel.bottom), "top": str(top)})))


@pytest.mark.parametrize(
    ("rule", "key", "good", "bad"),
    [
        ("sagging", "bottom", "3/8 @ 0.25", "8 mm @ 0.30"),
        ("hogging", "top", "3/8 @ 0.15", "3/8 @ 0.30"),
        ("hogging", "top", "3/8 @ 0.15", None),
        ("hogging", "top_length", 1.5, 0.5),
        ("least_steel", "bottom", "3/8 @ 0.26", "3/8 @ 0.27"),
        ("least_steel", "top", "8 mm @ 0.27", "8 mm @ 0.28"),
        ("spacing", "bottom", "1/2 @ 0.30", "1/2 @ 0.31"),
        ("greatest_steel", "bottom", "5/8 @ 0.12", "5/8 @ 0.11"),
    ],
)
def test_given_bars_from_both_sides(rule, key, good, bad):
    for value, status in ((good, "pass"), (bad, "fail")):
        steel = {name: item for name, item in (STEEL | {"top": "3/8 @ 0.15", key: value}).items() if item}
        assert check(house(TWO_ROOMS, **typed("solid", steel=steel)), rule).status == status


def test_hogging_all_across_a_short_panel_needs_top_bars_though_it_cracks_nothing():
    """By three moments, its middle hogs by about 0.35 tf·m. Plain concrete would resist 0.47; the mesh, 0.2."""
    plan = rooms([0, 3.2, 5.2, 8.4], [0, 14])
    assert 0.25 < moment_at(house(plan), 1, (4.2, 7)) / TF_M < 0.45
    short = {"bottom": "3/8 @ 0.20", "top": "1/2 @ 0.20", "top_length": 0.95}
    assert check(house(plan, **typed("solid", steel=short)), "hogging").status == "fail"
    assert not troubles(house(plan))


def test_many_wall_ends_bring_a_top_mesh():
    plan = box(12, 12, "placa")
    plan["walls"] += [wall(f"M{x}{y}", [x, y - 1], [x, y + 1], "placa") for x in (3, 6, 9) for y in (2.5, 6, 9.5)]
    (steel,) = floors(house(plan)).floors[0].plate.steels
    assert steel.top
    assert not troubles(house(plan))


def test_an_overhang_heavier_than_the_slab_behind_it_is_not_checked():
    for reach, expected in ((0.6, False), (1.5, True)):
        text = house(rooms([0, 1.5], [0, 5]) | {"slabs": [slab(rectangle(1.5 + reach, 5))]})
        assert (("support", "not_checked") in troubles(text)) == expected


def flat(size=7, holes=(), storeys=1, **tables):
    plan = box(size, size, "placa", columns=[column("C", [size / 2, size / 2])])
    plan["slabs"][0]["holes"] = list(holes)
    return house(*[plan] * storeys, **tables)


def test_punching_at_a_central_column():
    """A prop under a simply supported square takes 0.00406 / 0.0116 of the load (Timoshenko), and a wide one more."""
    text = flat(**typed("solid", live=0, steel={"bottom": "1/2 @ 0.20", "top": "1/2 @ 0.10"}))
    d, found = 0.15 - 0.02 - 1.5 * 0.0127, check(text, "punching")
    assert 1 <= found.demand / (0.35 * 1.4 * 500 * KGF * 49 / (4 * (0.4 + d) * d)) <= 1.1
    assert found.capacity == approx(0.85 * 1.06 * 210**0.5 * KGF_CM2)


def test_punching_from_both_sides_and_beside_a_hole():
    assert not troubles(flat())
    assert check(flat(9), "punching").status == "fail"
    assert check(flat(holes=[rectangle(4.8, 4, 4, 3)]), "punching").demand > 1.2 * check(flat(), "punching").demand


def test_limits_of_flat_slabs():
    def statuses(text, rule):
        return {found.status for found in checks_of(floors(text), f"e060.floors_flat_{rule}")}

    assert [statuses(flat(5, storeys=n), "storeys") for n in (5, 6)] == [{"pass"}, {"fail"}]
    assert [statuses(flat(5, storeys=3, height=h), "height") for h in (6, 6.1)] == [{"pass"}, {"fail"}]
    bare = house(*[frames((0, 4), (0, 4)) | {"beams": []}] * 2)
    for rule in ("walls", "drift", "edge"):
        assert statuses(flat(), rule) == {"pass"}
        assert "fail" in statuses(bare, rule)
    assert not statuses(house(frames()), "walls")


def test_diaphragm_between_two_end_walls():
    text = house(rooms([0, 3], [0, 12], "ribbed"))
    (found,) = checks_of(floors(text), "e060.floors_diaphragm_shear", "X")
    assert found.demand == approx(analysed(text).storeys[0].shear[0.0] / 2, rel=0.03)
    assert found.capacity == approx(0.85 * 300 * 5 * (0.53 * 210**0.5 + 0.32 / 125 * 4200) * KGF)


@pytest.mark.parametrize(("thickness", "status"), [(0.05, "pass"), (0.045, "fail")])
def test_thickness_of_the_diaphragm(thickness, status):
    assert check(house(box(2, 2), **typed("solid", thickness=thickness)), "diaphragm_thickness").status == status


@pytest.mark.external
def test_tacna_slab_strip():
    case = thesis_case("tacna2020", "15_slab_design")
    given, expected = case["input"], case["expected"]
    section, d = SlabSection(Concrete("c", 175 * KGF_CM2), 4200 * KGF_CM2, 0.10), given["d_cm"] * CM
    assert section.strength(expected["As_cm2"] * CM2, d, True) / TF_M == approx(expected["phiMn_tfm"], rel=1e-4)
    assert section.shear_strength(d) / TF == approx(expected["phiVc_tf"], rel=1e-4)
    for point, result in zip(given["points"], expected["points"], strict=True):
        found = section.required_steel(point["Mu_tfm_m"] * TF_M, d, True)
        assert found / CM2 == approx(result["As_required_cm2"], rel=1e-4)

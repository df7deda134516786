import math

import pytest

from pirca.analysis.earthquake import X, Y
from pirca.units import GRAVITY, KGF_CM2
from tests.houses import analysed, beam, box, changed, column, frames, house, rectangle, slab, wall, wall_of

POSTS = {
    "columns": [column(f"C{x}{y}", [x, y]) for x in (0, 4) for y in (0, 4)],
    "slabs": [slab(rectangle(4, 4))],
}


def irregularities(*plans, **tables):
    return analysed(house(*plans, **tables)).regularity.irregularities


def test_four_cantilever_columns_have_the_period_and_drift_of_the_closed_form():
    analysis = analysed(house(POSTS, height=4.0))
    E, I = 15000 * math.sqrt(210) * KGF_CM2, 0.4**4 / 12
    stiffness = 4 / (4**3 / (3 * E * I) + 4 / (E / 2.3 * 0.16 * 5 / 6))
    assert analysis.directions[0].modal_period == pytest.approx(
        2 * math.pi * math.sqrt(analysis.weight / GRAVITY / stiffness)
    )
    assert analysis.storeys[0].stiffness[X] == pytest.approx(stiffness)
    assert analysis.directions[0].dynamic_shear == pytest.approx(0.45 * 2.5 / 8 * analysis.weight)
    centre = 0.75 * 0.45 * 2.5 * analysis.weight / stiffness / 4
    assert centre < analysis.storeys[0].drift[X] < 1.15 * centre


def test_equal_periods_give_one_pure_mode_each_way():
    first, second = analysed(house(box())).modes[:2]
    assert (first.mass_x, first.mass_y, second.mass_x, second.mass_y) == pytest.approx((1, 0, 0, 1), abs=1e-9)


def test_static_method_shares_shear_and_accidental_torsion_as_by_hand():
    analysis = analysed(house(POSTS, site={"code": "E.030-2018"}, analysis={"method": "static"}))
    V = 0.45 * 2.5 / 8 * analysis.weight
    E, I, J = 1.0, 0.4**4 / 12, 0.1408 * 0.4**4
    k = 1 / (2.6**3 / (3 * E * I) + 2.6 / (E / 2.3 * 0.16 * 5 / 6))
    twist = V * 0.05 * 4 / (4 * k * 8 + 4 * E / 2.3 * J / 2.6)
    assert analysis.columns[0].shear[0] == pytest.approx(V / 4 + k * 2 * twist, rel=1e-4)


def test_2026_adds_30_percent_of_the_other_direction_and_2018_does_not():
    diamond = [[0, -3], [3, 0], [0, 3], [-3, 0]]
    plan = {"walls": [wall(f"M{i}", diamond[i - 1], diamond[i]) for i in range(4)], "slabs": [slab(diamond)]}
    for code, factor in (("E.030-2026", 1.3), ("E.030-2018", 1.0)):
        analysis = analysed(house(plan, site={"code": code}, analysis={"method": "static"}))
        case = analysis.model.earthquake.along(X)[0]
        row = analysis.model.masses.translation(math.pi / 4)
        only_x = type(analysis.model.earthquake)((case,), analysis.model.earthquake.orthogonal_share)
        assert only_x.envelope(row, (1, 1)) == pytest.approx(factor * case.response(row, (1, 1)))
        assert analysis.regularity.irregularities == ("non-parallel",)
        assert math.pi / 4 in analysis.storeys[0].drift


def test_a_stiff_house_is_scaled_to_the_minimum_shear_but_its_drifts_are_not():
    regular = analysed(house(box(type="placa"), site={"soil": "S3"}))
    irregular = analysed(house(box(type="placa"), site={"soil": "S3"}, analysis={"irregularities": ["mass"]}))
    for analysis, fraction in ((regular, 0.8), (irregular, 0.9)):
        x = analysis.directions[0]
        assert x.scale * x.dynamic_shear == pytest.approx(fraction * x.static_shear)
        assert x.design_shear >= fraction * x.static_shear * (1 - 1e-9)
    assert pytest.approx(6 * 0.9) == irregular.directions[0].R
    assert irregular.storeys[0].drift[X] / regular.storeys[0].drift[X] == pytest.approx(0.85 / 0.75)


def test_masonry_walls_take_half_the_severe_shear_between_them():
    analysis = analysed(house(box(), box()))
    walls = sum(wall_of(analysis, name).Ve for name in "SN")
    # Accidental torsion adds to each in turn: up to 0.05 × 4 m × 2 m × 4 / (4 × 2² m²).
    assert 1.0 < walls / (analysis.storeys[0].severe_shear[X] / 2) < 1.1


def test_centre_of_rigidity_of_separate_walls_weighs_them_by_stiffness():
    walls = [wall("A", [0, 1], [0, 4], "placa"), wall("B", [6, 1], [6, 4], "mdl")]
    walls += [wall("S", [1, 0], [5, 0], "mdl"), wall("N", [1, 5], [5, 5], "mdl")]
    analysis = analysed(house({"walls": walls, "slabs": [slab(rectangle(6, 5))]}))
    assert analysis.storeys[0].centre_of_rigidity == pytest.approx((2.0, 2.5), abs=0.02)


def test_rayleigh_period_of_one_storey_is_its_natural_period():
    x = analysed(house(POSTS, analysis={"period": "rayleigh"})).directions[0]
    assert x.period == pytest.approx(0.85 * x.modal_period)


def test_a_wall_drawn_in_two_pieces_is_as_slender_and_as_loaded_at_its_ends_as_the_whole():
    whole = box(6, 4)
    split = changed(box(6, 4, walls=[wall("S2", [3, 0], [6, 0])]), "S", to=[3, 0])
    one, piece = (wall_of(analysed(house(plan, plan, plan)), "S") for plan in (whole, split))
    assert piece.run == pytest.approx((one.Ve, 6.13, one.Me), rel=0.01)
    assert piece.end_moments[0] / piece.pier.length >= 0.95 * one.Me / one.pier.length


SIDE_WALLS = [wall("W", [0, 0], [0, 5]), wall("E", [10, 0], [10, 5])]


@pytest.mark.parametrize(
    ("plan", "systems"),
    [
        (box(), ("masonry", "masonry")),
        (box(type="placa"), ("walls", "walls")),
        (box(type="mdl"), ("limited-ductility", "limited-ductility")),
        (frames(), ("frames", "frames")),
        (frames(walls=SIDE_WALLS), ("frames", "masonry")),
        (frames(walls=[wall(f"P{y}", [2, y], [3, y], "placa") for y in (0, 5)]), ("dual", "frames")),
    ],
)
def test_each_direction_gets_its_system_from_the_shears(plan, systems):
    assert tuple(d.lateral.system for d in analysed(house(plan, plan)).directions) == systems


def test_a_light_roof_has_no_diaphragm_and_keeps_all_its_mass():
    analysis = analysed(house(box(), box(floor="light")))
    assert analysis.storeys[1].centre_of_rigidity is None
    assert sum(mode.mass_x for mode in analysis.modes) == pytest.approx(1)
    assert analysis.modes[0].period > analysed(house(box(), box())).modes[0].period


def test_redundancy_applies_from_30_percent_of_the_shear():
    def with_walls(count):
        inner = [wall(f"M{i}", [0, 6 * i / (count - 1)], [4, 6 * i / (count - 1)]) for i in range(1, count - 1)]
        return wall_of(analysed(house(box(4, 6, walls=inner))), "S")

    assert (with_walls(3).redundancy, with_walls(5).redundancy) == (1.25, 1.0)


def test_a_plain_house_is_regular():
    assert irregularities(box(), box(), box()) == ()


def test_soft_storey():
    assert "soft-storey" not in irregularities(frames(), frames(), height=[3.0, 3.0])
    assert "extreme-soft-storey" in irregularities(frames(), frames(), height=[5.5, 2.6])


def test_a_soft_storey_is_seen_under_a_light_roof():
    upper = {**box(10, 5), "slabs": [slab(rectangle(10, 5), "light")]}
    assert "extreme-soft-storey" in irregularities(frames(), upper)


def test_weak_storey():
    weak = {"soga": {"system": "confined", "material": "weak", "concrete": "c210", "thickness": 0.23}}
    materials = {"weak": {"kind": "masonry", "unit": "clay", "fm": 65, "vm": 3.5}}
    assert irregularities(box(), box(type="cabeza"), wall_types=weak, materials=materials) == ("extreme-weak-storey",)


@pytest.mark.parametrize(("load", "found"), [(9000, ()), (13000, ("mass",))])
def test_mass_irregularity(load, found):
    """A floor of this box weighs 21 tf."""
    assert irregularities(box(point_loads=[{"at": [2, 2], "dead": load}]), box(), box()) == found


def test_a_heavy_roof_is_exempt():
    assert irregularities(box(), box(point_loads=[{"at": [2, 2], "dead": 20000}])) == ()


@pytest.mark.parametrize(("length", "found"), [(5.2, False), (5.3, True)])
def test_setback(length, found):
    lower = box(length, 4, walls=[wall("M", [4, 0], [4, 4])])
    assert ("vertical-geometry" in irregularities(lower, box(), box())) is found


def test_a_wall_that_stops_on_a_beam_is_a_discontinuity():
    lower = changed(box(beams=[beam("V", [0, 0], [4, 0])]), "S")
    analysis = analysed(house(lower, box(), box()))
    assert "extreme-discontinuity" in analysis.regularity.irregularities
    assert wall_of(analysis, "S", "2").unsupported == pytest.approx(3.87, abs=0.04)  # sampled every 2 cm


def test_torsion_counts_only_once_the_drift_is_large():
    plan = frames((0, 5, 10, 15), walls=[wall("P", [0, 0], [0, 5], "placa")])
    assert "extreme-torsion" in irregularities(*[plan] * 4, height=3.2, site={"soil": "S3"})
    assert irregularities(*[plan] * 4, height=3.2, site={"zone": 1}) == ()


@pytest.mark.parametrize(("notch", "found"), [(1.6, ()), (1.7, ("re-entrant-corner",))])
def test_re_entrant_corner(notch, found):
    outline = [[0, 0], [8, 0], [8, 5], [8 - notch, 5], [8 - notch, 8], [0, 8]]
    walls = [wall(f"M{i}", outline[i - 1], outline[i]) for i in range(6)]
    assert irregularities({"walls": walls, "slabs": [slab(outline)]}) == found


@pytest.mark.parametrize(("code", "found"), [("E.030-2026", ("diaphragm",)), ("E.030-2018", ())])
def test_net_section_of_the_diaphragm_by_edition(code, found):
    plan = {**box(8, 4), "slabs": [slab(rectangle(8, 4), holes=[rectangle(5, 3.2, 3, 0.8)])]}
    assert irregularities(plan, site={"code": code}) == found


def test_a_balcony_is_a_cantilever_and_no_irregularity():
    analysis = analysed(house(box(8, 6, slabs=[slab(rectangle(5, 0, 3, -1), name="balcony")])))
    assert analysis.regularity.regular
    assert [item.name for item in analysis.cantilevers] == ["balcony"]
    assert analysis.vertical_coefficient == pytest.approx(0.3)


def test_two_separate_blocks_each_have_their_own_diaphragm():
    far = [wall(m["name"] + "2", *([x + 6, y] for x, y in (m["from"], m["to"]))) for m in box()["walls"]]
    analysis = analysed(house(box(walls=far, slabs=[slab(rectangle(10, 4, 6, 0))])))
    assert [m.period for m in analysis.modes[:4]] == pytest.approx([analysed(house(box())).modes[0].period] * 4)
    assert analysis.storeys[0].drift[Y] > 0


def test_a_twist_about_the_centre_is_not_taken_for_translation():
    core = [wall("A", [9, 4], [9, 8], "placa"), wall("B", [11, 4], [11, 8], "placa")]
    core += [wall("C", [4, 6], [8, 6], "placa"), wall("D", [12, 6], [16, 6], "placa")]
    plan = frames((0, 5, 15, 20), (0, 12), walls=core)
    assert "extreme-torsion" in irregularities(*[plan] * 4, height=3.2, site={"soil": "S3"})


def test_equal_storeys_are_not_weak():
    assert irregularities(*[box(3, 3)] * 4) == ()


def test_flanges_raise_the_moment_as_beam_theory_has_it():
    """High in a slender tube, sections stay plane, and each part takes its share of the second moment."""
    south = wall_of(analysed(house(*[box(type="placa")] * 8, analysis={"mesh": 0.5})), "S", "3")
    web, flanges = 0.2 * 4**3 / 12, 2 * 1.2 * 0.2 * 2**2
    assert south.Me / south.web_moment == pytest.approx(1 + flanges / web, rel=0.1)

"""Expected values are hand calculations, in kgf."""

import numpy as np
import pytest

from pirca.units import KGF
from tests.houses import analysed, beam, box, changed, column, frames, house, rectangle, slab, wall, wall_of


def live(analysis, name, storey="1"):
    return wall_of(analysis, name, storey).load.total[1] / KGF


def live_on_column(analysis, name):
    return analysis.model.takedown.storeys[0].columns[name][1] / KGF


def test_two_way_slab_follows_lines_at_45_degrees():
    analysis = analysed(house(box(6, 4)))
    assert [live(analysis, name) for name in "SNWE"] == pytest.approx([1600, 1600, 800, 800], rel=0.003)


def test_ribbed_slab_loads_only_the_walls_across_its_joists():
    analysis = analysed(house(box(4, 6, floor="ribbed")))
    assert [live(analysis, name) for name in "SNWE"] == pytest.approx([0, 0, 2400, 2400], abs=1e-6)


def test_an_overhang_and_a_hole_in_a_ribbed_slab():
    floor = slab(rectangle(5, 4), "ribbed", span="x", holes=[rectangle(1, 2, 0, 1)])
    analysis = analysed(house({**box(), "slabs": [floor]}))
    # Beside the hole, the joists of one metre hang from E alone. The other three lever 1 × 0.5 / 4 off W.
    assert (live(analysis, "W"), live(analysis, "E")) == pytest.approx((200 * 5.625, 200 * 13.375))
    assert analysis.cantilevers[0].reach == pytest.approx(1.0, abs=0.01)


def test_a_point_load_on_joists_follows_the_lever_rule():
    analysis = analysed(house(box(floor="ribbed", point_loads=[{"at": [1, 2], "live": 1000}])))
    assert (live(analysis, "W"), live(analysis, "E")) == pytest.approx((1600 + 750, 1600 + 250))


def test_a_secondary_beam_loads_its_girders():
    plan = frames((0, 6), (0, 4), beams=[beam("joist", [2, 0], [2, 4])], point_loads=[{"at": [2, 1], "live": 1200}])
    loaded, bare = (analysed(house(p)) for p in (plan, {**plan, "point_loads": []}))
    added = [live_on_column(loaded, name) - live_on_column(bare, name) for name in ("A1", "B1", "A2", "B2")]
    assert added == pytest.approx([600, 300, 200, 100], rel=0.03)


def test_a_wall_on_a_beam_reaches_the_walls_under_the_beam():
    lower = box(beams=[beam("V", [0, 2], [4, 2])])
    upper = box(walls=[wall("M", [1, 2], [3, 2])], point_loads=[{"at": [2, 2], "live": 1000}])
    loaded, bare = (analysed(house(lower, plan)) for plan in (upper, {**upper, "point_loads": []}))
    assert [live(loaded, name) - live(bare, name) for name in "SNWE"] == pytest.approx([0, 0, 500, 500], abs=1e-6)


def test_concrete_box_weighs_its_volume_with_overlaps_counted_once():
    analysis = analysed(house(box(type="placa")))
    ring = 4.2**2 - 3.8**2
    floor = 2400 * 3.8**2 * 0.15 + 140 * 16
    assert analysis.model.takedown.at_base[0] / KGF == pytest.approx(2400 * ring * 2.6 + floor)


def test_frames_weigh_their_volume_with_overlaps_counted_once():
    analysis = analysed(house(frames((0, 5), (0, 5))))
    columns, beams = 4 * 0.16 * 2.6, 4 * 4.6 * 0.25 * 0.5
    panel = (25 - 4 * 0.04 - 4 * 4.6 * 0.125) * 0.15
    assert analysis.model.takedown.at_base[0] / KGF == pytest.approx(2400 * (columns + beams + panel) + 140 * 25)


def test_confined_wall_weighs_masonry_columns_bond_beam_and_plaster():
    analysis = analysed(house(box()))
    columns = 4 * 0.25**2
    panels = 4 * (4.13 - 0.5) * 0.13
    slab_only = 16 - 4 * 0.185**2 - 4 * 3.63 * 0.065
    concrete = columns * 2.6 + (panels + slab_only) * 0.15
    expected = 2400 * concrete + 1800 * panels * 2.45 + 2000 * 0.02 * 16 * 2.45 + 140 * 16
    assert analysis.model.takedown.at_base[0] / KGF == pytest.approx(expected)


@pytest.mark.parametrize(("category", "floor_share"), [("C", 0.25), ("B", 0.5)])
def test_seismic_weight_takes_its_share_of_live_load_and_all_of_a_tank(category, floor_share):
    roof = box(tanks=[{"at": [2, 2], "dead": 100, "water": 1000}])
    base = analysed(house(box(), roof, site={"category": category})).model.takedown.at_base
    assert base[2] / KGF == pytest.approx(3200 * floor_share + 3200 * 0.25 + 1000)


def test_rotary_mass_of_a_heavy_slab_is_that_of_a_plate():
    heavy = {"solid": {"system": "solid", "material": "c210", "thickness": 0.15, "dead": 2000, "live": 200}}
    light, loaded = (analysed(house(box(6, 4), slab_types=t)).model.masses.diaphragms[0] for t in ({}, heavy))
    assert (loaded.rotary - light.rotary) / (loaded.mass - light.mass) == pytest.approx((36 + 16) / 12)


@pytest.mark.parametrize("seed", range(6))
def test_all_live_load_reaches_the_ground(seed):
    rng = np.random.default_rng(seed)
    x, y, lean = (round(float(value), 2) for value in rng.uniform([4, 3, 0], [7, 6, 1.5]))
    outline = [[0, 0], [x, 0], [x + lean, y], [0, y]]
    plan = changed(changed(box(x, y), "E", to=[x + lean, y]), "N", to=[x + lean, y])
    plan = changed(plan, "S", openings=[{"at": 1.0, "width": 0.9, "height": 2.1}])
    plan["columns"] = [column("C", [x / 2, y / 2])]
    plan["beams"] = [beam("V", [x / 2, 0], [x / 2, y])]
    plan["slabs"] = [slab(outline, "ribbed", span=float(rng.uniform(0, 180))) if seed % 2 else slab(outline)]
    base = analysed(house(plan, plan)).model.takedown.at_base
    assert base[1] / KGF == pytest.approx(2 * 200 * (x + lean / 2) * y)

"""Design mode, its invariance, its report and the two examples."""

import json
import tomllib
from itertools import pairwise
from types import SimpleNamespace

import numpy as np
import pytest

from pirca.bars import D3_8, Bars, Spaced
from pirca.design.reinforced.cells import cells_of, fill, widest_gap
from pirca.examples import example_text
from pirca.model.materials import Masonry
from pirca.report.document import Figure, Table, walk
from pirca.report.figures.canvas import svg
from pirca.report.reinforced.chapter import chapter
from pirca.report.reinforced.data import data, steel_table
from tests.houses import box, designed, house, rectangle, slab, wall
from tests.reinforced.builders import APART, block_house, check, failures, loaded, pier, reinforced

WALLS = [
    ("S", [0, 0], [3.1, 0]),
    ("N", [1.3, 5], [5, 5]),
    ("W", [0, 0], [0, 3.5]),
    ("E", [5, 0.9], [5, 5]),
    ("M", [2.7, 2.33], [5, 2.33]),
]


def plan_of(walls, types=lambda name: "block", shift=0):
    def moved(point):
        return [point[0] + shift, point[1] + shift]

    return {
        "walls": [wall(name, moved(start), moved(end), types(name)) for name, start, end in walls],
        "slabs": [slab([moved(corner) for corner in rectangle(5, 5)])],
    }


HOUSE = block_house(*[plan_of(WALLS)] * 3)


def test_a_light_wall_gets_the_least_steel():
    steel = pier(loaded(block_house(APART), (10, 1, 6))).steel
    assert steel_table(steel) == {"vertical": 'Ø 3/8" @ 0.4', "horizontal": 'Ø 3/8" @ 0.4', "end_bars": '2 Ø 3/8"'}


def test_a_design_passes_and_so_do_its_bars_when_given():
    design = reinforced(HOUSE)
    assert not failures(design)
    types = {f"{built.pier.name}{built.storey}": {"steel": steel_table(built.steel)} for built in design.piers}
    plans = [plan_of(WALLS, lambda name, storey=storey: name + storey) for storey in "123"]
    again = reinforced(block_house(*plans, types=types))
    assert [c.rule.id for c in again.checks] == [c.rule.id for c in design.checks]
    assert [c.ratio for c in again.checks] == pytest.approx([c.ratio for c in design.checks], rel=1e-6)


def test_order_direction_and_position_do_not_matter():
    design = reinforced(HOUSE)
    other = reinforced(block_house(*[plan_of([(n, b, a) for n, a, b in reversed(WALLS)], shift=1000)] * 3))
    for built in design.piers:
        twin = pier(other, built.pier.name, built.storey)
        assert (twin.mark, twin.steel, twin.filling[::-1]) == (built.mark, built.steel, built.filling)
        assert (twin.Mu, twin.shear.flanged) == pytest.approx((built.Mu, built.shear.flanged), rel=1e-4)
    supported = [{own.piers: own.supported for own in each.ductility} for each in (design, other)]
    assert supported[1] == pytest.approx(supported[0], rel=1e-4)


def test_a_wall_drawn_in_two_pieces_hinges_as_one():
    pieces = [wall("S", [0.5, 0], [1.9, 0], "block"), wall("S2", [1.9, 0], [3.5, 0], "block")]
    design = reinforced(block_house(APART | {"walls": pieces + APART["walls"][1:]}))
    assert (pier(design).free_ends, pier(design, "S2").free_ends) == ((0,), (1,))
    assert pier(design).shear.overstrength == pier(design, "S2").shear.overstrength
    assert next(own.length for own in design.ductility if own.piers == ("S", "S2")) == pytest.approx(3)


@pytest.mark.parametrize("seed", range(12))
def test_whatever_the_forces_the_bars_can_be_built(seed):
    random = np.random.default_rng(seed)
    forces = [(random.uniform(5, 50), random.uniform(1, 10), random.uniform(5, 90)) for _storey in range(2)]
    design = loaded(block_house(APART, APART, kind={"thickness": (0.12, 0.14, 0.19)[seed % 3]}), *forces)
    assert failures(design) <= {"flexure", "shear", "shear_stress", "confined_bar"}
    (lower,), (upper,) = (pier(design, storey=storey).steel.end_bars for storey in "12")
    assert lower.count >= upper.count
    assert lower.bar >= upper.bar
    assert design.base_bars["S"] == max(lower.bar, pier(design).steel.vertical.bar)


def test_a_wall_that_cannot_work_says_what_to_enlarge():
    found = check(loaded(block_house(APART), (20, 5, 400)), "flexure")
    assert found.status == "fail"
    assert "lengthen" in str(found.note)


def test_any_length_is_filled_symmetrically_within_the_spacing():
    kind = SimpleNamespace(material=Masonry("block", "concrete", 1, 1), thickness=0.14)
    for centimetres in range(10, 500):
        cells = cells_of(SimpleNamespace(type=kind, length=centimetres / 100))
        filling = fill(cells, Spaced(D3_8, 0.4), (Bars(2, D3_8),), [])
        assert filling == filling[::-1]
        assert widest_gap(cells, filling) <= 0.4 + 1e-6
        assert all(b - a >= 0.2 - 1e-6 for a, b in pairwise(cells.stations))


def test_report():
    design = SimpleNamespace(reinforced=loaded(block_house(APART, APART), (45, 4, 54), (10, 2, 10)))
    blocks = list(walk(tuple(chapter(design))))
    assert all(len(row) == len(block.columns) for block in blocks if isinstance(block, Table) for row in block.rows)
    assert [svg(block, "es", "f")[:4] for block in blocks if isinstance(block, Figure)] == ["<svg"] * 2
    result = json.loads(json.dumps(data(design), allow_nan=False))
    assert result["reinforced_walls"][0]["steel"]["end_length"] >= 0.4
    assert len(result["reinforced_ductility"]) == 4


def test_other_buildings_get_nothing():
    design = reinforced(house(box()))
    assert not (design.checks or design.assumptions or list(chapter(SimpleNamespace(reinforced=design))))


def test_the_two_examples_share_a_plan():
    confined, grouted = (tomllib.loads(example_text(name, "en")) for name in ("lima-confinada", "lima-armada"))
    assert {key for key in confined if confined[key] != grouted[key]} == {"project", "materials", "wall_types"}


@pytest.mark.parametrize("name", ["lima-confinada", "lima-armada"])
def test_the_example_passes(name):
    assert designed(example_text(name, "en")).verdict == "pass"

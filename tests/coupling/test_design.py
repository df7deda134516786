"""Pairs of walls, followed by statics and by hand."""

import json
from types import SimpleNamespace

import pytest

from pirca.analysis.cantilever_model import cantilever_model, find_links
from pirca.design.column_demands import column_demands
from pirca.design.coupling.pipeline import design_coupling
from pirca.design.reinforced.demands import find_demands
from pirca.report.coupling.chapter import chapter
from pirca.report.coupling.data import data
from pirca.report.document import Figure, Table, walk
from pirca.report.figures.canvas import svg
from pirca.units import TF, TF_M
from tests.coupling.builders import coupled, inputs, line_of, pair, plan, statuses
from tests.houses import analysed, beam, box, changed, column, house, wall, wall_of

LIGHT, HEAVY = '2 Ø 3/8"', '2 Ø 5/8"'
WEAK = 5.0  # v'm


def with_doors():
    doors = [{"at": 2.5, "width": 1.0, "height": 2.1}]
    walls = [wall(name, [0, y], [6, y], openings=doors) for name, y in (("S", 0), ("N", 4))]
    return {**plan(lintels=False), "walls": walls + plan()["walls"][4:]}


def overturning(walls):
    return sum(forces.Ve * forces.layout.height for forces in walls)


@pytest.mark.parametrize("model", ["shell", "frame"])
def test_beams_and_walls_share_the_overturning_moment(model):
    line = line_of(coupled(pair(walls=model)))
    whole = overturning(limit.forces for limit in line.walls)
    assert [beam.lever for beam in line.beams] == pytest.approx([3.5] * 3)
    assert 3.5 * line.Ve + line.base_moment == pytest.approx(whole, rel=0.01)
    assert line.degree == pytest.approx(1 - line.base_moment / whole, abs=0.005)


@pytest.mark.parametrize(
    ("text", "name"), [(pair(), "S1, S2"), (pair(with_doors()), "S.1, S.2")], ids=["beams", "doors"]
)
def test_cantilevers_take_the_whole_overturning_moment(text, name):
    line = line_of(coupled(text), name)
    alone = [limit.alone for limit in line.walls]
    assert sum(forces.Me for forces in alone if forces.layout.index == 0) == pytest.approx(overturning(alone), rel=0.01)
    assert line.degree == pytest.approx(1 - line.base_moment / overturning(w.forces for w in line.walls), abs=0.01)
    assert line.degree > 0.2


def test_the_cantilevers_drift_like_walls_that_never_had_beams():
    drifts = coupled(pair()).directions[0].drifts
    bare = analysed(pair(plan(lintels=False)))
    assert [own.cantilever for own in drifts] == pytest.approx([s.worst_drift(0) for s in bare.storeys], rel=0.03)


def test_a_beam_hinges_at_its_nominal_moments():
    found = line_of(coupled(pair(bars=LIGHT))).beams[0]
    d = 30 - 2 - 0.635 - 0.9525 / 2
    Mn = 1.42 * 4.2 * (d - 1.42 * 4200 / (0.85 * 210 * 13) / 2) / 100
    assert found.Vp / TF == pytest.approx(2 * Mn / 1.0, rel=0.01)
    gravity = found.designed.span.demand.service[0][0] / TF_M
    assert found.yields_at == pytest.approx((Mn - gravity) / (found.Ve / TF * 0.5), rel=0.02)


def test_the_mechanism_follows_the_steel():
    light, heavy = (line_of(coupled(pair(bars=bars, depth=0.40))) for bars in (LIGHT, HEAVY))
    first = heavy.first_wall
    Vm = 0.5 * 81 * min(first.forces.Ve * 2.5 / first.forces.Me, 1) * 0.13 * 2.5 + 0.23 * first.forces.Pg / TF
    assert first.multiple == pytest.approx(Vm / (first.forces.Ve / TF))
    assert (light.name, heavy.name) == ("beams-first", "walls-first")


def test_a_beam_that_is_too_strong_to_yield_first_is_told_and_fails_nothing_while_its_walls_stay_whole():
    design = coupled(pair(bars=HEAVY, depth=0.40))
    assert {check.status for check in design.checks} == {"pass"}
    assert "S1, S2" in str(design.obligations[0].text)
    assert not coupled(pair(bars=LIGHT, depth=0.40)).obligations


def order(text):
    return next((c for c in coupled(text).checks if c.rule.id == "e070.coupling_order"), None)


def test_walls_that_crack_in_the_severe_earthquake_need_their_beams_to_yield_first():
    def text(bars, vm):
        brick = {"kind": "masonry", "unit": "clay", "fm": 85, "vm": vm}
        kind = {"system": "confined", "material": "own", "thickness": 0.13, "concrete": "c210"}
        return pair(plan(type="own"), 4, depth=0.40, bars=bars, materials={"own": brick}, wall_types={"own": kind})

    cases = (HEAVY, WEAK), (LIGHT, WEAK), (HEAVY, 8.1)
    assert [order(text(*case)).status for case in cases] == ["fail", "pass", "pass"]
    late = order(text(HEAVY, WEAK))
    assert 1 / 0.55 < late.capacity < late.demand == 2  # so it passes the check of cracking
    assert "thicken" in str(late.note)


def test_lintels_that_hardly_couple_have_no_order_to_keep():
    text = pair(plan(gap=2.5), 1)
    assert line_of(coupled(text)).degree < 0.25
    assert order(text) is None


def grouted(gap=1.0, **more):
    return pair(
        plan(gap, type="armado"),
        materials={"block": {"kind": "masonry", "unit": "concrete", "form": "alveolar", "fm": 85, "vm": 9.2}},
        wall_types={"armado": {"system": "reinforced", "material": "block", "thickness": 0.14}},
        **more,
    )


def test_walls_that_rotate_on_a_hinge_take_their_beams_to_their_strength():
    found = line_of(coupled(grouted(bars=HEAVY, depth=0.40))).beams[0]
    assert 3 * found.Ve < found.Vp < 6 * found.Ve
    assert found.Vu >= found.Vp


def test_reinforced_walls_are_cantilevers_beyond_the_moderate_earthquake():
    text = grouted(depth=0.40)
    forces, walls, _beams = inputs(text)
    own = next(d for d in find_demands(forces.analysis, walls) if d.pier.name == "S1")
    alone = cantilever_model(forces.analysis).walls[0, "S1"]
    for action in own.actions[::2]:
        end = 1 - action.compressed
        both = 1.25 * own.forces.end_moments[end], own.forces.end_moments[end] + 0.25 * alone.end_moments[end]
        assert action.Mu == pytest.approx(own.masonry.overload * max(both))
    assert 1.25 * own.Me == pytest.approx(own.masonry.overload * (own.forces.Me + 0.25 * alone.Me))


def test_reinforced_walls_yield_at_their_nominal_moment():
    text = grouted()
    x, y = coupled(text).directions
    assert (y.mechanism.name, x.mechanism.first_wall.multiple) == ("cantilever-flexure", 1.25)
    strengths = {(w.layout.name, w.pier.name): 40 * max(w.end_moments) for w in analysed(text).walls}
    strong = design_coupling(*inputs(text), strengths).directions[0].mechanism
    assert (strong.name, strong.first_wall.multiple) == ("beams-first", pytest.approx(40))


def test_beams_that_hinge_before_the_moderate_earthquake_fail():
    weak, enough = (coupled(pair(plan(length=1.6), 5, depth=0.5, bars=bars)) for bars in ("2 Ø 6mm", HEAVY))
    assert (statuses(weak, "strength"), statuses(enough, "strength")) == ({"fail"}, {"pass"})


def test_drift_that_relies_on_the_coupling_fails_once_the_beams_hinge():
    texts = [pair(plan(length=1.6), 5, depth=0.5, bars=bars) for bars in (LIGHT, HEAVY)]
    assert max(storey.worst_drift(0) for storey in analysed(texts[0]).storeys) < 0.005
    assert ["fail" in statuses(coupled(text), "drift") for text in texts] == [True, False]


def test_a_short_beam_must_take_the_shear_that_it_can_reach():
    def short(ties):
        return coupled(pair(plan(gap=0.5), 4, depth=0.6, bars=HEAVY, ties=ties))

    sparse, close = short("1/4: 1@0.05, rest@0.60"), short("3/8: 1@0.05, rest@0.05")
    assert ("fail" in statuses(sparse, "shear"), statuses(close, "shear")) == (True, {"pass"})
    assert not statuses(coupled(pair()), "shear")  # a slender one has its whole capacity shear checked as a beam


def test_end_columns_take_the_worse_of_strong_beams_and_hinged_ones():
    analysis, walls = analysed(pair()), inputs(pair())[1]
    first = next(own for own in walls if own.forces is wall_of(analysis, "S1"))
    alone = cantilever_model(analysis).walls[0, "S1"]
    found = {demand.seat.end: demand for _column, demand in column_demands(analysis, first, {}, False)}
    axial = line_of(coupled(pair())).Ve * 2.5 / 2  # the beams' shears, about the wall's end
    k, Me = first.overload, first.forces.Me
    assert first.forces.end_moments[0] == pytest.approx(Me + axial, rel=0.01)
    outer = max(first.f * (Me + axial), Me + axial + (first.f - 1) * alone.Me)
    for end, Mu in ((0, outer), (1, Me + (first.f - 1) * alone.Me)):
        C = (k * Mu - first.Vm * 2.6 / 2) / 2.5 + 1.3 * found[end].Pc
        assert pytest.approx(C, rel=0.01) == found[end].C


def test_only_spans_between_walls_are_released():
    more = {
        "beams": [beam("Flight", [6, 0], [7, 0], "lintel"), beam("Porch", [6, 4], [8, 4], "lintel")],
        "columns": [column("P", [8, 4])],
    }
    storey = {key: plan().get(key, []) + more.get(key, []) for key in {**plan(), **more}}
    links = find_links(analysed(pair(storey, 1)))
    assert sorted(link.span.centre for link in links) == [pytest.approx((3, 0)), pytest.approx((3, 4))]


def test_a_house_with_no_beams_has_no_second_model_and_no_checks():
    text = house(box())
    assert cantilever_model(analysed(text)) is None
    assert [(d.mechanism.name, d.mechanism.degree) for d in coupled(text).directions] == [("cantilever-shear", 0)] * 2
    assert coupled(text).checks == coupled(text).assumptions == ()


def test_the_second_model_is_solved_once():
    assert cantilever_model(analysed(pair())) is cantilever_model(analysed(pair()))


def test_the_way_of_drawing_changes_nothing():
    storey = changed(
        changed(plan(), "S1", **{"from": [2.5, 0], "to": [0, 0]}), "VS", **{"from": [3, 0], "to": [2.5, 0]}
    )
    storey["beams"] = [beam("VT", [3, 0], [3.5, 0], "lintel"), *storey["beams"]]
    redrawn, line = line_of(coupled(pair(storey))), line_of(coupled(pair()))
    assert (redrawn.name, len(redrawn.beams)) == (line.name, 3)
    assert (redrawn.degree, redrawn.beams_yield_at) == pytest.approx((line.degree, line.beams_yield_at), rel=0.01)


def test_the_report_and_the_json_name_the_mechanism():
    design = SimpleNamespace(coupling=coupled(pair(bars=LIGHT, depth=0.40)))
    found = json.loads(json.dumps(data(design), allow_nan=False))["coupling"]
    assert (found["x"]["mechanism"], found["y"]["mechanism"]) == ("beams-first", "cantilever-shear")
    blocks = list(walk(tuple(chapter(design))))
    assert "primero las vigas" in blocks[1].text.render("es")
    assert all(len(row) == len(b.columns) for b in blocks if isinstance(b, Table) for row in b.rows)
    assert "S1, S2" in svg(next(b for b in blocks if isinstance(b, Figure)), "es", "f")

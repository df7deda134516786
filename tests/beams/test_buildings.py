"""Beams in whole buildings."""

import json
import math
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

import pirca
from pirca.analysis.member_forces import MemberForces
from pirca.bars import area_of, written
from pirca.design.beams.pipeline import design_beams
from pirca.design.combinations import envelope
from pirca.language import verbatim
from pirca.report.beams.chapter import chapter
from pirca.report.beams.data import data
from pirca.report.document import Document
from pirca.report.html import render_html
from pirca.units import TF, TF_M
from tests.beams.spans import beams_of, spans_of, unmet, worst
from tests.houses import analysed, beam, box, changed, column, frames, house, rectangle, slab, wall
from tests.shared import SHARED

BAY = frames(xs=(0, 5))
WINDOW = {"at": 1.0, "width": 1.2, "height": 1.1, "sill": 1.0}
DOOR = {"at": 3.5, "width": 0.9, "height": 2.1}
# Under a light roof that weighs next to nothing, a beam carries only itself and its line load.
WEIGHTLESS = {"slab_types": {"light": {"system": "light", "dead": 5, "live": 0}}}


def with_openings(kind, storeys=2, **tables):
    return house(*[changed(box(6, 5, kind), "S", openings=[WINDOW, DOOR])] * storeys, **tables)


def coupled(gap, depth, storeys=5):
    """Two concrete walls on each long side, joined by a beam."""
    length = 5 + gap
    plan = {
        "walls": [
            *(wall(f"{n}a", [0, y], [2.5, y], "thick") for n, y in (("S", 0), ("N", 12))),
            *(wall(f"{n}b", [2.5 + gap, y], [length, y], "thick") for n, y in (("S", 0), ("N", 12))),
            *(wall(n, [x, 3], [x, 9], "thick") for n, x in (("W", 0), ("E", length))),
        ],
        "beams": [beam(n, [2.5, y], [2.5 + gap, y], "link") for n, y in (("VS", 0), ("VN", 12))],
        "slabs": [slab(rectangle(length, 12), "heavy")],
    }
    return house(
        *[plan] * storeys,
        wall_types={"thick": {"system": "concrete", "material": "c210", "thickness": 0.25}},
        frame_types={"link": {"material": "c210", "width": 0.25, "depth": depth}},
        slab_types={"heavy": {"system": "solid", "material": "c210", "thickness": 0.25, "dead": 300, "live": 200}},
    )


def summary(text):
    return {(c.rule.id, c.subject.member, c.subject.storey): c.ratio for c in beams_of(text).checks}


@pytest.mark.external
def test_the_lintels_of_the_reference_masonry_building_pass_in_few_types():
    design = design_beams(MemberForces(pirca.analyze(pirca.load(SHARED / "masonry-4.toml"))))
    assert {check.status for check in design.checks} == {"pass"}
    assert len({designed.mark for line in design.lines for designed in line.spans}) <= 3


def test_a_frame_passes_with_one_check_for_each_rule_and_beam():
    text = house(frames(), frames())
    keys = [(check.rule.id, check.subject) for check in beams_of(text).checks]
    assert not unmet(text)
    assert len(keys) == len(set(keys))
    assert {designed.span.rules.regime for line in beams_of(text).lines for designed in line.spans} == {"frames"}


def test_every_span_end_at_a_column_is_handed_on():
    ends = [end for end in beams_of(house(frames(), frames())).ends if end.storey == 0]
    middle = [end for end in ends if end.column == "B1"]
    assert len(ends) == 14
    assert sorted((round(math.degrees(end.angle)) % 360, end.passes) for end in middle) == [
        (0, True),
        (90, False),
        (180, True),
    ]
    for end in ends:
        assert end.Mn_hogging == approx(end.top_steel * 412e6 * 0.41, rel=0.05)


def test_an_overloaded_column_raises_the_earthquake_on_its_beams():
    text = house(BAY)
    forces = MemberForces(analysed(text))
    layout = forces.analysis.storeys[0].layout
    (rows,) = forces.beam(layout, layout.beams[0])
    assert {own.redundancy for own in forces.analysis.columns} == {1.25}
    expected = -envelope(forces.loading, rows.moment, seismic_factor=1.25)[0].min()
    assert spans_of(text, "VX1")[0].span.demand.moment[0].max() == approx(expected)


def test_a_design_given_back_passes_its_own_checks():
    designed = spans_of(house(BAY, BAY, BAY), "VX1")[0]
    cage = designed.cage
    bars = {"top": written(cage.top), "bottom": written(cage.bottom), "ties": str(cage.ties)}
    bars |= {"extra_top": written(cage.extra_top[0].bars), "extra_top_length": cage.extra_top[0].length}
    kind = {"material": "c210", "width": 0.25, "depth": 0.5}
    text = house(changed(BAY, "VX1", type="given"), BAY, BAY, frame_types={"given": {**kind, "steel": bars}})
    assert spans_of(text, "VX1")[0].span.given
    assert not unmet(text)
    assert summary(text) == approx(summary(house(BAY, BAY, BAY)))


def test_the_direction_and_order_of_drawing_do_not_matter():
    plan = frames(xs=(0, 6, 10), beams=[beam("K", [10, 0], [11.5, 0]), beam("S", [2.04, 0], [2.04, 5])])
    turned = {**plan, "beams": [{**b, "from": b["to"], "to": b["from"]} for b in reversed(plan["beams"])]}
    assert summary(house(turned)) == approx(summary(house(plan)), abs=1e-6)


@pytest.mark.parametrize("joint", [5, 3])
def test_a_beam_in_pieces_is_one_line(joint):
    whole = frames(xs=(0, 5, 13))
    plan = changed(whole, "VX1")
    plan["beams"] += [beam("P", [0, 0], [joint, 0]), beam("Q", [13, 0], [joint, 0])]
    (line,) = [line for line in beams_of(house(plan)).lines if line.name == "P + Q"]
    first, second = line.spans
    assert first.cage.extra_top[1].bars == second.cage.extra_top[0].bars
    for own, other in zip(line.spans, spans_of(house(whole), "VX1"), strict=True):
        assert own.span.length == approx(other.span.length)
        assert np.max(own.span.demand.moment) == approx(np.max(other.span.demand.moment), rel=0.01)


def test_a_secondary_beam_is_a_simple_span_that_hangs_from_its_girders():
    load = {"from": [2.5, 0], "to": [2.5, 5], "dead": 1000}
    plan = frames(xs=(0, 5), floor="light", beams=[beam("S", [2.5, 0], [2.5, 5])], line_loads=[load])
    text = house(plan, **WEIGHTLESS)
    (secondary,), (girder,) = spans_of(text, "S"), spans_of(text, "VX1")
    assert secondary.span.rules.role == "secondary"
    assert secondary.span.demand.moment[1].max() / TF_M == approx(1.4 * 1.3 * 4.75**2 / 8, rel=0.02)
    assert secondary.span.demand.deflections[0] == approx(5 / 384 * 13 * 475**4 / (217371 * 260417) / 100, rel=0.02)
    assert girder.span.side_loads[0].force / TF == approx(1.4 * 1.3 * 2.5, rel=0.05)
    assert girder.span.lateral_moment > 0
    assert not unmet(text)


def test_a_cantilever_takes_the_vertical_earthquake_and_twists_its_girder():
    load = {"at": [2.5, -1.0], "dead": 2500}
    text = house(frames(xs=(0, 5), beams=[beam("K", [2.5, 0], [2.5, -1.125])], point_loads=[load]))
    (cantilever,), (girder,) = spans_of(text, "K"), spans_of(text, "VX1")
    moment = 2.5 * 0.875 + 0.3 / 2
    assert cantilever.span.demand.moment[0].max() / TF_M == approx((1.25 + 0.3) * moment, rel=0.06)
    assert girder.span.torsion / TF_M > 1.4 * moment / 2 > 1.42  # above the cracking torque
    assert cantilever.span.demand.deflections[0] > 5 * 2500 * 100**3 / (3 * 217371 * 260417) / 100
    assert girder.cage.side


def test_compatibility_torsion_stops_at_cracking():
    plan = frames(xs=(0, 4), ys=(0, 8), beams=[beam("S", [2, 0], [2, 8])])
    assert spans_of(house(plan), "VX1")[0].span.torsion / TF_M == approx(1.4114, abs=1e-4)


def test_a_beam_under_a_wall_is_not_checked_and_one_under_a_column_is_designed():
    upper = frames(xs=(0, 5), walls=[wall("M", [1, 0], [4, 0], "placa")], columns=[column("P", [2.5, 5])])
    text = house(BAY, upper)
    assert worst(beams_of(text).checks, "transfer", "VX1").status == "not_checked"
    assert worst(beams_of(text).checks, "transfer", "VX2") is None
    assert spans_of(text, "VX2")[0].span.columns_at == approx((2.3,))


def test_a_beam_on_a_wall_gets_the_least_steel():
    text = house(box(beams=[beam("V", [0, 0], [4, 0])]))
    (designed,) = spans_of(text, "V")
    assert designed.span.rules.role == "on-wall"
    assert 2.7e-4 < area_of(designed.cage.bottom) < 4e-4
    assert not unmet(text)


@pytest.mark.parametrize(("kind", "legs"), [("soga", 2), ("placa", 2), ("mdl", 1)])
def test_lintels_over_openings_pass(kind, legs):
    text = with_openings(kind)
    (window,) = spans_of(text, "S/1")
    assert not unmet(text)
    assert window.cage.legs == legs
    assert window.span.section.depth == approx(0.5 if kind == "soga" else 1.5)


def test_a_lintel_takes_its_load_whatever_the_mesh():
    load = {"from": [3.5, 0], "to": [4.4, 0], "dead": 5000}
    plan = changed(box(6, 5, floor="light", line_loads=[load]), "S", openings=[DOOR])
    for mesh in (1.0, 0.3):
        (door,) = spans_of(house(plan, analysis={"mesh": mesh}, **WEIGHTLESS), "S/1")
        assert door.span.demand.gravity_shear / TF == approx(1.4 * 5.15 * 0.45, rel=0.05)
        assert door.span.demand.moment[1].max() / TF_M >= 0.95 * 1.4 * 5.15 * 0.9**2 / 8


def test_a_beam_along_the_wall_takes_no_load_off_the_lintel():
    plans = [changed(box(6, 5, **more), "S", openings=[DOOR]) for more in ({}, {"beams": [beam("V", [0, 0], [6, 0])]})]
    alone, under = (spans_of(house(plan, analysis={"mesh": 1.0}), "S/1")[0].span.demand for plan in plans)
    assert alone.gravity_shear < under.gravity_shear < 1.5 * alone.gravity_shear


def test_a_lintel_does_not_depend_on_the_direction_of_its_wall():
    mirrored = [{**hole, "at": round(6 - hole["at"] - hole["width"], 3)} for hole in (WINDOW, DOOR)]
    plan = changed(box(6, 5, "placa"), "S", openings=mirrored, to=[0, 0], **{"from": [6, 0]})
    first = changed(box(6, 5, "placa"), "S", openings=[WINDOW, DOOR])
    (own,), (other,) = spans_of(house(first, plan), "S/1"), spans_of(with_openings("placa"), "S/1")
    assert own.span.demand.shear == approx(other.span.demand.shear, rel=1e-4)
    assert summary(house(plan, plan)) == approx(summary(with_openings("placa")), abs=1e-4)


def test_given_lintel_bars_are_checked():
    bars = {"bond_beam": "4 Ø 3/8", "lintel": "2 Ø 3/8", "lintel_ties": "1/4: 1 @ 0.05, r @ 0.25"}
    kind = {"system": "confined", "material": "brick", "concrete": "c210", "thickness": 0.13, "steel": bars}
    assert ("e060.beam_hoops", "S/2", "fail") in unmet(with_openings("soga", 1, wall_types={"soga": kind}))


@pytest.mark.parametrize(("spacing", "status"), [(0.25, "pass"), (0.30, "not_checked")])
def test_a_walls_own_bars_serve_as_the_skin_steel_of_a_deep_lintel(spacing, status):
    bars = {
        "vertical": "3/8 @ 0.25",
        "horizontal": f"3/8 @ {spacing}",
        "lintel": "2 Ø 1/2",
        "lintel_ties": "3/8: r @ 0.2",
    }
    kind = {"system": "limited-ductility", "material": "c210", "thickness": 0.10, "steel": bars}
    assert worst(beams_of(with_openings("mdl", wall_types={"mdl": kind})).checks, "side_bars").status == status


def test_a_lintel_in_masonry_yields_before_it_shears():
    (door,) = spans_of(with_openings("soga"), "S/2", "2")
    Mn = door.moment_strength[0][0] / 0.9
    assert door.shear_strength.min() >= door.shear.max() >= 2 * Mn / 0.9 > door.span.demand.amplified_shear.max()


def test_coupling_beams_by_their_slenderness():
    (slender,), (short,) = spans_of(coupled(2.0, 0.5), "VS", "2"), spans_of(coupled(1.0, 0.9, 8), "VS", "2")
    assert (slender.span.rules.role, slender.span.rules.regime, slender.cage.diagonals) == ("coupling", "frames", None)
    assert short.span.diagonal_shear / TF > 1.04 * 210**0.5 * 25 * 90 / 1000
    assert short.cage.diagonals
    assert short.status == "pass"


@pytest.mark.parametrize("language", ["es", "en"])
def test_the_report_and_the_json(language):
    design = SimpleNamespace(beams=beams_of(house(frames(), frames())))
    name = verbatim("casa")
    page = render_html(Document(name, name, name, tuple(chapter(design)), name), language)
    first = json.loads(json.dumps(data(design), allow_nan=False))["beams"][0]
    assert ("Cuadro de tramos" if language == "es" else "Schedule of spans") in page
    assert first["type"] in page
    assert (first["name"], first["length_m"], first["from_m"]) == ("VX1", approx(4.6), approx([0.2, 0]))


def test_a_building_without_beams_says_nothing_of_them():
    design = beams_of(house(box()))
    assert (design.checks, design.assumptions, design.obligations) == ((), (), ())
    assert not list(chapter(SimpleNamespace(beams=design)))

"""What the building round a beam asks of it: its concrete, its share of the earthquake, its hinges and its torque."""

from dataclasses import replace

import pytest
from pytest import approx

from pirca.analysis.member_forces import MemberForces
from pirca.design.beams.choice import steel_of
from pirca.design.beams.pipeline import design_beams
from pirca.design.columns.results import Stability
from pirca.design.combinations import envelope
from pirca.units import TF_M
from tests.beams.spans import beams_of, check, checks, span, spans_of, steel, unmet, worst
from tests.columns.builders import with_walls
from tests.houses import analysed, box, changed, frames, house, rectangle, slab, wall

WINDOW = {"at": 1.0, "width": 1.2, "height": 1.1, "sill": 1.0}
LEAN = {
    "materials": {"c175": {"kind": "concrete", "fc": 175}},
    "wall_types": {"soga": {"system": "confined", "material": "brick", "concrete": "c175", "thickness": 0.13}},
}
BALCONY = frames(xs=(0, 5), floor="ribbed", slabs=[slab(rectangle(5, 0, 0, -1.5), name="B")])


def clauses(notes):
    return {note.clause for note in notes}


def test_a_lintel_of_175_passes_in_a_masonry_building_and_the_reading_is_stated():
    plan = changed(box(6, 5), "S", openings=[WINDOW])
    lean, usual = beams_of(house(plan, **LEAN)), beams_of(house(plan))
    assert worst(lean.checks, "materials").status == "pass"
    assert clauses(lean.assumptions) - clauses(usual.assumptions) == {"E.060 21.2.2, 21.3.2"}


def test_a_lintel_needs_210_where_the_other_direction_is_of_concrete():
    plan = changed(changed(changed(box(6, 5), "S", openings=[WINDOW]), "W", type="placa"), "E", type="placa")
    assert ("e060.beam_materials", "S/1", "fail") in unmet(house(plan, **LEAN))
    assert not unmet(house(plan))


def hogging(design, name):
    (line,) = (line for line in design.lines if line.storey == "1" and line.name == name)
    return max(designed.span.demand.moment[0].max() for designed in line.spans)


def hogging_with(forces, name, factor):
    layout = forces.analysis.storeys[0].layout
    spans = forces.beam(layout, next(beam for beam in layout.beams if beam.beam.name == name))
    return max(-envelope(forces.loading, rows.moment, seismic_factor=factor)[0].min() for rows in spans)


@pytest.mark.parametrize(("storey", "factor"), [(0, 1.3), (1, 1.3), (2, 1.0)])
def test_a_beam_takes_the_sway_of_the_storeys_that_it_joins_in_its_own_direction(storey, factor):
    forces = MemberForces(analysed(house(*[frames(ys=(0, 5, 10))] * 3)))
    assert next(own.redundancy for own in forces.analysis.columns if own.column.name == "B2") == 1.25
    design = design_beams(forces, [Stability(storey, 0.0, 0.23, 1.3, 0.1)])
    assert hogging(design, "VX2") == approx(hogging_with(forces, "VX2", 1.25 * factor))
    assert hogging(design, "VY2") == approx(hogging_with(forces, "VY2", 1.25))


def test_the_beams_of_a_dual_system_take_a_quarter_of_the_base_shear():
    plan = frames(ys=(0, 5, 10), walls=[*with_walls()["walls"][:3], wall("X10", [1, 10], [4, 10], "placa")])
    text = house(plan, plan, analysis={"system": {"x": "dual"}})
    forces = MemberForces(analysed(text))
    share = forces.analysis.directions[0].lateral.shares.columns
    assert share < 0.20
    assert hogging(beams_of(text), "VX2") == approx(hogging_with(forces, "VX2", 0.25 / share))


def test_hoops_reach_a_hinge_that_gravity_moves_into_the_span():
    """With Mpr = 13.05 tf·m on both faces the hinge is at ℓn − √(4 Mpr / w): past 2h = 1 m from w = 3.3 tf/m."""

    def beam(w, given=None, regime="frames"):
        return span(given, regime=regime, isostatic=2.5 * w)

    assert check(beam(3.2, steel()), "hoop_spacing").status == "pass"
    assert check(beam(3.5, steel()), "hoop_spacing").status == "fail"
    assert check(beam(3.5, steel(), "walls"), "hoop_spacing").status == "pass"
    # At 3.5 tf/m it is at 1.14 m, and the hoops end 1 m farther.
    assert check(beam(3.5, steel(zones=((1, 0.05), (20, 0.10)))), "hoop_spacing").status == "fail"
    assert check(beam(3.5, steel(zones=((1, 0.05), (21, 0.10)))), "hoop_spacing").status == "pass"
    assert steel_of([beam(6.0)], "1").spans[0].cage.ties.widest() <= 0.10


def test_a_balcony_with_no_span_behind_it_twists_its_beam():
    """(1.4 × 0.5 + 1.7 × 0.2) × 1.5² / 2 = 1.17 tf·m a metre, on half of a clear span of 4.6 m."""
    text = house(BALCONY, BALCONY)
    assert 2.69 <= spans_of(text, "VX1")[0].span.torsion / TF_M < 2.69 + 0.3464
    assert spans_of(text, "VX2")[0].span.torsion == 0
    bars = {"top": "3 Ø 3/4", "bottom": "3 Ø 5/8", "ties": "3/8: 1 @ 0.05, 10 @ 0.10, r @ 0.20"}
    kind = {"material": "c210", "width": 0.25, "depth": 0.5, "steel": bars}
    assert ("e060.beam_torsion", "VX1", "fail") in unmet(house(BALCONY, BALCONY, frame_types={"beam": kind}))


def test_a_balcony_that_continues_the_joists_does_not():
    plan = {**BALCONY, "slabs": [{**BALCONY["slabs"][0], "span": "y"}, BALCONY["slabs"][1]]}
    assert spans_of(house(plan, plan), "VX1")[0].span.torsion == 0


def test_a_designed_beam_that_fails_is_told_to_grow_and_a_given_one_to_change_its_bars():
    small = span(size=(0.15, 0.20), hogging=8, sagging=6, service=0.7, shear=6, regime="frames")
    designed = {own.rule.id: own.note for own in checks(small) if own.status == "fail"}
    assert designed["e060.beam_cracks"] == designed["e060.beam_hoop_spacing"] == designed["e060.beam_flexure"]
    assert check(replace(small, given=steel()), "hoop_spacing").note != designed["e060.beam_hoop_spacing"]

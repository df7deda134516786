"""The bare model and the infilled one."""

import math

import numpy as np
import pytest
from pytest import approx

from pirca.analysis.earthquake import X
from pirca.analysis.member_forces import MemberForces
from pirca.analysis.pipeline import reanalyze
from pirca.design.foundation.supports import find_supports
from pirca.design.infills.handover import for_foundation
from pirca.units import KGF_CM2, TF
from tests.houses import analysed, frames, wall
from tests.infills.builders import bay, both_sides, building, forces_of, infill, room, strut_of


def stiffness(model):
    return model.storeys[0].stiffness[X]


def test_the_struts_add_the_stiffness_of_a_diagonal():
    infilling, length = analysed(room()).infilling, math.hypot(5, 2.6)
    diagonal = 32_500 * KGF_CM2 * 0.13 * math.hypot(4.6, 2.1) / 4 / length * (5 / length) ** 2
    # The columns stretch a little.
    assert stiffness(infilling.infilled) - stiffness(infilling.bare) == approx(2 * diagonal, rel=0.02)


def test_the_severe_earthquake_has_r_of_3_whatever_the_frame():
    text = room(tables={"analysis": {"method": "static"}, "site": {"code": "E.030-2018"}})
    analysis = analysed(text)
    infilling = analysis.infilling
    both = sum(own.force for own in infilling.struts) * 5 / math.hypot(5, 2.6)
    share = 1 - stiffness(infilling.bare) / stiffness(infilling.infilled)
    assert analysis.directions[0].R == 8
    assert infilling.in_severe_earthquake(both) == approx(share * 0.45 * 2.5 / 3 * analysis.weight, rel=0.01)


def test_infills_over_an_open_storey_lower_r_in_both_models():
    analysis = analysed(building(bay(), bay(*both_sides()), bay(*both_sides())))
    bare = analysis.infilling.bare
    assert not any(finding.found for finding in bare.regularity.findings)
    assert {"soft-storey", "extreme-weak-storey"} <= {finding.found for finding in analysis.regularity.findings}
    assert [own.directions[0].R for own in (analysis, bare, analysis.infilling.infilled)] == [4, 4, 4]
    assert analysis.directions[0].lateral.system == "frames"


def test_infills_on_one_side_twist_the_building():
    analysis = analysed(building(*[bay(infill("S", [0, 0], [5, 0], "grueso"))] * 3))
    assert not any(finding.found for finding in analysis.infilling.bare.regularity.findings)
    assert {"torsion", "extreme-torsion"} & set(analysis.regularity.irregularities)


def test_members_see_the_worse_of_both_models():
    text = building(*[bay(infill("S", [0, 0], [5, 0]))] * 2, site={"soil": "S0"})
    both = forces_of(text)
    infilling = both.analysis.infilling

    def peaks(forces):
        storey = forces.analysis.storeys[0]
        spans = [forces.beam(storey.layout, beam)[0] for beam in storey.layout.beams]
        columns = [forces.column(storey.layout, column) for column in storey.columns]
        rows = [span.moment[[0, -1]] for span in spans] + [own.torsion for own in columns]
        return forces.loading.seismic(np.array(rows))

    bare = peaks(MemberForces(infilling.bare))
    # The infilled model alone would carry gravity on its struts, which does not touch the earthquake's forces.
    infilled = peaks(MemberForces(infilling.infilled))
    assert (bare > 1.05 * infilled).any()
    assert (infilled > 1.05 * bare).any()
    assert peaks(both) == approx(np.maximum(bare, infilled))


def test_storeys_and_walls_have_the_worse_of_both_models():
    plan = frames(walls=[wall("P", [10, 1], [10, 3], "placa"), infill("W", [0, 0], [0, 5], "grueso")])
    analysis = analysed(building(plan, plan))
    models = analysis.infilling.bare, analysis.infilling.infilled
    assert analysis.walls[0].Ve == max(own.walls[0].Ve for own in models) > min(own.walls[0].Ve for own in models)
    for angle in analysis.storeys[0].drift:
        assert analysis.storeys[0].drift[angle] == max(own.storeys[0].drift[angle] for own in models)
    assert reanalyze(analysis, analysis.model.influence.structure).walls[0].Ve == approx(analysis.walls[0].Ve)


@pytest.mark.parametrize("more", [[], [wall("P", [5, 0], [7, 0], "placa"), infill("T", [7, 0], [10, 0], height=1.0)]])
def test_the_foundation_holds_the_struts_too(more):
    forces = forces_of(building(frames(walls=[*both_sides(), *more])))
    supports = find_supports(for_foundation(forces), {}, ())
    # The first unit load is along X, on the one floor.
    assert forces.infilled(sum(support.shears for support in supports))[:, 0] == approx([1, 0], abs=1e-6)
    load = forces.infilled(sum(support.load((0.0, 0.0), 0.0) for support in supports))
    assert load[:, 0] == approx([0, 2.6, 0], abs=1e-6)


def test_the_direction_of_drawing_and_the_order_do_not_matter():
    hole = {"width": 1.0, "height": 1.0, "sill": 1.0}
    one = [infill("S", [0, 0], [10, 0], openings=[hole | {"at": 1}]), infill("W", [0, 0], [0, 5], height=1.0)]
    other = [infill("W", [0, 5], [0, 0], height=1.0), infill("S", [10, 0], [0, 0], openings=[hole | {"at": 8}])]

    def forces(walls):
        infilling = analysed(building(frames(walls=walls))).infilling
        return sorted(float(infilling.in_severe_earthquake(own.force)) for own in infilling.struts)

    assert forces(one) == approx(forces(other))


def twin_of(structure):
    return pytest.importorskip("tools.opensees_twin").Twin(structure)


def test_an_infilled_frame_against_opensees():
    plan = frames(walls=[infill("S", [0, 0], [10, 0]), infill("W", [0, 0], [0, 5], height=1.2)])
    infilled = analysed(building(plan, plan, plan)).infilling.infilled
    model = infilled.model
    twin = twin_of(model.influence.structure)
    floors = twin.static(floors=np.eye(9).reshape(9, 3, 3)).floors.reshape(9, 9)
    assert np.diag(floors) == approx(np.diag(model.influence.flexibility), rel=1e-4)
    masses = np.array([(body.mass, body.rotary) for body in model.masses.diaphragms])
    assert twin.modes(masses, 6).periods == approx([mode.period for mode in infilled.modes[:6]], rel=1e-4)


def test_crossed_half_diagonals_against_opensees_struts_that_take_no_tension():
    text = room(2)
    forces, push = forces_of(text), 10 * TF
    infilling = forces.analysis.infilling
    twin = twin_of(infilling.bare.model.influence.structure)
    import openseespy.opensees as ops

    ops.uniaxialMaterial("ENT", 9000, 32_500 * KGF_CM2)
    for number, nodes in enumerate(np.concatenate([own.strut.nodes for own in infilling.struts])):
        ops.element("Truss", 9000 + number, *(nodes + 1).tolist(), 0.13 * math.hypot(4.6, 2.1) / 4, 9000)
    ops.test("NormDispIncr", 1e-12, 20)
    ops.algorithm("Newton")
    response = twin.static(floors=np.array([[[push, 0, 0], [push, 0, 0]]]))
    loads = push * np.array([1, 0, 0, 1, 0, 0])

    number = infilling.struts.index(strut := strut_of(text))
    pressed, slack = (-ops.basicForce(9000 + 2 * number + side)[0] for side in (0, 1))
    assert slack == 0
    assert strut.force @ loads == approx(pressed, rel=0.01)
    assert (infilling.infilled.model.influence.flexibility @ loads)[3] == approx(response.floors[0, 1, 0], rel=0.01)
    storey = forces.analysis.storeys[0]
    windward = next(column for column in storey.columns if column.name == "A1")
    tension = -ops.eleForce(forces.analysis.model.mesh.storeys[0].columns["A1"][0] + 1)[2]
    assert -forces.infilled(forces.column(storey.layout, windward).axial)[0] @ loads == approx(tension, rel=0.01)

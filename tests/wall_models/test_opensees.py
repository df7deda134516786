"""The frame and strut models in OpenSeesPy. `pytest -rP` shows the differences."""

from itertools import product

import numpy as np
import pytest

from pirca.analysis.responses import wall_cuts
from pirca.fem import cut_resultants
from pirca.studies.cross_check import with_model
from tests.verification import example
from tests.wall_models.buildings import EC, EM, GM, H, N, T, confined_inertia, coupled, modelled

pytestmark = [pytest.mark.opensees, pytest.mark.parametrize("model", ["frame", "strut"])]


def assert_within_one_percent(label, ours, theirs):
    worst = np.abs(np.divide(ours, theirs) - 1).max()
    print(f"{label}: {100 * worst:.3f} %")
    assert worst <= 0.01


@pytest.mark.external
def test_four_storeys_on_our_own_elements(model):
    from tools.opensees_twin import Twin

    analysis = with_model(example.analysis(), model)
    solved, structure = analysis.model, analysis.model.influence.structure
    piers = [(own, pier) for own in solved.mesh.storeys for pier in own.layout.piers]
    cuts = [wall_cuts(own, [pier], analysis.storeys[own.layout.index].columns)[0] for own, pier in piers]
    floors = np.array([np.outer([1, 2, 3, 4], push) for push in ((1.0, 0, 0), (0, 1.0, 0))])
    theirs, ours = Twin(structure).static(floors=floors, cuts=cuts), solved.influence.solver.solve(floors=floors)
    assert_within_one_percent("sways", ours.floors[(0, 1), :, (0, 1)], theirs.floors[(0, 1), :, (0, 1)])
    way, each = np.array([round(abs(pier.axis.direction[1])) for _own, pier in piers]), np.arange(len(piers))
    forces = cut_resultants(structure, cuts, ours.displacements)
    assert_within_one_percent("shears", forces[way, each, way], theirs.cuts[way, each, way])
    assert_within_one_percent("moments", forces[way, each, 4 - way], theirs.cuts[way, each, 4 - way])
    masses = np.array([(body.mass, body.rotary) for body in solved.masses.diaphragms])
    periods = Twin(structure).modes(masses, 12).periods
    assert_within_one_percent("periods", [mode.period for mode in analysis.modes], periods)


def plane_model(model, storeys):
    """One face of `coupled`, from its own numbers: the floors' sways under a unit force on the roof."""
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.uniaxialMaterial("Elastic", 1, EM)
    nodes, tags = {}, iter(range(1, 1000))

    def node(x, floor):
        if (x, floor) not in nodes:
            nodes[x, floor] = len(nodes) + 1
            ops.node(nodes[x, floor], float(x), floor * H)
            if floor == 0:
                ops.fix(nodes[x, floor], 1, 1, 1)
        return nodes[x, floor]

    def frame(first, second, E, G, A, I, web):
        ops.element("ElasticTimoshenkoBeam", next(tags), node(*first), node(*second), E, G, A, I, web / 1.2, 1)

    width = (0.35 + 0.022 * EC * 0.25 / (GM * 2.5)) * (H - 0.15)
    for floor, x in product(range(1, storeys + 1), (0, 5)):
        left, middle, right = x + 0.125, x + 1.5, x + 2.875
        for a, b in ((left, middle), (middle, right), (right, 3) if x == 0 else (5, left)):
            frame((a, floor), (b, floor), EC, EC, 1e4, 1e4, 1e4)
        if model == "frame":
            frame((middle, floor - 1), (middle, floor), EM, GM, T * (2.5 + N / 2), confined_inertia(3), 3 * T)
        for a, b in ((left, right), (right, left)) if model == "strut" else ():
            frame((a, floor - 1), (a, floor), EC, EC / 2.3, T / 4, T / 4**3 / 12, T / 4)
            ops.element("Truss", next(tags), node(a, floor - 1), node(b, floor), T * width / 2, 1)
        if x:
            frame((3, floor), (5, floor), EC, EC / 2.3, 1e4, 0.25 * 0.5**3 / 12, 0.125)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(node(1.5, storeys), 1.0, 0.0, 0.0)
    ops.system("FullGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    return np.array([ops.nodeDisp(node(1.5, floor), 1) for floor in range(1, storeys + 1)])


def test_coupled_walls_on_a_plane_model_of_its_own(model):
    flexibility = modelled(model, *[coupled()] * 3).model.influence.flexibility
    assert_within_one_percent("sways", flexibility[::3, 6], plane_model(model, 3) / 2)

import numpy as np
from pytest import approx

from pirca.design.foundation.cases import overturning_earthquakes
from pirca.design.foundation.ground import Ground
from pirca.design.foundation.raft import Sizes, _Trial
from pirca.design.foundation.raft_plate import RaftMesh
from pirca.design.foundation.supports import find_supports
from pirca.design.infills.foundation import under_whole_struts
from pirca.design.infills.handover import for_foundation
from pirca.units import KGF
from tests.houses import designed, frames
from tests.infills.builders import building, forces_of, infill, room, strut_of


def ground_of(text):
    forces = forces_of(text)
    return Ground(forces.analysis, forces.loading, tuple(find_supports(for_foundation(forces), {}, ())), 3e5, 1.2)


def added_moments(text):
    ground = ground_of(text)
    pairs = zip(ground.supports, under_whole_struts(ground).supports, strict=True)
    return {old.name: (new.load((0, 0), 1.2) - old.load((0, 0), 1.2))[1] for old, new in pairs}


def test_each_model_overturns_a_raft_with_its_own_moment():
    forces = forces_of(room(2))
    analysis, masses = forces.analysis, forces.analysis.model.masses
    levers = masses.translation(0.0) * np.array([2.6, 5.2])[masses.storey_of]
    moments = overturning_earthquakes(analysis, forces.loading).reshape(8, 2, -1)[[0, 4]] @ levers
    models = analysis.infilling.bare, analysis.infilling.infilled
    assert moments == approx(np.diag([model.directions[0].overturning for model in models]))


def test_a_raft_carries_the_infills_of_the_first_storey():
    ground = ground_of(room(2))
    trial = _Trial(ground, Sizes(0.5, 0.2, (0.25, 0.6), (0.3, 0.8)))
    frame, infills = sum(own.axial[0] for own in ground.supports), 2 * 274 * 4.6 * 2.1 * KGF
    assert trial.rigid.rows[0, 0, 0] - frame - 2400 * KGF * trial.volume == approx(infills)
    assert RaftMesh(ground, trial.shape, trial.ribs).loads[:, 0, 0].sum() - frame == approx(infills)


def test_an_infilled_frame_on_a_raft_passes():
    assert designed(room(2, {"foundation": {"type": "raft"}})).verdict == "pass"


def test_an_end_footing_takes_the_moment_of_the_whole_push():
    half = strut_of(room(2)).shear[0] / 2
    for name in ("A1", "B1"):
        assert added_moments(room(2))[name][-len(half) :] == approx(1.2 * half, abs=1e-9)


def test_a_footing_between_equal_panels_already_has_it():
    text = building(frames(walls=[infill("S", [0, 0], [10, 0]), infill("N", [10, 5], [0, 5])]))
    peaks = {name: forces_of(text).loading.seismic(rows) for name, rows in added_moments(text).items()}
    assert peaks["B1"] < 0.05 * peaks["A1"]
    assert peaks["A2"] == approx(peaks["A1"], rel=0.01)

"""A small building of walls and frames, beside the same mesh in OpenSeesPy."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from pirca.fem import Shells, Solver, cut_resultants, natural_modes
from tests.fem.builders import floor_flexibility, house, level_cut

pytestmark = pytest.mark.opensees

UNIT_LOADS = np.eye(6).reshape(6, 2, 3)


@pytest.fixture
def Twin():
    from tools.opensees_twin import Twin

    return Twin


def assert_close(ours, theirs, tolerance):
    """Within `tolerance` of the largest value in the same case."""
    for mine, other in zip(ours, theirs, strict=True):
        np.testing.assert_allclose(mine, other, rtol=0, atol=tolerance * np.abs(other).max())


def test_floor_displacements_and_wall_forces(Twin):
    structure = house(8, 8)
    base, y = level_cut(structure, 0, (2, 0, 0)), structure.coordinates[:, 1]
    front = replace(base, shells=base.shells[(y[structure.shells.nodes[base.shells]] == 0).all(axis=1)])
    cuts = [front, replace(base, shells=base.shells[:0])]
    ours, theirs = Solver(structure).solve(floors=UNIT_LOADS), Twin(structure)
    response = theirs.static(floors=UNIT_LOADS, cuts=cuts)
    assert_close(ours.floors, response.floors, 0.002)
    assert_close(cut_resultants(structure, cuts, ours.displacements), response.cuts, 0.002)


def test_periods_and_shapes(Twin):
    structure, masses = house(8, 8), np.array([[40.0, 300.0], [25.0, 200.0]])
    mass = np.diag(masses[:, [0, 0, 1]].ravel())
    ours, theirs = natural_modes(floor_flexibility(structure), mass), Twin(structure).modes(masses, 6)
    assert ours.periods == approx(theirs.periods, rel=0.002)
    assert np.abs(ours.shapes.T @ mass @ theirs.shapes).diagonal() == approx(1, abs=0.001)


def test_frames_with_offsets_and_springs_agree_to_round_off(Twin):
    rng, walled = np.random.default_rng(0), house()
    offsets = rng.uniform(-0.1, 0.1, walled.frames.offsets.shape)
    offsets[::2] = 0
    structure = replace(
        walled,
        shells=Shells.none(),
        frames=replace(walled.frames, offsets=offsets),
        fixed=np.zeros_like(walled.fixed),
        springs=walled.fixed * rng.uniform(1e4, 1e5, walled.fixed.shape),
    )
    nodal = rng.normal(size=(2, *structure.fixed.shape)) * structure.used[:, None]
    cuts = [level_cut(structure, 0), level_cut(structure, 2.6, (1, 2, 3))]
    ours, theirs = Solver(structure).solve(nodal).displacements, Twin(structure).static(nodal, cuts=cuts)
    assert_close(ours, theirs.displacements, 1e-8)
    assert_close(cut_resultants(structure, cuts, ours), theirs.cuts, 1e-8)


def test_the_twin_prints_nothing(Twin, capfd):
    twin = Twin(house())
    twin.static(floors=UNIT_LOADS)
    twin.modes(np.ones((2, 2)), 3)
    assert capfd.readouterr().out == ""

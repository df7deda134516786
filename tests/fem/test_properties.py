"""What must hold for any structure, on seeded random ones."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from pirca.fem import Cut, Diaphragm, Solver, cut_resultants, frame_end_forces, membrane
from tests.fem.builders import NO_ELEMENTS, floor_flexibility, house, level_cut


@pytest.fixture(params=range(3))
def rng(request):
    return np.random.default_rng(request.param)


@pytest.fixture
def crooked(rng):
    """The house with every node moved in plan, so that its shells are all different, skew and warped."""
    structure = house()
    moves = rng.uniform(-0.08, 0.08, structure.coordinates.shape) * (1, 1, 0)
    return replace(structure, coordinates=structure.coordinates + moves)


def random_loads(rng, structure):
    loads = np.zeros((2, *structure.fixed.shape))
    loads[..., :3] = rng.normal(size=loads[..., :3].shape)
    return loads


def assert_same(ours, expected):
    np.testing.assert_allclose(ours, expected, rtol=0, atol=1e-7 * np.abs(expected).max())


def test_rigid_body_motion_gives_no_force(rng, crooked):
    shift, turn = rng.normal(size=(2, 3))
    points = crooked.coordinates
    u = np.hstack([shift + np.cross(turn, points), np.tile(turn, (len(points), 1))])[None]
    corners = [
        Cut(np.zeros(3), np.array([shell]), (corner,), NO_ELEMENTS, 0)
        for shell, corner in np.ndindex(crooked.shells.nodes.shape)
    ]
    # Stiffnesses are near 1e6 and the motions near 10.
    assert cut_resultants(crooked, corners, u) == approx(0, abs=1e-6)
    assert frame_end_forces(crooked, u) == approx(0, abs=1e-6)


def test_a_shell_has_six_motions_free_of_strain_and_no_more(crooked):
    energies = np.linalg.eigvalsh(crooked.shell_stiffness.blocks.swapaxes(2, 3).reshape(-1, 24, 24))
    assert set((energies < 1e-12 * energies[:, -1:]).sum(axis=1)) == {6}


def test_cuts_balance_the_loads_above_them(rng, crooked):
    nodal, floors, point = random_loads(rng, crooked), rng.normal(size=(2, 2, 3)), rng.normal(size=3)
    solution = Solver(crooked).solve(nodal, floors)
    levels = (0, 2.6)
    ours = cut_resultants(crooked, [level_cut(crooked, z, point) for z in levels], solution.displacements)
    for storey, z in enumerate(levels):
        above = crooked.coordinates[:, 2] > z + 1e-6
        centres = [(*floor.centre, 2.6 * (k + 1)) for k, floor in enumerate(crooked.diaphragms)][storey:]
        forces = np.hstack([nodal[:, above, :3], floors[:, storey:] * (1, 1, 0)])
        moments = np.cross(np.vstack([crooked.coordinates[above], centres]) - point, forces).sum(axis=1)
        moments[:, 2] += floors[:, storey:, 2].sum(axis=1)
        assert_same(ours[:, storey], -np.hstack([forces.sum(axis=1), moments]))
    assert solution.residual < 1e-9


def test_a_storey_is_in_equilibrium_between_its_foot_and_its_head(crooked):
    u = Solver(crooked).solve(floors=np.ones((1, 2, 3))).displacements
    foot, heights = level_cut(crooked, 0), crooked.coordinates[:, 2]
    shells, frames = heights[crooked.shells.nodes], heights[crooked.frames.nodes]
    columns = np.flatnonzero(np.isclose(frames[:, 1], 2.6) & (frames[:, 0] < 2.5))
    head = Cut(foot.point, np.flatnonzero(np.isclose(shells[:, 2], 2.6)), (2, 3), columns, 1)
    empty = Cut(foot.point, NO_ELEMENTS, (0, 1), NO_ELEMENTS, 0)
    at_foot, nothing, at_head = cut_resultants(crooked, [foot, empty, head], u)[0]
    assert_same(at_head, -at_foot)
    assert not nothing.any()


def test_turning_and_moving_the_structure_turns_its_displacements(rng, crooked):
    R = Rotation.from_rotvec(rng.normal(size=3)).as_matrix()
    both = np.kron(np.eye(2), R)
    before, frames = replace(crooked, diaphragms=()), crooked.frames
    after = replace(
        before,
        coordinates=before.coordinates @ R.T + rng.normal(scale=100, size=3),
        frames=replace(frames, z_axis=frames.z_axis @ R.T, offsets=frames.offsets @ R.T),
    )
    loads = random_loads(rng, before)
    expected = Solver(before).solve(loads).displacements @ both.T
    assert_same(Solver(after).solve(loads @ both.T).displacements, expected)


def test_the_numbering_of_nodes_and_corners_does_not_matter(rng, crooked):
    new = rng.permutation(len(crooked.coordinates))
    old = np.argsort(new)
    corners = [np.roll(nodes[:: rng.choice([1, -1])], rng.integers(4)) for nodes in crooked.shells.nodes]
    renumbered = replace(
        crooked,
        coordinates=crooked.coordinates[old],
        fixed=crooked.fixed[old],
        shells=replace(crooked.shells, nodes=new[np.array(corners)]),
        frames=replace(crooked.frames, nodes=new[crooked.frames.nodes]),
        diaphragms=tuple(Diaphragm(new[floor.nodes], floor.centre) for floor in crooked.diaphragms),
    )
    loads = random_loads(rng, crooked)
    expected = Solver(crooked).solve(loads).displacements[:, old]
    assert_same(Solver(renumbered).solve(loads[:, old]).displacements, expected)


def test_only_equal_shells_share_a_matrix(rng):
    plain = house()
    count = len(plain.shells.E)
    thickness, E, nu = (rng.choice(pair, count) for pair in ((0.13, 0.23), (3e6, 2e7), (0.15, 0.25)))
    mixed = replace(plain, shells=replace(plain.shells, thickness=thickness, E=E, nu=nu))
    unique = replace(mixed, shells=replace(mixed.shells, E=E * (1 + 1e-13 * np.arange(count))))
    assert len(plain.shell_stiffness.blocks) == 3
    assert len(unique.shell_stiffness.blocks) == count
    assert_same(floor_flexibility(mixed), floor_flexibility(unique))


def test_results_do_not_rely_on_the_drilling_spring(monkeypatch):
    usual = floor_flexibility(house()).diagonal()
    monkeypatch.setattr(membrane, "DRILLING", membrane.DRILLING / 100)
    assert floor_flexibility(house()).diagonal() == approx(usual, rel=1e-4)

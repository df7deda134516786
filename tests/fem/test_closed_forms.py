"""Frames, springs and modes against the strength of materials."""

import numpy as np
from pytest import approx

from pirca.fem import Solver, frame_end_forces, natural_modes
from tests.fem.builders import Mesh

SECTION = {"E": 200.0, "G": 80.0, "A": 3.0, "Iy": 0.7, "Iz": 0.2, "J": 0.4, "Ay": 2.0, "Az": 1.5}
E, G, A, Iy, Iz, J, Ay, Az = SECTION.values()


def tip_loaded(length, offsets=None):
    """A cantilever along x under each of the six unit loads."""
    mesh = Mesh()
    mesh.frame((0, 0, 0), (length, 0, 0), **SECTION, offsets=offsets)
    structure, loads = mesh.structure([0]), mesh.loads(6)
    loads[:, 1] = np.eye(6)
    return structure, Solver(structure).solve(loads).displacements


def test_timoshenko_cantilever():
    L = 2.0
    along_y, along_z = L**3 / (3 * E * Iz) + L / (G * Ay), L**3 / (3 * E * Iy) + L / (G * Az)
    expected = np.diag([L / (E * A), along_y, along_z, L / (G * J), L / (E * Iy), L / (E * Iz)])
    expected[1, 5] = expected[5, 1] = L**2 / (2 * E * Iz)
    expected[2, 4] = expected[4, 2] = -(L**2) / (2 * E * Iy)
    assert tip_loaded(L)[1][:, 1] == approx(expected)


def test_cantilever_with_rigid_ends():
    root, L, tip = 0.3, 2.0, 0.5
    structure, u = tip_loaded(root + L + tip, [(root, 0, 0), (-tip, 0, 0)])
    assert u[2, 1, 2] == approx(((L + tip) ** 3 - tip**3) / (3 * E * Iy) + L / (G * Az))
    expected = np.array([[0, 0, -1, 0, L + tip, 0], [0, 0, 1, 0, -tip, 0]])
    assert frame_end_forces(structure, u)[2, 0] == approx(expected)


def test_a_sideways_offset_adds_bending_and_twist():
    L, e = 2.0, 0.4
    _, u = tip_loaded(L, [(0, e, 0), (0, e, 0)])
    assert u[0, 1, 0] == approx(L / (E * A) + e**2 * L / (E * Iz))
    assert u[2, 1, 2] == approx(L**3 / (3 * E * Iy) + L / (G * Az) + e**2 * L / (G * J))


def test_hetenyi_long_beam_on_springs():
    """Under a point load P the deflection is P β / 2k, with β⁴ = k / 4EI."""
    k, step, mesh = 50.0, 0.1, Mesh()
    for x in step * np.arange(-200, 200):
        mesh.frame((x, 0, 0), (x + step, 0, 0), E=E, A=A, Iy=Iy, Iz=Iz, J=J)
    loads, middle = mesh.loads(), mesh.node(0, 0, 0)
    loads[0, middle, 2] = 1
    springs = np.tile([1, 1, k * step, 1, 0, 0], (len(mesh.points), 1))
    u = Solver(mesh.structure(springs=springs)).solve(loads).displacements
    assert u[0, middle, 2] == approx((k / (4 * E * Iy)) ** 0.25 / (2 * k), rel=1e-5)


def test_modes_of_a_uniform_shear_building():
    n, k, m = 5, 900.0, 2.0
    floors = np.arange(1, n + 1)
    modes = natural_modes(np.minimum.outer(floors, floors) / k, m * np.eye(n))
    angles = (2 * floors - 1) * np.pi / (2 * n + 1)
    shapes = np.sin(np.outer(floors, angles)) * 2 / np.sqrt(m * (2 * n + 1))
    shapes *= np.sign(shapes[np.abs(shapes).argmax(axis=0), range(n)])
    assert modes.periods == approx(np.pi / (np.sqrt(k / m) * np.sin(angles / 2)))
    assert modes.shapes == approx(shapes)


def test_a_massless_freedom_gives_no_mode_but_moves():
    """Two equal springs in series, with the mass at the end."""
    modes = natural_modes(np.array([[1.0, 1.0], [1.0, 2.0]]) / 8, np.diag([0.0, 4.0]))
    assert modes.periods == approx([2 * np.pi])
    assert modes.shapes[:, 0] == approx([0.25, 0.5])


def test_a_point_mass_off_centre_has_a_singular_mass_matrix():
    m, e, k, k_twist = 3.0, 0.7, 100.0, 40.0
    modes = natural_modes(np.diag([1 / k, 1 / k_twist]), m * np.array([[1, e], [e, e**2]]))
    assert modes.periods == approx([2 * np.pi * np.sqrt(m * (1 / k + e**2 / k_twist))])


def test_no_mass_gives_no_modes():
    assert natural_modes(np.eye(3), np.zeros((3, 3))).shapes.shape == (3, 0)

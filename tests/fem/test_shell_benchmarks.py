"""Published shells. OpenSees's files are in its repository, under EXAMPLES/verification."""

from itertools import pairwise, product

import numpy as np
import pytest
from pytest import approx

from pirca.fem import Cut, Solver, cut_resultants
from tests.fem.builders import NO_ELEMENTS, Mesh, edge_shares, floor_flexibility


def shear_wall(storeys, length, size=20):
    mesh, height = Mesh(), 120 * storeys
    corners = [(0, 0, 0), (length, 0, 0), (length, 0, height), (0, 0, height)]
    mesh.panel(corners, length // size, height // size, 12, 3000, 0.2)
    structure = mesh.structure(mesh.at(2, 0), [mesh.floor(120 * (k + 1)) for k in range(storeys)])
    return 100 * floor_flexibility(structure)[-3, -3]


@pytest.mark.parametrize(
    ("storeys", "length", "sap2000"),
    [
        (6, 120, 2.4287),
        (6, 360, 0.1031),
        (6, 720, 0.0186),
        (3, 120, 0.3205),
        (3, 360, 0.0187),
        (3, 720, 0.0052),
        (1, 120, 0.0185),
        (1, 360, 0.0029),
    ],
)
def test_etabs_example_15a_shear_walls(storeys, length, sap2000):
    """The converged SAP2000 column of PlanarShearWall.tcl. Kip and inch."""
    assert shear_wall(storeys, length) == approx(sap2000, rel=0.02)


def test_etabs_example_15a_squattest_wall():
    """SAP2000's 0.0013 has too few digits to judge 2 % by, so a converged value stands beside it.

    That is from OpenSees's plane-stress `quad` on a mesh of 2.5 in; one of 5 in gives the same four digits.
    """
    ours = shear_wall(1, 720)
    assert round(ours, 4) == 0.0013
    assert ours == approx(0.001262, rel=0.02)


def cook(n):
    mesh = Mesh()
    mesh.panel([(0, 0, 0), (48, 44, 0), (48, 60, 0), (0, 44, 0)], n, n, 1, 1, 1 / 3)
    loads, edge = mesh.loads(), mesh.at(0, 48)
    loads[0, edge, 1] = edge_shares(mesh.points[edge, 1])
    return Solver(mesh.structure(mesh.at(0, 0))).solve(loads).displacements[0, mesh.node(48, 52, 0), 1]


@pytest.mark.parametrize(("n", "tolerance"), [(8, 0.02), (32, 0.002)])
def test_cooks_membrane(n, tolerance):
    """23.97 at the middle of the loaded edge, from FinEALE's cookstress.m."""
    assert cook(n) == approx(23.97, rel=tolerance)


def cantilever(along=6, across=1):
    """Tip extension, in-plane and out-of-plane deflection, and twist, each under its own unit load."""
    mesh = Mesh()
    mesh.panel([(0, 0, 0), (6, 0, 0), (6, 0.2, 0), (0, 0.2, 0)], along, across, 0.1, 1e7, 0.3)
    loads, tip = mesh.loads(4), mesh.at(0, 6)
    for axis in range(3):
        loads[axis, tip, axis] = edge_shares(mesh.points[tip, 1])
    loads[3, [mesh.node(6, 0, 0), mesh.node(6, 0.2, 0)], 2] = [-5, 5]
    return (loads * Solver(mesh.structure(mesh.at(0, 0))).solve(loads).displacements).sum(axis=(1, 2))


def test_macneal_and_harder_1985_straight_cantilever():
    assert cantilever()[:3] == approx([3.0e-5, 0.1081, 0.4321], rel=0.02)


def test_twist_of_a_strip_converges_to_saint_venant():
    """MacNeal and Harder print 0.03208, which is 6 % under the theory of elasticity for their strip.

    The expected value is T L / (G β b t³), with β = 0.229 for b/t = 2 (Timoshenko and Goodier).
    """
    assert cantilever(192, 8)[3] == approx(6 / (1e7 / 2.6 * 0.229 * 0.2 * 0.1**3), rel=0.02)


def patch(field):
    """MacNeal and Harder's five quadrilaterals, with `field` imposed at the corners through stiff springs."""
    outer = [(0, 0, 0), (0.24, 0, 0), (0.24, 0.12, 0), (0, 0.12, 0)]
    inner = [(0.04, 0.02, 0), (0.18, 0.03, 0), (0.16, 0.08, 0), (0.08, 0.08, 0)]
    mesh = Mesh()
    for corners in [inner, *([outer[k - 1], outer[k], inner[k], inner[k - 1]] for k in range(4))]:
        mesh.shell(corners, 0.001, 1e6, 0.25)
    exact = np.array([field(x, y) for x, y, _ in mesh.points])
    springs = np.zeros_like(exact)
    springs[[mesh.node(*corner) for corner in outer]] = 1e15
    structure = mesh.structure(springs=springs)
    return structure, Solver(structure).solve((springs * exact)[None]).displacements, exact


def test_macneal_and_harder_1985_membrane_patch():
    structure, u, exact = patch(lambda x, y: (1e-3 * (x + y / 2), 1e-3 * (y + x / 2), 0, 0, 0, 0))
    assert u[0] == approx(exact, abs=1e-12)
    # A uniform stress puts on each corner its traction across half of the opposite diagonal.
    stress = np.array([[4000 / 3, 400], [400, 4000 / 3]])
    for shell, corner in product(range(5), range(4)):
        xy = structure.coordinates[structure.shells.nodes[shell]]
        dx, dy, _ = xy[(corner + 1) % 4] - xy[corner - 1]
        cut = Cut(xy[corner], np.array([shell]), (corner,), NO_ELEMENTS, 0)
        assert cut_resultants(structure, [cut], u)[0, 0, :2] == approx(0.001 * stress @ (dy, -dx) / 2)


def test_macneal_and_harder_1985_bending_patch():
    _, u, exact = patch(lambda x, y: (0, 0, (x * x + x * y + y * y) / 2, y + x / 2, -x - y / 2, 0))
    assert u[0] == approx(exact, abs=1e-9)


def square_plate(n, thickness, clamped=False):
    """The centre's deflection under uniform pressure, in q a⁴ / D. Simple supports hold the edge's twist."""
    mesh = Mesh()
    mesh.panel([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)], n, n, thickness, 10.92 / thickness**3, 0.3)
    fixed, loads = np.zeros((len(mesh.points), 6), bool), mesh.loads()
    for axis, side in product((0, 1), (0, 1)):
        fixed[mesh.at(axis, side)[:, None], range(6) if clamped else [0, 1, 2, 3 + axis]] = True
    loads[0, :, 2] = 1 / n**2
    return Solver(mesh.structure(fixed=fixed)).solve(loads).displacements[0, mesh.node(0.5, 0.5, 0), 2]


def navier(thickness):
    """The double sine series for a simply supported Mindlin plate."""
    m, n = np.meshgrid(np.arange(1, 800, 2), np.arange(1, 800, 2))
    wave = np.pi**2 * (m**2 + n**2)
    load = 16 / (np.pi**2 * m * n) * np.sin(m * np.pi / 2) * np.sin(n * np.pi / 2)
    return (load / wave**2 * (1 + wave * thickness**2 / (5 * 0.7))).sum()


@pytest.mark.parametrize(("clamped", "alpha"), [(False, 0.00406), (True, 0.00126)])
def test_timoshenko_and_woinowsky_krieger_thin_square_plate(clamped, alpha):
    """Theory of Plates and Shells, Tables 8 and 35."""
    assert square_plate(8, 0.001, clamped) == approx(alpha, rel=0.02)


@pytest.mark.parametrize("thickness", [0.001, 0.2])
def test_thin_and_thick_plates_converge_to_navier_at_second_order(thickness):
    errors = np.abs([square_plate(n, thickness) / navier(thickness) - 1 for n in (16, 32, 64)])
    assert np.log2(errors[:-1] / errors[1:]) == approx([2, 2], abs=0.1)


def sine_loaded_membrane(n):
    """The centre's error, for the exact solution u = sin πx sin πy, v = 0 on a clamped unit square."""
    nu, mesh = 0.25, Mesh()
    mesh.panel([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)], n, n, 1, 1 - nu**2, nu)
    x, y, _ = np.pi * mesh.points.T
    loads = mesh.loads()
    loads[0, :, 0] = (3 - nu) / 2 * np.sin(x) * np.sin(y) * (np.pi / n) ** 2
    loads[0, :, 1] = -(1 + nu) / 2 * np.cos(x) * np.cos(y) * (np.pi / n) ** 2
    edges = np.concatenate([mesh.at(axis, side) for axis, side in product((0, 1), (0, 1))])
    return Solver(mesh.structure(edges)).solve(loads).displacements[0, mesh.node(0.5, 0.5, 0), 0] - 1


def test_the_membrane_converges_at_second_order():
    errors = np.abs([sine_loaded_membrane(n) for n in (8, 16, 32)])
    assert np.log2(errors[:-1] / errors[1:]) == approx([2, 2], abs=0.1)


def pinched_cylinder(n):
    """One octant. The deflection under the load, in P / (E t)."""
    mesh = Mesh()
    for a, b in pairwise(np.linspace(0, np.pi / 2, n + 1)):
        start, end = ((300 * np.sin(angle), 300 * np.cos(angle)) for angle in (a, b))
        mesh.panel([(0, *start), (300, *start), (300, *end), (0, *end)], n, 1, 3, 3e6, 0.3)
    fixed, loads = np.zeros((len(mesh.points), 6), bool), mesh.loads()
    for axis, value, freedoms in (
        (0, 0, [0, 4, 5]),
        (1, 0, [1, 3, 5]),
        (2, 0, [2, 3, 4]),
        (0, 300, [1, 2, 3]),
    ):
        fixed[mesh.at(axis, value)[:, None], freedoms] = True
    top = mesh.node(0, 0, 300)
    loads[0, top, 2] = 1 / 4
    return Solver(mesh.structure(fixed=fixed)).solve(loads).displacements[0, top, 2] * 3e6 * 3


def test_pinched_cylinder():
    """As quoted by PinchedCylinder.tcl."""
    assert pinched_cylinder(32) == approx(164.24, rel=0.02)


def test_slivers_leave_a_wall_as_it_was():
    def flexibilities(across, up):
        mesh = Mesh()
        mesh.panel([(0, 0, 0), (3, 0, 0), (3, 0, 3), (0, 0, 3)], across, up, 0.13, 3e6, 0.25)
        return floor_flexibility(mesh.structure(mesh.at(2, 0), [mesh.floor(3, (1.5, 0))])).diagonal()

    even = np.linspace(0, 1, 7)
    split = np.sort(np.append(even, even[[2, 4]] + 0.02 / 3))
    assert flexibilities(split, split) == approx(flexibilities(even, even), rel=0.002)

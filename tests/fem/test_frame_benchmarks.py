"""Published frames. OpenSees's files are in its repository, under EXAMPLES/verification."""

from itertools import pairwise, product

import numpy as np
import pytest
from pytest import approx

from pirca.fem import Solver, frame_end_forces, natural_modes
from tests.fem.builders import Mesh, floor_flexibility


def plane_member(mesh, i, j, E, A, I):
    """In the x-z plane, which bends about local z."""
    mesh.frame((i[0], 0, i[1]), (j[0], 0, j[1]), E=E, A=A, Iy=I, Iz=I, J=I, z_axis=(0, 1, 0))


def srss(modes, mass, influence, accelerations):
    participation = modes.shapes.T @ mass @ influence
    peaks = modes.shapes * participation * accelerations * (modes.periods / (2 * np.pi)) ** 2
    return np.linalg.norm(peaks, axis=1)


@pytest.fixture(scope="module")
def seven_storeys():
    """SAP2000 verification manual (1997), Example 1, as quoted by PortalFrame2d.tcl. Kip and inch."""
    w246, w211, w176, w287 = (72.3, 3230), (62.1, 2670), (51.7, 2150), (84.4, 3910)
    outer = [w246] * 3 + [w211] * 2 + [w176] * 2
    centre = [w287] * 3 + [w246] * 2 + [w211] * 2
    beams = [(47.1, 5120)] * 2 + [(38.3, 4020)] * 2 + [(32.5, 3330)] * 3
    levels = np.cumsum([0, 162, 162, 156, 156, 156, 156, 156])
    mesh = Mesh()
    for storey, (low, high) in enumerate(pairwise(levels)):
        for x, sections in ((0, outer), (360, centre), (720, outer)):
            plane_member(mesh, (x, low), (x, high), 29500, *sections[storey])
        for x in (0, 360):
            plane_member(mesh, (x, high), (x + 360, high), 29500, *beams[storey])
    return mesh.structure(mesh.at(2, 0), [mesh.floor(z) for z in levels[1:]])


def test_sap2000_example_1_periods(seven_storeys):
    modes = natural_modes(floor_flexibility(seven_storeys), np.diag([0.49, 0, 0] * 7))
    assert modes.periods == approx([1.2732, 0.4313, 0.2420, 0.1602, 0.1190, 0.0951, 0.0795], abs=5e-5)


def test_sap2000_example_1_statics(seven_storeys):
    loads = np.zeros((1, 7, 3))
    loads[0, :, 0] = [2.5, 5, 7.5, 10, 12.5, 15, 20]
    solution = Solver(seven_storeys).solve(floors=loads)
    base = frame_end_forces(seven_storeys, solution.displacements)[0, 0, 0]
    assert solution.floors[0, -1, 0] == approx(1.45076, abs=5e-6)
    assert base[0] == approx(-69.99, abs=5e-3)  # the windward column is in tension
    assert base[5] == approx(-2324.68, abs=5e-3)


def test_bathe_and_wilson_1972_eigenvalues():
    """As quoted by EigenFrame.tcl. Kip and foot."""
    mesh = Mesh()
    for x, z in product(range(0, 201, 20), range(10, 91, 10)):
        plane_member(mesh, (x, z - 10), (x, z), 432000, 3, 1)
        if x:
            plane_member(mesh, (x - 20, z), (x, z), 432000, 3, 1)
    structure = mesh.structure(mesh.at(2, 0))
    ends = structure.frames.nodes
    lengths = np.linalg.norm(np.diff(mesh.points[ends], axis=1), axis=2)
    lumped = np.bincount(ends.ravel(), np.repeat(3 * lengths / 2, 2))
    nodes, freedoms = np.nonzero(~structure.fixed & np.isin(range(6), [0, 2]))
    loads = mesh.loads(len(nodes))
    loads[range(len(nodes)), nodes, freedoms] = 1
    flexibility = Solver(structure).solve(loads).displacements[:, nodes, freedoms]
    squares = (2 * np.pi / natural_modes(flexibility, np.diag(lumped[nodes])).periods[:3]) ** 2
    assert squares == approx([0.589541, 5.52695, 16.5878], rel=1e-5)


def test_sap2000_example_1_024_eccentric_mass():
    """After Peterson (1981). Kip and foot; no torsional stiffness and no rotary mass."""
    mesh = Mesh()
    beam = {"E": 500000, "A": 5, "Iy": 2.61, "Iz": 1.67}
    for x, y, z in product((0, 35, 70), (0, 25, 50), (13, 26)):
        mesh.frame((x, y, z - 13), (x, y, z), E=350000, A=4, Iy=1.25, Iz=1.25, z_axis=(1, 0, 0))
        if x:
            mesh.frame((x - 35, y, z), (x, y, z), **beam)
        if y:
            mesh.frame((x, y - 25, z), (x, y, z), **beam)
    structure = mesh.structure(mesh.at(2, 0), [mesh.floor(z, (38, 27)) for z in (13, 26)])
    mass = np.diag([6.2112, 6.2112, 0] * 2)
    modes = natural_modes(floor_flexibility(structure), mass)
    along_x, along_y = np.tile(np.eye(3), 2)[:2]

    def percent(influence):
        return 100 * (modes.shapes.T @ mass @ influence) ** 2 / (2 * 6.2112)

    assert modes.periods == approx([0.227062, 0.215633, 0.073345, 0.072005], abs=5e-7)
    assert percent(along_x) == approx([90.258, 0.190, 9.388, 0.164], abs=5e-4)
    assert percent(along_y) == approx([0.192, 91.046, 0.151, 8.612], abs=5e-4)
    assert srss(modes, mass, along_x, 0.4 * 32.2)[3] == approx(0.0201, abs=5e-5)


def test_sap2000_example_1_020_chopra_frame():
    """Kip and inch; bending only. The displacements are from an independent model, not from the manual."""
    mesh = Mesh()
    for z, I in ((120, 2000), (240, 1000)):
        for i, j in (((0, z - 120), (0, z)), ((240, z - 120), (240, z)), ((0, z), (240, z))):
            plane_member(mesh, i, j, 3000, 1e8, I)
    structure = mesh.structure(mesh.at(2, 0), [mesh.floor(120), mesh.floor(240)])
    mass = np.diag([2 * 0.5182, 0, 0, 0.5182, 0, 0])
    modes = natural_modes(floor_flexibility(structure), mass)
    assert modes.periods[0] == approx(1.562, abs=5e-4)
    assert modes.periods[1] == approx(0.5868, abs=5e-5)
    peaks = srss(modes, mass, np.array([1, 0, 0] * 2), 386.4 * np.array([0.576, 1.355]))
    assert peaks[[0, 3]] == approx([7.582, 18.854], abs=5e-4)

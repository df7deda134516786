import numpy as np
import pytest
import shapely
from pytest import approx

from pirca.fem import Solver
from pirca.fem.plate_forces import plate_forces, wood_armer
from pirca.fem.plate_mesh import mesh_plate, plate_structure

A, T, E, NU = 4.0, 0.04, 2e10, 0.3

# Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, Tables 8 and 35:
# b/a, clamped, w D / q a⁴, Mx / q a² at the centre, and -Mx / q a² at the middle of a long side.
TIMOSHENKO = [
    (1, False, 0.00406, 0.0479, None),
    (2, False, 0.01013, 0.1017, None),
    (1, True, 0.00126, 0.0231, 0.0513),
    (2, True, 0.00254, 0.0412, 0.0829),
]


def uniformly_loaded(ratio, clamped, lines=(), angle=0.0):
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    corners = np.array([(0, 0), (A, 0), (A, A * ratio), (0, A * ratio)]) @ turn
    centre = corners.mean(axis=0)
    mesh = mesh_plate(shapely.Polygon(corners), 0.2, lines, [centre])
    fixed = np.zeros((len(mesh.points), 6), bool)
    for side in range(4):
        nodes = mesh.along(corners[side - 1], corners[side])
        fixed[nodes[:, None], [2, 3, 4] if clamped else [2, 3 + side % 2]] = True
    structure, loads = plate_structure(mesh, T, E, NU, fixed), np.zeros((1, len(fixed), 6))
    loads[0, :, 2] = -mesh.nodal()
    u = Solver(structure).solve(loads).displacements
    forces = plate_forces(structure, u, angle)
    Mx = forces.moments_at(forces.arms)[0, ..., 0] / A**2
    middle, edge = mesh.nearest(centre), mesh.nearest((corners[0] + corners[3]) / 2)
    w = -u[0, middle, 2] * E * T**3 / 12 / (1 - NU**2) / A**4
    return w, Mx[mesh.quads == middle].mean(), -Mx[mesh.quads == edge].mean()


@pytest.mark.parametrize(("ratio", "clamped", "w", "centre", "edge"), TIMOSHENKO)
def test_timoshenko_plates_on_a_grid(ratio, clamped, w, centre, edge):
    found = uniformly_loaded(ratio, clamped)
    assert found[:2] == approx((w, centre), rel=0.01)
    assert found[2] == (approx(edge, rel=0.01) if clamped else approx(0, abs=0.003))


@pytest.mark.parametrize(("ratio", "clamped", "w", "centre", "edge"), TIMOSHENKO)
def test_timoshenko_plates_on_split_triangles(ratio, clamped, w, centre, edge):
    found = uniformly_loaded(ratio, clamped, [((0.6, 0.5), (1.2, 1.4))])
    assert found[0] == approx(w, rel=0.02)
    assert found[1] == approx(centre, rel=0.05)


def test_a_turned_plate_has_the_same_forces_along_its_own_axes():
    assert uniformly_loaded(2, True, angle=0.5) == approx(uniformly_loaded(2, True), rel=1e-5)


@pytest.mark.parametrize("seed", range(12))
def test_any_outline_is_covered_and_its_lines_are_followed(seed):
    random = np.random.default_rng(seed)
    outline = shapely.MultiPoint([(0, 0), (10, 0), (10, 9), (0, 9), *random.uniform(-2, 12, (4, 2))]).convex_hull
    shape, lines = outline.difference(shapely.box(7.5, 4, 8.5, 6)), random.uniform(0.5, 7, (3, 2, 2))
    mesh = mesh_plate(shape, 0.4, lines)
    assert mesh.areas.min() > 0
    assert mesh.areas.sum() == approx(shape.area, rel=0.002)
    for line in lines:
        on_line = mesh.points[mesh.along(*line)]
        assert on_line[[0, -1]] == approx(line, abs=mesh.tolerance)
        assert np.hypot(*np.diff(on_line, axis=0).T).max() < 0.7


def test_wood_armer_by_hand():
    bottom, top = wood_armer(np.array([[10.0, 4, 3], [10, -6, 3], [0, 0, -5]]))
    assert bottom == approx(np.array([[13, 7], [10 + 9 / 6, 0], [5, 5]]))
    assert top == approx(np.array([[0, 0], [0, 6 + 9 / 10], [5, 5]]))

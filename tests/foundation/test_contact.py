"""Bodies and plates on soil that takes no tension, against closed forms."""

import numpy as np
import pytest
import shapely

from pirca.fem import contact
from pirca.fem.plate_forces import plate_forces
from pirca.fem.plate_mesh import mesh_plate, plate_structure


def settle(shape, P, x, y=0.0):
    edges = contact.edges_of(shape, (0, 0))
    found = contact.rigid_contact(edges[None], np.array([[[P, P * x, P * y]]]))
    return found.solved[0], (edges[:, 0] @ found.planes[0, 0]).max(), found.areas[0, 0], found.planes[0, 0]


@pytest.mark.parametrize("e", [0, 0.3, 0.5, 0.8, 1.0, 1.4, 1.47])
def test_a_rectangle_inside_and_outside_its_kern(e):
    solved, peak, area, _plane = settle(shapely.box(-1.5, -1, 1.5, 1), 60, e)
    assert solved
    assert peak == pytest.approx(10 * (1 + 2 * e) if e <= 0.5 else 2 * 60 / (3 * 2 * (1.5 - e)), rel=1e-4)
    assert area == pytest.approx(2 * min(3, 3 * (1.5 - e)), rel=1e-4)


def test_a_load_near_a_corner_stands_on_a_pyramid_of_pressure():
    _solved, peak, area, _plane = settle(shapely.box(-1.5, -1, 1.5, 1), 60, 1.5 - 0.5, 1 - 0.3)
    assert area == pytest.approx(4 * 0.5 * 4 * 0.3 / 2, rel=1e-5)
    assert peak == pytest.approx(3 * 60 / (8 * 0.5 * 0.3), rel=1e-5)


@pytest.mark.parametrize(("P", "e"), [(60, 1.51), (60, 4), (-1, 0), (0, 0)])
def test_a_load_outside_the_base_or_upwards_has_no_equilibrium(P, e):
    assert not settle(shapely.box(-1.5, -1, 1.5, 1), P, e)[0]


@pytest.mark.parametrize("seed", range(4))
def test_the_pressure_under_a_shape_with_a_hole_and_a_separate_part_balances_the_load(seed):
    shape = shapely.box(-2, -2, 1, 2).difference(shapely.box(-1, -1, 0, 1)).union(shapely.box(2, -2, 3, 1))
    x, y = np.random.default_rng(seed).uniform(-1.5, 1.2, 2)
    plane = settle(shape, 1, x, y)[3]
    grid = np.stack(np.meshgrid(np.arange(-1.995, 3, 0.01), np.arange(-1.995, 2, 0.01)), axis=-1).reshape(-1, 2)
    grid = grid[shapely.contains_xy(shape, grid)]
    forces = np.maximum(plane[0] + grid @ plane[1:], 0) * 1e-4
    assert [forces.sum(), *(forces @ grid)] == pytest.approx([1, x, y], abs=3e-4)


def strip_on_springs(length, thickness, k, load_at):
    """One metre wide, with E = 2e6 and a load of 10 across it."""
    mesh = mesh_plate(shapely.box(0, 0, length, 1), 0.125, [((load_at, 0), (load_at, 1))])
    structure = plate_structure(mesh, thickness, 2e6, 0.0)
    nodes, loads = mesh.along((load_at, 0), (load_at, 1)), np.zeros((1, len(mesh.points), 6))
    loads[0, nodes, 2] = -10 * mesh.nodal()[nodes] / mesh.nodal()[nodes].sum()
    return mesh, structure, loads, k * mesh.nodal()


def test_a_long_beam_held_down_by_its_weight_follows_hetenyi():
    mesh, structure, loads, springs = strip_on_springs(20, 0.2, 2000, 10)
    loads[0, :, 2] -= 1.0 * mesh.nodal()
    displacements, solved = contact.plate_contact(structure, springs, loads)
    beta = (2000 / (4 * 2e6 * 0.2**3 / 12)) ** 0.25
    forces = plate_forces(structure, displacements)
    assert solved.all()
    assert -displacements[0, :, 2].min() - 1.0 / 2000 == pytest.approx(10 * beta / (2 * 2000), rel=0.01)
    assert forces.moments_at(forces.arms)[..., 0].max() == pytest.approx(10 / (4 * beta), rel=0.01)


def test_a_weightless_beam_keeps_contact_over_pi_over_beta():
    """Weitsman (1970), whatever the load."""
    mesh, structure, loads, springs = strip_on_springs(8, 0.2, 2000, 4)
    displacements, solved = contact.plate_contact(structure, springs, loads)
    edge = mesh.along((4, 0), (8, 0))
    reach = np.interp(0, displacements[0, edge, 2], mesh.points[edge, 0] - 4)
    assert solved.all()
    assert 2 * reach == pytest.approx(np.pi / (2000 / (4 * 2e6 * 0.2**3 / 12)) ** 0.25, rel=0.01)


def test_a_very_thick_plate_lifts_as_a_rigid_body():
    _mesh, structure, loads, springs = strip_on_springs(6, 3.0, 200, 5)
    displacements, _solved = contact.plate_contact(structure, springs, loads)
    assert -200 * displacements[0, :, 2].min() == pytest.approx(2 * 10 / (3 * 1), rel=0.005)

"""Mechanisms and malformed input are refused, never solved."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from pirca.fem import Diaphragm, SingularStructure, Solver
from tests.fem.builders import Mesh, floor_flexibility, house

POST = {"E": 2e7, "A": 0.06, "Iy": 3e-4, "Iz": 3e-4, "J": 5e-4, "z_axis": (1, 0, 0)}


def mechanism(structure):
    with pytest.raises(SingularStructure) as caught:
        Solver(structure)
    return caught.value.node, caught.value.freedom


def wall(mesh, y, z=0):
    mesh.panel([(0, y, z), (3, y, z), (3, y, z + 2.5), (0, y, z + 2.5)], 6, 5, 0.13, 3e6, 0.25)


@pytest.mark.parametrize("scale", [1, 1000])
def test_a_hinged_column_falls_over(scale):
    mesh = Mesh()
    mesh.frame((0, 0, 0), (0, 0, 3 * scale), **POST)
    fixed = np.array([[1, 1, 1, 0, 1, 1], [0] * 6], bool)
    assert mechanism(mesh.structure(fixed=fixed)) == (1, 1)


def test_a_column_with_no_torsional_stiffness_spins():
    mesh = Mesh()
    mesh.frame((0, 0, 0), (0, 0, 3), **POST | {"J": 0})
    assert mechanism(mesh.structure([0])) == (1, 5)


def test_a_floor_on_hinged_parallel_walls_sways_across_them():
    mesh = Mesh()
    wall(mesh, 0)
    wall(mesh, 4)
    fixed = np.zeros((len(mesh.points), 6), bool)
    fixed[mesh.at(2, 0), :3] = True
    node, freedom = mechanism(mesh.structure(fixed=fixed, diaphragms=[mesh.floor(2.5)]))
    assert (mesh.points[node, 2], freedom) == (2.5, 1)


def test_a_wall_that_nothing_holds_is_named_among_sound_ones():
    mesh = Mesh()
    wall(mesh, 0)
    wall(mesh, 4, z=2.5)
    node, _ = mechanism(mesh.structure(mesh.at(2, 0), [mesh.floor(2.5)]))
    assert mesh.points[node, 1] == 4


def test_a_diaphragm_that_no_element_reaches():
    mesh = Mesh()
    wall(mesh, 0)
    loose = mesh.node(1, 1, 5)
    assert mechanism(mesh.structure(mesh.at(2, 0), [mesh.floor(5)]))[0] == loose


def test_a_very_slender_column_is_no_mechanism():
    mesh = Mesh()
    for z in range(300):
        mesh.frame((0, 0, z), (0, 0, z + 1), **POST)
    flexibility = floor_flexibility(mesh.structure([0], [mesh.floor(300)]))
    assert flexibility[0, 0] == approx(300**3 / (3 * 2e7 * 3e-4), rel=1e-5)


def test_an_untouched_node_is_ignored_unless_it_is_loaded():
    mesh = Mesh()
    mesh.frame((0, 0, 0), (0, 0, 3), **POST)
    loose = mesh.node(5, 5, 5)
    solver, loads = Solver(mesh.structure([0])), mesh.loads()
    assert solver.equations == 6
    loads[0, loose, 2] = 1
    with pytest.raises(SingularStructure, match="node 2 in uz"):
        solver.solve(loads)


def test_a_structure_with_nothing_free_does_not_move():
    mesh = Mesh()
    mesh.frame((0, 0, 0), (0, 0, 3), **POST)
    assert not Solver(mesh.structure([0, 1])).solve(mesh.loads() + 1).displacements.any()


def test_a_node_cannot_be_both_fixed_and_on_a_diaphragm():
    with pytest.raises(ValueError, match="node 0 is held in plan"):
        Solver(replace(house(), diaphragms=(Diaphragm(np.array([0]), (0, 0)),)))


def test_a_concave_shell():
    mesh = Mesh()
    mesh.shell([(0, 0, 0), (1, 0, 0), (0.2, 0.2, 0), (0, 1, 0)], 0.1, 1, 0.2)
    with pytest.raises(ValueError, match="shell 0 is not a convex"):
        Solver(mesh.structure([0]))


def test_a_frame_along_its_own_z_axis():
    mesh = Mesh()
    mesh.frame((0, 0, 0), (3, 0, 0), **POST)
    with pytest.raises(ValueError, match="frame 0"):
        Solver(mesh.structure([0]))


def test_a_modulus_that_is_not_a_number():
    mesh = Mesh()
    mesh.frame((0, 0, 0), (0, 0, 3), **POST | {"E": np.nan})
    with pytest.raises(ValueError, match="not finite"):
        Solver(mesh.structure([0]))


def test_unequal_numbers_of_cases():
    structure = house()
    with pytest.raises(ValueError, match="as many cases"):
        Solver(structure).solve(np.zeros((2, *structure.fixed.shape)), np.zeros((1, 2, 3)))

"""Concrete walls and columns in a building whose masonry is not shells."""

import numpy as np
import pytest
from pytest import approx

from pirca.analysis.member_forces import MemberForces
from pirca.design.columns.stability import _cracked_displacements
from pirca.design.walls.actions import BEYOND, _pieces
from pirca.design.walls.flanges import crossings_in, shape_of
from pirca.design.walls.webs import find_webs
from tests.houses import box, changed
from tests.wall_models.buildings import H, apart, modelled

WINDOW = {"at": 1.4, "width": 1.2, "height": 1.1, "sill": 1.0}


def softening(analysis):
    storey = analysis.model.mesh.storeys[0]
    node = analysis.model.mesh.node_at[storey.tops["S"][0], storey.last_level]
    return _cracked_displacements(analysis)[0, node, 0] / analysis.model.influence.displacements[0, node, 0]


@pytest.mark.parametrize("plan", [apart("plain"), changed(box(type="plain"), "S", openings=[WINDOW])])
def test_wide_columns_and_spandrels_crack_in_shear_as_in_bending(plan):
    assert softening(modelled("frame", plan)) == approx(1 / 0.35, rel=0.005)


def test_diagonals_crack():
    """The confining columns give some of the sway, and keep their axial stiffness."""
    assert 2 < softening(modelled("strut", apart())) < 1 / 0.35


def pieces_of_the_concrete_wall(model):
    """Two storeys of a concrete wall S, whose masonry flanges W and E are all its own."""
    plan = changed(box(4, 3), "S", type="placa")
    plan["walls"] = [own for own in plan["walls"] if own["name"] != "N"]
    forces = MemberForces(modelled(model, plan, plan))
    for web in find_webs(forces.analysis):
        shape = shape_of(web, crossings_in(web.layout), forces.analysis.storeys[web.layout.index].columns)
        yield forces, web, _pieces(forces, web, shape)


@pytest.mark.parametrize("model", ["frame", "strut"])
def test_a_framed_flange_is_cut_through_elements_that_exist(model):
    for _forces, _web, pieces in pieces_of_the_concrete_wall(model):
        assert any(piece.part == BEYOND for piece in pieces)
        assert all((piece.cut.shells >= 0).all() for piece in pieces)


@pytest.mark.parametrize("model", ["shell", "frame", "strut"])
def test_a_concrete_wall_and_its_masonry_flanges_carry_all_the_overturning(model):
    for forces, web, pieces in pieces_of_the_concrete_wall(model):
        base = [piece for piece in pieces if piece.place == 0]
        rows = np.tensordot([piece.share for piece in base], forces.cuts([piece.cut for piece in base]), 1)
        # Under a unit force along X on the roof.
        assert abs(forces.loading.lateral(rows[4])[3]) == approx((2 - web.layout.index) * H, rel=0.002)

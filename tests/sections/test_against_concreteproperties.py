"""Within 1 % of concreteproperties, point by point."""

import os
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

from pirca.sections import biaxial_capacity, interaction_curve, uniaxial_capacity, utilisation
from tests.sections.builders import MATERIALS, SECTIONS, axial_loads
from tests.sections.twin import twin, twin_capacity

if os.environ.get("CI"):
    import concreteproperties  # noqa: F401
else:
    pytest.importorskip("concreteproperties")

TOLERANCE = 0.01
each_shape = pytest.mark.parametrize("name", ["rectangle", "circle", "L", "T", "C", "I", "box", "two piers"])


@cache
def peer_of(section):
    return twin(section)


def assert_same(section, axial, normals, ours):
    mx, my, c = np.array([twin_capacity(peer_of(section), *load) for load in zip(axial, normals, strict=True)]).T
    assert np.max(np.hypot(ours.mx - mx, ours.my - my) / np.hypot(mx, my)) < TOLERANCE
    assert ours.c == approx(c, rel=TOLERANCE)
    return mx, my


@each_shape
def test_uniaxial_in_both_senses(name):
    section = SECTIONS[name]
    axial, directions = axial_loads(section, [0.1, 0.4, -0.4, 0.75]), np.radians([0, 90, 180, 270])
    assert_same(section, axial, directions, uniaxial_capacity(section, axial, directions))


@each_shape
def test_biaxial(name):
    """Given our neutral axis, the peer finds our moment, in the direction that we were asked for."""
    section = SECTIONS[name]
    axial, directions = axial_loads(section, [0, 0.2, 0.6]), np.radians([180, 35, 250])
    mx, my = assert_same(section, axial, (ours := biaxial_capacity(section, axial, directions)).axis_normal, ours)
    assert np.abs((my + 1j * mx) / (ours.moment * np.exp(1j * directions)) - 1).max() < TOLERANCE
    assert utilisation(section, axial, mx, my) == approx(1, rel=TOLERANCE)


@each_shape
def test_gross_properties_and_end_loads(name):
    section = SECTIONS[name]
    peer = peer_of(section)
    assert section.gross.area == approx(peer.gross_properties.total_area)
    assert section.gross.centroid == approx(peer.moment_centroid, abs=1e-3)
    assert section.squash_load == approx(peer.calculate_ultimate_section_actions(np.inf).n, rel=1e-6)
    assert section.tension_load == approx(peer.calculate_ultimate_section_actions(1e-3).n, rel=1e-3)


def test_curve_of_a_wall_with_mesh_and_bars_about_its_corner():
    wall = SECTIONS["L"]
    materials = replace(MATERIALS, beta1=0.75, fy=np.where(wall.bars.areas < 100, 500.0, 420.0))
    section = replace(wall, materials=materials, about=(10.0, 20.0))
    curve = interaction_curve(section, np.pi / 2, 10)
    theirs = [peer_of(section).calculate_ultimate_section_actions(c) for c in curve.c[1:]]
    assert curve.axial[1:] == approx([point.n for point in theirs], rel=TOLERANCE)
    assert curve.mx[1:] == approx([point.m_x for point in theirs], rel=TOLERANCE)
    assert curve.my[1:] == approx([point.m_y for point in theirs], rel=TOLERANCE)

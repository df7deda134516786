"""Closed forms, in millimetres and newtons."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from shapely import Polygon, box

from pirca.sections import (
    Section,
    balanced_point,
    biaxial_capacity,
    circle,
    cracked_beam,
    interaction_curve,
    interaction_surface,
    rectangle,
    uniaxial_capacity,
    utilisation,
)
from tests.sections.builders import MATERIALS, SECTIONS

UP = np.pi / 2
BLOCK = 0.85 * 21
COLUMN = Section(rectangle(300, 500), [(x, y) for x in (-90, 90) for y in (-190, 190)], 500.0, MATERIALS)


@pytest.mark.parametrize("capacity", [uniaxial_capacity, biaxial_capacity])
def test_singly_reinforced_beam(capacity):
    a = 1530 * 420 / (BLOCK * 250)
    found = capacity(SECTIONS["beam"], 0, UP)
    assert (found.moment, found.mx) == approx([1530 * 420 * (440 - a / 2)] * 2)
    assert found.c == approx(a / 0.85)
    assert found.steel_strain == approx(0.003 * (440 * 0.85 / a - 1))


def test_tee_with_the_block_in_its_web():
    tee = Section(box(-125, 0, 125, 500) | box(-300, 450, 300, 500), [(0, 60)], 2000.0, MATERIALS)
    overhangs = BLOCK * 350 * 50
    web = 2000 * 420 - overhangs
    assert uniaxial_capacity(tee, 0, UP).moment == approx(overhangs * 415 + web * (440 - web / (BLOCK * 250) / 2))


def test_triangular_block_on_the_diagonal():
    square = Section(rectangle(400, 400), [(-150, -150)], 500.0, MATERIALS)
    a = np.sqrt(500 * 420 / BLOCK)
    found = biaxial_capacity(square, 0, np.pi / 4)
    assert found.moment == approx(500 * 420 * (350 * np.sqrt(2) - 2 * a / 3))
    assert found.c == approx(a / 0.85)


def test_balanced_point():
    c = 440 * 600 / 1020
    concrete, top, bottom = BLOCK * 300 * 0.85 * c, 1000 * (420 - BLOCK), 1000 * 420
    point = balanced_point(COLUMN, UP)
    assert (point.c, point.steel_strain) == approx((c, 0.0021))
    assert point.axial == approx(concrete + top - bottom)
    assert point.moment == approx(concrete * (250 - 0.85 * c / 2) + (top + bottom) * 190)
    assert np.isclose(interaction_curve(COLUMN, UP).c, c).any()


@pytest.mark.parametrize(("fy", "at_squash"), [(420, 420), (600, 600), (700, 600)])
def test_diagrams_run_from_tension_to_squash(fy, at_squash):
    column = replace(COLUMN, materials=replace(MATERIALS, fy=fy))
    ends = (-2000 * fy, BLOCK * 148_000 + 2000 * at_squash)
    assert (column.tension_load, column.squash_load) == approx(ends)
    axial = interaction_surface(column, 12, 20).axial
    assert axial[:, [0, -1]] == approx(np.tile(ends, (12, 1)))
    assert (np.diff(axial) >= 0).all()


def test_utilisation_of_a_symmetric_column_is_the_plain_ratio():
    capacity = uniaxial_capacity(COLUMN, 5e5, UP).moment
    assert utilisation(COLUMN, 5e5, [0.7 * capacity, -1.2 * capacity], 0) == approx([0.7, 1.2])
    axial = [0, 0.8 * COLUMN.squash_load, 1.1 * COLUMN.squash_load, 1.3 * COLUMN.tension_load]
    assert utilisation(COLUMN, axial, 0, 0) == approx([0, 0.8, 1.1, 1.3])


def test_gross_properties():
    triangle = Section(Polygon([(0, 0), (0, 600), (300, 0)]), [(50, 50)], 100.0, MATERIALS)
    gross = triangle.gross
    assert (gross.area, *gross.centroid) == approx((90_000, 100, 200))
    assert (gross.Ix, gross.Iy, gross.Ixy) == approx((300 * 600**3 / 36, 600 * 300**3 / 36, -((300 * 600) ** 2) / 72))
    assert (triangle.extreme_fibre(UP), triangle.extreme_fibre(-UP)) == approx((400, 200))
    assert SECTIONS["box"].gross.Ix == approx((900 * 600**3 - 400 * 300**3) / 12)
    assert circle(450).area == approx(np.pi * 225**2)
    assert SECTIONS["circle"].gross.Ix == approx(np.pi * 225**4 / 4, rel=1e-4)


def test_cracked_rectangle():
    rho_n = 9 * 1000 / (250 * 440)
    c = 440 * (np.sqrt(2 * rho_n + rho_n**2) - rho_n)
    cracked = cracked_beam(250, 440, 1000, 9)
    assert (cracked.c, cracked.inertia) == approx((c, 250 * c**3 / 3 + 9000 * (440 - c) ** 2))


@pytest.mark.parametrize("steel", [50, 400, 3000])
def test_cracked_tee_balances_wherever_its_axis_falls(steel):
    cracked = cracked_beam(
        100, 270, steel, 9, compression_steel=200, compression_depth=30, flange_width=400, flange_thickness=50
    )
    c = float(cracked.c)
    below, top = max(c - 50, 0), 200 * (8 if c > 30 else 9)
    assert (400 * c**2 - 300 * below**2) / 2 + top * (c - 30) == approx(9 * steel * (270 - c))
    assert cracked.inertia == approx(
        (400 * c**3 - 300 * below**3) / 3 + top * (c - 30) ** 2 + 9 * steel * (270 - c) ** 2
    )

"""Each clause against a hand calculation, in kgf and cm."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from pirca.codes.e060 import columns, joints, slenderness
from pirca.units import CM, CM2, KGF, KGF_CM2, TF, TF_M
from tests.columns.builders import FC, FY

approx = pytest.approx


def test_axial_cap():
    Pon = columns.squash_load(FC, 1600 * CM2, 22.72 * CM2, FY)
    assert columns.greatest_axial_load(Pon) / KGF == approx(0.56 * (281_544.48 + 95_424))


@pytest.mark.parametrize(("side", "coefficient"), [(40, 0.3 * (1600 / 1024 - 1)), (100, 0.09)])
def test_confining_area_takes_the_larger_of_its_two_terms(side, coefficient):
    Ash = columns.confining_area(10 * CM, (side - 9) * CM, FC, FY, side**2 * CM2, (side - 8) ** 2 * CM2)
    assert Ash / CM2 == approx(coefficient * 10 * (side - 9) / 20)


def test_a_circular_hoop_of_that_area_has_the_volumetric_ratio_of_a_spiral():
    Ash = columns.round_confining_area(5 * CM, 32 * CM, FC, FY, 1600 * CM2, 1024 * CM2) / CM2
    assert Ash / 2 * math.pi * 32 / (math.pi * 16**2 * 5) == approx(0.45 * 0.5625 / 20)


@pytest.mark.parametrize(("hn", "side", "Lo"), [(2.1, 0.4, 0.5), (2.1, 0.7, 0.7), (4.8, 0.4, 0.8)])
def test_confined_length(hn, side, Lo):
    assert columns.confined_length(hn, side) == approx(Lo)


@pytest.mark.parametrize(("db", "b", "walls", "frames"), [(1, 60, 8, 6), (2.5, 18, 9, 6), (2.5, 60, 10, 10)])
def test_spacing_at_the_ends(db, b, walls, frames):
    assert columns.end_spacing_with_walls(db * CM, b * CM) / CM == approx(walls)
    assert columns.end_spacing_in_frames(db * CM, b * CM) / CM == approx(frames)


def test_torsion():
    assert columns.negligible_torsion(FC, 1600 * CM2, 160 * CM) / TF_M == approx(0.5321, abs=1e-4)
    assert columns.torsion_leg_area(TF_M.size, 10 * CM, 961 * CM2, FY) / CM2 == approx(0.1715, abs=1e-4)


@pytest.mark.parametrize(("a", "b"), [(1, 1), (1, 5), (0.5, 2), (10, 10), (1, 1000)])
def test_length_factor_against_the_exact_equation_of_a_sway_frame(a, b):
    def equation(k):
        return (a * b * (math.pi / k) ** 2 - 36) / (6 * (a + b)) - math.pi / k / math.tan(math.pi / k)

    assert slenderness.sway_length_factor(a, b) == approx(brentq(equation, 1.0001, 20), rel=0.02)


def test_sway_begins_above_an_index_of_six_hundredths():
    assert slenderness.seismic_stability_index(500 * TF, 8, 0.002, 50 * TF, 3.0) == approx(0.04)
    assert slenderness.sway_magnifier(0.06) == 1
    assert slenderness.sway_magnifier(0.061) == approx(1 / 0.939)


def test_non_sway_magnifier():
    Pc = slenderness.critical_load(217_371 * KGF_CM2, 67_500e-8, np.array(0.6), 4.0)
    assert Pc / TF == approx(226.27, abs=0.01)
    Cm = slenderness.moment_gradient(np.array([1, 0, -1]))
    assert slenderness.non_sway_magnifier(Cm, np.array(80 * TF), Pc) == approx([1.892, 1.135, 1], abs=1e-3)
    assert slenderness.negligible_slenderness(np.array([1, 0, -1])) == approx([22, 34, 40])


@pytest.mark.parametrize(
    ("faces", "k"), [({0, 1, 2, 3}, 5.3), ({0, 1, 2}, 4.0), ({1, 3}, 4.0), ({0, 1}, 3.2), (set(), 3.2)]
)
def test_confinement_of_a_joint(faces, k):
    assert joints.confinement_coefficient(faces) == k


@pytest.mark.parametrize(
    ("column", "depth", "beam", "offset", "width"),
    [(40, 40, 25, 0, 40), (80, 30, 25, 0, 55), (60, 40, 25, 17.5, 25), (25, 50, 30, 0, 25)],
)
def test_effective_width_of_a_joint(column, depth, beam, offset, width):
    assert joints.effective_width(column, depth, beam, offset) == approx(width)

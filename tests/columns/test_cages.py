"""Where bars lie, and what a cage resists."""

import math

import numpy as np
import pytest

from pirca.bars import D3_4, D3_8, D5_8, Bars
from pirca.design.columns.bar_choice import ladder
from pirca.design.columns.cage import Cage, Shape
from pirca.design.columns.results import Points
from pirca.design.columns.strength import strength_of
from pirca.model.materials import Concrete
from pirca.units import TF, TF_M
from tests.columns.builders import FC, FY


def shape(depth, width, round=False):
    return Shape(depth, width, round, 0.04, Concrete("c", FC))


def points(values):
    return Points(np.array(values, dtype=float), ("",) * len(values))


def test_the_thickest_bars_take_the_corners_and_the_others_the_long_sides():
    cage = Cage(shape(0.60, 0.30), (Bars(4, D5_8), Bars(4, D3_4)), D3_8)
    assert cage.rows == (2, 4)
    assert cage.each[:4] == (D3_4,) * 4
    assert np.abs(cage.points[:4]) == pytest.approx(np.tile([0.24095, 0.09095], (4, 1)))


def test_balanced_point_by_hand():
    """30 by 50 with 4 Ø 3/4: d = 44.095, c = 25.938 and a = 22.048 cm; both layers yield."""
    concrete, displaced, steel = 178.5 * 30 * 22.048, 178.5 * 5.68, 4200 * 5.68
    Pn = (concrete - displaced) / 1000
    Mn = (concrete * (25 - 11.024) + (2 * steel - displaced) * 19.095) / 1e5
    strength = strength_of(Cage(shape(0.50, 0.30), (Bars(4, D3_4),), D3_8), FY)
    assert strength.bending(points([[0.7 * Pn * TF, 1e4, 0]])).phi_Mn / TF_M == pytest.approx(0.7 * Mn, rel=1e-3)
    assert strength.moment_range((0, 200 * TF), 0)[1] / TF_M == pytest.approx(Mn, rel=2e-3)


def test_biaxial_strength_is_near_breslers():
    strength = strength_of(Cage(shape(0.40, 0.40), (Bars(8, D3_4),), D3_8), FY)
    axial, moments = strength.curve(0)
    Pnx = np.interp(-0.10, -(moments / axial)[axial > 50 * TF], axial[axial > 50 * TF])
    Pu = 0.7 / (2 / Pnx - 1 / axial[-1])
    assert strength.bending(points([[Pu, 0.1 * Pu, 0.1 * Pu]])).ratio == pytest.approx(1, abs=0.06)


@pytest.mark.parametrize("seed", range(6))
def test_screening_never_hides_the_worst_point(seed):
    random = np.random.default_rng(seed)
    options = ladder([shape(0.6, 0.25), shape(0.4, 0.4), shape(0.3, 0.3, round=True)][seed % 3])
    strength = strength_of(options[0 if seed > 2 else random.integers(len(options))], FY)
    Pu = random.uniform(-0.8 * strength.greatest_tension, strength.greatest_load, 30)
    directions = random.uniform(0, math.pi / 2, 30)
    ratios = random.uniform(0.9, 0.999, 30)
    ratios[0] = 1.002 if seed % 2 else 0.9995
    Mu = ratios * strength.phi(Pu) * strength.biaxial(Pu, directions)
    loads = points(np.column_stack([Pu, Mu * np.cos(directions), Mu * np.sin(directions)]))
    assert strength.bending(loads).point == 0
    assert strength.carries(loads) == (ratios[0] < 1)


@pytest.mark.parametrize("load", [[math.nan, 1e4, 0], [1e5, math.nan, 0], [1e9, 1e3, 0]])
def test_a_load_that_makes_no_sense_is_not_carried(load):
    strength = strength_of(ladder(shape(0.4, 0.4))[0], FY)
    assert not strength.carries(points([[1e5, 1e3, 0], load]))
    assert not strength.bending(points([[1e5, 1e3, 0], load])).ratio <= 1

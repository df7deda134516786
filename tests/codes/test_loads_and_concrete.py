"""E.020, E.060 and the table of bars."""

import math

import pytest
from pytest import approx

from pirca import bars
from pirca.codes import e020
from pirca.codes.e060 import materials as e060
from pirca.units import CM, CM2, KGF, KGF_CM2, KGF_M2, KGF_M3, MM


def test_unit_weights_and_live_loads():
    weights = e020.REINFORCED_CONCRETE, e020.SOLID_MASONRY, e020.HOLLOW_MASONRY, e020.CEMENT_PLASTER
    loads = e020.LIVE_FLOOR, e020.LIVE_STORAGE, e020.LIVE_FLAT_ROOF, e020.LIVE_LIGHT_ROOF
    assert [weight / KGF_M3 for weight in weights] == approx([2400, 1800, 1350, 2000])
    assert [load / KGF_M2 for load in loads] == approx([200, 500, 100, 30])


def test_ribbed_slabs():
    depths = 0.17, 0.20, 0.225, 0.25, 0.30
    assert [e020.ribbed_slab_weight(depth) / KGF_M2 for depth in depths] == approx([280, 300, 325, 350, 420])
    assert [e020.ribbed_slab_weight(depth) for depth in (0.169, 0.301, math.nan)] == [None] * 3


def test_concrete():
    assert [e060.Ec(fc * KGF_CM2) / KGF_CM2 for fc in (175, 210, 280)] == approx([198431, 217371, 250998], abs=0.5)
    assert approx(2.3) == 2 * (1 + e060.POISSON)
    assert e060.plain_shear_strength(225 * KGF_CM2, 1000 * CM2) / KGF == approx(6360)


@pytest.mark.parametrize(("db", "fc", "length"), [(12.7, 210, 27.6), (19.05, 280, 35.9), (6, 210, 15), (25, 1600, 20)])
def test_hooks(db, fc, length):
    assert e060.hook_length(db * MM, 4200 * KGF_CM2, fc * KGF_CM2) / CM == approx(length, abs=0.05)


def test_each_bar_has_the_area_of_its_diameter():
    table = [bar for bar in vars(bars).values() if isinstance(bar, bars.Bar)]
    assert [bar.area / CM2 for bar in sorted(table)] == approx(
        [0.28, 0.32, 0.5, 0.71, 1.13, 1.29, 1.99, 2.84, 5.1, 10.06]
    )
    assert [bar.area for bar in table] == approx([math.pi * bar.diameter**2 / 4 for bar in table], rel=0.02)


def test_a_group_of_bars():
    group = bars.Bars(4, bars.D1_2)
    assert (str(group), group.area / CM2) == ('4 Ø 1/2"', approx(5.16))

"""Moment-curvature against closed forms, and the cases of Salcedo Chahud (1992)."""

import math

import numpy as np
import pytest
import shapely

from pirca.codes.e070 import reinforced as e070
from pirca.sections import (
    Materials,
    Parabola,
    Section,
    cantilever_ductility,
    equal_energy_reduction,
    moment_curvature,
    rectangle,
    uniaxial_capacity,
)
from pirca.units import CM, CM2, KGF_CM2, TF, TF_M
from tests.shared import thesis_case

# In kgf and cm: a wall of 300 × 14 with 6 cm² at 290 from the compressed edge.
MATERIALS = Materials(85, 0.85, 0.0025, 4200, 2e6)
WALL = Section(rectangle(300, 14), [(-140, 0)], 6.0, MATERIALS)
LAW = Parabola(100, 0.002)
TENSION = 6 * 4200


def curve(section=WALL, axial=20_000, direction=0.0, **more):
    return moment_curvature(section, axial, direction, LAW, **{"bar_limit": 0.05, **more})


def crushed(strain, force, width=14):
    """Depth of the neutral axis and of the resultant under a parabola and a rectangle."""
    k = 0.002 / strain
    c = force / (100 * width * (1 - k / 3))
    return c, c * (1 - (0.5 - k * k / 12) / (1 - k / 3))


@pytest.mark.parametrize("strain", [0.0025, 0.0055])
def test_failure_is_the_closed_form(strain):
    found = curve(crushing=[(0, strain)], bar_limit=1)
    c, arm = crushed(strain, 20_000 + TENSION)
    assert found.curvature[-1] == pytest.approx(strain / c, rel=1e-3)
    assert found.moment[-1] == pytest.approx((20_000 + TENSION) * (150 - arm) + TENSION * 140, rel=1e-3)


def test_first_yield_is_the_closed_form():
    # With c = 80, the edge is at 0.0021 × 80/210 = 0.0008: two fifths of the peak strain.
    force = 100 * 14 * 80 * (0.4 - 0.4**2 / 3)
    arm = 80 * (4 - 0.4) / (12 - 4 * 0.4)
    found = curve(axial=force - TENSION)
    assert found.curvature[found.yielding] == pytest.approx(1e-5, rel=1e-3)
    assert found.moment[found.yielding] == pytest.approx(force * (150 - arm) + TENSION * 140, rel=1e-3)
    c, last_arm = crushed(0.0025, force)
    moments = (force * (150 - arm) + TENSION * 140) / (force * (150 - last_arm) + TENSION * 140)
    assert found.ductility == pytest.approx(0.0025 / c / 1e-5 * moments, rel=2e-3)


def test_a_flange_in_compression_and_a_turned_section():
    outline = shapely.union(rectangle(300, 14), shapely.box(136, -40, 150, 40))
    tee = Section(outline, [(-140, 0)], 6.0, MATERIALS)
    turned = Section(shapely.transform(outline, lambda points: points[:, ::-1]), [(0, -140)], 6.0, MATERIALS)
    expected = 0.0025 / crushed(0.0025, 50_000 + TENSION, 80)[0]
    assert curve(tee, 50_000, bar_limit=1).curvature[-1] == pytest.approx(expected, rel=1e-3)
    assert curve(turned, 50_000, math.pi / 2, bar_limit=1).curvature[-1] == pytest.approx(expected, rel=1e-3)


def test_masonry_behind_a_short_confined_end_crushes_first():
    plain, short, long = (curve(axial=1e5, crushing=[(0, 0.0055), (at, 0.0025)]).curvature[-1] for at in (0, 20, 90))
    assert plain < short < long
    assert long == pytest.approx(0.0055 / crushed(0.0055, 1e5 + TENSION)[0], rel=1e-3)


def test_a_bar_may_break_first():
    assert 0.01 / 290 < curve(axial=0, bar_limit=0.01).curvature[-1] < 0.01 / 240


@pytest.mark.parametrize("axial", [1e6, -1e5, math.nan])
def test_a_load_that_cannot_be_carried_gives_nan(axial):
    assert math.isnan(curve(axial=axial).ductility)


def test_a_hinge_is_no_longer_than_the_cantilever():
    assert cantilever_ductility(5, 3, 1) == cantilever_ductility(5, 1, 1) == 7


@pytest.mark.external
def test_salcedo_ductility():
    case = thesis_case("salcedo1992", "05_ductility")
    for given, expected in zip(case["input"]["groups"], case["expected"]["groups"], strict=True):
        # The chart gives μ of a wall three times as high as long, for which μ - 1 is (μφ - 1) / 2.2.
        curvature = 1 + 2.2 * (given["chart_D"] - 1)
        mu = cantilever_ductility(curvature, given["length_cm"] * CM / 2, case["input"]["resultant_height_m"])
        assert (mu, equal_energy_reduction(mu)) == pytest.approx((expected["mu"], expected["K"]), rel=1e-4)


@pytest.mark.external
def test_salcedo_wall_1x():
    case = thesis_case("salcedo1992", "15_reinforced_wall_1x_design")
    fm, fy = 100 * KGF_CM2, 4200 * KGF_CM2
    materials = Materials(e070.BLOCK_STRESS * fm, e070.BLOCK_DEPTH, e070.ultimate_strain(False), fy, e070.Es)
    points = [(x, 0) for x in 2.85 * ((np.arange(400) + 0.5) / 400 - 0.5)]
    for level in case["expected"]["levels"]:
        assert e070.phi(level["Pu_max_tf"] * TF, fm, 0.12, 3) == pytest.approx(level["phi"], rel=1e-4)
        Ash = e070.Ash(level["Vu_tf"] * TF, 1, fy, e070.shear_depth(3, 2))
        assert Ash / CM2 == pytest.approx(level["Ash_cm2_m"], rel=1e-4)
        section = Section(rectangle(3, 0.12), points, level["Ast_cm2"] * CM2 / 400, materials)
        moment = uniaxial_capacity(section, level["Pu_min_tf"] * TF, 0).moment
        # The thesis does not take out the masonry that the bars displace, which is 0.25 % of the section.
        assert float(moment) / TF_M == pytest.approx(level["required_moment_tfm"], rel=5e-4)

"""The clauses against hand calculations and the theses' worked cases."""

import numpy as np
import pytest
from pytest import approx
from shapely import box, union_all

from pirca.codes.e060 import wall_detailing as detailing
from pirca.codes.e060 import walls
from pirca.codes.e060.materials import Es
from pirca.design.walls.interaction import Interaction
from pirca.sections import Materials, Section, uniaxial_capacity
from pirca.units import CM2, KGF_CM2, TF, TF_M
from tests.shared import thesis_case

FC, FY = 175 * KGF_CM2, 4200 * KGF_CM2
MATERIALS = Materials(0.85 * FC, 0.85, 0.003, FY, Es)


@pytest.mark.parametrize(("slenderness", "alpha"), [(1, 0.8), (1.5, 0.8), (1.75, 0.665), (2, 0.53), (5, 0.53)])
def test_alpha_c(slenderness, alpha):
    assert walls.alpha_c(slenderness * 2, 2) == approx(alpha)


def test_tension_wears_away_the_concretes_shear():
    plain = 0.53 * 175**0.5 * 2000 / 1000
    strengths = [walls.concrete_shear(0.53, FC, 0.2, tension * TF, 0.2) / TF for tension in (0, 35, 70, 100)]
    assert strengths == approx([plain, plain / 2, 0, 0], abs=1e-9)


def test_overstrength_lies_between_one_and_R():
    assert [walls.overstrength(Mn * TF_M, 1 * TF_M, 4) for Mn in (0.5, 2.5, 9)] == approx([1, 2.5, 4])


def test_sliding_is_capped_by_the_concrete():
    assert walls.sliding_strength(1.0, 0, 100 * CM2, FY, FC, 0.1) / TF == approx(0.85 * 35)


def test_least_ratios_change_at_the_shear_limit():
    limit = 0.27 * 175**0.5 * KGF_CM2 * 0.2
    assert detailing.least_ratios(0.999 * limit, FC, 0.2, 3, 0) == (0.0020, 0.0015)
    assert detailing.least_ratios(1.001 * limit, FC, 0.2, 3, 0.0045) == (0.0025, 0.0025)
    assert detailing.least_ratios(2 * limit, FC, 0.2, 1.5, 0.0045) == approx((0.0025, 0.0035))


def test_the_critical_depth_has_a_floor_on_drift():
    assert [detailing.critical_depth(3, top, 10) for top in (0.01, 0.05, 0.1)] == approx([1, 1, 0.5])


@pytest.mark.parametrize("load", [-5, 0, 20, 60])
def test_the_moment_across_the_thickness_is_that_of_strain_compatibility(load):
    section = Section(box(0, 0, 1, 0.1), [(0.25, 0.05), (0.75, 0.05)], 2 * CM2, MATERIALS)
    exact = uniaxial_capacity(section, load * TF, np.pi / 2).moment
    assert walls.moment_across(load * TF, 4 * CM2, FY, FC, 1, 0.1) == approx(exact, rel=0.005)


def tee():
    points = [(x, 0) for x in np.arange(0.25, 2, 0.2)] + [(0.05, y) for y in np.linspace(-1.1, 1.1, 12)]
    return Section(union_all([box(0, -0.05, 2, 0.05), box(0, -1.2, 0.1, 1.2)]), points, 0.71 * CM2, MATERIALS)


@pytest.mark.parametrize("end", [0, 1])
def test_the_curve_lies_just_inside_the_exact_look_ups(end):
    section = tee()
    loads = np.linspace(0.95 * section.tension_load, 0.8 * section.squash_load, 400)
    exact = uniaxial_capacity(section, loads, 0 if end else np.pi).moment
    errors = (Interaction.of(section, FC).nominal(loads, end) - exact) / exact.max()
    assert errors.min() > -0.01 and errors.max() < 0.001


def test_loads_beyond_the_curve_have_no_capacity():
    interaction = Interaction.of(tee(), FC)
    low, high = interaction.limits
    assert high == approx(0.8 * 0.7 * (0.85 * FC * (0.43 - 21 * 0.71e-4) + 21 * 0.71e-4 * FY))
    demand, capacity = interaction.bending(np.array([1.001 * low, 1.001 * high, np.nan, 0.999 * high]), np.zeros(4))
    assert (demand <= capacity).tolist() == [False, False, False, True]


def test_an_unsymmetric_section_cannot_take_nearly_all_its_tension_with_no_moment():
    points = [(0.1, 0), (1.9, 0)]
    interaction = Interaction.of(Section(box(0, -0.1, 2, 0.1), points, [10 * CM2, 1 * CM2], MATERIALS), FC)
    load = 0.95 * interaction.limits[0]
    demand, capacity = interaction.bending(np.array([load, load]), np.array([0, -load * 0.9 * 9 / 11]))
    assert (demand <= capacity).tolist() == [False, True]


@pytest.mark.external
def test_tacna_axial_strength():
    expected = thesis_case("tacna2020", "02_wall_axial_x21")["expected"]
    assert walls.axial_strength(FC, 0.48, 0.8 * 2.4, 0.15) / TF == approx(expected["phiPn_tf"], rel=1e-4)


@pytest.mark.external
def test_tacna_cracking_moments():
    case = thesis_case("tacna2020", "13_wall_md_cracking_moment")
    for given, expected in zip(case["input"]["directions"], case["expected"]["directions"], strict=True):
        Mcr = walls.cracking_moment(FC, 207.58 * TF, 2.3, given["inertia_m4"] / given["y_m"] / 2.3)
        assert Mcr / TF_M == approx(expected["Mcr_tfm"], rel=1e-4)


@pytest.mark.external
def test_tacna_capacity_shear_and_sliding():
    shear = thesis_case("tacna2020", "12_wall_md_shear")["expected"]["directions"][0]
    Vu = walls.capacity_shear(walls.overstrength(4054 * TF_M, 531.08 * TF_M, 3.6), 49.72 * TF)
    assert Vu / TF == approx(shear["Vu_tf"], rel=1e-4)
    sliding = thesis_case("tacna2020", "14_wall_md_shear_friction")["expected"]
    strength = walls.sliding_strength(0.6, 108.135 * TF, 0.0025 * 0.96, FY, FC, 0.96)
    assert strength / TF == approx(sliding["phiVn_x_legs_tf"], rel=1e-4)


@pytest.mark.external
def test_mauricio_wall_mx1():
    flexure, shear, sliding = (
        thesis_case("mauricio2019", name)["expected"]
        for name in ("21_mdl_wall_flexure", "22_mdl_wall_shear", "23_mdl_wall_sliding")
    )
    points, area = [(0.05 + 0.15 * number, 0.0625) for number in range(30)], 4.45 * 0.125
    interaction = Interaction.of(Section(box(0, 0, 4.45, 0.125), points, 0.503 * CM2, MATERIALS), FC)
    assert interaction.nominal(43.09 * TF, 1) / TF_M == approx(flexure["Mn_tf_m"], rel=0.005)
    assert interaction.depth(43.09 * TF, 1) * 100 == approx(flexure["neutral_axis_cm"], rel=0.005)
    assert interaction.stress(43.09 * TF, 922.02 * TF_M, 1) / KGF_CM2 == approx(flexure["sigma_kgf_cm2"], rel=0.005)
    Vc = walls.concrete_shear(0.79, FC, area, 0, area)
    assert walls.shear_strength(Vc, area, 0.0025, FY) / TF == approx(shear["phi_Vn_tf"], rel=0.001)
    strength = walls.sliding_strength(0.6, 21.078 * TF, 0.0025 * area, FY, FC, area)
    assert strength / TF == approx(sliding["phi_Vn_tf"], rel=0.001)

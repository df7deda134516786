"""E.070: a published wall, values worked by hand, and each limit from both sides."""

import math

import pytest
from pytest import approx

from pirca.codes.e070 import confinement, layout, materials, shear
from pirca.units import CM, CM2, KGF_CM2, TF, TF_M

FY, FC, FM = 4200 * KGF_CM2, 175 * KGF_CM2, 65 * KGF_CM2


def wall_x1(rounded):
    """San Bartolomé (2006). His joints are roughened, and he credits the crossing wall's load in tension only."""
    L, t, h, Pg, Ve, Me, Pc, Pt = 3.13, 0.13, 2.52, 14.20 * TF, 6.29 * TF, 34.22 * TF_M, 7.10 * TF, 3.23 * TF
    alpha = shear.alpha(Ve, L, Me)
    Vm = shear.Vm(8.1 * KGF_CM2, round(alpha, 2) if rounded else alpha, t, L, Pg)
    Mu = shear.Mu(shear.amplification(Vm, Ve), Me)
    F = confinement.F(confinement.M(Mu, Vm, h), L)
    Vc = confinement.Vc_end(Vm, confinement.Lm(L, L), L, 2)
    T, C = confinement.T_end(F, Pc + Pt), confinement.C_end(F, Pc)
    As = confinement.steel_cracked(Vc, T, FY, confinement.FRICTION["roughened"])
    return {"Vm": Vm / TF, "Mu": Mu / TF_M, "Vc": Vc / TF, "T": T / TF, "C": C / TF, "As": As / CM2}


PUBLISHED = {"Vm": 12.82, "Mu": 69.81, "Vc": 6.41, "T": 6.81, "C": 24.24, "As": 3.70}


def test_san_bartolome_2006_wall_x1_with_alpha_to_two_decimals():
    """His Vm is that of α = 0.58, where his forces give 0.5753."""
    print(wall_x1(rounded=True))
    assert wall_x1(rounded=True) == approx(PUBLISHED, rel=0.01)


@pytest.mark.parametrize("symbol", ["Vm", "Mu", "Vc", "C"])
def test_san_bartolome_2006_wall_x1_with_no_rounding(symbol):
    """T is a difference, which magnifies his rounding: it comes 1.7 % under his figure, and As 1.1 %."""
    assert wall_x1(rounded=False)[symbol] == approx(PUBLISHED[symbol], rel=0.01)


def test_moduli():
    assert [materials.Em(1, unit) for unit in ("clay", "calcium-silicate", "concrete")] == [500, 600, 700]
    assert approx(0.4) == 1 / (2 * (1 + materials.POISSON))


def test_the_cap_on_vm_admits_industrial_brick_of_table_9():
    assert [materials.largest_vm(fm * KGF_CM2) / KGF_CM2 for fm in (36, 64, 65, 100)] == approx([6, 8, 8.1, 10])


@pytest.mark.parametrize(
    ("form", "handmade", "zone", "storeys"),
    [
        ("solid", False, 4, 5),
        ("solid", True, 2, 2),
        ("solid", True, 1, 5),
        ("alveolar", False, 4, 5),
        ("hollow", False, 2, 0),
        ("hollow", False, 1, 5),
        ("tubular", False, 2, 0),
        ("tubular", False, 1, 2),
    ],
)
def test_table_2_storeys_allowed_of_five(form, handmade, zone, storeys):
    assert [n for n in range(1, 6) if materials.unit_allowed(form, handmade, zone, n)] == list(range(1, storeys + 1))


@pytest.mark.parametrize(("zone", "prisms", "wallettes"), [(4, 3, 3), (3, 3, 3), (2, 3, 6), (1, 6, 9)])
def test_table_7_storeys_from_which_tests_are_required(zone, prisms, wallettes):
    assert [n for n in range(1, 9) if materials.prism_tests_required(zone, n)] == list(range(prisms, 9))
    assert [n for n in range(1, 9) if materials.wallette_tests_required(zone, n)] == list(range(wallettes, 9))


def test_sizes():
    assert [layout.counts_laterally(length) for length in (1.199, 1.20, 4.1 - 2.9)] == [False, True, True]
    assert [layout.control_joint_spacing(unit) for unit in ("clay", "concrete")] == [25, 8]
    assert [layout.least_thickness(2.5, layout.slenderness_limit(zone)) for zone in (1, 2)] == approx([0.10, 0.125])
    assert [layout.largest_column_spacing(h) for h in (2.4, 2.5, 2.6)] == approx([4.8, 5, 5])
    assert layout.anchoring_depth(0.2, 0.02) == approx(0.22)


def test_axial_and_bearing_stress():
    assert layout.axial_stress(26 * TF, 4, 0.13) / KGF_CM2 == approx(5)
    # The cap of 0.15 f'm takes over below h / t = 17.5.
    assert [layout.allowable_axial_stress(100, h, 0.1) for h in (1.7, 1.75, 2.1)] == approx([15, 15, 12.8])
    assert layout.bearing_stress(6.5 * TF, 0.5, 0.13) / KGF_CM2 == approx(10)
    assert layout.allowable_bearing_stress(80) == approx(30)


def test_density():
    assert (layout.least_density(0.35, 1, 1.2, 4), layout.density(3, 120)) == approx((0.03, 0.025))


@pytest.mark.parametrize(
    ("length", "shared", "flange"), [(4, False, 1), (2, False, 0.78), (0.6, False, 0.6), (1.4, True, 0.7), (4, True, 1)]
)
def test_flanges(length, shared, flange):
    assert layout.flange_length(length, 0.13, shared) == approx(flange)


def test_bounds_of_alpha_and_of_the_amplification():
    assert [shear.alpha(Ve, 1, 100) for Ve in (33, 34, 99, 101)] == approx([1 / 3, 0.34, 0.99, 1])
    assert [shear.amplification(Vm, 100) for Vm in (199, 201, 299, 301)] == approx([2, 2.01, 2.99, 3])


def test_shear_strength():
    arguments = 10 * KGF_CM2, 0.5, 0.2, 3, 10 * TF
    assert (shear.Vm(*arguments) / TF, shear.Vm_calcium_silicate(*arguments) / TF) == approx((17.3, 12.8))
    assert (shear.cracking_limit(100), shear.Vu(2.5, 4), shear.Mu(2.5, 8)) == approx((55, 10, 20))


def test_a_wall_cracks_at_its_strength():
    assert [shear.cracks(Vu, 10) for Vu in (9.999, 10 - 1e-14, 10, math.nan)] == [False, True, True, True]


@pytest.mark.parametrize(
    ("Vu", "sigma", "storey", "storeys", "needed"),
    [(9.9, 4.9, 1, 3, False), (10, 4.9, 2, 3, True), (9.9, 5, 2, 3, True), (1, 1, 1, 4, True), (1, 1, 2, 4, False)],
)
def test_when_bed_joint_steel_is_needed(Vu, sigma, storey, storeys, needed):
    assert shear.needs_horizontal_steel(Vu, 10, sigma, 100, storey, storeys) is needed


def test_bed_joint_ratio():
    assert [shear.least_horizontal_ratio(fy * KGF_CM2) for fy in (2800, 4200, 5000)] == approx([0.0015, 0.001, 0.001])
    assert shear.horizontal_ratio(0.52 * CM2, 0.2, 0.13) == approx(0.002)


def test_table_11():
    assert [confinement.Lm(panel, 8) for panel in (3.9, 4.1)] == approx([4, 4.1])
    assert (confinement.Vc_interior(16, 4, 8, 3), confinement.Vc_end(16, 4, 8, 3)) == approx((2, 3))
    assert (confinement.T_interior(16, 2.5, 8, 3), confinement.C_interior(16, 2.5, 8, 3)) == approx((2, 0.5))
    assert [confinement.F(confinement.M(Mu, 16, 2.5), 8) for Mu in (12, 28)] == approx([1, 1])
    assert confinement.Ts(16, 4, 8) == approx(4)


def test_column_concrete():
    assert [confinement.delta(walls) for walls in (0, 1, 2, 3)] == [0.8, 0.8, 1, 1]
    assert confinement.shear_friction_area(5.95 * TF, FC) / CM2 == approx(200)
    assert [confinement.least_area(Acf * CM2, 0.13) / CM2 for Acf in (194, 196)] == approx([195, 196])
    assert confinement.required_core(4 * CM2, 20.09 * TF, FY, 0.8, FC) / CM2 == approx(104)
    assert (confinement.gross_area(0.13, 0.25), confinement.core_area(0.13, 0.25, 0.02)) == approx((0.0325, 0.0189))


def test_column_steel():
    friction = confinement.FRICTION["untreated"]
    assert [confinement.steel_cracked(2.856 * TF, T * TF, FY, friction) / CM2 for T in (-5, 3.57)] == approx([1, 2])
    assert [confinement.steel_in_tension(T * TF, FY) / CM2 for T in (-5, 7.56)] == approx([0, 2])
    assert [confinement.least_steel(FC, Ac * CM2, FY) / CM2 for Ac in (470, 504)] == approx([2, 2.1])
    assert (confinement.required_steel(3, 2), confinement.required_steel(1, 2)) == approx((3, 2))


@pytest.mark.parametrize(
    ("s1", "s2", "d", "s"), [(4, 20, 30, 4), (20, 6, 30, 6), (20, 20, 19, 5), (20, 20, 39, 9.75), (20, 20, 41, 10)]
)
def test_tie_spacing(s1, s2, d, s):
    assert confinement.tie_spacing(s1 * CM, s2 * CM, d * CM) / CM == approx(s)


def test_ties():
    common = 0.63 * CM2, FY, 9 * CM, FC
    assert (confinement.s1(*common, 340 * CM2, 200 * CM2) / CM, confinement.s2(*common) / CM) == approx((8, 14))
    assert [confinement.confined_length(d) for d in (0.29, 0.32)] == approx([0.45, 0.48])

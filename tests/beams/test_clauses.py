"""The formulas against printed examples, closed forms and strain compatibility worked another way."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from pirca.codes.e060 import beams, deflection, flexure, shear, torsion
from pirca.units import CM, CM2, KGF_CM2, TF, TF_M
from tests.beams.spans import FC, FY
from tests.shared import thesis_case


@pytest.mark.external
def test_flexure_of_concha_2021():
    case = thesis_case("concha2021", "09_beam_flexure")
    for given, expected in zip(case["input"]["rows"], case["expected"]["rows"], strict=True):
        As = flexure.required_steel(given["Mu_tf_m"] * TF_M, FY, FC, 0.20, 0.24)
        assert As / CM2 == approx(expected["As_required_cm2"], rel=1e-4)
        Mn = flexure.nominal_moment(given["As_provided_cm2"] * CM2, FY, FC, 0.20, 0.24)
        assert flexure.design_moment(Mn) / TF_M == approx(expected["phi_Mn_tf_m"], rel=1e-4)
    assert flexure.least_steel(FC, FY, 0.20, 0.24) / CM2 == approx(case["expected"]["As_min_e060_cm2"], rel=1e-4)


@pytest.mark.external
def test_shear_of_concha_2021():
    expected = thesis_case("concha2021", "10_beam_shear")["expected"]["rows"][0]
    Vc, Vs = shear.concrete_shear(FC, 0.20, 0.24), shear.stirrup_shear(1.42 * CM2, FY, 0.24, 0.10)
    assert (Vc / TF, Vs / TF) == approx((expected["Vc_tf"], expected["Vs_tf"]), rel=1e-4)
    strength = shear.design_shear(Vc, Vs, shear.greatest_stirrup_shear(FC, 0.20, 0.24))
    assert strength / TF == approx(expected["phi_Vn_tf"], rel=1e-4)


@pytest.mark.external
def test_foundation_beam_of_tacna_2020():
    expected = thesis_case("tacna2020", "18_foundation_beam")["expected"]
    assert flexure.required_steel(52.72 * TF_M, FY, FC, 0.30, 0.73) / CM2 == approx(expected["As_cm2"], rel=1e-4)
    assert flexure.greatest_steel(FY, FC, 0.30, 0.73) / CM2 == approx(expected["As_max_cm2"], rel=1e-4)


def by_strain_compatibility(layers, b, bf=None, hf=0.0):
    """Mn in kgf·cm of bars (area, depth), for f'c = 210 and fy = 4200."""

    def forces(c):
        blocks = [(b, 0.85 * c), ((bf or b) - b, min(0.85 * c, hf))]
        steel = [(area * np.clip(6000 * (c - y) / c, -4200, 4200), y) for area, y in layers]
        return steel + [(0.85 * 210 * width * a, a / 2) for width, a in blocks]

    c = brentq(lambda c: sum(force for force, _y in forces(c)), 0.01, 100)
    return -sum(force * y for force, y in forces(c)) * TF_M.size / 1e5


@pytest.mark.parametrize("As", [3, 12, 23, 40])
def test_a_rectangle_on_both_sides_of_the_balanced_ratio(As):
    assert flexure.nominal_moment(As * CM2, FY, FC, 0.25, 0.44) == approx(by_strain_compatibility([(As, 44)], 25))


@pytest.mark.parametrize("As", [3, 8.5, 12])
def test_a_tee_with_its_block_in_the_flange_and_below_it(As):
    Mn = flexure.tee_nominal_moment(As * CM2, FY, FC, 0.10, 0.40, 0.05, 0.27)
    assert Mn == approx(by_strain_compatibility([(As, 27)], 10, 40, 5))
    assert flexure.tee_required_steel(0.9 * Mn, FY, FC, 0.10, 0.40, 0.05, 0.27) / CM2 == approx(As)


@pytest.mark.parametrize(("As", "As_c"), [(10, 4), (15, 10), (22, 4)])
def test_compression_steel(As, As_c):
    Mn = beams.moment_with_compression_steel(As * CM2, As_c * CM2, FY, FC, 0.25, 0.44, 0.06)
    assert Mn == approx(by_strain_compatibility([(As, 44), (As_c, 6)], 25))


def test_no_steel_serves_an_impossible_moment():
    assert flexure.required_steel(100 * TF_M, FY, FC, 0.25, 0.44) == np.inf


def test_axial_load_changes_the_concretes_shear():
    plain, Ag = shear.concrete_shear(FC, 0.25, 0.44), 0.125
    for stress, factor in ((70, 1.5), (-17.5, 0.5), (-40, 0.0)):
        assert shear.concrete_shear_with_axial(FC, 0.25, 0.44, stress * KGF_CM2 * Ag, Ag) == approx(factor * plain)


def test_cracked_inertia_by_its_closed_form():
    n_rho = 2e6 / (15000 * 210**0.5) * 0.01
    k = (2 * n_rho + n_rho**2) ** 0.5 - n_rho
    expected = 0.25 * 0.44**3 * (k**3 / 3 + n_rho * (1 - k) ** 2)
    assert deflection.cracked_inertia(FC, 0.25, 0.44, 0.01 * 0.25 * 0.44) == approx(expected)


def test_cracked_tee_by_slices():
    n, y = 2e6 / (15000 * 210**0.5), (np.arange(27000) + 0.5) / 1000
    area = np.where(y < 5, 40, 10) / 1000
    c = brentq(lambda c: area @ np.maximum(c - y, 0) - n * 8 * (27 - c), 1, 26)
    expected = area @ np.maximum(c - y, 0) ** 2 + n * 8 * (27 - c) ** 2
    assert c > 5
    assert deflection.cracked_inertia(FC, 0.10, 0.27, 8 * CM2, bf=0.40, hf=0.05) * 1e8 == approx(expected)


def test_depths_of_table_9_1_and_mean_inertia():
    assert [deflection.least_depth(4.2, FY, continuous_ends=n) for n in (0, 2)] == approx([4.2 / 16, 0.2])
    assert deflection.least_depth(1.5, FY, continuous_ends=1, cantilever=True, solid=True) == approx(0.15)
    assert [deflection.mean_inertia(3, ends) for ends in ([], [6], [6, 8])] == approx([3, 4, 5])


def test_torsion_of_a_25_by_50_beam():
    # Acp²/Pcp = 1250²/150 = 10 417 cm³, and √210 = 14.49.
    assert torsion.negligible_torsion(FC, 0.25, 0.5) / TF_M == approx(0.3464, abs=1e-4)
    assert torsion.cracking_torsion(FC, 0.25, 0.5) / TF_M == approx(1.4114, abs=1e-4)
    # 1.33 × 14.49 × 1250/4200 − 0.02 × 114 = 3.456 governs over 0.02 × 114.
    assert torsion.longitudinal_steel(0.02 * CM, 1.14, FC, FY, 0.25, 0.5) / CM2 == approx(3.456, abs=1e-3)
    assert torsion.longitudinal_steel(0.05 * CM, 1.14, FC, FY, 0.25, 0.5) / CM2 == approx(5.7)

"""The clauses by hand, and against the coupling beams of Salcedo Chahud (1992)."""

import pytest

from pirca.codes.e060 import flexure
from pirca.codes.e070 import coupling
from pirca.units import CM, CM2, KGF, KGF_CM2, TF, TF_M
from tests.shared import thesis_case


def test_gravity_hastens_the_hogging_hinge_and_delays_the_sagging_one():
    assert coupling.yield_multiple(3.0, 3.0, 1.0, 0.5) == 4.0
    assert coupling.yield_multiple(6.0, 2.0, 1.0, 0.5) == 6.0
    assert coupling.yield_multiple(1.0, 1.0, 2.0, 0.5) == 0.0


def test_shear_stops_at_the_hinges_or_at_the_walls():
    assert coupling.reachable_shear(1 * TF, 5 * TF, 3, 2 * TF) / TF == pytest.approx(6)
    assert coupling.reachable_shear(1 * TF, 5 * TF, 2, 2 * TF) / TF == pytest.approx(5)


def test_the_rest_of_the_earthquake_acts_on_cantilevers():
    assert coupling.Mu_hinged(2.5, 20 * TF_M, 30 * TF_M) / TF_M == pytest.approx(65)
    drifts = [coupling.hinged_drift(0.002, 0.006, multiple) for multiple in (0, 1, 2, 3)]
    assert drifts == pytest.approx([0.006, 0.004, 0.002, 0.002])


@pytest.mark.external
@pytest.mark.parametrize(
    "axes", ["12_coupling_beams_axes_a_e", "13_coupling_beams_axes_b_d", "14_coupling_beams_axes_1_3"]
)
def test_the_beams_of_salcedo(axes):
    case = thesis_case("salcedo1992", axes)
    given, expected, rel = case["input"], case["expected"], case["tolerance"]["rel"]
    section = given["fy_kgf_cm2"] * KGF_CM2, given["fc_kgf_cm2"] * KGF_CM2, given["b_cm"] * CM, given["d_cm"] * CM
    Mn = flexure.nominal_moment(given["As_face_cm2"] * CM2, *section)
    assert 1.25 * Mn / KGF == pytest.approx(expected["hinge_moment_kgfm"], rel=rel)
    # The thesis's load and strength factors ask for yielding at 1.25 / 0.9 times its earthquake.
    multiple = coupling.yield_multiple(Mn, Mn, 0.0, expected["moment_max_kgfm"] * KGF)
    assert (multiple >= given["load_factor"] / given["phi"]) == expected["flexure_ok"]
    for member, found in zip(given["members"], expected["members"], strict=True):
        moments = member["moment_i_kgfm"] * KGF, -member["moment_j_kgfm"] * KGF
        shear = coupling.hinge_shear(*moments, found["length_from_equilibrium_m"])
        assert shear / KGF == pytest.approx(-member["shear_kgf"], rel=rel)

"""The former rules against the theses that applied them, and by hand."""

from dataclasses import replace

import numpy as np
import pytest

from pirca.codes.e030.edition_2018 import E030_2018
from pirca.codes.e030.edition_2026 import E030_2026
from pirca.codes.e030.hazard import site_hazard
from pirca.codes.former import masonry_1982, seismic, site
from pirca.units import CM, CM2, KGF, KGF_CM2, TF, TF_M
from tests.shared import thesis_case

LIMA = seismic.Subject(4, "S1", "C", "masonry", 60, 1.0, 10.08, 4, 13.8)
TOWER = replace(LIMA, system="frames", CT=35, height=70.0, storeys=25)


def salcedo(name):
    case = thesis_case("salcedo1992", name)
    return case["input"], case["expected"], case["tolerance"]["rel"]


def test_each_code_by_hand():
    soft = replace(LIMA, zone=2, soil="S3", category="B", system="frames", CT=35, height=35.0, storeys=12)
    assert seismic.e030_2016(soft).share == pytest.approx(0.25 * 1.3 * 1.4 * 2.5 / 8)
    assert seismic.e030_2003(soft).share == pytest.approx(0.30 * 1.3 * 1.4 * 2.5 * 0.9 / 8)
    assert seismic.rnc_1977(soft).share == pytest.approx(0.7 * 1.3 * 1.4 * 0.8 / (0.96 / 0.9 + 1) / 6)
    assert seismic.e030_2003(replace(LIMA, irregularity=0.9)).share == pytest.approx(0.4 * 2.5 / 2.25)


def test_a_floor_that_governs_is_unconfirmed():
    found = [code(TOWER) for code in (seismic.e030_2016, seismic.e030_2003, seismic.rnc_1977)]
    assert [own.share for own in found] == pytest.approx([0.45 * 0.125, 0.40 * 0.125, 0.16 / 6])
    assert all({"C", "R"} <= set(own.unconfirmed) for own in found)


def test_only_what_the_thesis_used_is_confirmed_for_1977():
    assert seismic.rnc_1977(LIMA).unconfirmed == []
    assert seismic.rnc_1977(replace(LIMA, zone=3, soil="S2")).unconfirmed == ["Z", "S", "Tp"]


@pytest.mark.parametrize(
    ("edition", "soil", "vs30", "former"),
    [
        *((E030_2018, soil, None, soil) for soil in ("S0", "S1", "S2", "S3")),
        (E030_2026, "S0", None, "S1"),
        (E030_2026, "S0", 1600, "S0"),
        (E030_2026, "S2", 520, "S1"),
        (E030_2026, "S2", None, "S2"),
        (E030_2026, "S3", None, "S2"),
        (E030_2026, "S4", None, "S3"),
    ],
)
def test_soils_go_by_their_velocity(edition, soil, vs30, former):
    assert site.soil_2016(site_hazard(edition, 3, soil, vs30), vs30) == former


def test_the_limits_of_1982_by_hand():
    stresses = [masonry_1982.allowable_shear_stress(fD * KGF_CM2) / KGF_CM2 for fD in (0, 8, 9)]
    assert stresses == pytest.approx([1.2, 2.64, 2.7])
    assert masonry_1982.allowable_axial_stress(65 * KGF_CM2, 2.4, 0.13) / KGF_CM2 == pytest.approx(9.383, abs=1e-3)
    assert masonry_1982.combined_stress(5, 10, 13, 65) == pytest.approx(1.0)
    assert masonry_1982.column_area(1 * TF, 175 * KGF_CM2, 0.13) / CM2 == pytest.approx(260)


@pytest.mark.external
def test_the_forces_of_1977_of_salcedo():
    given, expected, rel = salcedo("03_static_forces_1977")
    x, y = (seismic.rnc_1977(replace(LIMA, height=given["height_m"], breadth=given[D])) for D in ("Dx_m", "Dy_m"))
    found = x.T.number, y.T.number, x.C.number, x.share * given["weight_tf"]
    assert found == pytest.approx([expected[key] for key in ("Tx_s", "Ty_s", "C", "base_shear_tf")], rel=rel)


@pytest.mark.external
def test_the_shears_of_2016_of_mauricio():
    case = thesis_case("mauricio2019", "08_static_base_shear")
    given = case["input"]
    house = replace(LIMA, height=given["hn_m"], irregularity=given["Ia"] * given["Ip"])
    shares = [seismic.e030_2016(replace(house, system=own)).share for own in ("walls", "masonry", "limited-ductility")]
    expected = [row["V_tf"] for row in case["expected"]["directions"]]
    assert np.multiply(shares, given["weight_tf"]) == pytest.approx(expected, rel=1e-6)


@pytest.mark.external
def test_the_density_of_salcedo():
    given, expected, rel = salcedo("01_wall_density")
    area = masonry_1982.least_density(given["storeys"]) * given["plan_area_rounded_m2"]
    assert area / CM2 == pytest.approx(expected["required_area_cm2"], rel=rel)


@pytest.mark.external
def test_the_confinement_of_salcedo():
    given, expected, rel = salcedo("07_confinement_section")
    fc, fy, t = given["fc_kgf_cm2"] * KGF_CM2, given["fy_kgf_cm2"] * KGF_CM2, given["thickness_cm"] * CM
    for wall, row in zip(given["walls"], expected["walls"], strict=True):
        V = wall["shear_kgf"] * KGF
        found = {
            "Ac_cm2": masonry_1982.column_area(V, fc, t),
            "As_horizontal_cm2": masonry_1982.beam_steel(V, fy),
            "As_vertical_cm2": masonry_1982.column_steel(V, fy, given["height_cm"] * CM, wall["length_cm"] * CM),
            "As_min_cm2": masonry_1982.least_steel(fc, t * wall["column_depth_cm"] * CM, fy),
        }
        assert [area / CM2 for area in found.values()] == pytest.approx([row[key] for key in found], rel=rel)


@pytest.mark.external
def test_the_tension_steel_and_shear_stress_of_salcedo():
    given, expected, rel = salcedo("08_confined_wall_tension_steel")
    t, fy = given["thickness_cm"] * CM, given["fy_kgf_cm2"] * KGF_CM2
    for wall, row in zip(given["walls"], expected["walls"], strict=True):
        L, fD = wall["length_cm"] * CM, row["dead_stress_kgf_cm2"] * KGF_CM2
        fb = masonry_1982.bending_stress(row["moment_tfm"] * TF_M, t, L)
        steel = masonry_1982.tension_steel(fb, fD, masonry_1982.VERTICAL_EARTHQUAKE[1], t, L, fy)
        found = steel / CM2, masonry_1982.allowable_shear_stress(fD) / KGF_CM2
        assert found == pytest.approx((row["As_cm2"], row["allowable_shear_no_lime_kgf_cm2"]), rel=rel)


@pytest.mark.external
def test_the_ties_of_salcedo():
    given, expected, rel = salcedo("09_confinement_stirrups")
    Av, fy = given["Av_cm2"] * CM2, given["fy_kgf_cm2"] * KGF_CM2
    found = [masonry_1982.tie_spacing(Av, c["d_cm"] * CM, fy, c["shear_kgf"] * KGF) / CM for c in given["columns"]]
    assert found == pytest.approx([row["spacing_cm"] for row in expected["columns"]], rel=rel)

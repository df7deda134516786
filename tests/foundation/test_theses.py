"""The foundation cases of the theses."""

import numpy as np
import pytest
import shapely

from pirca.codes.e060 import flexure, footings, punching, shear
from pirca.fem import contact
from pirca.model.foundation import ListedFooting
from pirca.units import CM, CM2, KGF_CM2, KGF_M3, TF
from tests.foundation.foundation_cases import by_hand, check_of
from tests.shared import thesis_case

pytestmark = pytest.mark.external


def test_the_rigid_raft_of_mauricio():
    case = thesis_case("mauricio2019", "26_raft_pressure")
    given, expected = case["input"], case["expected"]
    base = shapely.box(-given["Lx_m"] / 2, -given["Ly_m"] / 2, given["Lx_m"] / 2, given["Ly_m"] / 2)
    load = expected["Q_tf"] * np.array([[[1, expected["ex_m"], expected["ey_m"]]]])
    plane = contact.rigid_contact(contact.edges_of(base, (0, 0))[None], load).planes[0, 0]
    pressures = [plane @ (1, point["X_m"], point["Y_m"]) for point in given["points"]]
    assert pressures == pytest.approx([point["q_tf_m2"] for point in expected["points"]], rel=1e-5)


def test_the_punching_depths_of_mauricio_hold_only_if_the_shape_of_the_walls_is_ignored():
    case = thesis_case("mauricio2019", "27_raft_punching")
    for given, expected in zip(case["input"]["walls"], case["expected"]["walls"], strict=True):
        d, fc = expected["d_m"], case["input"]["fc_MPa"] * 1e6
        bo = given["b0_constant_m"] + given["b0_slope"] * d
        stress = expected["Vu_tf"] * TF / (bo * d)
        # 0.34 √f'c in MPa is 1.086 √f'c in kgf/cm².
        assert punching.punching_stress_limit(fc, 1, 40, d, 4 * d) == pytest.approx(stress * 1.06 / 1.0857, rel=1e-3)
        assert punching.punching_stress_limit(fc, 4.0 / 0.125, 40, d, bo) < 0.6 * stress


def test_the_raft_steel_of_mauricio():
    case = thesis_case("mauricio2019", "28_raft_flexure")
    for given, expected in zip(case["input"]["faces"], case["expected"]["faces"], strict=True):
        As = flexure.required_steel(given["moment_tf_m"] / 4 * TF, 4200 * KGF_CM2, 175 * KGF_CM2, 1.0, 0.13)
        assert As / CM2 == pytest.approx(expected["As_cm2_m"], rel=1e-5)


def test_the_raft_slab_and_the_rib_of_tacna():
    fy, fc = 4200 * KGF_CM2, 210 * KGF_CM2
    slab, rib = (thesis_case("tacna2020", name)["expected"] for name in ("17_raft", "18_foundation_beam"))
    Mn = flexure.nominal_moment(slab["As_cm2"] * CM2, fy, fc, 1.0, 23 * CM)
    Vc = shear.concrete_shear(fc, 1.0, 23 * CM)
    assert footings.least_ratio(fy) * 0.30 / CM2 == pytest.approx(slab["As_min_cm2"])
    assert flexure.design_moment(Mn) / TF == pytest.approx(slab["phiMn_tfm"], rel=1e-4)
    assert footings.shear_without_stirrups(Vc) / TF == pytest.approx(slab["phiVc_tf"], rel=1e-4)
    assert flexure.required_steel(52.72 * TF, fy, fc, 0.30, 0.73) / CM2 == pytest.approx(rib["As_cm2"], rel=1e-4)
    assert footings.least_edge_rib(0.30) > 0.80  # the thesis's rib falls short of 21.10.3


def test_the_strip_of_concha_is_just_wide_enough_at_the_recomputed_width():
    case = thesis_case("concha2021", "22_strip_footing")
    given, width = case["input"], case["expected"]["B_service_recomputed_net_m"]
    length, depth = given["wall_length_m"], given["hf_m"]
    wall = {"name": "X5", "dead": given["w_service_tf_m"] * length, "size": (length, 0.24), "wall": True}
    fill = (given["mean_unit_weight_kgf_m3"] * depth - 2300 * 0.6) / (depth - 0.6) * KGF_M3
    strip = ListedFooting(("X5",), width, thickness=0.6, cyclopean=True)
    design = by_hand([wall], depth=depth, soil_weight=fill, footings=(strip,), beams=())
    assert check_of(design, "pressure").ratio == pytest.approx(1, rel=1e-5)

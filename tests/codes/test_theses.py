"""The masonry and seismic cases of Mauricio Gutierrez (2019) and Concha Velasquez (2021).

Each is held to its file's recomputed `[expected]` values and tolerance. Where a thesis misreads a rule,
the value that follows the standard is used.
"""

import numpy as np
import pytest
from pytest import approx

from pirca.checks import within
from pirca.codes.e030 import EDITIONS, combination, forces, irregularity, movement
from pirca.codes.e030.hazard import site_hazard
from pirca.codes.e060 import materials as e060
from pirca.codes.e070 import confinement, layout, materials, shear
from pirca.units import CM, CM2, KGF_CM2, TF, TF_M, TF_M2
from tests.shared import thesis_case

pytestmark = pytest.mark.external

E2018 = EDITIONS["E.030-2018"]
LIMA = site_hazard(E2018, 4, "S1")
# A key's suffix names its unit. Longest first.
UNITS = {"_kgf_cm2": KGF_CM2, "_tf_m2": TF_M2, "_tf_m": TF_M, "_tf": TF, "_cm2": CM2, "_cm": CM}


def size(key):
    return next((unit.size for suffix, unit in UNITS.items() if key.endswith(suffix)), 1)


class Row:
    """`row.key` is an input in SI. `row.gives(key=value)` holds SI values to the expected ones."""

    def __init__(self, given, expected, tolerance):
        self.given, self.expected, self.tolerance = given, expected, tolerance

    def __getattr__(self, key):
        value = self.given[key]
        return value if isinstance(value, str | int) else np.multiply(value, size(key))

    def rows(self, name="rows"):
        pairs = list(zip(self.given[name], self.expected[name], strict=True))
        assert pairs and all(given["id"] == expected["id"] for given, expected in pairs)
        return [Row(self.given | given, expected, self.tolerance) for given, expected in pairs]

    def gives(self, **found):
        for key, value in found.items():
            expected, where = self.expected[key], f"{self.given.get('id', '')} {key}"
            if isinstance(expected, bool):
                assert bool(value) is expected, where
            else:
                assert np.divide(value, size(key)) == approx(expected, **self.tolerance), where


def case(thesis, name):
    data = thesis_case(thesis, name)
    limits = data["tolerance"]
    tolerance = {"rel": limits.get("rel", limits.get("relative")), "abs": limits.get("abs", limits.get("absolute"))}
    return Row(data["input"], data["expected"], tolerance)


def mauricio(name):
    return case("mauricio2019", name)


def concha(name):
    return case("concha2021", name)


def test_mauricio_wall_density():
    c = mauricio("03_wall_density")

    def density(direction, counts=lambda _length: True):
        walls = [wall for wall in c.given["walls"] if wall["direction"] == direction and counts(wall["length_m"])]
        n = {"masonry": 1, "concrete": c.modular_ratio_used}
        return layout.density(sum(w["length_m"] * w["thickness_m"] * n[w["material"]] for w in walls), c.plan_area_m2)

    c.gives(
        modular_ratio=e060.Ec(c.fc_kgf_cm2) / materials.Em(c.fm_kgf_cm2, "clay"),
        required=layout.least_density(c.Z, c.U, c.S, c.storeys),
        density_x=density("X"),
        density_y=density("Y"),
        density_y_without_short_wall=density("Y", layout.counts_laterally),
    )


def test_mauricio_irregularity_in_height():
    for r in mauricio("06_irregularity_height").rows("systems"):
        mass = [irregularity.mass(ratio) for ratio in r.expected["mass_ratios"]]
        geometry = [irregularity.vertical_geometry(ratio) for ratio in r.expected["dimension_ratios"]]
        r.gives(
            weak_storey=any(map(irregularity.weak_storey, r.strength_proxy[:-1] / r.strength_proxy[1:])),
            mass_irregular=any(mass),
            geometry_irregular=any(geometry),
            Ia=irregularity.factors(filter(None, mass + geometry))[0],
            Ia_if_top_level_exempt=irregularity.factors(filter(None, mass[:-1] + geometry[:-1]))[0],
        )


def test_mauricio_irregularity_in_plan():
    for r in mauricio("07_irregularity_plan").rows("floors"):
        r.gives(
            reentrant=any(map(irregularity.re_entrant_corner, r.notch_x_m / r.Lx_m, r.notch_y_m / r.Ly_m)),
            diaphragm_irregular=irregularity.diaphragm(r.open_area_m2 / r.gross_area_m2, 1, E2018.least_net_section),
        )


def test_mauricio_static_base_shear():
    c = mauricio("08_static_base_shear")
    T = forces.period_from_height(c.hn_m, c.Ct)
    c.gives(T_s=T, C=LIMA.static_C(T))
    for r in c.rows("directions"):
        R = forces.R(r.R0, r.Ia, r.Ip)
        r.gives(R=R, V_tf=forces.base_shear(LIMA.Z, LIMA.U, LIMA.static_C(T), LIMA.S, R, r.weight_tf))


def test_mauricio_storey_forces():
    c = mauricio("09_storey_forces")
    levels = c.rows("levels")  # from the top down
    weights, heights = np.array([(r.weight_tf, r.height_m) for r in levels]).T
    shares = forces.force_distribution(weights, heights, 0.1775)
    moderate, severe = (forces.base_shear(c.Z, c.U, c.C, c.S, R, weights.sum()) for R in (c.R_moderate_implied, c.R_y))
    for r, share, above in zip(levels, shares, shares.cumsum(), strict=True):
        r.gives(
            F_moderate_tf=share * moderate,
            VE_y_code_tf=above * severe,
            H_moderate_y_code_tf=shear.MODERATE_FRACTION * above * severe,
        )


def test_mauricio_spectrum():
    for r in mauricio("10_spectrum_modal_mass").rows("systems"):
        r.gives(
            C=LIMA.C(r.period_s, ramp=E2018.short_period_ramp),
            Sa_x_m_s2=LIMA.spectrum(r.period_s, r.Rx) * r.g_m_s2,
            Sa_y_m_s2=LIMA.spectrum(r.period_s, r.Ry) * r.g_m_s2,
            modes_for_90_x=np.searchsorted(r.mass_x_pct.cumsum(), 100 * forces.LEAST_MODAL_MASS) + 1,
            modes_for_90_y=np.searchsorted(r.mass_y_pct.cumsum(), 100 * forces.LEAST_MODAL_MASS) + 1,
        )


def test_mauricio_scaling_to_the_minimum_shear():
    fraction = forces.least_shear_fraction(regular=False)
    for r in mauricio("11_dynamic_shear_scaling").rows("directions"):
        r.gives(
            V_min_tf=fraction * r.V_static_tf, factor_code=forces.force_scale(fraction, r.V_static_tf, r.V_dynamic_tf)
        )


def test_mauricio_accidental_eccentricity():
    """The thesis uses the 5 % as a test of regularity, which E.030 does not. Only its size is compared."""
    c = mauricio("12_eccentricity")
    c.gives(limit_x_m=forces.ACCIDENTAL_ECCENTRICITY * c.Lx_m, limit_y_m=forces.ACCIDENTAL_ECCENTRICITY * c.Ly_m)


def test_mauricio_drift():
    for r in mauricio("13_drift").rows("storeys"):
        system = "limited-ductility" if "mdl" in r.id else "walls" if "X" in r.id else "masonry"
        regular, irregular = (
            movement.inelastic_displacement(movement.displacement_factor(flag), r.R, r.elastic_drift)
            for flag in (True, False)
        )
        assert E2018.systems[system].drift_limit == r.limit_code
        r.gives(drift=regular, drift_e030_2018=irregular, ok_e030_2018=within(irregular, r.limit_code))


def test_mauricio_gravity_stress():
    for r in mauricio("14_wall_gravity_loads").rows("walls"):
        r.gives(sigma_tf_m2=layout.axial_stress(r.dead_tf[-1] + r.quarter_live_tf[-1], r.length_m, r.thickness_m))


def test_mauricio_axial_stress():
    c = mauricio("15_axial_stress")
    sigma = layout.axial_stress(c.dead_tf + 4 * c.quarter_live_tf, c.length_m, c.thickness_m)
    Fa = layout.allowable_axial_stress(c.fm_tf_m2, c.height_m, c.thickness_m)
    c.gives(sigma_tf_m2=sigma, Fa_tf_m2=Fa, ok=within(sigma, Fa))
    c.gives(cap_tf_m2=layout.allowable_axial_stress(c.fm_tf_m2, c.height_m, 2 * c.thickness_m))


def wall_strength(r):
    alpha = shear.alpha(r.Ve_tf, r.length_m, r.Me_tf_m)
    Vm = shear.Vm(r.vm_tf_m2, alpha, r.thickness_m, r.length_m, r.Pg_tf)
    limit = shear.cracking_limit(Vm)
    r.gives(alpha=alpha, Vm_tf=Vm, Vm_055_tf=limit, cracks_moderate=not within(r.Ve_tf, limit))
    return Vm


@pytest.mark.parametrize("storey", [1, 2, 3, 4])
def test_mauricio_wall_shear(storey):
    c, total = mauricio(f"16_wall_shear_storey{storey}"), 0
    for r in c.rows("walls"):
        if r.material == "concrete":
            Vm = e060.plain_shear_strength(r.fc_kgf_cm2, r.thickness_m * r.length_m)
            r.gives(Vm_tf=Vm)
        else:
            Vm = wall_strength(r)
            f = shear.amplification(Vm, r.Ve_tf) if storey == 1 else shear.amplification(r.Vm1_tf, r.Ve1_tf)
            r.gives(factor_code=f, Vu_code_tf=shear.Vu(f, r.Ve_tf), Mu_code_tf_m=shear.Mu(f, r.Me_tf_m))
            if storey > 1:
                r.gives(cracks_severe_code=shear.cracks(shear.Vu(f, r.Ve_tf), Vm))
        total += Vm
    c.gives(sum_Vm_tf=total, global_ok_code=within(c.VE_y_code_tf, total))


def column_areas(r):
    sides = r.column_width_cm, r.column_depth_cm
    Ac, An = confinement.gross_area(*sides), confinement.core_area(*sides, r.cover_cm)
    r.gives(Ac_cm2=Ac, An_cm2=An)
    return Ac, An


def assert_least_steel(fc, Ac, fy, share_of_concrete_cm2):
    """The theses leave out the floor of four 8 mm bars."""
    assert confinement.least_steel(fc, Ac, fy) / CM2 == approx(max(share_of_concrete_cm2, 4 * 0.50), rel=1e-4)


def test_mauricio_columns_of_cracked_walls():
    for r in mauricio("17_confining_columns_cracked").rows("walls"):
        fc, fy, Pc, d = r.fc_kgf_cm2, r.fy_kgf_cm2, r.Pg_tf / 2, r.column_depth_cm
        M = confinement.M(r.Mu_tf_m, r.Vm_tf, r.height_m)
        F, Vc = confinement.F(M, r.length_m), confinement.Vc_end(r.Vm_tf, r.Lm_m, r.length_m, r.Nc)
        T, C = confinement.T_end(F, Pc), confinement.C_end(F, Pc)
        As, Acf = confinement.steel_cracked(Vc, T, fy, r.friction_mu), confinement.shear_friction_area(Vc, fc)
        (Ac, An), tn = column_areas(r), r.column_width_cm - 2 * r.cover_cm
        r.gives(M_tf_m=M, F_tf=F, T_tf=T, C_tf=C, Vc_tf=Vc, As_code_cm2=As, Acf_cm2=Acf)
        r.gives(
            An_required_cm2=confinement.required_core(r.As_provided_cm2, C, fy, r.delta, fc),
            s1_cm=confinement.s1(r.assumed_Av_cm2, fy, tn, fc, Ac, An),
            s2_cm=confinement.s2(r.assumed_Av_cm2, fy, tn, fc),
            confined_length_cm=confinement.confined_length(d),
            As_ok_code=within(As, r.As_provided_cm2),
            Ac_ok_code=within(confinement.least_area(Acf, r.thickness_m), Ac),
        )
        assert_least_steel(fc, Ac, fy, r.expected["As_min_fc210_cm2"])


def test_mauricio_columns_of_uncracked_walls():
    for r in mauricio("18_confining_columns_uncracked").rows("walls"):
        fc, fy, F = r.fc_kgf_cm2, r.fy_kgf_cm2, confinement.F(r.Mu_tf_m, r.length_m)
        T, C = confinement.T_end(F, r.Pg_tf / 2), confinement.C_end(F, r.Pg_tf / 2)
        r.gives(F_tf=F, T_tf=T, C_tf=C, As_cm2=confinement.steel_in_tension(T, fy))
        r.gives(An_required_with_bar_area_cm2=confinement.required_core(r.As_of_bars_cm2, C, fy, r.delta, fc))
        assert_least_steel(fc, column_areas(r)[0], fy, r.expected["As_min_cm2"])


def bond_beam(r, V):
    Ts = confinement.Ts(V, r.Lm_m, r.length_m)
    As = confinement.steel_in_tension(Ts, r.fy_kgf_cm2)
    r.gives(Ts_tf=Ts, As_cm2=As, ok=within(As, r.As_provided_cm2))


def test_mauricio_bond_beams():
    for r in mauricio("19_bond_beams").rows("beams"):
        bond_beam(r, r.shear_tf)


def test_mauricio_bed_joint_steel():
    c = mauricio("20_horizontal_reinforcement")
    rho = shear.horizontal_ratio(c.bar_area_cm2, c.spacing_adopted_cm, c.thickness_designed_cm)
    c.gives(rho_provided_designed_wall=rho, ok_designed_wall=within(shear.least_horizontal_ratio(4200 * KGF_CM2), rho))


def test_concha_base_shear():
    """The case combines modes by SRSS, which is CQC with no correlation."""
    c, hazard = concha("06_base_shear"), site_hazard(E2018, 3, "S2")
    C, fraction = hazard.static_C(c.periods_s[0]), forces.least_shear_fraction(regular=True)
    x, y = (combination.cqc(c.static_shear_tf * ratios, np.eye(9)) for ratios in (c.mass_ratio_x, c.mass_ratio_y))
    c.gives(
        C=C,
        Sa_over_g=hazard.spectrum(c.periods_s, c.R),
        static_shear_from_wall_loads_tf=forces.base_shear(
            hazard.Z, hazard.U, C, hazard.S, c.R, c.sum_wall_Pg_storey1_tf
        ),
        dynamic_shear_x_tf=x,
        dynamic_shear_y_tf=y,
        min_shear_tf=fraction * c.static_shear_tf,
        scaling_needed=forces.force_scale(fraction, c.static_shear_tf, min(x, y)) > 1,
    )


def test_concha_irregularities():
    for r in concha("07_irregularities").rows():
        first, second = r.shear_tf / r.storey_drift_m
        r.gives(
            soft_storey=irregularity.soft_storey(first, [second]),
            weak_storey=irregularity.weak_storey(r.sum_Vm_tf[0] / r.sum_Vm_tf[1]),
        )


def test_concha_drift():
    factor, limit = movement.displacement_factor(regular=True), E2018.systems["masonry"].drift_limit
    for r in concha("08_drift").rows():
        drift = movement.inelastic_displacement(factor, r.R, r.elastic_drift)
        at_centre = movement.inelastic_displacement(factor, r.R, r.centre_of_mass_drift_m)
        r.gives(
            inelastic_drift=drift,
            ok=within(drift, limit),
            torsion_check_required=irregularity.torsion(2.0, drift, limit),
            inelastic_drift_centre_of_mass=movement.drift(at_centre, r.storey_height_m),
        )


@pytest.mark.parametrize("name", ["13_walls_existing", "19_retrofit_wall_x5"])
def test_concha_walls(name):
    rows = concha(name).rows()
    factors = {r.wall: shear.amplification(wall_strength(r), r.Ve_tf) for r in rows if r.storey == 1}
    for r in rows:
        Vm, f = wall_strength(r), factors[r.wall]
        Vu, sigma = shear.Vu(f, r.Ve_tf), layout.axial_stress(r.Pg_tf, r.length_m, r.thickness_m)
        r.gives(factor=f, Vu_tf=Vu, Mu_tf_m=shear.Mu(f, r.Me_tf_m), Pg_stress_tf_m2=sigma)
        r.gives(
            horizontal_steel_by_shear=shear.needs_horizontal_steel(Vu, Vm, 0, r.fm_tf_m2, r.storey, 2),
            Pg_stress_reaches_005fm=shear.needs_horizontal_steel(0, Vm, sigma, r.fm_tf_m2, r.storey, 2),
        )


def test_concha_storey_strength_and_density():
    c = concha("14_storey_strength_density")
    required = layout.least_density(c.Z, c.U, c.S, c.storeys)
    c.gives(min_thickness_m=layout.least_thickness(c.clear_height_m, layout.slenderness_limit(3)))
    c.gives(density_required=required)
    for r in c.rows():
        long = np.array([layout.counts_laterally(length) for length in r.length_m])
        VE, strength = r.shear_moderate_tf / shear.MODERATE_FRACTION, r.Vm_tf[long].sum()
        r.gives(VE_tf=VE, sum_Vm_long_walls_tf=strength, ok_long_walls=within(VE, strength))
        if "storey1" in r.id:
            density = layout.density((r.length_m * r.thickness_m)[long].sum(), r.plan_area_m2)
            r.gives(density_long_walls=density, density_ok_long_walls=within(required, density))


def test_concha_column_forces():
    """The thesis keeps the sign of a negative M. With |M| its tension and compression change places."""
    for r in concha("15_confining_column_forces").rows():
        Vm, L, Pc = r.Vm1_tf, r.length_m, r.Pc_tf
        if r.position == "interior":
            r.gives(
                Vc_tf=confinement.Vc_interior(Vm, r.Lm_m, L, r.Nc),
                T_tf=confinement.T_interior(Vm, r.h_m, L, Pc),
                C_tf=confinement.C_interior(Vm, r.h_m, L, Pc),
            )
            continue
        M = confinement.M(r.Mu1_tf_m, Vm, r.h_m)
        F = confinement.F(M, L)
        T, C = confinement.T_end(F, Pc), confinement.C_end(F, Pc)
        r.gives(M_tf_m=M, Vc_tf=confinement.Vc_end(Vm, r.Lm_m, L, r.Nc))
        if r.expected["M_tf_m"] < 0:
            r.gives(F_tf=-F, T_tf=-C, C_tf=-T)
        else:
            r.gives(F_tf=F, T_tf=T, C_tf=C)


def test_concha_column_design():
    for r in concha("16_confining_column_design").rows():
        fc, fy = r.fc_kgf_cm2, r.fy_kgf_cm2
        As = confinement.steel_cracked(r.Vc_tf, r.T_tf, fy, confinement.FRICTION["untreated"])
        required = confinement.required_steel(As, confinement.least_steel(fc, r.Ac_provided_cm2, fy))
        An = confinement.required_core(r.As_provided_cm2, r.C_tf, fy, r.delta, fc)
        Acf = confinement.shear_friction_area(r.Vc_tf, fc)
        Ac = confinement.least_area(Acf, r.wall_thickness_cm)
        r.gives(As_cm2=As, An_cm2=An, Acf_cm2=Acf, Ac_required_cm2=Ac, steel_ok=within(required, r.As_provided_cm2))
        r.gives(section_ok=within(Ac, r.Ac_provided_cm2) and within(An, r.core_provided_cm2))
        assert_least_steel(fc, r.Ac_provided_cm2, fy, r.expected["As_min_cm2"])


def test_concha_ties():
    for r in concha("17_confining_column_ties").rows():
        common = r.Av_cm2, r.fy_kgf_cm2, r.tn_cm, r.fc_kgf_cm2
        s1, s2 = confinement.s1(*common, r.Ac_cm2, r.An_cm2), confinement.s2(*common)
        s = confinement.tie_spacing(s1, s2, r.d_cm)
        r.gives(s1_cm=s1, s2_cm=s2, s_cm=s, spacing_ok=within(r.spacing_provided_cm, s))
        r.gives(confined_length_cm=confinement.confined_length(r.d_cm))


def test_concha_bond_beams():
    c = concha("18_bond_beams")
    assert_least_steel(c.fc_kgf_cm2, c.Acs_cm2, c.fy_kgf_cm2, c.expected["As_min_cm2"])
    for r in c.rows():
        bond_beam(r, r.Vm1_tf)


def test_concha_bed_joint_steel():
    for r in concha("21_horizontal_steel").rows():
        rho = shear.horizontal_ratio(r.bars * r.bar_area_cm2, r.spacing_cm, r.thickness_cm)
        r.gives(rho=rho, ok=within(shear.least_horizontal_ratio(4200 * KGF_CM2), rho))

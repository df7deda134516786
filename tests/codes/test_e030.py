"""E.030: its tables as printed, values worked by hand, and each limit from both sides."""

import math

import numpy as np
import pytest
from pytest import approx

from pirca.codes.e030 import EDITIONS, combination, forces, irregularity, movement, systems
from pirca.codes.e030.hazard import site_hazard, soil_class
from pirca.errors import InputError

NEW, OLD = EDITIONS["E.030-2026"], EDITIONS["E.030-2018"]
ZONES = (4, 3, 2, 1)


def parameters(*arguments, **options):
    hazard = site_hazard(*arguments, **options)
    return hazard.S, hazard.TP, hazard.TL


def test_zone_and_use_factors():
    assert [site_hazard(NEW, zone, "S1").Z for zone in ZONES] == [0.45, 0.35, 0.25, 0.10]
    assert [site_hazard(NEW, 2, "S1", category=name).U for name in ("A1", "A2", "B", "C")] == [1.5, 1.5, 1.3, 1.0]


@pytest.mark.parametrize(
    ("edition", "soil", "S", "TP", "TL"),
    [
        (NEW, "S0", (0.80, 0.80, 0.80, 0.80), 0.3, 3.0),
        (NEW, "S1", (1.00, 1.00, 1.00, 1.00), 0.4, 2.5),
        (NEW, "S2", (1.10, 1.15, 1.30, 1.30), 0.6, 2.0),
        (NEW, "S3", (1.20, 1.20, 1.40, 1.60), 0.9, 1.6),
        (NEW, "S4", (None, 1.30, 1.70, 2.40), 1.2, 1.6),
        (OLD, "S0", (0.80, 0.80, 0.80, 0.80), 0.3, 3.0),
        (OLD, "S1", (1.00, 1.00, 1.00, 1.00), 0.4, 2.5),
        (OLD, "S2", (1.05, 1.15, 1.20, 1.60), 0.6, 2.0),
        (OLD, "S3", (1.10, 1.20, 1.40, 2.00), 1.0, 1.6),
    ],
)
def test_soil_tables(edition, soil, S, TP, TL):
    expected = {zone: (factor, TP, TL) for zone, factor in zip(ZONES, S, strict=True) if factor}
    assert {zone: parameters(edition, zone, soil) for zone in expected} == expected


@pytest.mark.parametrize(
    ("zone", "vs30", "expected"),
    [(4, 450, (1.05, 0.50, 2.25)), (4, 275, (1.15, 0.75, 1.80)), (2, 400, (1.225, 0.55, 2.125))],
)
def test_interpolation_on_vs30(zone, vs30, expected):
    assert parameters(NEW, zone, None, vs30) == approx(expected)


@pytest.mark.parametrize("zone", ZONES)
@pytest.mark.parametrize("vs30", [550, 350])
def test_interpolation_is_continuous_between_classes(zone, vs30):
    assert parameters(NEW, zone, None, vs30 - 1e-6) == approx(parameters(NEW, zone, None, vs30))


def test_class_limits():
    assert [soil_class(NEW, v) for v in (800, 550, 350, 200)] == ["S0", "S1", "S2", "S3"]
    assert [soil_class(NEW, v - 0.1) for v in (800, 550, 350, 200)] == ["S1", "S2", "S3", "S4"]
    assert [soil_class(OLD, v) for v in (1500.1, 1500, 500.1, 499.9, 180.1, 180)] == [
        "S0",
        "S1",
        "S1",
        "S2",
        "S2",
        "S3",
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((NEW, 4, "S4"), "site study"),
        ((NEW, 1, "S5"), "site study"),
        ((OLD, 3, "S4"), "site study"),
        ((OLD, 3, "S5"), "no soil S5"),
        ((NEW, 4, None), "missing"),
        ((NEW, 4, "S2", 250), "is soil S3"),
        ((NEW, 4, None, -5), "positive"),
        ((NEW, 4, None, math.nan), "positive"),
    ],
)
def test_sites_that_are_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        site_hazard(*arguments)


def test_soft_clay_is_s4_whatever_its_vs30():
    assert parameters(NEW, 3, "S4", 400) == (1.30, 1.2, 1.6)


def test_a_site_study_never_lowers_the_parameters():
    assert parameters(NEW, 4, "S2", study=(0.9, 0.8, 1.5)) == (1.10, 0.8, 2.0)
    assert parameters(NEW, 4, "S4", study=(1.4, 1.3, 1.8)) == (1.4, 1.3, 1.8)


def test_spectra():
    new, old = site_hazard(NEW, 4, "S1"), site_hazard(OLD, 4, "S1")
    periods = [0, 0.04, 0.08, 0.4, 0.5, 2.5, 5]
    ramped, flat = np.array([1, 1.75, 2.5, 2.5, 2, 0.4, 0.1]), np.array([2.5, 2.5, 2.5, 2.5, 2, 0.4, 0.1])
    assert new.spectrum(periods, 3) == approx(0.15 * ramped)
    assert old.spectrum(periods, 3) == approx(0.15 * flat)
    assert [new.static_C(period) for period in periods] == approx(flat)
    assert old.vertical_spectrum(periods, 3) == approx(0.10 * ramped)


@pytest.mark.parametrize(("edition", "coefficient"), [(NEW, 0.4125), (OLD, 0.39375)])
def test_base_shear_of_a_masonry_house(edition, coefficient):
    site = site_hazard(edition, 4, "S2")
    R = forces.R(edition.systems["masonry"].R0, 1, 1)
    assert forces.base_shear(site.Z, site.U, site.static_C(0.1), site.S, R, 1000) == approx(1000 * coefficient)


def test_the_floor_on_c_over_r():
    assert [forces.base_shear(1, 1, C, 1, 8, 100) for C in (0.8, 0.88, 0.96)] == approx([11, 11, 12])


def test_systems_table():
    def table(edition):
        return {name: (system.R0, system.drift_limit) for name, system in edition.systems.items()}

    common = {"frames": (8, 0.007), "dual": (7, 0.007), "walls": (6, 0.007), "masonry": (3, 0.005)}
    assert table(NEW) == common | {"limited-ductility": (3.5, 0.004), "inverted-pendulum": (2.5, 0.007)}
    assert table(OLD) == common | {"limited-ductility": (4, 0.005)}
    for edition in (NEW, OLD):
        assert [systems.CT(edition, "frames", has_walls) for has_walls in (False, True)] == [35, 45]
        assert {systems.CT(edition, name, True) for name in ("dual", "walls", "masonry", "limited-ductility")} == {60}


def test_what_else_differs_between_editions():
    assert [(e.orthogonal_share, e.least_net_section) for e in (NEW, OLD)] == [(0.3, 0.50), (0, 0.25)]
    assert [e.clause("drift") for e in (NEW, OLD)] == ["E.030-2026 art. 51", "E.030-2018 art. 32"]


@pytest.mark.parametrize(
    ("columns", "system"), [(0.80, "frames"), (0.79, "dual"), (0.31, "dual"), (0.30, "walls"), (0, "walls")]
)
def test_concrete_systems_by_share(columns, system):
    assert systems.classify([systems.Shares(0, 0, 1 - columns, columns)]) == system


def test_the_least_ductile_system_governs():
    frame = systems.Shares(0, 0, 0, 1)
    assert systems.classify([frame, systems.Shares(0.06, 0.5, 0, 0.44)]) == "masonry"
    assert systems.classify([frame, systems.Shares(0.04, 0.06, 0, 0.9)]) == "limited-ductility"
    assert systems.classify([systems.Shares(0.04, 0.04, 0, 0.92)]) == "frames"


@pytest.mark.parametrize(
    ("category", "system", "zones"),
    [
        ("A1", "masonry", [2, 1]),
        ("A1", "frames", []),
        ("A2", "dual", [4, 3, 2, 1]),
        ("A2", "frames", [1]),
        ("B", "frames", [4, 3, 2, 1]),
        ("B", "limited-ductility", [1]),
        ("C", "limited-ductility", [4, 3, 2, 1]),
    ],
)
def test_permitted_systems(category, system, zones):
    assert [zone for zone in ZONES if systems.permitted(category, zone, system)] == zones


def test_live_load_in_the_seismic_weight():
    assert [forces.live_share(category, "floor") for category in ("A1", "A2", "B", "C")] == [0.5, 0.5, 0.5, 0.25]
    assert [forces.live_share("B", use) for use in ("roof", "storage", "tank")] == [0.25, 0.8, 1]


def test_periods():
    assert forces.period_from_height(10.5, 35) == approx(0.3)
    mass, stiffness = 2000.0, 8e5  # Rayleigh's quotient is exact for one freedom
    period = forces.rayleigh_period(np.array([9.80665 * mass]), np.array([100.0]), np.array([100 / stiffness]))
    assert period == approx(2 * math.pi / 20)


def test_distribution_in_height():
    assert [forces.height_exponent(T) for T in (0.1, 0.5, 0.52, 2.4, 2.5, 4)] == approx([1, 1, 1.01, 1.95, 2, 2])
    assert forces.force_distribution(np.array([2.0, 1.0]), np.array([3.0, 6.0]), 3) == approx([1 / 3, 2 / 3])


def test_forces_are_scaled_up_and_never_down():
    regular, irregular = forces.least_shear_fraction(True), forces.least_shear_fraction(False)
    assert [forces.force_scale(regular, 100, dynamic) for dynamic in (64, 80, 81)] == approx([1.25, 1, 1])
    assert forces.force_scale(irregular, 100, 75) == approx(1.2)


def test_vertical_action_and_redundancy():
    kv = forces.vertical_coefficient(0.45, 1.5, 1.2)
    assert (kv, forces.lightened(100, kv), forces.burdened(100, kv)) == approx((0.54, 46, 154))
    assert (forces.REDUNDANCY_SHARE, forces.overloaded(forces.REDUNDANCY_FACTOR, 8)) == approx((0.30, 10))


@pytest.mark.parametrize(
    ("zone", "regular", "height", "walls", "allowed"),
    [
        (1, False, 90, False, True),
        (2, True, 30, False, True),
        (2, True, 30.01, True, False),
        (4, False, 15, True, True),
        (4, False, 15.01, True, False),
        (4, False, 3, False, False),
    ],
)
def test_scope_of_the_static_method(zone, regular, height, walls, allowed):
    assert forces.static_method_allowed(zone, regular, height, walls) is allowed


def test_combination_of_modes():
    rho = combination.correlation(np.array([1.0, 0.9]))
    assert rho == approx(np.array([[1, 0.4730], [0.4730, 1]]), abs=5e-5)
    assert combination.cqc(np.array([[3.0, 4], [3, -4]]), rho) ** 2 == approx([36.352, 13.648], abs=2e-3)
    assert combination.abs_srss(np.array([3.0, -4])) == approx(5.5)


def test_combination_of_directions():
    along, across = np.array([-4.0]), np.array([10.0])
    assert combination.with_orthogonal(along, across, 0.3, static=False) == approx([5])
    assert combination.with_orthogonal(along, across, 0.3, static=True) == approx([7])


def test_joints_and_overturning():
    assert (movement.joint_2026(0.45, 1.10, 12), movement.joint_2018(12)) == approx((0.1188, 0.072))
    assert (movement.joint_2026(0.10, 1, 14), movement.joint_2018(4.9)) == approx((0.03, 0.03))
    assert (movement.setback(0.09, 0.10), movement.setback(0.06, 0.10)) == approx((0.06, 0.05))
    assert (movement.overturning_demand(50), movement.restoring_moment(20, 4)) == approx((60, 80))


def test_irregularity_factors():
    in_height = {
        "soft-storey": 0.75, "weak-storey": 0.75, "extreme-soft-storey": 0.5, "extreme-weak-storey": 0.5,
        "mass": 0.9, "vertical-geometry": 0.9, "discontinuity": 0.8, "extreme-discontinuity": 0.6,
    }  # fmt: skip
    in_plan = {
        "torsion": 0.75,
        "extreme-torsion": 0.6,
        "re-entrant-corner": 0.9,
        "diaphragm": 0.85,
        "non-parallel": 0.9,
    }
    expected = {name: (Ia, 1) for name, Ia in in_height.items()} | {name: (1, Ip) for name, Ip in in_plan.items()}
    assert {name: irregularity.factors([name]) for name in irregularity.IRREGULARITIES} == expected
    assert irregularity.factors(["mass", "soft-storey", "diaphragm", "non-parallel"]) == (0.75, 0.85)
    assert irregularity.factors([]) == (1, 1)


@pytest.mark.parametrize(
    ("test", "limit", "past", "before", "after"),
    [
        (lambda k: irregularity.soft_storey(k, [1]), 0.70, 0.699, None, "soft-storey"),
        (lambda k: irregularity.soft_storey(k, [1]), 0.60, 0.599, "soft-storey", "extreme-soft-storey"),
        (lambda k: irregularity.soft_storey(k, [0.5, 1, 1.5, 9]), 0.80, 0.799, None, "soft-storey"),
        (lambda k: irregularity.soft_storey(k, [0.5, 1, 1.5]), 0.70, 0.699, "soft-storey", "extreme-soft-storey"),
        (irregularity.weak_storey, 0.80, 0.799, None, "weak-storey"),
        (irregularity.weak_storey, 0.65, 0.649, "weak-storey", "extreme-weak-storey"),
        (irregularity.mass, 1.5, 1.501, None, "mass"),
        (irregularity.vertical_geometry, 1.3, 1.301, None, "vertical-geometry"),
        (lambda share: irregularity.discontinuity([share]), 0.10, 0.101, None, "discontinuity"),
        (lambda s: irregularity.discontinuity([s, 0.125]), 0.125, 0.126, "discontinuity", "extreme-discontinuity"),
        (lambda ratio: irregularity.torsion(ratio, 0.004, 0.005), 1.3, 1.301, None, "torsion"),
        (lambda ratio: irregularity.torsion(ratio, 0.004, 0.005), 1.5, 1.501, "torsion", "extreme-torsion"),
        (lambda drift: irregularity.torsion(1.4, drift, 0.005), 0.0025, 0.00251, None, "torsion"),
        (lambda part: irregularity.re_entrant_corner(part, 0.9), 0.20, 0.201, None, "re-entrant-corner"),
        (lambda part: irregularity.re_entrant_corner(0.9, part), 0.20, 0.201, None, "re-entrant-corner"),
        (lambda holes: irregularity.diaphragm(holes, 1, 0.5), 0.50, 0.501, None, "diaphragm"),
        (lambda net: irregularity.diaphragm(0, net, 0.25), 0.25, 0.249, None, "diaphragm"),
        (irregularity.non_parallel, 0.099, 0.10, None, "non-parallel"),
    ],
)
def test_irregularity_limits(test, limit, past, before, after):
    assert (test(limit), test(past)) == (before, after)


@pytest.mark.parametrize(
    ("category", "zone", "storeys", "height", "barred"),
    [
        ("A2", 2, 1, 3, ["mass", "extreme-torsion"]),
        ("A1", 1, 1, 3, ["extreme-torsion"]),
        ("B", 2, 1, 3, ["extreme-torsion"]),
        ("B", 1, 9, 27, []),
        ("C", 3, 1, 3, ["extreme-torsion"]),
        ("C", 2, 2, 8, []),
        ("C", 2, 2, 8.01, ["extreme-torsion"]),
        ("C", 2, 3, 7.5, ["extreme-torsion"]),
        ("C", 1, 9, 27, []),
    ],
)
def test_restrictions_on_irregularity(category, zone, storeys, height, barred):
    assert irregularity.forbidden(["mass", "extreme-torsion"], category, zone, storeys, height) == barred

"""Each limit from both sides, on a 25 × 50 beam unless another is named.

With 3 Ø 5/8" and 3/8" stirrups: d = 50 − 4 − 0.95 − 0.79 = 44.25 cm, a = 5.62 cm, Mn = 10.392 tf·m and
φMn = 9.353 tf·m. Vc = 8.497 tf, and stirrups at 10 and 20 cm add 26.39 and 13.20 tf.
"""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from pirca.bars import D1, D1_2, D3_4, D3_8, D5_8, D8, Bars
from pirca.design.beams.choice import steel_of
from pirca.design.beams.layers import layers_of
from pirca.design.beams.spans import End, SideLoad
from pirca.units import CM2, MM, TF, TF_M
from tests.beams.spans import COLUMN, check, checks, span, steel, worst

FRAMES, WALLS = {"regime": "frames"}, {"regime": "walls"}
EXTRA = (Bars(1, D5_8),)


def in_column(depth, breadth=0.4):
    return {"ends": (replace(COLUMN, room=(depth, depth), breadth=breadth), COLUMN)}


LIMITS = [
    ("flexure", span(steel(), sagging=9.35), span(steel(), sagging=9.36)),
    ("flexure", span(steel(), hogging=9.35), span(steel(), hogging=9.36)),
    # At the critical section, 0.4425 m in, the shear is 0.823 of that at the face; 0.85 × (8.497 + 26.39) = 29.66.
    ("shear", span(steel(rest=0.1), shear=36.0), span(steel(rest=0.1), shear=36.1)),
    # The wider spacing starts at 1.05 m, where the shear is 0.58 of that at the face; it gives 18.44.
    ("shear", span(steel(), shear=31.7), span(steel(), shear=31.9)),
    # Vs stops at 2.1 × 14.49 × 25 × 44.25 = 33.67, so φVn = 35.84.
    ("shear", span(steel(zones=(), rest=0.05), shear=43.5), span(steel(zones=(), rest=0.05), shear=43.6)),
    ("stirrup_spacing", span(steel(rest=0.22), shear=10), span(steel(rest=0.225), shear=10)),
    ("stirrup_spacing", span(steel(zones=(), rest=0.4), shear=4.3), span(steel(zones=(), rest=0.4), shear=4.5)),
    # d/4 applies from Vs = 1.1 × 14.49 × 25 × 44.25 = 17.64, that is Vu = 22.21 at d.
    ("stirrup_spacing", span(steel(zones=(), rest=0.12), shear=26.9), span(steel(zones=(), rest=0.12), shear=27.1)),
    # As,min = 2.68 cm²: 2 Ø 1/2" are 2.58, and serve only with a third to spare, up to φMn(1.935) = 3.18.
    ("least_steel", span(steel(bottom=(2, D1_2)), sagging=3.15), span(steel(bottom=(2, D1_2)), sagging=3.2)),
    ("least_steel", span(steel(bottom=(4, D3_8)), **WALLS), span(steel(bottom=(2, D1_2)), **WALLS)),
    # 0.75 Asb = 0.01594 × 25 × d: 16.8 cm² for six bars of 3/4" in two layers, which are 17.04.
    ("greatest_steel", span(steel(bottom=(3, D1))), span(steel(bottom=(6, D3_4)))),
    # 15.1 cm between the legs hold four bars of 5/8" (13.85) but not five (17.9).
    ("fit", span(steel(top=(8, D5_8))), span(steel(top=(9, D5_8)))),
    ("continuous_steel", span(steel(top=(2, D5_8))), span(steel(top=(1, D1)))),
    # 21.5.2.2 asks for half of Mn(4 Ø 3/4") = 18.9, and 21.4.4.3 for a third; 2 and 3 Ø 5/8" give 7.1 and 10.4.
    ("moment_ratios", span(steel((4, D3_4)), **FRAMES), span(steel((4, D3_4), (2, D5_8)), **FRAMES)),
    ("moment_ratios", span(steel((4, D3_4), (2, D5_8)), **WALLS), span(steel((4, D3_4), (2, D1_2)), **WALLS)),
    (
        "hoop_spacing",
        span(steel(zones=((1, 0.05), (9, 0.11))), **FRAMES),
        span(steel(zones=((1, 0.05), (9, 0.112))), **FRAMES),
    ),
    (
        "hoop_spacing",
        span(steel(zones=((1, 0.1), (6, 0.15))), **WALLS),
        span(steel(zones=((1, 0.05), (6, 0.15))), **WALLS),
    ),
    ("hoops", span(steel(tie=D8), **WALLS), span(steel(tie=D8), **FRAMES)),
    ("hoops", span(steel(zones=((11, 0.1),)), **WALLS), span(steel(zones=((11, 0.1),)), **FRAMES)),
    ("hoops", span(steel(), size=(0.385, 0.5), **FRAMES), span(steel(), size=(0.395, 0.5), **FRAMES)),
    ("span", span(steel(), length=2.0, **FRAMES), span(steel(), length=1.99, **FRAMES)),
    ("least_width", span(steel(), **FRAMES), span(steel(), size=(0.24, 0.5), **FRAMES)),
    ("least_width", span(steel(), length=12.5), span(steel(), length=12.6)),
    ("greatest_width", span(steel(), size=(0.7, 0.2), **FRAMES), span(steel(), size=(0.71, 0.2), **FRAMES)),
    ("materials", span(steel(), **WALLS), span(steel(), fc=209, **WALLS)),
    # A 5/8" hook takes 34.5 cm, or 24.2 with side cover, and 5 cm behind it.
    ("anchorage", span(steel(), **in_column(0.295)), span(steel(), **in_column(0.29))),
    ("anchorage", span(steel(), **in_column(0.40, 0.2)), span(steel(), **in_column(0.39, 0.2))),
    # A top bar of 5/8" is developed in 72.9 cm.
    (
        "cut_bars",
        span(steel(extra_top=EXTRA, extra_top_length=0.73)),
        span(steel(extra_top=EXTRA, extra_top_length=0.72)),
    ),
    # 12 tf·m at the face falls to 9.353 at 0.191 m, and the bars go on for d.
    (
        "flexure",
        span(steel(extra_top=EXTRA, extra_top_length=0.64), hogging=12),
        span(steel(extra_top=EXTRA, extra_top_length=0.63), hogging=12),
    ),
    # At 0.8 m the moment is under half the strength, so 0.68 of the face's shear may reach 3/4 of 29.66.
    (
        "cutoff_shear",
        span(steel(extra_top=EXTRA, extra_top_length=0.8), hogging=12, shear=32.6),
        span(steel(extra_top=EXTRA, extra_top_length=0.8), hogging=12, shear=32.8),
    ),
    # Z = 26 000 with dc = 5.746 and Act = 95.77 gives fs = 3172, and Ms = 7.543 tf·m.
    ("cracks", span(steel(), sagging=7.53, service=1), span(steel(), sagging=7.55, service=1)),
    # Aoh = 16.05 × 41.05 = 658.7 cm²: φTn = 0.85 × 1.7 × 658.7 × 0.71 × 4200/10 = 2.838 tf·m.
    ("torsion", span(steel(rest=0.1), torsion=2.83 * TF_M), span(steel(rest=0.1), torsion=2.85 * TF_M)),
    # Tu Ph/(1.7 Aoh²) reaches 0.85 × 2.63 × 14.49 = 32.4 kgf/cm² at 2.093 tf·m.
    ("torsion_section", span(steel(rest=0.1), torsion=2.09 * TF_M), span(steel(rest=0.1), torsion=2.1 * TF_M)),
    ("stirrup_spacing", span(steel(rest=0.14), torsion=TF_M.size), span(steel(rest=0.145), torsion=TF_M.size)),
    # Uncracked, with λ = 2/(1 + 50 × 0.005396) = 1.575, against 500/480 = 10.42 mm and 500/360 = 13.89 mm.
    ("deflection", span(steel(), deflections=(6.6 * MM, 0)), span(steel(), deflections=(6.63 * MM, 0))),
    ("live_deflection", span(steel(), deflections=(0, 13.8 * MM)), span(steel(), deflections=(0, 13.9 * MM))),
]


@pytest.mark.parametrize(("name", "within", "beyond"), LIMITS, ids=[name for name, *_spans in LIMITS])
def test_limit(name, within, beyond):
    assert check(within, name).status == "pass"
    failed = check(beyond, name)
    assert failed.status == "fail"
    assert failed.note


def test_a_second_layer_lowers_the_effective_depth():
    layers = layers_of((Bars(6, D5_8),), span().section, D3_8, 2)
    assert [len(row) for row in layers.rows] == [4, 2]
    assert layers.d == approx(0.4425375 - (0.015875 + 0.025) / 3)


@pytest.mark.parametrize(
    ("regime", "amplified", "expected"),
    [("gravity", 100, 0.0), ("walls", 100, 4.157), ("walls", 3, 3.0), ("frames", 3, 5.196)],
)
def test_capacity_shear(regime, amplified, expected):
    """2 × 10.392/5 = 4.157 tf. The compression steel, near the neutral axis, adds next to nothing."""
    assert check(span(steel(), regime=regime, amplified=amplified), "shear").demand / TF == approx(expected, abs=0.002)


def test_capacity_shear_adds_gravity_and_leaves_out_a_simple_end():
    given = span(steel(zones=()), regime="walls", isostatic=10, ends=(COLUMN, End("simple", bears=False)))
    assert check(given, "shear").demand / TF == approx(10 + 10.392 / 5, abs=0.002)


def test_torsion_takes_steel_from_flexure_and_shear():
    # At/s = 0.02502 cm²/cm; Al = 5.736 − 2.857 = 2.879 cm², a third on each face; 5.010 cm² give φMn = 7.934.
    twisted = span(steel(zones=(), rest=0.1), sagging=5, shear=5, torsion=TF_M.size)
    assert check(twisted, "flexure").capacity / TF_M == approx(7.934, abs=0.002)
    assert check(twisted, "shear").capacity / TF == approx(0.85 * (8.497 + (0.142 - 0.05004) * 4.2 * 44.254), abs=0.005)
    assert check(twisted, "side_bars").status == "not_checked"


def test_cracking_softens_the_beam():
    # By hand, with 2n − 1 on the compression steel: c = 10.84 cm and Icr = 74 640 cm⁴ against 260 417.
    cracked = span(steel(), sagging=3.1, service=1, deflections=(0, MM.size))
    assert check(cracked, "live_deflection").demand / MM == approx(3.489, abs=0.003)
    assert check(span(steel(), sagging=3.0, service=1, deflections=(0, MM.size)), "live_deflection").demand == MM.size


def test_skin_bars_start_above_90_cm():
    cages = [steel_of([span(size=(0.3, depth), sagging=10)], "1").spans[0].cage for depth in (0.90, 0.91)]
    assert [cage.side for cage in cages] == [None, Bars(3, D3_8)]


def test_hangers_carry_the_arriving_beam():
    girder = span(sagging=5, shear=5, side_loads=(SideLoad(2.5, 12 * TF, 0.25, 0.4),))
    hangers = check(girder, "hangers")
    assert hangers.demand / CM2 == approx(12 * 0.8 / 0.85 / 4.2)
    assert hangers.status == "pass"


def test_a_deep_beam_gets_web_steel_both_ways_and_a_short_lever_arm():
    deep = span(length=1.2, size=(0.25, 0.8), sagging=10, shear=30, deep=True)
    trial = steel_of([deep], "1")
    cage = trial.spans[0].cage
    assert not trial.failures
    assert cage.ties.widest() <= 0.75 / 5
    assert cage.side.count >= 4
    assert sum(group.area for group in cage.bottom) / CM2 >= 10e5 / (0.9 * 4200 * 48)


def test_diagonals_are_designed_where_they_fit():
    coupling = {"length": 1.2, "role": "coupling", "diagonal_shear": 25 * TF, **in_column(3.0)}
    coupling["ends"] = (coupling["ends"][0],) * 2
    trial = steel_of([span(size=(0.3, 0.9), **coupling)], "1")
    diagonals = trial.spans[0].cage.diagonals
    assert not trial.failures
    assert 0.85 * 2 * diagonals.bars.area / CM2 * 4.2 * math.sin(math.atan2(diagonals.rise, 1.2)) >= 25
    assert diagonals.hoops.spacing <= 6 * diagonals.bars.bar.diameter
    assert check(span(size=(0.2, 0.9), **coupling), "diagonals").status == "fail"
    assert check(span(steel(), size=(0.3, 0.9), **coupling), "diagonals").status == "fail"


def test_a_section_too_small_fails_with_steel_that_fits():
    found = checks(span(hogging=60, sagging=40, **FRAMES))
    assert worst(found, "flexure").status == "fail"
    assert "deeper" in str(worst(found, "flexure").note)
    assert worst(found, "fit").status == worst(found, "greatest_steel").status == "pass"


@pytest.mark.parametrize(
    ("name", "force"), [("flexure", "sagging"), ("flexure", "hogging"), ("shear", "shear"), ("torsion", "torsion")]
)
@pytest.mark.parametrize("given", [None, steel()])
def test_nan_fails(name, force, given):
    assert check(span(given, **{force: math.nan}), name).status == "fail"


@pytest.mark.parametrize("seed", range(30))
def test_ordinary_demands_get_a_lean_design_that_holds(seed):
    random = np.random.default_rng(seed)
    b, h = random.choice([0.25, 0.3, 0.4]), random.choice([0.4, 0.5, 0.6])
    hogging, sagging = random.uniform(50, 300, 2) * b * (h - 0.06) ** 2
    regime = str(random.choice(["gravity", "walls", "frames"]))
    trial = steel_of([span(length=11 * h, size=(b, h), hogging=hogging, sagging=sagging, shear=8, regime=regime)], "1")
    assert not trial.failures
    cage = trial.spans[0].cage
    for Mu, bars, cut in ((hogging, cage.top, cage.extra_top[0]), (sagging, cage.bottom, cage.extra_bottom)):
        As = sum(group.area for group in bars + (cut.bars if cut else ())) / CM2
        assert 0.9 * As * 4.2 * (h - 0.05 - As * 4200 / (1.7 * 210 * b * 1e4)) >= Mu
    heavier = max(hogging, sagging) / (0.9 * 4.2 * 0.85 * (h - 0.06))
    assert max(sum(group.area for group in bars) for bars in (cage.top, cage.bottom)) / CM2 <= max(2 * heavier, 6)

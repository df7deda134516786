"""The forces that columns are designed for."""

import math
from dataclasses import replace

import numpy as np
import pytest

from pirca.design.columns.demands import demands_of, earthquake_factor
from pirca.design.columns.members import members_of
from pirca.design.columns.results import Stability
from pirca.design.columns.rows import AXIAL, MOMENT, rows_of
from pirca.design.combinations import load_points
from pirca.units import KGF_CM2, TF
from tests.columns.builders import check, column_of, columns_of, forces_of, framed, kind, steel, with_walls
from tests.houses import box, column, frames, house, wall

approx = pytest.approx


def member_of(forces, name="B1", storey=0):
    return next(m for m in members_of(forces) if (m.column.name, m.layout.index) == (name, storey))


def demands(forces, member, magnifier=1.0):
    stability = [Stability(member.layout.index, angle, 0.0, magnifier, 0.0) for angle in (0, math.pi / 2)]
    return demands_of(forces, [member], stability)[member]


def test_a_stocky_column_has_the_points_of_the_load_combinations():
    forces = forces_of(framed(2))
    member = member_of(forces)
    rows = forces.column(member.layout, member.column)
    own = demands(forces, member).points.values
    for end in (0, 1):
        triple = np.array([rows.axial[end], rows.moment_depth[end], rows.moment_width[end]])
        expected = load_points(forces.loading, triple, seismic_factor=member.redundancy).values
        for P, *moments in expected:
            covered = np.isclose(own[:, 0], P) & (own[:, 1:] >= np.abs(moments) - 1e-6).all(axis=1)
            assert covered.any()


def test_sway_magnifies_the_earthquake_alone():
    forces = forces_of(framed(2))
    member = member_of(forces)
    plain, swaying = demands(forces, member), demands(forces, member, 1.2)
    growth = swaying.points.values[:, 1].max() - plain.points.values[:, 1].max()
    assert growth == approx(0.2 * plain.sway_moments[:, 0].max(), rel=1e-6)


def test_stability_index_of_four_cantilevers_by_hand():
    plan = {"columns": frames((0, 4), (0, 4))["columns"], "slabs": frames((0, 4), (0, 4))["slabs"]}
    text = house(plan, height=4.0, frame_types=kind(0.3, 0.3))
    E, design = 15_000 * 210**0.5 * KGF_CM2, columns_of(text)
    flexibility = (4**3 / (3 * E * 0.7 * 0.3**4 / 12) + 4 / (E / 2.3 * 0.09 * 5 / 6)) / 4
    analysis = forces_of(text).analysis
    load = 1.25 * (analysis.weight + 2 * 0.09 * 4 * 2.4 * TF.size)
    assert approx(load * 0.75 * analysis.directions[0].R * flexibility / 4, rel=0.01) == design.stability[0].Q
    assert check(design, "stability", "X").status == "pass"
    assert check(columns_of(house(plan, height=4.0, frame_types=kind(0.20, 0.20))), "stability", "X").status == "fail"
    assert check(design, "flat_slab").status == "not_checked"


def tall(height, side=0.25):
    return house(with_walls(), height=height, frame_types=kind(side, side))


@pytest.mark.parametrize(("height", "status"), [(7.9, "pass"), (8.1, "fail")])
def test_slenderness_stops_at_one_hundred(height, status):
    result = check(columns_of(tall(height)), "slenderness")
    assert (result.status, result.demand) == (status, approx((height - 0.5) / 0.075))


def test_a_slender_column_takes_the_least_eccentricity_magnified():
    forces = forces_of(tall(7.9))
    member = member_of(forces)
    own = demands(forces, member)
    Pu, limit = own.buckling
    dead = float(forces.loading.dead(forces.column(member.layout, member.column).axial).max())
    Pc = [math.pi**2 * 0.4 * 217_371 * KGF_CM2 * 0.25**4 / 12 / (1 + f * dead / Pu) / 7.4**2 for f in (1.4, 1.25)]
    assert any(limit == approx(0.75 * own, rel=1e-4) for own in Pc)
    at_that_load = own.points.values[np.isclose(own.points.values[:, 0], Pu)]
    assert at_that_load[:, 1].max() == approx(Pu * 0.0225 / (1 - Pu / limit), rel=1e-6)
    assert check(columns_of(tall(2.6)), "buckling") is None


def test_a_column_that_passes_a_floor_unheld_buckles_over_both_storeys():
    post = {"columns": [column("P", [6, 2])]}
    upper = box(type="placa", **post, beams=[wall("V", [4, 2], [6, 2], "beam")])
    design = columns_of(house(box(type="placa", **post), upper))
    assert check(design, "slenderness", "P").demand > (5.2 - 0.5) / 0.12


def test_the_frames_of_a_dual_system_take_a_quarter_of_the_shear():
    forces = forces_of(framed(2, plan=with_walls(), analysis={"system": {"x": "dual"}}))
    member = member_of(forces)
    share = forces.analysis.directions[0].lateral.shares.columns
    assert share < 0.25
    assert earthquake_factor(member, 0) == approx(0.25 / share * member.redundancy)
    assert earthquake_factor(member, math.pi / 2) == member.redundancy


def infilled(type, **opening):
    more = {"openings": [opening]} if opening else {}
    return frames(walls=[wall(f"M{x}", [x, 0], [x, 5], type, **more) for x in (0, 10)])


def test_a_column_in_a_concrete_wall_gets_the_forces_of_its_whole_section():
    forces = forces_of(framed(2, plan=infilled("placa")))
    member = member_of(forces, "A1")
    rows, added = rows_of(forces, [member])[member][0], forces.column(member.layout, member.column)
    assert rows[:, AXIAL] == approx(added.axial * 0.16 / (0.16 - 0.2 * 0.2))
    assert not rows[:, MOMENT[1]].any()


def test_the_columns_of_a_masonry_wall_resist_its_overturning():
    forces = forces_of(framed(2, plan=infilled("cabeza")))
    first, last = (member_of(forces, name) for name in ("A1", "A2"))
    rows = rows_of(forces, [first, last])
    couple = (rows[first][0, 0, AXIAL] - rows[last][0, 0, AXIAL]) / 2 * 5
    Me = next(own.Me for own in forces.analysis.walls if own.pier.name == "M0")
    assert forces.loading.seismic(couple) == approx(Me, rel=1e-6)
    # The uplift is on the side that the model itself lifts.
    elastic = forces.column(first.layout, first.column).axial[0] - forces.column(last.layout, last.column).axial[0]
    assert forces.loading.lateral(couple) @ forces.loading.lateral(elastic) > 0


@pytest.mark.parametrize("type", ["cabeza", "placa"])
def test_a_built_in_sill_makes_a_short_column(type):
    window = {"at": 0.2, "width": 2.0, "sill": 1.4, "height": 0.7}
    given = kind(steel=steel())
    short = columns_of(framed(1, given, infilled(type, **window)))
    free = columns_of(framed(1, given, infilled(type, **window, isolated=True)))
    assert check(short, "shear", "A1").demand.inputs[2] == approx(0.7)
    assert [check(short, rule, "A1").status for rule in ("shear", "end_spacing")] == ["fail", "fail"]
    assert [check(free, rule, "A1").status for rule in ("shear", "end_spacing")] == ["pass", "pass"]
    assert check(short, "end_spacing", "A2").status == "pass"


def test_columns_under_a_wall_that_stops_are_confined_throughout():
    text = house(frames(), frames(walls=[wall("M", [0, 0], [0, 5], "mdl")]))
    design = columns_of(text)
    assert column_of(design, "A1").hoops.widest() <= 0.10
    assert not member_of(forces_of(text), "C1").is_confined_throughout
    assert check(design, "transfer", "A1").status == "not_checked"
    member = member_of(forces_of(text), "A1")
    assert earthquake_factor(member, math.pi / 2) == 1.5 * member.redundancy


def test_torsion_counts_only_above_its_threshold():
    forces = forces_of(framed(2))
    member = member_of(forces)
    assert demands(forces, member).torsion == 0
    twisted = demands(forces, replace(member, redundancy=30.0))
    assert twisted.torsion > 0.5321 * TF.size


def test_a_free_topped_column_is_held_by_the_column_under_it():
    """ψ = 2 at its base and next to infinite at its top: k = √(1.6 ψ + 4)."""
    plan = box(type="placa", columns=[column("P", [2, 2])])
    upper = box(type="placa", floor="light", columns=[column("P", [2, 2])])
    assert check(columns_of(house(plan, upper)), "slenderness", "P", "2").demand == approx(
        7.2**0.5 * 2.6 / 0.12, rel=0.01
    )

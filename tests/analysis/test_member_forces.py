"""Gravity on the finite-element model, against closed forms."""

import numpy as np
import pytest

from pirca.analysis.member_forces import MemberForces
from pirca.design.combinations import envelope, load_points
from pirca.units import KGF
from tests.houses import analysed, beam, box, column, frames, house

STIFF = {
    "column": {"material": "c210", "width": 2.0, "depth": 2.0},
    "beam": {"material": "c210", "width": 0.2, "depth": 0.2},
}
SLENDER = {
    "column": {"material": "c210", "width": 0.08, "depth": 0.08},
    "beam": {"material": "c210", "width": 0.3, "depth": 0.3},
}


def line(xs, end, types, **load):
    """A beam on columns at `xs`, loaded up to `end`, with a twin to keep it company."""
    plan = {
        "columns": [column(f"C{x}_{y}", [x, y]) for x in xs for y in (0, 4)],
        "beams": [beam(f"V{y}", [0, y], [end, y]) for y in (0, 4)],
        "line_loads": [{"from": [0, 0], "to": [end, 0], "live": 1000}],
    }
    forces = MemberForces(analysed(house(plan, frame_types=types, analysis={"rigid_ends": 1})))
    layout = forces.analysis.storeys[0].layout
    return forces.loading, forces.beam(layout, layout.beams[0])


def test_fixed_beam():
    loading, (span,) = line((0, 8), 8, STIFF)
    moment, shear = loading.live(span.moment) / KGF, loading.live(span.shear) / KGF
    assert (span.span.start, span.span.end) == pytest.approx((1, 7))
    assert (moment[0], moment.max(), moment[-1]) == pytest.approx((-3000, 1500, -3000), rel=0.003)
    assert (shear[0], shear[-1]) == pytest.approx((3000, -3000), rel=0.003)


def test_cantilever():
    loading, (_back, tip) = line((0, 5), 7, STIFF)
    assert tip.span.cantilever
    assert loading.live(tip.moment)[[0, -1]] / KGF == pytest.approx([-500, 0], abs=0.5)


def test_two_spans_under_patterns():
    """Both spans loaded give 9wl²/128; one alone, 49wl²/512."""
    loading, (span, _other) = line((0, 8, 16), 16, SLENDER)
    assert loading.live(span.moment).max() / KGF == pytest.approx(64000 * 9 / 128, rel=0.03)
    assert loading.live_range(span.moment)[1].max() / KGF == pytest.approx(64000 * 49 / 512, rel=0.03)


def test_columns_carry_the_whole_takedown():
    analysis = analysed(house(frames(), frames()))
    forces, storey = MemberForces(analysis), analysis.storeys[0]
    axial = sum(forces.column(storey.layout, item).axial[0] for item in storey.columns)
    assert (forces.loading.dead(axial), forces.loading.live(axial)) == pytest.approx(
        analysis.model.takedown.at_base[:2]
    )


def test_a_swaying_column_is_in_double_curvature():
    analysis = analysed(house(frames()))
    forces, storey = MemberForces(analysis), analysis.storeys[0]
    rows = forces.column(storey.layout, storey.columns[0])
    bottom, top = forces.loading.lateral(rows.moment_depth)[:, 0]
    assert bottom * top < 0
    assert abs(bottom - top) == pytest.approx(abs(forces.loading.lateral(rows.shear_depth)[0, 0]) * (2.6 - 0.25))


def test_combinations_by_hand():
    loading = MemberForces(analysed(house(box()))).loading
    row = np.array([100.0, 40.0, 1e-3, 0.0, 0.0])
    quake = float(loading.seismic(row))
    low, high = envelope(loading, row, vertical=True)
    assert (low, high) == pytest.approx((90 - 30 - quake, max(208, 175 + 33 + quake)))
    points = load_points(loading, row[None]).values
    assert (points.min(), points.max()) == pytest.approx((low, high))

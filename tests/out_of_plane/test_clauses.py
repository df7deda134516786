import pytest

from pirca.codes.e070 import out_of_plane as e070
from pirca.units import KGF, KGF_CM2, KGF_M2


@pytest.mark.parametrize(
    ("panel", "expected"),
    [
        ((2, 2, 2, True), (1, 0.0479, 2)),
        ((3, 2, 2, True), (1, (0.0755 + 0.0862) / 2, 2)),
        ((2, 3, 2, True), (1, (0.0755 + 0.0862) / 2, 2)),
        ((6, 2, 2, True), (1, 0.118, 2)),
        ((6.1, 2, 2, True), (1, 0.125, 2)),
        ((2, 1.5, 2, False), (2, 0.092, 2)),  # the top is the free edge
        ((1.4, 2, 1, True), (2, 0.087, 2)),  # a side is
        ((4, 2, 1, True), (3, 0.125, 2)),  # 0.132 would be worse than no brace at all
        ((2, 0.8, 2, False), (2, 0.060, 2)),
        ((4, 0.8, 2, False), (4, 0.5, 0.8)),
        ((1, 2, 0, True), (3, 0.125, 2)),
        ((1, 2, 1, False), (4, 0.5, 2)),
    ],
)
def test_table_12(panel, expected):
    assert e070.table_12(*panel) == pytest.approx(expected)


@pytest.mark.parametrize(("height", "setback", "exempt"), [(0.9, 1.35, True), (0.9, 1.34, False), (1.0, 5, False)])
def test_a_parapet_is_exempt_only_if_low_and_set_back(height, setback, exempt):
    assert e070.parapet_is_exempt(height, setback) is exempt


def test_wind_grows_only_above_ten_metres():
    assert [e070.least_wind(z) / KGF_M2 for z in (2, 20)] == pytest.approx([42.19, 57.23], abs=0.01)


def test_soil_pressure_within_and_beyond_the_kern():
    pressures = [e070.soil_pressure(1200 * KGF, e, 0.6) / KGF_M2 for e in (0, 0.1, 0.2)]
    assert pressures == pytest.approx([2000, 4000, 8000])
    assert e070.soil_pressure(1200 * KGF, 0.4, 0.6) > 1000 * KGF_CM2


def test_a_wall_too_slender_to_carry_anything_fails_the_interaction():
    fm = 65 * KGF_CM2
    assert e070.interaction(1 * KGF_CM2, e070.Fa(fm, 5.0, 0.13), 0.0, fm) > e070.LARGEST_INTERACTION

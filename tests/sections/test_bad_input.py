"""Nothing senseless passes."""

from dataclasses import replace

import numpy as np
import pytest
from shapely import LineString, Polygon

from pirca.sections import (
    biaxial_capacity,
    circle,
    circle_bars,
    cracked_beam,
    interaction_curve,
    rectangle,
    rectangle_bars,
    uniaxial_capacity,
    utilisation,
)
from tests.sections.builders import MATERIALS, SECTIONS, axial_loads

COLUMN = SECTIONS["rectangle"]


@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf])
def test_a_load_that_is_not_finite_spoils_only_itself(bad):
    assert utilisation(COLUMN, [bad, 0, 0, 0], [0, bad, 0, 0], [0, 0, bad, 0]).tolist() == [np.inf] * 3 + [0]
    for capacity in (uniaxial_capacity, biaxial_capacity):
        for values in vars(capacity(COLUMN, [bad, 0, 0], [0, bad, 0])).values():
            assert np.isnan(values).tolist() == [True, True, False]
    assert np.isnan(interaction_curve(COLUMN, bad).moment).all()
    assert np.isnan(cracked_beam([bad, 250, -250], 440, [500, bad, 500], 9).inertia).all()


@pytest.mark.parametrize("section", SECTIONS.values(), ids=list(SECTIONS))
def test_no_capacity_at_or_beyond_the_end_loads(section):
    beyond = axial_loads(section, [-5, -1.000001, 1.000001, 5])
    assert (utilisation(section, beyond, 0, 0) > 1).all()
    assert (utilisation(section, axial_loads(section, [-1, 1]), 1e6, 1e6) > 1).all()
    assert np.isnan(uniaxial_capacity(section, beyond, 1).moment).all()
    assert np.isnan(biaxial_capacity(section, beyond, 1).moment).all()


@pytest.mark.parametrize("shape", [(), (0,), (2, 3)])
def test_results_take_the_shape_of_the_loads(shape):
    axial = np.zeros(shape)
    assert utilisation(COLUMN, axial, 1e7, 0).shape == shape
    assert uniaxial_capacity(COLUMN, axial, 1).c.shape == biaxial_capacity(COLUMN, axial, 1).c.shape == shape


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"outline": Polygon([(-200, -300), (200, 300), (200, -300), (-200, 300)])}, "valid polygon"),
        ({"outline": LineString([(0, 0), (1, 1)])}, "valid polygon"),
        ({"outline": Polygon()}, "valid polygon"),
        ({"outline": rectangle(100, 100)}, "inside"),
        ({"bar_points": [(np.nan, 0)]}, "inside"),
        ({"bar_points": np.zeros((0, 2))}, "at least one"),
        ({"bar_areas": [1, 2]}, "one for each"),
        ({"bar_areas": np.nan}, "positive"),
        ({"bar_areas": 0}, "positive"),
        ({"bar_areas": 1e5}, "more area"),
        ({"about": (np.nan, 0)}, "finite"),
    ],
)
def test_senseless_sections_are_refused(change, reason):
    with pytest.raises(ValueError, match=reason):
        replace(COLUMN, **change)


@pytest.mark.parametrize("change", [{"fy": np.nan}, {"Es": 0}, {"beta1": 1.1}, {"block_stress": np.inf}])
def test_senseless_materials_are_refused(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        replace(MATERIALS, **change)


@pytest.mark.parametrize(
    ("shape", "sizes"),
    [(rectangle, (-1, 1)), (circle, (np.nan,)), (rectangle_bars, (100, 300, 50, 2, 2)), (circle_bars, (300, 50, 0))],
)
def test_senseless_shapes_are_refused(shape, sizes):
    with pytest.raises(ValueError):
        shape(*sizes)

"""Hand calculations in kgf and m."""

import pytest

from pirca.units import KGF, KGF_CM2
from tests.houses import analysed, box, changed, column, wall, wall_of
from tests.out_of_plane.builders import building, check, part, troubles


def near(value):
    return pytest.approx(value, rel=0.002)


def result(text, name, storey="1"):
    forces = wall_of(analysed(text), name, storey)
    return next(own for own in part(text).bearing if own.wall.forces is forces)


@pytest.mark.parametrize("kind", ["soga", "armed"])
def test_walls_braced_on_four_edges_are_exempt(kind):
    design = part(building(box(type=kind)))
    assert (len(design.exempt), design.checks) == (4, ())


def test_a_wall_too_thin_for_19_1_is_not_exempt():
    assert not part(building(box(), height=2.8)).exempt


def test_an_unreinforced_wall_by_hand():
    text = building(box(6, 6, walls=[wall("M", [2, 3], [4, 3], "plain")]), height=3.0)
    Pg = wall_of(analysed(text), "M").Pg / KGF
    # Top and bottom only, under the mean of 0.225 and 2 × 0.375.
    fm, fa = 6 * 0.125 * (0.8 * 0.4875 * 234) * 2.85**2 / 13**2, Pg / (200 * 13)
    assert check(text, "tension", "M").demand / KGF_CM2 == near(fm - fa + 234 * 2.85 / 2 / 1300)
    assert check(text, "compression", "M").ratio == near((fa + fm) / (0.25 * 65))
    assert check(text, "interaction", "M").demand == near(fa / (13 * (1 - (285 / 455) ** 2)) + fm / 26)


@pytest.mark.parametrize(("ends", "case", "a"), [((0, 2), 1, 1.87), ((0, 1.6), 2, 2.45), ((0.4, 1.6), 3, 2.45)])
def test_crossing_walls_brace_a_wall(ends, case, a):
    panel = result(building(box(2, 6, walls=[wall("M", [ends[0], 3], [ends[1], 3], "plain")])), "M").panel
    assert (panel.case, panel.a) == (case, near(a))


def test_a_reinforced_wall_with_free_ends_by_hand():
    text = building(box(6, 6, walls=[wall("M", [2, 3], [4, 3], "armed")]))
    assert result(text, "M").fm / KGF_CM2 == near(6 * 0.125 * (0.8 * 0.45 * 0.9 * 322) * 2.45**2 / 14**2)
    assert check(text, "tension", "M").capacity / KGF_CM2 == near(3)
    force = (1.4 * 1.2 + 2.84) / 2 * 4200 + 0.9 * (wall_of(analysed(text), "M").load.total[0] / KGF / 2 - 322 * 1.3)
    strength = check(text, "strength", "M")
    assert strength.demand / KGF == near(0.125 * 0.4875 * 322 * 2.45**2)
    assert strength.capacity / KGF == near(0.85 * force * (0.14 - force / (0.85 * 85e4)) / 2)


def test_a_wall_flush_with_a_thicker_one_bends_the_one_under_it():
    upper = changed(box(), "S", **{"from": [0, -0.05], "to": [4, -0.05]})
    text = building(box(type="cabeza"), upper, upper)
    (only,) = part(text).bearing
    above = wall_of(analysed(text), "S", "2")
    assert (only.wall.forces.pier.name, only.wall.forces.layout.name) == ("S", "1")
    assert only.Mg == near(above.Pg * 0.05 / above.pier.length)
    assert not troubles(text)


def test_a_light_roof_braces_no_unreinforced_wall():
    text = building(box(type="plain", floor="light"))
    assert (result(text, "S").panel.case, result(text, "S").relief) == (2, 0)
    assert "tension" in troubles(text)


def test_the_column_at_a_loose_end_is_a_cantilever():
    def loose(**more):
        posts = {"post": {"material": "c210", "width": 0.3, "depth": 0.25}}
        return building(box(walls=[wall("M", [4, 2], [7, 2])], **more), frame_types=posts)

    flexure = check(loose(), "column_flexure", "M")
    assert flexure.demand / KGF == near(0.675 * 274 * 1.5 * 2.6**2 / 2)
    assert troubles(loose()) >= {"column_flexure", "e070.out_of_plane"}
    assert check(loose(columns=[column("C", [6.875, 2], "post")]), "column_flexure", "M").status == "pass"

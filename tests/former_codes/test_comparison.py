"""Small buildings, by hand."""

import json
import math
from types import SimpleNamespace

import pytest

from pirca.analysis.former_codes import former_codes
from pirca.report.document import Figure, Table, walk
from pirca.report.figures.canvas import svg
from pirca.report.former_codes.chapter import chapter
from pirca.report.former_codes.data import data
from pirca.units import CM2, KGF, KGF_CM2
from tests.houses import analysed, box, frames, house

BOX = house(*[box()] * 3, analysis={"method": "static"}, site={"code": "E.030-2018"})


def south(text):
    return next(wall for wall in former_codes(analysed(text)).walls if wall.forces.pier.name == "S")


def test_a_masonry_house_in_lima_then_and_today():
    analysis = analysed(BOX)
    former = former_codes(analysis)
    assert [own.shear / analysis.weight for own in former.shears[:3]] == pytest.approx([0.375, 1 / 3, 0.16])
    assert [own.today for own in former.shears[:3]] == pytest.approx([1, 1.125, 1.875])
    density = former.densities[0]
    assert (density.provided, density.then, density.today) == pytest.approx((2 * 4.13 * 0.13 / 16, 0.015, 1.35 / 56))


def test_a_wall_by_hand():
    wall = south(BOX)
    forces, area = wall.forces, 4.13 * 0.13
    assert wall.V / forces.Ve == wall.M / forces.Me == pytest.approx(0.16 / 0.1875)
    Fa = 0.2 * 65 * (1 - (2.45 / 4.55) ** 2)
    fa, fb = forces.Pm / area / KGF_CM2, wall.M / (area * 4.13 / 6) / KGF_CM2
    assert (wall.combined, wall.transformed) == (pytest.approx(1.3 * fa / Fa + fb / 26), None)
    assert wall.confinement.required_area / CM2 == pytest.approx(max(0.9 * wall.V / KGF / math.sqrt(210), 260))


def test_an_overstressed_wall_is_tried_with_its_columns():
    text = house(*[box()] * 5, analysis={"method": "static"})
    wall = south(text)
    depth = analysed(text).storeys[0].columns[0].sides(wall.forces.pier)[0]
    n, z = 15000 * math.sqrt(210) / 32500, (4.13 - depth) / 2
    area = 0.13 * (4.13 + 2 * (n - 1) * depth)
    inertia = 0.13 * (4.13**3 / 12 + 2 * (n - 1) * (depth**3 / 12 + depth * z**2))
    expected = 1.3 * wall.forces.Pm / area / wall.Fa + wall.M * 2.065 / inertia / (26 * KGF_CM2)
    assert wall.combined > 1.33 > wall.transformed == pytest.approx(expected)
    assert "combined" not in wall.shortfalls


def test_a_wall_too_slender_for_any_stress_stays_valid_json():
    found = json.loads(json.dumps(data(analysed(house(box(type="plain"), height=5.0))), allow_nan=False))
    wall = found["former_codes"]["masonry_1982"]["walls"][0]
    assert (wall["combined"], wall["shortfalls"], wall["limits_confirmed"]) == (None, ["axial", "combined"], False)


def test_unconfirmed_values_are_marked_in_the_json_and_in_the_annex():
    analysis = analysed(house(frames()))
    found = data(analysis)["former_codes"]
    assert found["masonry_1982"] is None
    assert all("R" in row["unconfirmed"] and "R" not in row["sources"] for row in found["base_shear"])
    (annex,) = chapter(SimpleNamespace(analysis=analysis))
    table, figure = (next(b for b in walk(annex.blocks) if isinstance(b, kind)) for kind in (Table, Figure))
    assert annex.annex
    assert all("R" in row[-1] for row in table.rows)
    assert "RNC-1977" in svg(figure, "es", "f")


def test_the_annex_of_a_masonry_house_has_its_walls():
    (annex,) = chapter(SimpleNamespace(analysis=analysed(BOX)))
    tables = [block for block in annex.blocks if isinstance(block, Table)]
    assert [len(table.rows) for table in tables] == [6, 2, 4]
    assert all(len(row) == len(table.columns) for table in tables for row in table.rows)


def test_walls_are_marked_when_the_forces_of_1977_are_unconfirmed():
    for soil, confirmed in (("S1", True), ("S3", False)):
        analysis = analysed(house(box(), site={"code": "E.030-2018", "soil": soil}))
        assert {wall["forces_confirmed"] for wall in data(analysis)["former_codes"]["masonry_1982"]["walls"]} == {
            confirmed
        }
        (annex,) = chapter(SimpleNamespace(analysis=analysis))
        assert {"†" not in row[0] for row in annex.blocks[-1].rows} == {confirmed}

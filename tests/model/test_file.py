import hashlib
import math
import re

import pytest

from pirca.model.building import AnalysisOptions, DesignOptions, Opening, SiteStudy
from pirca.model.file import read_building
from pirca.units import KGF, KGF_CM2, KGF_M2, KGF_M3, KGF_PER_M
from tests.model.sample_file import HOUSE, OPENING, OUTLINE, SQUARE, edited, line_of, read, wall


def test_values_are_in_si_and_types_are_resolved():
    plan = read().storeys[0].plan
    soga = plan.walls[0].type
    assert (soga.material.fm, soga.material.weight) == (65 * KGF_CM2, 1800 * KGF_M3)
    assert (soga.concrete.fc, soga.thickness) == (210 * KGF_CM2, 0.13)
    assert plan.walls[0].openings == (Opening(1, 1, 2.1),)
    assert plan.columns[0].angle == plan.slabs[0].span == math.pi / 2
    assert (plan.slabs[0].type.live, plan.line_loads[0].dead) == (200 * KGF_M2, 250 * KGF_PER_M)
    assert (plan.point_loads[0].live, plan.tanks[0].water) == (500 * KGF, 1100 * KGF)


def test_defaults_agree_with_the_model_s():
    building = read(edited("mesh = 0.5", ""))
    assert (building.analysis, building.design) == (AnalysisOptions(), DesignOptions(4200 * KGF_CM2))
    assert (building.project.name, building.site.category, building.warnings) == ("casa", "C", ())
    assert [(storey.name, storey.key) for storey in building.storeys] == [
        ("1", ("storeys", 0)),
        ("2", ("storeys", 1)),
    ]


@pytest.mark.parametrize(("typed", "stored"), [("10101", "010101"), ('"10101"', "010101"), ('" Ica "', "Ica")])
def test_district(typed, stored):
    assert read(edited("zone = 4", f"district = {typed}")).site.district == stored


def test_site_study():
    site = read(edited('soil = "S2"', 'vs30 = "0.4 km/s"\nstudy = { S = 1.2, TP = "0.7 s", TL = 2 }')).site
    assert (site.vs30, site.study) == (400, SiteStudy(1.2, 0.7, 2))


@pytest.mark.parametrize(("typed", "stored"), [('"dual"', ("dual", "dual")), ('{ y = "walls" }', (None, "walls"))])
def test_system(typed, stored):
    analysis = read(edited("mesh = 0.5", f"system = {typed}")).analysis
    assert (analysis.system_x, analysis.system_y) == stored


def test_like_takes_the_lists_not_given_and_members_keep_their_place():
    text = edited('like = "ground"', 'like = "middle"') + '[plans.middle]\nlike = "ground"\ntanks = []'
    building = read(text)
    ground, top = (storey.plan for storey in building.storeys)
    assert (top.walls, top.tanks, building.warnings) == (ground.walls, (), ())
    assert (top.walls[1].key, top.slabs[0].key) == (
        ("plans", "ground", "walls", 1),
        ("plans", "top", "slabs", 0),
    )


def test_default_names_avoid_given_ones():
    plan = read(edited("# wall", wall([2, 1], [2, 3]) + wall([3, 1], [3, 3], ', name = "M1"'))).storeys[0].plan
    assert [member.name for member in plan.walls + plan.columns + plan.beams] == [
        "A",
        "B",
        "M2",
        "M1",
        "C1",
        "V1",
    ]


def test_an_unused_plan_is_a_warning():
    (warning,) = read(edited('plan = "top"', 'plan = "ground"')).warnings
    assert (warning.line, str(warning.cause)) == (line_of("[plans.top]"), 'No storey uses the plan "top".')


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *(("0.13", f'"{text}"') for text in ("13 cm", "130mm", "0,13 m", "0,130 m", " 13\u00a0CM. ", "0.13")),
        *(("fc = 210", f'fc = "{text}"') for text in ("210 kg/cm2", "210 Kg/cm²", "2100 tonf/m^2")),
        ("fc = 210", 'fc = "20.593965 MPa"'),
        ("fc = 210", 'fc = "20.593965 N/mm2"'),
        ("live = 200", 'live = "0.2 tf/m2"'),
        ("live = 200", 'live = "1.96133 kPa"'),
        ("weight = 1800", 'weight = "1.8 t/m³"'),
        ("dead = 250", 'dead = "2.4516625 kN/m"'),
        ("live = 500", 'live = "0.5 tonf"'),
        ("water = 1100", 'water = "1100 L"'),
        ("water = 1100", 'water = "1.1 m3"'),
        ("to = [6, 0]", 'to = ["600 cm", "0 ft"]'),
        ("angle = 90", 'angle = "90°"'),
        ('span = "y"', "span = 90"),
        (OUTLINE, OUTLINE.replace("[0, 4]]", "[0, 4], [0, 4], [0, 0]]")),
        ("zone = 4", "\u00a0zone\u00a0=\u202f4\u200b"),
        ("height = 2.6", "height = 2.6\nname = 1"),
    ],
)
def test_another_way_to_write_it_gives_the_very_same_building(old, new):
    assert read(edited(old, new)) == read()


def test_us_units():
    text = edited("0.13", '"5 in"').replace("2.6", '"8.5 ft"').replace("fc = 210", 'fc = "3000 psi"')
    storey = read(text).storeys[0]
    soga = storey.plan.walls[0].type
    assert (soga.thickness, storey.height, soga.concrete.fc) == pytest.approx((0.127, 2.5908, 20.68427e6))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_from_notepad_reads_like_a_clean_one(tmp_path, encoding):
    data = HOUSE.replace("\n", "\r\n").encode(encoding)
    (tmp_path / "casa.toml").write_bytes(data)
    building = read_building(tmp_path / "casa.toml")
    assert (building, building.source.sha256) == (read(), hashlib.sha256(data).hexdigest())


def test_utm_coordinates():
    text = re.sub(r"\[(\d), (\d)\]", r"[27700\1.123, 866500\2.456]", HOUSE)
    assert read(text).storeys[0].plan.walls[0].length == pytest.approx(6)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("fc = 210", "fc = 100"),
        ("fm = 65, vm = 8.1", "fm = 15, vm = 2"),
        ("live = 200", "live = 0"),
        ("# wall", wall([6, 0], [9, 0])),
        ("# wall", wall([3, -1], [3, 1])),
        ("# wall", wall([0, 0.13], [6, 0.13])),
        ("# wall", wall([0, 0], [4, 1])),
        ("# column", '{ at = [6, 3.6], type = "bar", angle = 90 },'),
        ("# slab", '{ type = "tin", outline = [[6, 0], [8, 0], [8, 4], [6, 4]] },'),
        (OUTLINE, OUTLINE + ", holes = [[[0, 0], [2, 0], [2, 2], [0, 2]], [[2, 0], [3, 0], [3, 2], [2, 2]]]"),
        (OUTLINE, f'{OUTLINE}, holes = [{SQUARE}] }}, {{ type = "tin", outline = {SQUARE}'),
        (OPENING, OPENING + ", { at = 2, width = 4, height = 1.5, sill = 1, isolated = true }"),
    ],
)
def test_unusual_but_real_input_is_read(old, new):
    assert read(edited(old, new)) != read()

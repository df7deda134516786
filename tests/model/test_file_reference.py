import tomllib

import jsonschema
import pytest

from pirca.model.file import json_schema, parse_building, read_building
from tests.shared import SHARED
from tools import format_reference


def schema_errors(text):
    validator = jsonschema.Draft202012Validator(json_schema())
    return [error.json_path for error in validator.iter_errors(tomllib.loads(text))]


def test_the_published_pages_are_up_to_date():
    for path, text in format_reference.pages().items():
        assert path.read_text("utf-8") == text, "run python -m tools.format_reference"


def test_the_schema_is_valid_and_describes_every_key():
    schema = json_schema()
    jsonschema.Draft202012Validator.check_schema(schema)
    for table in (schema, *schema["$defs"].values()):
        assert [key for key, node in table["properties"].items() if not node.get("description")] == []


def test_the_manual_s_example_is_read_and_fits_the_schema():
    assert len(parse_building(format_reference.EXAMPLE, "room.toml").storeys[0].plan.walls) == 4
    assert schema_errors(format_reference.EXAMPLE) == []


@pytest.mark.parametrize(
    ("old", "new", "path"),
    [
        ('"13 cm"', "13", "$.wall_types.soga.thickness"),
        ("live = 100", "live = 2", "$.slab_types.roof.live"),
        ("zone = 4", "zone = 4\nzona = 4", "$.site"),
        ("zone = 4", "", "$.site"),
    ],
)
def test_the_schema_refuses(old, new, path):
    assert schema_errors(format_reference.EXAMPLE.replace(old, new)) == [path]


@pytest.mark.external
def test_san_bartolome_s_building_is_read_and_fits_the_schema():
    building = read_building(SHARED / "masonry-4.toml")
    top = building.storeys[-1].plan
    assert (len(top.walls), len(top.beams), len(top.line_loads)) == (26, 17, 0)
    assert building.height == pytest.approx(10.08)
    assert schema_errors(building.source.text) == []

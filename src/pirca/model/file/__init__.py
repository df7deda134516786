"""The building file: text → TOML → schema → `Building`, refusing bad input with its line and cause."""

from pirca.model.file.reader import parse_building, read_building
from pirca.model.file.schema import json_schema

__all__ = ["json_schema", "parse_building", "read_building"]

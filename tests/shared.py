"""Reference material that lives beside the project. Tests that read it carry the marker `external`."""

import tomllib
from pathlib import Path

SHARED = Path(__file__).resolve().parents[2] / "shared"


def thesis_case(thesis, name):
    return tomllib.loads((SHARED / "methods" / thesis / "cases" / f"{name}.toml").read_text("utf-8"))

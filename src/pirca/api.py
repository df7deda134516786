"""The public functions. Each imports its machinery when called, so that importing Pirca is quick."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pirca.language import Language

if TYPE_CHECKING:
    from pirca.analysis.results import Analysis
    from pirca.design.results import Design
    from pirca.model.building import Building


def load(path: str | PathLike[str]) -> Building:
    """Read a building file. Raises `InputError` if it is refused."""
    from pirca.model.file import read_building

    return read_building(Path(path))


def analyze(building: Building) -> Analysis:
    """The linear analysis by E.030. Raises `InputError` or `AnalysisError`."""
    from pirca.analysis import pipeline

    return pipeline.analyze(building)


def design(building: Building) -> Design:
    """Analyse, design and check. The result's `verdict` is `pass`, `fail` or `incomplete`."""
    from pirca.design.pipeline import design as run

    return run(building)


def to_dict(result: Analysis | Design, *, cross_check: bool = False) -> dict[str, Any]:
    """The result as `--json` prints it, in customary units. A design always has its cross-check."""
    from pirca.report.cross_check.data import data
    from pirca.report.result_json import document, result_json

    return result_json(result) | (document(data(result)) if cross_check else {})


def write_report(result: Design, folder: str | PathLike[str], *, language: Language = "es") -> Path:
    """Write the memoria de cálculo into a folder, and return its path."""
    from pirca.files import write_atomically
    from pirca.report.html import render_html
    from pirca.report.memoria import memoria

    target = Path(folder) / "memoria.html"
    page = render_html(memoria(result), language)
    write_atomically(target, page.encode(), inputs=[Path(result.analysis.building.source.name)])
    return target

"""A column of each shape and L, T, C and I walls: the moment at given axial loads and angles of the neutral axis.

That is the one look-up that concreteproperties has. Neither side's clock includes building the sections.
"""

from dataclasses import replace
from importlib.metadata import version
from time import perf_counter
from typing import Any

import numpy as np

from pirca.sections import Section, uniaxial_capacity
from tests.sections.builders import SECTIONS
from tests.sections.twin import twin, twin_capacity
from tools.bench.measure import Result, Run, race

TOLERANCE = 0.01
CHOSEN = [SECTIONS[name] for name in ("rectangle", "circle", "L", "T", "C", "I")]
SHARES = (0.0, 0.15, 0.5)  # of the squash load
DIRECTIONS = np.radians([0, 90, 215, 270])


def _loads(section: Section) -> Any:
    """(2, points): axial loads and directions."""
    return np.array([(share * section.squash_load, direction) for share in SHARES for direction in DIRECTIONS]).T


def ours() -> Run:
    cases = [(replace(section), _loads(section)) for section in CHOSEN]  # copies with nothing cached
    start = perf_counter()
    found = [uniaxial_capacity(section, *loads) for section, loads in cases]
    return Run(perf_counter() - start, [pair for each in found for pair in np.column_stack([each.mx, each.my])])


def peer() -> Run:
    cases = [(twin(section), _loads(section)) for section in CHOSEN]
    start = perf_counter()
    answers = [np.array(twin_capacity(section, *load)[:2]) for section, loads in cases for load in loads.T]
    return Run(perf_counter() - start, answers)


def compare(repeats: int) -> Result:
    runs = race({"Pirca": ours, "concreteproperties": peer}, repeats)
    details = {
        "sections": len(CHOSEN),
        "points": len(runs["Pirca"].answers),
        "peer": f"concreteproperties {version('concreteproperties')}, ultimate_bending_capacity",
    }
    return Result(runs["Pirca"], runs["concreteproperties"], TOLERANCE, details)

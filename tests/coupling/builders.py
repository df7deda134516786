"""Two lines of two walls with a gap between them, and plain walls across. No wall meets another."""

from functools import cache

from pirca.analysis.member_forces import MemberForces
from pirca.design.beams.pipeline import design_beams
from pirca.design.coupling.pipeline import design_coupling
from pirca.design.masonry_walls import design_masonry_walls
from tests.houses import analysed, beam, house, rectangle, slab, wall


def plan(gap=1.0, length=2.5, type="soga", lintels=True):
    end = 2 * length + gap
    lines = {"S": 0, "N": 4}
    return {
        "walls": [
            *(wall(f"{name}1", [0, y], [length, y], type) for name, y in lines.items()),
            *(wall(f"{name}2", [length + gap, y], [end, y], type) for name, y in lines.items()),
            *(wall(name, [x, 0.5], [x, 3.5], type) for name, x in (("W", 0), ("E", end))),
        ],
        "beams": [beam(f"V{name}", [length, y], [length + gap, y], "lintel") for name, y in lines.items() if lintels],
        "slabs": [slab(rectangle(end, 4))],
    }


def pair(storey=None, storeys=3, depth=0.30, bars=None, ties="1/4: 1@0.05, rest@0.10", walls="shell", **tables):
    """Under static forces with one component, so that every force can be followed by hand."""
    lintel = {"material": "c210", "width": 0.13, "depth": depth}
    if bars:
        lintel["steel"] = {"top": bars, "bottom": bars, "ties": ties}
    return house(
        *[storey or plan()] * storeys,
        frame_types={"lintel": lintel},
        analysis={"method": "static", "walls": walls},
        site={"code": "E.030-2018", **tables.pop("site", {})},
        **tables,
    )


@cache
def inputs(text):
    analysis = analysed(text)
    forces = MemberForces(analysis)
    return forces, design_masonry_walls(analysis, False), design_beams(forces)


@cache
def coupled(text):
    return design_coupling(*inputs(text))


def line_of(design, name="S1, S2"):
    return next(line.mechanism for direction in design.directions for line in direction.lines if line.name == name)


def statuses(design, rule):
    return {check.status for check in design.checks if check.rule.id == f"e070.coupling_{rule}"}

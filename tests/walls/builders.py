"""Small buildings with concrete walls, and their walls alone designed."""

from functools import cache

from pirca.analysis.member_forces import MemberForces
from pirca.design.walls.pipeline import design_walls
from tests.houses import analysed, checks_of, house, rectangle, slab, wall

SOUND = {"vertical": "3/8 @ 0.20", "horizontal": "3/8 @ 0.20", "curtains": 2}
TIED = {**SOUND, "end_bars": "6 Ø 5/8", "end_length": 0.40, "end_ties": "8 mm @ 0.15"}
THIN = {"vertical": "8 mm @ 0.15", "horizontal": "8 mm @ 0.15", "end_bars": "3 Ø 1/2", "end_length": 0.40}


@cache
def walls_of(text):
    return design_walls(MemberForces(analysed(text)))


def kind(thickness=0.20, system="concrete", material="c210", steel=None):
    return {"system": system, "material": material, "thickness": thickness} | ({"steel": steel} if steel else {})


def four_walls(length=2.5, side=6.0, **more):
    """Rectangular walls that touch no other, one in the middle of each side of a square slab."""
    a, b = (side - length) / 2, (side + length) / 2
    ends = {"S": ([a, 0], [b, 0]), "N": ([a, side], [b, side]), "W": ([0, a], [0, b]), "E": ([side, a], [side, b])}
    plan = {"walls": [wall(name, *at, "w") for name, at in ends.items()], "slabs": [slab(rectangle(side, side))]}
    return {key: plan.get(key, []) + more.get(key, []) for key in {**plan, **more}}


def tower(storeys=2, plan=None, wall_type=None, fc=210, height=2.5, **tables):
    materials = {"c210": {"kind": "concrete", "fc": fc}}
    types = {"w": wall_type or kind()}
    return house(*[plan or four_walls()] * storeys, height=height, wall_types=types, materials=materials, **tables)


def section_of(text, name="S", storey="1"):
    return next(s for s in walls_of(text).sections if s.name == name and s.storey == storey)


def check_of(text, rule, member="S", storey="1"):
    (check,) = checks_of(walls_of(text), rule if "." in rule else f"e060.walls_{rule}", member, storey)
    return check


def troubles(text):
    return {check.rule.id.removeprefix("e060.walls_") for check in walls_of(text).checks if check.status != "pass"}

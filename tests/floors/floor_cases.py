"""Small floors for tests, designed without the rest of the building."""

from functools import cache
from types import SimpleNamespace

from pirca.design.floors.pipeline import design_floors
from pirca.units import KGF
from tests.houses import TYPES, analysed, checks_of, rectangle, slab, wall

# Factored, in N/m², of the slab types in tests.houses.
SOLID_WU = (1.4 * 500 + 1.7 * 200) * KGF
RIBBED_WU = (1.4 * 400 + 1.7 * 200) * KGF


@cache
def floors(text):
    return design_floors(SimpleNamespace(analysis=analysed(text)))


def check(text, rule, member=None):
    (found,) = checks_of(floors(text), f"e060.floors_{rule}", member, "1")
    return found


def troubles(text):
    return {(c.rule.id.removeprefix("e060.floors_"), c.status) for c in floors(text).checks if c.status != "pass"}


def typed(name, **values):
    """The keyword of `house` that alters one slab type."""
    return {"slab_types": {name: TYPES["slab_types"][name] | values}}


def rooms(xs, ys, floor="solid", type="soga", **more):
    """Walls on every line of a grid, under one slab whose joists run along X."""
    walls = [wall(f"X{j}", [xs[0], y], [xs[-1], y], type) for j, y in enumerate(ys)]
    walls += [wall(f"Y{i}", [x, ys[0]], [x, ys[-1]], type) for i, x in enumerate(xs)]
    span = {"span": "x"} if floor == "ribbed" else {}
    return {"walls": walls, "slabs": [slab(rectangle(xs[-1], ys[-1], xs[0], ys[0]), floor, **span)], **more}

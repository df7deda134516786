"""Small frames with infills. Columns are 0.40 m square and beams 0.50 m deep, so a 5 m bay leaves 4.60 by 2.10 m."""

from functools import cache

from pirca.analysis.member_forces import MemberForces
from tests.houses import analysed, frames, house, wall

INFILLS = {
    "tabique": {"system": "infill", "material": "brick", "thickness": 0.13, "plaster": 0.02},
    "grueso": {"system": "infill", "material": "brick", "thickness": 0.23},
}


def infill(name, start, end, type="tabique", **more):
    return wall(name, start, end, type, **more)


def both_sides(**more):
    """In X, on the two edges of one bay."""
    return [infill("S", [0, 0], [5, 0], **more), infill("N", [0, 5], [5, 5], **more)]


def bay(*walls):
    return frames(xs=(0, 5), walls=list(walls))


def building(*plans, **tables):
    return house(*plans, **tables | {"wall_types": INFILLS | tables.get("wall_types", {})})


def room(storeys=1, tables=None, **more):
    return building(*[bay(*both_sides(**more))] * storeys, **tables or {})


@cache
def forces_of(text):
    return MemberForces(analysed(text))


def strut_of(text, name="S", storey=0):
    struts = analysed(text).infilling.struts
    return next(own for own in struts if (own.strut.panel.name, own.strut.layout.index) == (name, storey))

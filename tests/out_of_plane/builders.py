"""Small buildings with walls loaded out of their plane."""

from functools import cache

from pirca.design.masonry_walls import design_masonry_walls
from pirca.design.out_of_plane.pipeline import design_out_of_plane
from tests.houses import _value, analysed, box, house

MATERIALS = {"block": {"kind": "masonry", "unit": "concrete", "form": "alveolar", "fm": 85, "vm": 9.2}}
WALL_TYPES = {
    "armed": {"system": "reinforced", "material": "block", "thickness": 0.14},
    "fill": {"system": "infill", "material": "brick", "thickness": 0.13},
}
TIES = "1/4: 1 @ 0.05, 4 @ 0.10, r @ 0.25"


def building(*plans, fences=(), **tables):
    text = house(*plans, **{"materials": MATERIALS, "wall_types": WALL_TYPES, **tables})
    return text.replace("format = 1", f"format = 1\nfences = {_value(list(fences))}", 1)


def line(start, end, **more):
    return {"name": "T", "from": start, "to": end, "material": "brick", "thickness": 0.13, "plaster": 0.02, **more}


def fenced(tables=None, **more):
    return building(box(), fences=[line([0, 9], [12, 9], **{"height": 2.4, **more})], **tables or {})


def parapet(y=0, floor="ribbed", **more):
    own = line([0, y], [4, y], **{"kind": "parapet", "height": 1.0, **more})
    return building(box(floor=floor, partitions=[own]))


def brace(width, depth, bars):
    return {"width": width, "depth": depth, "bars": bars, "ties": TIES}


@cache
def part(text):
    analysis = analysed(text)
    return design_out_of_plane(analysis, design_masonry_walls(analysis, False))


def check(text, rule, member="T", storey=None):
    (found,) = (
        own
        for own in part(text).checks
        if own.rule.id == f"e070.out_of_plane_{rule}"
        and own.subject.member == member
        and storey in (None, own.subject.storey)
    )
    return found


def troubles(text):
    return {own.rule.id.removeprefix("e070.out_of_plane_") for own in part(text).checks if own.status != "pass"}

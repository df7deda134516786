"""Small building files for tests, written from Python values."""

import json
from functools import cache

import pirca
from pirca.model.file import parse_building

TYPES = {
    "materials": {
        "brick": {"kind": "masonry", "unit": "clay", "fm": 65, "vm": 8.1},
        "c210": {"kind": "concrete", "fc": 210},
    },
    "wall_types": {
        "soga": {"system": "confined", "material": "brick", "concrete": "c210", "thickness": 0.13, "plaster": 0.02},
        "cabeza": {"system": "confined", "material": "brick", "concrete": "c210", "thickness": 0.23, "plaster": 0.02},
        "plain": {"system": "unreinforced", "material": "brick", "thickness": 0.13},
        "placa": {"system": "concrete", "material": "c210", "thickness": 0.20},
        "mdl": {"system": "limited-ductility", "material": "c210", "thickness": 0.10},
    },
    "frame_types": {
        "beam": {"material": "c210", "width": 0.25, "depth": 0.50},
        "column": {"material": "c210", "width": 0.40, "depth": 0.40},
        "post": {"material": "c210", "width": 0.13, "depth": 0.25},
    },
    "slab_types": {
        "solid": {"system": "solid", "material": "c210", "thickness": 0.15, "dead": 140, "live": 200},
        "ribbed": {"system": "ribbed", "material": "c210", "thickness": 0.20, "dead": 100, "live": 200},
        "light": {"system": "light", "dead": 20, "live": 30},
    },
}


def _value(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {_value(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        separator = ",\n" if value and isinstance(value[0], dict) and "type" in value[0] else ", "
        return f"[{separator.join(map(_value, value))}]"
    return json.dumps(value)


def house(*plans, height=2.6, **tables):
    """The text of a building with one storey for each plan. Keywords add to its tables."""
    heights = height if isinstance(height, list) else [height] * len(plans)
    base = {"site": {"zone": 4, "soil": "S1", "bearing": 3.0}, "analysis": {"mesh": 0.8}, **TYPES}
    lines = ["format = 1"]
    for name in {**base, **tables}:
        table = {**base.get(name, {}), **tables.get(name, {})}
        lines += [f"[{name}]", *(f"{key} = {_value(item)}" for key, item in table.items() if item is not None)]
    for plan, rise in zip(plans, heights, strict=True):
        lines += ["[[storeys]]", f"height = {rise}", f'plan = "p{plans.index(plan)}"']
    for index in dict.fromkeys(map(plans.index, plans)):
        lines += [f"[plans.p{index}]", *(f"{key} = {_value(item)}" for key, item in plans[index].items())]
    return "\n".join(lines) + "\n"


def wall(name, start, end, type="soga", **more):
    return {"name": name, "from": start, "to": end, "type": type, **more}


def beam(name, start, end, type="beam", **more):
    return wall(name, start, end, type, **more)


def column(name, at, type="column", **more):
    return {"name": name, "at": at, "type": type, **more}


def rectangle(x, y, x0=0, y0=0):
    return [[x0, y0], [x, y0], [x, y], [x0, y]]


def slab(outline, type="solid", **more):
    return {"type": type, "outline": outline, **more}


def box(x=4, y=4, type="soga", floor="solid", **more):
    """One room: walls S, N, W and E under one slab. Keywords add members."""
    plan = {
        "walls": [
            wall("S", [0, 0], [x, 0], type),
            wall("N", [0, y], [x, y], type),
            wall("W", [0, 0], [0, y], type),
            wall("E", [x, 0], [x, y], type),
        ],
        "slabs": [slab(rectangle(x, y), floor, **({"span": "x"} if floor == "ribbed" else {}))],
    }
    return {key: plan.get(key, []) + more.get(key, []) for key in {**plan, **more}}


def changed(plan, name, **values):
    """The plan with one member altered, or left out if no value is given."""
    return {
        key: [{**m, **values} if m.get("name") == name else m for m in members if values or m.get("name") != name]
        for key, members in plan.items()
    }


def frames(xs=(0, 5, 10), ys=(0, 5), floor="solid", **more):
    """Columns A1, B1… on a grid, with beams on every line."""
    plan = {
        "columns": [column(f"{'ABCDEFG'[i]}{j + 1}", [x, y]) for i, x in enumerate(xs) for j, y in enumerate(ys)],
        "beams": [beam(f"VX{j + 1}", [xs[0], y], [xs[-1], y]) for j, y in enumerate(ys)]
        + [beam(f"VY{i + 1}", [x, ys[0]], [x, ys[-1]]) for i, x in enumerate(xs)],
        "slabs": [slab(rectangle(xs[-1], ys[-1], xs[0], ys[0]), floor, **({"span": "x"} if floor == "ribbed" else {}))],
    }
    return {key: plan.get(key, []) + more.get(key, []) for key in {**plan, **more}}


@cache
def analysed(text):
    return pirca.analyze(parse_building(text, "casa.toml"))


@cache
def designed(text):
    return pirca.design(parse_building(text, "casa.toml"))


def wall_of(analysis, name, storey="1"):
    return next(w for w in analysis.walls if w.pier.name == name and w.layout.name == storey)


def checks_of(design, id, member=None, storey=None):
    return [
        check
        for check in design.checks
        if check.rule.id == id and member in (None, check.subject.member) and storey in (None, check.subject.storey)
    ]


def status_of(text, id, member=None, storey=None):
    """The worst status of the matching checks; None if there is none."""
    found = {check.status for check in checks_of(designed(text), id, member, storey)}
    return next((status for status in ("fail", "not_checked", "pass") if status in found), None)

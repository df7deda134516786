"""The whole result must not depend on how the same building is described."""

import math
import random
import re
from copy import deepcopy

import pytest

import pirca
from tests.verification.canonical import canonical, rewritten
from tests.verification.files import load

SEEDS = [1, 2, 3]
G = 9.80665


def house(seed):
    """Three storeys with no symmetry: a skew wall, a window, a beam on a column, a ribbed slab with a hole."""
    rng = random.Random(seed)

    def about(value):
        return round(value + rng.uniform(-0.3, 0.3), 2)

    def member(name, start, end, kind="brick", **more):
        return {"name": name, "from": start, "to": end, "type": kind, **more}

    a, b, c, d, e = about(8.4), about(7.2), about(6.3), about(4.4), about(3.6)
    window = {"at": about(1.9), "width": 1.2, "height": 1.2, "sill": 0.9}
    outline = [(0, 0), (a, 0), (a, d), (c, b), (0, b)]
    walls = [
        member("front", (0, 0), (about(5.6), 0), openings=[window]),
        member("left", (0, 0), (0, b)),
        member("right", (a, about(1.1)), (a, d), "concrete"),
        member("skew", (a, d), (c, b)),
        member("back", (about(3.9), b), (0, b)),
        member("inner", (0, e), (2.7, e)),
    ]
    plan = {
        "walls": walls,
        "columns": [{"name": "post", "at": (5.5, e), "type": "post", "angle": 0}],
        "beams": [member("near", (2.7, e), (5.5, e), "beam"), member("far", (5.5, e), (a, e), "beam")],
        "slabs": [{"type": "floor", "outline": outline, "holes": [[(1, 1), (2, 1), (2, 2.5), (1, 2.5)]], "span": 90}],
        "line_loads": [{"from": (3, 1), "to": (6, 2), "dead": 300}],
        "point_loads": [{"at": (2, 5.5), "dead": 500, "live": 200}],
    }
    return {
        "format": 1,
        "site": {"zone": 3, "soil": "S2", "bearing": 2.5},
        "analysis": {"mesh": 0.9},
        "materials": {
            "clay": {"kind": "masonry", "unit": "clay", "fm": 65, "vm": 8.1},
            "c210": {"kind": "concrete", "fc": 210},
        },
        "wall_types": {
            "brick": {"system": "confined", "material": "clay", "concrete": "c210", "thickness": 0.23, "plaster": 0.02},
            "concrete": {"system": "concrete", "material": "c210", "thickness": 0.15},
        },
        "frame_types": {
            "beam": {"material": "c210", "width": 0.25, "depth": 0.4},
            "post": {"material": "c210", "width": 0.25, "depth": 0.35},
        },
        "slab_types": {"floor": {"system": "ribbed", "material": "c210", "thickness": 0.2, "dead": 100, "live": 200}},
        "storeys": [{"height": height, "plan": "floor"} for height in (2.8, 2.6, 2.6)],
        "plans": {"floor": plan},
    }


def mapped(document, move):
    return rewritten(document, lambda _key, value: move(*value) if isinstance(value, tuple) else value)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return lambda document: pirca.to_dict(pirca.design(load(document, tmp_path_factory.mktemp("house"))))


@pytest.fixture(scope="module", params=SEEDS)
def original(request, run):
    document = house(request.param)
    return document, canonical(run(document))


def same(a, b, path):
    """A joist's length is rounded to 0.01 mm, and its far end moves with it."""
    least = 1e-5 if re.search(r"/joist_bands/\d+/(from|to)_m/", path) else 1e-7
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-4, abs_tol=least)
    return a == b


def assert_same(found, expected):
    paths = sorted(found.keys() | expected.keys())
    pairs = {path: (found.get(path, "absent"), expected.get(path, "absent")) for path in paths}
    differ = [f"{path}: {a!r}, not {b!r}" for path, (a, b) in pairs.items() if not same(a, b, path)]
    assert not differ, "\n".join([f"{len(differ)} of {len(paths)} values differ", *differ[:12]])


def test_the_house_exercises_the_whole_result(original):
    _document, expected = original
    for path in (
        "walls/front.2 1/0/Vm_tf",
        "walls/skew 3/0/Ve_tf",
        "columns/post 1/0/Vx_tf",
        "bond_beams/left 1/0/type",
        "concrete_walls/0/steel/vertical",
        "beams/near 1/0/ties",
        "beams/front/1 1/0/top",
        "frame_column_types/0/steel/bars",
        "floors/0/joist_bands/0/joist/bars/0/bars",
        "foundation/footings/0/rectangles/0/width_m",
    ):
        assert expected[f"/{path}"]
    assert expected["/modes/0/mass_rz"] > 0.001


@pytest.mark.parametrize(("dx", "dy"), [(-13.37, 4.21), (276_543.21, 8_663_210.98)], ids=["nearby", "UTM"])
def test_moving_the_plan(original, run, dx, dy):
    document, expected = original
    result = run(mapped(document, lambda x, y: (x + dx, y + dy)))
    assert_same(canonical(result, lambda x, y: (x - dx, y - dy)), expected)


def test_the_order_of_members(original, run):
    document, expected = deepcopy(original)
    plan = document["plans"]["floor"]
    random.Random(0).shuffle(plan["walls"])
    plan["beams"].reverse()
    outline = plan["slabs"][0]["outline"]
    outline[:] = (outline[2:] + outline[:2])[::-1]
    assert_same(canonical(run(document)), expected)


def test_the_direction_in_which_members_are_drawn(original, run):
    document, expected = deepcopy(original)
    plan = document["plans"]["floor"]
    for member in plan["walls"] + plan["beams"] + plan["line_loads"]:
        member["from"], member["to"] = member["to"], member["from"]
        for opening in member.get("openings", []):
            opening["at"] = math.dist(member["from"], member["to"]) - opening["at"] - opening["width"]
    assert_same(canonical(run(document), names={"front.1": "front.2", "front.2": "front.1"}), expected)


def test_units(original, run):
    def with_units(key, value):
        if isinstance(value, tuple):
            return f"{value[0] * 100!r} cm", f"{value[1] / 0.3048!r} ft"
        if key in ("thickness", "plaster", "width", "depth", "height", "sill", "at", "mesh"):
            return f"{value * 1000!r} mm"
        if key in ("fm", "vm", "fc", "bearing"):
            return f"{value * G / 100:.9f} MPa"
        return f"{math.radians(value)!r} rad" if key in ("span", "angle") else value

    document, expected = original
    document = rewritten(document, with_units)
    plan = document["plans"]["floor"]
    document["slab_types"]["floor"] |= {"dead": "0.1 tf/m2", "live": f"{0.2 * G:.6f} kPa"}
    plan["line_loads"][0]["dead"] = f"{0.3 * G:.6f} kN/m"
    plan["point_loads"][0] |= {"dead": "0.5 tf", "live": f"{200 * G:.2f} N"}
    assert_same(canonical(run(document)), expected)


def test_a_quarter_turn_swaps_x_and_y(original, run):
    document, expected = original
    document = mapped(document, lambda x, y: (-y, x))
    document["plans"]["floor"]["slabs"][0]["span"] += 90
    document["plans"]["floor"]["columns"][0]["angle"] += 90
    names = {"X": "Y", "Y": "X", "period_x": "period_y", "period_y": "period_x"}
    # No wall lies at 45° or 135°, which are the angles of hooks.
    names |= {f"{degrees}°": f"{(degrees + 90) % 180}°" for degrees in range(1, 180) if degrees % 45}
    names |= {f"CS{old}": f"CS{new}" for old, new in names.items()}
    result = run(document)
    audit = {item["id"]: item for item in result["audit"]}
    result["audit"] = [audit[names.get(name, name)] for name in audit]
    swap = str.maketrans("xy", "yx")
    found = {
        re.sub(r"(?<=[/_V])[xy](?=$|[/_])", lambda axis: axis[0].translate(swap), path): value
        for path, value in canonical(result, lambda x, y: (y, -x), names).items()
    }
    assert_same(found, expected)

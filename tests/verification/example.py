"""The four-storey example, read from its own numbers: a hand takedown, and a mesh that is not the product's."""

import math
import tomllib
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np

import pirca
from tests.fem.builders import Mesh
from tests.shared import SHARED

FILE = SHARED / "masonry-4.toml"
G = 9.80665
H, T, SLAB, LINTEL = 2.52, 0.13, 0.12, 0.30
WIDTH, DEPTH = 16.6, 8.0
EM, EC = 500 * 65 * G * 1e4, 15000 * math.sqrt(175) * G * 1e4


@cache
def analysis(mesh=None):
    building = pirca.load(FILE)
    return pirca.analyze(replace(building, analysis=replace(building.analysis, mesh=mesh)) if mesh else building)


@cache
def plan():
    return tomllib.loads(FILE.read_text("utf-8"))["plans"]["typical"]


def ends(member):
    return np.array([member["from"], member["to"]], float)


def distance(points, member):
    """In plan, to the member's axis, which lies along X or Y."""
    points, corners = np.asarray(points)[..., :2], ends(member)
    return np.abs(points - np.clip(points, corners.min(axis=0), corners.max(axis=0))).max(axis=-1)


def along(member):
    return int(member["from"][0] == member["to"][0])


def columns():
    """Centre, and sides in X and Y. Where columns go is the product's choice."""
    for column in analysis().storeys[0].columns:
        turned = round(abs(math.sin(column.angle)))
        yield np.array(column.footprint.centre), np.roll([column.depth, column.width], turned)


def _shared_with(wall, centre, sides):
    """The sides of the rectangle that a column has in common with a wall drawn to its end points."""
    pad = np.roll([0, T / 2], along(wall))
    low, high = ends(wall).min(axis=0) - pad, ends(wall).max(axis=0) + pad
    return np.maximum(np.minimum(high, centre + sides / 2) - np.maximum(low, centre - sides / 2), 0)


def takedown():
    """Each floor's mass in kg, centre and rotary mass, as a designer would work them out by hand."""

    def strip(member, per_metre):
        length = math.dist(*ends(member))
        return per_metre * length, *ends(member).mean(axis=0), length**2 / 12

    clear = H - SLAB
    upright = [
        strip(wall, ((2400 if wall["type"] == "concrete13" else 1800) * T + 2000 * 0.02) * clear)
        for wall in plan()["walls"]
    ]
    for centre, sides in columns():
        brick = sum(_shared_with(wall, centre, sides).prod() for wall in plan()["walls"])
        upright.append(((2400 * sides.prod() - 1800 * brick) * clear, *centre, 0))
    # The slab is drawn to the axes: the outer half of the bond beams on its edges lies beyond it.
    well = [(7, 1), (9.6, 1), (9.6, 4), (7, 4)]

    def overhang(member):
        side = np.roll([0, T / 4], along(member))
        points = ends(member).mean(axis=0) + np.array([side, -side])
        outside = ((points < 0) | (points > (WIDTH, DEPTH))).any(axis=1)
        return (outside | ((points > well[0]) & (points < well[2])).all(axis=1)).sum() * T / 2 * SLAB * 2400

    level = [strip(wall, overhang(wall)) for wall in plan()["walls"]]
    level += [strip(beam, 2400 * T * (LINTEL - SLAB) + overhang(beam)) for beam in plan()["beams"]]
    lines = [strip(line, line["dead"] + 0.25 * line.get("live", 0)) for line in plan()["line_loads"]]
    for roof in (False, False, False, True):
        load = 2400 * SLAB + 100 + 0.25 * (100 if roof else 200)
        slab = [(load * 16.6 * 8, 8.3, 4, (16.6**2 + 8**2) / 12), (-load * 2.6 * 3, 8.3, 2.5, (2.6**2 + 3**2) / 12)]
        rest = [(mass / 2, *others) for mass, *others in upright] if roof else upright + lines
        mass, x, y, spread = np.array(slab + level + rest).T
        cx, cy = np.average([x, y], axis=1, weights=mass)
        yield mass.sum(), (cx, cy), mass @ ((x - cx) ** 2 + (y - cy) ** 2 + spread)


def _section(width, depth):
    long, short = max(width, depth), min(width, depth)
    A, J = width * depth, long * short**3 * (1 / 3 - 0.21 * short / long)
    return {"A": A, "Iy": A * depth**2 / 12, "Iz": A * width**2 / 12, "J": J, "Ay": A / 1.2, "Az": A / 1.2}


def own_structure(size=0.5):
    """Walls are shells on their axes. A column adds what its concrete has over the masonry that it displaces.

    A lintel is built into a wall in line with it over its own depth, and half of each joint is rigid.
    """
    mesh, walls, beams = Mesh(), plan()["walls"], plan()["beams"]
    concrete = {"E": EC, "G": EC / 2.3}
    posts = []
    for centre, sides in columns():
        node = centre.copy()  # on the axis of every wall that it confines
        for wall in walls:
            if _shared_with(wall, centre, sides).min() > 1e-6:
                node[1 - along(wall)] = wall["from"][1 - along(wall)]
        brick = sum(_shared_with(wall, centre, sides).prod() for wall in walls)
        net = 1 - EM / EC * brick / sides.prod()
        section = {key: net * value for key, value in _section(sides[1], sides[0]).items()}
        posts.append((node, section | {"offsets": np.tile([*(centre - node), 0], (2, 1))}))
    arms, spans = [], []
    for beam in beams:
        # A lintel also rests on the walls that end under it.
        meetings = [np.where(np.arange(2) == along(beam), wall["from"], beam["from"]) for wall in walls]
        seats = [
            tuple(point)
            for wall, point in zip(walls, meetings, strict=True)
            if along(wall) != along(beam) and max(distance(point, wall), distance(point, beam)) < 1e-6
        ]
        for a, b in pairwise(sorted({*seats, *map(tuple, ends(beam))})):
            inward = np.append(np.sign(np.subtract(b, a)), 0) * T / 4
            spans.append((a, b, np.array([inward * (a in seats), -inward * (b in seats)])))
        for end, other in (ends(beam), ends(beam)[::-1]):
            tip = end + LINTEL * np.sign(end - other)
            if any(along(wall) == along(beam) and distance([end, tip], wall).max() < 1e-6 for wall in walls):
                arms.append({"from": end, "to": tip})
    marks = np.vstack([*map(ends, walls + beams + arms), *(node for node, _ in posts), *(span[:2] for span in spans)])

    lines = []
    for wall in walls:
        stations = np.unique(marks[distance(marks, wall) < 1e-6].round(6), axis=0)
        pieces = [np.linspace(a, b, math.ceil(math.dist(a, b) / size), endpoint=False) for a, b in pairwise(stations)]
        lines.append(np.vstack([*pieces, stations[-1]]))
    rows = math.ceil(H / size)
    for low, high in pairwise(H * np.arange(5)):
        for wall, line in zip(walls, lines, strict=True):
            material = (EC, 0.15) if wall["type"] == "concrete13" else (EM, 0.25)
            for a, b in pairwise(line):
                mesh.panel([(*a, low), (*b, low), (*b, high), (*a, high)], 1, rows, T, *material)
                if any(distance([a, b], arm).max() < 1e-6 for arm in arms):
                    stiff = _section(T, LINTEL) | {"Iy": 100 * T * LINTEL**3 / 12, "Az": np.inf}
                    mesh.frame((*a, high), (*b, high), **concrete, **stiff)
        for node, section in posts:
            for bottom, top in pairwise(np.linspace(low, high, rows + 1)):
                mesh.frame((*node, bottom), (*node, top), **concrete, **section, z_axis=(1, 0, 0))
        for a, b, offsets in spans:
            mesh.frame((*a, high), (*b, high), **concrete, **_section(T, LINTEL), offsets=offsets)
    floors = [mesh.floor(H * (index + 1), centre) for index, (_mass, centre, _rotary) in enumerate(takedown())]
    return mesh.structure(mesh.at(2, 0), floors)

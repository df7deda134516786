"""Reinforced masonry houses, and walls with forces set by hand."""

from dataclasses import replace
from functools import cache

import numpy as np

from pirca.analysis.takedown import PierLoad
from pirca.design.masonry_walls import design_masonry_walls
from pirca.design.reinforced.pipeline import design_reinforced
from pirca.units import TF, TF_M
from tests.houses import analysed, house, rectangle, slab, wall

BLOCK = {"kind": "masonry", "unit": "concrete", "form": "alveolar", "fm": 85, "vm": 9.2}
STEEL = {"vertical": "3/8 @ 0.40", "horizontal": "3/8 @ 0.20", "end_bars": "2 Ø 1/2"}
# Four walls of 3 m that do not touch.
APART = {
    "walls": [
        wall("S", [0.5, 0], [3.5, 0], "block"),
        wall("N", [0.5, 4], [3.5, 4], "block"),
        wall("W", [0, 0.5], [0, 3.5], "block"),
        wall("E", [4, 0.5], [4, 3.5], "block"),
    ],
    "slabs": [slab(rectangle(4, 4))],
}


def block_house(*plans, unit=None, kind=None, types=None, **tables):
    base = {"system": "reinforced", "material": "block", "thickness": 0.14}
    types = {name: base | more for name, more in {"block": kind or {}, **(types or {})}.items()}
    return house(*plans, materials={"block": BLOCK | (unit or {})}, wall_types=types, **tables)


@cache
def reinforced(text):
    analysis = analysed(text)
    return design_reinforced(analysis, design_masonry_walls(analysis, False))


def loaded(text, *forces, kv=0.0):
    """Every wall of each storey gets (P, Ve, Me) or (P, Ve, Me, Ma), in tf and m, with no live load."""
    analysis = analysed(text)
    walls = []
    for own in analysis.walls:
        P, Ve, Me, Ma = (*forces[own.layout.index], 0)[:4]
        Ve, Me, ends = Ve * TF, Me * TF_M, (Me + Ma) * TF_M
        load = PierLoad(np.array([P * TF, 0.0, 0.0]))
        run = (Ve, own.run[1], Me)
        walls.append(replace(own, load=load, Ve=Ve, Me=Me, run=run, end_moments=(ends, ends), redundancy=1.0))
    analysis = replace(analysis, walls=tuple(walls), vertical_coefficient=kv)
    return design_reinforced(analysis, design_masonry_walls(analysis, False))


def pier(design, name="S", storey="1"):
    return next(built for built in design.piers if (built.pier.name, built.storey) == (name, storey))


def check(design, id, name="S", storey="1"):
    wanted = (f"e070.reinforced_{id}", name, storey)
    return next((c for c in design.checks if (c.rule.id, c.subject.member, c.subject.storey) == wanted), None)


def failures(design):
    return {c.rule.id.removeprefix("e070.reinforced_") for c in design.checks if c.status != "pass"}

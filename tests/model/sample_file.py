"""A small building file, and ways to alter and read it."""

import pytest

from pirca.errors import InputError
from pirca.model.file import parse_building

HOUSE = """\
format = 1
[project]
owner = "Sra. Ñahui"
[site]
zone = 4
soil = "S2"
[analysis]
mesh = 0.5
[materials]
brick = { kind = "masonry", unit = "clay", fm = 65, vm = 8.1, weight = 1800 }
c210 = { kind = "concrete", fc = 210 }
[wall_types]
soga = { system = "confined", material = "brick", concrete = "c210", thickness = 0.13 }
[frame_types]
bar = { material = "c210", width = 0.25, depth = 0.4 }
[slab_types]
deck = { system = "ribbed", material = "c210", thickness = 0.2, dead = 100, live = 200 }
tin = { system = "light", dead = 15, live = 30 }
[[storeys]]
height = 2.6
plan = "ground"
[[storeys]]
height = 2.5
plan = "top"
[plans.ground]
walls = [
  { name = "A", from = [0, 0], to = [6, 0], type = "soga", openings = [{ at = 1, width = 1, height = 2.1 }] },
  { name = "B", from = [0, 0], to = [0, 4], type = "soga" },
  # wall
]
columns = [
  { at = [6, 4], type = "bar", angle = 90 },
  # column
]
beams = [
  { from = [0, 4], to = [6, 4], type = "bar" },
  # beam
]
slabs = [
  { type = "deck", outline = [[0, 0], [6, 0], [6, 4], [0, 4]], span = "y" },
  # slab
]
line_loads = [{ from = [6, 0], to = [6, 4], dead = 250 }]
point_loads = [{ at = [3, 3], live = 500 }]
tanks = [{ at = [1, 1], dead = 40, water = 1100 }]
[plans.top]
like = "ground"
slabs = [{ type = "tin", outline = [[0, 0], [6, 0], [6, 4], [0, 4]] }]
"""
OUTLINE = '[[0, 0], [6, 0], [6, 4], [0, 4]], span = "y"'
OPENING = "{ at = 1, width = 1, height = 2.1 }"
SQUARE = "[[1, 1], [3, 1], [3, 3], [1, 3]]"


def edited(old, new):
    assert old in HOUSE
    return HOUSE.replace(old, new, 1)


def read(text=HOUSE):
    return parse_building(text, "casa.toml")


def problems(text):
    with pytest.raises(InputError) as raised:
        read(text)
    return raised.value.problems


def line_of(fragment):
    return HOUSE[: HOUSE.index(fragment)].count("\n") + 1


def wall(start, end, more=""):
    return f'{{ from = {start}, to = {end}, type = "soga"{more} }},'

"""Sections and their forces, against statics."""

import numpy as np
import pytest
from pytest import approx

from pirca.units import CM2
from tests.houses import analysed, box, changed, column, wall, wall_of
from tests.walls.builders import TIED, four_walls, kind, section_of, tower, walls_of

STATIC = {"analysis": {"method": "static", "mesh": 0.5}, "site": {"code": "E.030-2018"}}


def seismic_moment(section):
    """At the floor: half the range of one combination's moments."""
    actions = section.actions
    moments = actions.M[actions.facing & (actions.level == 0) & np.char.startswith(actions.names, "0.9")]
    return np.ptp(moments) / 2


@pytest.mark.parametrize(
    "plan", [box(4, 4, "w"), box(4, 8, "w"), box(4, 6, "w", walls=[wall("M", [0, 3], [4, 3], "w")])]
)
def test_the_webs_resist_the_whole_overturning_moment(plan):
    """The excess is what the accidental torsion adds."""
    text = tower(3, plan, **STATIC)
    analysis = analysed(text)
    overturning = sum(
        f * s.layout.top for f, s in zip(analysis.directions[0].static_forces, analysis.storeys, strict=True)
    )
    webs = [s for s in walls_of(text).sections if s.storey == "1" and s.name in "SNM"]
    total = sum(seismic_moment(s) / s.web.walls[0].redundancy for s in webs)
    assert 0.999 * overturning <= total <= 1.06 * overturning


def test_a_plain_wall_has_the_forces_of_the_analysis_with_its_redundancy():
    text = tower(3)
    forces, section = wall_of(analysed(text), "S"), section_of(text)
    assert forces.redundancy == 1.25
    assert seismic_moment(section) == approx(1.25 * forces.Me)
    dead, live, _seismic = forces.load.total
    assert section.actions.P[~section.actions.seismic].max() == approx(1.4 * dead + 1.7 * live, rel=1e-3)


@pytest.mark.parametrize(("storeys", "depth", "overhang"), [(2, 6, 0.5), (4, 6, 1.0), (4, 1.4, 0.6)])
def test_a_flange_reaches_a_tenth_of_the_height_or_halfway_to_the_next_web(storeys, depth, overhang):
    section = section_of(tower(storeys, box(4, depth, "w"))).interaction.section
    assert section.gross.area == approx(4.2 * 0.2 + 2 * overhang * 0.2)


def test_no_bar_is_in_two_parallel_sections_or_in_none():
    text = tower(4, box(4, 1.4, "w"), kind(steel=TIED))
    placed = sum(p.cage.areas.sum() for s in walls_of(text).sections if s.storey == "1" for p in s.piers)
    counted = sum(section_of(text, name).interaction.section.steel_area for name in "SN")
    on_the_line = 2 * 2 * 0.71 * CM2  # a pair in the middle of each flange
    assert placed - on_the_line - 1e-9 <= counted <= placed + 1e-9


def test_walls_that_meet_share_one_group_of_end_bars():
    sections = walls_of(tower(1, box(4, 5, "w"), kind(steel=TIED))).sections
    assert sum(len(pier.cage.zones) for section in sections for pier in section.piers) == 4


def test_the_tributary_load_is_checked_where_joined_masonry_relieves_the_wall():
    plan = changed(box(4, 4), "S", type="w")
    text = tower(3, plan, kind(0.15))
    dead, live, _seismic = wall_of(analysed(text), "S").load.total
    actions = section_of(text).actions
    assert np.isclose(actions.P[~actions.seismic], 1.4 * dead + 1.7 * live).any()
    assert section_of(text).interaction.section.gross.area == approx(0.15 * 4.13)


def test_a_wall_drawn_in_two_pieces_is_one_web():
    whole = four_walls(3.0)
    halves = changed(four_walls(3.0, walls=[wall("S2", [4.5, 0], [3, 0], "w")]), "S", to=[3, 0])
    one, two = (
        section_of(tower(2, plan, kind(steel=TIED), analysis={"mesh": 0.5}), name)
        for plan, name in ((whole, "S"), (halves, "S + S2"))
    )
    assert seismic_moment(two) == approx(seismic_moment(one), rel=1e-3)
    assert sum(len(pier.cage.zones) for pier in two.piers) == 2
    assert two.web.length == one.web.length


def test_a_listed_column_adds_its_concrete_and_its_least_steel():
    plain, barbell = (
        section_of(tower(2, plan, kind(steel=TIED))).interaction.section
        for plan in (four_walls(), four_walls(columns=[column("C", [1.95, 0])]))
    )
    assert barbell.gross.area - plain.gross.area == approx(0.4 * 0.2)
    assert barbell.steel_area - plain.steel_area == approx(16 * CM2)


def test_piers_are_cut_at_the_edges_of_their_openings():
    plan = changed(box(4, 4, "w"), "S", openings=[{"at": 1.5, "width": 1.0, "height": 1.0, "sill": 1.0}])
    assert np.unique(section_of(tower(1, plan), "S.1").actions.level) == approx([0, 1, 2, 2.5])

"""The details say what the design says, and can be read."""

import re
from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest
import shapely

from pirca.bars import D3_8, D8, Bars, Hoops, Spaced, written
from pirca.checks import Rule, Subject
from pirca.design.beams.results import Diagonals
from pirca.design.cages import bar_count
from pirca.language import _
from pirca.report.drawings.details import cross_sections, detail_views
from pirca.report.drawings.details.strokes import tie_stations
from pirca.report.drawings.entities import Polyline
from pirca.report.drawings.view import LARGEST, Layer
from tests.houses import beam, box, changed, designed, frames, house, rectangle, slab
from tests.report import buildings

BARS = r'\d+ Ø (?:[\d/]+"|\d+ mm)'
WINDOW = [{"at": 1.4, "width": 1.2, "height": 1.0, "sill": 1.0}]
BLOCKS = {
    "materials": {"block": {"kind": "masonry", "unit": "concrete", "form": "alveolar", "fm": 85, "vm": 9.2}},
    "wall_types": {"armada": {"system": "reinforced", "material": "block", "thickness": 0.14}},
}


def masonry():
    stair = {"name": "E1", "from": [0.5, 2], "angle": 0, "width": 1.0, "treads": 13, "material": "c210"}
    partition = {"name": "T1", "from": [1, 3.2], "to": [3.5, 3.2], "material": "brick", "thickness": 0.11}
    fence = 'name = "F1"\nfrom = [0, -3]\nto = [20, -3]\nmaterial = "brick"\nthickness = 0.13\nheight = 2.4\n'
    plan = changed(box(floor="ribbed"), "S", openings=WINDOW)
    return house({**plan, "stairs": [stair], "partitions": [partition]}, plan, plan) + "[[fences]]\n" + fence


def framed():
    overhangs = [beam(f"VV{y}", [10, y], [11.5, y]) for y in (0, 5)]
    plan = frames(floor="ribbed", beams=overhangs) | {"slabs": [slab(rectangle(11.5, 5), "ribbed", span="y")]}
    round_column = {"round": {"material": "c210", "diameter": 0.5}}
    return house(changed(plan, "A1", type="round"), site={"bearing": 2.0}, frame_types=round_column)


BUILDINGS = {
    "masonry": masonry,
    "frames": framed,
    "concrete": lambda: house(
        changed(box(type="placa"), "S", openings=WINDOW), site={"bearing": 1.5}, foundation={"type": "raft"}
    ),
    "blocks": lambda: house(box(type="armada"), **BLOCKS),
    "failing": buildings.skew_house,
    "names": buildings.room,
}


@cache
def design_of(name):
    return designed(BUILDINGS[name]())


def draw(design, language="en"):
    return [view for _title, views in detail_views(design, language) for view in views]


@cache
def views_of(name, language="en"):
    return draw(design_of(name), language)


def words(view):
    return " ".join(label.text for label in view.labels).replace("\n", " ")


def figure(length):
    return f"{length:.3f}".removesuffix("0")


def titled(name, start):
    views = [view for view in views_of(name) if view.title.startswith(start)]
    assert views, start
    return views


def scheduled(name, title, mark):
    """The cells under a mark."""
    ((view, head),) = [(v, label) for v in titled(name, title) for label in v.labels if label.text == mark]
    return [label.text.replace("\n", " ") for label in view.labels if abs(label.at[0] - head.at[0]) < 1e-9]


def applying(views, member, storey):
    """The views whose caption names a member in a storey."""

    def names(view):
        caption = next(own.text for own in view.labels if own.text.startswith("Applies to")).replace("\n", " ")
        for storeys, members in re.findall(r"Storeys? ([^:]+): ([^;]+)", caption.removesuffix(".")):
            yield from members.split(", ") if storey in storeys.split(", ") else ()

    return [view for view in views if member in names(view)]


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.parametrize("name", BUILDINGS)
def test_labels_do_not_overlap_and_views_fit_on_a_sheet(name, language):
    views = views_of(name, language)
    assert views
    for view in views:
        assert not view.overlaps(), view.title
        assert all(size <= room for size, room in zip(view.size(), LARGEST, strict=True)), view.title


@pytest.mark.parametrize("name", BUILDINGS)
def test_no_count_of_bars_is_called_out_that_the_design_lacks(name):
    design = design_of(name)
    spans = [own.cage for line in design.beams.lines for own in line.spans]
    schemes = [wall.scheme for wall in design.out_of_plane.non_bearing]
    sets = [own.type.bars for own in (*design.columns, *design.bond_beams)]
    sets += [own.bars for own in design.frame_columns.columns]
    sets += [bars for c in spans for bars in (c.top, c.bottom, (c.side,), *(cut.bars for cut in c.cut_bars))]
    sets += [own.steel.top + own.steel.bottom for own in design.foundation.beams]
    sets += [own.steel.end_bars for section in design.concrete_walls.sections for own in section.piers]
    sets += [own.steel.end_bars for own in design.reinforced.piers]
    sets += [(own.bars,) for own in design.concrete_walls.openings]
    sets += [(own.bed_joint_steel.bars,) for own in design.masonry if own.bed_joint_steel]
    sets += [(brace.bars,) for scheme in schemes for brace in (scheme.column, scheme.beam) if brace]
    called = {found for view in views_of(name) for label in view.labels for found in re.findall(BARS, label.text)}
    assert called == {str(group) for bars in sets for group in bars if group}


def test_the_schedules_give_each_mark_its_steel():
    design = design_of("masonry")
    for title, members in (("Schedule of confining", design.columns), ("Schedule of bond", design.bond_beams)):
        for kind in {own.type for own in members}:
            assert {written(kind.bars), str(kind.ties)} <= set(scheduled("masonry", title, kind.mark))
    for column in design_of("frames").frame_columns.columns:
        cells = scheduled("frames", "Schedule of concrete columns", column.type.mark)
        assert {written(column.bars), str(column.hoops)} <= set(cells)
        assert column.name in cells[-1]


def test_sections_hold_all_their_bars_inside_the_cover():
    masonry, frame, foundation = design_of("masonry"), design_of("frames"), design_of("concrete").foundation
    cases = [(cross_sections.of_confining_column(own.type), own.type.bars) for own in masonry.columns]
    cases += [(cross_sections.of_bond_beam(own.type), own.type.bars) for own in masonry.bond_beams]
    cases += [(cross_sections.of_column(kind), kind.cage.bars) for kind in frame.frame_columns.types]
    for own in foundation.beams:
        cases.append(
            (cross_sections.of_foundation_beam(own, foundation.concrete, 4.2e8), own.steel.top + own.steel.bottom)
        )
    for section, bars in cases:
        assert len({at for at, _diameter in section.bars}) == bar_count(bars)
        assert sorted(d for _at, d in section.bars) == sorted(g.bar.diameter for g in bars for _n in range(g.count))
        for (x, y), diameter in section.bars:
            assert min(section.across / 2 - abs(x), section.up / 2 - abs(y)) - diameter / 2 > 0.02


@pytest.mark.parametrize("name", ["frames", "masonry"])
def test_each_line_of_beams_has_one_elevation_with_its_steel_and_lengths(name):
    views, lines = titled(name, "Beam "), design_of(name).beams.lines
    for line in lines:
        (view,) = applying(views, line.spans[0].span.members[0], line.storey)
        text = words(view)
        for own in line.spans:
            cage = own.cage
            expected = [own.mark, written(cage.top), written(cage.bottom), str(cage.ties), figure(own.span.length)]
            expected += [part for cut in cage.cut_bars for part in (f"+ {written(cut.bars)}", figure(cut.length))]
            expected += [f"{held.length:.2f}" for pair in own.anchorages for held in pair or ()]
            assert [part for part in expected if part not in text] == []
    assert len(views) < len(lines)


def test_diagonals_and_hangers_are_drawn():
    design = design_of("frames")
    line = design.beams.lines[0]
    first = line.spans[0]
    cage = replace(first.cage, hangers=((1.0, 3),), diagonals=Diagonals(Bars(4, D3_8), Spaced(D8, 0.1), 0.3, 0.6))
    beams = replace(design.beams, lines=(replace(line, spans=(replace(first, cage=cage),)),))
    (view,) = [view for view in draw(replace(design, beams=beams)) if view.title.startswith("Beam ")]
    assert "3 more at 1.00 m" in words(view)
    assert 'two diagonals of 4 Ø 3/8"' in words(view)
    bars = [own.points for own in view.entities if isinstance(own, Polyline) and own.layer is Layer.BARS]
    assert sum(len(points) == 2 and points[0][1] != points[1][1] for points in bars) == 2


@pytest.mark.parametrize(("length", "root"), [(4.0, None), (0.7, None), (1.5, 0), (1.5, 1)])
def test_ties_are_never_further_apart_than_their_call_out(length, root):
    ties = Hoops(D8, ((1, 0.05), (5, 0.10)), 0.25)
    stations = tie_stations(ties, length, root)
    assert (stations[0], length - stations[-1]) == pytest.approx((0.05, 0.05))
    for first, last in pairwise(stations):
        middle = (first + last) / 2
        distance = min(middle, length - middle) if root is None else abs(root * length - middle)
        assert last - first <= ties.widest(distance - 1e-3, distance + 1e-3) + 1e-9


def test_each_wall_is_on_one_view_with_its_steel():
    for section in design_of("concrete").concrete_walls.sections:
        for built in section.piers:
            (view,) = applying(titled("concrete", "Concrete wall"), built.pier.name, section.storey)
            assert built.mark in view.title
            assert f"Vertical: {built.steel.vertical}" in words(view)
            assert f"Horizontal: {built.steel.horizontal}" in words(view)
    for built in design_of("blocks").reinforced.piers:
        (view,) = applying(titled("blocks", "Reinforced wall"), built.pier.name, built.storey)
        assert built.mark in view.title
        assert f"Vertical: {built.steel.vertical}" in words(view)
        assert f"Horizontal: {built.steel.horizontal}" in words(view)
    for wall in design_of("masonry").masonry:
        (view,) = applying(titled("masonry", "Confined wall"), wall.forces.pier.name, wall.forces.layout.name)
        steel = wall.bed_joint_steel
        assert f"{steel.bars} @ {steel.spacing:g} in" in words(view) if steel else "bed joints" not in words(view)


def test_the_foundation_has_its_mats():
    for footing in design_of("frames").foundation.footings:
        for own in footing.rectangles:
            (view,) = [v for v in titled("frames", "Footing") if re.search(rf"\(.*\b{own.members[0]}\b.*\)", words(v))]
            assert f"parallel to the {own.strip.length:.2f} m side: {own.spec.steel.bottom}" in words(view)
            assert f"parallel to the {own.strip.width:.2f} m side: {own.spec.steel.bottom_across}" in words(view)
    steel, (view,) = design_of("concrete").foundation.raft.steel, titled("concrete", "Slab of the raft")
    assert f"Bottom bars along X: {steel.bottom}" in words(view)
    assert f"Top bars along Y: {steel.top_across}" in words(view)


def test_the_stair_has_its_bars_inside_its_concrete():
    (stair,), (view,) = design_of("masonry").floors.stairs, titled("masonry", "Stair")
    assert {str(stair.bottom), str(stair.top), f"{stair.transverse} across"} <= {own.text for own in view.labels}
    lines = [own for own in view.entities if isinstance(own, Polyline)]
    (body,) = [shapely.Polygon(own.points) for own in lines if own.layer is Layer.CONCRETE]
    bars = [shapely.LineString(own.points) for own in lines if own.layer is Layer.BARS]
    assert len(bars) == 3
    assert all(body.buffer(-0.015).contains(bar) for bar in bars)


def test_the_slab_and_the_fence():
    design = design_of("masonry")
    (bars,) = {bars for floor in design.floors.floors for bars in floor.cross_bars.values()}
    assert f"Shrinkage steel: {bars}" in words(titled("masonry", "Ribbed slab of 20 cm")[0])
    (scheme,) = [wall.scheme for wall in design.out_of_plane.non_bearing if wall.stretch.kind == "fence"]
    assert f"Columns: {scheme.columns}," in words(titled("masonry", "Fence")[0])
    sizes = {f"{scheme.footing.width:.2f}", f"{scheme.footing.depth:.2f}"}
    assert sizes <= {label.text for label in titled("masonry", "Section of F1")[0].labels}


def test_walls_that_fail_are_flagged_on_their_view():
    failed = {c.subject for c in design_of("failing").checks if c.status == "fail" and c.subject.kind == "wall"}
    assert failed
    for wall in failed:
        (view,) = applying(titled("failing", "Confined wall"), wall.member, wall.storey)
        assert any(own.layer is Layer.STAMP and "FAILS" in own.text and wall.member in own.text for own in view.labels)


@pytest.mark.parametrize(("fails", "flag"), [(True, "FAILS, do not build."), (False, "NOT FULLY CHECKED.")])
def test_only_the_views_of_the_member_are_flagged(fails, flag):
    rule, subject = Rule("test", "", _("Bars")), Subject("beam", "VY2", "1")
    check = rule.require(subject, False, _("Bars")) if fails else rule.skip(subject, _("Bars"))
    flagged = [view for view in draw(replace(design_of("frames"), checks=(check,))) if flag in words(view)]
    assert [view.title for view in flagged] == ["Schedule of beams", "Beam VY2, VY3"]
    assert all(view.labels[-1].text.endswith(f"{flag} Storey 1: VY2") for view in flagged)


def test_names_appear_as_typed():
    text = " ".join(map(words, views_of("names", "es")))
    assert all(name in text for name in (*buildings.HOSTILE, "$b^$<i>"))

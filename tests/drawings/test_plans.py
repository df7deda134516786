"""The plans can be set out on site, and show what the checks rely on."""

from functools import cache

import pytest
import shapely

from pirca.report.drawings.entities import Dimension, Fill, Polyline
from pirca.report.drawings.foundation_plan import foundation_views
from pirca.report.drawings.framing_plan import framing_views
from pirca.report.drawings.grid import Grid
from pirca.report.drawings.non_bearing import footing_strip, solid_zones
from pirca.report.drawings.notes import note_views
from pirca.report.drawings.view import Layer
from pirca.units import CM
from tests import houses

BRICK = {"material": "brick", "thickness": 0.13}


def fence(name, y):
    place = f"name = '{name}'\nfrom = [0, {y}]\nto = [6, {y}]\n"
    return f"[[fences]]\n{place}material = 'brick'\nthickness = 0.13\nheight = 2.0\nfooting = {{ eccentric = true }}\n"


def crowded_house():
    plan = houses.box(6, 4, floor="ribbed")
    plan["walls"] += [houses.wall("I", [3, 0], [3, 1.5]), houses.wall("J", [3.1, 2.7], [3.1, 4], "thin")]
    plan["slabs"][0] |= {"span": "y", "holes": [houses.rectangle(5.15, 3.2, 4.35, 2.45)]}
    plan["partitions"] = [
        {"name": "T1", "from": [0.45, 1.15], "to": [2.2, 1.15], **BRICK},
        {"name": "P1", "from": [0.4, 2.6], "to": [2.4, 2.6], "kind": "parapet", "height": 1.2, **BRICK},
    ]
    plan["line_loads"] = [{"name": "Q1", "from": [3.5, 1], "to": [5.5, 1], "dead": 250}]
    plan["tanks"] = [{"name": "TK", "at": [3.6, 3.3], "dead": 50, "water": 600}]
    tables = {
        "materials": {"weak": {"kind": "masonry", "unit": "clay", "fm": 35, "vm": 5.1}},
        "wall_types": {"thin": houses.TYPES["wall_types"]["soga"] | {"material": "weak"}},
        "design": {"joints": "roughened"},
        "foundation": {"lot": houses.rectangle(9, 12, -0.065, -3.065)},
    }
    return houses.house(plan, **tables) + fence("EDGE", -3) + fence("FREE", 8)


def flat_slab():
    frames = houses.frames(xs=(0, 4, 8), ys=(0, 4))
    frames["columns"][0]["at"] = [0.08, 0]
    stair = {"name": "E1", "material": "c210", "from": [4.7, 0.2], "angle": 90, "width": 1, "treads": 14}
    frames["slabs"][0]["holes"] = [houses.rectangle(6.6, 3.8, 4.2, 0.2)]
    return houses.house(frames | {"stairs": [stair]})


def design_of(house):
    return houses.designed(house())


@cache
def views(house, maker):
    design = design_of(house)
    return note_views(design, "en") if maker is note_views else maker(design, Grid.of(design), "en")


def words(house, maker):
    return " ".join(label.text for view in views(house, maker) for label in view.labels).replace("\n", " ")


def spans(view, way):
    """The coordinates between which each dimension along X or Y runs."""
    found = [own for own in view.entities if isinstance(own, Dimension)]
    return {tuple(sorted(round(end[way], 3) for end in (own.start, own.end))) for own in found}


def outlines(view, layer):
    lines = [own.points for own in view.entities if isinstance(own, Polyline) and own.layer == layer]
    return shapely.MultiLineString(lines)


def test_an_eccentric_footing_has_a_side_only_on_the_lot_line():
    design, plan = design_of(crowded_house), views(crowded_house, foundation_views)[0]
    walls = {wall.stretch.subject.member: wall for wall in design.out_of_plane.non_bearing}
    lot = design.analysis.building.foundation.lot
    assert footing_strip(walls["EDGE"], lot).polygon.bounds[1] == pytest.approx(-3.065)
    assert footing_strip(walls["EDGE"], houses.rectangle(9, -2.935, -1, -9)).polygon.bounds[3] == pytest.approx(-2.935)
    assert footing_strip(walls["EDGE"], None) is None
    assert outlines(plan, Layer.HIDDEN).bounds[3] < 7
    labels = {label.text.split(":")[0]: label.text for label in plan.labels}
    assert "the engineer sets which" in labels["FREE"]
    assert "the outer face" in labels["EDGE"]


def test_members_that_share_an_axis_have_their_offset():
    for maker in (foundation_views, framing_views):
        assert (3.0, 3.1) in spans(views(crowded_house, maker)[0], 0)
        assert (0.0, 0.08) in spans(views(flat_slab, maker)[0], 0)


def test_partitions_holes_fences_and_bands_are_tied_to_the_axes():
    plan = views(crowded_house, framing_views)[0]
    assert {(0.0, 0.45), (0.45, 2.2), (3.0, 4.35), (5.15, 6.0)} <= spans(plan, 0)
    assert {(0.0, 1.15), (2.45, 4.0), (3.2, 4.0)} <= spans(plan, 1)
    assert (4.0, 8.0) in spans(views(crowded_house, foundation_views)[0], 1)
    limits = {round(x, 3) for x, _y in shapely.get_coordinates(outlines(plan, Layer.HIDDEN))}
    assert len(limits) > 3
    assert limits <= {at for span in spans(plan, 0) for at in span}


def test_a_strip_on_the_lot_line_is_dimensioned_from_its_wall():
    footings = design_of(crowded_house).foundation.footings
    (strip,) = [own for footing in footings for own in footing.rectangles if "W" in own.members]
    left, _bottom, right, _top = (round(at, 3) for at in strip.shape.bounds)
    assert left == -0.065
    assert {(left, 0.0), (0.0, right)} <= spans(views(crowded_house, foundation_views)[0], 0)


def test_a_parapet_has_its_solid_strips_and_a_partition_its_joint():
    design, plan = design_of(crowded_house), views(crowded_house, framing_views)[0]
    ((parapet, zones),) = solid_zones(design, 0)
    assert (parapet.stretch.subject.member, len(zones)) == ("P1", parapet.scheme.columns)
    hatched = shapely.union_all(
        [own.shape for own in plan.entities if isinstance(own, Fill) and own.pattern == "diagonal"]
    )
    for zone in zones:
        assert (zone.width, zone.length) == pytest.approx((0.30, parapet.scheme.anchorage.floor_bars))
        assert hatched.buffer(1e-3).covers(zone.polygon)
    (joint,) = [wall.stretch.joint for wall in design.out_of_plane.non_bearing if wall.stretch.subject.member == "T1"]
    assert f"T1 (isolated, joint {CM.show(joint)})" in words(crowded_house, framing_views)


def test_loads_are_shown_where_they_were_checked():
    text = words(crowded_house, framing_views)
    assert "Q1: 250 kgf/m" in text
    assert "Tank TK: 650 kgf B+0.60, 2-0.70" in text


def test_extra_slab_bars_and_stairs_have_a_place():
    design, text = design_of(flat_slab), words(flat_slab, framing_views)
    plate, grid = design.floors.floors[0].plate, Grid.of(design)
    shapes = [plate.shape_of(patch) for steel in plate.steels for patch in steel.patches]
    whole = [shape for shape in shapes if shape.area > 0.999 * shape.envelope.area > 0]
    assert whole
    assert all(f"centre {grid.address(shape.centroid.coords[0])}" in text for shape in whole)
    assert "first riser's middle B+0.70, 1+0.20" in text


def test_the_void_beside_a_stair_is_crossed():
    assert outlines(views(flat_slab, framing_views)[0], Layer.SLABS).dwithin(shapely.Point(5.9, 2.0), 0.01)


def test_listed_columns_have_the_names_that_the_notes_use():
    text = words(flat_slab, framing_views)
    assert all(f"{own.name}: {own.type.mark}" in text for own in design_of(flat_slab).frame_columns.columns)


def test_the_notes_give_what_the_masonry_relies_on():
    text = words(crowded_house, note_views)
    wanted = (
        "roughen every construction joint",
        "Mortar",
        "Plaster the confining",
        "made by hand: masonry walls J (storey 1)",
    )
    assert [own for own in wanted if own not in text] == []
    assert not any(own in words(flat_slab, note_views) for own in wanted)


def test_the_soil_summary_gives_what_the_sliding_check_assumed():
    friction = design_of(flat_slab).analysis.building.foundation.friction
    assert f"μ = {friction:.2f}" in words(flat_slab, foundation_views)


@pytest.mark.parametrize("house", [crowded_house, flat_slab])
def test_the_added_dimensions_run_into_no_text(house):
    assert [
        own for maker in (foundation_views, framing_views) for v in views(house, maker) for own in v.overlaps()
    ] == []

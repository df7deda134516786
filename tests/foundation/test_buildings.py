"""Foundations under whole buildings."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
import shapely

from pirca.analysis.takedown import service
from pirca.design.foundation.cases import overturning_earthquakes, peak_earthquakes
from pirca.design.foundation.supports import find_supports
from pirca.errors import InputError
from pirca.model.file import parse_building
from pirca.report.document import Document, Figure, walk
from pirca.report.foundation.chapter import chapter
from pirca.report.html import render_html
from pirca.units import KGF_CM2, TF
from tests.foundation.foundation_cases import check_of, forces_of, founded, json_of, not_passed
from tests.houses import analysed, box, frames, house, rectangle, slab, wall
from tests.shared import SHARED

GRID = frames((0, 5, 9), (0, 4.5))
LOT = rectangle(9.2, 8, -0.2, -3)
OPEN = {
    "walls": [
        wall("S1", [0, 0], [2.5, 0]),
        wall("S2", [3.5, 0], [7, 0]),
        wall("N", [0, 5], [7, 5], openings=[{"at": 3, "width": 0.9, "height": 2.1}]),
        wall("W", [0, 0], [0, 3]),
        wall("E", [7, 1.5], [7, 5]),
    ],
    "slabs": [slab(rectangle(7, 5))],
}
THIN = box(5, 6, "mdl", walls=[wall("M", [0, 3], [3, 3], "mdl")])
BUILDINGS = {
    "masonry": ([OPEN] * 3, {}, {}),
    "frames at the lot line": ([GRID] * 3, {}, {"lot": LOT}),
    "frames on a soft site": ([GRID] * 2, {"soil": "S3"}, {}),
    "limited ductility": ([THIN] * 3, {}, {}),
}


def text_of(name, **foundation):
    plans, site, own = BUILDINGS[name]
    return house(*plans, site=site, foundation=own | foundation)


@pytest.mark.parametrize("name", BUILDINGS)
def test_an_ordinary_building_gets_a_foundation_that_passes(name):
    design = founded(text_of(name))
    assert not not_passed(design)
    assert bool(design.raft) == (name == "limited ductility")
    assert len({(check.rule.id, check.subject) for check in design.checks}) == len(design.checks)


def test_with_no_allowable_pressure_it_is_not_checked():
    (check,) = founded(house(box(), site={"bearing": None})).checks
    assert check.status == "not_checked"
    assert "bearing" in str(check.note)


@pytest.mark.parametrize("name", ["masonry", "frames on a soft site"])
def test_the_supports_carry_the_weight_and_the_overturning_moment_at_the_founding_level(name):
    forces = forces_of(text_of(name))
    analysis, loading = forces.analysis, forces.loading
    total = sum(support.load((1.0, 2.0), 1.5) for support in find_supports(forces, {}, ()))
    assert total[0, : loading.gravity_cases].sum() == pytest.approx(service(analysis.model.takedown.at_base))
    masses = analysis.model.masses
    levers = np.array([storey.layout.top + 1.5 for storey in analysis.storeys])[masses.storey_of]
    for row, angle in ((1, 0), (2, math.pi / 2)):
        assert loading.lateral(total[row]) == pytest.approx(masses.translation(angle) * levers, abs=1e-6)


@pytest.mark.parametrize("options", [{}, {"combination": "abs-srss"}, {"method": "static"}])
def test_each_signed_earthquake_gives_the_spectral_peak_of_its_response(options):
    forces = forces_of(house(OPEN, OPEN, analysis=options))
    rows = np.vstack([support.load((0, 0), 1.0) for support in find_supports(forces, {}, ())])
    for some in (rows[:6], rows):
        reached = np.abs(peak_earthquakes(forces.loading, some) @ forces.loading.lateral(some).T).max(axis=0)
        assert (reached >= forces.loading.seismic(some) * (1 - 1e-9) - 1e-6).all()
        assert (reached <= forces.loading.seismic(some) * 1.15 + 1e-6).all()


def test_the_earthquakes_of_a_raft_give_the_design_overturning_moment_and_30_percent_across():
    forces = forces_of(text_of("limited ductility"))
    analysis, masses = forces.analysis, forces.analysis.model.masses
    heights = np.array([storey.layout.top for storey in analysis.storeys])[masses.storey_of]
    x, y = analysis.directions
    quake = overturning_earthquakes(analysis, forces.loading)[0]
    moments = [quake @ (masses.translation(own.angle) * heights) for own in (x, y)]
    assert moments == pytest.approx([x.overturning, 0.3 * y.overturning])


def _as_given(found):
    def section(beam):
        return {"width": beam["width_m"], "depth": beam["depth_m"], "steel": beam["steel"]}

    if raft := found["raft"]:
        ribs = {
            kind: section(max((b for b in found["beams"] if b["kind"] == kind), key=lambda b: b["hogging_tf_m"]))
            for kind in ("rib", "edge_rib")
        }
        return {
            "raft": {"thickness": raft["thickness_m"], "outline": raft["outline_m"], "steel": raft["steel"], **ribs}
        }
    footings = [
        {"under": own["under"], "width": own["width_m"], "thickness": own["thickness_m"]}
        | ({"length": own["length_m"]} if own["extension_m"] is None else {"extension": own["extension_m"]})
        | ({"steel": own["steel"]} if own["steel"] else {"cyclopean": True})
        for footing in found["footings"]
        for own in footing["rectangles"]
    ]
    beams = [{"between": b["between"], "strap": b["kind"] == "strap", **section(b)} for b in found["beams"]]
    return {"depth": found["depth_m"], "footings": footings, "beams": beams}


@pytest.mark.parametrize("name", BUILDINGS)
def test_a_design_fed_back_passes_with_the_same_pressures(name):
    proposed, checked = founded(text_of(name)), founded(text_of(name, **_as_given(json_of(text_of(name)))))
    assert not not_passed(checked)
    for rule in ("pressure", "seismic_pressure", "flexure", "shear"):
        assert check_of(checked, rule).ratio == pytest.approx(check_of(proposed, rule).ratio, rel=1e-5)


def _moved(plan):
    """Far away, with its members in the other order and drawn the other way."""

    def shift(point):
        return [point[0] + 283_000, point[1] + 8_490_000]

    def member(own):
        if "outline" in own:
            return own | {"outline": [shift(point) for point in own["outline"]]}
        if "at" in own:
            return own | {"at": shift(own["at"])}
        length = math.dist(own["from"], own["to"])
        holes = (
            {"openings": [h | {"at": length - h["at"] - h["width"]} for h in own["openings"]]}
            if "openings" in own
            else {}
        )
        return own | {"from": shift(own["to"]), "to": shift(own["from"])} | holes

    return {key: [member(own) for own in reversed(members)] for key, members in plan.items()}


@pytest.mark.parametrize("name", ["masonry", "frames on a soft site", "limited ductility"])
def test_neither_order_nor_direction_nor_place_matters(name):
    plans, site, _own = BUILDINGS[name]
    first, second = founded(text_of(name)), founded(house(*[_moved(plans[0])] * len(plans), site=site))
    assert {(c.rule.id, c.subject): c.ratio for c in second.checks} == pytest.approx(
        {(c.rule.id, c.subject): c.ratio for c in first.checks}, rel=1e-3
    )


def test_nothing_crosses_the_lot_line_and_a_member_that_does_fails():
    design = founded(text_of("frames at the lot line"))
    assert all(shapely.Polygon(LOT).buffer(1e-6).covers(footing.shape) for footing in design.footings)
    assert {beam.between for beam in design.beams} >= {("A1", "B1"), ("B2", "C2")}
    assert "place" in not_passed(founded(house(GRID, foundation={"lot": rectangle(9.2, 8, -0.1, -3)})))


@pytest.mark.parametrize(
    ("site", "tied"),
    [
        ({"soil": "S3"}, True),
        ({"soil": "S3", "zone": 2}, False),
        ({"bearing": 1.0}, True),
        ({"bearing": 1.05}, False),
        ({"bearing": 1.5, "code": "E.030-2018"}, True),
        ({"bearing": 1.55, "code": "E.030-2018"}, False),
    ],
)
def test_footings_are_tied_on_soft_or_weak_soil(site, tied):
    beams = founded(house(GRID, site=site)).beams
    assert len(beams) == 7 if tied else all(beam.kind == "strap" for beam in beams)
    assert ("ties" in not_passed(founded(house(GRID, site=site, foundation={"beams": []})))) == tied


def test_sliding_from_both_sides():
    check = check_of(founded(text_of("limited ductility")), "sliding")
    shear = max(direction.design_shear for direction in analysed(text_of("limited ductility")).directions)
    assert check.demand == pytest.approx(1.25 * 0.8 * shear, rel=0.05)
    for factor, status in ((1.01, "pass"), (0.99, "fail")):
        design = founded(text_of("limited ductility", friction=0.45 * check.ratio * factor))
        assert check_of(design, "sliding").status == status


def test_a_raft_takes_the_place_of_footings_that_would_cover_the_plan():
    assert founded(house(*[box()] * 4, site={"bearing": 0.9})).raft


def test_on_very_soft_springs_the_plate_is_the_rigid_raft():
    given = {"thickness": 0.8, "rib": {"depth": 2.4}, "edge_rib": {"depth": 2.4}}
    raft = founded(text_of("limited ductility", subgrade=0.1, raft=given)).raft
    assert raft.plate.pressure.gravity == pytest.approx(raft.rigid.pressure.gravity, rel=0.03)
    assert raft.plate.pressure.seismic == pytest.approx(raft.rigid.pressure.seismic, rel=0.03)


def test_the_ribs_of_a_stiff_raft_on_columns_carry_the_moment_of_statics():
    """It is narrow, so that Poisson's effect gives the slab no share worth counting."""
    given = {"thickness": 0.2, "rib": {"depth": 2.0}, "edge_rib": {"depth": 2.0}}
    design = founded(house(frames((0, 8), (0, 2.4)), site={"zone": 1}, foundation={"subgrade": 0.1, "raft": given}))
    long = [beam.forces.hogging for beam in design.beams if beam.strip.length > 7]
    assert len(long) == 2
    assert sum(long) == pytest.approx(design.raft.plate.hogging[0], rel=0.03)
    assert design.raft.plate.hogging[0] == pytest.approx(design.raft.rigid.hogging[0], rel=0.03)


@pytest.mark.parametrize(
    ("raft", "fails"),
    [
        ({"thickness": 0.2, "edge_rib": {"depth": 0.79}}, "rib_depth"),
        ({"thickness": 0.2, "rib": {"depth": 0.59}}, "rib_depth"),
        ({"rib": {"width": 0.24}}, "rib_width"),
        ({"thickness": 0.12}, "shear"),
        ({"steel": {"bottom": "1/2 @ 0.20"}}, "top_steel"),
        ({"outline": rectangle(4, 6.2, -0.2, -0.2)}, "place"),
    ],
)
def test_a_raft_that_is_too_slight_fails(raft, fails):
    assert fails in not_passed(founded(text_of("limited ductility", raft=raft)))


@pytest.mark.parametrize(
    ("foundation", "says"),
    [
        ({"footings": [{"under": ["Z9"], "width": 1}]}, "not a wall or a column"),
        ({"footings": [{"under": ["A1"], "width": 1}]}, "needs its length"),
        ({"footings": [{"under": ["A1"], "width": 1, "length": 1}] * 2}, "listed twice"),
        ({"footings": [{"under": ["A1"], "width": 1, "length": 1, "cyclopean": True}]}, "takes no cyclopean"),
        ({"footings": [{"under": ["A1", "B1", "B2"], "width": 1, "length": 9}]}, "not in a row"),
        ({"type": "footings", "raft": {"thickness": 0.3}}, "both as footings and as a raft"),
        ({"lot": [[0, 0], [9, 9], [9, 0], [0, 9]]}, "crosses"),
        ({"material": "brick"}, "concrete is needed"),
    ],
)
def test_a_faulty_foundation_is_refused(foundation, says):
    with pytest.raises(InputError, match=says):
        parse_building(house(GRID, foundation=foundation), "casa.toml")


@pytest.mark.parametrize(("name", "figures"), [("frames at the lot line", 2), ("limited ductility", 3)])
def test_the_chapter_is_drawn_in_spanish(name, figures):
    sections = tuple(chapter(SimpleNamespace(foundation=founded(text_of(name)), analysis=analysed(text_of(name)))))
    title = sections[0].title
    page = render_html(Document(title, title, title, sections, title), "es")
    assert sum(isinstance(block, Figure) for block in walk(sections)) == figures
    assert "Planta de cimentación" in page


@pytest.mark.external
def test_the_block_of_flats_stands_on_narrow_strips_that_mirror_each_other():
    design = founded((SHARED / "masonry-4.toml").read_text("utf-8"))
    specs = {own.members[0]: own.spec for footing in design.footings for own in footing.rectangles}
    assert not not_passed(design)
    assert max(spec.width for spec in specs.values()) <= 0.6
    assert sum(spec.cyclopean for spec in specs.values()) > len(specs) / 2
    assert check_of(design, "seismic_pressure").capacity / KGF_CM2 == pytest.approx(5.2)
    for name in (name for name in specs if name + "b" in specs):
        assert (specs[name].width, specs[name].extension) == (specs[name + "b"].width, specs[name + "b"].extension)


def _with_window(kind, width):
    opening = {"at": 3.5 - width / 2, "width": width, "height": 1.5, "sill": 0.4}
    return box(7, 6, kind, walls=[wall("M", [0, 3], [7, 3], kind, openings=[opening])])


def test_the_soil_under_the_middle_of_a_wide_window_bears_nothing():
    strip = {"under": ["M"], "width": 0.4, "thickness": 0.6, "cyclopean": True}
    text = house(*[_with_window("cabeza", 4.5)] * 3, foundation={"type": "footings", "footings": [strip]})
    (support,) = (own for own in find_supports(forces_of(text), {}, ()) if own.name == "M")
    load = support.axial[: forces_of(text).loading.gravity_cases].sum()
    loaded = support.footprint.length - (4.5 - 2 * (0.4 + 0.6))
    assert check_of(founded(text), "pressure").demand / TF == pytest.approx(
        load / TF / (0.4 * loaded) + 2.3 * 0.6 + 1.8 * (founded(text).depth - 0.6)
    )


def test_a_wall_does_not_stiffen_a_raft_across_its_window():
    """So its rib bends about as much as under a door."""
    moments = []
    for change in ({}, {"isolated": True}):
        plan = _with_window("mdl", 3.0)
        next(own for own in plan["walls"] if own["name"] == "M")["openings"][0].update(change)
        sizes = {"thickness": 0.2, "rib": {"width": 0.3, "depth": 0.7}, "edge_rib": {"width": 0.3, "depth": 0.8}}
        design = founded(house(*[plan] * 3, foundation={"raft": sizes}))
        moments.append(max(beam.forces.hogging for beam in design.beams if beam.kind == "rib"))
    assert moments[0] > 0.6 * moments[1]


def test_a_column_punches_a_flat_raft_and_not_one_with_deep_ribs():
    def design(depth):
        rib = {"width": 0.25, "depth": depth}
        raft = {"thickness": 0.3, "rib": rib, "edge_rib": rib | {"depth": 1.2}}
        return founded(house(*[frames((0, 5, 10), (0, 5, 10))] * 6, site={"zone": 1}, foundation={"raft": raft}))

    assert "punching" in not_passed(design(0.3))
    assert "punching" not in not_passed(design(1.2))


@pytest.mark.parametrize(
    ("changes", "fails"),
    [
        ({}, set()),
        ({"steel": {"top": "8 1", "bottom": "3 3/4"}}, {"beam_flexure"}),
        ({"width": 0.5}, {"beam_ties"}),
        ({"depth": 1.7}, {"beam_size"}),
    ],
)
def test_a_strap_between_frame_columns_follows_21_5(changes, fails):
    steel = {"top": "4 1", "bottom": "4 1", "ties": "1/2: r @ 0.10"} | changes.get("steel", {})
    strap = {"between": ["A1", "B1"], "strap": True, "width": 0.4, "depth": 0.9} | changes | {"steel": steel}
    design = founded(house(GRID, foundation={"type": "footings", "depth": 1.8, "beams": [strap]}))
    assert not_passed(design) == fails

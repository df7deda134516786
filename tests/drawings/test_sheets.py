import io
import math
from functools import cache

import ezdxf
import pypdf
import pytest
import shapely

from pirca.report.drawings import render_drawings
from pirca.report.drawings.dxf import dxf_of
from pirca.report.drawings.grid import Grid
from pirca.report.drawings.pdf import pdf_of
from pirca.report.drawings.sheets import sheets_of
from pirca.units import CM, TF
from tests import houses
from tests.report import buildings

NAMES = ("=1+1", r"\P{\H9;x}", "%%c", r"\U+00D8", "a^Jb^", "%<x>%", "(Ñandú)")
TURN = math.radians(20)


def turned(x, y):
    return [x * math.cos(TURN) - y * math.sin(TURN), x * math.sin(TURN) + y * math.cos(TURN)]


def turned_room():
    corners = [turned(x, y) for x, y in houses.rectangle(5, 4)]
    walls = [houses.wall(f"M{i}", corners[i - 1], corners[i]) for i in range(4)]
    return houses.house({"walls": walls, "slabs": [houses.slab(corners)]})


def named_room():
    plan = houses.box()
    for wall, name in zip(plan["walls"], NAMES, strict=False):
        wall["name"] = name
    project = {"name": " ".join(NAMES), "owner": "Σofía 李", "engineer": "Rosa Quispe", "cip": "123456"}
    return houses.house(plan, project=project)


BUILDINGS = {
    "frames": lambda: houses.house(houses.frames(floor="ribbed") | {"slabs": RIBBED}),
    "skew": buildings.skew_house,
    "named": named_room,
    "turned": turned_room,
    "raft": lambda: houses.house(houses.box(type="mdl"), foundation={"type": "raft"}),
}
RIBBED = [houses.slab(houses.rectangle(10, 5), "ribbed", span="x")]


def design_of(name):
    return houses.designed(BUILDINGS[name]())


@cache
def sheets(name, language="es"):
    return sheets_of(design_of(name), language)


@cache
def dxf(name):
    return ezdxf.read(io.StringIO(dxf_of(sheets(name)).decode()))


def texts(name, title, language="en"):
    views = [own.view for sheet in sheets(name, language) for own in sheet.views if own.view.title.startswith(title)]
    return [label.text for view in views for label in view.labels]


@pytest.mark.parametrize("name", BUILDINGS)
def test_no_labels_overlap(name):
    views = [view for sheet in sheets(name) for view in (sheet.frame, *(own.view for own in sheet.views))]
    assert len(views) > 10
    assert {view.title: view.overlaps() for view in views if view.overlaps()} == {}


@pytest.mark.parametrize("name", ["frames", "skew"])
def test_the_dxf_is_sound_and_on_named_layers(name):
    document = dxf(name)
    auditor = document.audit()
    assert (auditor.errors, auditor.fixes) == ([], [])
    assert (document.dxfversion, document.units) == ("AC1027", 6)
    used = {entity.dxf.layer for entity in document.modelspace()}
    assert all(layer.startswith("E-") and layer in document.layers for layer in used)


@pytest.mark.parametrize("name", ["frames", "skew"])
def test_dimensions_measure_what_they_read(name):
    dimensions = dxf(name).modelspace().query("DIMENSION[text=='<>']")
    assert len(dimensions) > 10
    for dimension in dimensions:
        (figure,) = dimension.get_geometry_block().query("TEXT")
        assert dimension.get_measurement() == pytest.approx(float(figure.dxf.text), abs=6e-4)


def test_each_viewport_shows_one_view_at_its_scale():
    document = dxf("frames")
    assert document.layout_names_in_taborder() == ["Model", *(sheet.number for sheet in sheets("frames"))]
    points = shapely.points([tuple(text.dxf.insert)[:2] for text in document.modelspace().query("TEXT")])
    for sheet in sheets("frames"):
        _paper, *viewports = document.layout(sheet.number).query("VIEWPORT")
        for viewport, own in zip(viewports, sheet.views, strict=True):
            assert 1000 * viewport.dxf.view_height / viewport.dxf.height == pytest.approx(own.view.scale)
            lines = sum(len(list(label.lines())) for label in own.view.entities if hasattr(label, "lines"))
            assert shapely.intersects(shapely.box(*viewport.get_modelspace_limits()), points).sum() == lines


def test_the_plans_carry_the_marks_and_bars_of_the_design():
    design = design_of("frames")
    framing, foundation = " ".join(texts("frames", "Framing over")), " ".join(texts("frames", "Foundation plan"))
    band = design.floors.floors[0].bands[0]
    wanted = [own.type.mark for own in design.frame_columns.columns] + [band.mark]
    wanted += [span.mark for line in design.beams.lines for span in line.spans]
    wanted += [f"{bar.layer} ({bar.length:.2f})" for group in band.strip.groups for bar in group.bars]
    assert [text for text in wanted if text not in framing] == []
    assert design.foundation.footings
    assert all(footing.name in foundation for footing in design.foundation.footings)


def test_a_raft_shows_its_ribs_and_bars():
    assert "Fill: allowable pressure" in texts("raft", "Summary of foundation")
    foundation, plan = design_of("raft").foundation, " ".join(texts("raft", "Foundation plan"))
    assert all(text in plan for text in (str(foundation.raft.steel.bottom), *(rib.name for rib in foundation.beams)))


def test_the_notes_give_the_seismic_data():
    notes = texts("frames", "Seismic data")
    for direction in design_of("frames").analysis.directions:
        assert TF.show(direction.design_shear) in notes
        assert f"{direction.modal_period:.3f} s" in notes
        assert f"{direction.top_displacement / CM:.2f} cm" in notes


def test_the_axes_turn_with_the_building():
    grid = Grid.of(design_of("turned"))
    assert grid.frame.angle == pytest.approx(TURN)
    assert [last - first for first, last in grid.lines] == pytest.approx([5, 4])


def test_only_a_building_that_does_not_pass_is_stamped_on_every_sheet():
    assert (design_of("skew").verdict, design_of("turned").verdict) == ("fail", "pass")
    for sheet in sheets("skew"):
        stamp = dxf("skew").layout(sheet.number).query("TEXT[layer=='E-SELLO']")
        assert stamp[0].dxf.text == "NO APTO PARA CONSTRUCCIÓN"
    assert not dxf("turned").layout("E-01").query("*[layer=='E-SELLO']")


def test_names_appear_as_typed():
    pieces = dxf("named").layout("E-01").query("TEXT")
    assert " ".join(NAMES) in "".join(piece.plain_text() for piece in pieces)
    every = [text.dxf.text for text in (*pieces, *dxf("named").modelspace().query("TEXT"))]
    assert [text for text in every if any(code in text for code in ("%%", "%<", "\\U+"))] == []
    reader = pypdf.PdfReader(io.BytesIO(pdf_of(sheets("named"), "Σ")), strict=True)
    assert (len(reader.pages), reader.metadata.title) == (len(sheets("named")), "Σ")
    page = reader.pages[0].extract_text()
    assert all(text in page for text in (*NAMES, "Rosa Quispe", "123456", "Planta de cimentación", "Ø"))


def test_the_same_design_gives_the_same_bytes():
    design = design_of("turned")
    assert render_drawings(design, "en") == render_drawings(design, "en")

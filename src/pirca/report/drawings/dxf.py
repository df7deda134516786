"""The sheets as an AutoCAD 2013 DXF: the views in model space, in metres, and a layout with viewports for each."""

import io
import math
import re
from collections.abc import Sequence
from typing import Any

import shapely
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout
from ezdxf.layouts.layout import Paperspace

from pirca.model.members import Point
from pirca.report.drawings.entities import HATCH_PITCH, TICK, Circle, Dimension, Fill, Label, Polyline, moved
from pirca.report.drawings.layers import DASHES, Layer
from pirca.report.drawings.lettering import WIDTH_FACTOR
from pirca.report.drawings.sheets import Sheet
from pirca.report.drawings.title_block import PAPER
from pirca.report.drawings.view import SMALL, View, shifted

VIEWPORTS = "E-VENTANAS"
STYLES = {False: "PIRCA", True: "PIRCA-NEGRITA"}
ALIGNMENTS = {
    "left": TextEntityAlignment.LEFT,
    "center": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
MARGIN = 2.0  # mm around a view, inside its viewport
# Inside each of AutoCAD's codes, such as %%c, %<field>% and \U+00D8. Text that is cut there shows as typed.
INSIDE_A_CODE = re.compile(r"(?<=%)(?=[%<])|(?<=\\)(?=[UuMm]\+)")


def dxf_of(sheets: Sequence[Sheet]) -> bytes:
    document = _document()
    model, top, widest = document.modelspace(), 0.0, 0.0
    for sheet in sheets:
        layout = _layout(document, sheet.number)
        _draw(layout, sheet.frame, (0.0, 0.0))
        # The views of a sheet lie in a row, far enough apart that no viewport shows a neighbour.
        x, gap = 0.0, 20 * max(own.mm for own in sheet.views)
        top -= gap
        for own in sheet.views:
            left, bottom, right, upper = own.view.extent()
            _draw(model, own.view, (x - left, top - upper))
            layout.add_viewport(
                center=(own.corner[0] + own.size[0] / 2, own.corner[1] + own.size[1] / 2),
                size=(own.size[0] + 2 * MARGIN, own.size[1] + 2 * MARGIN),
                view_center_point=(x + (right - left) / 2, top - (upper - bottom) / 2),
                view_height=(own.size[1] + 2 * MARGIN) * own.mm,
                status=len(layout.viewports()) + 1,
                dxfattribs={"layer": VIEWPORTS, "flags": 0x4000},  # its scale is locked
            )
            x += right - left + gap
        top, widest = top - gap - max(own.size[1] * own.mm for own in sheet.views), max(widest, x)
    document.layouts.set_active_layout(sheets[0].number)
    document.layouts.delete("Layout1")
    document.set_modelspace_vport(max(-top, widest / 1.6), (widest / 2, top / 2))
    return _bytes(document)


def _document() -> Drawing:
    document = new("R2013", units=6)
    document.header["$PSLTSCALE"] = 0  # each entity scales its own dashes, so model space looks like the sheet
    document.header["$LWDISPLAY"] = 1
    for name, dashes in DASHES.items():
        if dashes:
            document.linetypes.add(name, [sum(dashes), *(dash * (-1) ** i for i, dash in enumerate(dashes))])
    for layer in Layer:
        pen = layer.value
        document.layers.add(pen.name, color=pen.colour, linetype=pen.line, lineweight=round(100 * pen.weight))
    document.layers.add(VIEWPORTS, color=8, plot=False)
    for bold, style in STYLES.items():
        document.styles.add(style, font="arialbd.ttf" if bold else "arial.ttf", dxfattribs={"width": WIDTH_FACTOR})
    return document


def _layout(document: Drawing, name: str) -> Paperspace:
    layout = document.layouts.new(name)
    layout.page_setup(PAPER, (0, 0, 0, 0), "mm", name="ISO_full_bleed_A1")
    layout.dxf_layout.dxf.layout_flags = 0  # $PSLTSCALE, which each layout keeps for itself
    return layout


def _draw(space: BaseLayout, view: View, shift: Point) -> None:
    for original in sorted(view.entities, key=lambda entity: not isinstance(entity, Fill)):
        entity = shifted(original, shift)
        if isinstance(entity, Dimension):
            _dimension(space, entity, view.scale)
            continue
        pen = entity.layer.value
        attributes: dict[str, Any] = {"layer": pen.name} | ({"ltscale": view.mm} if DASHES[pen.line] else {})
        if isinstance(entity, Polyline):
            space.add_lwpolyline(entity.points, "xy", close=entity.closed, dxfattribs=attributes)
        elif isinstance(entity, Circle) and entity.filled:
            (x, y), half = entity.centre, entity.radius / 2
            donut = attributes | {"const_width": entity.radius}
            space.add_lwpolyline([(x - half, y, 1), (x + half, y, 1)], "xyb", close=True, dxfattribs=donut)
        elif isinstance(entity, Circle):
            space.add_circle(entity.centre, entity.radius, attributes)
        elif isinstance(entity, Fill):
            _hatch(space, entity, view.mm)
        else:
            _text(space, entity)


def _hatch(space: BaseLayout, fill: Fill, mm: float) -> None:
    hatch = space.add_hatch(256, {"layer": fill.layer.value.name})
    if fill.pattern != "solid":
        name = "ANSI31" if fill.pattern == "diagonal" else "ANSI37"
        hatch.set_pattern_fill(name, 256, scale=HATCH_PITCH * mm / 3.175)
    for number, ring in enumerate((fill.shape.exterior, *fill.shape.interiors)):
        hatch.paths.add_polyline_path(shapely.get_coordinates(ring)[:-1].tolist(), flags=16 if number else 1)


def _text(space: BaseLayout, label: Label) -> None:
    """TEXT has far fewer codes than MTEXT, and every program lays it out alike."""
    attributes = {"layer": label.layer.value.name, "style": STYLES[label.bold], "width": WIDTH_FACTOR}
    for line, anchor in label.lines():
        pieces, at, align = INSIDE_A_CODE.split(line), anchor, label.align
        if len(pieces) > 1:
            at, align = label.start_of(line, anchor), "left"
        for piece in pieces:
            text = space.add_text(
                piece.replace("^", "^ "),
                height=label.height * label.mm,
                rotation=math.degrees(label.angle),
                dxfattribs=attributes,
            )
            text.set_placement(at, align=ALIGNMENTS[align])
            text.dxf.insert = at if align == "left" else label.start_of(line, anchor)
            at = moved(at, label.angle, label.width_of(piece))


def _dimension(space: BaseLayout, dimension: Dimension, scale: float) -> None:
    """Its picture is made here, as the PDF has it. CAD redraws it from the style when it is edited."""
    document, label, layer = space.doc, dimension.label, Layer.DIMENSIONS.value.name
    decimals = len(label.text.partition(".")[2]) if dimension.measured else 2
    style = f"PIRCA-{scale:g}" + "-MM" * (decimals > 2)
    if style not in document.dimstyles:
        sizes = {"dimscale": scale / 1000, "dimtxt": SMALL, "dimtsz": TICK, "dimexo": 1, "dimexe": 1, "dimgap": 0.7}
        figures = {"dimdec": decimals, "dimzin": 0, "dimdsep": ord("."), "dimlfac": 1, "dimtxsty": STYLES[False]}
        document.dimstyles.add(
            style, dxfattribs=sizes | figures | {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtmove": 2}
        )
    block = document.blocks.new_anonymous_block("D")
    for start, end in dimension.strokes():
        block.add_line(start, end, {"layer": layer})
    _text(block, label)
    space.new_entity(
        "DIMENSION",
        {
            "layer": layer,
            "dimstyle": style,
            "geometry": block.name,
            "dimtype": 32 | 128,  # rotated, with a block of its own and its text placed
            "defpoint": moved(dimension.end, dimension.angle, 0, dimension.offset),
            "defpoint2": dimension.start,
            "defpoint3": dimension.end,
            "angle": math.degrees(dimension.angle),
            "text_midpoint": label.at,
            "text": "<>" if dimension.measured else re.sub(r"[\\{}]", r"\\\g<0>", label.text).replace("\n", r"\P"),
        },
    )


def _bytes(document: Drawing) -> bytes:
    """With no clock time, random identifier or order of a set, so that the same design gives the same file."""
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    stream = io.StringIO()
    document.write(stream)
    text = re.sub(r"(\$TDU?(?:CREATE|UPDATE)\n 40\n).*", r"\g<1>2451545.0", stream.getvalue(), count=4)
    text = re.sub(r"(GUID\n  2\n).*", r"\g<1>{00000000-0000-0000-0000-000000000000}", text, count=2)
    return re.sub(r"(DictionaryVariables\n280\n0\n  1\n\S+) @ .*", r"\1", text).encode()

"""The sheets as a vector PDF. It is written directly: a plotting library takes many seconds over so many labels."""

import math
import warnings
import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path

import matplotlib
import numpy as np
import shapely

from pirca.model.members import Point
from pirca.report.drawings.entities import HATCH_PITCH, Circle, Dimension, Fill, Label, Polyline, moved
from pirca.report.drawings.layers import DASHES, Layer
from pirca.report.drawings.lettering import CAPITALS, WIDTH_FACTOR
from pirca.report.drawings.sheets import Sheet
from pirca.report.drawings.title_block import PAPER
from pirca.report.drawings.view import View

POINTS = 72 / 25.4


def pdf_of(sheets: Sequence[Sheet], title: str) -> bytes:
    # Helvetica is one of the fonts that every reader of PDF has.
    fonts = "".join(
        f"/F{bold} <</Type/Font/Subtype/Type1/BaseFont/Helvetica{'-Bold' * bold}/Encoding/WinAnsiEncoding>>"
        for bold in (0, 1)
    )
    kids = " ".join(f"{4 + 2 * index} 0 R" for index in range(len(sheets)))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        f"<</Type/Pages/Count {len(sheets)}/Kids[{kids}]>>".encode(),
        f"<</Title<FEFF{title.encode('utf-16-be').hex()}>/Producer(Pirca)>>".encode(),
    ]
    for sheet in sheets:
        commands = [f"{POINTS:.6f} 0 0 {POINTS:.6f} 0 0 cm 1 j", *_Painter((0, 0), (0, 0), 1).view(sheet.frame)]
        for own in sheet.views:
            commands += _Painter(own.view.extent()[:2], own.corner, own.mm).view(own.view)
        stream = zlib.compress("\n".join(commands).encode())
        page = f"/MediaBox[0 0 {PAPER[0] * POINTS:.2f} {PAPER[1] * POINTS:.2f}]/Resources<</Font<<{fonts}>>>>"
        objects.append(f"<</Type/Page/Parent 2 0 R{page}/Contents {len(objects) + 2} 0 R>>".encode())
        objects.append(b"<</Length %d/Filter/FlateDecode>>\nstream\n%b\nendstream" % (len(stream), stream))
    file, table = bytearray(b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n"), b"0000000000 65535 f \n"
    for number, body in enumerate(objects, start=1):
        table += b"%010d 00000 n \n" % len(file)
        file += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    size = len(objects) + 1
    trailer = b"trailer\n<</Size %d/Root 1 0 R/Info 3 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, len(file))
    return bytes(file + b"xref\n0 %d\n" % size + table + trailer)


@cache
def _pen(layer: Layer) -> str:
    pen = layer.value
    ink = " ".join(f"{part / 255:.3f}" for part in bytes.fromhex(pen.ink[1:]))
    return f"{ink} RG {ink} rg {pen.weight} w [{' '.join(map(str, DASHES[pen.line]))}] 0 d"


@cache
def _outline(letter: str) -> str:
    """Of a letter that Helvetica lacks, such as a Greek one: from matplotlib's own font, one em high."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import TextPath

    font = FontProperties(fname=Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf"))
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        rings = list(map(np.asarray, TextPath((0, 0), letter, 200, font, usetex=False).to_polygons()))
    points = (f"{x / 200:.3f} {y / 200:.3f} {'l' if i else 'm'}" for ring in rings for i, (x, y) in enumerate(ring))
    return " ".join(points) + " f" if rings else ""


class _Painter:
    """Puts the point `origin` of a view at `corner` of the sheet."""

    def __init__(self, origin: Point, corner: Point, mm: float) -> None:
        self.origin, self.corner, self.mm = origin, corner, mm

    def view(self, view: View) -> Iterator[str]:
        last = None
        for entity in sorted(view.entities, key=lambda entity: not isinstance(entity, Fill)):
            layer = Layer.DIMENSIONS if isinstance(entity, Dimension) else entity.layer
            if layer is not last:
                yield _pen(last := layer)
            if isinstance(entity, Polyline):
                yield self._path(entity.points) + (" s" if entity.closed else " S")
            elif isinstance(entity, Circle):
                yield self._circle(entity)
            elif isinstance(entity, Fill):
                yield from self._fill(entity)
            elif isinstance(entity, Dimension):
                yield " ".join(map(self._path, entity.strokes())) + " S"
                yield from self._label(entity.label)
            else:
                yield from self._label(entity)

    def _at(self, point: Point) -> str:
        x, y = (self.corner[i] + (point[i] - self.origin[i]) / self.mm for i in (0, 1))
        return f"{x:.2f} {y:.2f}"

    def _path(self, points: Iterable[Point]) -> str:
        return " ".join(f"{self._at(point)} {'l' if index else 'm'}" for index, point in enumerate(points))

    def _circle(self, circle: Circle) -> str:
        r, k = circle.radius, 0.5523 * circle.radius
        quarters = (
            " ".join(self._at(moved(circle.centre, turn * math.pi / 2, *at)) for at in ((r, k), (k, r), (0, r))) + " c"
            for turn in range(4)
        )
        return f"{self._at(moved(circle.centre, 0, r))} m {' '.join(quarters)} {'f' if circle.filled else 's'}"

    def _fill(self, fill: Fill) -> Iterator[str]:
        rings = (shapely.get_coordinates(ring).tolist() for ring in (fill.shape.exterior, *fill.shape.interiors))
        outline = " ".join(map(self._path, rings))
        if fill.pattern == "solid":
            yield f"{outline} f*"
            return
        yield f"q {outline} W* n"
        left, bottom, right, top = fill.shape.bounds
        step, rise = HATCH_PITCH * math.sqrt(2) * self.mm, top - bottom
        for index in range(math.ceil((right - left + rise) / step) + 1):
            x = left - rise + index * step
            yield self._path(((x, bottom), (x + rise, top)))
            if fill.pattern == "cross":
                yield self._path(((x, top), (x + rise, bottom)))
        yield "S Q"

    def _label(self, label: Label) -> Iterator[str]:
        em, cos, sin = label.height * label.mm / self.mm / CAPITALS, math.cos(label.angle), math.sin(label.angle)
        turn = f"{em * WIDTH_FACTOR * cos:.3f} {em * WIDTH_FACTOR * sin:.3f} {-em * sin:.3f} {em * cos:.3f}"
        for line, anchor in label.lines():
            at = label.start_of(line, anchor)
            for western, letters in groupby(line, lambda letter: bool(letter.encode("cp1252", "ignore"))):
                for run in ["".join(letters)] if western else letters:
                    if western:
                        yield f"BT /F{label.bold:d} 1 Tf {turn} {self._at(at)} Tm <{run.encode('cp1252').hex()}> Tj ET"
                    else:
                        yield f"q {turn} {self._at(at)} cm {_outline(run)} Q"
                    at = moved(at, label.angle, label.width_of(run))

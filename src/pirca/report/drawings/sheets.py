"""The set of sheets: which views go on each, and where."""

from collections.abc import Sequence
from dataclasses import dataclass

from pirca.design.results import Design
from pirca.language import Language, Text, _
from pirca.model.members import Point
from pirca.report.drawings.details import detail_views
from pirca.report.drawings.foundation_plan import foundation_views
from pirca.report.drawings.framing_plan import framing_views
from pirca.report.drawings.grid import Grid
from pirca.report.drawings.notes import note_views
from pirca.report.drawings.slab_steel import joist_views
from pirca.report.drawings.title_block import ROOM, sheet_frame
from pirca.report.drawings.view import NORMAL, Layer, View, wrapped
from pirca.report.floors.words import joist_types

GAP = 14.0  # mm between views
SAME_ROW = 30.0  # mm: places that differ less in height are filled from the left
TITLE = 3.5


@dataclass(frozen=True)
class Placed:
    """A view with its title. `corner` is its bottom left on the sheet; that and `size` are in mm."""

    view: View
    corner: Point
    size: Point
    reduction: float = 1.0

    @property
    def mm(self) -> float:
        """The length in the view of one millimetre of this sheet."""
        return self.view.mm * self.reduction


@dataclass(frozen=True)
class Sheet:
    """`frame` is the border and the title block, in mm."""

    number: str
    title: str
    frame: View
    views: tuple[Placed, ...]


def sheets_of(design: Design, language: Language) -> list[Sheet]:
    grid = Grid.of(design)
    groups = [
        (_("Foundation"), foundation_views(design, grid, language)),
        (_("General notes"), note_views(design, language)),
        (_("Framing plans"), framing_views(design, grid, language)),
        (_("Joists"), joist_views(joist_types(design.floors), language)),
        *detail_views(design, language),
    ]
    pages, sheets = packed(groups, language), []
    for index, (titles, views) in enumerate(pages, start=1):
        number, title = f"E-{index:02}", " · ".join(titles)
        scales = {own.view.scale if own.reduction == 1 else 0 for own in views if own.view.to_scale}
        scale = f"1:{max(scales):g}" if len(scales) == 1 and all(scales) else _("As shown").render(language)
        frame = sheet_frame(design, language, title, number, len(pages), scale)
        sheets.append(Sheet(number, title, frame, _centred(views)))
    return sheets


def packed(groups: Sequence[tuple[Text, list[View]]], language: Language) -> list[tuple[list[str], list[Placed]]]:
    """A group starts a sheet, unless all of it fits on the last one."""
    pages: list[tuple[list[str], list[Placed]]] = []
    for name, views in groups:
        title, waiting = name.render(language), [_titled(view, language) for view in views if view.entities]
        if pages and waiting:
            shared, left = _filled(pages[-1][1], waiting)
            if not left:
                pages[-1] = [*pages[-1][0], title], shared
                continue
        while waiting:
            placed, waiting = _filled([], waiting)
            pages.append(([title], placed))
    return pages


def _titled(view: View, language: Language) -> Placed:
    """Drawings have their title under them, and tables over them."""
    (left, bottom, right, top), mm = view.extent(), view.mm
    room = ROOM[2] - ROOM[0], ROOM[3] - ROOM[1]
    fits = view.size()[0] <= room[0] - 2 and view.size()[1] <= room[1] - 18
    own = View(view.title, view.scale, view.to_scale, list(view.entities))
    title = wrapped(view.title, 1.1 * TITLE, max((right - left) / mm, 70))
    if view.to_scale:
        at = (left + right) / 2, bottom - 4 * mm
        x0, y, x1, _y = own.text(title, at, TITLE, valign="top", layer=Layer.TITLES, bold=True).box.bounds
        own.line((x0, y), (x1, y), Layer.TITLES)
        scale = _("Scale 1:{scale:g}", scale=view.scale) if fits else _("Not to scale")
        own.text(scale.render(language), (at[0], y - mm), NORMAL, valign="top")
    else:
        own.text(title, (left, top + 2 * mm), TITLE, align="left", valign="bottom", layer=Layer.TITLES, bold=True)
    width, height = own.size()
    reduction = max(1.0, width / room[0], height / room[1])
    return Placed(own, (0.0, 0.0), (width / reduction, height / reduction), reduction)


def _filled(placed: Sequence[Placed], waiting: Sequence[Placed]) -> tuple[list[Placed], list[Placed]]:
    """Each view goes as high as it can, and then as far left. Those that find no room are given back."""
    done, left = list(placed), []
    for own in waiting:
        width, height = own.size
        xs = sorted({ROOM[0], *(other.corner[0] + other.size[0] + GAP for other in done)})
        tops = sorted({ROOM[3], *(other.corner[1] - GAP for other in done)}, reverse=True)
        corners = [
            (x, top - height)
            for top in tops
            for x in xs
            if x + width <= ROOM[2] + 1e-6
            and top - height >= ROOM[1] - 1e-6
            and all(_apart((x, top - height), own.size, other) for other in done)
        ]
        if corners:
            corner = min((at for at in corners if at[1] > corners[0][1] - SAME_ROW), key=lambda at: at[0])
            done.append(Placed(own.view, corner, own.size, own.reduction))
        else:
            left.append(own)
    return done, left


def _apart(corner: Point, size: Point, other: Placed) -> bool:
    return any(
        max(corner[i] - other.corner[i] - other.size[i], other.corner[i] - corner[i] - size[i]) >= GAP - 1e-6
        for i in (0, 1)
    )


def _centred(views: Sequence[Placed]) -> tuple[Placed, ...]:
    across = (ROOM[2] - max(own.corner[0] + own.size[0] for own in views)) / 2
    down = min((min(own.corner[1] for own in views) - ROOM[1]) / 2, 30)
    return tuple(Placed(v.view, (v.corner[0] + across, v.corner[1] - down), v.size, v.reduction) for v in views)

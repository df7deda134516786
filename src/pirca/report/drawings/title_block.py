"""The border and the title block of an A1 sheet, in mm."""

from pirca.design.results import Design
from pirca.language import Language, Text, _
from pirca.report.drawings.lettering import LINE_PITCH
from pirca.report.drawings.view import SMALL, Layer, View, wrapped
from pirca.report.imprint import imprint

PAPER = 841.0, 594.0
LEFT, BOTTOM, RIGHT, TOP = 20.0, 10.0, 831.0, 584.0
MIDDLE, HEAD = 29.0, 48.0  # the rules of the title block
ROOM = LEFT + 8, HEAD + 8, RIGHT - 8, TOP - 8
STAMPS = {
    "fail": (_("NOT FOR CONSTRUCTION"), _("The building does not pass: see the calculation report.")),
    "incomplete": (
        _("INCOMPLETE: NOT APPROVED"),
        _("Some required checks were not made: see the calculation report."),
    ),
}


def sheet_frame(design: Design, language: Language, title: str, number: str, count: int, scale: str) -> View:
    building, view = design.analysis.building, View(title, 1000, to_scale=False)
    project = building.project

    def cell(caption: Text, value: str | None, box: tuple[float, float, float, float], height: float = 3.2) -> None:
        left, bottom, right, top = box
        view.rectangle((left, bottom), (right, top), Layer.TABLES)
        view.text(caption.render(language).upper(), (left + 2, top - 1.2), SMALL, align="left", valign="top")
        text, size = _fitted(value or "", height, right - left - 6, top - bottom - 5.5)
        view.text(text, (left + 3, (bottom + top - 4) / 2), size, align="left", layer=Layer.TITLES, bold=height > 4)

    view.rectangle((LEFT, BOTTOM), (RIGHT, TOP), Layer.FRAME)
    view.line((LEFT, HEAD), (RIGHT, HEAD), Layer.FRAME)
    cell(_("Signature and stamp"), None, (200, BOTTOM, 290, HEAD))
    cell(_("Engineer"), project.engineer, (290, MIDDLE, 400, HEAD))
    cell(_("CIP number"), project.cip, (290, BOTTOM, 345, MIDDLE))
    cell(_("Date"), None, (345, BOTTOM, 400, MIDDLE))
    cell(_("Project"), project.name, (400, MIDDLE, 630, HEAD), 4.5)
    cell(_("Owner"), project.owner, (400, BOTTOM, 505, MIDDLE))
    cell(_("Address"), project.address, (505, BOTTOM, 630, MIDDLE))
    cell(_("Drawing title"), title, (630, MIDDLE, 780, HEAD), 4.5)
    cell(_("Discipline"), _("Structures").render(language), (630, BOTTOM, 705, MIDDLE))
    cell(_("Drawing scale"), scale, (705, BOTTOM, 780, MIDDLE))
    cell(_("Drawing sheet"), number, (780, BOTTOM, RIGHT, HEAD), 11)
    view.text(_("of {count}, size A1", count=count).render(language), (805.5, BOTTOM + 4), SMALL)
    made, size = _fitted(imprint(building.source).render(language), SMALL, 174, 9)
    view.text(made, (LEFT + 3, BOTTOM + 5.5), size, align="left")
    if design.verdict in STAMPS:
        stamp, reason = STAMPS[design.verdict]
        view.rectangle((LEFT + 3, 21), (197, HEAD - 3), Layer.STAMP)
        view.text(stamp.render(language), (110, 37), 6.5, layer=Layer.STAMP, bold=True)
        view.text(reason.render(language), (110, 26.5), 2.8, layer=Layer.STAMP)
    else:
        view.text(_("Not valid without the engineer's signature.").render(language), (110, 33), 3.2)
    return view


def _fitted(text: str, height: float, width: float, depth: float) -> tuple[str, float]:
    """Wrapped, and as much smaller as it takes to show all of it."""
    while True:
        lines = wrapped(text, 1.1 * height, width)
        if (lines.count("\n") + 1) * LINE_PITCH * height <= depth:
            return lines, height
        height *= 0.9

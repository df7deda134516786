"""A schedule as drawings have it: a column for each type, with its section over its data."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pirca.language import Text, _, joined
from pirca.model.materials import Concrete
from pirca.report.drawings.details.cross_sections import CrossSection
from pirca.report.drawings.details.drafter import Drafter
from pirca.report.drawings.details.strokes import scale_for
from pirca.report.drawings.view import SMALL, Layer, View
from pirca.report.numbers import significant
from pirca.units import CM, KGF_CM2

MOST_TYPES = 6  # of one table
HEADINGS, NARROWEST, MARGIN, LARGEST_SECTION = 30.0, 54.0, 16.0, 52.0  # mm

SIZE, BARS, TIES, WHERE = _("Section (cm)"), _("Bars"), _("Ties, from each end (m)"), _("Location")
TOP, BOTTOM, LEGS = _("Top bars"), _("Bottom bars"), _("Legs")
HOOKS = _("Close the ties and cross-ties with 135° hooks, with tails of 8 diameters and no less than 7.5 cm.")
LONGER_LAP = _("Where the type changes from one storey to the next, use the longer of the two laps.")
Cells = dict[Text, Text | str | None]


@dataclass(frozen=True, eq=False)
class Entry:
    """Every entry of a schedule has the same headings. A row with nothing in it is left out."""

    mark: Text | str
    section: CrossSection
    cells: Cells
    flags: Sequence[Text]


def concrete_cells(concrete: Concrete, cover: float) -> Cells:
    return {_("f'c (kgf/cm²)"): f"{concrete.fc / KGF_CM2:.0f}", _("Cover (cm)"): significant(cover / CM)}


def schedules(drafter: Drafter, title: Text, entries: Sequence[Entry], *notes: Text) -> Iterator[View]:
    count = math.ceil(len(entries) / MOST_TYPES)
    for number in range(count):
        own = entries[number * len(entries) // count : (number + 1) * len(entries) // count]
        name = title if count == 1 else joined([title, f"({number + 1}/{count})"], " ")
        scale = scale_for(max(max(e.section.across, e.section.up) for e in entries), LARGEST_SECTION, 10)
        flags = [joined([entry.mark, flag], ": ") for entry in own for flag in entry.flags]
        yield drafter.caption(_table(drafter, View(drafter.say(name), scale), own), notes, flags)


def _table(drafter: Drafter, view: View, entries: Sequence[Entry]) -> View:
    say, mm = drafter.say, view.mm
    widths = [HEADINGS, *(max(NARROWEST, entry.section.across / mm + MARGIN) for entry in entries)]
    _right, top = view.table((0, 0), [[say(_("Type")), *(say(entry.mark) for entry in entries)]], widths)
    bottom, x = top - max(entry.section.up for entry in entries) - MARGIN * mm, HEADINGS * mm
    view.text(say(_("Section")), (x / 2, (top + bottom) / 2), SMALL)
    for edge in (0, x):
        view.line((edge, top), (edge, bottom), Layer.TABLES)
    for entry, width in zip(entries, widths[1:], strict=True):
        entry.section.draw(view, (x + (width / 2 + 2) * mm, (top + bottom) / 2 - 2 * mm))
        x += width * mm
        view.line((x, top), (x, bottom), Layer.TABLES)
    headings = [heading for heading in entries[0].cells if any(entry.cells[heading] for entry in entries)]
    rows = [[say(heading), *(say(entry.cells[heading] or "-") for entry in entries)] for heading in headings]
    view.table((0, bottom), rows, widths, height=SMALL, header=False)
    return view

"""Whether a sheet still holds the numbers of the design.

No change reaches all that depends on it, since nothing here analyses, chooses bars or changes a rule's branch.
So a changed workbook must never pass, whichever cell was changed.
"""

import math

from xlsxwriter.utility import xl_range_abs  # type: ignore[import-untyped]

from pirca.language import _
from pirca.report.document import Column
from pirca.report.excel.inputs import CHANGED
from pirca.report.excel.sheet import FIRST, Sheet
from pirca.units import ONE, Unit

SUM = Unit("", 1.0, 5)
SCALE = 1000  # so that a steel ratio counts about as much as a moment
TOLERANCE = 1e-5  # far above the round-off of the sum, and far below what a change in a fourth digit does
STATE = 3
AS_DESIGNED = _("The numbers are those of the design.")
TRIAL = _("A TRIAL, NOT AN APPROVAL: not every check follows the changes. Run Pirca again.")


def write_changes(sheet: Sheet, watched: list[Sheet]) -> str:
    """Returns the formula that counts the sheets that were changed."""
    sheet.title(_("Changes"), _("A checksum of the numbers of each sheet. Filtering does not alter it."))
    columns = Column(_("Sheet")), Column(_("Checksum"), ONE), Column(_("As designed"), ONE), Column(_("State"), ONE)
    watched = [own for own in watched if own.numbers]
    sheet.table(columns, (40, 20, 20, 14), len(watched), frozen=0)
    for row, own in enumerate(watched, FIRST):
        text, checksum = _checksum(own)
        sheet.jump(row, 0, own, own.name)
        now = sheet.formula(row, 1, f"{{{text}}}", checksum, SUM).at(sheet)
        same = f"ABS({now}-{sheet.value(row, 2, checksum, SUM).at(sheet)})<{TOLERANCE:G}"
        state = f"IF(IFERROR({same},0),{sheet.words('–')},{sheet.words(CHANGED)})"
        sheet.formula(row, STATE, state, "–", style="status")
    sheet.colour(FIRST, FIRST + len(watched) - 1, STATE, {"not_checked": CHANGED})
    return f"{len(watched)}-COUNTIF('{sheet.name}'!{sheet.span(sheet, STATE, len(watched))},{sheet.words('–')})"


def _checksum(sheet: Sheet) -> tuple[str, float]:
    """Logarithms keep large numbers from hiding small ones. Each column has its weight, so L cannot make up for t."""
    rows, columns = zip(*sheet.numbers, strict=True)
    cells = f"'{sheet.name}'!{xl_range_abs(min(rows), min(columns), max(rows), max(columns))}"
    text = f"SUM(IF(ISNUMBER({cells}),SIGN({cells})*LN(1+{SCALE}*ABS({cells}))*SQRT(COLUMN({cells})),0))"
    return text, math.fsum(
        math.copysign(math.log1p(SCALE * abs(value)), value) * math.sqrt(column + 1)
        for (_row, column), value in sheet.numbers.items()
    )


def write_warning(sheet: Sheet, column: int) -> None:
    """Over the headings, where it stays in view: a row that passes does so only with the values that it shows."""
    sheet.formula(2, column, f"IF(trial>0,{sheet.words(TRIAL)},{sheet.words(AS_DESIGNED)})", AS_DESIGNED, style="note")
    sheet.colour(2, 2, column, {"fail": TRIAL})

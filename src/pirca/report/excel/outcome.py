"""Demand against capacity as cell formulas, which judge as `pirca.checks` does."""

import math

from pirca.checks import ROUND_OFF, Check
from pirca.report.check_cells import MARKS
from pirca.report.excel.sheet import FIRST, Cell, Sheet
from pirca.units import ONE

WORDS = {status: mark.text for status, mark in MARKS.items()}
NO_RATIO = "∞"


def write_outcome(sheet: Sheet, row: int, column: int, demand: Cell, capacity: Cell, check: Check) -> None:
    """The ratio, and the status beside it. An error, a text or an empty cell fails."""
    D, C = demand.at(sheet), capacity.at(sheet, demand.unit)
    passes, fails = sheet.words(WORDS["pass"]), sheet.words(WORDS["fail"])
    numbers = f"COUNT({demand.at(sheet)},{capacity.at(sheet)})=2"
    none, ratio = sheet.words(NO_RATIO), check.ratio or 0.0
    text = f"IF({numbers},IF({C}>0,MAX({D}/{C},0),IF({D}<={C},0,{none})),{none})"
    sheet.formula(row, column, text, ratio if math.isfinite(ratio) else NO_RATIO, ONE, "ratio")
    text = f"IF({numbers},IF({D}<={C}+{ROUND_OFF:G}*ABS({C}),{passes},{fails}),{fails})"
    sheet.formula(row, column + 1, text, WORDS[check.status], style="status")


def colour_outcomes(sheet: Sheet, column: int, rows: int) -> None:
    sheet.colour(FIRST, FIRST + rows - 1, column, WORDS)

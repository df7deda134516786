"""The index of rules, which counts their checks, and the first sheet, which gives the verdict from it."""

import math
from collections import Counter
from collections.abc import Sequence

from pirca.checks import Status, verdict_of
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.chapters.summary import VERDICTS
from pirca.report.chapters.topics import TOPICS
from pirca.report.check_cells import RESULT, has_numbers
from pirca.report.document import Column, Document
from pirca.report.excel.changes import write_warning
from pirca.report.excel.inputs import CHANGED, INVALID, STATE, Inputs
from pirca.report.excel.outcome import NO_RATIO, WORDS, colour_outcomes
from pirca.report.excel.rules import Placed
from pirca.report.excel.sheet import FIRST, Sheet
from pirca.units import COUNT, ONE

COUNTED: dict[Status, int] = {"pass": 5, "not_checked": 6, "fail": 7}  # columns of the index
HEADLINES: dict[Status, Text] = {
    "pass": VERDICTS["pass"][0],
    "fail": VERDICTS["fail"][0],
    "not_checked": VERDICTS["incomplete"][0],
}
LIVE = (
    _(
        "The seismic parameters, the static shear and its storey forces, the drifts, the table of walls with its "
        "sums, and each step of every check that has a closed form. Every D/C, its result and the verdict follow "
        "them. A cell with an error counts as a failure."
    ),
)
NOT_LIVE = (
    _(
        "No change reaches every check that depends on it. So once any number of any sheet changes, the verdict is "
        "incomplete at best, and a failure may be one that other bars or sizes would cure."
    ),
    _("Changing an input does not run the finite elements again: forces and displacements stay as analysed."),
    _(
        "It does not choose bars or sizes again, or change the branch of a rule. Each row keeps the load case, the "
        "section and the formula that governed, and any limit applied before that formula, such as the one on fy."
    ),
    _(
        "Blue numbers do not follow the inputs, even those that depend on them, such as a strength from an "
        "interaction diagram. To adopt a change, make it in the building file and run Pirca again."
    ),
)
COLOURS = {
    "input": _("An input, in a named cell"),
    "value": _("A fixed value from the analysis or the design"),
    "link": _("A link to an input or to another table"),
    "formula": _("A formula"),
}


def write_index(sheet: Sheet, rules: Sequence[Placed]) -> None:
    sheet.title(_("Checks by rule"), _("A case that neither passes nor is left unchecked counts as a failure."))
    counts = [Column(_("Cases"), COUNT), *(Column(WORDS[status], COUNT) for status in COUNTED)]
    columns = (Column(_("Topic")), Column(_("Check")), Column(_("Clause")), Column(_("Sheet")), *counts)
    titles = sheet.fitting([rule.checks[0].rule.title for rule in rules], most=72)
    widths = 24, titles, sheet.fitting([rule.checks[0].rule.clause for rule in rules]), 9, 9, 9, 11, 9, 10, 14
    sheet.table((*columns, Column(_("Largest D/C"), ONE), RESULT), widths, len(rules), frozen=0)
    for row, placed in enumerate(rules, FIRST):
        checks, table = placed.checks, placed.sheet
        rule, tally = checks[0].rule, Counter(check.status for check in checks)
        sheet.text(row, 0, TOPICS[checks[0].subject.kind])
        sheet.jump(row, 1, table, rule.title, to=placed.shared_from or 0)
        sheet.text(row, 2, rule.clause)
        sheet.text(row, 3, table.name.split()[0])
        cases = sheet.value(row, 4, len(checks), COUNT).at(sheet)
        ids, ratios, results = (
            table.span(sheet, column, placed.rows) for column in (0, placed.ratio_column, placed.ratio_column + 1)
        )
        own = f"{ids},{sheet.words(rule.id)}," if placed.shared_from else ""
        passed, skipped = (
            sheet.formula(row, COUNTED[s], f"COUNTIFS({own}{results},{sheet.words(WORDS[s])})", tally[s]).at(sheet)
            for s in list(COUNTED)[:2]
        )
        failed = sheet.formula(row, COUNTED["fail"], f"{cases}-{passed}-{skipped}", tally["fail"]).at(sheet)
        if numbers := [check.ratio or 0.0 for check in checks if has_numbers(check)]:
            largest = f"MAX(IF({ids}={sheet.words(rule.id)},{ratios}))" if own else f"MAX({ratios})"
            text = f"IF(COUNTIFS({own}{ratios},{sheet.words(NO_RATIO)})>0,{sheet.words(NO_RATIO)},{largest})"
            result = max(numbers) if all(map(math.isfinite, numbers)) else NO_RATIO
            sheet.formula(row, 8, f"{{{text}}}" if own else text, result, ONE, "ratio")
        else:
            sheet.text(row, 8, None)
        status = _status(verdict_of(checks))
        sheet.formula(row, 9, _worst(sheet, failed, f"{skipped}+trial", WORDS), WORDS[status], style="status")
    colour_outcomes(sheet, 9, len(rules))


def _status(verdict: str) -> Status:
    return "pass" if verdict == "pass" else "fail" if verdict == "fail" else "not_checked"


def _worst(sheet: Sheet, failed: str, skipped: str, words: dict[Status, Text]) -> str:
    fails, incomplete, passes = (sheet.words(words[status]) for status in reversed(COUNTED))
    return f"IFERROR(IF({failed}<>0,{fails},IF({skipped}>0,{incomplete},{passes})),{fails})"


def write_summary(
    sheet: Sheet,
    design: Design,
    document: Document,
    index: Sheet,
    rules: int,
    inputs: Inputs,
    changed: str,
    guide: dict[Sheet, Text],
) -> None:
    """`changed` is the formula that counts the sheets that were changed."""
    sheet.widths((20, 82))
    sheet.paragraph(0, document.title, 1, "project")
    sheet.paragraph(1, _("{kind} · {site}", kind=document.kind, site=document.subtitle), 1, "small")

    def count(row: int, label: Text, text: str, result: int) -> str:
        sheet.text(row, 1, label)
        return sheet.formula(row, 0, text, result).at(sheet)

    def states(word: Text) -> str:
        return f"COUNTIF({inputs.sheet.span(sheet, STATE, inputs.rows)},{sheet.words(word)})"

    tally = Counter(check.status for check in design.checks)
    labels = _("checks pass"), _("checks were not made"), _("checks fail")
    _passed, skipped, failed = (
        count(row, label, f"SUM({index.span(sheet, COUNTED[status], rules)})", tally[status])
        for row, (status, label) in enumerate(zip(COUNTED, labels, strict=True), 5)
    )
    edited = count(8, _("inputs differ from the design: if any does, this is only a trial"), states(CHANGED), 0)
    stale = count(9, _("sheets have changed numbers, which also makes this a trial"), changed, 0)
    invalid = count(10, _("inputs are not positive numbers, which fails"), states(INVALID), 0)
    sheet.page.merge_range(3, 0, 3, 1, "", sheet.book.style("verdict"))
    sheet.page.set_row(3, 40)
    text = _worst(sheet, f"{failed}+{invalid}", f"{skipped}+{edited}+{stale}", HEADLINES)
    sheet.formula(3, 0, text, HEADLINES[_status(design.verdict)], style="verdict")
    sheet.colour(3, 3, 0, HEADLINES)
    sheet.book.workbook.define_name("verdict", f"='{sheet.name}'!$A$4")
    sheet.book.workbook.define_name("trial", f"='{sheet.name}'!$A$10")
    write_warning(sheet, 0)

    row = 11
    for title, paragraphs in ((_("What is live"), LIVE), (_("What is not"), NOT_LIVE)):
        row = _section(sheet, row, title)
        for paragraph in paragraphs:
            sheet.paragraph(row, paragraph, 1)
            row += 1
    row = _section(sheet, row, _("Colours"))
    for style, meaning in COLOURS.items():
        sheet.value(row, 0, 1.23, ONE, style)
        sheet.text(row, 1, meaning)
        row += 1
    row = _section(sheet, row, _("Sheets"))
    for target, contents in guide.items():
        sheet.jump(row, 0, target, target.name)
        sheet.text(row, 1, contents)
        row += 1
    sheet.paragraph(row + 1, document.imprint, 1, "small")


def _section(sheet: Sheet, row: int, title: Text) -> int:
    sheet.text(row, 0, title, "section")
    sheet.page.set_row(row, 28)
    return row + 1

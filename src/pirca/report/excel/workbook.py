"""The workbook's sheets, in order."""

import io
from datetime import datetime

from xlsxwriter import Workbook  # type: ignore[import-untyped]

from pirca.design.results import Design
from pirca.language import Language, Text, _
from pirca.report.chapters.topics import TOPICS
from pirca.report.document import Document
from pirca.report.excel.changes import write_changes, write_warning
from pirca.report.excel.inputs import write_inputs
from pirca.report.excel.rules import has_working, write_others, write_rule
from pirca.report.excel.seismic import write_drifts, write_static_forces
from pirca.report.excel.sheet import Book, Sheet
from pirca.report.excel.styles import GREY, NAVY
from pirca.report.excel.ties import Ties
from pirca.report.excel.verdict import write_index, write_summary
from pirca.report.excel.walls import write_walls
from pirca.report.governing import by_rule

NO_DATE = datetime(2000, 1, 1)  # so that the same design gives the same bytes
YELLOW = "#F2C230"


def render_workbook(design: Design, document: Document, language: Language) -> bytes:
    file = io.BytesIO()
    options = {"in_memory": True, "default_format_properties": {"font_name": "Arial", "font_size": 10}}
    with Workbook(file, options) as workbook:
        title, kind = document.title.render(language), document.kind.render(language)
        workbook.set_properties({"title": title, "subject": kind, "created": NO_DATE})
        _write(Book(workbook, language, document.title), design, document)
    return file.getvalue()


def _write(book: Book, design: Design, document: Document) -> None:
    """A sheet that shares its cells is written before those that refer to them."""
    guide: dict[Sheet, Text] = {}

    def listed(name: Text, contents: Text, colour: str = NAVY) -> Sheet:
        guide[sheet := Sheet(book, name, colour)] = contents
        return sheet

    ties, summary = Ties(), Sheet(book, _("Verdict"), NAVY)
    inputs = write_inputs(listed(_("Inputs"), _("Site, system, storeys and materials"), YELLOW), design, ties)
    index = listed(_("Index"), _("The result of each rule, with a link to its numbered sheet"))
    static = listed(_("Static forces"), _("T, C, R, the base shear and the force at each floor"))
    reductions = write_static_forces(static, design.analysis, inputs)
    write_drifts(listed(_("Drifts"), _("Each storey, in each direction")), design, inputs, reductions, ties)
    if design.masonry:
        walls = listed(_("Walls"), _("Forces, strength and cracking of each wall"))
        write_walls(walls, listed(_("Storey sums"), _("ΣVm and wall density")), design, ties)
    others = listed(_("Other checks"), _("Checks with no closed form, and those worked out on the sheets above"))

    topics = list(TOPICS.values())
    rules = sorted(by_rule(design.checks).values(), key=lambda own: topics.index(TOPICS[own[0].subject.kind]))
    worked = {checks[0].rule.id: checks for checks in rules if has_working(checks, ties)}
    placed = write_others(others, [checks for checks in rules if checks[0].rule.id not in worked], ties)
    numbered = []
    for number, checks in enumerate(worked.values(), 1):
        sheet = Sheet(book, f"{number} {book.say(checks[0].rule.title)}", GREY)
        numbered.append(sheet)
        placed.append(write_rule(sheet, checks, ties))
        sheet.jump(2, 0, index, _("Back to the index"), "back")
    order = [checks[0].rule.id for checks in rules]
    write_index(index, sorted(placed, key=lambda own: order.index(own.checks[0].rule.id)))
    for sheet in guide:
        write_warning(sheet, 0)
    for sheet in numbered:
        write_warning(sheet, 2)
    watched = [*guide, *numbered]
    changed = write_changes(listed(_("Changes"), _("Which sheets no longer hold the numbers of the design")), watched)
    write_summary(summary, design, document, index, len(placed), inputs, changed, guide)

"""Formulas with their numbers, and checks in full, each in a box."""

from collections.abc import Iterator

from pirca.checks import Check
from pirca.formula import Worked
from pirca.language import Language
from pirca.report import check_cells, worked_parts
from pirca.report.document import WorkedCheck, Working
from pirca.report.governing import subject_text
from pirca.report.numbers import with_unit
from pirca.report.symbols import Symbol
from pirca.report.word.cells import NO_BREAK, spans
from pirca.report.word.markup import GAP, KEEP_NEXT, TEXT_WIDTH, cell, paragraph, row, run, runs, table
from pirca.report.word.omml import equation
from pirca.report.words import WORDS

_WIDTHS = [TEXT_WIDTH - 1500, 1500]
_ROOM = 36  # ems of an equation's line


def working(block: Working, language: Language) -> str:
    rows = [_step(step, language, keep=False) for step in block.steps]
    if block.title:
        rows.insert(0, _across(paragraph("Working Title", run(block.title.render(language)))))
    return table("Working Table", _WIDTHS, rows, headed=block.title is not None) + GAP if rows else ""


def worked_check(block: WorkedCheck, language: Language) -> str:
    check = block.check
    subject = run(subject_text(check.subject).render(language), "Strong") + run(f" · {block.scope.render(language)}")
    title = paragraph("Working Title", run(check.rule.title.render(language)))
    rows = [_beside(title + paragraph("Working Text", subject, KEEP_NEXT), check.rule.clause, KEEP_NEXT)]
    rows += (_step(step, language, keep=step is block.steps[-1]) for step in block.steps)
    outcome = paragraph("Working Text", "".join(_outcome(check, language)))
    if check.note:
        remedy = run(f"{WORDS['remedy'].render(language)}: ", "Strong") + run(check.note.render(language))
        outcome += paragraph("Working Text", remedy)
    return table("Working Table", _WIDTHS, [*rows, _across(outcome)], headed=True) + GAP


def _across(paragraphs: str) -> str:
    return row([cell(TEXT_WIDTH, paragraphs, span=2)])


def _beside(paragraphs: str, clause: str, keep: str) -> str:
    return row(map(cell, _WIDTHS, (paragraphs, paragraph("Working Clause", run(clause), keep))))


def _step(step: Worked, language: Language, *, keep: bool) -> str:
    kept = KEEP_NEXT * keep
    lines = equation(step, _ROOM)
    content = "".join(paragraph("Equation", line.xml, kept) for line in lines)
    if inputs := run("; ").join(_inputs(step, language)):
        content += paragraph("Working Note", run(f"{WORDS['with'].render(language)} ") + inputs, kept)
    if any(line.width > _ROOM for line in lines):  # it needs the clause's column too
        return _across(paragraph("Working Clause", run(step.formula.clause), kept) + content)
    return _beside(content, step.formula.clause, kept)


def _named(name: Symbol, language: Language) -> str:
    return runs(spans(name, language)) + run(f"{NO_BREAK}={NO_BREAK}")


def _inputs(step: Worked, language: Language) -> Iterator[str]:
    for names, text, unit in worked_parts.listed_inputs(step):
        yield "".join(_named(own, language) for own in names) + run(with_unit(text, unit))


def _outcome(check: Check, language: Language) -> Iterator[str]:
    if sides := worked_parts.sides(check):
        words, gaps = (check_cells.DEMAND, check_cells.CAPACITY), (f"  {worked_parts.relation(check)}  ", "     ")
        for word, (name, text), after in zip(words, sides, gaps, strict=True):
            value = (_named(name, language) if name else "") + run(with_unit(text, check.rule.unit), "Strong")
            yield run(f"{word.render(language)} ", "Quiet") + value + run(after)
        yield run(f"D/C{NO_BREAK}", "Quiet") + runs(spans(check_cells.utilisation(check), language)) + run("     ")
    yield runs(spans(check_cells.MARKS[check.status], language))

"""What the symbols in a document's formulas stand for, standard by standard."""

import re
from collections.abc import Sequence

from pirca.language import Text, _
from pirca.report.chapters.meanings import meaning
from pirca.report.document import Column, Paragraph, Section, Table, WorkedCheck, Working, walk
from pirca.report.symbols import Symbol, symbol

Entry = tuple[Symbol, Text]


def annex(sections: Sequence[Section]) -> Section:
    shown = (block for block in walk(tuple(sections)) if isinstance(block, Working | WorkedCheck))
    standards: dict[str, dict[Entry, set[str]]] = {}
    for formula in {step.formula for block in shown for step in block.steps}:
        for name in (formula.symbol, *formula.names):
            if found := meaning(name, formula.clause):
                scope, text = found
                standard = re.sub(r"-\d{4}$", "", scope.partition(" ")[0])
                standards.setdefault(standard, {}).setdefault((symbol(name), text), set()).add(scope)
    advice = _(
        "A symbol is listed under the standard that its formula cites. "
        "Where a clause gives it another meaning, the clause is named."
    )
    tables = (_table(standard, standards[standard]) for standard in sorted(standards))
    return Section(_("Notation"), (Paragraph(advice), *tables), annex=True)


def _table(standard: str, entries: dict[Entry, set[str]]) -> Table:
    def line(entry: Entry) -> tuple[str, str, str, str]:
        clauses = "" if standard in entries[entry] else ", ".join(sorted(entries[entry]))
        return str(entry[0]).casefold(), str(entry[0]), clauses, str(entry[1])

    def row(entry: Entry) -> tuple[Symbol, Text]:
        (own, text), clauses = entry, line(entry)[2]
        return own, _("{title} ({clause})", title=text, clause=clauses) if clauses else text

    caption = _("Symbols of {standard}", standard=standard) if standard else _("General symbols")
    return Table(caption, (Column(_("Symbol")), Column(_("Meaning"))), tuple(map(row, sorted(entries, key=line))))

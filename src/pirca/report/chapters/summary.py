"""The verdict, and all that a reader must know before trusting it."""

from collections import Counter
from collections.abc import Iterator, Sequence

from pirca.checks import Check, Rule, Verdict
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.report.check_cells import CAPACITY, DEMAND, MARKS, RATIO, RESULT, has_numbers, quantities, utilisation
from pirca.report.document import Banner, Block, Column, Item, Items, Paragraph, Section, Table
from pirca.report.governing import by_rule, governing, severity, subject_text
from pirca.report.imprint import without_folder
from pirca.units import COUNT, ONE

MOST_NAMES = 8
CHECK, CLAUSE, WHERE = Column(_("Check")), Column(_("Clause")), Column(_("Where"))
NUMBERS = (Column(DEMAND, ONE), Column(CAPACITY, ONE), RATIO)

VERDICTS: dict[Verdict, tuple[Text, Text]] = {
    "pass": (
        _("The building passes"),
        _("Every check was made, and every one passes. The engineer's obligations, listed below, still apply."),
    ),
    "fail": (
        _("The building does not pass"),
        _("It must not be built as described. Each failure is listed below with what would cure it."),
    ),
    "incomplete": (
        _("Incomplete: this is not an approval"),
        _(
            "No check fails, but the code requires others that were not made. "
            "They are listed below, and the engineer must complete them before building."
        ),
    ),
}


def chapter(design: Design) -> Iterator[Section]:
    counts = Counter(check.status for check in design.checks)
    banner = Banner(design.verdict, *VERDICTS[design.verdict], tuple((counts[key], MARKS[key]) for key in MARKS))
    parts: list[Block] = [banner]
    if counts["fail"]:
        parts.append(Section(_("What fails, and its remedy"), tuple(_failures(design.checks))))
    parts.append(Section(_("Governing checks"), (_governing(design.checks),)))
    if counts["not_checked"]:
        parts.append(Section(_("What was not checked"), (_not_checked(design.checks),)))
    if warnings := design.analysis.warnings:
        items = Items(tuple(Item(without_folder(problem).text) for problem in warnings))
        advice = Paragraph(_("These do not change the verdict, but may reveal a mistake in the building file."))
        parts.append(Section(_("Warnings"), (advice, items)))
    yield Section(_("Verdict"), tuple(parts))


def _failures(checks: Sequence[Check]) -> Iterator[Table]:
    """A table for each rule, the worst first."""
    failed = sorted((check for check in checks if check.status == "fail"), key=severity, reverse=True)
    for group in by_rule(failed).values():
        rule, numeric = group[0].rule, has_numbers(group[0])
        numbers = (Column(DEMAND, rule.unit), Column(CAPACITY, rule.unit), RATIO) if numeric else ()
        yield Table(
            _("{title} ({clause})", title=rule.title, clause=rule.clause),
            (WHERE, *numbers, Column(_("Remedy"))),
            tuple(
                (subject_text(c.subject), *((c.demand, c.capacity, utilisation(c)) if numeric else ()), c.note)
                for c in group
            ),
        )


def _governing(checks: Sequence[Check]) -> Table:
    return Table(
        _("The worst case of each check"),
        (CHECK, CLAUSE, WHERE, *NUMBERS, RESULT),
        tuple(
            (c.rule.title, c.rule.clause, subject_text(c.subject), *quantities(c), utilisation(c), MARKS[c.status])
            for c in governing(checks)
        ),
        _(
            "D/C is demand over capacity, and passes up to 1. For a minimum, the demand is what is required and "
            "the capacity what is provided. Checks of sizes and detailing appear here only when they fail."
        ),
    )


def _not_checked(checks: Sequence[Check]) -> Table:
    groups: dict[tuple[Rule, Text | None], list[Check]] = {}
    for check in checks:
        if check.status == "not_checked":
            groups.setdefault((check.rule, check.note), []).append(check)
    return Table(
        _("Required by the code, and left to the engineer"),
        (CHECK, CLAUSE, Column(_("Cases"), COUNT), Column(_("Members")), Column(_("Reason"))),
        tuple((rule.title, rule.clause, len(group), _members(group), why) for (rule, why), group in groups.items()),
    )


def _members(checks: Sequence[Check]) -> Text:
    if checks[0].subject.kind == "building":
        return joined([subject_text(check.subject) for check in checks], "; ")
    names = list(dict.fromkeys(check.subject.member for check in checks))
    if len(names) <= MOST_NAMES:
        return joined(names)
    return _("{names} and {count} more", names=joined(names[:MOST_NAMES]), count=len(names) - MOST_NAMES)

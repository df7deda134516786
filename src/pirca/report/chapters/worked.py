"""Each kind of check worked out for its governing member, and every check in an annex.

Nothing here names a rule, so a new rule appears by itself.
"""

from collections.abc import Iterator

from pirca.checks import Check
from pirca.design.results import Design
from pirca.formula import working
from pirca.language import Text, _
from pirca.report.check_cells import MARKS, RESULT, rule_table
from pirca.report.document import Block, Column, Paragraph, Section, Table, WorkedCheck
from pirca.report.governing import by_rule, worst_of_each_rule
from pirca.units import COUNT

TOPICS = {
    "building": _("The building as a whole"),
    "direction": _("The building as a whole"),
    "material": _("Materials"),
    "wall": _("Walls"),
    "column": _("Columns"),
    "beam": _("Beams"),
    "slab": _("Slabs"),
    "stair": _("Stairs"),
    "infill": _("Infills"),
    "partition": _("Partitions and fences"),
    "fence": _("Partitions and fences"),
    "footing": _("Foundation"),
}


def chapter(design: Design) -> Iterator[Section]:
    made = by_rule(check for check in design.checks if check.status != "not_checked")
    topics: dict[Text, list[Block]] = {title: [] for title in TOPICS.values()}
    met: list[Check] = []
    for check in worst_of_each_rule(design.checks):
        if check.rule.nature == "condition" and check.status == "pass":
            met.append(check)
        else:
            steps = tuple(working(check.demand, check.capacity))
            topics[TOPICS[check.subject.kind]].append(WorkedCheck(check, steps, _scope(made[check.rule.id])))
    sections = [Section(title, tuple(blocks)) for title, blocks in topics.items() if blocks]
    if met:
        table = Table(
            _("Yes-or-no requirements that are met"),
            (Column(_("Check")), Column(_("Clause")), Column(_("Cases"), COUNT), RESULT),
            tuple((c.rule.title, c.rule.clause, len(made[c.rule.id]), MARKS[c.status]) for c in met),
        )
        sections.append(Section(_("Other requirements"), (table,)))
    introduction = _(
        "Each kind of check is worked out where its D/C is greatest. Each formula takes the units listed under it. "
        "In checks of sizes and steel, a D/C near 1 only means that the size was chosen to fit. "
        "The annexes list every check and the notation."
    )
    yield Section(_("Checks worked out"), (Paragraph(introduction), *sections))
    every = [
        Section(_("{title} ({count})", title=own[0].rule.title, count=len(own)), (rule_table(own),))
        for own in by_rule(design.checks).values()
    ]
    yield Section(_("Every check"), tuple(every), annex=True)


def _scope(checks: list[Check]) -> Text:
    failing = sum(check.status == "fail" for check in checks)
    if len(checks) == 1:
        return _("the only case")
    if failing:
        return _("the worst of {count} cases; failing: {failing}", count=len(checks), failing=failing)
    return _("the worst of {count} cases, all of which pass", count=len(checks))

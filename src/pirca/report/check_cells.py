"""A check as the cells of a table."""

from collections.abc import Sequence

from pirca.checks import Check, Status
from pirca.language import Text, _
from pirca.report.document import Column, Mark, Quantity, Row, Table, Utilisation
from pirca.report.governing import subject_text
from pirca.units import ONE

MARKS: dict[Status, Mark] = {
    "pass": Mark("pass", _("Passes")),
    "fail": Mark("fail", _("Fails")),
    "not_checked": Mark("not_checked", _("Not checked")),
}
DEMAND, CAPACITY = _("Demand"), _("Capacity")
RATIO = Column("D/C", ONE)
RESULT = Column(_("Result"))


def has_numbers(check: Check) -> bool:
    """The demand of a yes-or-no rule only counts its breaches."""
    return check.rule.nature != "condition" and check.ratio is not None


def utilisation(check: Check | None) -> Utilisation | None:
    return Utilisation(check.ratio or 0.0, check.status) if check and has_numbers(check) else None


def quantities(check: Check) -> tuple[Quantity | None, Quantity | None]:
    if check.demand is None or check.capacity is None or not has_numbers(check):
        return None, None
    return Quantity(check.demand, check.rule.unit), Quantity(check.capacity, check.rule.unit)


def rule_table(checks: Sequence[Check], note: Text | None = None) -> Table:
    """All the checks of one rule."""
    rule = checks[0].rule
    numeric = rule.nature != "condition"

    def row(check: Check) -> Row:
        numbers = (check.demand, check.capacity, utilisation(check)) if numeric else ()
        return subject_text(check.subject), *numbers, MARKS[check.status]

    numbers = (Column(DEMAND, rule.unit), Column(CAPACITY, rule.unit), RATIO) if numeric else ()
    caption = _("{title} ({clause})", title=rule.title, clause=rule.clause)
    return Table(caption, (Column(_("Where")), *numbers, RESULT), tuple(map(row, checks)), note)

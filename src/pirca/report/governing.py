"""Which checks matter most, and how to name what they are about."""

import math
from collections.abc import Iterable

from pirca.checks import Check, Subject
from pirca.language import Text, _, joined


def severity(check: Check) -> tuple[bool, float]:
    """Greater is worse. Rounded, so that the last bits do not choose between symmetric members."""
    ratio = check.ratio or 0.0
    return check.status == "fail", math.inf if math.isnan(ratio) else round(ratio, 6)


def by_rule(checks: Iterable[Check]) -> dict[str, list[Check]]:
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.rule.id, []).append(check)
    return groups


def worst_of_each_rule(checks: Iterable[Check]) -> list[Check]:
    """Among the checks that were made, in the order in which the rules first appear."""
    made = (check for check in checks if check.status != "not_checked")
    return [max(group, key=severity) for group in by_rule(made).values()]


def governing(checks: Iterable[Check]) -> list[Check]:
    """The worst check of each rule that fails, then of each `response` rule that passes, by falling ratio.

    Other rules that pass are left out: their ratio says nothing of the building's margin.
    """
    telling = (c for c in worst_of_each_rule(checks) if c.status == "fail" or c.rule.nature == "response")
    return sorted(telling, key=severity, reverse=True)


def subject_text(subject: Subject) -> Text:
    name = subject.member
    member = {
        "building": _("the building"),
        "direction": _("direction {name}", name=name),
        "material": _("material {name}", name=name),
        "wall": _("wall {name}", name=name),
        "column": _("column {name}", name=name),
        "beam": _("beam {name}", name=name),
        "slab": _("slab {name}", name=name),
        "infill": _("infill {name}", name=name),
        "partition": _("partition {name}", name=name),
        "fence": _("fence {name}", name=name),
        "stair": _("stair {name}", name=name),
        "footing": _("foundation {name}", name=name),
    }[subject.kind]
    if subject.storey is None:
        return member
    storey = _("storey {name}", name=subject.storey)
    return storey if subject.kind == "building" else joined([member, storey])

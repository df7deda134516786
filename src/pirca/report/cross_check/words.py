"""What the terminal, the JSON and the report all say of the cross-check."""

from collections.abc import Sequence

from pirca.codes.e030.irregularity import IRREGULARITIES
from pirca.errors import Problem
from pirca.language import Text, _, joined
from pirca.report.governing import subject_text
from pirca.studies.cross_check import CrossCheck, Dispute, ModelName

NAMES: dict[ModelName, Text] = {
    "shell": _("Shells"),
    "frame": _("Wide columns"),
    "strut": _("Diagonals"),
    "hand": _("By hand"),
}
MOST_PLACES = 4


def by_rule(disputes: Sequence[Dispute]) -> list[list[Dispute]]:
    groups: dict[str, list[Dispute]] = {}
    for dispute in disputes:
        groups.setdefault(dispute.worst.rule.id, []).append(dispute)
    return list(groups.values())


def warnings(result: CrossCheck) -> list[Problem]:
    """One for each rule that somewhere passes on the chosen model and is in doubt."""
    found = []
    for group in by_rule(result.doubts):
        places = [subject_text(dispute.worst.subject) for dispute in group]
        shown = joined(places[:MOST_PLACES], "; ")
        if len(places) > MOST_PLACES:
            shown = _("{names} and {count} more", names=shown, count=len(places) - MOST_PLACES)
        cause = _(
            "{check} passes with the chosen wall model, but fails with others ({models}): {places}.",
            models=joined(NAMES[name] for name in result.opinions if any(name in own.failing for own in group)),
            check=group[0].worst.rule.title,
            places=shown,
        )
        found.append(Problem(cause, _("Add some margin there, or justify the model.")))
    return found


def remarks(result: CrossCheck) -> list[Text]:
    """Why a model is missing, where it is out of its range, and what irregularities only it finds."""
    known = result.opinions[result.chosen].irregularities
    found = [
        _("{model}: not applied. {reason}", model=NAMES[name], reason=why) for name, why in result.refusals.items()
    ]
    for name, opinion in result.opinions.items():
        notes = list(opinion.notes)
        if more := [IRREGULARITIES[own].title for own in opinion.irregularities if own not in known]:
            notes.insert(0, _("This model also finds irregularities, which may lower R: {names}.", names=joined(more)))
        found += [joined([NAMES[name], note], ": ") for note in notes]
    return found

"""How a bad value is refused, and how it is quoted back to the user."""

from collections.abc import Iterable
from itertools import islice

from pirca.errors import InputError, Problem
from pirca.language import Text, _
from pirca.model.file.limits import MAX_PROBLEMS
from pirca.model.source import KeyPath, Source, printable

MAX_FAULTS = 20 * MAX_PROBLEMS  # looked for, so that those reported tend to be the file's first

Fault = tuple[KeyPath, Text, Text | None]
"""Where something is wrong, its cause and its remedy."""


class Refusal(ValueError):
    """Raised by a validator. `key` names the culprit when the validator sees a whole table."""

    def __init__(self, cause: Text, remedy: Text | None = None, key: KeyPath = ()) -> None:
        super().__init__(cause)
        self.cause, self.remedy, self.key = cause, remedy, key


def refuse_any(source: Source, faults: Iterable[Fault]) -> None:
    """Raise the first few faults, if there are any, in the order of the file."""
    found = dict.fromkeys(islice(faults, MAX_FAULTS))
    problems = sorted((source.problem(*fault) for fault in found), key=lambda problem: problem.line or 0)
    if len(problems) > MAX_PROBLEMS:
        more = Problem(_("There are more problems."), _("Correct these and try again."), source.name)
        problems[MAX_PROBLEMS:] = [more]
    if problems:
        raise InputError(*problems)


def shown(value: object) -> Text | str:
    match value:
        case bool():
            return str(value).lower()
        case str():
            return f'"{printable(value)}"'
        case int() if abs(value) >= 10**30:
            return _("a huge number")
        case int() | float():
            return f"{value:.12g}"
        case list() | tuple():
            return _("a list")
        case dict():
            return _("a table")
    return printable(str(value))

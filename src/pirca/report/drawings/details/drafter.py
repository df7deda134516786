"""The words on a detail: where a type applies, and which of its members fail."""

import re
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from pirca.checks import Check, Rule, Subject
from pirca.codes.customary_sizes import rounded_up
from pirca.design.results import Design
from pirca.language import Language, Text, _, joined
from pirca.report.drawings.view import NORMAL, SMALL, Layer, View, wrapped
from pirca.report.numbers import significant
from pirca.units import CM, M

NARROWEST_CAPTION, WIDEST_CAPTION = 85.0, 260.0  # mm
MOST_NAMES_IN_A_TITLE = 4
Member = TypeVar("Member")
Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True, eq=False)
class Drafter:
    design: Design
    language: Language

    def say(self, text: Text | str) -> str:
        return text if isinstance(text, str) else text.render(self.language)

    @cached_property
    def _troubles(self) -> dict[Subject, list[Check]]:
        return grouped((check for check in self.design.checks if check.status != "pass"), lambda check: check.subject)

    def flags(self, subjects: Sequence[Subject], rules: Collection[Rule] = ()) -> list[Text]:
        """By all the checks of these members, or by those of some `rules`."""
        checks = [c for subject in subjects for c in self._troubles.get(subject, ()) if not rules or c.rule in rules]
        failed = [check.subject for check in checks if check.status == "fail"]
        unchecked = [check.subject for check in checks if check.subject not in failed]
        flags = [_("FAILS, do not build. {members}", members=places(failed))] if failed else []
        return flags + ([_("NOT FULLY CHECKED. {members}", members=places(unchecked))] if unchecked else [])

    def caption(self, view: View, notes: Iterable[Text], flags: Iterable[Text] = ()) -> View:
        """Under all that is drawn, so it comes last."""
        left, y, right, _top = view.extent()
        width, y = min(max((right - left) / view.mm, NARROWEST_CAPTION), WIDEST_CAPTION), y - 2 * view.mm
        for texts, height, layer in ((notes, SMALL, Layer.TEXT), (flags, NORMAL, Layer.STAMP)):
            for text in texts:
                bold = layer is Layer.STAMP
                lines = wrapped(self.say(text), height * (1.1 if bold else 1), width)
                label = view.text(lines, (left, y), height, align="left", valign="top", layer=layer, bold=bold)
                y = label.box.bounds[1] - 0.7 * view.mm
        return view


def grouped(members: Iterable[Member], key: Callable[[Member], Key]) -> dict[Key, list[Member]]:
    groups: dict[Key, list[Member]] = {}
    for member in members:
        groups.setdefault(key(member), []).append(member)
    return groups


def mark_order(name: str) -> list[tuple[str, int]]:
    """X2 before X10."""
    return [(letters, int(digits or 0)) for letters, digits in re.findall(r"([^0-9]*)([0-9]*)", name)]


def shortened(names: Iterable[str]) -> str:
    """For a title: the caption has them all."""
    own = sorted(dict.fromkeys(names), key=mark_order)
    return ", ".join(own[:MOST_NAMES_IN_A_TITLE]) + "…" * (len(own) > MOST_NAMES_IN_A_TITLE)


def places(subjects: Iterable[Subject], separator: str = "; ") -> Text:
    """Storeys with the same members are named together."""
    by_storey = grouped(dict.fromkeys(subjects), lambda subject: subject.storey)
    by_names = grouped(
        by_storey, lambda storey: ", ".join(sorted((s.member for s in by_storey[storey]), key=mark_order))
    )
    parts: list[Text | str] = []
    for names, storeys in by_names.items():
        named = [storey for storey in storeys if storey is not None]
        parts.append(joined([storeys_text(named), names], ": ") if named else names)
    return joined(parts, separator)


def storeys_text(storeys: Iterable[str]) -> Text:
    names = list(dict.fromkeys(storeys))
    return _("Storeys {names}", names=", ".join(names)) if len(names) > 1 else _("Storey {name}", name=names[0])


def applies(subjects: Iterable[Subject]) -> Text:
    return _("Applies to: {places}.", places=places(subjects))


def cm(length: float) -> str:
    return f"{round(length / CM, 1):g} cm"


def at_least(length: float) -> str:
    """A lap or an anchorage is never rounded down."""
    return M.show(rounded_up(length, 0.01))


def size_text(width: float, depth: float) -> str:
    return f"{significant(width / CM, 3)} × {significant(depth / CM, 3)}"

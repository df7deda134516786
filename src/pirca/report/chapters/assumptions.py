"""The defaults that were used, and how each ambiguous clause was read."""

from collections.abc import Iterator

from pirca.design.results import Design
from pirca.language import _
from pirca.report.document import Item, Items, Section


def chapter(design: Design) -> Iterator[Section]:
    items = [Item(note.text, note.clause) for note in design.assumptions]
    if design.analyses > 1:
        repeated = _(
            "The design enlarged some confining columns, so the analysis was run {count} times. "
            "Every result here is from the last run.",
            count=design.analyses,
        )
        items.append(Item(repeated))
    yield Section(_("Assumptions"), (Items(tuple(items)),))

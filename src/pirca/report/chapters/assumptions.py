"""The defaults that were used, and how each ambiguous clause was read."""

from collections.abc import Iterator

from pirca.design.part import Note
from pirca.design.results import Design
from pirca.language import _
from pirca.report.chapters.topics import notes_by_topic
from pirca.report.document import Item, Items, Section


def chapter(design: Design) -> Iterator[Section]:
    notes = list(design.assumptions)
    if design.analyses > 1:
        repeated = _(
            "The design enlarged some confining columns, so the analysis was run {count} times. "
            "Every result here is from the last run.",
            count=design.analyses,
        )
        notes.append(Note("", repeated))
    sections = (
        Section(title, (Items(tuple(Item(note.text, note.clause) for note in own)),))
        for title, own in notes_by_topic(design, notes, lambda part: part.assumptions)
    )
    yield Section(_("Assumptions"), tuple(sections))

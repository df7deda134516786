"""What no calculation can verify, and who answers for the design."""

from collections.abc import Iterator

from pirca.design.results import Design
from pirca.language import _
from pirca.report.chapters.topics import notes_by_topic
from pirca.report.document import Block, Fact, Item, Items, Paragraph, Section, Signature
from pirca.report.imprint import imprint

OBLIGATIONS = _("Obligations of the engineer")


def chapter(design: Design) -> Iterator[Section]:
    building = design.analysis.building
    project = building.project
    obligations: tuple[Block, ...] = (
        Paragraph(_("The code also requires the following, which no calculation can verify.")),
        *(
            Section(title, (Items(tuple(Item(note.text, note.clause) for note in own)),))
            for title, own in notes_by_topic(design, design.obligations, lambda part: part.obligations)
        ),
    )
    statement = _(
        "Pirca is an aid to calculation. A licensed civil engineer must review the data, the assumptions and the "
        "results, complete what was not checked, and answer for the design. This report is not valid without "
        "that engineer's signature."
    )
    lines = Fact(_("Name"), project.engineer), Fact(_("CIP number"), project.cip), Fact(_("Date"), None)
    signature = Signature(_("Signature and stamp of the licensed civil engineer"), lines)
    yield Section(OBLIGATIONS, obligations)
    yield Section(_("Responsibility"), (Paragraph(statement), Paragraph(imprint(building.source)), signature))

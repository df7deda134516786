"""What no calculation can verify, and who answers for the design."""

from collections.abc import Iterator

from pirca.design.results import Design
from pirca.language import _
from pirca.report.document import Fact, Item, Items, Paragraph, Section, Signature
from pirca.report.imprint import imprint


def chapter(design: Design) -> Iterator[Section]:
    building = design.analysis.building
    project = building.project
    obligations = (
        Paragraph(_("The code also requires the following, which no calculation can verify.")),
        Items(tuple(Item(note.text, note.clause) for note in design.obligations)),
    )
    statement = _(
        "Pirca is an aid to calculation. A licensed civil engineer must review the data, the assumptions and the "
        "results, complete what was not checked, and answer for the design. This report is not valid without "
        "that engineer's signature."
    )
    lines = Fact(_("Name"), project.engineer), Fact(_("CIP number"), project.cip), Fact(_("Date"), None)
    signature = Signature(_("Signature and stamp of the licensed civil engineer"), lines)
    yield Section(_("Obligations of the engineer"), obligations)
    yield Section(_("Responsibility"), (Paragraph(statement), Paragraph(imprint(building.source)), signature))

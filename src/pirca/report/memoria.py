"""The memoria de cálculo: its chapters, in order."""

from pirca.design.results import Design
from pirca.language import _, joined, verbatim
from pirca.report.chapters import summary
from pirca.report.document import Document
from pirca.report.imprint import imprint

CHAPTERS = (
    summary.chapter,
)


def memoria(design: Design) -> Document:
    analysis = design.analysis
    building, hazard = analysis.building, analysis.hazard
    place = [" / ".join(analysis.district.names)] if analysis.district else []
    site = _("Zone {zone}, soil {soil}", zone=hazard.zone, soil=hazard.soil)
    return Document(
        _("Structural calculation report"),
        verbatim(building.project.name),
        joined([*place, site, hazard.edition.name], " · "),
        tuple(section for chapter in CHAPTERS for section in chapter(design)),
        imprint(building.source),
    )

"""The memoria de cálculo: its chapters, in order."""

from pirca.design.results import Design
from pirca.language import _, joined, verbatim
from pirca.report.chapters import (
    assumptions,
    audit,
    confinement,
    data,
    movement,
    notation,
    plans,
    responsibility,
    seismic,
    summary,
    walls,
    worked,
)
from pirca.report.document import Document
from pirca.report.imprint import imprint

CHAPTERS = (
    summary.chapter,
    data.chapter,
    assumptions.chapter,
    plans.chapter,
    seismic.chapter,
    movement.chapter,
    audit.chapter,
    walls.chapter,
    confinement.chapter,
    worked.chapter,
    responsibility.chapter,
    notation.chapter,
)


def memoria(design: Design) -> Document:
    analysis = design.analysis
    building, hazard = analysis.building, analysis.hazard
    place = [" / ".join(analysis.district.names)] if analysis.district else []
    site = _("Zone {zone}, soil {soil}", zone=hazard.zone, soil=hazard.soil)
    sections = [section for chapter in CHAPTERS for section in chapter(design)]
    return Document(
        _("Structural calculation report"),
        verbatim(building.project.name),
        joined([*place, site, hazard.edition.name], " · "),
        tuple(sorted(sections, key=lambda section: section.annex)),
        imprint(building.source),
    )

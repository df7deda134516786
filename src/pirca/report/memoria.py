"""The memoria de cálculo: its chapters, in order."""

from pirca.design.results import Design
from pirca.language import _, joined, verbatim
from pirca.report.beams.chapter import chapter as beams_chapter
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
from pirca.report.columns.chapter import chapter as columns_chapter
from pirca.report.coupling.chapter import chapter as coupling_chapter
from pirca.report.cross_check.chapter import chapter as cross_check_chapter
from pirca.report.document import Document
from pirca.report.floors.chapter import chapter as floors_chapter
from pirca.report.former_codes.chapter import chapter as former_codes_chapter
from pirca.report.foundation.chapter import chapter as foundation_chapter
from pirca.report.imprint import imprint
from pirca.report.infills.chapter import chapter as infills_chapter
from pirca.report.out_of_plane.chapter import chapter as out_of_plane_chapter
from pirca.report.reinforced.chapter import chapter as reinforced_chapter
from pirca.report.walls.chapter import chapter as walls_chapter

CHAPTERS = (
    summary.chapter,
    data.chapter,
    plans.chapter,
    assumptions.chapter,
    seismic.chapter,
    movement.chapter,
    audit.chapter,
    cross_check_chapter,
    walls.chapter,
    confinement.chapter,
    reinforced_chapter,
    coupling_chapter,
    infills_chapter,
    out_of_plane_chapter,
    walls_chapter,
    beams_chapter,
    columns_chapter,
    floors_chapter,
    foundation_chapter,
    worked.chapter,
    responsibility.chapter,
    former_codes_chapter,
)


def memoria(design: Design) -> Document:
    analysis = design.analysis
    building, hazard = analysis.building, analysis.hazard
    place = [" / ".join(analysis.district.names)] if analysis.district else []
    site = _("Zone {zone}, soil {soil}", zone=hazard.zone, soil=hazard.soil)
    sections = [section for chapter in CHAPTERS for section in chapter(design)]
    sections.append(notation.annex(sections))
    return Document(
        _("Structural calculation report"),
        verbatim(building.project.name),
        joined([*place, site, hazard.edition.name], " · "),
        tuple(sorted(sections, key=lambda section: section.annex)),
        imprint(building.source),
    )

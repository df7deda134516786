"""The checks and the notes of a design, sorted by the part of the building that they concern."""

from collections.abc import Callable, Iterator, Sequence

from pirca.checks import Check
from pirca.design.part import Note, Part
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.governing import governing

GENERAL = _("The building as a whole")
TOPICS = {
    "building": GENERAL,
    "direction": GENERAL,
    "material": _("Materials"),
    "wall": _("Walls"),
    "column": _("Columns"),
    "beam": _("Beams"),
    "slab": _("Slabs"),
    "stair": _("Stairs"),
    "infill": _("Infills"),
    "partition": _("Partitions and fences"),
    "fence": _("Partitions and fences"),
    "footing": _("Foundation"),
}
ALWAYS_PRINCIPAL = ("building", "direction", "wall")  # what resists the earthquake
PRINCIPAL_OF_A_TOPIC = 3


def checks_by_topic(checks: Sequence[Check]) -> Iterator[tuple[Text, list[Check]]]:
    for title in dict.fromkeys(TOPICS.values()):
        if own := [check for check in checks if TOPICS[check.subject.kind] == title]:
            yield title, own


def principal(checks: Sequence[Check]) -> list[Check]:
    """The governing checks that the body shows: every failure, and of most topics only the tightest passes."""
    ranked = governing(checks)
    minor = {
        check.rule.id
        for _title, own in checks_by_topic([check for check in ranked if check.status == "pass"])
        for check in own[PRINCIPAL_OF_A_TOPIC:]
        if check.subject.kind not in ALWAYS_PRINCIPAL
    }
    return [check for check in ranked if check.rule.id not in minor]


def notes_by_topic(
    design: Design, notes: Sequence[Note], of_part: Callable[[Part], Sequence[Note]]
) -> Iterator[tuple[Text, list[Note]]]:
    """In the order of the chapters. Each of `notes` appears once, even if two parts make it."""
    parts: dict[Text, Part] = {
        _("Reinforced masonry"): design.reinforced,
        _("Mechanism of the masonry walls"): design.coupling,
        _("Infills"): design.infills,
        _("Masonry loaded out of its plane"): design.out_of_plane,
        _("Concrete walls"): design.concrete_walls,
        _("Beams and lintels"): design.beams,
        _("Concrete columns"): design.frame_columns,
        _("Slabs and stairs"): design.floors,
        _("Foundation"): design.foundation,
    }
    masonry = _("Masonry walls")
    owners = {note: title for title, part in parts.items() for note in of_part(part)}
    topics: dict[Text, list[Note]] = {title: [] for title in (GENERAL, masonry, *parts)}
    for note in dict.fromkeys(notes):
        of_walls = design.masonry and note.clause.startswith("E.070")
        topics[owners.get(note, masonry if of_walls else GENERAL)].append(note)
    return ((title, own) for title, own in topics.items() if own)

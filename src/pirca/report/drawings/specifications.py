"""The materials, and the workmanship on which their strengths and the checks rely."""

from collections.abc import Iterator
from dataclasses import dataclass

from pirca.analysis import materials
from pirca.codes.e060 import footings
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.model.materials import Concrete, Masonry
from pirca.report.chapters.data import FORMS, UNITS
from pirca.report.drawings.tables import Words
from pirca.units import CM, KGF_CM2

Rows = list[tuple[Words, ...]]


@dataclass(frozen=True)
class _Use:
    kind: Text
    material: Concrete | Masonry | None
    name: str = ""
    storey: str | None = None


def _uses(design: Design) -> Iterator[_Use]:
    yield _Use(_("foundation"), design.foundation.concrete)
    for storey in design.analysis.building.storeys:
        plan, where = storey.plan, storey.name
        yield from (_Use(_("columns"), own.type.material, own.name, where) for own in plan.columns)
        for wall in (*plan.walls, *plan.infills):
            kind = _("masonry walls") if materials.is_masonry(wall.type) else _("concrete walls")
            yield _Use(kind, wall.type.material, wall.name, where)
            yield _Use(_("confining members"), wall.type.concrete, wall.name, where)
        yield from (_Use(_("beams"), own.type.material, own.name, where) for own in plan.beams)
        yield from (_Use(_("slabs"), own.type.material, own.name, where) for own in plan.slabs)
        yield from (_Use(_("stairs"), own.material, own.name, where) for own in plan.stairs)
    for other in design.out_of_plane.non_bearing:
        task, subject = other.stretch.task, other.stretch.subject
        yield _Use(_("non-bearing walls"), task.built.material, subject.member, subject.storey)
        if other.scheme.column or other.scheme.beam:
            yield _Use(_("braces of partitions"), task.concrete, subject.member, subject.storey)


def materials_used(design: Design) -> list[Concrete | Masonry]:
    return list(dict.fromkeys(use.material for use in _uses(design) if use.material))


def _where(uses: list[_Use], material: Concrete | Masonry) -> Text:
    """Members are named where their kind comes in more than one material."""
    parts: list[Text] = []
    for kind in dict.fromkeys(use.kind for use in uses if use.material == material):
        alike = [use for use in uses if use.kind == kind and use.material]
        if all(use.material == material for use in alike):
            parts.append(kind)
            continue
        storeys: dict[str, list[str]] = {}
        for storey in dict.fromkeys(use.storey for use in alike):
            if names := ", ".join(use.name for use in alike if use.storey == storey and use.material == material):
                storeys.setdefault(names, []).extend([storey] if storey else [])
        parts += [
            _("{kind} {names} (storey {storeys})", kind=kind, names=names, storeys=", ".join(own))
            if own
            else joined([kind, names], " ")
            for names, own in storeys.items()
        ]
    return joined(parts, "; ")


def _strength(name: str, value: float) -> str:
    return f"{name} = {round(value / KGF_CM2, 1):g} {KGF_CM2.label}"


def material_rows(design: Design) -> Rows:
    rows: Rows = [(_("Name"), _("Material"), _("Specified strength"))]
    uses = list(_uses(design))
    for own in materials_used(design):
        if isinstance(own, Concrete):
            words, strength = [_("Reinforced concrete")], _strength("f'c", own.fc)
        else:
            words = [UNITS[own.unit], FORMS[own.form]]
            if own.form == "solid":
                words.append(_("made by hand") if materials.handmade(own) else _("factory-made"))
            strength = ", ".join((_strength("f'm", own.fm), _strength("v'm", materials.design_vm(own))))
        rows.append((own.name, joined([joined(words), _where(uses, own)], ": "), strength))
    plain = any(own.spec.cyclopean for footing in design.foundation.footings for own in footing.rectangles)
    if plain or any(wall.scheme.footing for wall in design.out_of_plane.non_bearing):
        rows.append((None, _("Cyclopean concrete"), _strength("f'c", footings.CYCLOPEAN_FC)))
    return [*rows, (None, _("Reinforcing steel"), _strength("fy", design.analysis.building.design.fy))]


def workmanship(design: Design) -> Rows:
    """What the design assumes of the site, and its obligations do not say."""
    building = design.analysis.building
    text = _(
        "Storeys designed for: {count}. Adding one, or removing or opening a wall, needs a new design.",
        count=len(building.storeys),
    )
    rows: Rows = [(design.analysis.hazard.edition.name, text)]
    masonries = [own for own in materials_used(design) if isinstance(own, Masonry)]
    if any(not own.dry_stacked for own in masonries):
        text = _(
            "Mortar of cement and sand 1:4 for clay units, and of cement, lime and sand 1:½:4 for others, or that of "
            "the tested prisms. Joints are full and 10 to 15 mm thick; one that holds a bar is at least 6 mm thicker "
            "than the bar. Lay at most 1.30 m of height a day."
        )
        rows.append(("E.070 art. 10, 13.9", text))
    if masonries:
        rows.append(("E.070 art. 3.13", _("The thickness t of a wall is that of its units, without plaster.")))
    if design.columns:
        text = _(
            "Courses of confined walls are {course} high. Teeth into the columns are at most 5 cm long.",
            course=CM.show(building.design.course),
        )
        rows.append(("E.070 art. 11.2", text))
        if building.design.joints == "roughened":
            text = _("Clean and roughen every construction joint of the confining columns: their design takes μ = 1.")
            rows.append(("E.070 art. 27.3", text))
    if any(own.type.cover < 3 * CM.size - 1e-6 for own in design.columns):
        text = _("Plaster the confining members that have less than 3 cm of cover.")
        rows.append(("E.070 art. 11.10", text))
    text = _(
        "The table of anchorages and laps holds for a cover of one diameter, and a clear spacing of two, or of one "
        "within stirrups. A top bar has 30 cm or more of fresh concrete under it."
    )
    return [*rows, ("E.060 12.2.2", text)]

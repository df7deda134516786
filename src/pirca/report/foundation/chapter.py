"""The chapter of the memoria."""

from collections.abc import Iterator

from pirca.bars import Spaced, written
from pirca.codes import e050
from pirca.design.foundation.notes import KGF_CM3
from pirca.design.foundation.results import FoundationBeam, FoundationDesign, Method, Raft, Rectangle
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.document import Block, Cell, Column, Fact, Facts, Quantity, Row, Section, Table
from pirca.report.foundation import figures
from pirca.report.symbols import symbol
from pirca.units import CM, KGF_CM2, M2, ONE, PERCENT, TF, TF_M, M, Unit

M3 = Unit("m³", 1.0, 1)
KINDS = {"tie": _("Tie beam"), "strap": _("Strap beam"), "rib": _("Inner rib"), "edge_rib": _("Edge rib")}
GRAVITY, SEISMIC, LIFTED = _("Pressure under gravity"), _("Pressure with the earthquake"), _("Base that lifts")


def chapter(design: Design) -> Iterator[Section]:
    foundation = design.foundation
    if foundation.concrete is None:
        return
    blocks: list[Block] = [_facts(design), figures.plan(design)]
    if raft := foundation.raft:
        blocks += [_slab(raft), _beams(_("Schedule of ribs"), foundation.beams)]
        if raft.rigid and raft.plate:
            blocks += [
                _methods(raft.rigid, raft.plate),
                figures.pressure_maps(design),
                figures.moment_maps(design, raft),
            ]
    else:
        blocks.append(_schedule(foundation))
        if foundation.beams:
            blocks.append(_beams(_("Schedule of foundation beams"), foundation.beams))
        blocks.append(_soil(foundation))
        if any(footing.patches for footing in foundation.footings):
            blocks.append(figures.pressure_maps(design))
    yield Section(_("Foundation"), tuple(blocks))


def _facts(design: Design) -> Facts:
    foundation, bearing, raft = design.foundation, design.analysis.building.site.bearing, design.foundation.raft
    assert foundation.concrete and bearing
    facts = [
        Fact(_("Type of foundation"), _("Ribbed raft") if raft else _("Footings")),
        Fact(_("Allowable pressure"), Quantity(bearing, KGF_CM2), symbol("qa")),
        Fact(
            _("Allowable pressure with the earthquake"),
            Quantity(e050.seismic_allowable(bearing), KGF_CM2),
            symbol("qas"),
        ),
        Fact(_("Founding depth"), Quantity(foundation.depth, M), symbol("Df")),
        Fact(
            _("Reinforced concrete"), Quantity(foundation.concrete.fc, Unit("kgf/cm²", KGF_CM2.size, 0)), symbol("fc")
        ),
        Fact(
            _("Area on the soil"),
            Quantity(raft.shape.area if raft else sum(f.shape.area for f in foundation.footings), M2),
        ),
    ]
    if any(beam.kind != "tie" for beam in foundation.beams):
        facts.append(Fact(_("Modulus of subgrade reaction"), Quantity(foundation.subgrade, KGF_CM3), symbol("ks")))
    if raft:
        facts += [
            Fact(_("Concrete in the slab and its ribs"), Quantity(raft.volume, M3)),
            Fact(_("Safety against overturning"), Quantity(raft.overturning_safety, ONE)),
        ]
    return Facts(tuple(facts))


def _spaced(bars: Spaced | None) -> str | None:
    return str(bars) if bars else None


def _bars(rectangle: Rectangle) -> tuple[Cell, ...]:
    steel = rectangle.spec.steel
    if steel is None:
        return (_("Cyclopean") if rectangle.spec.cyclopean else None), None, None, None
    return tuple(map(_spaced, (steel.bottom, steel.bottom_across, steel.top, steel.top_across)))


def _schedule(foundation: FoundationDesign) -> Table:
    """Rectangles that are alike share a row."""
    rows: dict[object, tuple[list[str], list[str], Row]] = {}
    for footing in foundation.footings:
        for own in footing.rectangles:
            sizes = (round(size, 3) for size in (own.strip.width, own.strip.length, own.spec.thickness or 0.0))
            row: Row = (*sizes, None if own.spec.length else own.spec.extension, *_bars(own))
            names, members, _row = rows.setdefault(row, ([], [], row))
            names.append(footing.name)
            members += own.members
    columns = [
        Column(_("Footing")),
        Column(_("Under")),
        Column(symbol("B"), M),
        Column(symbol("L"), M),
        Column(symbol("h"), M),
    ]
    columns += [Column(_("Extension"), M), Column(_("Bottom, along")), Column(_("Bottom, across"))]
    columns += [Column(_("Top, along")), Column(_("Top, across"))]
    body = [(", ".join(dict.fromkeys(names)), ", ".join(members), *row) for names, members, row in rows.values()]
    return _without_blanks(
        Table(
            _("Schedule of footings"),
            tuple(columns),
            tuple(body),
            _(
                "B, L and h are the width, the length and the thickness. The extension runs past each end of the wall, "
                "as far as the lot allows."
            ),
        )
    )


def _soil(foundation: FoundationDesign) -> Table:
    footings, strapped = foundation.footings, any(beam.kind == "strap" for beam in foundation.beams)
    return Table(
        _("The soil under each footing"),
        (
            Column(_("Footing")),
            Column(_("Service load"), TF),
            Column(_("Area on the soil"), M2),
            Column(GRAVITY, KGF_CM2),
            Column(SEISMIC, KGF_CM2),
            Column(LIFTED, PERCENT),
            Column(_("Safety against overturning"), ONE),
        ),
        tuple(
            (
                own.name,
                own.load,
                own.shape.area,
                own.pressure.gravity,
                own.pressure.seismic,
                own.pressure.lifted,
                own.overturning_safety,
            )
            for own in footings
        ),
        _("Footings that strap beams join lift and overturn as one.") if strapped else None,
    )


def _beams(caption: Text, beams: tuple[FoundationBeam, ...]) -> Table:
    """Beams that are alike share a row, with the greatest of their forces."""
    alike: dict[object, list[FoundationBeam]] = {}
    for beam in beams:
        alike.setdefault((beam.kind, beam.strip.width, beam.depth, beam.steel), []).append(beam)
    rows = []
    for own in alike.values():
        first, steel = own[0], own[0].steel
        ties = str(steel.ties) if steel.legs == 2 else _("{ties} ({legs} legs)", ties=steel.ties, legs=steel.legs)
        forces = zip(
            *((b.forces.hogging, b.forces.sagging, b.forces.shear, b.forces.tension) for b in own), strict=True
        )
        section = f"{first.strip.width / CM:g} × {first.depth / CM:g}"
        names = ", ".join(beam.name for beam in own)
        rows.append(
            (
                names,
                KINDS[first.kind],
                section,
                written(steel.top),
                written(steel.bottom),
                ties,
                *(max(f) or None for f in forces),
            )
        )
    columns = [
        Column(heading)
        for heading in (_("Beams"), _("Type"), _("Section (cm)"), _("Top bars"), _("Bottom bars"), _("Stirrups"))
    ]
    columns += [Column("Mu −", TF_M), Column("Mu +", TF_M), Column(symbol("Vu"), TF), Column(symbol("Tu"), TF)]
    note = _(
        "All bars are continuous. A positive moment stretches the bottom. The forces are the greatest of each row."
    )
    return _without_blanks(Table(caption, tuple(columns), tuple(rows), note))


def _slab(raft: Raft) -> Table:
    steel = raft.steel
    headings = _("Bottom bars along X"), _("Bottom bars along Y"), _("Top bars along X"), _("Top bars along Y")
    return Table(
        _("Slab of the raft"),
        (Column(symbol("h"), M), *map(Column, headings)),
        ((raft.thickness, *map(_spaced, (steel.bottom, steel.bottom_across, steel.top, steel.top_across))),),
    )


def _methods(rigid: Method, plate: Method) -> Table:
    def figures_of(method: Method) -> list[Cell]:
        pressure = method.pressure
        return [
            *(Quantity(own, KGF_CM2) if own else None for own in (pressure.gravity, pressure.seismic)),
            Quantity(pressure.lifted, PERCENT),
            *(Quantity(moment, TF_M) for moment in (*method.sagging, *method.hogging)),
        ]

    labels = [GRAVITY, SEISMIC, LIFTED]
    labels += [_("Positive moment along {axis}", axis=axis) for axis in "XY"]
    labels += [_("Negative moment along {axis}", axis=axis) for axis in "XY"]
    return Table(
        _("The raft by the rigid method and as a plate"),
        (Column(""), Column(_("Rigid method")), Column(_("Plate on springs"))),
        tuple(zip(labels, figures_of(rigid), figures_of(plate), strict=True)),
        _(
            "The moments are factored, on the worst whole section of slab, ribs and walls. A plate gathers the "
            "pressure under the members, and so it has higher peaks and, as a rule, smaller moments."
        ),
    )


def _without_blanks(table: Table) -> Table:
    used = [index for index in range(len(table.columns)) if any(row[index] is not None for row in table.rows)]
    rows = tuple(tuple(row[index] for index in used) for row in table.rows)
    return Table(table.caption, tuple(table.columns[index] for index in used), rows, table.note)

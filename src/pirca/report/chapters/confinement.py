"""Confining columns and bond beams: where they go, their sections, and the forces behind them."""

from collections import Counter
from collections.abc import Iterator, Sequence

from pirca.analysis.results import StoreyResult
from pirca.bars import written
from pirca.design.masonry_results import BondBeam, ConfiningColumn, ConfiningType
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.document import Block, Column, Figure, Paragraph, Row, Section, Table
from pirca.report.figures.column_plan import FOOTER, column_plan
from pirca.report.figures.plan_base import Sheet
from pirca.report.figures.sections import sections_figure
from pirca.report.numbers import significant
from pirca.report.symbols import symbol
from pirca.units import CM, CM2, COUNT, KGF_CM2, ONE, TF, Unit

PLANS_IN_BODY = 5
TYPE, WALL = Column(_("Type")), Column(_("Wall"))


def chapter(design: Design) -> Iterator[Section]:
    columns: dict[str, list[ConfiningColumn]] = {}
    beams: dict[str, list[BondBeam]] = {}
    for column in design.columns:
        columns.setdefault(column.storey, []).append(column)
    for beam in design.bond_beams:
        beams.setdefault(beam.wall.forces.layout.name, []).append(beam)
    plans = list(_plans(design.analysis.storeys, columns))
    parts: list[Block] = []
    if columns:
        types = Counter(column.type for column in design.columns)
        schedule = _schedule(_("Schedule of confining columns"), types)
        blocks = (schedule, *_column_sections(design), *plans[:PLANS_IN_BODY], _governing_forces(design.columns))
        parts.append(Section(_("Confining columns"), blocks))
    if beams:
        types = Counter(beam.type for beam in design.bond_beams)
        sections = sections_figure(_("Sections of the bond beams, in cm"), _sorted(types), upright=True)
        schedule = _schedule(_("Schedule of bond beams"), types)
        parts.append(Section(_("Bond beams"), (schedule, sections, _places(beams))))
    if not parts:
        return
    yield Section(_("Confining members"), (Paragraph(_("The forces in every member are in the annexes.")), *parts))
    tables: list[Table | Figure] = [_column_forces(name, own) for name, own in columns.items()]
    tables += [*(_beam_forces(name, own) for name, own in beams.items()), *plans[PLANS_IN_BODY:]]
    yield Section(_("Forces in confining members"), tuple(Section(t.caption, (t,)) for t in tables), annex=True)


def _column_sections(design: Design) -> Iterator[Block]:
    """A column that is also a frame column is drawn only there, so that its bars have one layout."""
    framed = {(design.analysis.storeys[own.storey].name, own.name) for own in design.frame_columns.columns}
    others = [own.type for own in design.columns if (own.storey, own.column.name) not in framed]
    if others:
        yield sections_figure(_("Sections of the confining columns, in cm"), _sorted(Counter(others)), upright=False)
    if len(others) < len(design.columns):
        yield Paragraph(_("A column that also has a CP type is built as drawn in the chapter on concrete columns."))


def _ties_text(kind: ConfiningType) -> Text:
    ties = kind.ties
    zones = "".join(f"{count} @ {significant(spacing / CM)}, " for count, spacing in ties.zones)
    text = _("Ø {bar}: {zones}rest @ {rest}", bar=ties.bar.name, zones=zones, rest=significant(ties.rest / CM))
    return text if kind.legs == (2, 2) else _("{ties}; {a} and {b} legs", ties=text, a=kind.legs[0], b=kind.legs[1])


def _sorted(types: Counter[ConfiningType]) -> list[ConfiningType]:
    return sorted(types, key=lambda kind: kind.order)


def _schedule(caption: Text, types: Counter[ConfiningType]) -> Table:
    return Table(
        caption,
        (
            TYPE,
            Column(_("Section (cm)")),
            Column(_("Bars")),
            Column(symbol("As"), CM2),
            Column(_("Ties, from each end (cm)")),
            Column(symbol("fc"), Unit(KGF_CM2.label, KGF_CM2.size, 0)),
            Column(_("Cover"), CM),
            Column(_("Quantity"), COUNT),
        ),
        tuple(
            (
                *(kind.mark, f"{significant(kind.width / CM)} × {significant(kind.depth / CM)}"),
                *(written(kind.bars), kind.steel, _ties_text(kind), kind.concrete.fc, kind.cover, types[kind]),
            )
            for kind in _sorted(types)
        ),
    )


def _plans(storeys: Sequence[StoreyResult], columns: dict[str, list[ConfiningColumn]]) -> Iterator[Figure]:
    """Storeys with the same plan and the same columns share a drawing."""
    alike: dict[object, list[StoreyResult]] = {}
    for storey in storeys:
        if storey.name in columns:
            marks = tuple((own.column.name, own.column.footprint, own.type.mark) for own in columns[storey.name])
            alike.setdefault((storey.layout.storey.plan.walls, marks), []).append(storey)
    sheet = Sheet.fitting(storeys, FOOTER)
    for first, *others in alike.values():
        names = ", ".join(storey.name for storey in (first, *others))
        caption = (
            _("Storeys {names}: type and name of each confining column", names=names)
            if others
            else _("Storey {name}: type and name of each confining column", name=names)
        )
        yield column_plan(caption, first, columns[first.name], sheet)


_FORCES = (
    *(Column(symbol(name), TF) for name in ("Pc", "Pt", "Vc", "T", "C")),
    Column(symbol("delta"), ONE),
    Column(_("As needed"), CM2),
    Column(_("As placed"), CM2),
)
_FORCES_NOTE = _(
    "Pc is the column's gravity load and Pt that of the crossing walls. T and C include the vertical earthquake; "
    "a negative T is no tension. Vc applies only in a cracked wall. The steel needed is before the minimum."
)


def _force_rows(own: ConfiningColumn) -> Iterator[tuple[float, Row]]:
    for d in own.demands:
        yield d.steel, (d.wall.forces.pier.name, d.Pc, d.Pt, d.Vc, d.T, d.C, d.delta, d.steel, own.type.steel)


def _governing_forces(columns: Sequence[ConfiningColumn]) -> Table:
    cases = [(own, steel, row) for own in columns for steel, row in _force_rows(own)]
    worst: dict[ConfiningType, tuple[ConfiningColumn, Row]] = {}
    for own, _steel, row in sorted(cases, key=lambda case: -round(case[1], 10)):
        worst.setdefault(own.type, (own, row))
    return Table(
        _("Forces in the column of each type that needs most steel"),
        (TYPE, Column(_("Column")), Column(_("Storey")), WALL, *_FORCES),
        tuple(
            (own.type.mark, own.column.name, own.storey, *row)
            for own, row in sorted(worst.values(), key=lambda pair: pair[0].type.order)
        ),
        _FORCES_NOTE,
    )


def _column_forces(storey: str, columns: Sequence[ConfiningColumn]) -> Table:
    return Table(
        _("Storey {name}: confining columns, for each wall that they confine", name=storey),
        (Column(_("Column")), TYPE, WALL, *_FORCES),
        tuple((own.column.name, own.type.mark, *row) for own in columns for _steel, row in _force_rows(own)),
        _FORCES_NOTE,
    )


def _places(beams: dict[str, list[BondBeam]]) -> Table:
    rows: list[Row] = []
    for storey, own in beams.items():
        for kind in _sorted(Counter(beam.type for beam in own)):
            same = [beam for beam in own if beam.type == kind]
            names = ", ".join(beam.wall.forces.pier.name for beam in same)
            rows.append((storey, kind.mark, names, max(beam.Ts for beam in same)))
    columns = Column(_("Storey")), TYPE, Column(_("Walls")), Column(_("Largest tension"), TF)
    return Table(_("Where each type of bond beam goes"), columns, tuple(rows))


def _beam_forces(storey: str, beams: Sequence[BondBeam]) -> Table:
    return Table(
        _("Storey {name}: bond beams", name=storey),
        (WALL, Column(symbol("Ts"), TF), TYPE, Column(_("Bars")), Column(_("As placed"), CM2)),
        tuple((b.wall.forces.pier.name, b.Ts, b.type.mark, written(b.type.bars), b.type.steel) for b in beams),
    )

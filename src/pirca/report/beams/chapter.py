"""The chapter of the memoria."""

import math
from collections.abc import Iterator, Sequence

from pirca.bars import written
from pirca.design.beams.layers import side_faces
from pirca.design.beams.results import Anchorage, BeamLine, CutBars, DesignedSpan
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.report.beams.envelopes import envelope_figure
from pirca.report.beams.sections import sections_figure
from pirca.report.document import Block, Cell, Column, Paragraph, Row, Section, Table, Utilisation
from pirca.report.numbers import significant
from pirca.report.symbols import symbol
from pirca.units import CM, COUNT, KGF_CM2, TF, TF_M, M, Unit

MOST_FIGURES = 4
LONGEST_TABLE_IN_BODY = 30
STRENGTH = Unit(KGF_CM2.label, KGF_CM2.size, 0)
BEAM, TYPE = Column(_("Beam")), Column(_("Type"))
ROLES = {
    "frame": _("frame beam"),
    "lintel": _("lintel"),
    "coupling": _("coupling beam"),
    "secondary": _("secondary beam"),
    "cantilever": _("cantilever"),
    "on-wall": _("on a wall"),
}


def chapter(design: Design) -> Iterator[Section]:
    lines = design.beams.lines
    if not lines:
        return
    types: dict[str, list[DesignedSpan]] = {}
    for designed in sorted((s for line in lines for s in line.spans), key=lambda s: (len(s.mark), s.mark)):
        types.setdefault(designed.mark, []).append(designed)
    schedule = _schedule(lines)
    in_body = len(schedule.rows) <= LONGEST_TABLE_IN_BODY
    introduction = _(
        "A type fixes a beam's section and its continuous bars. The schedule of spans adds the extra bars and the "
        "stirrups. Spans and their ends are counted towards +X, or towards +Y; a lintel over an opening, along its "
        "wall."
    )
    blocks: list[Block] = [Paragraph(introduction), _types(types), sections_figure([own[0] for own in types.values()])]
    blocks += [schedule] if in_body else []
    blocks += map(envelope_figure, _governing(lines))
    yield Section(_("Beams and lintels"), tuple(blocks))
    tables = [*([] if in_body else [schedule]), _anchorages(lines), _forces(lines)]
    yield Section(_("Beams, span by span"), tuple(Section(t.caption, (t,)) for t in tables if t.rows), annex=True)


def _governing(lines: Sequence[BeamLine]) -> list[BeamLine]:
    """The line that works hardest of each kind."""
    found: dict[str, BeamLine] = {}
    for line in sorted(lines, key=lambda line: -round(max(designed.ratio for designed in line.spans), 6)):
        found.setdefault(max(line.spans, key=lambda designed: designed.span.length).span.rules.role, line)
    return [line for role, line in found.items() if role != "on-wall"][:MOST_FIGURES]


def _types(types: dict[str, list[DesignedSpan]]) -> Table:
    rows: list[Row] = []
    for mark, spans in types.items():
        section, cage = spans[0].span.section, spans[0].cage
        size = f"{significant(section.width / CM, 3)} × {significant(section.depth / CM, 3)}"
        bars = written(cage.top), written(cage.bottom), f"{side_faces(section)} × {cage.side}" if cage.side else None
        laps = " / ".join(str(math.ceil(lap / CM)) for lap in spans[0].laps)
        rows.append(
            (mark, size, section.cover, section.fc, *bars, f"Ø {cage.ties.bar.name}", cage.legs, laps, len(spans))
        )
    columns = (
        TYPE,
        Column(_("Section (cm)")),
        Column(_("Cover"), CM),
        Column(symbol("fc"), STRENGTH),
        Column(_("Top bars")),
        Column(_("Bottom bars")),
        Column(_("Side bars")),
        Column(_("Stirrup")),
        Column(_("Legs"), COUNT),
        Column(_("Laps, top / bottom (cm)")),
        Column(_("Spans"), COUNT),
    )
    return Table(_("Types of beam"), columns, tuple(rows))


def _name(line: BeamLine, designed: DesignedSpan) -> str:
    name = " + ".join(designed.span.members)
    several = sum(other.span.members == designed.span.members for other in line.spans) > 1
    return f"{name} ({designed.number})" if several else name


def _by_storeys(rows: Sequence[tuple[str, Row]]) -> tuple[Row, ...]:
    """Rows that repeat from storey to storey are given once."""
    storeys: dict[Row, dict[str, None]] = {}
    for storey, row in rows:
        storeys.setdefault(row, {})[storey] = None
    merged = [(row[0], ", ".join(names), *row[1:]) for row, names in storeys.items()]
    return tuple(sorted(merged, key=lambda row: str(row[0])))


def _extra(cut: CutBars | None, *, placed: bool = False) -> Cell:
    if cut is None:
        return None
    return f"{written(cut.bars)}, " + (f"{cut.start:.2f}–{cut.end:.2f}" if placed else f"{cut.length:.2f}")


def _stirrups(designed: DesignedSpan) -> Text:
    cage = designed.cage
    zones = [f"{count} @ {significant(spacing / CM, 3)}" for count, spacing in cage.ties.zones]
    parts = [joined([*zones, _("rest @ {spacing}", spacing=significant(cage.ties.rest / CM, 3))])]
    parts += [_("{count} more at {at:.2f} m", count=count, at=at) for at, count in cage.hangers]
    if diagonals := cage.diagonals:
        hoops = f"Ø {diagonals.hoops.bar.name} @ {significant(diagonals.hoops.spacing / CM, 3)}"
        parts.append(
            _(
                "two diagonals of {bars} in hoops {hoops}, {length:.2f} m into each wall",
                bars=str(diagonals.bars),
                hoops=hoops,
                length=diagonals.embedment,
            )
        )
    return joined(parts, "; ")


def _schedule(lines: Sequence[BeamLine]) -> Table:
    rows = [
        (
            line.storey,
            (
                _name(line, designed),
                round(designed.span.length, 3),
                designed.mark,
                *map(_extra, designed.cage.extra_top),
                _extra(designed.cage.extra_bottom, placed=True),
                _stirrups(designed),
            ),
        )
        for line in lines
        for designed in line.spans
    ]
    columns = (
        BEAM,
        Column(_("Storeys")),
        Column(symbol("ln"), M),
        TYPE,
        Column(_("Extra top, start")),
        Column(_("Extra top, end")),
        Column(_("Extra bottom")),
        Column(_("Stirrups (cm)")),
    )
    note = _(
        "Extra top bars are given with their length from the face, and extra bottom bars with the distances of their "
        "ends from the first face, in m. Stirrups run from each face, or from the support of a cantilever."
    )
    return Table(_("Schedule of spans"), columns, _by_storeys(rows), note)


def _anchorage(anchorage: Anchorage) -> Text:
    length = round(anchorage.length / CM)
    return _("{length}, hooked", length=length) if anchorage.hooked else _("{length}, straight", length=length)


def _anchorages(lines: Sequence[BeamLine]) -> Table:
    rows: list[tuple[str, Row]] = []
    for line in lines:
        for designed in line.spans:
            cells = [cell for pair in designed.anchorages for cell in (map(_anchorage, pair) if pair else (None, None))]
            if any(cells):
                rows.append((line.storey, (_name(line, designed), *cells)))
    places = _("Start, top"), _("Start, bottom"), _("End, top"), _("End, bottom")
    columns = BEAM, Column(_("Storeys")), *map(Column, places)
    return Table(_("Anchorage behind the face of each support, in cm"), columns, _by_storeys(rows))


def _forces(lines: Sequence[BeamLine]) -> Table:
    rows = tuple(
        (
            _name(line, designed),
            line.storey,
            ROLES[designed.span.rules.role],
            *(float(moment.max()) for moment in designed.span.demand.moment),
            max(float(designed.shear.max()), designed.span.diagonal_shear),
            designed.span.torsion or None,
            Utilisation(designed.ratio, designed.status),
        )
        for line in lines
        for designed in line.spans
        if designed.span.rules.role != "on-wall"
    )
    moments = Column("Mu −", TF_M), Column("Mu +", TF_M)
    others = Column(symbol("Vu"), TF), Column(symbol("Tu"), TF_M), Column("D/C")
    note = _("D/C is the greatest of strength and deflection. Vu includes capacity design.")
    return Table(
        _("Design forces of the spans"),
        (BEAM, Column(_("Storey")), Column(_("Acts as")), *moments, *others),
        rows,
        note,
    )

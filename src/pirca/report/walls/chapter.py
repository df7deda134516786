"""The chapter of the memoria."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from pirca.bars import written
from pirca.checks import within
from pirca.design.results import Design
from pirca.design.walls.demands import Pair, ratio
from pirca.design.walls.results import ConcretePier, OpeningBars, WallSection
from pirca.language import Text, _
from pirca.report.document import Block, Column, Paragraph, Row, Section, Table, Utilisation
from pirca.report.symbols import symbol
from pirca.report.walls.figures import section_figure
from pirca.units import CM, COUNT, KGF_CM2, ONE, TF, TF_M, M

FIGURES_IN_BODY, FIGURES_IN_ANNEX = 3, 9
WALL, STOREY = Column(_("Wall")), Column(_("Storey"))


def chapter(design: Design) -> Iterator[Section]:
    sections, openings = design.concrete_walls.sections, design.concrete_walls.openings
    if not sections:
        return
    feet = [section for section in sections if not section.web.below]
    drawn = _distinct(sorted(feet, key=lambda section: -round(ratio(section.flexure), 3)))
    text = _(
        "Each straight wall is designed with its effective flanges, storey by storey. The figures show the walls "
        "most used in flexure, at their foot; a positive moment compresses the right end. The annexes have the "
        "other storeys."
    )
    blocks: list[Block] = [Paragraph(text), *_schedules(sections), _places(sections)]
    if confined := [row for section in sections for row in _confined_rows(section)]:
        blocks.append(_confined(confined))
    if openings:
        blocks.append(_openings(openings))
    blocks.append(_forces(_("Concrete walls at their foot"), feet))
    blocks += map(section_figure, drawn[:FIGURES_IN_BODY])
    yield Section(_("Concrete walls"), tuple(blocks))
    more: list[Block] = [*map(section_figure, drawn[FIGURES_IN_BODY : FIGURES_IN_BODY + FIGURES_IN_ANNEX])]
    if upper := [section for section in sections if section.web.below]:
        more.insert(0, _forces(_("Concrete walls in the upper storeys"), upper))
    if more:
        yield Section(_("Forces and sections of the concrete walls"), tuple(more), annex=True)


def _distinct(sections: Sequence[WallSection]) -> list[WallSection]:
    """One of each set of twins."""
    kinds: dict[object, WallSection] = {}
    for section in sections:
        marks = tuple(sorted(built.mark for built in section.piers))
        kinds.setdefault(
            (marks, round(section.web.length, 2), round(section.interaction.section.gross.area, 2)), section
        )
    return list(kinds.values())


def _schedules(sections: Sequence[WallSection]) -> Iterator[Table]:
    by_mark: dict[str, list[ConcretePier]] = {}
    for built in sorted((b for s in sections for b in s.piers), key=lambda built: (len(built.mark), built.mark)):
        by_mark.setdefault(built.mark, []).append(built)
    columns = (
        Column(_("Type")),
        Column(symbol("t"), CM),
        Column(_("Curtains"), COUNT),
        Column(_("Vertical bars")),
        Column(_("Horizontal bars")),
        Column(_("End bars")),
        Column(_("Spread over"), M),
        Column(_("End ties")),
    )
    rows: list[Row] = []
    laps: dict[Row, list[str]] = {}
    for mark, piers in by_mark.items():
        steel = piers[0].steel
        vertical, horizontal = (
            _("mesh {bars}", bars=str(bars)) if steel.mesh else str(bars) for bars in (steel.vertical, steel.horizontal)
        )
        ends = written(steel.end_bars) or None, steel.end_length, str(steel.end_ties) if steel.end_ties else None
        rows.append((mark, piers[0].pier.type.thickness, steel.curtains, vertical, horizontal, *ends))
        lengths = [(p.laps.vertical, p.laps.horizontal, p.laps.end_bars or 0.0, p.laps.anchorage) for p in piers]
        longest = tuple(math.ceil(max(values) / 0.05) * 0.05 or None for values in zip(*lengths, strict=True))
        laps.setdefault(longest, []).append(mark)
    note = _("Web bars are those of each curtain, with their spacing in m. End bars go at each end and crossing.")
    yield Table(_("Schedule of concrete walls"), columns, tuple(rows), note)
    headings = _("Vertical bars"), _("Horizontal bars"), _("End bars"), _("Hooked anchorage")
    columns_of_laps = (Column(_("Type")), *(Column(heading, M) for heading in headings))
    rows = [(", ".join(marks), *longest) for longest, marks in laps.items()]
    yield Table(_("Laps and anchorage of the walls' bars"), columns_of_laps, tuple(rows))


def _places(sections: Sequence[WallSection]) -> Table:
    """Walls with the same types all the way up share a row."""
    stacks: dict[str, list[tuple[str, str]]] = {}
    for section in sections:
        for built in section.piers:
            stacks.setdefault(built.pier.name, []).append((section.storey, built.mark))
    names: dict[str, list[str]] = {}
    for name, stack in stacks.items():
        parts = []
        for mark, group in groupby(stack, key=lambda place: place[1]):
            storeys = [storey for storey, _mark in group]
            parts.append(f"{storeys[0]}–{storeys[-1]}: {mark}" if len(storeys) > 1 else f"{storeys[0]}: {mark}")
        names.setdefault("; ".join(parts), []).append(name)
    rows = tuple((", ".join(walls), types) for types, walls in names.items())
    return Table(_("Type of each concrete wall"), (WALL, Column(_("Storeys and types"))), rows)


def _used(pair: Pair) -> Utilisation:
    return Utilisation(ratio(pair), "pass" if within(*pair) else "fail")


def _forces(caption: Text, sections: Sequence[WallSection]) -> Table:
    columns = (
        WALL,
        STOREY,
        Column("ℓm", M),
        Column(symbol("Pu"), TF),
        Column(symbol("Mu"), TF_M),
        Column(symbol("Mcr"), TF_M),
        Column("Mu/φMn", ONE),
        Column("Mn/Mua", ONE),
        Column(symbol("Vu"), TF),
        Column("Vu/φVn", ONE),
        Column(_("Sliding"), ONE),
    )
    rows = tuple(
        (
            section.name,
            section.storey,
            section.web.length,
            float(section.actions.P[section.governing]),
            section.flexure[0],
            section.Mcr,
            _used(section.flexure),
            section.shear_factor,
            section.shear[0],
            _used(section.shear),
            _used(section.sliding),
        )
        for section in sections
    )
    note = _(
        "Pu and Mu are the worst pair in flexure. Mcr is given where a load cracks the section. Vu includes the "
        "factor Mn/Mua, which is no more than the reduction of the earthquake."
    )
    return Table(caption, columns, rows, note)


def _confined_rows(section: WallSection) -> Iterator[Row]:
    for end in section.confined:
        x, y = section.web.axis.point(end.end * section.web.length)
        place = f"({M.number(x)}, {M.number(y)})"
        ties = str(end.flange_ties) if end.flange_ties else None
        state = section.depths[end.end], section.stresses[end.end]
        yield section.name, section.storey, place, *state, end.length, ties, ", ".join(end.columns) or None


def _confined(rows: Sequence[Row]) -> Table:
    columns = (
        WALL,
        STOREY,
        Column(_("End at")),
        Column(symbol("c"), M),
        Column(symbol("sigma"), KGF_CM2),
        Column(_("Length to confine"), M),
        Column(_("Ties of the flange")),
        Column(_("Columns in it")),
    )
    note = _("In a continuous wall, the length follows the greater c of its foot and, with flanges, of its two ends.")
    return Table(_("Ends of walls that must be confined"), columns, tuple(rows), note)


def _openings(openings: Sequence[OpeningBars]) -> Table:
    kinds = Counter((item.opening.width, item.edges, str(item.bars), item.length) for item in openings)
    columns = (
        Column(_("Width of the opening"), M),
        Column(_("Where")),
        Column(_("Bars")),
        Column(_("Length"), M),
        Column(_("Openings"), COUNT),
    )
    rows = tuple(
        (width, _("over and under it") if edges == 2 else _("over it"), bars, length, count)
        for (width, edges, bars, length), count in sorted(kinds.items())
    )
    return Table(_("Horizontal bars at the openings of concrete walls"), columns, rows)

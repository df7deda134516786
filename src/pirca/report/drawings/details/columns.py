"""The schedules of frame columns, confining columns and bond beams."""

from collections.abc import Iterator, Sequence

from pirca.bars import written
from pirca.checks import Subject
from pirca.design import bond_beams
from pirca.design.columns.results import ColumnType, DesignedColumn
from pirca.design.masonry_results import ConfiningType
from pirca.design.masonry_walls import subject_of
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.columns.chapter import column_size, splice_kind
from pirca.report.drawings.details import cross_sections
from pirca.report.drawings.details.drafter import Drafter, grouped, places, size_text, storeys_text
from pirca.report.drawings.details.schedule import (
    BARS,
    LEGS,
    SIZE,
    TIES,
    WHERE,
    Cells,
    Entry,
    concrete_cells,
    schedules,
)
from pirca.report.drawings.view import View
from pirca.units import M

BOND_BEAM_RULES = bond_beams.STEEL, bond_beams.FIT, bond_beams.BRACE_FLEXURE, bond_beams.BRACE_SHEAR
HOOKS = _("Close the ties and cross-ties with 135° hooks.")


def frame_types(design: Design) -> dict[tuple[str, str], ColumnType]:
    """By the names of the storey and of the column."""
    storeys = design.analysis.storeys
    return {(storeys[column.storey].name, column.name): column.type for column in design.frame_columns.columns}


def column_views(drafter: Drafter) -> Iterator[View]:
    design = drafter.design
    by_type = grouped(design.frame_columns.columns, lambda column: column.type)
    entries = [_frame_column(drafter, by_type[kind]) for kind in design.frame_columns.types if kind in by_type]
    yield from schedules(drafter, _("Schedule of concrete columns"), entries, HOOKS)

    # A listed column that confines a wall is built as its frame type, which is the mark that the plans give it.
    framed, entries = frame_types(design), []
    confining = [column for column in design.columns if (column.storey, column.column.name) not in framed]
    for kind, own in grouped(sorted(confining, key=lambda c: c.type.order), lambda c: c.type).items():
        flags = drafter.flags([Subject("column", column.column.name, column.storey) for column in own])
        cells = _confining(kind, storeys_text(column.storey for column in own))
        entries.append(Entry(kind.mark, cross_sections.of_confining_column(kind), cells, flags))
    note = _("The plan of each storey gives the type of each column.")
    yield from schedules(drafter, _("Schedule of confining columns"), entries, note, HOOKS)

    entries = []
    for kind, beams in grouped(sorted(design.bond_beams, key=lambda b: b.type.order), lambda b: b.type).items():
        walls = [subject_of(beam.wall.forces) for beam in beams]
        cells, flags = _confining(kind, places(walls, "\n")), drafter.flags(walls, BOND_BEAM_RULES)
        entries.append(Entry(kind.mark, cross_sections.of_bond_beam(kind), cells, flags))
    yield from schedules(drafter, _("Schedule of bond beams"), entries)


def _legs(legs: tuple[int, int]) -> str | None:
    return None if legs == (2, 2) else "{} + {}".format(*legs)


def _confining(kind: ConfiningType, where: Text) -> Cells:
    return {
        SIZE: size_text(kind.width, kind.depth),
        BARS: written(kind.bars),
        TIES: str(kind.ties),
        LEGS: _legs(kind.legs),
        **concrete_cells(kind.concrete, kind.cover),
        WHERE: where,
    }


def _frame_column(drafter: Drafter, columns: Sequence[DesignedColumn]) -> Entry:
    kind, storeys, splices = columns[0].type, drafter.design.analysis.storeys, [c.splices for c in columns]
    subjects = [Subject("column", c.name, storeys[c.storey].name) for c in sorted(columns, key=lambda c: c.storey)]
    rise = max(own.extension for own in splices)
    cells: Cells = {
        SIZE: column_size(kind),
        BARS: written(kind.cage.bars),
        TIES: str(kind.hoops),
        LEGS: _legs(kind.legs),
        _("Hoops in the joint"): f"@ {min(column.joint_spacing for column in columns):g}",
        _("Kind of splice"): splice_kind(columns),
        _("Lap length"): None if all(own.couplers for own in splices) else M.show(max(own.lap for own in splices)),
        _("Ties along the lap"): f"@ {min(own.tie_spacing for own in splices):g}",
        _("Hooked anchorage"): M.show(max(own.ldg for own in splices)),
        _("Rise above the last floor"): M.show(rise) if rise > 0 else None,
        **concrete_cells(kind.cage.shape.concrete, kind.cage.shape.cover),
        WHERE: places(subjects, "\n"),
    }
    return Entry(kind.mark, cross_sections.of_column(kind), cells, drafter.flags(subjects))

"""Masonry as frames: wide columns (`walls = "frame"`), or confining columns with diagonals (`"strut"`)."""

from collections.abc import Sequence

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.materials import is_masonry
from pirca.analysis.mesh.arms import Arms
from pirca.analysis.mesh.crossings import Crossings
from pirca.analysis.mesh.elements import Elements
from pirca.analysis.mesh.panels import Ends, Panel, add_diagonals, add_wide_column, panels_of
from pirca.analysis.mesh.results import StoreyMesh
from pirca.analysis.mesh.shell_walls import voids
from pirca.analysis.stiffness import NEXT_TO_NONE, Section, column_section
from pirca.analysis.wall_sections import columns_of, transformed_section, wings
from pirca.codes.e070.layout import counts_laterally
from pirca.codes.e070.wall_stiffness import STRUT_ASPECT_RATIOS, STRUT_STIFFNESS_RATIOS
from pirca.errors import InputError, Problem
from pirca.language import Text, _, joined
from pirca.model.building import Building
from pirca.model.geometry import NEAR
from pirca.model.joints import PlacedWall
from pirca.model.layout import Pier, StoreyLayout
from pirca.model.plan_shape import unsupported_length

# A rigid arm longer than this would hide the forces of the beam or lintel under it.
LONGEST_OVERHANG = 0.25
MOST_NAMES = 8


class FramedWalls:
    """Add the storeys from the ground up, then `finish`."""

    def __init__(self, building: Building, elements: Elements, crossings: Crossings) -> None:
        self._options, self._source = building.analysis, building.source
        self._elements, self._crossings, self._arms = elements, crossings, Arms(elements, crossings)
        self._strutted: set[Pier] = set()
        self._out_of_range: set[str] = set()

    def add(self, storey: StoreyMesh, columns: Sequence[PlacedColumn], above: StoreyLayout | None) -> None:
        layout, grid, wide = storey.layout, self._elements.grid, self._options.walls == "frame"
        if wide:
            self._crossings.part(storey, above)
        for wall in layout.walls:
            if is_masonry(wall.wall.type):
                self._refuse_short_columns(layout, wall, columns)
                self._arms.add_top(storey, wall, above)
        # Diagonals share their columns with the crossing walls, which are then flanges by themselves.
        flanges = wings(layout) if wide else []
        for pier in (pier for pier in layout.piers if is_masonry(pier.type)):
            self._refuse_unsupported(layout, pier)
            top = {point: self._crossings.node(point, storey.last_level, pier.axis) for point in grid.under(pier)}
            ends = Ends(self._arms.add_foot(storey, pier), top)
            on_arm = {point for point, _level in top.values()}
            own = [column for column in columns_of([pier], columns) if grid.index(column.node) in on_arm]
            if not wide and (panels := self._panels(layout, pier, own)):
                storey.panels[pier.name] = add_diagonals(self._elements, pier, ends, panels)
            else:
                apart = [column for column in own if not (wide and _is_transformed(column))]
                section = transformed_section([pier], columns, flanges, apart)
                frame = add_wide_column(self._elements, storey, pier, ends, section, self._options.rigid_ends)
                storey.panels[pier.name] = [frame]

    def column_section(self, column: PlacedColumn) -> Section:
        """What its own frame adds to the walls that it lies in."""
        if self._options.walls == "frame":
            return column_section(column).scaled(NEXT_TO_NONE if _is_transformed(column) else 1.0)
        solid = tuple(seat for seat in column.seats if seat.pier not in self._strutted)
        return column_section(column, solid)

    def finish(self) -> None:
        if names := sorted(self._out_of_range):
            shown = joined(names[:MOST_NAMES])
            if len(names) > MOST_NAMES:
                shown = _("{names} and {count} more", names=shown, count=len(names) - MOST_NAMES)
            cause = _(
                "The width of the diagonals holds for panels {low:g} to {high:g} times as long as high, with r from "
                "{least:g} to {most:g}. These walls have panels outside that range: {names}.",
                low=STRUT_ASPECT_RATIOS[0],
                high=STRUT_ASPECT_RATIOS[1],
                least=STRUT_STIFFNESS_RATIOS[0],
                most=STRUT_STIFFNESS_RATIOS[1],
                names=shown,
            )
            remedy = _('Their stiffness is only a rough one: rely on walls = "shell".')
            self._elements.warnings.append(self._source.problem(("analysis", "walls"), cause, remedy))

    def _panels(self, layout: StoreyLayout, pier: Pier, columns: Sequence[PlacedColumn]) -> list[Panel]:
        """None in a pier too short to count as a wall, which then stays a wide column."""
        panels = panels_of(pier, layout, columns) if pier.type.system == "confined" else []
        if panels:
            self._strutted.add(pier)
        elif counts_laterally(pier.length):
            cause = _('Wall "{name}" has no confining frame for diagonals to brace.', name=pier.name)
            raise InputError(self._refusal(pier.placed, cause))
        if not all(panel.in_range for panel in panels):
            self._out_of_range.add(pier.name)
        return panels

    def _refuse_unsupported(self, layout: StoreyLayout, pier: Pier) -> None:
        below = self._elements.storeys[layout.index - 1].layout
        if layout.index and pier not in below.piers and unsupported_length(pier, below) > LONGEST_OVERHANG:
            cause = _(
                'Wall "{name}" of storey "{storey}" does not stand on a wall, and a rigid arm would hide the forces '
                "in what carries it.",
                name=pier.name,
                storey=layout.name,
            )
            raise InputError(self._refusal(pier.placed, cause))

    def _refuse_short_columns(self, layout: StoreyLayout, wall: PlacedWall, columns: Sequence[PlacedColumn]) -> None:
        jambs = [wall.axis.point(jamb) for jambs, (sill, _head) in voids(layout, wall) if sill for jamb in jambs]
        for column in columns:
            if column.listed and any(column.footprint.holds(jamb, NEAR) for jamb in jambs):
                piers = [seat.pier for seat in column.seats if seat.pier.axis.parallel(wall.axis)]
                if not any(counts_laterally(pier.length) for pier in piers):
                    cause = _(
                        'A sill of wall "{name}" makes "{column}" a short column, which only shells can show.',
                        name=wall.wall.name,
                        column=column.name,
                    )
                    raise InputError(self._refusal(wall, cause))

    def _refusal(self, wall: PlacedWall, cause: Text) -> Problem:
        return self._source.problem(wall.wall.key, cause, _('Use walls = "shell".'))


def _is_transformed(column: PlacedColumn) -> bool:
    """Into the section of its wide columns. One that is designed as a frame column, or meets a shell, is not."""
    return not column.listed and all(is_masonry(seat.pier.type) for seat in column.seats)

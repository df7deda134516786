"""The confining columns of a wall whose top is loose at an end: they stand as cantilevers (29.10)."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.results import Analysis, WallForces
from pirca.bars import Bars
from pirca.checks import Check, within
from pirca.codes.e070 import out_of_plane as e070
from pirca.design.cages import USUAL_TIES, bar_count, cover_in, thickest
from pirca.design.column_demands import seats_in
from pirca.design.confining_column import BARS
from pirca.design.confining_columns import FRAME_COVER
from pirca.design.masonry_results import ConfiningType
from pirca.design.masonry_walls import subject_of
from pirca.design.out_of_plane import rules
from pirca.design.out_of_plane.bearing import gathered_width
from pirca.design.out_of_plane.braces import strengths, usual_braces
from pirca.design.out_of_plane.loads import Load
from pirca.design.top_bracing import LONGEST_LOOSE_END, held_stations, weight_of, weight_on_top
from pirca.language import Text, _
from pirca.model.layout import Pier
from pirca.model.partitions import Brace
from pirca.units import CM, TF_M


def cantilever_checks(
    analysis: Analysis, wall: WallForces, load: Load, cages: Mapping[PlacedColumn, ConfiningType]
) -> Iterator[Check]:
    pier, h, subject, options = wall.pier, wall.layout.height, subject_of(wall), analysis.building.design
    seats, held = seats_in(pier, analysis.storeys[wall.layout.index].columns), held_stations(wall)
    stations = [seat.station for _column, seat in seats]
    limits = [pier.extent[0], *((a + b) / 2 for a, b in pairwise(stations)), pier.extent[1]]
    w = load.pressure(weight_of(wall) + 2 * weight_on_top(analysis, wall) / h)
    moments = []
    for (column, seat), (first, last) in zip(seats, pairwise(limits), strict=True):
        if held and held[0] - LONGEST_LOOSE_END <= seat.station <= held[-1] + LONGEST_LOOSE_END:
            continue
        force = e070.brace_force(w, last - first + gathered_width(wall) * (seat.end is not None), h)
        moments.append(Mu := e070.cantilever_moment(force, h))
        brace, cover = _section(column, pier, cages.get(column), cover_in(pier, options.cover))
        phi_Mn, phi_Vn = strengths(brace, column.concrete.fc, options.fy, cover)
        remedy = _remedy(column, pier, options.fy, Mu, force)
        yield rules.COLUMN_FLEXURE.compare(subject, Mu, phi_Mn, remedy)
        yield rules.COLUMN_SHEAR.compare(subject, force, phi_Vn, remedy)
    if moments:
        yield unchecked_base(wall, max(moments))


def unchecked_base(wall: WallForces, moment: float) -> Check:
    reason = _(
        "It stands as a cantilever, and what is under it has not been designed for {moment} across it. "
        "Hold its top with a slab, a crossing wall or a beam.",
        moment=TF_M.show(moment),
    )
    return rules.WALL_BASE.skip(subject_of(wall), reason)


def _section(column: PlacedColumn, pier: Pier, kind: ConfiningType | None, cover: float) -> tuple[Brace, float]:
    """With its corner bars. A column whose cage is not known has at least the lightest that Pirca chooses."""
    along, across = column.sides(pier)
    given = column.listed.type.steel if column.listed else None
    cage = kind or given
    bars, ties = (cage.bars, cage.ties) if cage else (BARS[0], USUAL_TIES)
    if column.listed:
        cover = max(cover, FRAME_COVER * (min(along, across) >= 0.25))
    corners = tuple(group for group in bars if group.count >= 4)
    bar = thickest(corners) if corners else min(group.bar for group in bars)
    return Brace(across, along, Bars(min(bar_count(bars), 4), bar), ties), cover


def _remedy(column: PlacedColumn, pier: Pier, fy: float, Mu: float, Vu: float) -> Text:
    for brace in usual_braces(pier.type.thickness, FRAME_COVER):
        phi_Mn, phi_Vn = strengths(brace, column.concrete.fc, fy, FRAME_COVER)
        if brace.bars.count == 4 and within(Mu, phi_Mn) and within(Vu, phi_Vn):
            return _(
                "Hold its top with a crossing wall or a beam; or list {column} with {width} across the wall, "
                "{depth} along it and at least {bars}.",
                column=column.name,
                width=CM.show(brace.width),
                depth=CM.show(brace.depth),
                bars=str(brace.bars),
            )
    return _("Hold its top with a crossing wall or a beam, or list more columns in it.")

"""The chapter of the memoria."""

from collections.abc import Callable, Iterator, Sequence

from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e070.out_of_plane import KGF_M_PER_M
from pirca.design.out_of_plane import rules
from pirca.design.out_of_plane.results import BearingWall, Kind, NonBearingWall, OutOfPlaneDesign
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.model.partitions import Brace
from pirca.report.check_cells import RATIO, utilisation
from pirca.report.document import Block, Column, Paragraph, Row, Section, Table
from pirca.report.governing import severity
from pirca.report.out_of_plane.figures import SECTIONS_ACROSS, brace_text, elevations, fence_sections
from pirca.report.symbols import symbol
from pirca.units import CM, COUNT, KGF_CM2, KGF_M2, KGF_PER_M, ONE, SMALL_RATIO, M

MOST_ELEVATIONS, MOST_ROWS_IN_BODY = 6, 20
WALL, STOREY, CASE = Column(_("Wall")), Column(_("Storey")), Column(_("Case"), COUNT)
KINDS: dict[Kind, Text] = {
    "partition": _("Partition"),
    "sill": _("Isolated sill"),
    "parapet": _("Parapet"),
    "fence": _("Fence"),
    "infill": _("Infill"),
    "built-in sill": _("Built-in sill"),
    "spandrel": _("Over an opening"),
}


def chapter(design: Design) -> Iterator[Section]:
    yield from sections(design.out_of_plane)


def sections(part: OutOfPlaneDesign) -> Iterator[Section]:
    if not (part.non_bearing or part.bearing):
        return
    blocks: list[Block] = []
    if part.exempt:
        text = _(
            "Bearing walls that art. 20.1b and 30.3 exempt from this check, counted storey by storey: {count}.",
            count=len(part.exempt),
        )
        blocks.append(Paragraph(text))
    walls = part.non_bearing
    tables = [_bearing(part), _panels(walls), _braces(walls), _anchors(walls), _footings(walls)]
    blocks += [table for table in tables if 0 < len(table.rows) <= MOST_ROWS_IN_BODY]
    if long := [table for table in tables if len(table.rows) > MOST_ROWS_IN_BODY]:
        blocks.append(Paragraph(_("The longer tables are in an annex.")))
    if exempt := dict.fromkeys(wall.stretch.subject.member for wall in walls if wall.stretch.exempt):
        text = _("These low parapets are set far enough back to need no braces (31.7): {names}.", names=joined(exempt))
        blocks.append(Paragraph(text))
    if braced := _most_loaded([wall for wall in walls if wall.scheme.bracing == "columns"]):
        blocks.append(elevations(braced[:MOST_ELEVATIONS]))
    if fences := _most_loaded([wall for wall in walls if wall.stretch.kind == "fence"]):
        blocks.append(fence_sections(fences[:SECTIONS_ACROSS]))
    yield Section(_("Masonry loaded out of its plane"), tuple(blocks))
    if long:
        yield Section(_("Tables of the masonry loaded out of its plane"), tuple(long), annex=True)


def _most_loaded(walls: Sequence[NonBearingWall]) -> list[NonBearingWall]:
    """One of each shape."""
    shapes: dict[object, NonBearingWall] = {}
    for wall in sorted(walls, key=lambda wall: -round(wall.stretch.task.w, 3)):
        task = wall.stretch.task
        shapes.setdefault((wall.stretch.kind, task.length, task.height, task.built), wall)
    return list(shapes.values())


def _rows(walls: Sequence[NonBearingWall], cells: Callable[[NonBearingWall], Row | None]) -> tuple[Row, ...]:
    """Equal storeys of a wall share a row, and so do walls that are equal in the same storeys."""
    storeys: dict[tuple[str, Row], dict[str, None]] = {}
    for wall in walls:
        if row := cells(wall):
            row = tuple(round(cell, 6) if isinstance(cell, float) else cell for cell in row)
            storeys.setdefault((wall.stretch.subject.member, row), {})[wall.stretch.subject.storey or ""] = None
    names: dict[tuple[str, Row], list[str]] = {}
    for (name, row), own in storeys.items():
        names.setdefault((", ".join(own), row), []).append(name)
    return tuple((", ".join(own), storey or None, *row) for (storey, row), own in names.items())


def _bearing(part: OutOfPlaneDesign) -> Table:
    own = rules.WALL_TENSION, rules.WALL_COMPRESSION, rules.WALL_INTERACTION, rules.WALL_STRENGTH
    ranked = sorted((check for check in part.checks if check.rule in own), key=severity)
    worst = {(check.subject.member, check.subject.storey): check for check in ranked}

    def row(wall: BearingWall) -> Row:
        place, panel = (wall.wall.forces.pier.name, wall.wall.forces.layout.name), wall.panel
        moments = panel.w, panel.Ms, wall.Mg
        return *place, panel.case, panel.a, panel.m, *moments, wall.relief, wall.fm, utilisation(worst[place])

    columns = (
        WALL, STOREY, CASE, Column(symbol("a"), M), Column(symbol("m"), SMALL_RATIO), Column(symbol("w"), KGF_M2),
        Column(symbol("Ms"), KGF_M_PER_M), Column(symbol("Mg"), KGF_M_PER_M), Column(symbol("fa"), KGF_CM2),
        Column(symbol("ff"), KGF_CM2), RATIO,
    )  # fmt: skip
    note = _("fa is the axial stress set against the bending stress ff. D/C is that of the wall's worst check.")
    return Table(_("Bearing walls that are not exempt"), columns, tuple(map(row, part.bearing)), note)


def _panels(walls: Sequence[NonBearingWall]) -> Table:
    def cells(wall: NonBearingWall) -> Row | None:
        if not (panel := wall.scheme.panel):
            return None
        task = wall.stretch.task
        stress, allowed = next(found[1:] for found in wall.scheme.comparisons if found[0] is rules.PANEL)
        coefficients = task.load.by_e070, task.load.by_e030
        return KINDS[wall.stretch.kind], *coefficients, panel.w, panel.case, panel.a, panel.m, stress, allowed

    columns = (
        WALL, STOREY, Column(_("Type")), Column("Z U C1", ONE), Column("F/Pe", ONE), Column(symbol("w"), KGF_M2), CASE,
        Column(symbol("a"), M), Column(symbol("m"), SMALL_RATIO), Column(symbol("ff"), KGF_CM2),
        Column(_("Limit"), KGF_CM2),
    )  # fmt: skip
    note = _(
        "Z U C1 has the C1 of 2003, and F/Pe is today's force: w is 0.8 times the larger, times the weight, and no "
        "less than the wind. Cases of Table 12: 1, four edges; 2, three; 3, top and bottom; 4, cantilever."
    )
    return Table(_("Panels of the non-bearing walls"), columns, _rows(walls, cells), note)


def _braces(walls: Sequence[NonBearingWall]) -> Table:
    def text(brace: Brace | None) -> str | None:
        return brace_text(brace) if brace else None

    def cells(wall: NonBearingWall) -> Row | None:
        scheme, task = wall.scheme, wall.stretch.task
        size = KINDS[wall.stretch.kind], task.length, task.height, task.built.thickness
        if steel := scheme.steel:
            return *size, None, None, str(steel.vertical), str(steel.horizontal)
        if scheme.column or scheme.beam:
            return *size, scheme.columns or None, scheme.spacing, text(scheme.column), text(scheme.beam)
        return None

    columns = (
        WALL, STOREY, Column(_("Type")), Column(symbol("L"), M), Column(symbol("h"), M), Column(symbol("t"), CM),
        Column(symbol("Nc"), COUNT), Column(symbol("s"), M), Column(_("Columns or vertical bars")),
        Column(_("Beam or horizontal bars")),
    )  # fmt: skip
    ties = dict.fromkeys(str(b.ties) for wall in walls for b in (wall.scheme.column, wall.scheme.beam) if b)
    note = _("Nc columns, at most s apart. Sections in cm, across the wall first. Ties: {ties}.", ties="; ".join(ties))
    return Table(_("Braces and bars of the non-bearing walls"), columns, _rows(walls, cells), note if ties else None)


def _anchors(walls: Sequence[NonBearingWall]) -> Table:
    def cells(wall: NonBearingWall) -> Row | None:
        held, dowels, joint = wall.scheme.anchorage, wall.scheme.dowels, wall.stretch.joint
        length = rounded_up(held.length, 0.01) if held else None
        lengths = (length, None, held.floor_bars) if held and held.hooked else (None, length, None)
        return (*lengths, str(dowels) if dowels else None, joint) if held or dowels or joint else None

    columns = (
        WALL, STOREY, Column(_("Hooked anchorage"), CM), Column(_("Dowels into floor and ceiling"), CM),
        Column(_("Bars added to the slab"), M), Column(_("Dowels to the frame")), Column(_("Isolation joint"), CM),
    )  # fmt: skip
    return Table(_("Anchors and joints of the non-bearing walls"), columns, _rows(walls, cells))


def _footings(walls: Sequence[NonBearingWall]) -> Table:
    def cells(wall: NonBearingWall) -> Row | None:
        if not (own := wall.scheme.footing):
            return None
        place = _("Flush with a face") if own.eccentric else _("Centred")
        return own.width, own.depth, place, own.passive, own.overturning_safety, own.sliding_safety, own.pressure

    columns = (
        WALL, STOREY, Column(symbol("B"), M), Column(symbol("Df"), M), Column(_("Position")),
        Column(symbol("Ep"), KGF_PER_M), Column(_("Safety against overturning"), ONE),
        Column(_("Safety against sliding"), ONE), Column(symbol("q"), KGF_CM2),
    )  # fmt: skip
    note = _("Ep is the passive thrust, and q the peak pressure. The least factors of safety are 2 and 1.5.")
    return Table(_("Footings of the non-bearing walls"), columns, _rows(walls, cells), note)

"""The chapter of the memoria on slabs and stairs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pirca.design.floors.results import FloorDesign, JoistBand, Plate, StairDesign
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.report.document import Block, Column, Figure, Paragraph, Row, Section, Table
from pirca.report.figures.plan_base import Sheet
from pirca.report.floors.plan_figures import FOOTER, bar_plan, framing_plan, moment_maps
from pirca.report.floors.strip_figure import strip_figure
from pirca.report.floors.words import joist_types, layers_text
from pirca.units import CM, COUNT, DEGREE, TF, TF_M, M

JOISTS_IN_BODY, JOISTS_DRAWN, JOISTS_LISTED = 2, 12, 15

STRIP_KEY = _(
    "Bars with their lengths in metres, not counting the hook or lap that a bent end marks; solid zones are tan. "
    "Blue is the factored envelope, and orange the design strength, of one joist or one metre of solid slab."
)
FORCES = Column("Mu+", TF_M), Column("Mu\N{MINUS SIGN}", TF_M), Column("Vu", TF)


def chapter(design: Design) -> Iterator[Section]:
    floors, stairs = design.floors.floors, design.floors.stairs
    if not floors and not stairs:
        return
    sheet = Sheet.fitting(design.analysis.storeys, FOOTER)
    body: list[Block] = []
    annex: list[Block] = []
    plans = [
        framing_plan(_("Joists and stairs of {floor}", floor=_name(floor)), floor, sheet)
        for floor in floors
        if floor.bands or floor.layout.storey.plan.stairs
    ]
    body += plans[:1]
    annex += plans[1:]
    if joists := joist_types(design.floors):
        heaviest = sorted(joists, key=lambda band: -band.strip.forces.sagging.max() - band.strip.forces.hogging.max())
        figures = [_joist_figure(band) for band in heaviest[:JOISTS_DRAWN]]
        long = len(joists) > JOISTS_LISTED
        schedule = [_joist_schedule(joists)]
        blocks: tuple[Block, ...] = (*([] if long else schedule), _shrinkage(floors), *figures[:JOISTS_IN_BODY])
        body.append(Section(_("One-way slabs"), blocks))
        annex += [*(schedule if long else []), *figures[JOISTS_IN_BODY:]]
    if plates := [(floor, floor.plate) for floor in floors if floor.plate]:
        first, *others = (list(_plate_blocks(floor, plate, sheet)) for floor, plate in plates)
        body.append(Section(_("Two-way slabs"), (_meshes(plates), *first)))
        annex += [block for blocks_of_floor in others for block in blocks_of_floor]
    if stairs:
        worst = max(stairs, key=lambda stair: max(flight.forces.sagging.max() for flight in stair.flights))
        flight = max(worst.flights, key=lambda flight: flight.forces.sagging.max())
        caption = _("The most loaded flight of stair {name}, in plan", name=worst.stair.name)
        body.append(Section(_("Stairs"), (_stair_schedule(stairs), strip_figure(caption, flight, STRIP_KEY))))
    if annex:
        body.append(Paragraph(_("The other floors and joists are in the annexes.")))
        yield Section(_("Other floors and joists"), tuple(annex), annex=True)
    yield Section(_("Slabs and stairs"), tuple(body))


def _name(floor: FloorDesign) -> Text:
    return _("the floor over storey {storeys}", storeys=", ".join(floor.storeys))


def _joist_figure(band: JoistBand) -> Figure:
    return strip_figure(_("Joist {mark}", mark=band.mark), band.strip, STRIP_KEY)


def _joist_schedule(joists: Sequence[JoistBand]) -> Table:
    rows: list[Row] = []
    for band in joists:
        forces, groups = band.strip.forces, sorted(band.strip.groups, key=lambda group: group.serves)
        spans = " + ".join(M.number(bay.length) + "*" * bay.cantilever for bay in forces.strip.bays)
        bottom, top = (" | ".join(layers_text(g.layers) for g in groups if g.top == face) for face in (False, True))
        solid = max((end - start for start, end in forces.solid), default=None)
        peaks = (float(values.max()) for values in (forces.sagging, forces.hogging, forces.shear))
        rows.append((band.mark, spans, *peaks, bottom, top or None, solid))
    columns = Column(_("Mark")), Column(_("Clear spans (m)")), *FORCES, Column(_("Bottom bars")), Column(_("Top bars"))
    note = _(
        "For one joist, or one metre of solid slab. Bars are listed span by span and support by support, from the "
        "left or the bottom of the plan; * marks a cantilever."
    )
    return Table(_("Joists"), (*columns, Column(_("Longest solid zone"), M)), tuple(rows), note)


def _shrinkage(floors: Sequence[FloorDesign]) -> Table:
    rows = dict.fromkeys(
        (deck.slab.type.name, deck.slab.type.thickness, str(floor.cross_bars[deck.slab.name]))
        for floor in floors
        for deck in floor.decks
        if deck.span is not None
    )
    columns = Column(_("Slab type")), Column(_("Thickness"), CM), Column(_("Bars across the span"))
    return Table(_("Shrinkage steel"), columns, tuple(rows))


def _meshes(plates: Sequence[tuple[FloorDesign, Plate]]) -> Table:
    rows = tuple(
        (
            ", ".join(floor.storeys),
            ", ".join(plate.slabs_of(steel)),
            steel.section.thickness,
            *(float(values[..., steel.cells].max(initial=0.0)) for values in plate.demands.moments),
            float(plate.demands.shear[steel.cells & ~plate.demands.at_wall_end].max(initial=0.0)),
            str(steel.bottom),
            str(steel.top) if steel.top else _("See the plans") if steel.patches else None,
        )
        for floor, plate in plates
        for steel in plate.steels
    )
    columns = Column(_("Storey")), Column(_("Slabs")), Column(_("Thickness"), CM), *FORCES
    bars = Column(_("Bottom mesh")), Column(_("Top bars"))
    return Table(_("Two-way slabs"), (*columns, *bars), rows, _("Forces are for one metre. Meshes run both ways."))


def _plate_blocks(floor: FloorDesign, plate: Plate, sheet: Sheet) -> Iterator[Block]:
    note = _(
        "Factored Wood-Armer moments, with the least ones of supports and corners. The x axis is at {angle} to X.",
        angle=DEGREE.number(plate.raster.frame.angle) + DEGREE.label,
    )
    yield moment_maps(_("Design moments of {floor}", floor=_name(floor)), floor.layout, plate, note)
    patches = [patch for steel in plate.steels for patch in steel.patches]
    marks = sorted({patch.bars for patch in patches}, key=lambda bars: (bars.area_per_length, bars.bar))
    key = _(
        "Blue: top bars over supports. Orange: extra top bars. Green: extra bottom bars. Each patch shows one bar, "
        "with its number and its length in metres. {bars}.",
        bars=joined([f"{number}: {bars}" for number, bars in enumerate(marks, start=1)], "; "),
    )
    for way in sorted({patch.way for patch in patches}):
        caption = _("Bars along {axis} of {floor}, besides the mesh", axis="xy"[way], floor=_name(floor))
        yield replace(bar_plan(caption, floor, plate, way, marks, sheet), note=key)


def _stair_schedule(stairs: Sequence[StairDesign]) -> Table:
    rows = tuple(
        (
            own.stair.name,
            ", ".join(own.storeys),
            float(sum(own.stair.treads) + len(own.flights)),
            own.riser,
            own.stair.going,
            own.stair.waist,
            max(float(flight.forces.sagging.max()) for flight in own.flights),
            str(own.bottom),
            str(own.top) if own.top else None,
            str(own.transverse),
        )
        for own in stairs
    )
    names = Column(_("Stair")), Column(_("Storey")), Column(_("Risers"), COUNT)
    sizes = Column(_("Riser"), CM), Column(_("Tread"), CM), Column(_("Waist"), CM)
    bars = Column(_("Bottom bars")), Column(_("Top bars")), Column(_("Bars across the span"))
    note = _("The moment is for one metre. Top bars run a third of the span from each end.")
    return Table(_("Stairs"), (*names, *sizes, FORCES[0], *bars), rows, note)

"""Footings, the slab of a raft, and the schedule of ribs or foundation beams. The ground floor is at level zero."""

import math
from collections.abc import Hashable, Iterator, Sequence

import shapely

from pirca.bars import written
from pirca.checks import Subject
from pirca.codes.e060.footings import FORMED_COVER, SOIL_COVER
from pirca.design.foundation.pad_checks import UNDER_DOWELS
from pirca.design.foundation.raft import TOP_COVER
from pirca.design.foundation.results import FoundationBeam, Raft, Rectangle
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.model.foundation import Mats
from pirca.model.geometry import Interval
from pirca.model.materials import Concrete
from pirca.model.members import Point
from pirca.report.drawings.details import cross_sections
from pirca.report.drawings.details.drafter import Drafter, at_least, cm, grouped, shortened, size_text
from pirca.report.drawings.details.schedule import BOTTOM, HOOKS, LEGS, SIZE, TIES, TOP, Cells, Entry, schedules
from pirca.report.drawings.details.strokes import call_outs_beside, chain, dot, hook_tail, level_bar, scale_for, spread
from pirca.report.drawings.view import SMALL, Layer, View
from pirca.report.foundation.chapter import KINDS
from pirca.units import KGF_CM2, M

STEM, FOOT, RAFT_SHOWN = 0.30, 0.20, 1.6  # drawn of a member above the floor, of its bars' hooks, and of a raft
CYCLOPEAN = _("Cyclopean concrete: f'c = 100 kgf/cm² or more, with at most 30 % of stones of up to 25 cm.")
HEADINGS = _("Bottom, along"), _("Bottom, across"), _("Top, along"), _("Top, across")
Call = tuple[Point, Text]
Named = tuple[str, Rectangle]


def foundation_views(drafter: Drafter) -> Iterator[View]:
    design = drafter.design
    part = design.foundation
    if part.concrete is None:
        return
    rectangles = [(footing.name, own) for footing in part.footings for own in footing.rectangles]
    for alike in grouped(rectangles, lambda named: _as_built(design, named[1])).values():
        yield _footing(drafter, alike, part.concrete)
    if part.raft:
        yield _raft(drafter, part.raft, part.concrete)
    beams = grouped(part.beams, lambda beam: (beam.kind, beam.strip.width, beam.depth, beam.steel))
    entries = [_beam(drafter, own, part.concrete) for own in beams.values()]
    title = _("Schedule of ribs") if part.raft else _("Schedule of foundation beams")
    covers = _("Cover is {sides} at the sides, and {top} on top.", sides=cm(FORMED_COVER), top=cm(SOIL_COVER))
    notes = _("All bars are continuous, and end in hooks."), joined([_concrete(part.concrete), covers], " ")
    yield from schedules(drafter, title, entries, *notes, HOOKS)


def _concrete(concrete: Concrete) -> Text:
    fc = f"{concrete.fc / KGF_CM2:.0f}"
    return _("f'c = {fc} kgf/cm². Cover against the soil: {cover}.", fc=fc, cover=cm(SOIL_COVER))


def _beam(drafter: Drafter, alike: Sequence[FoundationBeam], concrete: Concrete) -> Entry:
    beam, cage = alike[0], alike[0].steel
    cells: Cells = {
        SIZE: size_text(beam.strip.width, beam.depth),
        TOP: written(cage.top),
        BOTTOM: written(cage.bottom),
        TIES: str(cage.ties),
        LEGS: str(cage.legs),
        _("Acts as"): KINDS[beam.kind],
    }
    section = cross_sections.of_foundation_beam(beam, concrete, drafter.design.analysis.building.design.fy)
    names = [own.name for own in alike]
    return Entry(", ".join(names), section, cells, drafter.flags([Subject("footing", name) for name in names]))


def _stem(design: Design, rectangle: Rectangle) -> Interval:
    """The faces of its longest member, across the footing and from its nearer edge."""
    storey, strip = design.analysis.storeys[0], rectangle.strip
    footprints = [
        pier.footprint for pier in storey.layout.piers if {pier.name, pier.placed.wall.name} & {*rectangle.members}
    ]
    footprints += [column.footprint for column in storey.columns if column.name in rectangle.members]
    member = max(footprints, key=lambda own: round(strip.polygon.intersection(own.polygon).length, 4))
    offsets = [min(max(strip.axis.offset((x, y)) + strip.width / 2, 0.0), strip.width) for x, y in member.corners]
    low, high = min(offsets), max(offsets)
    return (low, high) if low <= strip.width - high + 1e-6 else (strip.width - high, strip.width - low)


def _as_built(design: Design, rectangle: Rectangle) -> Hashable:
    """A strip's length is on the plan alone. So is the exact place of a member that is off centre."""
    spec, strip = rectangle.spec, rectangle.strip
    centred = abs(sum(_stem(design, rectangle)) - strip.width) < 0.02
    return (
        round(strip.width, 3),
        spec.length and round(strip.length, 3),
        spec.thickness,
        spec.cyclopean,
        spec.steel,
        centred,
    )


def _footing(drafter: Drafter, alike: Sequence[Named], concrete: Concrete) -> View:
    """In section across its width; and a pad in plan too, under that."""
    rectangle, depth = alike[0][1], drafter.design.foundation.depth
    spec, width, length = rectangle.spec, rectangle.strip.width, rectangle.strip.length
    thickness, names = spec.thickness or depth, list(dict.fromkeys(name for name, _own in alike))
    size = f"{M.number(width)} × {M.show(length)}" if spec.length else M.show(width)
    if spec.length:
        title = _("Footing {names}: {size}", names=shortened(names), size=size)
    else:
        title = _("Strip footing {names}: {size}", names=shortened(names), size=size)
    view = View(drafter.say(title), scale_for(max(width, length / 1.5 if spec.length else 0.0), 110))
    top, (first, last) = thickness - depth, _stem(drafter.design, rectangle)
    view.rectangle((0, -depth), (width, top), Layer.FOOTINGS, "cross" if spec.cyclopean else None)
    # The hooks are drawn just clear of the mat, to be told from it.
    for x, way in ((first, -1), (last, 1)):
        view.line((x, top), (x, STEM), Layer.CONCRETE)
        view.line((x, 0), (width / 2 + way * (width / 2 + 4 * view.mm), 0), Layer.SLABS)
        inside, foot = x - way * min(0.04, (last - first) / 4), UNDER_DOWELS + bool(spec.steel) * 0.8 * view.mm - depth
        toe = min(max(inside - way * FOOT, SOIL_COVER), width - SOIL_COVER)
        view.polyline([(inside, STEM), (inside, foot + 0.005 * way), (toe, foot + 0.005 * way)], Layer.HIDDEN)
    view.text("±0.00", (width + 4 * view.mm, 0.5 * view.mm), SMALL, align="right", valign="bottom")
    text = _(
        "Bars of the columns and walls:\n{length} into the footing, and hooked",
        length=at_least(thickness - UNDER_DOWELS),
    )
    calls = [((inside, min(top + 0.1, -0.1)), text)]
    if spec.steel:
        headings = _pad_headings(length, width) if spec.length else HEADINGS
        calls += _mats(view, spec.steel, width, (-depth, top), FORMED_COVER, headings, hooked=True)
    chain(view, (0, width), -depth, -6)
    view.dimension((0, -depth), (0, top), 7)
    if top < -1e-6:
        view.dimension((0, -depth), (0, 0), 13)
    call_outs_beside(view, [(tip, drafter.say(text)) for tip, text in calls])
    if spec.length:
        _pad_plan(view, rectangle)
    by_footing = grouped(alike, lambda named: named[0]).items()
    under = joined(
        [f"{name} ({', '.join(m for _name, own in same for m in own.members)})" for name, same in by_footing], "; "
    )
    notes = [
        _("Applies to: {places}.", places=under),
        _("The foundation plan gives the place of each member on it."),
        CYCLOPEAN if spec.cyclopean else _concrete(concrete),
    ]
    if spec.steel:
        notes.append(_("The bars of both directions end in 90° hooks of 12 diameters. Those cut here lie outermost."))
    if spec.steel and spec.steel.top:
        notes.append(_("Top cover: {cover}.", cover=cm(FORMED_COVER)))
    return drafter.caption(view, notes, drafter.flags([Subject("footing", name) for name in names]))


def _pad_headings(length: float, width: float) -> Sequence[Text]:
    """A pad's length may be its shorter side, so "along" would mislead."""
    sides = M.show(length), M.show(width)
    bottom = [_("Bottom, parallel to the\n{size} side", size=size) for size in sides]
    return bottom + [_("Top, parallel to the\n{size} side", size=size) for size in sides]


def _mats(
    view: View, mats: Mats, width: float, levels: Interval, top_cover: float, headings: Sequence[Text], *, hooked: bool
) -> Iterator[Call]:
    """The bars along the length, which are cut, are the outer layer."""
    faces = (
        (mats.bottom, mats.bottom_across, levels[0] + SOIL_COVER, 1, headings[:2]),
        (mats.top, mats.top_across, levels[1] - top_cover, -1, headings[2:]),
    )
    room = (levels[1] - levels[0] - SOIL_COVER - top_cover) / (2.6 if mats.top else 1.2)
    for along, across, face, way, (cut_heading, heading) in faces:
        if along:
            stations, y = spread(SOIL_COVER, width - SOIL_COVER, along.spacing), face + way * along.bar.diameter / 2
            for x in stations:
                dot(view, (x, y), along.bar.diameter)
            yield (stations[-1], y), joined([cut_heading, str(along)], ": ")
        if across:
            y = face + way * max((along or across).bar.diameter + across.bar.diameter / 2, 0.8 * view.mm)
            tail = way * hooked * hook_tail(across.bar, room)
            level_bar(view, (SOIL_COVER, width - SOIL_COVER), y, (tail, tail))
            yield (width - SOIL_COVER, y + tail / 2), joined([heading, str(across)], ": ")


def _pad_plan(view: View, rectangle: Rectangle) -> None:
    width, length, steel = rectangle.strip.width, rectangle.strip.length, rectangle.spec.steel
    top = view.extent()[1] - 5 * view.mm
    view.rectangle((0, top - length), (width, top), Layer.FOOTINGS)
    view.dimension((0, top - length), (0, top), 7)
    if steel:
        xs, ys = (SOIL_COVER, width - SOIL_COVER), (top - length + SOIL_COVER, top - SOIL_COVER)
        for x in spread(*xs, steel.bottom.spacing):
            view.line((x, ys[0]), (x, ys[1]), Layer.BARS)
        for y in spread(*ys, steel.bottom_across.spacing):
            view.line((xs[0], y), (xs[1], y), Layer.BARS)


def _raft(drafter: Drafter, raft: Raft, concrete: Concrete) -> View:
    """A piece of it, across a rib."""
    view, beams = View(drafter.say(_("Slab of the raft")), 20), drafter.design.foundation.beams
    outline = [shapely.box(0, -raft.thickness, RAFT_SHOWN, 0)]
    headings = _("Bottom bars along X"), _("Bottom bars along Y"), _("Top bars along X"), _("Top bars along Y")
    calls = list(_mats(view, raft.steel, RAFT_SHOWN, (-raft.thickness, 0.0), TOP_COVER, headings, hooked=False))
    if rib := next((beam for beam in beams if beam.kind == "rib"), beams[0] if beams else None):
        half = rib.strip.width / 2
        outline.append(shapely.box(RAFT_SHOWN / 2 - half, -rib.depth, RAFT_SHOWN / 2 + half, 0))
        calls.append(((RAFT_SHOWN / 2, -0.85 * rib.depth), _("Ribs: see their schedule")))
    view.shape(shapely.union_all(outline), Layer.FOOTINGS)
    view.dimension((0, -raft.thickness), (0, 0), 5)
    call_outs_beside(view, [(tip, drafter.say(text)) for tip, text in calls])
    notes = [
        joined([_concrete(concrete), _("Top cover: {cover}.", cover=cm(TOP_COVER))], " "),
        _("The bars run through the ribs, and are hooked at the edges of the raft."),
    ]
    if abs(raft.angle) > 1e-3:
        notes[-1] = _("{note} Here X and Y are turned by {angle:.0f}°.", note=notes[-1], angle=math.degrees(raft.angle))
    return drafter.caption(view, notes, drafter.flags([Subject("footing", raft.name)]))

"""Each type of concrete wall in plan, with its bars; and the bars round the openings."""

import math
from collections.abc import Iterator, Sequence

from pirca.bars import Spaced, written
from pirca.checks import Subject
from pirca.design.walls.placing import INSET, end_length
from pirca.design.walls.results import ConcretePier, OpeningBars, WallSection
from pirca.language import Text, _
from pirca.report.drawings.details.drafter import Drafter, applies, cm, grouped, mark_order, places
from pirca.report.drawings.details.strokes import call_out, chain, dot, level_bar, scale_for
from pirca.report.drawings.view import Layer, View
from pirca.units import M

TYPICAL_LENGTH, LONGEST = 2.5, 240.0  # m, and mm of paper
Placed = tuple[WallSection, ConcretePier]


def concrete_wall_views(drafter: Drafter) -> Iterator[View]:
    part = drafter.design.concrete_walls
    by_mark = grouped(((own, built) for own in part.sections for built in own.piers), lambda pair: pair[1].mark)
    for mark in sorted(by_mark, key=mark_order):
        yield _plan(drafter, by_mark[mark])
    for openings in grouped(part.openings, lambda own: (own.bars, own.extension, own.edges)).values():
        yield _opening(drafter, openings)


def _subject(section: WallSection, built: ConcretePier) -> Subject:
    return Subject("wall", built.pier.name, section.storey)


def _oddity(placed: Placed) -> tuple[int, float]:
    """The wall that shows most has its end bars at both ends."""
    built = placed[1]
    return -sum(zone.end is not None for zone in built.cage.zones), round(abs(built.pier.length - TYPICAL_LENGTH), 3)


def _plan(drafter: Drafter, alike: Sequence[Placed]) -> View:
    section, built = min(alike, key=_oddity)
    web, pier, steel, say = section.web, built.pier, built.steel, drafter.say
    assert steel.vertical and steel.horizontal
    (first, last), half = web.intervals[pier], pier.type.thickness / 2
    title = _("Concrete wall {mark}, {thickness}", mark=built.mark, thickness=cm(2 * half))
    view = View(say(title), scale_for(last - first, LONGEST, 20))
    view.rectangle((first, -half), (last, half), Layer.CONCRETE)
    shift, gap = web.axis.offset(pier.footprint.centre), 0.6 * INSET
    points = [(web.axis.station((x, y)), web.axis.offset((x, y)) - shift) for x, y in built.cage.points.tolist()]
    for at, bar in zip(points, built.cage.bars, strict=True):
        dot(view, at, bar.diameter)
    beside = (steel.vertical.bar.diameter + steel.horizontal.bar.diameter) / 2
    side = beside + (max(abs(y) for _x, y in points) if steel.curtains == 2 else 0.0)
    for y in (-side, side)[: steel.curtains]:
        level_bar(view, (first + gap, last - gap), y)
    zones = [zone.stations for zone in built.cage.zones]
    for start, end in zones if steel.end_ties else ():
        view.rectangle((start + gap, gap - half), (end - gap, half - gap), Layer.TIES)
    view.dimension((first, -half), (first, half), 4)
    chain(view, sorted({round(at, 4) for at in (first, last, *(at for zone in zones for at in zone))}), -half, -10)
    for start, end in zones:
        text = written(steel.end_bars)
        if steel.end_ties:
            text += "\n" + say(_("Ties {ties}", ties=str(steel.end_ties)))
        call_out(view, min(points, key=lambda at: abs(at[0] - (start + end) / 2)), half + 3 * view.mm, text)
    middle = (first + last) / 2
    in_web = [at for at, own in zip(points, built.cage.in_web, strict=True) if own] or points
    vertical = _("Vertical: {bars}", bars=_web_bars(built, steel.vertical))
    call_out(view, min(in_web, key=lambda at: abs(at[0] - middle)), half + 3 * view.mm, say(vertical))
    horizontal = _("Horizontal: {bars}", bars=_web_bars(built, steel.horizontal))
    call_out(view, (middle + steel.vertical.spacing / 4, -side), -half - 2 * view.mm, say(horizontal))
    subjects = [_subject(*placed) for placed in alike]
    drawn = _(
        "Drawn: wall {name}, storey {storey}. The plans give the others' lengths.",
        name=pier.name,
        storey=section.storey,
    )
    return drafter.caption(view, [applies(subjects), drawn, *_notes(alike)], drafter.flags(subjects))


def _web_bars(built: ConcretePier, bars: Spaced) -> Text:
    text = _("mesh {bars}", bars=str(bars)) if built.steel.mesh else str(bars)
    return _("{bars}, on each face", bars=text) if built.steel.curtains == 2 else _("{bars}, central", bars=text)


def _notes(alike: Sequence[Placed]) -> Iterator[Text]:
    steel, laps = alike[0][1].steel, [built.laps for _section, built in alike]
    lengths = zip(*((own.vertical, own.horizontal, own.end_bars or 0.0, own.anchorage) for own in laps), strict=True)
    vertical, horizontal, ends, hooked = (M.show(math.ceil(max(own) / 0.05) * 0.05) for own in lengths)
    yield _(
        "Laps: vertical {vertical}, horizontal {horizontal}. Hooked anchorage: {hooked}.",
        vertical=vertical,
        horizontal=horizontal,
        hooked=hooked,
    )
    if steel.end_bars:
        yield _(
            "{bars} within {length} at each end and crossing, with laps of {lap}. Walls that meet share one group.",
            bars=written(steel.end_bars),
            length=M.show(steel.end_length or 0.0),
            lap=ends,
        )
    confined = [
        (
            _subject(section, built),
            round(max(end.length, end_length(section.web, built.pier, steel)), 2),
            end.flange_ties,
        )
        for section, built in alike
        for end in section.confined
        if section.web.end_piers[end.end] is built.pier
    ]
    for (length, ties), own in grouped(confined, lambda found: found[1:]).items():
        where = places(found[0] for found in own)
        yield _("Ends confined over {length}. {places}.", length=M.show(length), places=where)
        if ties:
            yield _("Their flanges take ties {ties}.", ties=str(ties))


def _opening(drafter: Drafter, alike: Sequence[OpeningBars]) -> View:
    own = alike[0]
    width, height, reach = own.opening.width, own.opening.height, own.extension
    title = _("Bars at the head and sill of openings") if own.edges == 2 else _("Bars at the head of openings")
    view = View(drafter.say(title), scale_for(max(own.length, height), 110, 50))
    view.rectangle((0, 0), (width, height), Layer.CONCRETE)
    view.line((0, 0), (width, height), Layer.HATCH)
    view.line((0, height), (width, 0), Layer.HATCH)
    for y, way in ((height + 0.06, 1), (-0.06, -1))[: own.edges]:
        level_bar(view, (-reach, width + reach), y)
        call_out(view, (width / 2, y), y + 3 * way * view.mm, str(own.bars))
    for start in (-reach, width):
        chain(view, (start, start + reach), height + 0.06, 3)
    return drafter.caption(view, [applies(Subject("wall", other.wall, other.storey) for other in alike)])

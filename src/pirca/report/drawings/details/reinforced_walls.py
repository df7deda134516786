"""Each type of reinforced masonry wall in plan, with its cells and bars."""

from collections.abc import Iterator, Sequence

from pirca.bars import written
from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e070.reinforced_detailing import DOWEL, EDGE_BAR, EDGE_BARS, HORIZONTAL_HOOK
from pirca.design.masonry_walls import subject_of
from pirca.design.reinforced.results import ReinforcedPier
from pirca.language import Text, _, joined
from pirca.report.drawings.details.drafter import Drafter, applies, cm, grouped, mark_order
from pirca.report.drawings.details.strokes import call_out, chain, dot, level_bar, scale_for
from pirca.report.drawings.view import Layer, View
from pirca.report.reinforced.figures import confinement_text
from pirca.units import M

TYPICAL_LENGTH, LONGEST = 2.5, 240.0  # m, and mm of paper


def reinforced_wall_views(drafter: Drafter) -> Iterator[View]:
    piers = sorted(drafter.design.reinforced.piers, key=lambda built: mark_order(built.mark))
    for alike in grouped(piers, lambda built: (built.mark, built.steel, built.pier.type.grout)).values():
        yield _plan(drafter, alike)


def _plan(drafter: Drafter, alike: Sequence[ReinforcedPier]) -> View:
    built = min(alike, key=lambda own: (not any(own.dowels), round(abs(own.pier.length - TYPICAL_LENGTH), 3)))
    steel, length, half, say = built.steel, built.pier.length, built.pier.type.thickness / 2, drafter.say
    title = _("Reinforced wall {mark}, {thickness}", mark=built.mark, thickness=cm(2 * half))
    view = View(say(title), scale_for(length, LONGEST, 20))
    held = steel.confinement
    zones = [((0.0, held.length), (length - held.length, length))[end] for end in built.free_ends] if held else []
    _cells(view, built, zones)
    level_bar(view, (built.cells.stations[0], built.cells.stations[-1]), -0.02)
    view.dimension((0, -half), (0, half), 4)
    chain(view, sorted({0.0, length, *(min(max(at, 0.0), length) for zone in zones for at in zone)}), -half, -10)
    barred, above = [at for at, bar in zip(built.cells.stations, built.filling, strict=True) if bar], half + 3 * view.mm
    for at in dict.fromkeys((barred[0], barred[-1])) if steel.end_bars else ():
        call_out(view, (at, 0.0), above, written(steel.end_bars))
    call_out(view, (barred[len(barred) // 2], 0.0), above, say(_("Vertical: {bars}", bars=str(steel.vertical))))
    call_out(view, (length / 2, -0.02), -half - 2 * view.mm, say(_("Horizontal: {bars}", bars=str(steel.horizontal))))
    subjects = [subject_of(own.masonry.forces) for own in alike]
    drawn = _(
        "Drawn: wall {name}, storey {storey}. The plans give the others' lengths.",
        name=built.pier.name,
        storey=built.storey,
    )
    return drafter.caption(view, [applies(subjects), drawn, *_notes(alike)], drafter.flags(subjects))


def _cells(view: View, built: ReinforcedPier, zones: Sequence[tuple[float, float]]) -> None:
    cells, length, half = built.cells, built.pier.length, built.pier.type.thickness / 2
    along, across = min(cells.length, length) / 2, min(cells.width / 2, half)
    view.rectangle((0, -half), (length, half), Layer.WALLS)
    for at, bar, dowel in zip(cells.stations, built.filling, built.dowels, strict=True):
        confined = any(first <= at <= last for first, last in zones)
        grouted = bar or dowel or confined or built.pier.type.grout == "full"
        layer = Layer.TIES if confined else Layer.PARTITIONS
        view.rectangle((at - along, -across), (at + along, across), layer, "solid" if grouted else None)
        if bar:
            dot(view, (at, 0.0), bar.diameter)
        elif dowel:
            view.circle((at, 0.0), 0.5 * view.mm, Layer.TIES)


def _notes(alike: Sequence[ReinforcedPier]) -> Iterator[Text]:
    steel, laps = alike[0].steel, [built.laps for built in alike]
    if alike[0].pier.type.grout == "full":
        yield _("Grout every cell.")
    else:
        yield _("Grout the cells with a bar or a dowel, the confined ends, the courses with a bar and the top course.")
    yield _("End bars go one to a cell, the thickest outermost. Set out the others from the second cell of each end.")
    if any(built.crossings for built in alike):
        yield _(
            "Where another wall meets it, the {count} nearest cells each take a bar of Ø {bar} or more.",
            count=EDGE_BARS,
            bar=max(steel.vertical.bar, EDGE_BAR).name,
        )
    if held := steel.confinement:
        yield _("Free ends, over {length}: {how}.", length=M.show(held.length), how=confinement_text(held))
    if lengths := sorted({length for built in alike for length in built.dowels if length}):
        yield _(
            "Rings are dowels of Ø {bar} at the foot of the wall, which enter it by turns {lengths}.",
            bar=DOWEL.name,
            lengths=joined(map(M.show, lengths), " / "),
        )
    ends, web = (M.show(rounded_up(max(own))) for own in zip(*((lap.end_bars, lap.web) for lap in laps), strict=True))
    yield _("Laps: end bars {ends}, other vertical bars {web}.", ends=ends, web=web)
    if any(built.hinge for built in alike):
        yield _(
            "Avoid laps in the wall's lowest storey; if there must be some, make every other one half as long again."
        )
    hook, horizontal = cm(HORIZONTAL_HOOK), [lap.horizontal for lap in laps if lap.horizontal]
    if len(horizontal) < len(laps):
        yield _("Horizontal bars end in a vertical bend of {hook}, and are not lapped.", hook=hook)
    else:
        yield _(
            "Horizontal bars end in a vertical bend of {hook}. Their laps, of {lap}, keep {clear} from the ends.",
            hook=hook,
            lap=M.show(rounded_up(max(horizontal))),
            clear=M.show(max(lap.lap_free for lap in laps)),
        )

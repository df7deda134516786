"""The typical section of each ribbed slab."""

from collections.abc import Iterator

import shapely

from pirca.bars import D3_8
from pirca.checks import Subject
from pirca.codes.e060.slabs import COVER
from pirca.design.floors.section import PITCH, RIB, TOPPING
from pirca.language import _
from pirca.report.drawings.details.drafter import Drafter, applies, cm, grouped
from pirca.report.drawings.details.strokes import call_outs_beside, chain, dot, level_bar
from pirca.report.drawings.view import Layer, View

RIBS = 3


def slab_views(drafter: Drafter) -> Iterator[View]:
    ribbed = [
        (deck.slab.type.thickness, floor.cross_bars[deck.slab.name], Subject("slab", deck.slab.name, storey))
        for floor in drafter.design.floors.floors
        for storey in floor.storeys
        for deck in floor.decks
        if deck.surface.section.ribbed and deck.slab.name in floor.cross_bars
    ]
    for (thickness, bars), alike in grouped(ribbed, lambda found: found[:2]).items():
        view = View(drafter.say(_("Ribbed slab of {thickness}", thickness=cm(thickness))), 10)
        edges = [rib * PITCH + side for rib in range(RIBS) for side in (0.0, RIB)]
        spaces = zip(edges[1::2], edges[2::2], strict=False)
        blocks = shapely.MultiPolygon([shapely.box(left, -thickness, right, -TOPPING) for left, right in spaces])
        view.shape(shapely.box(0, -thickness, edges[-1], 0).difference(blocks), Layer.CONCRETE)
        view.shape(blocks, Layer.WALLS, "diagonal")
        inset = COVER + D3_8.diameter / 2
        level_bar(view, (0.0, edges[-1]), -inset - D3_8.diameter)
        for left in edges[::2]:
            for y in (-inset, inset - thickness):
                dot(view, (left + RIB / 2, y), D3_8.diameter)
        chain(view, edges, -thickness, -6)
        view.dimension((0, -thickness), (0, -TOPPING), 5)
        view.dimension((0, -TOPPING), (0, 0), 5)
        view.dimension((0, -thickness), (0, 0), 11)
        x = edges[-1] - RIB / 2
        calls = (
            ((x, -inset), _("Top bars: see the plan")),
            ((edges[-1] - 0.01, -inset - D3_8.diameter), _("Shrinkage steel: {bars}", bars=str(bars))),
            ((x - PITCH / 2, -(thickness + TOPPING) / 2), _("Hollow block")),
            ((x, inset - thickness), _("Bottom bars: see the plan")),
        )
        call_outs_beside(view, [(tip, drafter.say(text)) for tip, text in calls])
        subjects = [found[2] for found in alike]
        yield drafter.caption(view, [applies(subjects), _("Cover: {cover}.", cover=cm(COVER))], drafter.flags(subjects))

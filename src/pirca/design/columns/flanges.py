"""The slab beside a beam, whose bars make the beam stronger against its columns (8.10, 21.6.2.2)."""

import math
from collections.abc import Mapping

import shapely

from pirca.bars import D1_2
from pirca.design.columns.members import Framing, Member
from pirca.design.floors.floor import Deck
from pirca.design.floors.results import FloorDesign, FloorsDesign
from pirca.design.floors.section import PITCH, TOPPING
from pirca.model.building import Slab

# The least that a slab is taken to have along a beam, since more than was designed is often placed.
SOLID_SLAB_STEEL_RATIO, TOPPING_STEEL_RATIO = 2 * 0.0018, 0.0025
JOIST_STEEL = 2 * D1_2.area

# By the names of storey and slab: the steel of both faces in a metre, along the slab's span and across it.
SlabSteel = Mapping[tuple[str, str], tuple[float, float]]


def slab_steel_of(floors: FloorsDesign) -> SlabSteel:
    """The most that each slab has anywhere, whether it was designed or given."""
    return {
        (storey, deck.slab.name): steel
        for floor in floors.floors
        for deck in floor.decks
        for steel in [_steel_in(floor, deck)]
        for storey in floor.storeys
    }


def _steel_in(floor: FloorDesign, deck: Deck) -> tuple[float, float]:
    section = deck.surface.section
    if deck.span is None:
        steels = [own for own in floor.plate.steels if own.section == section] if floor.plate else []
        most = max((float(own.areas.sum(axis=0)[:, own.cells].max(initial=0.0)) for own in steels), default=0.0)
        return most, most
    faces = [band.strip.faces for band in floor.bands if deck in band.line.decks]
    along = max((float((own[True][0] + own[False][0]).max()) for own in faces), default=0.0)
    return along / section.pitch, floor.cross_bars[deck.slab.name].area_per_length


def slab_moment(member: Member, framing: Framing, slab_steel: SlabSteel) -> float:
    """What the bars in the flange add to the beam's hogging strength."""
    layout, kind, span, axis = member.layout, framing.type, framing.span, framing.beam.footprint.axis
    forward = math.cos(framing.angle - axis.angle) > 0
    station = span.start + min(0.3, span.length / 2) if forward else span.end - min(0.3, span.length / 2)
    slabs = []
    for side in (1, -1):
        point = shapely.Point(axis.point(station, side * (kind.width / 2 + 0.1)))
        beside = [
            slab for slab, shape in zip(layout.storey.plan.slabs, layout.slabs, strict=True) if shape.covers(point)
        ]
        slabs += [slab for slab in beside if slab.type.system != "light"][:1]
    moment = 0.0
    for slab in slabs:
        hf = slab.type.thickness if slab.type.system == "solid" else TOPPING
        overhang = min(8 * hf, (span.length / 4 - kind.width) / 2) if len(slabs) == 2 else min(6 * hf, span.length / 12)
        steel = _steel_along(slab, axis.angle, slab_steel.get((layout.name, slab.name), (0.0, 0.0)))
        moment += max(overhang, 0.0) * steel * member.fy * 0.9 * max(kind.depth - hf / 2, 0.0)
    return moment


def _steel_along(slab: Slab, angle: float, placed: tuple[float, float]) -> float:
    across = slab.span is not None and abs(math.cos(slab.span - angle)) <= 0.5
    if slab.type.system == "solid":
        # One with no stated span may have been designed as a cantilever, either way.
        return max(SOLID_SLAB_STEEL_RATIO * slab.type.thickness, placed[1] if across else max(placed))
    return max(TOPPING_STEEL_RATIO * TOPPING, placed[1]) if across else max(JOIST_STEEL / PITCH, placed[0])

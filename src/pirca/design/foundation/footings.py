"""A foundation of footings: their sizes, their checks and the beams between them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import shapely

from pirca.checks import BUILDING, Check, Subject, within, worst_of_each
from pirca.codes import e050
from pirca.design.foundation import rules, soil
from pirca.design.foundation.arrangement import System
from pirca.design.foundation.beams import Beams, buried_check
from pirca.design.foundation.ground import Ground
from pirca.design.foundation.pads import Pad, bounds
from pirca.design.foundation.results import Footing, FoundationDesign, Patch, Rectangle, SoilPressure
from pirca.design.foundation.sizing import Sizing
from pirca.language import _
from pirca.model.geometry import TOUCH

ENLARGE = _("Enlarge the footing, join it to another with a strap beam, or use a raft.")


def design_footings(ground: Ground) -> FoundationDesign:
    sizing = Sizing(ground)
    systems = sizing.run()
    beams = Beams(ground, systems, sizing.straps)
    places = [(system, bodies) for system in systems for bodies in system.footings]
    places.sort(key=lambda place: place[0].rigid.bodies[place[1][0]].supports[0].cluster)
    footings, checks = [], []
    counts: Counter[str] = Counter()
    for system, bodies in places:
        supports = [support for body in bodies for support in system.rigid.bodies[body].supports]
        mark = "CC" if all(support.masonry for support in supports) else "Z"
        counts[mark] += 1
        subject = Subject("footing", f"{mark}-{counts[mark]}")
        footing, own = _footing(sizing, subject, system, bodies)
        footings.append(footing)
        checks += own
        if beams.needs_ties(supports):
            checks.append(beams.tied_check(subject, supports))
    designed = list(beams.design())
    checks += [check for _beam, own in designed for check in own]
    checks += [
        rules.DEPTH.compare(BUILDING, e050.LEAST_DEPTH, ground.depth, _("Found deeper.")),
        soil.sliding_check(ground, [system.rigid for system in systems]),
    ]
    return FoundationDesign(
        tuple(worst_of_each(checks)),
        (),
        (),
        ground.depth,
        ground.subgrade,
        ground.concrete,
        tuple(footings),
        tuple(beam for beam, _own in designed),
    )


def _footing(sizing: Sizing, subject: Subject, system: System, bodies: list[int]) -> tuple[Footing, list[Check]]:
    ground, rigid, pads = sizing.ground, system.rigid, system.pads_of(bodies)
    gravity, seismic = soil.peak_pressures(rigid, bodies)
    if gravity is not None:
        gravity = max(gravity, *(soil.own_pressure(ground, pad) for pad in pads))
    checks = [
        *soil.pressure_checks(ground, subject, gravity, seismic, ENLARGE),
        *soil.stability_checks(rigid, subject, ENLARGE),
    ]
    rectangles = []
    for pad in pads:
        checks += [*_place_checks(ground, subject, pad), buried_check(ground, subject, pad.thickness)]
        spec, bending = pad.spec, None
        if spec.cyclopean:
            under_masonry = all(support.masonry for support in pad.supports)
            checks.append(rules.PLAIN.require(subject, under_masonry, _("Use a reinforced footing.")))
        if rigid.factored.solved:
            concrete = sizing.concrete(rigid, pad)
            spec, bending = replace(spec, steel=concrete.steel(pad.thickness)), concrete.bending
            checks += [*concrete.checks(subject, pad.thickness, spec.steel), *concrete.bearing_checks(subject)]
        else:
            checks += [rule.skip(subject, soil.OVERTURNS) for rule in (rules.FLEXURE, rules.SHEAR)]
        members = tuple(dict.fromkeys(support.name for support in pad.supports))
        rectangles.append(Rectangle(spec, members, pad.strip, pad.shape, bending, spec.under in sizing.listed))
    own = [rigid.bodies[body] for body in bodies]
    shape = left = shapely.union_all([body.shape for body in own])
    volume = 0.0
    for pad in sorted(pads, key=lambda pad: -pad.thickness):
        volume += pad.thickness * left.intersection(pad.shape).area
        left = left.difference(pad.shape)
    patches = [
        Patch(body.shape, body.origin, rigid.gravity.planes[:, index], rigid.seismic.planes[:, index])
        for index, body in zip(bodies, own, strict=True)
        if seismic is not None and gravity is not None
    ]
    tipping, holding = rigid.overturning
    footing = Footing(
        subject.member,
        tuple(rectangles),
        shape,
        volume,
        sum(ground.service(support) for body in own for support in body.supports),
        SoilPressure(gravity, seismic, max(rigid.gravity.lifted, rigid.seismic.lifted)),
        holding / max(tipping, 1.0),
        tuple(patches),
    )
    return footing, checks


def _place_checks(ground: Ground, subject: Subject, pad: Pad) -> Iterator[Check]:
    (first, last), (left, right) = bounds(pad.strip.axis, pad.supports)
    covers = within(right - left, pad.spec.width) and within(last - first, pad.spec.length or last - first)
    yield rules.PLACE.require(subject, covers, _("Make the footing large enough to lie under all its members."))
    if lot := ground.lot:
        inside = all(lot.buffer(TOUCH).covers(support.shape) for support in pad.supports)
        yield rules.PLACE.require(subject, inside, _("A member crosses the lot line: correct the lot, or move it."))

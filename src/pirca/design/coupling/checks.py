"""What can fail in coupled walls."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pirca.analysis.results import Analysis
from pirca.checks import Check, Rule, Subject, worst
from pirca.codes.e070 import coupling as e070
from pirca.design.coupling.results import CoupledDirection, CouplingBeam, WallLine
from pirca.design.masonry_walls import subject_of
from pirca.language import _
from pirca.units import ONE, SMALL_RATIO, TF

STRENGTH = Rule(
    "e070.coupling_strength", "E.070 art. 24.5, 25.1", _("Coupling in the moderate earthquake"), TF, "response"
)
SHEAR = Rule("e070.coupling_shear", "E.070 art. 23.2b", _("Shear that the coupling beam can reach"), TF, "response")
ORDER = Rule("e070.coupling_order", "E.070 art. 23.2b", _("No cracking before the beams yield"), ONE, "response")
DRIFT = Rule(
    "e070.coupling_drift", "E.070 art. 23.2c, 24.5", _("Drift with the coupling beams hinged"), SMALL_RATIO, "response"
)


def coupling_checks(analysis: Analysis, directions: Sequence[CoupledDirection]) -> Iterator[Check]:
    limits = {direction.name: direction.lateral.drift_limit for direction in analysis.directions}
    for direction in directions:
        for line in direction.lines:
            if line.mechanism.beams:
                remedy = _(
                    "The beams between {walls} hinge before the moderate earthquake, so they do not couple them as "
                    "the model has it. Give them more bars, and room to anchor them at both ends.",
                    walls=line.name,
                )
                yield STRENGTH.compare(subject_of(line.lowest[0]), line.mechanism.Ve, line.mechanism.Vp, remedy)
                yield from _order(line)
        for drift in direction.drifts:
            remedy = _(
                "Lengthen or add walls in {direction}, so that they depend less on their coupling beams.",
                direction=direction.name,
            )
            subject = Subject("direction", direction.name, drift.storey)
            yield DRIFT.compare(subject, drift.hinged, limits[direction.name], remedy)
    yield from _shears([beam for direction in directions for beam in direction.mechanism.beams])


def _order(line: WallLine) -> Iterator[Check]:
    """A reinforced wall does not fail by yielding: it goes on rotating, and that hinges its beams."""
    mechanism = line.mechanism
    cracking = tuple(wall for wall in mechanism.walls if not wall.flexural)
    if not cracking or mechanism.degree < e070.LEAST_DEGREE:
        return
    first, beams = replace(mechanism, walls=cracking).first_wall, mechanism.beams_yield_at
    needed = e070.SEVERE_MULTIPLE if beams is None else e070.multiple_to_withstand(beams)
    remedy = _(
        "It cracks in the severe earthquake before the beams between {walls} yield. Lengthen or thicken it, use "
        "masonry of higher v'm, or add walls in its direction; or make those beams shallower.",
        walls=line.name,
    )
    yield ORDER.compare(subject_of(first.forces), needed, first.multiple, remedy)


def _shears(beams: Sequence[CouplingBeam]) -> Iterator[Check]:
    """Only where E.060 capped the capacity shear: elsewhere the beam's own check of shear is stricter."""
    remedy = _("Put its stirrups closer, widen it, or make it shallower than its clear span.")
    checks: dict[Subject, list[Check]] = {}
    for beam in beams:
        span = beam.designed.span
        if not (span.rules.yields_first or span.rules.regime == "frames"):
            for subject in (Subject("beam", name, beam.layout.name) for name in span.members):
                checks.setdefault(subject, []).append(SHEAR.compare(subject, beam.Vu, beam.Vn, remedy))
    return map(worst, checks.values())

"""What can fail in coupled walls. The order in which beams and walls give way is reported, not checked."""

from collections.abc import Iterator, Sequence

from pirca.analysis.results import Analysis
from pirca.checks import Check, Rule, Subject, worst
from pirca.design.coupling.results import CoupledDirection, CouplingBeam
from pirca.design.masonry_walls import subject_of
from pirca.language import _
from pirca.units import SMALL_RATIO, TF

STRENGTH = Rule(
    "e070.coupling_strength", "E.070 art. 24.5, 25.1", _("Coupling in the moderate earthquake"), TF, "response"
)
SHEAR = Rule("e070.coupling_shear", "E.070 art. 23.2b", _("Shear that the coupling beam can reach"), TF, "response")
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
        for drift in direction.drifts:
            remedy = _(
                "Lengthen or add walls in {direction}, so that they depend less on their coupling beams.",
                direction=direction.name,
            )
            subject = Subject("direction", direction.name, drift.storey)
            yield DRIFT.compare(subject, drift.hinged, limits[direction.name], remedy)
    yield from _shears([beam for direction in directions for beam in direction.mechanism.beams])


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

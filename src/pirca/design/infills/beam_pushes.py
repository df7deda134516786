"""The strut bears on the beams beside each joint as well: its vertical push is shear in their ends."""

from collections.abc import Iterator, Sequence

import numpy as np

from pirca.analysis.results import Analysis
from pirca.checks import Check, Subject, worst_of_each
from pirca.codes.e070 import infills as e070
from pirca.design.beams.results import BeamLine, DesignedSpan
from pirca.design.infills import rules
from pirca.design.infills.panels import subject_of
from pirca.design.infills.results import InfillPanel
from pirca.language import _
from pirca.model.geometry import NEAR, Axis, Strip
from pirca.model.layout import StoreyLayout
from pirca.model.members import Point


def beam_push_checks(analysis: Analysis, panels: Sequence[InfillPanel], lines: Sequence[BeamLine]) -> list[Check]:
    """Under every panel above the first storey, and over every whole one."""
    checks: list[Check] = []
    for infill in panels:
        index, panel = infill.strut.layout.index, infill.strut.panel
        for level in [index - 1] * (index > 0) + [index] * (not panel.is_partial):
            layout = analysis.storeys[level].layout
            spans = [span for line in lines if line.storey == layout.name for span in line.spans]
            for corner in panel.footprint.ends:
                checks += _at_corner(infill, corner, layout, spans)
    return worst_of_each(checks)


def _at_corner(
    infill: InfillPanel, corner: Point, layout: StoreyLayout, spans: Sequence[DesignedSpan]
) -> Iterator[Check]:
    panel = infill.strut.panel
    inward = Axis.through(corner, panel.footprint.centre)
    inside, reach = inward.point(min(2 * NEAR, panel.length / 2)), panel.thickness / 2

    def is_along(strip: Strip) -> bool:
        return strip.axis.parallel(inward) and strip.holds(inside, reach)

    found = [own for own in spans if is_along(Strip(own.span.axis, (0.0, own.span.length), own.span.section.width))]
    for designed in found:
        yield _pushed(infill, inward, designed, layout)
    if not found and not any(is_along(pier.footprint) for pier in layout.piers):
        reason = _("No designed beam takes the vertical push of its corners. Draw one over it and under it.")
        yield rules.BEAM_PUSH.skip(subject_of(infill.strut), reason)


def _pushed(infill: InfillPanel, inward: Axis, designed: DesignedSpan, layout: StoreyLayout) -> Check:
    """The push is spread evenly over its contact, so its shear dies out along it."""
    panel, span = infill.strut.panel, designed.span
    contact = min(e070.contact_length(panel.height, panel.length), panel.length / 2)
    distances = (span.axis.points(span.demand.x) - inward.origin) @ inward.direction
    pushes = infill.lift * np.clip(1 - distances / contact, 0.0, 1.0) * (distances > -NEAR)
    at = int(((span.demand.shear + pushes) / designed.shear_strength * (pushes > 0)).argmax())
    if span.given:
        remedy = _("Put its end stirrups closer, enlarge the beam, or isolate {name}.", name=panel.name)
    else:
        remedy = _("Make the beam deeper or wider, or isolate {name}.", name=panel.name)
    Vu = e070.pushed_beam_shear(float(span.demand.shear[at]), float(pushes[at]))
    subject = Subject("beam", span.members[0], layout.name)
    return rules.BEAM_PUSH.compare(subject, Vu, float(designed.shear_strength[at]), remedy)

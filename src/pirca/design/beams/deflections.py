"""Deflection of a span (E.060 9.6.2)."""

from collections.abc import Iterator

import numpy as np

from pirca.bars import BarSet, area_of
from pirca.checks import Check, Subject
from pirca.codes.e060 import deflection as e060
from pirca.codes.e060.beams import later_deflection
from pirca.codes.e060.flexure import rectangle_cracking_moment
from pirca.design.beams import rules
from pirca.design.beams.bending import BOTTOM, Reinforced
from pirca.language import _

SUSTAINED_LIVE = 0.25  # the share that E.030 counts as weight in a dwelling


def deflection_checks(reinforced: Reinforced, subject: Subject) -> Iterator[Check]:
    span, section, cage = reinforced.span, reinforced.span.section, reinforced.cage
    layers, gross = reinforced.bending.layers, section.width * section.depth**3 / 12

    def cracked(bars: BarSet, compressed: BarSet) -> float:
        own, other = layers(bars), layers(compressed)
        inertia = e060.cracked_inertia(
            section.fc, section.width, own.d, own.area, As_c=other.area, d_c=section.depth - other.d
        )
        return min(inertia, gross)

    if span.root is None:
        stretched, compressed = reinforced.sets[BOTTOM][-1], cage.top
        held = [top for top, end in zip(reinforced.top_at, span.ends, strict=True) if end.fixity == "fixed"]
    else:
        stretched, compressed, held = reinforced.top_at[span.root], cage.bottom, []
    softening = 1.0
    if not np.max(span.demand.service) <= rectangle_cracking_moment(section.fc, section.width, section.depth):
        softening = gross / e060.mean_inertia(
            cracked(stretched, compressed), [cracked(top, cage.bottom) for top in held]
        )
    dead, live = (softening * value for value in span.demand.deflections)
    creep = e060.long_term_factor(e060.TIME_FACTORS[60], area_of(compressed) / (section.width * layers(stretched).d))
    divisor = e060.WITHOUT_DAMAGEABLE_PARTS if span.on_roof else e060.WITH_DAMAGEABLE_PARTS
    remedy = _("Make the beam deeper.")
    yield rules.LIVE_DEFLECTION.compare(
        subject, live, e060.greatest_deflection(span.length, e060.LIVE_ON_FLOOR), remedy
    )
    later = later_deflection(creep, dead, SUSTAINED_LIVE, live)
    yield rules.DEFLECTION.compare(subject, later, e060.greatest_deflection(span.length, divisor), remedy)

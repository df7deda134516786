"""The sizes from which a proposed footing starts."""

import math
from dataclasses import replace

from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e060.footings import CYCLOPEAN_FC
from pirca.design.foundation.ground import Ground
from pirca.design.foundation.pad_checks import UNDER_DOWELS, dowel_length
from pirca.design.foundation.pads import bounds, load_centre, row_of
from pirca.model.foundation import ListedFooting

LEAST_STRIP, LEAST_PAD, LEAST_OVERHANG = 0.40, 0.80, 0.10
PLAIN_THICKNESS, REINFORCED_THICKNESS, GREATEST_THICKNESS = 0.60, 0.40, 1.50
STEP = 0.10


def thickest(ground: Ground) -> float:
    return ground.given.depth or GREATEST_THICKNESS


def with_thickness(ground: Ground, spec: ListedFooting) -> ListedFooting:
    """Its own, or else the least that anchors the dowels."""
    fc = CYCLOPEAN_FC if spec.cyclopean else ground.concrete.fc
    dowels = max(dowel_length(ground, support, fc) for support in ground.named(spec.under)) + UNDER_DOWELS
    least = rounded_up(max(dowels, PLAIN_THICKNESS if spec.cyclopean else REINFORCED_THICKNESS), STEP)
    return replace(spec, thickness=spec.thickness or min(least, thickest(ground)))


def first_size(ground: Ground, names: tuple[str, ...]) -> ListedFooting:
    """What gravity asks for, with equal overhangs."""
    supports = ground.named(names)
    axis = row_of(supports)
    (first, last), (left, right) = bounds(axis, supports)
    net = max(ground.bearing - ground.overburden(PLAIN_THICKNESS, False), ground.bearing / 4)
    area, length, width = max(sum(map(ground.service, supports)), 0.0) / net, last - first, right - left
    if not supports[0].wall:
        centre = load_centre(ground, axis, supports)[0]
        length = 2 * max(centre - first, last - centre)
    added = max((math.sqrt((length - width) ** 2 + 4 * area) - length - width) / 2, 2 * LEAST_OVERHANG)
    if not supports[0].wall:
        wide, long = (rounded_up(max(side + added, LEAST_PAD), STEP) for side in (width, length))
        return with_thickness(ground, ListedFooting(names, wide, long))
    clusters = {support.cluster for support in supports}
    plain = len(names) == 1 and all(other.masonry for other in ground.supports if other.cluster in clusters)
    wide = rounded_up(max(width + added, LEAST_STRIP), STEP)
    return with_thickness(ground, ListedFooting(names, wide, None, round((wide - width) / 2, 3), cyclopean=plain))

"""Which rules of E.060's chapter 21 apply to the frames of a direction."""

import math
from typing import Literal

from pirca.analysis.results import Analysis, Lateral
from pirca.codes.e060.columns import LEAST_DUAL_SHARE

# "walls" is 21.4; "frames" is 21.5 to 21.7; "exempt" is 21.2.11.
Detailing = Literal["exempt", "walls", "frames"]

LEAST_WALL_SHARE_OF_DUAL_I = 0.60  # 21.1
LEAST_COSINE = 0.26  # of 75°: a member at less of an angle to a direction works in it


def works_along(angle: float, direction: float) -> bool:
    return abs(math.cos(angle - direction)) > LEAST_COSINE


def is_exempt(analysis: Analysis) -> bool:
    return analysis.hazard.zone == 1 and analysis.hazard.category == "C"


def detailing(analysis: Analysis, angle: float) -> Detailing:
    """A skew member follows the stricter of the directions that it works in."""
    if is_exempt(analysis):
        return "exempt"
    for direction in analysis.directions:
        lateral = direction.lateral
        framed = lateral.system in ("frames", "inverted-pendulum") or lateral.derived_system == "frames"
        dual_ii = lateral.derived_system == "dual" and 1 - lateral.shares.columns < LEAST_WALL_SHARE_OF_DUAL_I
        if works_along(angle, direction.angle) and (framed or dual_ii):
            return "frames"
    return "walls"


def dual_factor(lateral: Lateral) -> float:
    """On the earthquake in the frames of a dual system, which must take their least share of it (21.1)."""
    if "dual" not in (lateral.system, lateral.derived_system):
        return 1.0
    return max(LEAST_DUAL_SHARE / max(lateral.shares.columns, 1e-3), 1.0)

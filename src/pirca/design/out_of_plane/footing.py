"""The strip of cyclopean concrete under a fence, or under a partition on the ground (31.6)."""

from pirca.checks import all_hold
from pirca.codes import e050
from pirca.codes.e060.footings import CYCLOPEAN_FC, LOST_TO_SOIL, PHI_CYCLOPEAN, plain_moment
from pirca.codes.e060.loads import GRAVITY_DEAD
from pirca.codes.e070 import out_of_plane as e070
from pirca.design.foundation.ground import CYCLOPEAN_WEIGHT
from pirca.design.out_of_plane import rules
from pirca.design.out_of_plane.results import Footing, Scheme
from pirca.design.out_of_plane.rules import Comparison, shortfall
from pirca.design.out_of_plane.task import Ground, Task

WIDTHS = tuple(centimetres / 100 for centimetres in range(40, 205, 5))
DEEPENINGS = (0.0, 0.2, 0.4, 0.6)
# Of the passive thrust, counted on to ease the pressure: all of it needs more movement than service allows.
MOBILISED = 0.5


def footing_of(task: Task, scheme: Scheme, ground: Ground) -> tuple[Footing, list[Comparison]]:
    """The cheapest that works, among the sizes that the file leaves open."""
    given = ground.footing
    widths = [given.width] if given.width else [width for width in WIDTHS if width >= _stem(task, scheme)] or [1.0]
    depths = [given.depth] if given.depth else [round(ground.least_depth + more, 6) for more in DEEPENINGS]
    tried = []
    # By the square of the depth: width is surer than passive thrust, and a deep trench costs more.
    for _cost, depth, width in sorted((round(B * Df**2, 6), Df, B) for B in widths for Df in depths):
        tried.append(trial := _tried(task, scheme, ground, width, depth))
        if all_hold(trial[1]):
            return trial
    return min(tried, key=lambda trial: shortfall(trial[1]))


def _stem(task: Task, scheme: Scheme) -> float:
    return max(task.built.thickness, scheme.column.width if scheme.column else 0.0)


def _tried(task: Task, scheme: Scheme, ground: Ground, B: float, Df: float) -> tuple[Footing, list[Comparison]]:
    h, t, eccentric = task.height, task.built.thickness, bool(ground.footing.eccentric)
    Wm, Wc = scheme.weight * h, CYCLOPEAN_WEIGHT * B * Df
    force = task.load.pressure(scheme.weight) * h
    # What the braces add to the weight is taken to be at the top.
    Hm, y = (force / 2, 0.0) if task.ceiling else (force, h - h / 2 * task.weight / scheme.weight)
    Hc, x = ground.inertia * Wc, min(t, B) / 2 if eccentric else B / 2
    Kp = e070.passive_coefficient(ground.friction)
    Ep, Ea = e070.passive_thrust(Kp, ground.soil_weight, Df), e070.active_thrust(Kp, ground.soil_weight, Df)
    Mv, Madm = e070.overturning(Hm, y, Hc, Ea, Df), e070.allowable_overturning(Wm, x, Wc, B, Ep, Df)
    H, Hadm = e070.sliding(Hm, Hc, Ea), e070.allowable_sliding(ground.friction, Wm, Wc, Ep)

    W, at_rest = Wm + Wc, Wm * (B / 2 - x)
    static = e070.soil_pressure(W, at_rest / W, B)
    seismic = e070.soil_pressure(W, (at_rest + max(Mv - MOBILISED * Ep * Df / 3, 0.0)) / W, B)
    # A metre of the overhang, under the peak pressure but never more than the whole load at its tip.
    overhang = max(B - x - t / 2, 0.0)
    Mu = GRAVITY_DEAD * min(seismic * overhang**2 / 2, W * overhang)
    comparisons: list[Comparison] = [
        (rules.OVERTURNING, Mv, Madm),
        (rules.SLIDING, H, Hadm),
        (rules.FOOTING_FLEXURE, Mu, plain_moment(PHI_CYCLOPEAN, CYCLOPEAN_FC, 1.0, Df - LOST_TO_SOIL)),
        (rules.FOOTING_DEPTH, e050.LEAST_DEPTH, Df),
    ]
    if qa := ground.bearing:
        comparisons += [(rules.SOIL, static, qa), (rules.SOIL, seismic, e050.seismic_allowable(qa))]
    safeties = e070.OVERTURNING_SAFETY * Madm / Mv, e070.SLIDING_SAFETY * Hadm / H
    return Footing(B, Df, eccentric, *safeties, seismic, Ep), comparisons

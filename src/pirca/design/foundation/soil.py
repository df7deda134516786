"""What the soil is asked to bear."""

from collections.abc import Iterator, Sequence

import numpy as np

from pirca.checks import BUILDING, Check, Subject
from pirca.codes import e050
from pirca.codes.e030.movement import overturning_demand
from pirca.design.foundation import rules
from pirca.design.foundation.ground import Ground
from pirca.design.foundation.pads import Pad
from pirca.design.foundation.rigid import RigidSystem
from pirca.language import Text, _

# E.060 only forbids tension. These are the customary limits on the share of a base that may lift.
MOST_LIFTED, MOST_LIFTED_BY_GRAVITY = 0.50, 0.25

OVERTURNS = _("The foundation overturns, so the soil pressure has no value.")


def own_pressure(ground: Ground, pad: Pad) -> float:
    """Under the gravity load of its own members, with no help from the walls that they are joined to."""
    load = sum(map(ground.service, pad.supports))
    return float(load / pad.loaded_area + ground.overburden(pad.thickness, pad.spec.cyclopean))


def pressure_checks(
    ground: Ground, subject: Subject, gravity: float | None, seismic: float | None, remedy: Text
) -> Iterator[Check]:
    for rule, pressure, allowed in (
        (rules.PRESSURE, gravity, ground.bearing),
        (rules.SEISMIC_PRESSURE, seismic, e050.seismic_allowable(ground.bearing)),
    ):
        yield rule.skip(subject, OVERTURNS) if pressure is None else rule.compare(subject, pressure, allowed, remedy)


def peak_pressures(system: RigidSystem, bodies: Sequence[int]) -> tuple[float | None, float | None]:
    """Under gravity and with the earthquake."""
    gravity, seismic = (
        float(bearing.peaks[:, list(bodies)].max()) if bearing.solved else None
        for bearing in (system.gravity, system.seismic)
    )
    return gravity, seismic


def stability_checks(system: RigidSystem, subject: Subject, remedy: Text) -> Iterator[Check]:
    """The quickest comes first, for whoever stops at a failure."""
    tipping, holding = system.overturning
    yield rules.OVERTURNING.compare(subject, overturning_demand(tipping), holding, remedy)
    yield rules.UPLIFT.compare(subject, system.seismic.lifted, MOST_LIFTED, remedy)
    yield rules.UPLIFT.compare(subject, system.gravity.lifted, MOST_LIFTED_BY_GRAVITY, remedy)
    if not (system.parts_stand and system.factored.solved):
        yield rules.OVERTURNING.compare(subject, overturning_demand(tipping), 0.0, remedy)


def sliding_check(ground: Ground, systems: Sequence[RigidSystem]) -> Check:
    """Of the whole, since the floors pass the shear of a footing that slips to the others."""
    loading = ground.loading
    shears = np.sum([support.shears for support in ground.supports], axis=0)
    angles = np.radians(np.arange(0, 180, 5))
    shear = loading.seismic(np.column_stack([np.cos(angles), np.sin(angles)]) @ shears).max()
    dead = sum(float(loading.dead(system.rows[:, 0]).sum()) for system in systems)
    return rules.SLIDING.compare(
        BUILDING,
        e050.sliding_demand(float(shear)),
        e050.sliding_resistance(ground.given.friction, dead),
        _("Found deeper, or give the soil study's coefficient of friction with the key friction."),
    )

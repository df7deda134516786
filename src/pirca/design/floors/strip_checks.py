"""The checks of a strip of one-way slab, whether its bars were chosen or given."""

from collections.abc import Iterator

import numpy as np

from pirca.checks import Check
from pirca.design.floors import rules
from pirca.design.floors.strip_steel import ReinforcedStrip
from pirca.fem import Floats
from pirca.fem.arrays import Bools
from pirca.language import _


def worst_place(demand: Floats, capacity: Floats, among: Bools) -> int:
    """The flat index of the greatest ratio; a NaN comes first."""
    return int(np.where(among, demand / np.maximum(capacity, 1e-9), -np.inf).argmax())


def strip_checks(strip: ReinforcedStrip) -> Iterator[tuple[int, Check]]:
    """Each with the index of the piece that it is about."""
    forces = strip.forces
    shear_strengths, solid = strip.shear_strengths(forces.solid), forces.among(forces.solid)
    for index, piece in enumerate(forces.strip.pieces):
        own, section = (forces.piece == index) & forces.clear, piece.surface.section
        if not own.any():
            continue
        for top, demand in ((False, forces.sagging), (True, forces.hogging)):
            at, (areas, depths) = worst_place(demand, strip.strengths[top], own), strip.faces[top]
            yield index, rules.moment_check(section, top, demand[at], areas[at], depths[at])
        at = worst_place(forces.shear, shear_strengths, own)
        remedy = _("Lengthen solid_zone, or make the slab thicker.") if section.ribbed and section.steel else None
        strength = section.shear_strength(strip.shear_depths[at], solid[at])
        yield index, rules.SHEAR.compare(rules.UNPLACED, forces.shear[at], strength, remedy or rules.THICKER)
        for group in strip.groups:
            if (served := own & forces.between(*group.serves)).any():
                Mu = (forces.hogging if group.top else forces.sagging)[served].max()
                yield from ((index, check) for check in rules.bar_checks(section, group.top, group.layers, Mu))
    for bay, (at, sag) in zip(forces.strip.bays, strip.sags, strict=True):
        checks = list(rules.sag_checks(sag, forces.surfaces[at].section))
        if bay.cantilever and forces.tips_over(bay):
            checks.append(rules.unbalanced(forces.counterweight))
        yield from ((int(index), check) for index in np.unique(forces.piece[forces.in_bay(bay)]) for check in checks)

"""Strength of reinforced concrete sections by strain compatibility, in any consistent units, with no code rule.

Plane sections stay plane and the farthest compressed fibre is at the ultimate strain. Concrete carries a uniform
block, clipped exactly from the outline, and no tension. Bars are elastic-plastic and displace concrete.

    materials = Materials(block_stress=0.85 * 21e6, beta1=0.85, ultimate_strain=0.003, fy=420e6, Es=200e9)
    column = Section(rectangle(0.3, 0.5), rectangle_bars(0.3, 0.5, 0.06, 3, 4), 2e-4, materials)
    utilisation(column, axial=[5e5, 9e5], mx=[1e5, -8e4], my=[2e4, 5e4])

Signs
    Axial load is positive in compression. Moments are about `Section.origin`: the gross centroid unless given.
    `mx` > 0 compresses the +y side and `my` > 0 the +x side: a load P at (ex, ey) gives mx = P ey and my = P ex.
    A `direction` is an angle in the section's plane, in radians from +x towards +y, that points to the
    **compressed side**: 0 is pure +my and π/2 is pure +mx. That of a load is `arctan2(mx, my)`.
    `steel_strain` alone is positive in tension, as the standards write εt.

Look-ups, whose arguments broadcast against each other
    `biaxial_capacity`    the moment lies in the given direction, and the neutral axis turns as it must
    `uniaxial_capacity`   the neutral axis is held normal to the given direction
    `utilisation`         above 1 outside the surface; the one to use for a verdict

Diagrams
    `interaction_curve`, `balanced_point`, `interaction_surface`
    `moment_curvature`, with a stress-strain law in place of the block; `cantilever_ductility` follows from it

Look-ups solve equilibrium and do not interpolate. One call with many loads is far quicker than many calls.
At the sharp corners of a flanged section's surface the block can give several neutral axes for one load and
direction, with moments a few per cent apart. Each is in equilibrium, and the look-up returns one of them.
A load that is not finite gives NaN or inf. A section that makes no sense, or holds a NaN, raises `ValueError`.
"""

from pirca.sections.capacity import biaxial_capacity, uniaxial_capacity, utilisation
from pirca.sections.cracked import Cracked, cracked_beam
from pirca.sections.curvature import (
    MomentCurvature,
    Parabola,
    cantilever_ductility,
    equal_energy_reduction,
    moment_curvature,
)
from pirca.sections.diagrams import balanced_point, interaction_curve, interaction_surface
from pirca.sections.gross import Gross
from pirca.sections.section import Materials, Section
from pirca.sections.shapes import circle, circle_bars, rectangle, rectangle_bars
from pirca.sections.strain import Strength

__all__ = [
    "Cracked",
    "Gross",
    "Materials",
    "MomentCurvature",
    "Parabola",
    "Section",
    "Strength",
    "balanced_point",
    "biaxial_capacity",
    "cantilever_ductility",
    "circle",
    "circle_bars",
    "cracked_beam",
    "equal_energy_reduction",
    "interaction_curve",
    "interaction_surface",
    "moment_curvature",
    "rectangle",
    "rectangle_bars",
    "uniaxial_capacity",
    "utilisation",
]

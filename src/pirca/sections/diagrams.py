"""Interaction curves and surfaces, to draw or tabulate. For a check, use the look-ups: they do not interpolate."""

import numpy as np
from numpy.typing import ArrayLike

from pirca.sections.arrays import heading, loads
from pirca.sections.section import Section
from pirca.sections.strain import Bent, Strength
from pirca.sections.turning import Stretch


def balanced_point(section: Section, direction: ArrayLike) -> Strength:
    """The first bar yields in tension as the concrete crushes, with the neutral axis normal to `direction`."""
    bent = Bent(section, heading(*loads(direction)))
    return bent.strength(bent.balanced_depth())


def interaction_curve(section: Section, direction: ArrayLike, points: int = 60) -> Strength:
    """(..., points) from pure tension to squash, the balanced point among them; the axis is normal to `direction`."""
    if points < 3:
        raise ValueError("a curve needs at least three points")
    (angle,) = loads(direction)
    bent = Bent(section, heading(angle[..., None]))
    depths = bent.depth(np.linspace(0, 1, points - 1))
    return bent.strength(np.sort(np.concatenate([depths, bent.balanced_depth()], axis=-1)))


def interaction_surface(section: Section, directions: int = 36, points: int = 30) -> Strength:
    """(directions, points): curves for neutral axes all the way round, closer together where the moment turns fast."""
    normals = Stretch(section).normals(np.linspace(0, 2 * np.pi, directions, endpoint=False))
    return interaction_curve(section, np.angle(normals), points)

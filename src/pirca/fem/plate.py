"""The MITC4 plate (Bathe and Dvorkin, 1985): it has shear deformation, yet does not lock when thin."""

import numpy as np

from pirca.fem import quad
from pirca.fem.arrays import Floats
from pirca.fem.membrane import membrane_stiffness

SHEAR_FACTOR = 5 / 6

# The normal's tilts βx = ry and βy = -rx, from (w, rx, ry) at each corner.
_TILTS = np.kron(np.eye(4), [[0.0, 0.0, 1.0], [0.0, -1.0, 0.0]])

# (Gauss point, ξ or η, side): each natural shear strain varies linearly between the two sides along it.
_FROM_SIDES = np.array([[[1 - eta, 0, -1 - eta, 0], [0, 1 + xi, 0, xi - 1]] for xi, eta in quad.GAUSS]) / 4


def plate_stiffness(xy: Floats, thickness: Floats, E: Floats, nu: Floats) -> Floats:
    """(n, 12, 12), for (w, rx, ry) at each corner."""
    # Curvature is to the tilts what strain is to a membrane's displacements, so bending is the same
    # integral with t³/12 for t, and gains the membrane's incompatible modes.
    bending: Floats = _TILTS.T @ membrane_stiffness(xy, thickness**3 / 12, E, nu) @ _TILTS
    inverse, det = quad.inverse_jacobians(xy, quad.GAUSS)
    strains = inverse @ _FROM_SIDES @ _side_shears(xy)[:, None]
    rigidity = SHEAR_FACTOR * E / (2 * (1 + nu)) * thickness
    return bending + quad.integrate(strains, rigidity[:, None, None] * np.eye(2), det)


def _side_shears(xy: Floats) -> Floats:
    """(n, 4, 12): ∫ (dw/ds + βs) ds along each side, which runs from its corner to the next."""
    start, end = np.eye(4), np.roll(np.eye(4), 1, axis=1)
    sides = (end - start) @ xy
    shears = np.empty((len(xy), 4, 12))
    shears[..., 0::3] = end - start
    shears[..., 1::3] = -(start + end) / 2 * sides[..., 1:]
    shears[..., 2::3] = (start + end) / 2 * sides[..., :1]
    return shears

"""The QM6 membrane (Taylor, Beresford and Wilson, 1976): a quadrilateral that does not lock in bending."""

import numpy as np

from pirca.fem import quad
from pirca.fem.arrays import Floats

# Of the shear stiffness G·t·A. Small enough to change no result, large enough to stand clear of round-off.
DRILLING = 1e-6


def membrane_stiffness(xy: Floats, thickness: Floats, E: Floats, nu: Floats) -> Floats:
    """(n, 8, 8), for (u, v) at each corner."""
    inverse, det = quad.inverse_jacobians(xy, quad.GAUSS)
    inverse_0, det_0 = quad.inverse_jacobians(xy, quad.CENTRE)
    corners = inverse @ quad.natural_gradients(quad.GAUSS)
    # The modes 1 - ξ² and 1 - η² use the centre's Jacobian, so that their strains average zero on any
    # shape. That is what passes the patch test.
    bubbles = inverse_0 * (-2 * quad.GAUSS[:, None, :]) * (det_0 / det)[..., None, None]
    B = quad.strains(np.concatenate([corners, bubbles], axis=-1))
    K = quad.integrate(B, quad.plane_stress(E * thickness, nu), det)
    return K[:, :8, :8] - K[:, :8, 8:] @ np.linalg.solve(K[:, 8:, 8:], K[:, 8:, :8])


def drilling_stiffness(xy: Floats, thickness: Floats, E: Floats, nu: Floats) -> Floats:
    """(n, 12, 12), for (u, v, rz) at each corner: a weak spring that keeps rz from being a mechanism.

    It ties each corner to the membrane's own rotation, not to the ground, so equilibrium stays exact.
    """
    inverse, det = quad.inverse_jacobians(xy, quad.CENTRE)
    gradients = inverse @ quad.natural_gradients(quad.CENTRE)
    slip = np.zeros((len(xy), 4, 12))  # rz - (dv/dx - du/dy) / 2
    slip[:, :, 0::3] = gradients[:, :, 1] / 2
    slip[:, :, 1::3] = -gradients[:, :, 0] / 2
    slip[:, :, 2::3] = np.eye(4)
    spring = DRILLING * E / (2 * (1 + nu)) * thickness * det[:, 0]
    return spring[:, None, None] * (slip.mT @ slip)

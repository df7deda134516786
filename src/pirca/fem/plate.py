"""The DKMQ plate (Katili, 1993): it tends to the Kirchhoff DKQ when thin and to MITC4 when thick."""

import numpy as np

from pirca.fem import quad
from pirca.fem.arrays import Floats

SHEAR_FACTOR = 5 / 6

_XI, _ETA = quad.GAUSS.T
_ZERO = np.zeros(4)
# Both tables are (Gauss point, ξ or η, side); side k runs from corner k to the next.
_BUBBLE_GRADIENTS = np.array(
    [
        [-_XI * (1 - _ETA), (1 - _ETA**2) / 2, -_XI * (1 + _ETA), -(1 - _ETA**2) / 2],
        [-(1 - _XI**2) / 2, -_ETA * (1 + _XI), (1 - _XI**2) / 2, -_ETA * (1 - _XI)],
    ]
).transpose(2, 0, 1)
_SHEAR_FROM_SIDES = np.array(
    [
        [(1 - _ETA) / 4, _ZERO, -(1 + _ETA) / 4, _ZERO],
        [_ZERO, (1 + _XI) / 4, _ZERO, -(1 - _XI) / 4],
    ]
).transpose(2, 0, 1)


def plate_stiffness(xy: Floats, thickness: Floats, E: Floats, nu: Floats) -> Floats:
    """(n, 12, 12), for (w, rx, ry) at each corner. The normal tilts by βx = ry and βy = -rx."""
    sides = np.roll(xy, -1, axis=1) - xy
    lengths = np.linalg.norm(sides, axis=-1)
    tangents = sides / lengths[..., None]
    bending = quad.plane_stress(E * thickness**3 / 12, nu)
    shear = SHEAR_FACTOR * E / (2 * (1 + nu)) * thickness

    # Each side acts as a Timoshenko beam. What linear tilts would leave as shear strain is shared between
    # true shear and a parabolic tilt, in the ratio φ : 1.
    linear = _linear_shear(lengths, tangents)
    phi = (12 * (bending[:, 0, 0] / shear)[:, None] / lengths**2)[..., None]
    side_shear = linear * phi / (1 + phi)
    side_tilt = -1.5 * linear / (1 + phi)

    tilts = np.zeros((len(xy), 8, 2, 12))  # (βx, βy) of the four corners, then of the four side bubbles
    tilts[:, :4, 0, 2::3] = np.eye(4)
    tilts[:, :4, 1, 1::3] = -np.eye(4)
    tilts[:, 4:] = tangents[..., None] * side_tilt[:, :, None]

    inverse, det = quad.inverse_jacobians(xy, quad.GAUSS)
    gradients = inverse @ np.concatenate([quad.natural_gradients(quad.GAUSS), _BUBBLE_GRADIENTS], axis=-1)
    curvatures = quad.strains(gradients) @ tilts.reshape(-1, 1, 16, 12)
    shears = inverse @ _SHEAR_FROM_SIDES @ (lengths[..., None] * side_shear)[:, None]
    return quad.integrate(curvatures, bending, det) + quad.integrate(
        shears, shear[:, None, None] * np.eye(2), det
    )


def _linear_shear(lengths: Floats, tangents: Floats) -> Floats:
    """(n, 4, 12): the mean of dw/ds + βs along each side, were the tilt linear."""
    start, end = np.eye(4), np.roll(np.eye(4), 1, axis=1)
    strain = np.empty((len(lengths), 4, 12))
    strain[..., 0::3] = (end - start) / lengths[..., None]
    strain[..., 1::3] = -(start + end) / 2 * tangents[..., 1:]
    strain[..., 2::3] = (start + end) / 2 * tangents[..., :1]
    return strain

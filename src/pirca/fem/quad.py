"""The bilinear quadrilateral's geometry and elasticity, shared by the membrane and the plate."""

import numpy as np

from pirca.fem.arrays import Floats

CORNERS = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
GAUSS = CORNERS / np.sqrt(3.0)  # 2 × 2 points, each of weight 1
CENTRE = np.zeros((1, 2))


def natural_gradients(points: Floats) -> Floats:
    """(points, 2, 4): the shape functions' derivatives by ξ and η."""
    gradients: Floats = CORNERS.T * (1 + points[:, ::-1, None] * CORNERS.T[::-1]) / 4
    return gradients


def inverse_jacobians(xy: Floats, points: Floats) -> tuple[Floats, Floats]:
    """For corners `xy` (n, 4, 2): J⁻¹ (n, points, 2, 2) and det J (n, points)."""
    J = natural_gradients(points) @ xy[:, None]
    a, b, c, d = J[..., 0, 0], J[..., 0, 1], J[..., 1, 0], J[..., 1, 1]
    det = a * d - b * c
    return (np.stack([d, -b, -c, a], axis=-1) / det[..., None]).reshape(J.shape), det


def strains(gradients: Floats) -> Floats:
    """(..., 3, 2m): εx, εy, γxy from (u, v) of m shape functions whose `gradients` are (..., 2, m)."""
    B = np.zeros((*gradients.shape[:-2], 3, 2 * gradients.shape[-1]))
    B[..., 0, 0::2] = B[..., 2, 1::2] = gradients[..., 0, :]
    B[..., 1, 1::2] = B[..., 2, 0::2] = gradients[..., 1, :]
    return B


def plane_stress(E: Floats, nu: Floats) -> Floats:
    D = np.zeros((len(E), 3, 3))
    D[:, 0, 0] = D[:, 1, 1] = E / (1 - nu**2)
    D[:, 0, 1] = D[:, 1, 0] = nu * D[:, 0, 0]
    D[:, 2, 2] = E / (2 * (1 + nu))
    return D


def integrate(B: Floats, D: Floats, det: Floats) -> Floats:
    """∫ Bᵀ D B dA, from B (n, points, strains, freedoms) at the Gauss points."""
    count, points, components, freedoms = B.shape
    stacked = (count, points * components, freedoms)
    stresses = D[:, None] @ B * det[..., None, None]
    return B.reshape(stacked).mT @ stresses.reshape(stacked)

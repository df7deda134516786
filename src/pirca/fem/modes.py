"""Free vibration of a structure condensed to the freedoms that carry its mass."""

from dataclasses import dataclass

import numpy as np

from pirca.fem.arrays import Floats

# Of the mass matrix scaled to a unit diagonal, where a direction with no mass is left with round-off.
MASSLESS = 1e-12


@dataclass(frozen=True, eq=False)
class Modes:
    periods: Floats  # (m,) longest first
    shapes: Floats  # (freedoms, m), with φᵀ M φ = 1


def natural_modes(flexibility: Floats, mass: Floats) -> Modes:
    """Every mode. `mass` may be singular: a massless freedom adds no mode, but still moves in the others."""
    root = _square_root(mass)
    # With M = R Rᵀ, F M φ = φ / ω² becomes symmetric in y = Rᵀ φ, and nothing has to be inverted.
    deflections = (flexibility + flexibility.T) / 2 @ root
    values, vectors = np.linalg.eigh(root.T @ deflections)
    values, vectors = values[::-1], vectors[:, ::-1]
    if not (values > 0).all():
        raise ValueError("the flexibility matrix is not positive definite")
    shapes = deflections @ vectors / values
    return Modes(2 * np.pi * np.sqrt(values), shapes * _signs(shapes))


def _square_root(mass: Floats) -> Floats:
    """R of full column rank with R Rᵀ = M. Scaling keeps the rank from depending on the unit of length."""
    scale = np.sqrt(np.where(mass.diagonal() > 0, mass.diagonal(), 1.0))
    values, vectors = np.linalg.eigh(mass / np.outer(scale, scale))
    massive = values > MASSLESS
    root: Floats = scale[:, None] * vectors[:, massive] * np.sqrt(values[massive])
    return root


def _signs(shapes: Floats) -> Floats:
    """Make each shape's largest entry positive; among entries equal but for round-off, the first."""
    size = np.abs(shapes)
    leading = (size >= (1 - 1e-6) * size.max(axis=0, initial=0.0)).argmax(axis=0) if size.size else []
    signs: Floats = np.sign(shapes[leading, np.arange(shapes.shape[1])])
    return signs

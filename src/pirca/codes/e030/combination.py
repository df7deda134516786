"""Combination of modes (2026 art. 42; 2018 art. 29.3) and of directions (2026 art. 33.3 and 43)."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

DAMPING = 0.05


def correlation(periods: Floats, damping: float = DAMPING) -> Floats:
    ratio = periods[:, None] / periods[None, :]
    numerator = 8 * damping**2 * (1 + ratio) * ratio**1.5
    return numerator / ((1 - ratio**2) ** 2 + 4 * damping**2 * ratio * (1 + ratio) ** 2)


def cqc(responses: Floats, rho: Floats) -> Floats:
    """Modes run along the last axis."""
    return np.asarray(np.sqrt(np.maximum(((responses @ rho) * responses).sum(axis=-1), 0)))


def abs_srss(responses: Floats) -> Floats:
    return np.asarray(0.25 * np.abs(responses).sum(axis=-1) + 0.75 * np.linalg.norm(responses, axis=-1))


def with_orthogonal(along: Floats, across: Floats, share: float, *, static: bool) -> Floats:
    """The effect of the whole earthquake in one direction with a share of it across."""
    return np.abs(along) + share * np.abs(across) if static else np.hypot(along, share * across)

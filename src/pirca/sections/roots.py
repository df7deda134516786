"""Many bracketed roots at once, by Chandrupatla's mix of bisection and inverse quadratic interpolation."""

from collections.abc import Callable

import numpy as np

from pirca.sections.arrays import Floats

MAX_STEPS = 100
NARROWEST = 1e-14


def rising_root(function: Callable[[Floats], Floats], low: Floats, high: Floats, tolerance: float) -> Floats:
    """Where |function| ≤ tolerance. NaN if it does not rise through zero from `low` to `high`."""
    new, f_new, far, f_far = low, function(low), high, function(high)
    root = np.where(np.abs(f_new) <= tolerance, low, np.where(np.abs(f_far) <= tolerance, high, np.nan))
    pending = np.isnan(root) & (f_new < 0) & (f_far > 0)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        share = np.full(low.shape, 0.5)
        for _ in range(MAX_STEPS):
            if not pending.any():
                break
            x = new + share * (far - new)
            f = function(x)
            found = pending & (np.abs(f) <= tolerance)
            root = np.where(found, x, root)

            same = (f > 0) == (f_new > 0)
            old, f_old = np.where(same, new, far), np.where(same, f_new, f_far)
            far, f_far = np.where(same, far, new), np.where(same, f_far, f_new)
            new, f_new = x, f
            pending &= ~found & ~np.isnan(f) & (np.abs(far - new) > NARROWEST)

            span, rise = (new - far) / (old - far), (f - f_far) / (f_old - f_far)
            smooth = (rise**2 < span) & ((1 - rise) ** 2 < 1 - span)
            quadratic = f / (f_far - f_old) * (f_old / (f_far - f) - (old - new) / (far - new) * f_far / (f_old - f))
            share = np.where(smooth, quadratic, 0.5)
    return root

"""Array types. Inside the package a vector of the plane is a complex number: x + iy, or my + i mx."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Vectors = NDArray[np.complex128]
Bools = NDArray[np.bool_]


def loads(*values: ArrayLike) -> list[Floats]:
    """Broadcast to one shape. Infinities become NaN, which passes through arithmetic without a warning."""
    arrays = np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values))
    return [np.where(np.isfinite(array), array, np.nan) for array in arrays]


def heading(angle: ArrayLike) -> Vectors:
    """Unit vectors."""
    return np.asarray(np.cos(angle) + 1j * np.sin(angle))

"""Load combinations and strength reduction factors: 9.2 and 9.3."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

GRAVITY_DEAD, GRAVITY_LIVE = 1.4, 1.7  # 9.2.1
SEISMIC_GRAVITY, SEISMIC_LEAST_DEAD = 1.25, 0.9  # 9.2.3

PHI_FLEXURE = 0.90
PHI_COMPRESSION = 0.70  # with ties
PHI_SHEAR = 0.85


def factored(dead: float, live: float) -> float:
    """9.2.1."""
    return GRAVITY_DEAD * dead + GRAVITY_LIVE * live


def phi_with_axial(Pu: ArrayLike, fc: float, Ag: float, Pb: float) -> NDArray[np.float64]:
    """9.3.2.2: from 0.70 up to 0.90 as φPn = Pu falls from min(0.1 f'c Ag, φPb) to zero."""
    threshold = max(min(0.1 * fc * Ag, PHI_COMPRESSION * Pb), 1e-9)
    return np.asarray(np.interp(np.asarray(Pu, dtype=float), (0, threshold), (PHI_FLEXURE, PHI_COMPRESSION)))

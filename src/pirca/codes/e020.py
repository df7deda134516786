"""E.020 Cargas (2006)."""

import numpy as np

from pirca.units import KGF_M2, KGF_M3

# Annex 1
REINFORCED_CONCRETE = 2400 * KGF_M3
SOLID_MASONRY = 1800 * KGF_M3
HOLLOW_MASONRY = 1350 * KGF_M3
CEMENT_PLASTER = 2000 * KGF_M3
# Not in Annex 1, which has fired units only: grouted concrete block is taken as plain concrete.
CONCRETE_MASONRY = 2300 * KGF_M3

RIBBED_SLAB_DEPTHS = (0.17, 0.20, 0.25, 0.30)
_RIBBED_SLAB_WEIGHTS = (280, 300, 350, 420)

# Art. 6.1 and 7.1: the least live load of each use. Housing is the lightest occupancy of Table 1.
LIVE_FLOOR = 200 * KGF_M2
LIVE_STORAGE = 500 * KGF_M2
LIVE_FLAT_ROOF = 100 * KGF_M2
LIVE_LIGHT_ROOF = 30 * KGF_M2


def ribbed_slab_weight(depth: float) -> float | None:
    """Annex 1, one-way slab with clay blocks; interpolated, and None outside the table."""
    if not RIBBED_SLAB_DEPTHS[0] - 1e-9 <= depth <= RIBBED_SLAB_DEPTHS[-1] + 1e-9:
        return None
    return float(np.interp(depth, RIBBED_SLAB_DEPTHS, _RIBBED_SLAB_WEIGHTS)) * KGF_M2

"""Floors as diaphragms: 21.11."""

from pirca.formula import formula, least, sqrt
from pirca.units import IN_KGF_CM, Area, Force, Ratio, Stress

LEAST_THICKNESS = 0.05  # 21.11.4


@formula("phi_Vn", "E.060 21.11.7", IN_KGF_CM)
def diaphragm_shear(Acv: Area, fc: Stress, rho: Ratio, fy: Stress) -> Force:
    return 0.85 * Acv * least(0.53 * sqrt(fc) + rho * fy, 2.1 * sqrt(fc))

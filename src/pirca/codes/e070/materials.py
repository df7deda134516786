"""Units and masonry: art. 5, 9, 13 and 24.7."""

import math

from pirca.units import KGF_CM2

POISSON = 0.25  # 24.7: Gm = 0.4 Em
LEAST_CONFINING_FC = 175 * KGF_CM2  # 9.1
# Table 9, industrial King Kong brick. The 1 % covers its figures in MPa, which are rounded.
INDUSTRIAL_FM = 0.99 * 65 * KGF_CM2
_INDUSTRIAL_VM = 8.1 * KGF_CM2


def Em(fm: float, unit: str) -> float:
    """24.7."""
    return {"clay": 500, "calcium-silicate": 600, "concrete": 700}[unit] * fm


def largest_vm(fm: float) -> float:
    """13.8: √f'm, though Table 9 itself rounds √65 up to 8.1."""
    root = math.sqrt(fm / KGF_CM2) * KGF_CM2
    return max(root, _INDUSTRIAL_VM) if fm >= INDUSTRIAL_FM else root


def unit_allowed(form: str, handmade: bool, zone: int, storeys: int) -> bool:
    """5.3, Table 2, for bearing walls. Alveolar units are allowed grouted."""
    if zone == 1:
        return form != "tubular" or storeys <= 2
    if form == "solid":
        return not handmade or storeys <= 2
    return form == "alveolar"


def beyond_table_9(unit: str, fm: float, vm: float) -> bool:
    """13.9: stronger than any masonry of that unit that may be assumed without tests."""
    most_fm, most_vm = {"clay": (85, 9.2), "calcium-silicate": (110, 9.7), "concrete": (120, 10.9)}[unit]
    return fm > 1.01 * most_fm * KGF_CM2 or vm > 1.01 * most_vm * KGF_CM2


def prism_tests_required(zone: int, storeys: int) -> bool:
    """13.1, Table 7, for f'm."""
    return storeys > 5 or (storeys >= 3 and zone >= 2)


def wallette_tests_required(zone: int, storeys: int) -> bool:
    """13.1, Table 7, for v'm. Today's zones 3 and 4 cover the former zone 3."""
    return (storeys > 5 and zone >= 2) or (storeys >= 3 and zone >= 3)

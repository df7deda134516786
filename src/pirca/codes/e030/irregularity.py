"""Irregularities (2026 Tables 11 to 13; 2018 Tables 8 to 10). Each test names the one it finds, or None."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean

from pirca.language import Text, _


@dataclass(frozen=True)
class Irregularity:
    title: Text
    factor: float
    in_plan: bool = False
    extreme: bool = False


IRREGULARITIES = {
    "soft-storey": Irregularity(_("Soft storey"), 0.75),
    "extreme-soft-storey": Irregularity(_("Extreme soft storey"), 0.50, extreme=True),
    "weak-storey": Irregularity(_("Weak storey"), 0.75),
    "extreme-weak-storey": Irregularity(_("Extreme weak storey"), 0.50, extreme=True),
    "mass": Irregularity(_("Mass irregularity"), 0.90),
    "vertical-geometry": Irregularity(_("Vertical geometry"), 0.90),
    "discontinuity": Irregularity(_("Discontinuous lateral system"), 0.80),
    "extreme-discontinuity": Irregularity(_("Extreme discontinuity"), 0.60, extreme=True),
    "torsion": Irregularity(_("Torsional irregularity"), 0.75, in_plan=True),
    "extreme-torsion": Irregularity(_("Extreme torsion"), 0.60, in_plan=True, extreme=True),
    "re-entrant-corner": Irregularity(_("Re-entrant corners"), 0.90, in_plan=True),
    "diaphragm": Irregularity(_("Diaphragm discontinuity"), 0.85, in_plan=True),
    "non-parallel": Irregularity(_("Non-parallel systems"), 0.90, in_plan=True),
}

SIGNIFICANT_SHARE = 0.10  # of the storey shear
LEAST_SKEW = math.radians(30)
LARGEST_SHIFT = 0.25  # of a member's own dimension
LARGEST_TRANSFER = 0.25  # 2026 art. 25.2; 2018 art. 21.2.2


def _exceeds(value: float, limit: float) -> bool:
    # A dimension exactly on the limit must not cross it through round-off.
    return value > limit * (1 + 1e-9)


def factors(names: Iterable[str]) -> tuple[float, float]:
    """Ia and Ip: each is the least of its kind, never a product."""
    found = [IRREGULARITIES[name] for name in names]
    return (
        min((item.factor for item in found if not item.in_plan), default=1.0),
        min((item.factor for item in found if item.in_plan), default=1.0),
    )


def soft_storey(stiffness: float, above: Sequence[float]) -> str | None:
    """`above` starts at the next storey. The mean is used only where three storeys lie above."""
    next_ratio = stiffness / above[0]
    mean_ratio = stiffness / fmean(above[:3]) if len(above) >= 3 else math.inf
    if next_ratio < 0.60 or mean_ratio < 0.70:
        return "extreme-soft-storey"
    return "soft-storey" if next_ratio < 0.70 or mean_ratio < 0.80 else None


def weak_storey(ratio_to_above: float) -> str | None:
    if ratio_to_above < 0.65:
        return "extreme-weak-storey"
    return "weak-storey" if ratio_to_above < 0.80 else None


def mass(heavier_over_lighter: float) -> str | None:
    return "mass" if _exceeds(heavier_over_lighter, 1.5) else None


def vertical_geometry(larger_over_smaller: float) -> str | None:
    return "vertical-geometry" if _exceeds(larger_over_smaller, 1.3) else None


def discontinuity(shares: Iterable[float]) -> str | None:
    """`shares` holds each discontinuous member's part of the storey shear."""
    total = sum(share for share in shares if share > SIGNIFICANT_SHARE)
    if total > 0.25:
        return "extreme-discontinuity"
    return "discontinuity" if total else None


def torsion(largest_over_mean: float, drift: float, drift_limit: float) -> str | None:
    if drift <= 0.5 * drift_limit:
        return None
    if largest_over_mean > 1.5:
        return "extreme-torsion"
    return "torsion" if largest_over_mean > 1.3 else None


def re_entrant_corner(fraction_x: float, fraction_y: float) -> str | None:
    return "re-entrant-corner" if _exceeds(min(fraction_x, fraction_y), 0.20) else None


def diaphragm(open_fraction: float, net_section: float, least_net_section: float) -> str | None:
    return "diaphragm" if _exceeds(open_fraction, 0.50) or _exceeds(least_net_section, net_section) else None


def non_parallel(skew_share: float) -> str | None:
    return "non-parallel" if skew_share >= SIGNIFICANT_SHARE else None


def forbidden(names: Iterable[str], category: str, zone: int, storeys: int, height: float) -> list[str]:
    """Those that this category may not have. "Up to 2 storeys or 8 m" is read as needing both."""
    if category in ("A1", "A2") and zone >= 2:
        return list(names)
    small_house = category == "C" and zone == 2 and storeys <= 2 and not _exceeds(height, 8)
    if small_house or (zone == 1 and category in ("B", "C")):
        return []
    return [name for name in names if IRREGULARITIES[name].extreme]

"""Structural systems (2026 art. 20 to 22; 2018 art. 16 to 18) and where each is permitted."""

from dataclasses import dataclass

from pirca.codes.e030.edition import Edition
from pirca.language import _

NAMES = {
    "frames": _("concrete frames"),
    "dual": _("dual"),
    "walls": _("structural walls"),
    "limited-ductility": _("limited-ductility walls"),
    "masonry": _("confined or reinforced masonry"),
    "inverted-pendulum": _("inverted pendulum"),
}
BEARING_WALL_SYSTEMS = ("walls", "limited-ductility", "masonry")

# The lowest R0 present governs, but the standard does not say how little is "present".
NEGLIGIBLE_SHARE = 0.05


@dataclass(frozen=True)
class Shares:
    """The part of a storey's shear that each kind of member takes."""

    masonry: float
    limited_ductility: float
    walls: float
    columns: float


def classify(storeys: list[Shares]) -> str:
    """The system of one direction. Walls of little ductility decide it in whichever storey they work."""
    if any(storey.masonry > NEGLIGIBLE_SHARE for storey in storeys):
        return "masonry"
    if any(storey.limited_ductility > NEGLIGIBLE_SHARE for storey in storeys):
        return "limited-ductility"
    base = storeys[0]
    if base.columns >= 0.80:
        return "frames"
    return "walls" if 1 - base.columns >= 0.70 else "dual"


def CT(edition: Edition, system: str, has_walls: bool) -> float:
    """2026 art. 36.1; 2018 art. 28.4.1."""
    return 45 if system == "frames" and has_walls else edition.systems[system].CT


def permitted(category: str, zone: int, system: str) -> bool:
    """2026 Table 9; 2018 Table 6, for a building with no base isolation."""
    stiff = system in ("dual", "walls", "masonry")
    if category == "A1":
        return zone <= 2 and stiff
    if category == "C" or zone == 1:
        return True
    return stiff or (category == "B" and system == "frames")

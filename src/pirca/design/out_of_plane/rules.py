"""The checks of walls loaded across their plane, and what cures each."""

from collections.abc import Iterable, Mapping

from pirca.checks import Check, Rule, Subject, within
from pirca.codes.e070.out_of_plane import KGF_M_PER_M
from pirca.language import Text, _
from pirca.units import CM, KGF, KGF_CM2, KGF_PER_M, ONE, SMALL_RATIO, TF, TF_M, M

Comparison = tuple[Rule, float, float]
_ID = "e070.out_of_plane"

WALL_TENSION = Rule(
    f"{_ID}_tension", "E.070 art. 29.4, 30.7b", _("Tension in a bearing wall bent out of plane"), KGF_CM2, "response"
)
WALL_COMPRESSION = Rule(
    f"{_ID}_compression", "E.070 art. 30.7a", _("Compression in a bearing wall bent out of plane"), KGF_CM2, "response"
)
WALL_INTERACTION = Rule(
    f"{_ID}_interaction", "E.070 art. 30.7c", _("Axial load with bending out of plane"), ONE, "response"
)
WALL_STRENGTH = Rule(
    f"{_ID}_strength", "E.070 art. 29.1", _("Strength of a reinforced wall out of plane"), KGF_M_PER_M, "response"
)
WALL_BASE = Rule(_ID, "E.070 art. 29.10", _("Support of a bearing wall that stands as a cantilever"))

PANEL = Rule(f"{_ID}_panel", "E.070 art. 31.3, 31.4", _("Tension in a non-bearing panel"), KGF_CM2, "response")
STEEL = Rule(f"{_ID}_steel", "E.070 art. 31.4", _("Bending of a reinforced non-bearing wall"), KGF_M_PER_M, "response")
RATIO = Rule(f"{_ID}_steel_ratio", "E.070 art. 31.4", _("Least steel of a non-bearing wall"), SMALL_RATIO, "detailing")
BAR_SPACING = Rule(f"{_ID}_bar_spacing", "E.070 art. 31.4", _("Bar spacing in a non-bearing wall"), CM, "detailing")
COLUMN_FLEXURE = Rule(f"{_ID}_column_flexure", "E.070 art. 31.5", _("Bending of the bracing column"), TF_M, "response")
COLUMN_SHEAR = Rule(f"{_ID}_column_shear", "E.070 art. 31.5", _("Shear in the bracing column"), TF, "response")
BEAM_FLEXURE = Rule(f"{_ID}_beam_flexure", "E.070 art. 31.5", _("Bending of the bracing beam"), TF_M, "response")
BEAM_SHEAR = Rule(f"{_ID}_beam_shear", "E.070 art. 31.5", _("Shear in the bracing beam"), TF, "response")
CAGE = Rule(f"{_ID}_cage", "E.070 art. 9.1, 11.10, 31.5", _("Least concrete, bars and ties of a brace"))
ANCHORAGE = Rule(f"{_ID}_anchorage", "E.060 12.5", _("Anchorage of a non-bearing wall's bars"), CM, "detailing")
DOWELS = Rule(f"{_ID}_dowels", "E.070 art. 31.5, 33.3", _("Dowels that hold a non-bearing wall"), KGF, "response")
FLOOR = Rule(f"{_ID}_floor", "E.070 art. 31.5", _("Floor under a wall that stands as a cantilever"), TF_M, "response")

CONCRETE_SILL = Rule(f"{_ID}_concrete_sill", "E.030 art. 57 (2018: 38)", _("Isolated concrete sill out of its plane"))

OVERTURNING = Rule(
    f"{_ID}_overturning", "E.070 art. 31.6", _("Overturning of a non-bearing wall"), KGF_M_PER_M, "response"
)
SLIDING = Rule(f"{_ID}_sliding", "E.070 art. 31.6", _("Sliding of a non-bearing wall"), KGF_PER_M, "response")
SOIL = Rule(f"{_ID}_soil", "E.070 art. 31.6", _("Soil pressure under a non-bearing wall"), KGF_CM2, "response")
FOOTING_FLEXURE = Rule(
    f"{_ID}_footing_flexure", "E.060 22.5.1", _("Bending of a non-bearing wall's footing"), TF_M, "response"
)
FOOTING_DEPTH = Rule(
    f"{_ID}_footing_depth", "E.050 art. 26.2", _("Depth of a non-bearing wall's footing"), M, "detailing"
)

_BEARING_WALL = _("Thicken it, brace it with a crossing wall or closer columns, or centre the wall above on it.")
_COLUMN = _("Set the columns closer, or give them more width across the wall and more steel.")
_BEAM = _("Set the columns closer, or give the beam more width across the wall and more steel.")
_BARS = _("Give it thicker or closer bars, or thicken it.")
_FOOTING = _("Widen or deepen the footing, or lower the wall.")
REMEDIES = {
    WALL_TENSION: _BEARING_WALL,
    WALL_COMPRESSION: _BEARING_WALL,
    WALL_INTERACTION: _BEARING_WALL,
    WALL_STRENGTH: _BEARING_WALL,
    PANEL: _("Brace it with closer columns, thicken it, or lower it."),
    STEEL: _BARS,
    RATIO: _BARS,
    BAR_SPACING: _BARS,
    COLUMN_FLEXURE: _COLUMN,
    COLUMN_SHEAR: _COLUMN,
    BEAM_FLEXURE: _BEAM,
    BEAM_SHEAR: _BEAM,
    CAGE: _(
        "Give each brace at least the wall's thickness, f'c = 175 kgf/cm², and 0.1 f'c Ac/fy of steel in four or "
        "more bars of 8 mm that fit, with ties of 6 mm: 1 at 5, 4 at 10 and the rest at 25 cm."
    ),
    ANCHORAGE: _("Stand it on a wall, a deeper beam or a deeper footing, or use thinner bars."),
    DOWELS: _("Set the columns closer, or give them thicker bars."),
    FLOOR: _("Set the columns closer, give them more steel, or thicken the slab."),
    OVERTURNING: _FOOTING,
    SLIDING: _FOOTING,
    SOIL: _FOOTING,
    FOOTING_FLEXURE: _("Deepen the footing."),
    FOOTING_DEPTH: _("Deepen the footing."),
}


def shortfall(comparisons: Iterable[Comparison]) -> float:
    """Zero when all hold; it ranks the attempts that fail."""
    failed = ((demand, capacity) for _rule, demand, capacity in comparisons if not within(demand, capacity))
    return round(sum(demand / capacity if capacity > 0 else 100.0 for demand, capacity in failed), 9)


def checked(
    subject: Subject, comparisons: Iterable[Comparison], remedies: Mapping[Rule, Text] = REMEDIES
) -> list[Check]:
    return [rule.compare(subject, demand, capacity, remedies[rule]) for rule, demand, capacity in comparisons]

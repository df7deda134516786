"""The checks of a foundation."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from pirca.checks import Check, Rule
from pirca.language import Text, _
from pirca.units import CM, CM2, KGF_CM2, PERCENT, TF, TF_M, M

FOUNDATION = Rule("e050.foundation", "E.050", _("Design of the foundation"))
PRESSURE = Rule("e050.foundation_pressure", "E.050 art. 22", _("Soil pressure under gravity"), KGF_CM2, "response")
SEISMIC_PRESSURE = Rule(
    "e060.foundation_seismic_pressure", "E.060 15.2.4", _("Soil pressure with the earthquake"), KGF_CM2, "response"
)
UPLIFT = Rule("e060.foundation_uplift", "E.060 15.2.3", _("Share of the base that lifts"), PERCENT, "response")
OVERTURNING = Rule(
    "e030.foundation_overturning", "E.030 art. 64 (2018: 46)", _("Overturning of the foundation"), TF_M, "response"
)
SLIDING = Rule("e020.foundation_sliding", "E.020 art. 22", _("Sliding of the foundation"), TF, "response")
DEPTH = Rule("e050.foundation_depth", "E.050 art. 26", _("Founding depth"), M, "detailing")
PLACE = Rule("e050.foundation_place", "E.050 art. 23", _("The foundation lies under its members and inside the lot"))
TIED = Rule("e030.foundation_ties", "E.030 art. 65.1 (2018: 47)", _("The footing is tied in both directions"))

THICKNESS = Rule("e060.foundation_thickness", "E.060 15.7, 22.7.4", _("Thickness of the footing"), CM, "detailing")
BURIED = Rule("e050.foundation_buried", "E.050 art. 26", _("Concrete within the founding depth"), M, "detailing")
FLEXURE = Rule(
    "e060.foundation_flexure", "E.060 15.4, 22.5", _("Flexure of the foundation, per metre"), TF_M, "response"
)
SHEAR = Rule(
    "e060.foundation_shear", "E.060 15.5, 22.5", _("One-way shear in the foundation, per metre"), TF, "response"
)
TORSION = Rule("e060.foundation_torsion", "E.060 11.6, 22.5", _("Torsion of an eccentric strip"), TF_M, "response")
PUNCHING = Rule("e060.foundation_punching", "E.060 11.12", _("Punching of the foundation"), KGF_CM2, "response")
BEARING = Rule("e060.foundation_bearing", "E.060 10.17", _("Bearing on the foundation"), TF, "response")
LEAST_STEEL = Rule(
    "e060.foundation_least_steel", "E.060 10.5.4", _("Least steel of the foundation, per metre"), CM2, "detailing"
)
GREATEST_STEEL = Rule(
    "e060.foundation_greatest_steel", "E.060 10.3.4", _("Greatest steel of the foundation, per metre"), CM2, "detailing"
)
SPACING = Rule("e060.foundation_spacing", "E.060 10.5.4", _("Spacing of the foundation's bars"), CM, "detailing")
TOP_STEEL = Rule("e060.foundation_top_steel", "E.060 15.10", _("Top bars where the footing spans or is pulled up"))
PLAIN = Rule("e060.foundation_plain", "E.060 22.2.2", _("Cyclopean concrete only under masonry"))
BAR_ANCHORAGE = Rule(
    "e060.foundation_bar_anchorage", "E.060 15.6", _("Anchorage of the footing's bars"), CM, "detailing"
)
DOWELS = Rule("e060.foundation_dowels", "E.060 15.7, 15.8", _("Anchorage of the dowels"), CM, "detailing")

BEAM_SIZE = Rule("e060.foundation_beam_size", "E.060 21.12.3", _("Least side of the foundation beam"), CM, "detailing")
BEAM_FLEXURE = Rule("e060.foundation_beam_flexure", "E.060 10.2", _("Flexure of the rib or beam"), TF_M, "response")
BEAM_SHEAR = Rule("e060.foundation_beam_shear", "E.060 11.1", _("Shear in the rib or beam"), TF, "response")
BEAM_TENSION = Rule(
    "e030.foundation_beam_tension", "E.030 art. 65.1 (2018: 47.1)", _("Tension in the tie beam"), TF, "response"
)
BEAM_LEAST_STEEL = Rule(
    "e060.foundation_beam_least_steel", "E.060 10.5.2", _("Least steel of the rib or beam"), CM2, "detailing"
)
BEAM_GREATEST_STEEL = Rule(
    "e060.foundation_beam_greatest_steel", "E.060 10.3.4", _("Greatest steel of the rib or beam"), CM2, "detailing"
)
BEAM_BARS = Rule("e060.foundation_beam_bars", "E.060 7.6, 7.10.5", _("The bars fit in the rib or beam, and are held"))
BEAM_TIES = Rule(
    "e060.foundation_beam_ties", "E.060 11.5, 21.12.3", _("Spacing of the ties of the rib or beam"), CM, "detailing"
)
RIB_WIDTH = Rule("e060.foundation_rib_width", "E.060 21.10.3", _("Width of the raft's ribs"), CM, "detailing")
RIB_DEPTH = Rule("e060.foundation_rib_depth", "E.060 21.10.3", _("Depth of the raft's ribs"), CM, "detailing")


def all_pass(checks: Iterable[Check]) -> bool:
    return all(check.status != "fail" for check in checks)


def with_remedy(checks: Iterable[Check], remedy: Text) -> Iterator[Check]:
    """For bars that were chosen here, which are already the best that the section admits."""
    return (replace(check, note=remedy) if check.status == "fail" else check for check in checks)

"""The kinds of check on a beam."""

from pirca.checks import Rule
from pirca.language import _
from pirca.units import CM, CM2, KGF_CM2, MM, TF, TF_M

FLEXURE = Rule("e060.beam_flexure", "E.060 10.2, 12.10.3", _("Flexure of the beam"), TF_M, "response")
CRACKS = Rule("e060.beam_cracks", "E.060 9.9.3", _("Crack control of the beam"), KGF_CM2, "detailing")
LEAST_STEEL = Rule("e060.beam_least_steel", "E.060 10.5", _("Least steel of the beam"), CM2, "detailing")
GREATEST_STEEL = Rule(
    "e060.beam_greatest_steel", "E.060 10.3.4, 21.5.2.1", _("Greatest steel of the beam"), CM2, "detailing"
)
FIT = Rule("e060.beam_fit", "E.060 7.6, 7.7", _("Room for the bars of the beam"))
CONTINUOUS = Rule("e060.beam_continuous_steel", "E.060 12.11.1, 12.12.3, 21.4.4.1", _("Continuous bars of the beam"))
MOMENT_RATIOS = Rule(
    "e060.beam_moment_ratios", "E.060 21.4.4.3, 21.5.2.2", _("Least strength for reversed moment"), TF_M, "detailing"
)
CUT_BARS = Rule("e060.beam_cut_bars", "E.060 12.10.2", _("Development of the beam's extra bars"), CM, "detailing")
CUTOFF_SHEAR = Rule("e060.beam_cutoff_shear", "E.060 12.10.5", _("Shear where the beam's bars stop"), TF, "detailing")
ANCHORAGE = Rule("e060.beam_anchorage", "E.060 12.2, 12.5", _("Anchorage of the beam's bars"), CM, "detailing")
SHEAR = Rule("e060.beam_shear", "E.060 11.1, 21.4.3, 21.5.4", _("Shear of the beam"), TF, "response")
SPACING = Rule(
    "e060.beam_stirrup_spacing", "E.060 11.5.5, 11.5.6, 21.4.4.5", _("Spacing of the beam's stirrups"), CM, "detailing"
)
HOOP_SPACING = Rule(
    "e060.beam_hoop_spacing", "E.060 21.4.4.4, 21.5.3", _("Spacing of hoops at the beam's ends"), CM, "detailing"
)
HOOPS = Rule("e060.beam_hoops", "E.060 21.4.4.4, 21.5.3", _("Size, legs and start of the beam's hoops"))
TORSION = Rule("e060.beam_torsion", "E.060 11.6.3.5", _("Torsion of the beam"), TF_M, "response")
TORSION_SECTION = Rule(
    "e060.beam_torsion_section", "E.060 11.6.3.1", _("Stress from shear and torsion"), KGF_CM2, "response"
)
SIDE_BARS = Rule("e060.beam_side_bars", "E.060 9.9.6, 11.6.6.2, 11.8.9", _("Side bars of the beam"), CM2, "detailing")
HANGERS = Rule("e060.beam_hangers", "E.060 11.5.8", _("Hanger stirrups where a beam arrives"), CM2, "detailing")
DIAGONALS = Rule("e060.beam_diagonals", "E.060 21.9.9", _("Diagonal bars of the coupling beam"), TF, "response")
LIVE_DEFLECTION = Rule(
    "e060.beam_live_deflection", "E.060 9.6.2", _("Deflection of the beam under live load"), MM, "response"
)
DEFLECTION = Rule("e060.beam_deflection", "E.060 9.6.2", _("Long-term deflection of the beam"), MM, "response")
LEAST_WIDTH = Rule("e060.beam_least_width", "E.060 10.4.1, 21.5.1.3", _("Least width of the beam"), CM, "detailing")
GREATEST_WIDTH = Rule("e060.beam_greatest_width", "E.060 21.5.1.4", _("Greatest width of the beam"), CM, "detailing")
SPAN = Rule("e060.beam_span", "E.060 21.5.1.2", _("Least clear span of the beam"), CM, "detailing")
MATERIALS = Rule("e060.beam_materials", "E.060 9.4.1, 21.3", _("Concrete and steel of the beam"))
TRANSFER = Rule("e060.beam_transfer", "E.060 21.10.2.12", _("Beam that carries a structural wall"))
SCOPE = Rule("e060.beam_scope", "E.060", _("Beam outside the scope of the method"))

# Those whose remedy, for given steel, is other bars or stirrups.
OF_THE_CAGE = (
    *(FLEXURE, CRACKS, LEAST_STEEL, GREATEST_STEEL, FIT, CONTINUOUS, MOMENT_RATIOS),
    *(CUT_BARS, CUTOFF_SHEAR, SPACING, HOOP_SPACING, HOOPS),
)

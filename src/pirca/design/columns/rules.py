"""The rules for columns and joints."""

from pirca.checks import Rule
from pirca.language import Text, _
from pirca.units import CM, CM2, COUNT, KGF_CM2, ONE, SMALL_RATIO, TF, TF_M, Unit

INDEX = Unit(SMALL_RATIO.label, SMALL_RATIO.size, 3)


def _detailing(name: str, clause: str, title: Text, unit: Unit) -> Rule:
    return Rule(f"e060.columns_{name}", f"E.060 art. {clause}", title, unit, "detailing")


def _response(name: str, clause: str, title: Text, unit: Unit) -> Rule:
    return Rule(f"e060.columns_{name}", f"E.060 art. {clause}", title, unit, "response")


def _condition(name: str, clause: str, title: Text) -> Rule:
    return Rule(f"e060.columns_{name}", f"E.060 art. {clause}", title)


CONCRETE = _detailing("concrete", "9.4.1, 21.3.2", _("Strength of the column's concrete"), KGF_CM2)
YIELD = _detailing("yield", "9.5.1, 21.3.3", _("Yield strength of the column's bars"), KGF_CM2)
SIDE = _detailing("side", "21.6.1", _("Shorter side of the column"), CM)
BAR_COUNT = _detailing("bar_count", "10.9.2", _("Number of bars in the column"), COUNT)
LEAST_STEEL = _detailing("least_steel", "10.9.1", _("Least steel of the column"), CM2)
GREATEST_STEEL = _detailing("greatest_steel", "10.9.1", _("Greatest steel of the column"), CM2)
BAR_SPACING = _detailing("bar_spacing", "7.6.3", _("Clear spacing of the column's bars"), CM)
AXIAL = _response("axial", "10.3.6", _("Axial load on the column"), TF)
BENDING = _response("bending", "10.2, 10.18", _("Biaxial bending of the column with axial load"), TF_M)
SLENDERNESS = _detailing("slenderness", "10.11.5", _("Slenderness of the column"), ONE)
BUCKLING = _response("buckling", "10.12.3", _("Buckling of the column"), TF)
STABILITY = _response("stability", "10.11.4.2, 10.13.4", _("Stability index of the storey in an earthquake"), INDEX)
GRAVITY_STABILITY = _response("gravity_stability", "10.13.6", _("Stability index of the storey under gravity"), INDEX)
SHEAR = _response("shear", "11.1, 21.4.3, 21.6.5", _("Shear in the column"), TF)
TORSION = _response("torsion", "11.6.3", _("Shear with torsion in the column"), KGF_CM2)
TIE_BAR = _detailing("tie_bar", "7.10.5.1", _("Diameter of the column's ties"), Unit(CM.label, CM.size, 2))
TIE_SPACING = _detailing("tie_spacing", "7.10.5.2, 11.5, 21.4.5.4, 21.6.4.5", _("Spacing of the column's ties"), CM)
FIRST_TIE = _detailing("first_tie", "7.10.5.4", _("Distance to the column's first tie"), CM)
HELD_BARS = _condition("held_bars", "7.10.5.3", _("Bars of the column held by its ties"))
LEG_SPACING = _detailing("leg_spacing", "21.6.4.3", _("Distance between the legs of the column's hoops"), CM)
END_SPACING = _detailing("end_spacing", "21.4.5.3, 21.6.4.2", _("Hoop spacing where the column is confined"), CM)
CONFINEMENT = _detailing("confinement", "21.6.4.1", _("Area of the column's confining hoops"), CM2)
STRONG_COLUMN = _response("strong_column", "21.6.2", _("Columns stronger than their beams"), TF_M)
JOINT_SHEAR = _response("joint_shear", "21.7.4", _("Shear in the joint"), TF)
JOINT_HOOPS = _detailing("joint_hoops", "11.11.2, 21.4.5.5, 21.7.3", _("Hoop spacing in the joint"), CM)
PASSING_BARS = _detailing("passing_bars", "21.7.2.4", _("Depth of the joint for the bars that pass through"), CM)
HOOKED_BARS = _detailing("hooked_bars", "21.7.5", _("Hooks of the beam's bars in the joint"), CM)
FLAT_SLAB = _condition("flat_slab", "13.5.3", _("Column that carries a slab with no beams"))
PLANTED = _condition("planted", "12.1, 10.17", _("Column with no column under it"))
TRANSFER = _condition("transfer", "21.10.2.12", _("Column under a limited-ductility wall that stops"))

# Those whose remedy, for given steel, is other bars or ties.
OF_THE_CAGE = (
    *(LEAST_STEEL, GREATEST_STEEL, BAR_SPACING, TIE_SPACING, FIRST_TIE, HELD_BARS),
    *(LEG_SPACING, END_SPACING, CONFINEMENT, JOINT_HOOPS),
)

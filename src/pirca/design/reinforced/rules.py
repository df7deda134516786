"""The checks of reinforced masonry."""

from pirca.checks import Rule
from pirca.language import _
from pirca.units import CM, CM2, COUNT, KGF_CM2, MM, SMALL_RATIO, TF, TF_M, M

UNIT = Rule("e070.reinforced_unit", "E.070 art. 12.3", _("Alveolar unit in a reinforced wall"))
GROUT = Rule("e070.reinforced_grout", "E.070 art. 28.1f, 5.3", _("Grout in the cells"))
PARTIAL = Rule("e070.reinforced_partial_grout", "E.070 art. 28.1h", _("Shear in a partly grouted wall"), TF, "response")
FLEXURE = Rule("e070.reinforced_flexure", "E.070 art. 28.3", _("Flexure of a reinforced wall"), TF_M, "response")
END_STEEL = Rule("e070.reinforced_end_steel", "E.070 art. 28.3d", _("Least steel at a wall's end"), CM2, "detailing")
END_CELLS = Rule("e070.reinforced_end_cells", "E.070 art. 12.3", _("Cells for the end bars"), COUNT, "detailing")
VERTICAL_RATIO = Rule(
    "e070.reinforced_vertical_ratio", "E.070 art. 28.1k", _("Least vertical steel in cells"), SMALL_RATIO, "detailing"
)
VERTICAL_SPACING = Rule(
    "e070.reinforced_vertical_spacing", "E.070 art. 28.1k", _("Spacing of the bars in cells"), M, "detailing"
)
EDGE_STRESS = Rule(
    "e070.reinforced_edge_stress", "E.070 art. 28.4a", _("Stress at an unconfined free end"), KGF_CM2, "response"
)
CONFINED_LENGTH = Rule(
    "e070.reinforced_confined_length", "E.070 art. 28.4b", _("Length confined at a free end"), M, "detailing"
)
CONFINED_BAR = Rule("e070.reinforced_confined_bar", "E.070 art. 28.4c", _("Bars of a confined end"), MM, "detailing")
SHEAR_STRESS = Rule(
    "e070.reinforced_shear_stress", "E.070 art. 28.5b", _("Shear stress at flexural capacity"), KGF_CM2, "response"
)
SHEAR = Rule("e070.reinforced_shear", "E.070 art. 28.5c", _("Horizontal steel for capacity shear"), CM2, "response")
HORIZONTAL_RATIO = Rule(
    "e070.reinforced_horizontal_ratio",
    "E.070 art. 28.1a",
    _("Least horizontal steel in courses"),
    SMALL_RATIO,
    "detailing",
)
HORIZONTAL_SPACING = Rule(
    "e070.reinforced_horizontal_spacing", "E.070 art. 28.1d", _("Spacing of the bars in courses"), M, "detailing"
)
CELL = Rule("e070.reinforced_cell", "E.070 art. 12.9, 12.10", _("Size of the cells for their bars"), CM, "detailing")
MODULE = Rule("e070.reinforced_module", "E.070 art. 12.3, 28.1b", _("Spacings in whole cells and courses"))
MIXED = Rule("e070.reinforced_mixed", "E.070 art. 28.5", _("Reinforced wall joined to a member of another kind"))
BOND_BEAM = Rule("e070.reinforced_bond_beam", "E.070 art. 16.1", _("Bond beam of a reinforced wall with no slab"))

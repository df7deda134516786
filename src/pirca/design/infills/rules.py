"""The kinds of check."""

from pirca.checks import Rule
from pirca.language import _
from pirca.units import SMALL_RATIO, TF

DRIFT = Rule("e070.infills_drift", "E.070 art. 33.1", _("Storey drift with the infills"), SMALL_RATIO, "response")
CRUSHING = Rule("e070.infills_crushing", "E.070 art. 33.4a", _("Crushing of the infill's corners"), TF, "response")
TENSION = Rule("e070.infills_tension", "E.070 art. 33.4b", _("Diagonal tension in the infill"), TF, "response")
SLIDING = Rule("e070.infills_sliding", "E.070 art. 33.4c", _("Sliding of the infill"), TF, "response")
PUSH = Rule("e070.infills_column_shear", "E.070 art. 32.2", _("Column shear under an infill's push"), TF, "response")
WALL_PUSH = Rule("e070.infills_wall_push", "E.070 art. 32.2", _("Push of an infill across a wall"))
BEAM_PUSH = Rule("e070.infills_beam_shear", "E.070 art. 32.2", _("Beam shear under an infill's push"), TF, "response")

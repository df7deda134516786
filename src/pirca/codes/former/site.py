"""From today's zones and soils to those of the former codes."""

from pirca.codes.e030.edition_2018 import E030_2018
from pirca.codes.e030.hazard import Hazard, soil_class

# The old maps followed departments and provinces, so they agree with this only on the coast, today's zone 4.
ZONE_2003 = {4: 3, 3: 3, 2: 2, 1: 1}
ZONE_1977 = {4: 1, 3: 1, 2: 2, 1: 3}
CERTAIN_ZONE = 4

SOIL_2003 = {"S0": "S1", "S1": "S1", "S2": "S2", "S3": "S3"}
SOIL_1977 = {"S0": "I", "S1": "I", "S2": "II", "S3": "III"}


def soil_2016(hazard: Hazard, vs30: float | None) -> str:
    """The classes of 2016 are those of 2018. It goes by Vs30, or else by the soft end of today's class."""
    if (soil := hazard.edition.soils.get(hazard.soil)) is None:
        return "S3"  # exceptional ground: no edition lets it be taken as better
    stiff, soft = soil.vs30
    return soil_class(E030_2018, min(max(vs30 or 0.0, soft + 1), stiff))

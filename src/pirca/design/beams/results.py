"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.design.beam_ends import BeamEnd
from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class BeamsDesign(Part):
    """Beams, lintels and coupling beams by E.060."""

    ends: tuple[BeamEnd, ...]

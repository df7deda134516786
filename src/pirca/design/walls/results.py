"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.bars import Bar
from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class WallsDesign(Part):
    """Structural and limited-ductility concrete walls by E.060."""

    base_bars: dict[str, Bar]  # the thickest bar of each pier that reaches the foundation

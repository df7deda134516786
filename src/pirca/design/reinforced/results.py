"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class ReinforcedDesign(Part):
    """Reinforced masonry walls by E.070."""

"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class CouplingDesign(Part):
    """Coupled masonry walls and their mechanism by E.070."""

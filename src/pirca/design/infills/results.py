"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class InfillsDesign(Part):
    """Infills in frames by E.070."""

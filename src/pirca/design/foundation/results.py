"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class FoundationDesign(Part):
    """Footings and rafts by E.050 and E.060."""

"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class FloorsDesign(Part):
    """Slabs and stairs by E.060."""

"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class OutOfPlaneDesign(Part):
    """Masonry loaded out of its plane by E.070."""

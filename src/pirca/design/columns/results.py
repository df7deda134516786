"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.bars import Bar
from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class ColumnsDesign(Part):
    """Listed columns and their joints by E.060."""

    base_bars: dict[str, Bar]  # the thickest bar of each column that reaches the foundation

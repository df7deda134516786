"""What the checks of infills find, in SI."""

from dataclasses import dataclass

from pirca.analysis.struts import Strut
from pirca.bars import Hoops
from pirca.checks import Check
from pirca.design.part import Part


@dataclass(frozen=True, eq=False)
class InfillPanel:
    """`force` is the strut's in the severe earthquake, times `redundancy`. `Rs` is None where it cannot slide."""

    strut: Strut
    weight: float
    redundancy: float
    force: float
    Rc: float
    Rt: float
    Rs: float | None
    checks: tuple[Check, ...]

    @property
    def push(self) -> float:
        """The horizontal part of its force."""
        return self.force * self.strut.panel.length / self.strut.diagonal

    @property
    def lift(self) -> float:
        """The vertical part."""
        return self.force * self.strut.panel.height / self.strut.diagonal


@dataclass(frozen=True, eq=False)
class PushedColumn:
    """A column under its worst strut, which bears on `contact` of each end; `spacing` is that of its ties there.

    `free_height` is None unless an infill makes it a short column.
    """

    storey: str
    name: str
    infill: str
    hoops: Hoops
    contact: float
    spacing: float
    free_height: float | None
    check: Check


@dataclass(frozen=True, eq=False)
class InfillsDesign(Part):
    """Infills in frames by E.070."""

    panels: tuple[InfillPanel, ...] = ()
    columns: tuple[PushedColumn, ...] = ()

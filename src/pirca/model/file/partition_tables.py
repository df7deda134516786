"""The tables of partitions and fences."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from pirca.language import _
from pirca.model.file.bar_notation import BarsText, HoopsText, SpacedText
from pirca.model.file.dimensions import LENGTH
from pirca.model.file.fields import Line, Reference, Table
from pirca.model.file.limits import MAX_EXTENT
from pirca.model.file.quantities import Quantity
from pirca.model.file.refusal import Refusal
from pirca.model.partitions import Bracing

SHORTEST = 0.30

Height = Annotated[float, Quantity(LENGTH, 0.2, 12)]


class Brace(Table):
    """A bracing column or a top beam, to be checked."""

    width: Annotated[float, Quantity(LENGTH, 0.05, 1)]
    """Its side across the wall."""
    depth: Annotated[float, Quantity(LENGTH, 0.05, 1)]
    """Its other side: along the wall for a column, and upright for a beam."""
    bars: BarsText
    """All its bars, as "4 Ø 3/8". Half of them lie at each face of the wall."""
    ties: HoopsText
    """Ties from each end, as "1/4: 1 @ 0.05, 4 @ 0.10, resto @ 0.25"."""


class CellSteel(Table):
    """The bars of a reinforced partition or fence, on its axis."""

    vertical: SpacedText
    """Vertical bars, as "3/8 @ 0.40"."""
    horizontal: SpacedText
    """Horizontal bars."""


class NonBearing(Line):
    material: Reference
    """The name of a masonry."""
    thickness: Annotated[float, Quantity(LENGTH, 0.05, 1)]
    """Effective thickness, without plaster."""
    plaster: Annotated[float, Quantity(LENGTH, 0, 0.15)] = 0
    """Thickness of the plaster of both faces together. It adds weight alone."""
    bracing: Bracing | None = None
    """Concrete "columns" with a top beam, bars in the cells of a "reinforced" wall, or "none". By default,
    "reinforced" if `steel` is given, "none" for a parapet that E.070 31.7 exempts, and otherwise "columns"."""
    concrete: Reference | None = None
    """The name of the concrete of its braces. By default, f'c = 175 kgf/cm2."""
    spacing: Annotated[float, Quantity(LENGTH, SHORTEST, 20)] | None = None
    """The largest distance between the axes of its columns; there is one at each end. If left out, it is designed."""
    column: Brace | None = None
    """Its bracing columns, to be checked. If left out, they are designed."""
    beam: Brace | None = None
    """Its top beam, to be checked. If left out, it is designed."""
    steel: CellSteel | None = None
    """The bars of a reinforced wall, to be checked. If left out, they are designed."""

    @property
    def stated_bracing(self) -> Bracing | None:
        implied: Bracing | None = "columns" if self.spacing or self.column or self.beam else None
        return self.bracing or ("reinforced" if self.steel else implied)

    @model_validator(mode="after")
    def _has_a_length(self) -> Self:
        if not SHORTEST <= round(math.dist(self.start, self.end), 6) <= MAX_EXTENT:
            cause = _("Its length must lie between {least} and {most} m.", least=SHORTEST, most=MAX_EXTENT)
            raise Refusal(cause, _("Correct from or to."))
        return self

    @model_validator(mode="after")
    def _braced_in_one_way(self) -> Self:
        for key in ("spacing", "column", "beam", "steel"):
            if getattr(self, key) and self.stated_bracing != ("reinforced" if key == "steel" else "columns"):
                raise Refusal(_("This kind of member takes no {key}.", key=key), _("Remove it."), (key,))
        return self


class Partition(NonBearing):
    """A partition, sill or parapet, parted from the structure by joints. Its weight loads the floor that it stands
    on. Default names are TB1, TB2 and so on."""

    kind: Literal["partition", "sill", "parapet"] = "partition"
    """What it is."""
    on: Literal["floor", "roof"] | None = None
    """Whether it stands on the storey's own "floor", as its walls do, or on the "roof": the slab that the storey
    carries. By default, a parapet stands on the roof, and the others on the floor."""
    height: Height | None = None
    """Its height, with its top beam. A partition on the floor may leave it out, and then reaches the slab above."""
    exterior: StrictBool | None = None
    """Whether it could fall outside the building or down a well. By default, true for a sill, and for a partition
    along an edge of the slabs. A parapet is always taken so."""

    @property
    def stands_on(self) -> Literal["floor", "roof"]:
        return self.on or ("roof" if self.kind == "parapet" else "floor")

    @model_validator(mode="after")
    def _has_a_height(self) -> Self:
        if self.height is None and (self.kind != "partition" or self.stands_on == "roof"):
            cause = _("Only a partition on the storey's floor can reach the slab above.")
            raise Refusal(cause, _("Add the key {key}.", key="height"))
        return self


class FenceFooting(Table):
    """A strip of cyclopean concrete, from the ground down. Whatever it leaves out is proposed."""

    width: Annotated[float, Quantity(LENGTH, 0.2, 5)] | None = None
    """Its size across the fence."""
    depth: Annotated[float, Quantity(LENGTH, 0.2, 6)] | None = None
    """From the ground to its underside."""
    eccentric: StrictBool | None = None
    """Whether it is flush with one face of the fence, as at a property line. By default, true along the edge of
    `lot` in [foundation]."""


class Fence(NonBearing):
    """A fence on level ground, which retains no soil. Default names are CE1, CE2 and so on."""

    height: Height
    """Its height above the ground, with its plinth and its top beam."""
    footing: FenceFooting = Field(default_factory=FenceFooting)
    """Its footing."""

"""The tables of the foundation."""

from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, StrictInt, model_validator

from pirca.language import _
from pirca.model.file import limits
from pirca.model.file.bar_notation import BarSetText, HoopsText, SpacedText
from pirca.model.file.dimensions import LENGTH, RATIO, UNIT_WEIGHT, Dimension
from pirca.model.file.fields import Name, Reference, Ring, Table
from pirca.model.file.quantities import Quantity
from pirca.model.file.refusal import Refusal

_SUBGRADE = Dimension(
    "kgf/cm3",
    UNIT_WEIGHT.si * 10**6,
    {name: size / Fraction(10**6) for name, size in UNIT_WEIGHT.sizes.items()},
    ("tf/m3", "kN/m3"),
)


class Mats(Table):
    """The bars of a footing or a raft. The length of a raft runs along X."""

    bottom: SpacedText
    """Bottom bars along the length, as "1/2 @ 0.20"."""
    bottom_across: SpacedText | None = None
    """Bottom bars along the width. By default, the same as `bottom`."""
    top: SpacedText | None = None
    """Top bars along the length. If left out, there are none."""
    top_across: SpacedText | None = None
    """Top bars along the width. By default, the same as `top`."""


class Cage(Table):
    """The bars of a foundation beam or of a rib, all continuous."""

    top: BarSetText
    """Top bars, as "3 Ø 5/8"."""
    bottom: BarSetText
    """Bottom bars."""
    ties: HoopsText
    """Ties, as "3/8 @ 0.25"."""
    legs: Annotated[StrictInt, Field(ge=2, le=12)] = 2
    """The upright legs of each set of ties."""


class Rib(Table):
    """The section of some ribs of a raft. Whatever it leaves out is proposed."""

    width: Annotated[float, Quantity(LENGTH, 0.1, 2)] | None = None
    """Its width."""
    depth: Annotated[float, Quantity(LENGTH, 0.15, 3)] | None = None
    """Its whole depth, from the top of the concrete."""
    steel: Cage | None = None
    """Its bars, to be checked."""


class FoundationBeam(Rib):
    """A beam between the footings of two members. Whatever it leaves out is proposed."""

    between: list[Name] = Field(min_length=2, max_length=2)
    """The names of two walls or columns of the first storey."""
    strap: StrictBool = False
    """Whether it shares moment between the two footings, as at a property line. If not, it only ties them."""


class Footing(Table):
    """A rectangle under one column or a row of them, or a strip under each of some walls. It is centred on its
    load, and moved in where it would cross the lot line."""

    under: list[Name] = Field(min_length=1, max_length=limits.MAX_MEMBERS)
    """The names of columns, or of walls, of the first storey. Walls on one axis share a strip, which runs through
    the gaps between them."""
    width: Annotated[float, Quantity(LENGTH, 0.2, 10)]
    """Its size across the wall, the row of columns or the depth of a single column."""
    length: Annotated[float, Quantity(LENGTH, 0.2, 60)] | None = None
    """Its other size. A footing under columns needs it."""
    extension: Annotated[float, Quantity(LENGTH, 0, 5)] = 0
    """How far a strip runs past the ends of its walls."""
    thickness: Annotated[float, Quantity(LENGTH, 0.15, 3)] | None = None
    """Its thickness. If left out, it is proposed."""
    cyclopean: StrictBool = False
    """Whether the strips are of plain concrete with large stones, f'c = 100 kgf/cm2, with no bars."""
    steel: Mats | None = None
    """Its bars, to be checked. If left out, they are designed."""

    @model_validator(mode="after")
    def _plain_or_reinforced(self) -> Self:
        if self.cyclopean and self.steel:
            raise Refusal(_("This kind of member takes no {key}.", key="steel"), _("Remove it."), ("steel",))
        return self


class Raft(Table):
    """A raft, with ribs round its edge and under the lines of walls and columns. Whatever it leaves out is
    proposed."""

    thickness: Annotated[float, Quantity(LENGTH, 0.1, 2)] | None = None
    """The thickness of its slab."""
    outline: Ring | None = None
    """Its corners, in order. By default, it runs a little past the first storey."""
    steel: Mats | None = None
    """The bars of its slab, to be checked."""
    rib: Rib = Field(default_factory=Rib)
    """Its inner ribs."""
    edge_rib: Rib = Field(default_factory=Rib)
    """The rib round its edge."""


class Foundation(Table):
    """The foundation. It needs `bearing` in [site]."""

    type: Literal["footings", "raft"] | None = None
    """By default, a raft under limited-ductility walls or where footings would cover most of the plan, and
    footings otherwise."""
    material: Reference | None = None
    """The name of its concrete. By default, f'c = 210 kgf/cm2."""
    depth: Annotated[float, Quantity(LENGTH, 0.2, 6)] | None = None
    """From the ground floor down to the underside of the footings, or of a raft's edge rib, as the soil study
    gives it. If left out, it is proposed."""
    soil_weight: Annotated[float, Quantity(UNIT_WEIGHT, 800, 2600)] = 1800
    """Unit weight of the fill over the footings."""
    friction: Annotated[float, Quantity(RATIO, 0.1, 0.9)] = 0.45
    """Coefficient of friction between the foundation and the soil."""
    subgrade: Annotated[float, Quantity(_SUBGRADE, 0.1, 50)] | None = None
    """Modulus of subgrade reaction, for rafts and strap beams. By default, it follows from the allowable pressure."""
    lot: Ring | None = None
    """The corners of the lot, which the foundation may not cross. By default, there is no limit."""
    footings: list[Footing] = Field(default=[], max_length=limits.MAX_MEMBERS)
    """Footings to be checked. Members that none of them names get proposed ones."""
    beams: list[FoundationBeam] | None = Field(default=None, max_length=limits.MAX_MEMBERS)
    """All the tie and strap beams. If left out, those that are needed are proposed."""
    raft: Raft | None = None
    """A raft to be checked."""

    @model_validator(mode="after")
    def _of_one_type(self) -> Self:
        if (self.raft or self.type == "raft") and (self.footings or self.beams or self.type == "footings"):
            cause = _("The foundation is given both as footings and as a raft.")
            raise Refusal(cause, _("Keep the keys of one of them."))
        return self

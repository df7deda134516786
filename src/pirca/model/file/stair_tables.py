"""The table of a stair."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictInt, model_validator

from pirca.language import _
from pirca.model.file import fields
from pirca.model.file.bar_notation import SpacedText
from pirca.model.file.dimensions import AREA_LOAD, LENGTH
from pirca.model.file.fields import Member, Point, Reference, Table
from pirca.model.file.quantities import Quantity
from pirca.model.file.refusal import Refusal

Treads = Annotated[StrictInt, Field(ge=1, le=30)]


class StairSteel(Table):
    """The bars of every flight of a stair, and of its landings."""

    bottom: SpacedText
    """Bottom bars along the flight, as "1/2 @ 0.20"."""
    top: SpacedText | None = None
    """Top bars at both ends of the flight, over a third of its span. If left out, there are none."""
    transverse: SpacedText
    """Bars across the flight."""


class Stair(Member):
    """A concrete stair: one straight flight, or two with a half turn at a landing. Its head, and its foot above the
    ground, must reach a slab, a beam or a wall; its well is a hole in the slab. Default names are E1, E2 and so on."""

    material: Reference
    """The name of a concrete."""
    start: Point = Field(alias="from")
    """The middle of its first riser."""
    angle: fields.Angle
    """The direction in which the first flight climbs, anticlockwise from X."""
    width: Annotated[float, Quantity(LENGTH, 0.6, 4)]
    """The width of a flight."""
    treads: Treads
    """The treads of the first flight. Each flight has one riser more, and the risers share the storey's height."""
    going: Annotated[float, Quantity(LENGTH, 0.2, 0.45)] = 0.25
    """The depth of a tread."""
    turn: Literal["left", "right"] | None = None
    """The side on which a second flight comes back. If left out, the stair is straight."""
    return_treads: Treads | None = None
    """The treads of the second flight. By default, `treads`."""
    landing: Annotated[float, Quantity(LENGTH, 0.6, 4)] | None = None
    """The depth of the landing at the turn, which must end at a wall. By default, `width`."""
    gap: Annotated[float, Quantity(LENGTH, 0, 1)] = 0
    """The clear distance between the two flights."""
    top_landing: Annotated[float, Quantity(LENGTH, 0, 4)] = 0
    """A level length from the last riser to the floor that the stair reaches."""
    waist: Annotated[float, Quantity(LENGTH, 0.08, 0.5)] | None = None
    """The thickness of the slab under the steps, and of the landings. If left out, it is proposed."""
    dead: Annotated[float, Quantity(AREA_LOAD, 5, 3000, or_zero=True)] = 100
    """Dead load in plan besides the stair's own weight: finishes and handrails."""
    live: Annotated[float, Quantity(AREA_LOAD, 20, 3000)] = 200
    """Live load in plan."""
    steel: StairSteel | None = None
    """Its bars, to be checked. If left out, they are designed."""

    @model_validator(mode="after")
    def _turns_if_it_has_a_landing(self) -> Self:
        for key in ("return_treads", "landing", "gap"):
            if self.turn is None and key in self.model_fields_set:
                remedy = _('Remove it, or add turn = "left" or "right".')
                raise Refusal(_("A straight stair takes no {key}.", key=key), remedy, (key,))
        return self

"""What a column and its joint need to know of the beams that frame into them."""

from dataclasses import dataclass

from pirca.bars import Bar


@dataclass(frozen=True)
class BeamEnd:
    """One end of a span, at a listed column of the storey whose floor the beam belongs to.

    `angle` points from the column along the span. `offset` is the distance between the beam's axis and the
    column's centre. Moments are nominal, at the face, from the bars placed. `passes` tells that the bars
    go on through the joint; otherwise they are hooked in it.
    """

    storey: int
    column: str
    beam: str
    angle: float
    offset: float
    width: float
    depth: float
    cantilever: bool
    Mn_hogging: float
    Mn_sagging: float
    top_steel: float
    bottom_steel: float
    thickest_bar: Bar
    passes: bool

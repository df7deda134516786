"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.bars import Bar, Bars, BarSet, Hoops, Spaced
from pirca.checks import Status
from pirca.design.beam_ends import BeamEnd
from pirca.design.beams.spans import BeamSpan
from pirca.design.part import Part
from pirca.fem import Floats


@dataclass(frozen=True)
class CutBars:
    """Bastones, between two distances from the span's first face. At a face they go on into the support."""

    bars: BarSet
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Diagonals:
    """Each of the two groups: its bars, two abreast; its hoops; how far it rises over the span, and how far it
    goes on into each wall."""

    bars: Bars
    hoops: Spaced
    rise: float
    embedment: float


@dataclass(frozen=True)
class Cage:
    """The steel of one span. `top` and `bottom` are continuous, and `side` lies on each of the `side_faces`.

    `ties` run from each face, or from the support of a cantilever. `hangers` are stirrups added where another
    beam arrives: so many at each distance from the first face.
    """

    top: BarSet
    bottom: BarSet
    ties: Hoops
    legs: int
    extra_top: tuple[CutBars | None, CutBars | None] = (None, None)
    extra_bottom: CutBars | None = None
    side: Bars | None = None
    hangers: tuple[tuple[float, int], ...] = ()
    diagonals: Diagonals | None = None

    @property
    def cut_bars(self) -> list[CutBars]:
        return [cut for cut in (*self.extra_top, self.extra_bottom) if cut]

    @property
    def sizes(self) -> list[Bar]:
        """Of the bars for flexure."""
        return [group.bar for bars in (self.top, self.bottom, *(cut.bars for cut in self.cut_bars)) for group in bars]


@dataclass(frozen=True)
class Anchorage:
    """How far the bars go behind the face of a support."""

    length: float
    hooked: bool


@dataclass(frozen=True, eq=False)
class DesignedSpan:
    """`number` counts the spans of a beam from one. Pairs go top, bottom; arrays, by the span's stations.

    `anchorages` go by end, and are None where the bars pass on or the end is free. `shear` is the design
    shear, with capacity design. `ratio` is the worst of strength and deflection, and `status` of all checks.
    """

    number: int
    mark: str
    span: BeamSpan
    cage: Cage
    anchorages: tuple[tuple[Anchorage, Anchorage] | None, ...]
    laps: tuple[float, float]
    moment_strength: tuple[Floats, Floats]
    shear: Floats
    shear_strength: Floats
    ratio: float
    status: Status


@dataclass(frozen=True, eq=False)
class BeamLine:
    """Spans in a row that share their continuous bars."""

    storey: str
    spans: tuple[DesignedSpan, ...]

    @property
    def name(self) -> str:
        return " + ".join(dict.fromkeys(name for designed in self.spans for name in designed.span.members))


@dataclass(frozen=True, eq=False)
class BeamsDesign(Part):
    """Beams, lintels and coupling beams by E.060."""

    ends: tuple[BeamEnd, ...]
    lines: tuple[BeamLine, ...] = ()

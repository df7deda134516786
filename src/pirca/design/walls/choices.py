"""The bars that design may choose, and the lightest of them that meet a need."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from pirca.bars import D1, D1_2, D3_4, D3_8, D5_8, D8, D12, Bar, Bars, Spaced
from pirca.codes.e060 import wall_detailing as e060
from pirca.design.walls.placing import INSET
from pirca.model.steel import WallSteel

WEB_BARS = tuple(
    Spaced(bar, spacing)
    for bar, spacings in (
        (D8, (0.35, 0.30, 0.25, 0.20)),
        (D3_8, (0.25, 0.20, 0.175, 0.15)),
        (D1_2, (0.25, 0.20, 0.175, 0.15, 0.125, 0.10)),
        (D5_8, (0.125, 0.10)),
    )
    for spacing in spacings
)
IN_A_ROW = tuple(
    Bars(count, bar)
    for bar, counts in ((D3_8, (1, 2, 3)), (D1_2, (2, 3, 4)), (D12, (4,)), (D5_8, (2, 3, 4, 5, 6, 8, 10, 12, 14)))
    for count in counts
)
IN_PAIRS = tuple(
    Bars(count, bar)
    for bar, counts in (
        (D3_8, (2, 4)),
        (D1_2, (4, 6, 8)),
        (D5_8, (4, 6, 8, 10)),
        (D3_4, (6, 8, 10, 12, 14, 16, 20)),
        (D1, (8, 10, 12, 14, 16, 20, 24)),
    )
    for count in counts
)
LARGEST_END_RATIO = 0.04  # more leaves no room to lap the bars
THICKNESS_IN_DIAMETERS = {1: 6.0, 2: 7.5}  # by the number of curtains
END_PITCH = 0.10
STEP = 0.05


@dataclass(frozen=True)
class Need:
    """Ratios of web steel; the area of the bars of each end; the length that ties confine, and their spacing."""

    vertical: float = 0.0015
    horizontal: float = 0.0020
    end_area: float = 0.0
    confined: float = 0.0
    tie_spacing: float | None = None


@dataclass(frozen=True)
class Room:
    """`length` is what one end's bars may take up. An `untied` end is spread out, if it can be, to need no ties."""

    thickness: float
    length: float
    untied: bool
    thickest: Bar


def curtains_for(thickness: float) -> int:
    return 2 if thickness >= e060.CONFINED_THICKNESS - 1e-9 else 1


@lru_cache(maxsize=4096)
def choose(room: Room, need: Need) -> WallSteel:
    """The heaviest that fits, where none is enough."""
    t, curtains = room.thickness, curtains_for(room.thickness)
    thickest = max(min(t / THICKNESS_IN_DIAMETERS[curtains], room.thickest.diameter), D3_8.diameter)
    widest = e060.largest_spacing(t) + 1e-9
    webs = [
        (curtains * bars.area_per_length / t, bars)
        for bars in WEB_BARS
        if bars.spacing <= widest and bars.bar.diameter <= thickest
    ]
    webs = [option for option in webs if option[0] <= e060.UNTIED_RATIO] or webs[:1]
    (rho_v, vertical), (_rho_h, horizontal) = (
        next((option for option in webs if option[0] >= least - 1e-12), webs[-1])
        for least in (need.vertical, need.horizontal)
    )
    ends = sorted(_ends(room, need, rho_v, thickest), key=lambda end: end[0].area)
    if not ends:
        return WallSteel(vertical, horizontal, curtains)
    usual = [end for end in ends if end[0].count >= 2 * curtains] or ends[-1:]
    bars, length = next((end for end in usual if end[0].area >= need.end_area - 1e-12), usual[-1])
    ties = None
    if curtains == 2 and need.tie_spacing:
        spacing = max(math.floor(need.tie_spacing / 0.025 + 1e-6), 2) * 0.025
        ties = Spaced(e060.least_tie(bars.bar.diameter), round(spacing, 3))
    return WallSteel(vertical, horizontal, curtains, False, (bars,), length, ties)


def _ends(room: Room, need: Need, rho_v: float, thickest: float) -> Iterator[tuple[Bars, float]]:
    t, rows = room.thickness, curtains_for(room.thickness)
    for bars in IN_PAIRS if rows == 2 else IN_A_ROW:
        gaps = bars.count // rows - 1
        spread = bars.area / (e060.UNTIED_RATIO * t)
        least = bars.area / (LARGEST_END_RATIO * t) if rows == 2 else spread
        wanted = max(least, 2 * INSET + gaps * END_PITCH, t, need.confined if rows == 2 else 0.0)
        if room.untied and not need.tie_spacing and spread <= room.length:
            wanted = max(wanted, spread)
        length = min(round(math.ceil(wanted / STEP - 1e-6) * STEP, 2), math.ceil(room.length * 100 - 1e-4) / 100)
        real = min(length, room.length)
        pitch = (real - 2 * min(INSET, real / 4)) / gaps if gaps else real
        if (
            bars.bar.diameter <= thickest
            and length >= 0.10
            and real >= least - 1e-9
            and e060.least_pitch(bars.bar.diameter) <= pitch <= min(e060.WIDEST_LEGS, e060.largest_spacing(t))
            and bars.area >= rho_v * t * real
        ):
            yield bars, length

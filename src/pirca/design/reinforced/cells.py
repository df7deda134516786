"""The cells of a wall, and the bar that stands in each."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from pirca.bars import Bar, BarSet, Spaced
from pirca.codes.e070.reinforced_detailing import EDGE_BAR, EDGE_BARS
from pirca.design.masonry_walls import masonry_of
from pirca.model.layout import Pier

# What the usual block of 39 cm loses to its webs and head joint at each cell, and to its two face shells.
WEBS, FACE_SHELLS = 0.06, 0.05
SLACK = 1e-6

Filling = tuple[Bar | None, ...]


@dataclass(frozen=True)
class Cells:
    """`stations` are their centres from the wall's first end. `length` and `width` are the clear size of one."""

    stations: tuple[float, ...]
    pitch: float
    length: float
    width: float
    course: float

    @property
    def count(self) -> int:
        return len(self.stations)

    @property
    def most_at_an_end(self) -> int:
        return (self.count + 1) // 2


def cells_of(pier: Pier) -> Cells:
    """Units are laid from both ends, and whatever is left over is cut in the middle."""
    unit, length = masonry_of(pier), round(pier.length, 6)
    pitch = unit.cell_pitch
    count = max(whole_times(pitch, length), 1)
    half = [(index + 0.5) * pitch for index in range(count // 2)]
    stations = (*half, *[length / 2] * (count % 2), *(length - station for station in reversed(half)))
    width = unit.cell_width or pier.type.thickness - FACE_SHELLS
    return Cells(stations, pitch, unit.cell_length or pitch - WEBS, width, unit.course)


def whole_times(module: float, length: float) -> int:
    return math.floor(length / module + SLACK)


def is_multiple(length: float, module: float) -> bool:
    """To the millimetre."""
    return round(length / module) >= 1 and abs(length - round(length / module) * module) < 0.001


def one_by_one(bars: BarSet) -> list[Bar]:
    """The thickest first."""
    return sorted((group.bar for group in bars for _bar in range(group.count)), reverse=True)


def fill(cells: Cells, web: Spaced, end_bars: BarSet, crossings: Sequence[float]) -> Filling:
    """One bar to a cell. Web bars keep their cells whatever the end bars, so that storeys line up."""
    step, last = max(whole_times(cells.pitch, web.spacing), 1), cells.count - 1
    half = [index for index in range(cells.most_at_an_end) if index == 0 or (index - 1) % step == 0]
    # The cut unit in the middle lengthens the gaps there.
    if cells.stations[last - half[-1]] - cells.stations[half[-1]] > web.spacing + SLACK:
        half.append(cells.most_at_an_end - 1)
    half += [b - 1 for a, b in pairwise(half) if cells.stations[b] - cells.stations[a] > web.spacing + SLACK]
    own = dict.fromkeys(half, web.bar) | dict(enumerate(one_by_one(end_bars)[: cells.most_at_an_end]))
    bars = [own.get(min(index, last - index)) for index in range(cells.count)]
    for index in {index for station in crossings for index in nearest(cells, station)}:
        bars[index] = max(bars[index] or web.bar, EDGE_BAR)
    return tuple(bars)


def nearest(cells: Cells, station: float) -> list[int]:
    """The cells for the bars of a crossing. Of two equally near, that nearer the middle; or else both."""
    middle = (cells.stations[0] + cells.stations[-1]) / 2
    ranks = [(round(abs(own - station), 3), round(abs(own - middle), 3)) for own in cells.stations]
    limit = sorted(ranks)[:EDGE_BARS][-1]
    return [index for index, rank in enumerate(ranks) if rank <= limit]


def widest_gap(cells: Cells, filling: Filling) -> float:
    stations = [station for station, bar in zip(cells.stations, filling, strict=True) if bar]
    return max((b - a for a, b in pairwise(stations)), default=0.0)

"""Column widths from the text that they hold. Word fits columns itself, but very slowly in long tables."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from pirca.report.word.markup import TEXT_WIDTH, Spans

# Arial's widths in ems, rounded up. Any other character is taken as wide as a capital.
_CLASSES = {
    0.28: " \N{NO-BREAK SPACE}.,:;/'′|!ijlftIí",
    0.34: "()[]-r·²³",
    0.51: "cksvxyzJ",
    0.56: "0123456789abdeghnopquLáéóúñ–_",
    0.68: "ABEFKPSTVXYZ−+=<>×",
    1.02: "MW%@✓✗○∞—",
    0.84: "m",
}
_EMS = {character: ems for ems, characters in _CLASSES.items() for character in characters}
BOLD = 1.1
SHORT = 11  # ems: a name or a bar's description this short is not wrapped while there is room


class Need(NamedTuple):
    """A column's width in ems: to break no word, to wrap only long text, and to wrap nothing."""

    least: float
    fair: float
    whole: float


def ems(text: str) -> float:
    return sum(_EMS.get(character, 0.78) for character in text)


@lru_cache(maxsize=4096)
def _measure(spans: Spans) -> tuple[float, float]:
    """The longest word, and the whole."""
    text = "".join(span.text for span in spans)
    weight = BOLD if any(span.style for span in spans) else 1.0
    return weight * max(map(ems, text.split(" "))), weight * ems(text)


def need(heading: Iterable[Spans], cells: Iterable[Spans], indent: float) -> Need:
    """`heading` has the lines of the column's heading."""
    titles = [(BOLD * word, BOLD * whole) for word, whole in map(_measure, heading)]
    sizes = [_measure(cell) for cell in set(cells)]
    least = max(word for word, _whole in titles + sizes)
    fair = max([least, *(min(whole, SHORT) for _word, whole in sizes), *(whole / 2.5 for _word, whole in titles)])
    return Need(least + indent, fair + indent, max(whole for _word, whole in titles + sizes) + indent)


def _twips(column: Need, points: float, padding: int) -> list[float]:
    return [20 * points * size + 2 * padding + 10 for size in column]


def fits(needs: Sequence[Need], points: float, padding: int) -> bool:
    return sum(_twips(column, points, padding)[1] for column in needs) <= TEXT_WIDTH


def widths(needs: Sequence[Need], points: float, padding: int) -> list[int]:
    """In twips, adding up to the text's width. Each kind of need is met in every column before the next."""
    least, fair, whole = zip(*(_twips(column, points, padding) for column in needs), strict=True)
    # The first step lets one endless word be broken without squeezing the numbers beside it.
    modest = [min(width, TEXT_WIDTH / len(needs)) for width in least]
    steps = ([0.0] * len(needs), modest, least, fair, whole, [width + TEXT_WIDTH for width in whole])
    low, high = next((low, high) for low, high in pairwise(steps) if sum(high) > TEXT_WIDTH)
    share = (TEXT_WIDTH - sum(low)) / (sum(high) - sum(low))
    edges = accumulate((a + share * (b - a) for a, b in zip(low, high, strict=True)), initial=0.0)
    return [round(right) - round(left) for left, right in pairwise(edges)]

"""What a document says, in no format and no language.

It holds `Text`, the user's own words as `str`, and numbers in SI: never markup. A number may be `Worked`,
which lets a renderer show its formula or keep it live.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from pirca.checks import Check, Status, Verdict
from pirca.formula import Worked
from pirca.language import Language, Text
from pirca.report.symbols import Symbol
from pirca.units import Unit

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas


@dataclass(frozen=True)
class Quantity:
    """A number that shows its own unit."""

    value: float
    unit: Unit


@dataclass(frozen=True)
class Mark:
    """A status in words, with the colour and sign of `tone`."""

    tone: Status
    text: Text


@dataclass(frozen=True)
class Utilisation:
    """Demand over capacity."""

    ratio: float
    status: Status


# A bare float takes the unit of its column. None is a value that does not apply.
Cell = Text | str | float | Symbol | Quantity | Mark | Utilisation | None
Row = tuple[Cell, ...]


@dataclass(frozen=True)
class Column:
    """A column with a unit holds numbers."""

    heading: Text | Symbol | str
    unit: Unit | None = None


@dataclass(frozen=True)
class Table:
    caption: Text
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    note: Text | None = None


@dataclass(frozen=True)
class Figure:
    """`draw` fills a blank matplotlib figure of `size` inches, and runs only when the figure is rendered."""

    caption: Text
    size: tuple[float, float]
    draw: Callable[[Canvas, Language], None]
    note: Text | None = None


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Pointer:
    """A sentence that ends by sending the reader to the chapter or annex titled `target`."""

    text: Text
    target: Text


@dataclass(frozen=True)
class Item:
    text: Text
    clause: str = ""


@dataclass(frozen=True)
class Items:
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Fact:
    label: Text
    value: Cell
    symbol: Symbol | None = None


@dataclass(frozen=True)
class Facts:
    facts: tuple[Fact, ...]


@dataclass(frozen=True)
class Working:
    """Formulas with their numbers, in the order in which they are worked."""

    steps: tuple[Worked, ...]
    title: Text | None = None


@dataclass(frozen=True)
class WorkedCheck:
    """One check in full. `scope` says which others it stands for."""

    check: Check
    steps: tuple[Worked, ...]
    scope: Text


@dataclass(frozen=True)
class Banner:
    verdict: Verdict
    headline: Text
    text: Text
    counts: tuple[tuple[int, Mark], ...]


@dataclass(frozen=True)
class Signature:
    """Room to sign and stamp. A line whose value is None is left to be filled in by hand."""

    role: Text
    lines: tuple[Fact, ...]


@dataclass(frozen=True)
class Section:
    """An annex is lettered, comes after the body, and may be folded away on a screen."""

    title: Text
    blocks: tuple[Block, ...]
    annex: bool = False


Block = Section | Paragraph | Pointer | Items | Facts | Table | Figure | Working | WorkedCheck | Banner | Signature


@dataclass(frozen=True)
class Document:
    """`kind` says what it is, and `title` what it is about. `imprint` says what made it, and from what."""

    kind: Text
    title: Text
    subtitle: Text
    sections: tuple[Section, ...]
    imprint: Text


def walk(blocks: tuple[Block, ...]) -> Iterator[Block]:
    """Every block in reading order, each section before what it holds."""
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from walk(block.blocks)

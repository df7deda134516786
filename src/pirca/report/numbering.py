"""The numbers of sections, tables and figures, which every format must agree on."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_uppercase

from pirca.report.document import Block, Document, Figure, Section, Table


@dataclass(frozen=True)
class Numbered:
    """`number` is empty for a block that has none. Only a section has children."""

    block: Block
    number: str
    children: tuple["Numbered", ...] = ()


def numbered(document: Document) -> list[Numbered]:
    """The body's sections, then the annexes. Tables and figures are each counted through the document."""
    counts: Counter[type] = Counter()

    def within(section: Section, prefix: str) -> Iterator[Numbered]:
        subsections = 0
        for block in section.blocks:
            if isinstance(block, Section):
                subsections += 1
                number = f"{prefix}.{subsections}"
                yield Numbered(block, number, tuple(within(block, number)))
            else:
                counts[type(block)] += 1
                yield Numbered(block, str(counts[type(block)]) if isinstance(block, Table | Figure) else "")

    body = [(str(n), section) for n, section in enumerate((s for s in document.sections if not s.annex), start=1)]
    annexes = zip(ascii_uppercase, (section for section in document.sections if section.annex), strict=False)
    return [Numbered(section, number, tuple(within(section, number))) for number, section in (*body, *annexes)]

"""The chapter of the memoria."""

from collections.abc import Iterator

from pirca.design.results import Design
from pirca.report.document import Section


def chapter(design: Design) -> Iterator[Section]:
    yield from ()

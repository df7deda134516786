"""The clear spans of each beam."""

from collections.abc import Sequence
from dataclasses import dataclass

from pirca.model.contacts import Contact
from pirca.model.geometry import NEAR
from pirca.model.layout import PlacedBeam


@dataclass(frozen=True)
class Span:
    """Between the faces of its supports, by the beam's stations. A cantilever's free end has no supports."""

    start: float
    end: float
    supports: tuple[tuple[Contact, ...], tuple[Contact, ...]]

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def cantilever(self) -> bool:
        return not all(self.supports)


def beam_spans(beam: PlacedBeam, rests: Sequence[Contact]) -> tuple[Span, ...]:
    """A beam that lies wholly on a wall has none."""
    first, last = beam.footprint.extent
    spans = []
    reached, behind = first, list[Contact]()
    pending = sorted(rests, key=lambda contact: contact.inside)
    for index, contact in enumerate(pending):
        if contact.inside[0] - reached > NEAR:
            ahead = [other for other in pending[index:] if other.inside[0] - contact.inside[1] <= NEAR]
            spans.append(Span(reached, min(contact.inside[0], last), (tuple(behind), tuple(ahead))))
            behind = []
        behind.append(contact)
        reached = max(reached, contact.inside[1])
    if last - reached > NEAR:
        spans.append(Span(reached, last, (tuple(behind), ())))
    return tuple(spans)

"""The readings behind the design of coupled walls, and what is left to its engineer."""

from collections.abc import Iterator, Sequence

from pirca.design.coupling.results import CoupledDirection
from pirca.design.part import Note
from pirca.language import _


def assumptions(directions: Sequence[CoupledDirection], *, bounded: bool) -> Iterator[Note]:
    """`bounded` tells that some reinforced wall's strength is known only by its lower bound."""
    if not any(direction.mechanism.beams for direction in directions):
        return
    yield Note(
        "E.070 art. 23.2b",
        _(
            "What is required of a coupling beam is taken to be that it cannot fail in shear before it hinges or its "
            "walls reach their strength. Whether it yields before they do is reported and not checked, since its "
            "least steel is often too strong for that. Slabs are not counted as coupling the walls."
        ),
    )
    yield Note(
        "E.070 art. 24.5",
        _(
            "Cracking is checked with the walls coupled, since the beams resist the moderate earthquake. A second "
            "model has no bending in the coupling beams, and takes the rest of the earthquake once they hinge. End "
            "columns take the worse of beams that never yield and beams that hinge at the moderate earthquake. Drift "
            "is checked with the beams' real strength."
        ),
    )
    if bounded:
        yield Note("E.070 art. 28.2", _("Reinforced walls are taken to yield at 1.25 Me, which is a lower bound."))


def obligations(directions: Sequence[CoupledDirection]) -> Iterator[Note]:
    late = [line.name for direction in directions for line in direction.lines if line.mechanism.name == "walls-first"]
    if late:
        yield Note(
            "E.070 art. 15.6, 23.2b",
            _(
                "These lines of walls reach their strength before most of their coupling beams yield: {lines}. Add no "
                "bars to those beams; shallower ones, or fewer bars, would bring them nearer to yielding first.",
                lines="; ".join(late),
            ),
        )

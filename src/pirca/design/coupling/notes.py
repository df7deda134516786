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
            "A coupling beam may not fail in shear before it hinges or its walls reach their strength. Where the beams "
            "take 25 % or more of the overturning moment of a line, none of its walls may crack in the severe "
            "earthquake before they yield; below that, they are taken as lintels. A reinforced wall that yields has "
            "not failed, and its rotation hinges the beams. Slabs are not counted as coupling the walls."
        ),
    )
    yield Note(
        "E.070 art. 24.5",
        _(
            "Cracking is checked with the walls coupled, since the beams resist the moderate earthquake. A second "
            "model has no bending in the coupling beams, and takes the rest of the earthquake once they hinge. End "
            "columns take the worse of beams that never yield and beams that hinge at the moderate earthquake, and "
            "so does the flexure of reinforced walls. Drift is checked with the beams' real strength."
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
                "Warning: in these lines the beams are not the first line of resistance, since a wall reaches its "
                "strength before most of them yield: {lines}. The design counts on no energy that they dissipate. Add "
                "no bars to those beams; shallower ones, or fewer bars, would bring them nearer to yielding first.",
                lines="; ".join(late),
            ),
        )

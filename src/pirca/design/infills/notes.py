"""How infills are modelled, and what is left to the builder."""

from collections.abc import Iterator, Sequence

from pirca.analysis.results import Analysis
from pirca.design.infills.results import InfillPanel
from pirca.design.part import Note
from pirca.language import _

BOTH_MODELS = {"E.030-2026": "30.5", "E.030-2018": "25.5"}


def assumptions(analysis: Analysis, panels: Sequence[InfillPanel], on_raft: bool) -> Iterator[Note]:
    edition = analysis.hazard.edition.name
    clause = f"{edition} art. {BOTH_MODELS[edition]}"
    yield Note(
        clause,
        _(
            "The building is analysed with its infills and without them, with the same masses, and every member is "
            "designed for both. The system and R0 are those of the bare structure, and an irregularity of either "
            "model lowers R in both. Along its infills, the infilled model has CT = 60 and a drift limit of 1/200."
        ),
    )
    if edition == "E.030-2018":
        yield Note(clause, _("This edition asks only for the model with infills. The bare one is kept as well."))
    fema = analysis.building.analysis.struts == "FEMA 356"
    yield Note(
        "E.070 art. 33.2",
        _(
            "Each panel is a strut in compression that carries no gravity load. Its width is {rule}. It is modelled "
            "as two crossed diagonals of half its area, between the joints, and its whole force is recovered.",
            rule=_("that of FEMA 356, or D/4 between two walls") if fema else _("a quarter of the clear diagonal"),
        ),
    )
    yield Note(
        "E.070 art. 22, 33.5",
        _(
            "Struts are checked in the severe earthquake as E.070 defines it: E.030's with R = 3 Ia Ip, whatever "
            "the frame's R. They take the factor for lack of redundancy of their columns. The drift of 33.1 is "
            "E.030's inelastic one."
        ),
    )
    yield Note(
        "E.070 art. 32.2",
        _(
            "Each end of a column resists, over the height on which the strut bears, its own shear and the strut's "
            "horizontal push, both in the severe earthquake."
        ),
    )
    yield Note(
        "E.070 art. 32.2",
        _(
            "Each end of the beams over and under a panel resists its own factored shear and the strut's vertical "
            "push in the severe earthquake, spread over the length on which the strut bears."
        ),
    )
    if any(own.strut.layout.index == 0 for own in panels):
        raft = _("The raft takes the overturning of each model, and the weight of the first storey's infills.")
        footings = _("Each footing at the end of a first-storey infill takes the moment of its strut's whole push.")
        yield Note(clause, raft if on_raft else footings)
    if any(own.strut.panel.is_partial for own in panels):
        yield Note(
            "E.070 art. 32.2",
            _("A column beside an infill that stops short of the beam is designed as a short column beside a sill."),
        )
    if any(own.strut.open_share for own in panels):
        yield Note(
            "E.070 art. 33.2",
            _(
                "E.070 has no rule for openings in an infill. They reduce the strut's width and its strengths by "
                "0.6 r² − 1.6 r + 1, where r is their share of the panel. The factor is attributed to Al-Chaar "
                "(2002), and has not been checked against his report."
            ),
        )
    if any(own.Rs is None for own in panels):
        yield Note("E.070 art. 33.4c", _("A panel with h/L of 2.5 or more cannot slide: friction outgrows the push."))


def obligations(panels: Sequence[InfillPanel], on_raft: bool) -> Iterator[Note]:
    yield Note(
        "E.070 art. 33.3",
        _(
            "Build the infills tight against their frames, after the forms are struck, and anchor them to the "
            "columns. Adding, removing or opening one changes the structure, and needs a new analysis."
        ),
    )
    if not on_raft and any(own.strut.layout.index == 0 for own in panels):
        yield Note(
            "E.070 art. 33.3",
            _("Give the infills of the first storey a strip footing of their own: no other footing has their weight."),
        )

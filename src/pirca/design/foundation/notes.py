"""The defaults and readings behind a foundation, and what it leaves to the engineer."""

from collections.abc import Iterator

from pirca.design.foundation.ground import Ground
from pirca.design.foundation.results import FoundationDesign
from pirca.design.part import Note
from pirca.language import _
from pirca.units import KGF_CM2, KGF_M3, M, Unit

KGF_CM3 = Unit("kgf/cm³", KGF_CM2.size * 100)


def assumptions(ground: Ground, design: FoundationDesign) -> Iterator[Note]:
    given = ground.given
    if given.depth is None:
        text = _("The founding depth is taken as {depth}. The soil study must confirm it.", depth=M.show(design.depth))
        yield Note("E.050 art. 26", text)
    if given.material is None:
        yield Note("E.060 21.3.2", _("The reinforced concrete of the foundation has f'c = 210 kgf/cm²."))
    yield Note(
        "E.060 15.2",
        _(
            "The allowable pressure is taken as gross: the weight of the foundation and of its fill counts. It is "
            "compared with the peak of a linear pressure with no tension, which exceeds the uniform one of E.050 art. "
            "28. With 0.8 times the earthquake it rises by 30 %, as E.060 allows; E.050's safety factors alone would "
            "give 20 %. At most half of a base may lift with the earthquake, and a quarter without it."
        ),
    )
    yield Note(
        "E.030",
        _(
            "The foundation takes the model's reactions, with the live load whole or absent and the lever of the base "
            "shear down to the founding level. The earthquake is the moderate one in a masonry direction (E.070 25.1), "
            "with no vertical component and no redundancy factor."
        ),
    )
    yield Note(
        "E.020 art. 22",
        _(
            "Sliding is checked for the whole building, with a coefficient of friction of {friction:.2f} and no "
            "passive pressure.",
            friction=given.friction,
        ),
    )
    if given.subgrade is None and any(beam.kind != "tie" for beam in design.beams):
        text = _(
            "The modulus of subgrade reaction is taken as {modulus}: three times the allowable pressure settles 25 mm.",
            modulus=KGF_CM3.show(design.subgrade),
        )
        yield Note("E.060 15.10", text)
    yield from _of_raft() if design.raft else _of_footings(ground, design)


def _of_footings(ground: Ground, design: FoundationDesign) -> Iterator[Note]:
    yield Note(
        "E.060 15.10",
        _(
            "Members that touch share a footing, which acts with them as a rigid body; each strip also bears the "
            "gravity load of its own wall. Footings that overlap share that soil and no force. The fill "
            "weighs {weight}.",
            weight=KGF_M3.show(ground.given.soil_weight),
        ),
    )
    yield Note(
        "E.060 15.4",
        _(
            "A footing has top bars where it spans between members, where they pull it up, or where plain concrete "
            "would not hold the weight of its lifted side."
        ),
    )
    if ground.given.lot is None:
        yield Note("E.050", _("The lot is not given, so the footings may run past the building on every side."))
    if any(beam.kind == "strap" for beam in design.beams):
        text = _("Strap beams bend with their gross section, take no torsion and do not bear on the soil.")
        yield Note("E.060 21.12.3", text)


def _of_raft() -> Iterator[Note]:
    yield Note(
        "E.060 15.10",
        _(
            "The raft takes the static lateral forces, scaled to the design overturning moment, with no accidental "
            "torsion. The soil pressure must pass by both methods; the bars follow the plate, which the first storey's "
            "walls stiffen. Its moments are averaged over 1 m and its shear over 3 m. "
            "Every wall and column stands on a rib, whose shear takes the place of punching."
        ),
    )
    yield Note("E.060 21.10.3", _("The least depths of the ribs are measured from the underside of the slab."))


def obligations(design: FoundationDesign) -> Iterator[Note]:
    yield Note(
        "E.050 art. 6, 19, 24",
        _(
            "The soil study must give the allowable pressure for these sizes and this depth, settlement included, on "
            "natural soil or controlled fill. Its summary goes on the foundation plan."
        ),
    )
    yield Note(
        "E.060 15.8, 12.5",
        _(
            "Carry every vertical bar of the walls and columns down to the bottom of the foundation, and end it in a "
            "hook. The bars of footings, ribs and foundation beams end in hooks too."
        ),
    )
    if any(rectangle.spec.cyclopean for footing in design.footings for rectangle in footing.rectangles):
        text = _("Cyclopean concrete has f'c = 100 kgf/cm² or more, with at most 30 % of stones of up to 25 cm.")
        yield Note("E.060 22.10", text)
    if design.raft:
        text = _(
            "Cast the raft on controlled fill. If that is over 0.80 m thick, the edge rib is at least 0.80 m deep."
        )
        yield Note("E.050 art. 26.3", text)

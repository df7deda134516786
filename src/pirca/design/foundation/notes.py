"""The defaults and readings behind a foundation, and what it leaves to the engineer."""

from collections.abc import Iterator
from itertools import combinations

from pirca.design.foundation.ground import Ground
from pirca.design.foundation.raft import has_limited_ductility_walls
from pirca.design.foundation.results import FoundationDesign
from pirca.design.part import Note
from pirca.language import _
from pirca.model.geometry import TOUCH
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
    yield Note(
        "E.060 15.10",
        _("The walls stiffen the foundation. The forces that they take in doing so are not added to their design."),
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
            "would not hold the weight of a whole overhang once the base lifts."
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
            "walls stiffen between their openings. Its moments are averaged over 1 m and its shear over 3 m. "
            "Every wall and column stands on a rib, and the ribs help the slab to resist the punching of the columns."
        ),
    )


def obligations(ground: Ground, design: FoundationDesign) -> Iterator[Note]:
    yield Note(
        "E.050 art. 6, 19, 24",
        _(
            "The soil study must give the allowable pressure for these sizes and this depth, settlement included, on "
            "natural soil or controlled fill. Its summary goes on the foundation plan."
        ),
    )
    yield Note(
        "E.060 15.8, 21.12.2",
        _(
            "Carry every vertical bar of the walls and columns down to the bottom of the foundation, and end it in a "
            "hook, which in a column points to its centre. Carry the hoops of columns and boundary elements down too, "
            "where they lie within half the foundation's thickness of its edge. The bars of footings, ribs and "
            "foundation beams end in hooks."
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
    if design.raft and has_limited_ductility_walls(ground):
        text = _(
            "The plans must give the fill's allowable pressure, material, least density, depth and thickness. Where "
            "the ground outside is lower than the underside of the slab, deepen the edge rib by the difference."
        )
        yield Note("E.060 21.10.3", text)
    shapes = [footing.shape for footing in design.footings]
    if any(first.dwithin(second, TOUCH) for first, second in combinations(shapes, 2)):
        text = _("Cast footings that overlap together, with the greater thickness and all the bars of both.")
        yield Note("E.060 15.10", text)

"""What the design takes for granted, and what it leaves to the builder."""

from collections.abc import Iterator, Sequence

from pirca.analysis.results import Analysis
from pirca.design.masonry_results import MasonryWall
from pirca.design.out_of_plane.results import BearingWall, NonBearingWall
from pirca.design.part import Note
from pirca.language import _


def assumptions(
    walls: Sequence[NonBearingWall], bearing: Sequence[BearingWall], exempt: Sequence[MasonryWall]
) -> Iterator[Note]:
    if exempt:
        yield Note(
            "E.070 art. 20.1b, 30.3",
            _(
                "Bearing walls that are confined, or reinforced and braced on four edges, and that meet art. 19.1 "
                "with their load within 2 cm of their axis, need no check of their panels out of plane."
            ),
        )
    if walls or bearing:
        yield Note(
            "E.070 art. 29.5, 29.6",
            _(
                "The formula for w takes the C1 of E.030-2003 for which it was written (1.3, 0.9 and 0.6), never "
                "today's. The load is the larger of that and 0.8 times today's force on a non-structural element, "
                "from Fi/Pi; a wall held at two levels takes their mean, with 0.5 Z U S at the ground. An exposed "
                "wall takes no less than a wind of 75 km/h, with the shape factor of a free-standing wall, 1.5."
            ),
        )
        yield Note(
            "E.070 art. 29.7",
            _(
                "Panels are measured between the faces of their braces. Table 12 is interpolated linearly; past its "
                "last ratio it gives the value for an endless panel."
            ),
        )
    if bearing:
        yield Note(
            "E.070 art. 30",
            _(
                "The stresses of confined and reinforced bearing walls are those under art. 29.6 alone. The larger "
                "load is resisted by the least steel of a reinforced wall, and without cracking by an unreinforced "
                "one. Tension is limited in every storey. A wall takes the whole moment of one that stands off its "
                "axis. With no slab on top, or under 0.01 f'm, it follows art. 31 and its axial load does not help."
            ),
        )
    if any(wall.scheme.anchorage or wall.scheme.beam for wall in walls):
        yield Note(
            "E.070 art. 31.5",
            _(
                "Braces are designed by E.060 for 1.25 w, with f'c = 175 kgf/cm² unless the file says otherwise. "
                "Columns span from floor to ceiling if the wall reaches a slab, and are cantilevers if not. "
                "In the load on a floor, 30 % of a braced wall weighs as concrete."
            ),
        )
    if any(wall.scheme.dowels or (wall.scheme.anchorage and not wall.scheme.anchorage.hooked) for wall in walls):
        yield Note(
            "E.070 art. 31.5, 33.3",
            _(
                "A dowel resists half of 1.3 db² √(f'c fy), with f'm where it is set in masonry. The formula is not "
                "in the Peruvian standards: it is attributed to Rasmussen, and has not been checked against his paper."
            ),
        )
    if walls:
        yield Note(
            "E.030 art. 59 (2018: 40)",
            _(
                "The vertical earthquake is not applied to non-bearing walls. Their panels and braces take no help "
                "from their weight; their footings do, and keep the factors of safety of E.070 art. 31.6 without it."
            ),
        )
    if any(wall.scheme.footing for wall in walls):
        yield Note(
            "E.070 art. 31.6",
            _(
                "The footing of a non-bearing wall is cyclopean concrete cast against level, undisturbed soil. "
                "Rankine's thrusts act over its depth, with the angle whose tangent is the foundation's friction. "
                "All the passive thrust counts against overturning and sliding, and half of it for the soil "
                "pressure, which may be 30 % higher in an earthquake."
            ),
        )


def obligations(analysis: Analysis, walls: Sequence[NonBearingWall], bearing: Sequence[BearingWall]) -> Iterator[Note]:
    anchorages = [wall.scheme.anchorage for wall in walls if wall.scheme.anchorage]
    if any(wall.stretch.joint for wall in walls):
        text = _("Part each isolated partition and sill from the structure by its joint, with a soft filling.")
        yield Note("E.070 art. 15.7", text)
    if any(wall.stretch.task.ceiling and not wall.stretch.task.built_in for wall in walls):
        text = _(
            "Hold the top of each partition that reaches the slab across its plane, and leave it free to slide "
            "along it: its dowels go in slotted sleeves, and a partition with no bars goes between steel angles."
        )
        yield Note("E.070 art. 31.5", text)
    if any(anchorage.hooked for anchorage in anchorages):
        text = _(
            "Cast the upright bars of sills, parapets and fences with what is under them, hooked, with 6.5 cm of "
            "side cover. Over a wall they enter a concrete pocket 35 cm deep. Hook the top beam's bars at its ends."
        )
        yield Note("E.060 12.5", text)
    if any(anchorage.floor_bars for anchorage in anchorages):
        text = _(
            "Under each cantilever, make the slab solid over a width of 30 cm, and add to its top and to its bottom "
            "the bars of one face of the cantilever, square to the wall and hooked at the edge."
        )
        yield Note("E.070 art. 31.5", text)
    if any(wall.scheme.dowels for wall in walls):
        text = _(
            "Tie each infill to its columns, and to the beam that it reaches, with its dowels: 40 cm into the "
            "masonry and 12.5 cm into the concrete. Build the braces listed for it."
        )
        yield Note("E.070 art. 11.2, 33.3", text)
    if bearing or any(wall.stretch.kind in ("built-in sill", "spandrel") for wall in walls):
        text = _("Bond each wall, and the masonry round its openings, to the walls and columns that brace it.")
        yield Note("E.070 art. 29.9", text)
    if analysis.building.fences:
        text = _(
            "Part fences from the building, and divide them with joints at most 25 m apart in clay and 8 m in other "
            "units, with a column on each side. Dig no trench beside their footings, and bank no soil against them."
        )
        yield Note("E.070 art. 17f, 31.6", text)
    if any(wall.stretch.task.load.wind for wall in walls):
        text = _("Confirm on the wind map that the site's speed does not exceed 75 km/h, or check the exposed walls.")
        yield Note("E.020 art. 12", text)
    landings = any(stair.turn for storey in analysis.building.storeys for stair in storey.plan.stairs)
    if landings and any(wall.pier.type.system in ("confined", "unreinforced") for wall in analysis.walls):
        text = _("A stair's landing must push against concrete columns, never against a masonry panel.")
        yield Note("E.070 art. 29.2", text)

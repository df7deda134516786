"""The assumptions and obligations of slabs and stairs."""

from collections.abc import Iterator, Sequence

from pirca.design.floors.results import FloorDesign, StairDesign
from pirca.design.part import Note
from pirca.language import _
from pirca.units import CM


def assumptions(floors: Sequence[FloorDesign], stairs: Sequence[StairDesign]) -> Iterator[Note]:
    if any(floor.bands for floor in floors):
        text = _(
            "One-way slabs are continuous beams on supports that do not settle, with the live load on any set of "
            "spans, moments at the faces, and at least a third of the simple span's moment over each support. Ribs "
            "are 10 cm wide at 40 cm, under a 5 cm topping. Two joists share a point load or a partition along "
            "them, and three share a tank. A solid slab held along one line alone is a one-way cantilever."
        )
        yield Note("E.060 8.3, 8.11", text)
    if any(floor.plate for floor in floors):
        text = _(
            "Two-way slabs are plate elements on hinged walls, on beams of rectangular section with no torsion, and "
            "on columns, with the live load on any set of panels. Wood-Armer moments are taken at the faces, and "
            "like the shears are averaged over up to five thicknesses. Every bar has the inner layer's depth. Each "
            "support takes at least a third of the panel's positive moment. Away from supports and cantilevers, a "
            "slight negative moment gets no top bars if the bottom mesh resists it with its own small depth, nor "
            "does a twisting moment, outside the corners, that does not crack the slab."
        )
        yield Note("E.060 13.5.1, 13.7.3.5", text)
    if floors:
        text = _(
            "Slabs have 2 cm of cover, and their cantilevers take the vertical earthquake. Deflection uses the "
            "cracked section where the service moment cracks it; the seismic share of the live load creeps, and "
            "finishes go on three months after the props come out. Every floor is taken to carry brittle "
            "partitions, so its limit is L/480. A roof has L/240, except under a line load. L is twice the length of "
            "a cantilever."
        )
        yield Note("E.060 9.6", text)
        text = _(
            "The shear in a floor's plane comes from the equilibrium of the walls and columns under and over it, "
            "with no less acceleration than the top floor's. Of a ribbed slab only the topping resists it."
        )
        yield Note("E.060 21.11", text)
    if stairs:
        text = _(
            "Each flight of a stair is simply supported with its landings, and has top bars at its ends for a third "
            "of its moment. Stairs add weight to the model, but no stiffness. A landing's load and mass go to the "
            "top of its wall; the ground takes the foot of the first flight."
        )
        yield Note("E.060 8.7", text)
    for name, waist in dict.fromkeys((own.stair.name, own.stair.waist) for own in stairs if own.stair.left_out):
        text = _(
            'The waist of stair "{name}" is proposed: {waist}, a twentieth of its span.',
            name=name,
            waist=CM.show(waist),
        )
        yield Note("E.060 9.6.2.1", text)


def obligations(floors: Sequence[FloorDesign], stairs: Sequence[StairDesign]) -> Iterator[Note]:
    if floors:
        text = _(
            "Lap the bottom bars of slabs over the supports, carry at least two through each column with no beams, "
            "and hook the bars of both faces at outer supports and at the tips of cantilevers. Trim every hole with "
            "the steel that it cuts. Prop cantilevers' top bars so that they keep their height during the pour."
        )
        yield Note("E.060 7.13, 12.11, 13.3.8, 13.4", text)
        text = _(
            "Build partitions no sooner than three months after the props come out, or so that the slab's deflection "
            "cannot crack them. A roof is not checked for partitions that the file does not draw as line loads."
        )
        yield Note("E.060 9.6.2.6", text)
        text = _(
            "Edge beams and bond beams are the chords and collectors of the floors: make their bars continuous, "
            "with tension laps, and anchor the slab's bars in them and in the walls."
        )
        yield Note("E.060 21.11", text)
    if stairs:
        text = _(
            "Where a flight meets a landing, cross the bars of the inner corner and anchor each in the far face. "
            "Give a landing a concrete beam in its wall, tied to the wall's columns, and the first flight a footing."
        )
        yield Note("E.060 12.1", text)

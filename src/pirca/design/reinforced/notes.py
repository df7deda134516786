"""The readings of art. 28, and what it asks that no calculation verifies."""

from collections.abc import Iterator, Sequence

from pirca.design.masonry_walls import masonry_of
from pirca.design.part import Note
from pirca.design.reinforced.results import Ductility, ReinforcedPier
from pirca.language import _
from pirca.units import CM


def assumptions(piers: Sequence[ReinforcedPier]) -> Iterator[Note]:
    units = {
        (masonry_of(built.pier).name, own.width, own.length, own.pitch, own.course)
        for built in piers
        for own in [built.cells]
    }
    for name, *sizes in sorted(units):
        width, length, pitch, course = map(CM.number, sizes)
        text = _(
            'The units of "{name}" have cells {width} cm wide and {length} cm long, every {pitch} cm, and courses of '
            "{course} cm. Each cell takes one vertical bar; a lap counts as one, but needs grout round both.",
            name=name,
            width=width,
            length=length,
            pitch=pitch,
            course=course,
        )
        yield Note("E.070 art. 12.9", text)
    text = _(
        "Reinforced walls are checked in flexure and at their free ends as rectangles, for the moment of the wall with "
        "its flanges. Every vertical bar counts, by strain compatibility. The axial loads 0.9 Pg and 1.25 Pm are "
        "joined by those of the moderate earthquake, vertical and from coupling, times 1.25."
    )
    yield Note("E.070 art. 28.3", text)
    text = _(
        "Mn1 is at least As fy D + Pu L/2. If the rectangle with all its bars and the weight of a crossing wall is "
        "stronger, that counts, up to the shear of the unreduced earthquake. Designed horizontal bars also cover the "
        "strength that the flanges add, as far as the courses allow."
    )
    yield Note("E.070 art. 28.5", text)
    if not all(built.hinge for built in piers):
        text = _(
            "The hinge of a reinforced wall is its lowest storey. Above it, the checks read Vm as a cap on Vuf, but "
            "designed bars cover Vuf without that cap, and given bars that do not are warned of. Horizontal bars there "
            "are at most 0.80 m apart."
        )
        yield Note("E.070 art. 28.5b", text)
    if any(built.secondary for built in piers):
        yield Note("E.070 art. 28.1i", _("Reinforced walls under 1.20 m long are secondary walls."))


def obligations(piers: Sequence[ReinforcedPier], ductility: Sequence[Ductility]) -> Iterator[Note]:
    if short := sorted({name for wall in ductility if not wall.enough for name in wall.piers}):
        text = _(
            "Warning: the estimated ductility of {names} supports less reduction than the R assumed, or shear may "
            "come first. This is no clause of E.070 and does not change the verdict. Consider confining their free "
            "ends, more horizontal steel, or more walls.",
            names=", ".join(short),
        )
        yield Note("E.070 art. 23.1", text)
    text = _("Use grout of at least 140 kgf/cm², placed in two lifts, with clean-outs in the first course.")
    yield Note("E.070 art. 21.1, 12.4, 12.8", text)
    text = _(
        "Use deformed bars in reinforced walls. Lay the horizontal ones in the channel of the units, continuous, with "
        "a 10 cm vertical bend in the end cell. Bond the walls that meet: the cell that they share takes the thicker "
        "of their two bars."
    )
    yield Note("E.070 art. 28.1a, 12.2", text)
    text = _(
        "Run vertical bars unspliced from the foundation through the first storey; if that cannot be, lap them 60 and "
        "90 diameters alternately. Above it, lap 60 diameters, and anchor as far into the wall below any bar that has "
        "none under it."
    )
    yield Note("E.070 art. 12.1, 28.1j", text)
    text = _(
        'At the foot of each reinforced wall, set a 3/8" dowel in every cell that has no bar, reaching 30 and 50 cm '
        "into the wall alternately, and grout it."
    )
    yield Note("E.070 art. 28.1k", text)
    if any(built.steel.confinement for built in piers):
        text = _(
            "Confine the free ends that the schedule lists over the whole storey, with all their cells grouted. "
            "Plates are of perforated stainless or galvanised steel."
        )
        yield Note("E.070 art. 28.1g, 12.11", text)
    if any(built.pier.type.grout == "partial" for built in piers):
        text = _(
            "In partly grouted walls, plug the empty cells under each course that holds a bar and in the top course, "
            "and grout those courses. Their f'm and v'm must be those of prisms with empty cells."
        )
        yield Note("E.070 art. 28.1h, 12.5, 13.4", text)

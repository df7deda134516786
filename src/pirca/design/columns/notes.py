"""The readings that column design rests on, and what it leaves to the drawings and the site."""

from collections.abc import Iterable, Iterator, Sequence

from pirca.codes.e060.columns import CROWDED_STEEL_RATIO
from pirca.design.beam_ends import BeamEnd
from pirca.design.columns.results import DesignedColumn
from pirca.design.columns.task import Task
from pirca.design.part import Note
from pirca.language import _
from pirca.units import CM


def assumptions(tasks: Sequence[Task]) -> Iterator[Note]:
    members = [task.member for task in tasks]
    yield Note(
        "E.060 art. 7.7.1, 10.18",
        _(
            "Columns are tied, with 4 cm of cover, and fixed at the base of the first storey. Their strength "
            "comes from strain compatibility. The earthquake's axial load and its two moments act together with their "
            "worst signs, and with the vertical earthquake. Designed steel stays between 1 % and 4 %."
        ),
    )
    yield Note(
        "E.060 art. 10.11-10.13",
        _(
            "The stability index takes the largest drift of a storey's columns, times 0.75 R, with 0.35 Ig for beams "
            "and walls and 0.70 Ig for columns; where 0.35 for all leaves it under 0.06, that bound is reported. "
            "Above 0.06, the earthquake's moments and shears are magnified in every column, however stocky."
        ),
    )
    if any(member.detailing != "exempt" for member in members):
        yield Note(
            "E.060 art. 21.4.5, 21.6",
            _(
                "A column follows the stricter rules of its two directions, and is detailed as a column even if its "
                "load is under 0.1 f'c Ag. The concrete's shear strength takes the least axial load of any "
                "combination. The hoops of its ends go on through the joint."
            ),
        )
    if any(task.joint.special_lines for task in tasks):
        yield Note(
            "E.060 art. 21.6.2, 21.6.5",
            _(
                "Columns must be stronger than their beams at every joint with a column above. The alternative of "
                "21.6.2.3, to confine a weaker column over its whole height, is taken only at the top of a stack. The "
                "slab in a beam's flange counts with its greatest steel, and at least 0.36 % if solid or 2 Ø 1/2\" in "
                "each parallel joist. For shear, a column takes its elastic share of the beams' probable moments, and "
                "at least half."
            ),
        )
    if any(member.bracing for member in members):
        yield Note(
            "E.060 art. 21.2.3",
            _(
                "A column in a wall bends as a frame column across the wall only. It takes the wall's uplift and "
                "compression: in confined masonry, as if the columns alone resisted them. There, one under 25 cm "
                "keeps the cover of E.070."
            ),
        )
    if any(member.is_captive for member in members):
        yield Note(
            "E.060 art. 21.4.3, 21.6.5",
            _(
                "A column beside a built-in sill is a short column: it resists the shear of hinges at the sill and "
                "at the head of the window, and is confined by 21.6.4 over its whole height."
            ),
        )
    if any(member.carried_walls for member in members):
        yield Note(
            "E.060 art. 21.6.4, 21.10.2.12",
            _(
                "A column under a wall that stops is confined over its whole height, and takes 1.5 times the "
                "earthquake, or the severe one in a masonry direction."
            ),
        )


def obligations(tasks: Sequence[Task], columns: Sequence[DesignedColumn]) -> Iterator[Note]:
    yield Note(
        "E.060 art. 7.10.5, 21.1",
        _(
            "Close the hoops and cross-ties of columns with 135° hooks. Separate from the columns every partition, "
            "sill and stair landing that is not in the model, so that none makes a short column."
        ),
    )
    if any(column.detailing == "frames" for column in columns):
        yield Note(
            "E.060 art. 21.6.3.2",
            _("Lap the bars of frame columns only in the middle half, with the hoops of the ends along the lap."),
        )
    if names := _names(column for column in columns if column.splices.couplers):
        yield Note(
            "E.060 art. 12.14.3, 21.3.4",
            _("A lap has no room in columns {names}: join their bars with Type 2 mechanical splices.", names=names),
        )
    if names := _names(column for task, column in zip(tasks, columns, strict=True) if _has_weaker_floor(task)):
        yield Note(
            "E.060 art. 10.15, 21.7.4",
            _(
                "Columns {names} are of stronger concrete than their beams or slabs: cast their joints with the "
                "column's concrete.",
                names=names,
            ),
        )
    if short := [column for column in columns if column.splices.extension > 0]:
        yield Note(
            "E.060 art. 12.5",
            _(
                "The top joint is too shallow for the hooks of columns {names}: raise them up to {length} above it.",
                names=_names(short),
                length=CM.show(max(column.splices.extension for column in short)),
            ),
        )
    crowded = (c for c in columns if c.type.cage.steel > CROWDED_STEEL_RATIO * c.type.cage.shape.area)
    if names := _names(crowded):
        yield Note(
            "E.060 art. 21.4.5.1, 21.6.3.1",
            _("Columns {names} have more than 4 % of steel: draw their joints and laps in detail.", names=names),
        )
    if any(task.above and task.above.member.shape.sides != task.member.shape.sides for task in tasks):
        yield Note(
            "E.060 art. 7.8.1",
            _("Where a column narrows, bend its bars at no more than 1 in 6 in the joint, or lap them with dowels."),
        )
    if any(end.width > min(task.member.shape.sides) for task in tasks for end in _special_ends(task)):
        yield Note(
            "E.060 art. 21.7.3",
            _("Where a beam is wider than its column, carry its stirrups through the joint round its outer bars."),
        )


def _has_weaker_floor(task: Task) -> bool:
    """Joints are usually cast with the floor, but are checked with the concrete of the column."""
    member = task.member
    concretes = [*(beam.type.material for beam in member.beams), *(slab.material for slab in member.slab_types)]
    return any(concrete and concrete.fc < member.shape.concrete.fc for concrete in concretes)


def _special_ends(task: Task) -> list[BeamEnd]:
    return [end for angle in task.joint.special_lines for end in task.joint.along(angle)]


def _names(columns: Iterable[DesignedColumn]) -> str:
    return ", ".join(sorted({column.name for column in columns}))

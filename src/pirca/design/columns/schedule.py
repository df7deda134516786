"""The type of each column: the file's steel, or bars and ties chosen for it."""

from collections.abc import Sequence
from dataclasses import replace

from pirca.bars import Hoops
from pirca.design.columns.bar_choice import USUAL_TIE, BarChoice, carries_its_loads, has_room, is_strong
from pirca.design.columns.cage import Cage
from pirca.design.columns.checks import why_not_placed
from pirca.design.columns.results import ColumnType
from pirca.design.columns.task import Task
from pirca.design.columns.tie_choice import tie_options


def column_types(tasks: Sequence[Task]) -> dict[Task, ColumnType]:
    types = {}
    for task in tasks:
        if steel := task.member.type.steel:
            cage = Cage(task.member.shape, steel.bars, steel.ties.bar)
            legs = steel.legs, steel.cross_legs
            # E.070 checks this type too, and must not count legs that have no bar to hold.
            types[task] = ColumnType("", cage, steel.ties, legs if why_not_placed(cage) else cage.usable(legs), True)
    given = {task: None if why_not_placed(kind.cage) else kind.cage for task, kind in types.items()}
    chosen = BarChoice(tasks, given).cages()
    cages = given | {task: None if why_not_placed(cage) else cage for task, cage in chosen.items()}

    groups: dict[tuple[Cage, str, bool], list[Task]] = {}
    for task, cage in chosen.items():
        if cages[task]:
            groups.setdefault((cage, task.member.detailing, task.is_confined_throughout(cage)), []).append(task)
        else:
            types[task] = ColumnType("", cage, Hoops(USUAL_TIE, (), 0.10), (2, 2), given=False)
    for (cage, _detailing, _throughout), group in groups.items():
        options = tie_options(group, cage)
        harmless = (
            own
            for own in options
            if own.cage.tie <= USUAL_TIE or all(_loses_nothing(task, cage, own.cage, cages) for task in group)
        )
        ties = next(harmless, options[0])
        types |= dict.fromkeys(group, ColumnType("", ties.cage, ties.hoops, ties.legs, given=False))
        cages |= dict.fromkeys(group, ties.cage)
    kinds = sorted(set(types.values()), key=_order)
    marks = {kind: replace(kind, mark=f"CP-{number}") for number, kind in enumerate(kinds, start=1)}
    return {task: marks[types[task]] for task in tasks}


def _loses_nothing(task: Task, before: Cage, after: Cage, cages: dict[Task, Cage | None]) -> bool:
    """A thicker tie pushes the bars inwards. A neighbour may be about to take one as well."""

    def works(cage: Cage) -> tuple[bool, ...]:
        upper, lower = (_with_tie(cages.get(other) if other else None, cage) for other in (task.above, task.below))
        return (
            has_room(cage),
            carries_its_loads(task, cage),
            not task.is_confined_throughout(cage),
            not (task.above and upper) or is_strong(task, cage, task.above, upper),
            not (task.below and lower) or is_strong(task.below, lower, task, cage),
        )

    return all(now or not then for then, now in zip(works(before), works(after), strict=True))


def _with_tie(cage: Cage | None, like: Cage) -> Cage | None:
    if cage is None or cage.tie >= like.tie:
        return cage
    thicker = replace(cage, tie=like.tie)
    return thicker if thicker.clear_spacing > 0 else cage


def _order(kind: ColumnType) -> tuple[object, ...]:
    cage, shape = kind.cage, kind.cage.shape
    section = round(shape.area, 6), shape.sides, shape.round, shape.cover, shape.concrete.name
    return *section, round(cage.steel, 9), cage.each, -kind.hoops.rest, str(kind.hoops), kind.legs, kind.given

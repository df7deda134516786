"""Listed columns and their joints by E.060."""

from collections.abc import Iterator, Mapping, Sequence

from pirca.analysis.member_forces import MemberForces
from pirca.checks import Check, Subject, worst_of_each
from pirca.design.beam_ends import BeamEnd
from pirca.design.columns import notes, rules
from pirca.design.columns.checks import (
    bar_checks,
    section_checks,
    splices,
    stability_checks,
    strength_checks,
    why_not_placed,
    with_size_remedy,
)
from pirca.design.columns.demands import demands_of
from pirca.design.columns.flanges import slab_steel_of
from pirca.design.columns.joints import joint_checks, joint_result, joints_of
from pirca.design.columns.members import members_of
from pirca.design.columns.results import (
    ColumnsDesign,
    ColumnType,
    ConfiningNeed,
    DesignedColumn,
    JointResult,
    Stability,
)
from pirca.design.columns.schedule import column_types
from pirca.design.columns.stability import storey_stability
from pirca.design.columns.strength import strength_of
from pirca.design.columns.task import Task
from pirca.design.columns.ties import TieLimits
from pirca.design.floors.results import FloorsDesign
from pirca.language import Text, _


def frame_stability(forces: MemberForces) -> tuple[Stability, ...]:
    """Beams need it too, and are designed first."""
    members = members_of(forces)
    return storey_stability(forces.analysis, members) if members else ()


def design_columns(
    forces: MemberForces,
    beams: Sequence[BeamEnd],
    confining: Mapping[tuple[int, str], ConfiningNeed] | None = None,
    floors: FloorsDesign | None = None,
    stability: tuple[Stability, ...] | None = None,
) -> ColumnsDesign:
    """A column that does nothing but confine masonry is left out: E.070 alone designs it."""
    analysis, members = forces.analysis, members_of(forces)
    if not members:
        return ColumnsDesign((), (), (), {})
    stability = frame_stability(forces) if stability is None else stability
    demands = demands_of(forces, members, stability)
    joints = joints_of(members, beams, slab_steel_of(floors) if floors else {})
    by_member = {
        member: Task(
            member, demands[member], joints[member], (confining or {}).get((member.layout.index, member.column.name))
        )
        for member in members
    }
    for member, task in by_member.items():
        task.above, task.below = (by_member[other] if other else None for other in (member.above, member.below))
    tasks = list(by_member.values())
    types = column_types(tasks)
    results = {task: _joint_results(task, types) for task in tasks}
    columns = tuple(_checked(task, types, results[task]) for task in tasks)
    return ColumnsDesign(
        (
            *(check for own in stability for check in stability_checks(own, analysis.storeys[own.storey].name)),
            *(check for column in columns for check in column.checks),
        ),
        tuple(notes.assumptions(tasks)),
        tuple(notes.obligations(tasks, columns)),
        {column.name: column.type.cage.thickest for column in columns if column.storey == 0},
        columns,
        tuple(sorted(set(types.values()), key=lambda kind: (len(kind.mark), kind.mark))),
        tuple(result for own in results.values() for result in own),
        stability,
    )


def _why_joint_is_unknown(task: Task, types: dict[Task, ColumnType]) -> Text | None:
    if task.joint.unknown:
        return _("The bars of beam {names} are not known.", names=", ".join(task.joint.unknown))
    if any(why_not_placed(types[own].cage) for own in (task, task.above) if own):
        return _("The bars of a column at this joint cannot be placed.")
    return None


def _joint_results(task: Task, types: dict[Task, ColumnType]) -> list[JointResult]:
    if _why_joint_is_unknown(task, types):
        return []
    columns = [(own, end) for own, end in ((task, 1), (task.above, 0)) if own]
    return [
        joint_result(task.joint, angle, sum(own.moment(types[own].cage, end, angle) for own, end in columns))
        for angle in task.joint.special_lines
    ]


def _unknown_joint(task: Task, reason: Text, subject: Subject) -> Iterator[Check]:
    member = task.member
    if task.joint.special_lines:
        yield from (rule.skip(subject, reason) for rule in (rules.STRONG_COLUMN, rules.JOINT_SHEAR))
    if any(member.detailing_along(beam.angle) == "frames" for beam in member.frame_beams):
        yield from (rule.skip(subject, reason) for rule in (rules.PASSING_BARS, rules.HOOKED_BARS))


def _checked(task: Task, types: dict[Task, ColumnType], joints: Sequence[JointResult]) -> DesignedColumn:
    member, kind = task.member, types[task]
    cage, subject = kind.cage, Subject("column", member.column.name, member.layout.name)
    checks = [*section_checks(task, subject), *bar_checks(cage, subject)]
    bending, close = None, kind.hoops.widest()
    if reason := why_not_placed(cage):
        checks += [rule.skip(subject, reason) for rule in (rules.AXIAL, rules.BENDING, rules.SHEAR, rules.TIE_SPACING)]
    else:
        bending, ties = strength_of(cage, member.fy).bending(task.demands.points), TieLimits(task, cage)
        close = ties.in_joint(kind.hoops)
        checks += strength_checks(task, cage, bending, subject)
        checks += ties.checks(kind.hoops, kind.legs, subject)
        checks += joint_checks(task.joint, cage, joints, subject)
    if reason := _why_joint_is_unknown(task, types):
        checks += _unknown_joint(task, reason, subject)
    return DesignedColumn(
        member.layout.index,
        member.column,
        kind,
        member.detailing,
        member.clear_height,
        member.joint_depth,
        close,
        splices(member, cage, close if member.detailing == "frames" else kind.hoops.rest),
        task.demands.points,
        bending,
        tuple(worst_of_each(checks if kind.given else map(with_size_remedy, checks))),
    )

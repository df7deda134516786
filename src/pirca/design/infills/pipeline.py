"""Infills in frames by E.070."""

from collections.abc import Callable, Mapping

from pirca.analysis.member_forces import MemberForces
from pirca.analysis.results import Infilling
from pirca.checks import BUILDING
from pirca.design.columns.results import ColumnsDesign, ConfiningNeed
from pirca.design.foundation.results import FoundationDesign
from pirca.design.infills import notes, rules
from pirca.design.infills.handover import for_columns
from pirca.design.infills.panels import checked_panel, drift_checks
from pirca.design.infills.pushes import ColumnPushes, Key
from pirca.design.infills.results import InfillPanel, InfillsDesign
from pirca.language import _

Needs = Mapping[Key, ConfiningNeed]


def design_infills(
    forces: MemberForces, columns: ColumnsDesign | None = None, foundation: FoundationDesign | None = None
) -> InfillsDesign:
    """Without `columns`, the struts' push on them is not checked."""
    if not (infilling := forces.analysis.infilling):
        return InfillsDesign((), (), ())
    panels = _panels(forces, infilling)
    pushes = ColumnPushes(forces, infilling, panels, columns.columns if columns else ())
    pushed = tuple(pushes.results())
    checks = [
        *drift_checks(infilling.infilled),
        *(check for panel in panels for check in panel.checks),
        *(column.check for column in pushed),
        *pushes.skipped(),
    ]
    if foundation and foundation.raft:
        reason = _(
            "The raft takes the overturning of the worse model, but shared among the supports as in the bare one, "
            "and not the weight of the first storey's infills."
        )
        checks.append(rules.RAFT.skip(BUILDING, reason))
    assumptions = tuple(notes.assumptions(forces.analysis, panels))
    return InfillsDesign(tuple(checks), assumptions, tuple(notes.obligations(panels)), panels, pushed)


def columns_among_infills(
    forces: MemberForces, needs: Needs, design: Callable[[MemberForces, Needs], ColumnsDesign]
) -> ColumnsDesign:
    """Columns as `design` makes them, knowing which are short; and again, if the struts ask for more ties."""
    view = for_columns(forces)
    columns = design(view, needs)
    if infilling := forces.analysis.infilling:
        pushes = ColumnPushes(forces, infilling, _panels(forces, infilling), columns.columns)
        if more := pushes.added_to(needs):
            return design(view, more)
    return columns


def _panels(forces: MemberForces, infilling: Infilling) -> tuple[InfillPanel, ...]:
    return tuple(checked_panel(forces.analysis, infilling, rows) for rows in infilling.struts)

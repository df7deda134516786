"""Infills in frames by E.070."""

from collections.abc import Callable, Mapping

from pirca.analysis.member_forces import MemberForces
from pirca.analysis.results import Infilling
from pirca.design.beams.results import BeamsDesign
from pirca.design.columns.results import ColumnsDesign, ConfiningNeed
from pirca.design.foundation.results import FoundationDesign
from pirca.design.infills import notes
from pirca.design.infills.beam_pushes import beam_push_checks
from pirca.design.infills.handover import for_columns
from pirca.design.infills.panels import checked_panel, drift_checks
from pirca.design.infills.pushes import ColumnPushes, Key
from pirca.design.infills.results import InfillPanel, InfillsDesign

Needs = Mapping[Key, ConfiningNeed]


def design_infills(
    forces: MemberForces,
    columns: ColumnsDesign | None = None,
    foundation: FoundationDesign | None = None,
    beams: BeamsDesign | None = None,
) -> InfillsDesign:
    """Without `columns` or `beams`, the struts' push on them is not checked."""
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
        *beam_push_checks(forces.analysis, panels, beams.lines if beams else ()),
    ]
    on_raft = bool(foundation and foundation.raft)
    stated = tuple(notes.assumptions(forces.analysis, panels, on_raft)), tuple(notes.obligations(panels, on_raft))
    return InfillsDesign(tuple(checks), *stated, panels, pushed)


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

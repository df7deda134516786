"""Listed columns and their joints by E.060."""

from collections.abc import Sequence

from pirca.analysis.member_forces import MemberForces
from pirca.checks import Rule, Subject
from pirca.design.beam_ends import BeamEnd
from pirca.design.columns.results import ColumnsDesign
from pirca.language import _

RULE = Rule("e060.column", "E.060", _("Design of the member"))
REASON = _("Pirca does not design this kind of member yet.")


def design_columns(forces: MemberForces, beams: Sequence[BeamEnd]) -> ColumnsDesign:
    storeys = forces.analysis.building.storeys
    checks = [RULE.skip(Subject("column", c.name, s.name), REASON) for s in storeys for c in s.plan.columns]
    return ColumnsDesign(tuple(checks), (), (), {})

"""Slabs and stairs by E.060."""

from pirca.analysis.member_forces import MemberForces
from pirca.checks import Rule, Subject
from pirca.design.floors.results import FloorsDesign
from pirca.language import _

RULE = Rule("e060.slab", "E.060", _("Design of the member"))
REASON = _("Pirca does not design this kind of member yet.")


def design_floors(forces: MemberForces) -> FloorsDesign:
    storeys = forces.analysis.building.storeys
    checks = [
        RULE.skip(Subject("slab", m.name, s.name), REASON) for s in storeys for m in (*s.plan.slabs, *s.plan.stairs)
    ]
    return FloorsDesign(tuple(checks), (), ())

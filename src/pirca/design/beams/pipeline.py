"""Beams, lintels and coupling beams by E.060."""

from pirca.analysis.member_forces import MemberForces
from pirca.checks import Rule, Subject
from pirca.design.beams.results import BeamsDesign
from pirca.language import _

RULE = Rule("e060.beam", "E.060", _("Design of the member"))
REASON = _("Pirca does not design this kind of member yet.")


def design_beams(forces: MemberForces) -> BeamsDesign:
    storeys = forces.analysis.building.storeys
    checks = [RULE.skip(Subject("beam", b.name, s.name), REASON) for s in storeys for b in s.plan.beams]
    checks += [RULE.skip(Subject("wall", w.name, s.name), REASON) for s in storeys for w in s.plan.walls if w.openings]
    return BeamsDesign(tuple(checks), (), (), ())

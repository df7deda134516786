"""Structural and limited-ductility concrete walls by E.060."""

from pirca.analysis.member_forces import MemberForces
from pirca.checks import Rule, Subject
from pirca.design.walls.results import WallsDesign
from pirca.language import _

RULE = Rule("e060.wall", "E.060", _("Design of the member"))
REASON = _("Pirca does not design this kind of member yet.")


def design_walls(forces: MemberForces) -> WallsDesign:
    storeys = forces.analysis.building.storeys
    checks = [
        RULE.skip(Subject("wall", w.name, s.name), REASON)
        for s in storeys
        for w in s.plan.walls
        if w.type.system in ("concrete", "limited-ductility")
    ]
    return WallsDesign(tuple(checks), (), (), {})

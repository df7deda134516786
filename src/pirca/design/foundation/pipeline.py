"""Footings and rafts by E.050 and E.060."""

from collections.abc import Mapping

from pirca.analysis.member_forces import MemberForces
from pirca.bars import Bar
from pirca.checks import Rule, Subject
from pirca.design.foundation.results import FoundationDesign
from pirca.language import _

RULE = Rule("e060.foundation", "E.060", _("Design of the member"))
REASON = _("Pirca does not design this kind of member yet.")


def design_foundation(forces: MemberForces, base_bars: Mapping[str, Bar]) -> FoundationDesign:
    storeys = forces.analysis.building.storeys
    checks = [RULE.skip(Subject("footing", s.name), REASON) for s in storeys[:1]]
    return FoundationDesign(tuple(checks), (), ())

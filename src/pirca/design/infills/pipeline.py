"""Infills in frames by E.070."""

from pirca.analysis.member_forces import MemberForces
from pirca.design.infills.results import InfillsDesign


def design_infills(forces: MemberForces) -> InfillsDesign:
    return InfillsDesign((), (), ())

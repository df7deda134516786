"""Coupled masonry walls and their mechanism by E.070."""

from collections.abc import Sequence

from pirca.analysis.member_forces import MemberForces
from pirca.design.beams.results import BeamsDesign
from pirca.design.coupling.results import CouplingDesign
from pirca.design.masonry_results import MasonryWall


def design_coupling(forces: MemberForces, walls: Sequence[MasonryWall], beams: BeamsDesign) -> CouplingDesign:
    return CouplingDesign((), (), ())

"""Coupled masonry walls and their mechanism by E.070."""

from collections.abc import Mapping, Sequence

from pirca.analysis.cantilever_model import cantilever_model
from pirca.analysis.member_forces import MemberForces
from pirca.design.beams.results import BeamsDesign
from pirca.design.coupling.beams import coupling_beams
from pirca.design.coupling.checks import coupling_checks
from pirca.design.coupling.lines import directions_of, wall_limit, wall_lines
from pirca.design.coupling.notes import assumptions, obligations
from pirca.design.coupling.results import CouplingDesign
from pirca.design.masonry_results import MasonryWall


def design_coupling(
    forces: MemberForces,
    walls: Sequence[MasonryWall],
    beams: BeamsDesign,
    nominal_moments: Mapping[tuple[str, str], float] | None = None,
) -> CouplingDesign:
    """`nominal_moments` are those of the reinforced walls, by the names of the storey and of the pier."""
    analysis = forces.analysis
    model = cantilever_model(analysis)
    limits = [wall_limit(wall, nominal_moments or {}, model) for wall in walls]
    coupling = coupling_beams(forces, model.links, walls, beams) if model else []
    directions = directions_of(analysis, wall_lines(analysis, limits, coupling), model)
    bounded = not nominal_moments and any(limit.flexural for limit in limits)
    return CouplingDesign(
        tuple(coupling_checks(analysis, directions)),
        tuple(assumptions(directions, bounded=bounded)),
        tuple(obligations(directions)),
        directions,
    )

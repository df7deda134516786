"""Structural and limited-ductility concrete walls by E.060."""

from pirca.analysis.member_forces import MemberForces
from pirca.checks import Subject
from pirca.design.walls.building_checks import building_checks
from pirca.design.walls.detailing_checks import detailing_checks
from pirca.design.walls.notes import assumptions, obligations
from pirca.design.walls.reinforced import ColumnSteel
from pirca.design.walls.results import WallsDesign
from pirca.design.walls.schedule import opening_bars, sections_of
from pirca.design.walls.sizing import Sizing
from pirca.design.walls.strength_checks import strength_checks
from pirca.design.walls.webs import find_webs


def design_walls(forces: MemberForces, column_steel: ColumnSteel | None = None) -> WallsDesign:
    """A listed column that `column_steel` lacks has the bars that the file gives it, or else 1 %."""
    analysis = forces.analysis
    webs = find_webs(analysis)
    if not webs:
        return WallsDesign((), (), (), {})
    states = Sizing(forces, webs, column_steel or {}).run()
    sections = sections_of(states)
    checks = list(building_checks(analysis))
    for section in sections:
        for wall, built in zip(section.web.walls, section.piers, strict=True):
            state, subject = states[section.web], Subject("wall", wall.pier.name, section.storey)
            checks += [*strength_checks(state, wall, subject), *detailing_checks(state, wall.pier, built.laps, subject)]
    return WallsDesign(
        tuple(checks),
        tuple(assumptions(analysis, states)),
        tuple(obligations(analysis, states)),
        {b.pier.name: max(b.cage.bars) for section in sections if section.web.layout.index == 0 for b in section.piers},
        sections,
        tuple(opening_bars(webs, analysis.building.design.fy)),
    )

"""Design, repeated until the columns analysed are the columns designed."""

from pirca.analysis.pipeline import analyze_with
from pirca.design.bond_beams import bond_beam_checks, design_bond_beams
from pirca.design.building_checks import building_checks
from pirca.design.confined_walls import continuity_checks, framing_checks, has_its_columns
from pirca.design.confining_columns import ConfiningColumns
from pirca.design.masonry_building import masonry_building_checks, stays_elastic
from pirca.design.masonry_walls import design_masonry_walls, masonry_wall_checks
from pirca.design.notes import assumptions, obligations
from pirca.design.pending import pending_checks
from pirca.design.results import Design
from pirca.model.building import Building

# Columns only grow, so this is seldom reached. If it is, those still too small fail their checks.
MOST_ANALYSES = 8


def design(building: Building) -> Design:
    """Analyse the building, choose its reinforcement, and check it against the code."""
    sizes: dict[tuple[int, str], tuple[float, float]] = {}
    analyses = 0
    while True:
        analysis, analyses = analyze_with(building, sizes), analyses + 1
        elastic = stays_elastic(analysis)
        masonry = design_masonry_walls(analysis, elastic)
        confined = [wall for wall in masonry if wall.forces.pier.type.system == "confined"]
        bond_beams = design_bond_beams(analysis, [w for w in confined if has_its_columns(analysis, w)], elastic)
        confining = ConfiningColumns(analysis, bond_beams, elastic)
        if analyses == MOST_ANALYSES or not (larger := confining.enlargements()):
            break
        sizes |= larger
    columns, column_checks = confining.finish()
    checks = (
        *building_checks(analysis),
        *masonry_building_checks(analysis),
        *(check for wall in masonry for check in masonry_wall_checks(analysis, wall)),
        *(check for wall in confined for check in framing_checks(analysis, wall)),
        *column_checks,
        *continuity_checks(analysis),
        *(check for beam in bond_beams for check in bond_beam_checks(beam, building.design.fy)),
        *pending_checks(analysis, masonry),
    )
    return Design(
        analysis,
        checks,
        masonry,
        columns,
        bond_beams,
        tuple(assumptions(analysis, elastic)),
        tuple(obligations(analysis)),
        analyses,
    )

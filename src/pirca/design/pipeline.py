"""Design, repeated until the columns analysed are the columns designed."""

from pirca.analysis.member_forces import MemberForces
from pirca.analysis.pipeline import analyze_with, prepared
from pirca.bars import area_of
from pirca.design.beams.pipeline import design_beams
from pirca.design.bond_beams import bond_beam_checks, design_bond_beams
from pirca.design.building_checks import building_checks
from pirca.design.cages import thickest
from pirca.design.columns.pipeline import design_columns, frame_stability
from pirca.design.confined_walls import continuity_checks, framing_checks, has_its_columns
from pirca.design.confining_column import Cage
from pirca.design.confining_columns import ConfiningColumns
from pirca.design.floors.pipeline import design_floors
from pirca.design.foundation.pipeline import design_foundation
from pirca.design.masonry_building import masonry_building_checks, stays_elastic
from pirca.design.masonry_walls import design_masonry_walls, masonry_wall_checks
from pirca.design.notes import assumptions, obligations
from pirca.design.pending import pending_checks
from pirca.design.results import Design
from pirca.design.walls.pipeline import design_walls
from pirca.model.building import Building

# Columns only grow, so this is seldom reached. If it is, those still too small fail their checks.
MOST_ANALYSES = 8


def design(building: Building) -> Design:
    """Analyse the building, choose its reinforcement, and check it against the code."""
    building = prepared(building)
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
    forces = MemberForces(analysis)
    stability = frame_stability(forces)
    beams, floors = design_beams(forces, stability), design_floors(forces)
    frame_columns = design_columns(forces, beams.ends, confining.needs(), floors, stability)
    # A column has one cage, whatever else it does: frame design settles it, and walls take it as it is.
    framed = frame_columns.columns
    columns, column_checks = confining.finish(
        {(own.storey, own.name): (Cage(own.bars, own.hoops, own.type.legs), own.cover) for own in framed}
    )
    walls = design_walls(forces, {(analysis.storeys[own.storey].name, own.name): area_of(own.bars) for own in framed})
    dowels = {
        column.column.name: thickest(column.type.bars)
        for column in columns
        if column.storey == analysis.storeys[0].name
    }
    foundation = design_foundation(forces, dowels | walls.base_bars | frame_columns.base_bars)
    parts = walls, beams, frame_columns, floors, foundation
    checks = (
        *building_checks(analysis),
        *masonry_building_checks(analysis),
        *(check for wall in masonry for check in masonry_wall_checks(analysis, wall)),
        *(check for wall in confined for check in framing_checks(analysis, wall)),
        *column_checks,
        *continuity_checks(analysis),
        *(check for beam in bond_beams for check in bond_beam_checks(analysis, beam)),
        *(check for part in parts for check in part.checks),
        *pending_checks(analysis, masonry),
    )
    return Design(
        analysis,
        checks,
        masonry,
        columns,
        bond_beams,
        *parts,
        (*assumptions(analysis, elastic), *(note for part in parts for note in part.assumptions)),
        (*obligations(analysis), *(note for part in parts for note in part.obligations)),
        analyses,
    )

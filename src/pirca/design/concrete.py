"""The concrete above the ground, in the order in which one kind of member depends on another."""

from collections.abc import Mapping
from dataclasses import replace

from pirca.analysis.member_forces import MemberForces
from pirca.bars import area_of
from pirca.design.beams.pipeline import design_beams
from pirca.design.beams.results import BeamsDesign
from pirca.design.columns.pipeline import design_columns, frame_stability
from pirca.design.columns.results import ColumnsDesign, ConfiningNeed
from pirca.design.floors.results import FloorsDesign
from pirca.design.infills.diaphragms import floors_for_every_model
from pirca.design.infills.handover import for_walls
from pirca.design.infills.pipeline import columns_among_infills
from pirca.design.walls.pipeline import design_walls
from pirca.design.walls.results import WallsDesign

Needs = Mapping[tuple[int, str], ConfiningNeed]

# Of a column in a wall's confined end: ten times the thinnest bar that column design uses (21.9.7.6).
BOUNDARY_TIE_SPACING = 0.125


def design_concrete(forces: MemberForces, needs: Needs) -> tuple[WallsDesign, BeamsDesign, ColumnsDesign, FloorsDesign]:
    """`needs` is what masonry asks of the listed columns that confine it."""
    stability, storeys = frame_stability(forces), forces.analysis.storeys
    beams, floors = design_beams(forces, stability), floors_for_every_model(forces)

    def columns_and_walls(needs: Needs) -> tuple[ColumnsDesign, WallsDesign]:
        columns = columns_among_infills(
            forces, needs, lambda view, own: design_columns(view, beams.ends, own, floors, stability)
        )
        steel = {(storeys[own.storey].name, own.name): area_of(own.bars) for own in columns.columns}
        return columns, design_walls(for_walls(forces), steel)

    columns, walls = columns_and_walls(needs)
    if boundaries := _boundary_needs(walls, needs):
        columns, walls = columns_and_walls({**needs, **boundaries})
    return walls, beams, columns, floors


def _boundary_needs(walls: WallsDesign, needs: Needs) -> Needs:
    found = {}
    for section in walls.sections:
        layout = section.web.layout
        for key in ((layout.index, name) for end in section.confined for name in end.columns):
            need = needs.get(key, ConfiningNeed(0.0, (0.0, 0.0), BOUNDARY_TIE_SPACING, 0.0))
            spacing = min(need.tie_spacing, BOUNDARY_TIE_SPACING)
            found[key] = replace(need, tie_spacing=spacing, confined_length=layout.height)
    return found

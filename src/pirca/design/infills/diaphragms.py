"""The floors hand their shear to other places in the infilled model, so they are checked as diaphragms in it too."""

import copy
from dataclasses import replace

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.member_forces import MemberForces
from pirca.analysis.results import ColumnForces, Infilling
from pirca.analysis.struts import StrutRows
from pirca.checks import worst_of_each
from pirca.design.floors.pipeline import design_floors
from pirca.design.floors.results import FloorsDesign
from pirca.model.materials import Concrete


def floors_for_every_model(forces: MemberForces) -> FloorsDesign:
    """The horizontal earthquake chooses none of a slab's bars, so both runs have the same ones."""
    if not (infilling := forces.analysis.infilling):
        return design_floors(forces)
    bare, infilled = copy.copy(forces), copy.copy(forces)
    bare.analysis = infilling.bare
    posts = (_as_column(infilling, own) for own in infilling.struts)
    infilled.analysis = replace(infilling.infilled, columns=(*infilling.infilled.columns, *posts))
    floors = design_floors(bare)
    return replace(floors, checks=tuple(worst_of_each([*floors.checks, *design_floors(infilled).checks])))


def _as_column(infilling: Infilling, rows: StrutRows) -> ColumnForces:
    """The diaphragm knows only walls and columns, and asks no more of them than a place and a shear."""
    layout, panel = rows.strut.layout, rows.strut.panel
    storey, concrete = infilling.infilled.storeys[layout.index], panel.jambs[0].type.material
    assert isinstance(concrete, Concrete)
    x, y = (
        float(shear) * storey.shear[own.angle] / storey.severe_shear[own.angle]
        for shear, own in zip(infilling.in_severe_earthquake(rows.shear), infilling.infilled.directions, strict=True)
    )
    post = PlacedColumn(panel.name, panel.footprint.centre, panel.axis.angle, panel.length, panel.thickness, concrete)
    return ColumnForces(post, layout, None, (x, y), 1.0)

"""The defaults and readings behind the design of concrete walls, and what only the drawings can ensure."""

from collections.abc import Iterator, Mapping

from pirca.analysis.results import Analysis
from pirca.codes.e030.limited_ductility import limits
from pirca.codes.e060.walls import FRICTION
from pirca.design.part import Note
from pirca.design.walls.building_checks import limited_directions
from pirca.design.walls.flanges import is_column_like
from pirca.design.walls.sizing import State
from pirca.design.walls.webs import Web
from pirca.language import _, joined


def assumptions(analysis: Analysis, states: Mapping[Web, State]) -> Iterator[Note]:
    shapes = [state.bending.shape for state in states.values()]
    piers = [(web, pier) for web in states for pier in web.piers]
    yield Note(
        "E.060 21.9.6",
        _(
            "Concrete walls are checked at both floors and at the edges of openings, with the gravity load of the "
            "model and again with the tributary one. Axial load and moment take both signs, and the neutral axis is "
            "normal to the web. The cracking moment is required in each sense in which a load cracks the section."
        ),
    )
    if any(shape.flanges for shape in shapes):
        yield Note(
            "E.060 21.9.6.3",
            _(
                "A concrete wall that meets another at 60° or more is its flange. The section also resists the "
                "overturning that crossing walls, of concrete or masonry, carry up to halfway to the next web. Walls "
                "that meet share one group of end bars: that of the wall that ends there, or else the heavier."
            ),
        )
    if any(shape.columns for shape in shapes):
        yield Note(
            "E.060 21.9.6.1",
            _("A listed column in a concrete wall is part of its section. The wall's bars are added to the column's."),
        )
    if any(web.exempt for web in states):
        yield Note("E.060 21.2.11", _("In zone 1 and category C, concrete walls are exempt from chapter 21."))
    else:
        yield Note(
            "E.060 21.9.5.3, 21.9.7",
            _(
                "The capacity shear uses Mn/Mua at the foot of the wall, over the first two storeys and the hinge; "
                "over the whole height among masonry, or if the wall changes or has joined sills. A continuous wall "
                "has confined ends by its neutral axis, the deeper of the two if it has flanges; any other wall, by "
                "its elastic stress. The least thickness and the axial strength with slenderness are taken to keep "
                "its edges from buckling (21.9.3.1)."
            ),
        )
    yield Note(
        "E.060 21.9.8",
        _(
            "Sliding is resisted with μ = {mu} by the web's distributed vertical bars, over its whole length, and "
            "0.9 times the section's dead load. Net tension, where there is any, takes the place of that load.",
            mu=FRICTION[analysis.building.design.joints],
        ),
    )
    if any(state.bending.actions.seats for state in states.values()):
        yield Note(
            "E.060 21.9.3.5",
            _(
                "Under a beam across it, a length of wall equal to the beam's width plus four thicknesses takes the "
                "model's moment. Unless the beam is a cantilever, that is no more than its reaction acting on the "
                "wall's face, since it is designed as simply supported there."
            ),
        )
    if any(is_column_like(web, state.bending.shape) for web, state in states.items()):
        yield Note(
            "E.060 21.4.5",
            _("A lone concrete pier shorter than four times its thickness gets a column's steel and ties."),
        )
    if any(pier.placed.wall.openings for _web, pier in piers):
        yield Note(
            "E.060 14.10.3",
            _(
                "The bars within 0.55 m of a jamb, or its end bars, trim the opening; a small pier needs no more than "
                "0.5 % of its area there. A joined sill has the web bars of the pier beside it."
            ),
        )
    edition = limits(analysis.hazard.edition)
    if edition.least_density and limited_directions(analysis):
        yield Note(edition.clause, _("The density of limited-ductility walls is required in each direction apart."))


def obligations(analysis: Analysis, states: Mapping[Web, State]) -> Iterator[Note]:
    yield Note(
        "E.060 21.9.7, 7.7.1",
        _(
            "In concrete walls, hook the horizontal bars round the end bars, hold each pair of tied bars with a tie "
            "or a cross-tie, and carry the ties 0.30 m into the foundation. The cover is 2.5 cm: faces exposed to "
            "soil or weather need protection, or a thicker wall."
        ),
    )
    if analysis.building.design.joints == "roughened":
        yield Note("E.060 11.7.9", _("Clean the construction joints of concrete walls and roughen them to 6 mm."))
    flanged = {web.end_piers[b.end].name for web, state in states.items() for b in state.boundaries if b.flanges}
    if flanged:
        yield Note(
            "E.060 21.9.7.6",
            _("Tie the whole effective flange at the confined ends of: {names}.", names=joined(sorted(flanged))),
        )
    columns = {
        column.name
        for state in states.values()
        for boundary in state.boundaries
        for column in boundary.columns
        if column.listed and not column.listed.type.steel
    }
    if columns:
        yield Note(
            "E.060 21.9.7.6",
            _(
                "These columns are part of a wall's confined end: {names}. In those storeys, whatever their schedule "
                "allows, space their ties over the whole height at no more than ten diameters of their thinnest "
                "bar, their least side or 25 cm, with legs no more than 35 cm apart.",
                names=joined(sorted(columns)),
            ),
        )
    if any(pier.placed.wall.openings for web in states for pier in web.piers):
        yield Note(
            "E.060 14.10.3",
            _("Put the scheduled bars over and under each opening, and hook them where the wall ends sooner."),
        )

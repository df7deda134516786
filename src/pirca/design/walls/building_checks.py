"""What the standards ask of a building that has concrete walls."""

import math
from collections.abc import Iterator

from pirca.analysis.results import Analysis
from pirca.analysis.wall_forces import projection
from pirca.checks import BUILDING, Check, Rule, Subject
from pirca.codes.e030 import limited_ductility
from pirca.codes.e060.wall_detailing import LARGEST_SEISMIC_FY
from pirca.design.ductility import is_exempt
from pirca.design.walls.webs import is_concrete
from pirca.language import _
from pirca.units import CM, COUNT, KGF_CM2, SMALL_RATIO, M

GRADE = Rule("e060.walls_steel_grade", "E.060 21.3.3", _("Grade of the walls' steel"), KGF_CM2, "detailing")


def limited_directions(analysis: Analysis) -> list[int]:
    """Those whose system is limited-ductility walls, as stated or as found."""
    return [
        number
        for number, direction in enumerate(analysis.directions)
        if "limited-ductility" in (direction.lateral.system, direction.lateral.derived_system)
    ]


def building_checks(analysis: Analysis) -> Iterator[Check]:
    if not is_exempt(analysis):
        remedy = _("Use grade 60 bars, with fy = 4200 kgf/cm².")
        yield GRADE.compare(BUILDING, analysis.building.design.fy, LARGEST_SEISMIC_FY, remedy)
    if directions := limited_directions(analysis):
        yield from _limited_ductility(analysis, directions)


def _limited_ductility(analysis: Analysis, directions: list[int]) -> Iterator[Check]:
    limits = limited_ductility.limits(analysis.hazard.edition)
    yield Rule("e030.mdl_storeys", limits.clause, _("Storeys of limited-ductility walls"), COUNT, "detailing").compare(
        BUILDING,
        len(analysis.storeys),
        limits.most_storeys,
        _("Build lower, or use structural walls at least 15 cm thick."),
    )
    if limits.least_thickness:
        rule = Rule("e030.mdl_thickness", limits.clause, _("Thickness of limited-ductility walls"), CM, "detailing")
        thinnest = min(wall.pier.type.thickness for wall in analysis.walls if is_concrete(wall.pier))
        remedy = _("Make every concrete wall at least {size} thick.", size=CM.show(limits.least_thickness))
        yield rule.compare(BUILDING, limits.least_thickness, thinnest, remedy)
    if limits.least_density:
        rule = Rule(
            "e030.mdl_density", limits.clause, _("Density of limited-ductility walls"), SMALL_RATIO, "detailing"
        )
        for direction in (analysis.directions[number] for number in directions):
            for layout in (storey.layout for storey in analysis.storeys if storey.layout.gross_area > 0):
                area = math.fsum(
                    pier.length * pier.type.thickness * projection(pier, direction.angle)
                    for pier in layout.piers
                    if is_concrete(pier) and layout.block_of(pier) is not None
                )
                remedy = _(
                    "Add {length} of wall 10 cm thick in this direction, or thicken the walls.",
                    length=M.show((limits.least_density * layout.gross_area - area) / 0.10),
                )
                subject = Subject("direction", direction.name, layout.name)
                yield rule.compare(
                    subject, limits.least_density, limited_ductility.density(area, layout.gross_area), remedy
                )

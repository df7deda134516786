"""Which rules and which cover a span takes, by what it frames into."""

from collections.abc import Sequence

from pirca.analysis.materials import is_masonry
from pirca.analysis.results import Analysis
from pirca.codes.e060 import beams as e060
from pirca.codes.e060.materials import LEAST_FC, SEISMIC_FC
from pirca.design.beams.spans import End, Rules
from pirca.design.cages import cover_in
from pirca.design.ductility import detailing, is_exempt, works_along
from pirca.model.layout import Pier

NARROWEST_BEAM = 0.20  # a narrower one between walls is built as part of them


def systems_along(analysis: Analysis, angle: float) -> set[str]:
    return {d.lateral.system for d in analysis.directions if works_along(angle, d.angle)}


def rules_of(analysis: Analysis, angle: float, ends: Sequence[End], slenderness: float, *, framed: bool) -> Rules:
    """`slenderness` is the clear span over the depth. A `framed` span meets the column of a frame."""
    if any(end.fixity == "free" for end in ends):
        return Rules("cantilever", "gravity", LEAST_FC)
    held = [end for end in ends if end.fixity == "fixed" and (end.wall or end.column)]
    if not held:
        return Rules("secondary", "gravity", LEAST_FC)
    chapter, systems = detailing(analysis, angle), systems_along(analysis, angle)
    walls = [end.wall for end in held]
    masonry = systems == {"masonry"}
    yields_first = masonry and slenderness >= 1
    if masonry and not framed:
        return Rules(
            "lintel", "flexural" if chapter == "exempt" else "walls", _least_fc_in_masonry(analysis), yields_first
        )
    if not framed and set(walls) == {"limited-ductility"} and chapter != "frames":
        return Rules("lintel", "flexural", LEAST_FC)
    if chapter == "exempt":
        return Rules("frame", "flexural" if masonry else "gravity", LEAST_FC, yields_first)
    if len(walls) == 2 and set(walls) <= {"concrete", "limited-ductility"}:
        slender = slenderness >= e060.SHORT_COUPLING_SPAN - 1e-9
        return Rules("coupling", "frames" if slender else "walls", SEISMIC_FC[0])
    if not framed and all(walls) and not {"concrete", "limited-ductility"} & set(walls):
        return Rules("lintel", "walls", _least_fc_in_masonry(analysis), slenderness >= 1)
    return Rules("frame", chapter, LEAST_FC if systems == {"limited-ductility"} else SEISMIC_FC[0], yields_first)


def _least_fc_in_masonry(analysis: Analysis) -> float:
    """Chapter 21 is for the concrete systems (21.2.2), so 21.3.2 reaches a lintel only in a building that has one."""
    systems = {name for d in analysis.directions for name in (d.lateral.system, d.lateral.derived_system)}
    return LEAST_FC if is_exempt(analysis) or systems <= {"masonry", "limited-ductility"} else SEISMIC_FC[0]


def has_bearing_walls(analysis: Analysis, angle: float) -> bool:
    """In such a direction a column inside a wall confines it, and makes no frame."""
    return systems_along(analysis, angle) <= {"masonry", "limited-ductility"}


def wall_cover(analysis: Analysis, piers: Sequence[Pier]) -> float:
    """Of a lintel that is part of these walls."""
    cover = analysis.building.design.cover
    return max(cover_in(pier, cover) if is_masonry(pier.type) else e060.WALL_COVER for pier in piers)


def beam_cover(analysis: Analysis, angle: float, width: float, piers: Sequence[Pier]) -> float:
    """Of a beam that meets these walls and is no part of a frame."""
    in_masonry = systems_along(analysis, angle) == {"masonry"}
    return wall_cover(analysis, piers) if piers and (in_masonry or width < NARROWEST_BEAM - 1e-9) else e060.COVER

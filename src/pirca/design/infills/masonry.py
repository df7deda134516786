"""Masonry walls in a building with infills. Their strength and their amplification depend on the model's forces,
so the worse forces of two models are not enough: each model is worked on its own as well."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from pirca.analysis.results import Analysis
from pirca.checks import Check, Subject, worst
from pirca.design.masonry_building import masonry_building_checks, stays_elastic
from pirca.design.masonry_results import MasonryWall
from pirca.design.masonry_walls import design_masonry_walls, masonry_wall_checks


def _models(analysis: Analysis) -> tuple[Analysis, ...]:
    return (analysis.infilling.bare, analysis.infilling.infilled) if analysis.infilling else ()


def elastic_in_every_model(analysis: Analysis) -> bool:
    return all(map(stays_elastic, (analysis, *_models(analysis))))


def walls_for_every_model(analysis: Analysis, elastic: bool) -> tuple[MasonryWall, ...]:
    walls = design_masonry_walls(analysis, elastic)
    for model in _models(analysis):
        walls = tuple(map(_worse, walls, design_masonry_walls(model, elastic)))
    return walls


def _worse(wall: MasonryWall, other: MasonryWall) -> MasonryWall:
    return replace(
        wall,
        Vu=max(wall.Vu, other.Vu),
        Mu=max(wall.Mu, other.Mu),
        cracked=wall.cracked or other.cracked,
        needs_bed_joint_steel=wall.needs_bed_joint_steel or other.needs_bed_joint_steel,
        bed_joint_steel=wall.bed_joint_steel or other.bed_joint_steel,
    )


def worst_of_every_model(checks: Iterable[Check], analysis: Analysis, elastic: bool) -> Iterator[Check]:
    """Each check of strength, or the same one in either model if that is worse."""
    rivals: dict[tuple[str, Subject], list[Check]] = {}
    for model in _models(analysis):
        of_walls = (own for wall in design_masonry_walls(model, elastic) for own in masonry_wall_checks(model, wall))
        for check in (*masonry_building_checks(model), *of_walls):
            if check.rule.nature == "response":
                rivals.setdefault((check.rule.id, check.subject), []).append(check)
    return (worst([check, *rivals.get((check.rule.id, check.subject), ())]) for check in checks)

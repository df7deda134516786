"""One analysis that is the worse of the bare structure and the infilled one (E.030-2026 30.5)."""

from dataclasses import replace

import numpy as np

from pirca.analysis.earthquake import Earthquake
from pirca.analysis.regularity import severity
from pirca.analysis.results import Analysis, ColumnForces, Direction, Infilling, StoreyResult, WallForces


def worse_of(infilling: Infilling) -> Analysis:
    """Its modes and its model are the bare structure's."""
    bare, infilled = infilling.bare, infilling.infilled
    x, y = map(_direction, bare.directions, infilled.directions)
    findings = tuple(
        max(pair, key=severity) for pair in zip(bare.regularity.findings, infilled.regularity.findings, strict=True)
    )
    return replace(
        bare,
        directions=(x, y),
        regularity=replace(bare.regularity, findings=findings),
        storeys=tuple(map(_storey, bare.storeys, infilled.storeys)),
        walls=tuple(map(_wall, bare.walls, infilled.walls)),
        columns=tuple(map(_column, bare.columns, infilled.columns)),
        setback=max(bare.setback, infilled.setback),
        infilling=infilling,
    )


def both_earthquakes(infilling: Infilling) -> Earthquake:
    """For rows that hold the unit loads of the bare model, then those of the infilled one.

    It takes the bare model's factors for concrete: the other's cases are scaled to make up for that.
    """
    bare, infilled = infilling.bare.model, infilling.infilled.model
    ratios = np.divide(infilled.concrete_factors, bare.concrete_factors)[:, None, None]
    cases = [replace(c, loads=np.hstack([c.loads, 0 * c.loads])) for c in bare.earthquake.cases]
    cases += [replace(c, loads=np.hstack([0 * c.loads, ratios * c.loads])) for c in infilled.earthquake.cases]
    return replace(bare.earthquake, cases=tuple(cases))


def _direction(bare: Direction, infilled: Direction) -> Direction:
    return replace(
        max(bare, infilled, key=lambda own: (round(own.static_shear, 3), own.design_shear)),
        lateral=bare.lateral,
        modal_period=bare.modal_period,
        design_shear=max(bare.design_shear, infilled.design_shear),
        overturning=max(bare.overturning, infilled.overturning),
        top_displacement=max(bare.top_displacement, infilled.top_displacement),
    )


def _storey(bare: StoreyResult, infilled: StoreyResult) -> StoreyResult:
    def greater(first: dict[float, float], second: dict[float, float]) -> dict[float, float]:
        return {angle: max(value, second[angle]) for angle, value in first.items()}

    return replace(
        bare,
        drift=greater(bare.drift, infilled.drift),
        displacement=greater(bare.displacement, infilled.displacement),
        shear=greater(bare.shear, infilled.shear),
        severe_shear=greater(bare.severe_shear, infilled.severe_shear),
        transferred=max(bare.transferred, infilled.transferred),
    )


def _wall(bare: WallForces, infilled: WallForces) -> WallForces:
    """`run` gives the wall's slenderness, so it stays whole: that of the model with the greater shear."""
    first, last = map(max, bare.end_moments, infilled.end_moments)
    return replace(
        max(bare, infilled, key=lambda own: own.Ve),
        Me=max(bare.Me, infilled.Me),
        web_moment=max(bare.web_moment, infilled.web_moment),
        end_moments=(first, last),
        share=max(bare.share, infilled.share),
        redundancy=max(bare.redundancy, infilled.redundancy),
    )


def _column(bare: ColumnForces, infilled: ColumnForces) -> ColumnForces:
    x, y = map(max, bare.shear, infilled.shear)
    return replace(bare, shear=(x, y), redundancy=max(bare.redundancy, infilled.redundancy))

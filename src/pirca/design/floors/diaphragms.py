"""Floors as diaphragms: their thickness, and the shear in their plane (21.11)."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import shapely

from pirca.analysis.results import Analysis, StoreyResult
from pirca.checks import Check, Rule, Subject, worst
from pirca.codes.e060.diaphragms import LEAST_THICKNESS, diaphragm_shear
from pirca.design.floors.floor import Deck
from pirca.design.floors.rules import UNPLACED
from pirca.fem import Floats
from pirca.language import _
from pirca.model.geometry import midpoints
from pirca.units import CM, TF

THICKNESS = Rule("e060.floors_diaphragm_thickness", "E.060 21.11.4", _("Thickness of the diaphragm"), CM, "detailing")
SHEAR = Rule("e060.floors_diaphragm_shear", "E.060 21.11.7", _("Shear in the plane of the floor"), TF, "response")

CUT_SPACING = 0.25
TIP = 0.25  # of the floor's whole breadth: a narrower end of its outline is no diaphragm, but a corner


def thickness_check(deck: Deck) -> Check:
    return THICKNESS.compare(UNPLACED, LEAST_THICKNESS, deck.surface.section.flange, _("Make the slab thicker."))


def diaphragm_checks(analysis: Analysis, storey: StoreyResult, steel: Mapping[Deck, float]) -> Iterator[Check]:
    """`steel` holds each rigid slab's least distributed steel, by length."""
    layout = storey.layout
    for way, direction in enumerate(analysis.directions):
        subject, checks = Subject("direction", direction.name, storey.name), []
        for diaphragm in layout.diaphragms:
            decks = [deck for deck in steel if deck.shape.intersects(diaphragm)]
            if not decks:
                continue
            bounds = np.reshape(diaphragm.bounds, (2, 2))
            places = midpoints((bounds[0, 1 - way], bounds[1, 1 - way]), CUT_SPACING)
            ends = np.repeat(bounds[None], len(places), axis=0)
            ends[..., 1 - way] = places[:, None]
            cuts = shapely.linestrings(ends)
            lengths = shapely.length(shapely.intersection(np.array([deck.shape for deck in decks])[:, None], cuts))
            gross = shapely.length(shapely.intersection(diaphragm.convex_hull, cuts))
            shears = _shears(analysis, storey, way, diaphragm, places, lengths.sum(axis=0))
            counted = (gross >= TIP * gross.max()) & lengths.any(axis=0)
            strengths = [_strength(decks, steel, row) for row in lengths.T[counted].tolist()]
            remedy = _("Widen the slab beside its holes, use a solid slab there, or add walls on both sides.")
            checks += [SHEAR.compare(subject, *pair, remedy) for pair in zip(shears[counted], strengths, strict=True)]
        if checks:
            yield worst(checks)


def _strength(decks: Sequence[Deck], steel: Mapping[Deck, float], lengths: list[float]) -> float:
    cut = [(deck, deck.surface.section, length) for deck, length in zip(decks, lengths, strict=True) if length]
    area = sum(length * section.flange for _deck, section, length in cut)
    ratio = sum(length * steel[deck] for deck, _section, length in cut) / area
    return diaphragm_shear(area, min(section.concrete.fc for _deck, section, _length in cut), ratio, cut[0][1].fy)


def _shears(
    analysis: Analysis, storey: StoreyResult, way: int, diaphragm: shapely.Polygon, places: Floats, breadths: Floats
) -> Floats:
    """By the equilibrium of the floor on one side of each cut, with its inertia spread as its area.

    The floor's own force is no less than its weight times the acceleration of the top floor.
    """
    index, angle, top = storey.layout.index, analysis.directions[way].angle, analysis.storeys[-1]
    near = diaphragm.buffer(storey.layout.reach)
    below, above = (_member_shears(analysis, level, way, near, places) for level in (index, index + 1))
    weight = (breadths.cumsum() - breadths / 2) / breadths.sum()
    inertia = below[-1] - above[-1]
    peak = top.shear[angle] / top.weight * storey.weight * below[-1] / storey.shear[angle]
    balanced = np.abs(below[:-1] - above[:-1] - inertia * weight)
    return np.asarray(balanced + max(peak - inertia, 0.0) * np.abs(below[:-1] / (below[-1] or 1.0) - weight))


def _member_shears(analysis: Analysis, index: int, way: int, region: shapely.Polygon, places: Floats) -> Floats:
    """The part of a storey's shear that its members take in the region before each cut, and then in all of it."""
    if index == len(analysis.storeys):
        return np.zeros(len(places) + 1)
    storey = analysis.storeys[index]
    # A masonry direction's Ve is that of the moderate earthquake.
    scale = 2 if analysis.directions[way].lateral.system == "masonry" else 1
    members = [
        (wall.pier.footprint.centre, scale * wall.Ve * abs(wall.pier.axis.direction[way]))
        for wall in analysis.walls_in(storey)
    ]
    members += [
        (own.column.site, abs(own.shear[way]))
        for own in analysis.columns
        if own.layout is storey.layout and not own.column.seats
    ]
    points, shears = (np.array(values) for values in zip(*members, strict=True))
    shears *= (
        storey.shear[analysis.directions[way].angle] / (shears.sum() or 1.0) * shapely.intersects_xy(region, points)
    )
    return np.asarray((points[:, 1 - way] < np.append(places, np.inf)[:, None]) @ shears)

"""Foundations under real buildings, and under members whose forces are set by hand."""

from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import numpy as np

from pirca.analysis.member_forces import MemberForces
from pirca.bars import D1_2, D3_4
from pirca.design.foundation.footings import design_footings
from pirca.design.foundation.ground import USUAL_CONCRETE, Ground
from pirca.design.foundation.pipeline import design_foundation
from pirca.design.foundation.supports import Support
from pirca.model.geometry import Strip
from pirca.report.foundation.data import data
from pirca.units import KGF_CM2, TF
from tests.houses import analysed, box, house


@cache
def forces_of(text):
    return MemberForces(analysed(text))


@cache
def founded(text):
    storey = analysed(text).storeys[0]
    bars = {column.name: D1_2 if column.seats else D3_4 for column in storey.columns}
    return design_foundation(forces_of(text), bars | {pier.name: D1_2 for pier in storey.layout.piers})


def json_of(text):
    return data(SimpleNamespace(foundation=founded(text)))["foundation"]


def check_of(design, name, member=None):
    found = [
        c for c in design.checks if c.rule.id.endswith(f".foundation_{name}") and member in (None, c.subject.member)
    ]
    return max(found, key=lambda check: check.ratio or 0)


def not_passed(design):
    return {check.rule.id.partition("foundation_")[2] for check in design.checks if check.status != "pass"}


def by_hand(members, *, bearing=2.0, depth=1.0, **given):
    """Footings under `members`, in tf and m. Each has a name, a place `x`, `dead` and perhaps `live`, an earthquake
    `moment` along X, a `size`, an `angle`, a `bar` and a `cluster`; a `wall` is of masonry unless it is "placa".

    Fill and concrete weigh 2.4 tf/m³ alike.
    """
    forces = forces_of(house(box(), analysis={"method": "static"}, site={"code": "E.030-2018", "zone": 1}))
    loading, building = forces.loading, forces.analysis.building
    sway = np.concatenate([np.zeros(loading.gravity_cases), forces.analysis.model.masses.translation(0.0)])
    supports = []
    for index, member in enumerate(members):
        rows = np.zeros((1, 5, len(sway)))
        rows[0, 0, :2] = member["dead"] * TF, member.get("live", 0) * TF
        rows[0, 1] = member.get("moment", 1e-9) * TF * sway / loading.seismic(sway)
        name, at = member["name"], (member.get("x", 0.0), 0.0)
        wall = building.storeys[0].plan.walls[0].type if member.get("wall") else None
        if member.get("wall") == "placa":
            wall = replace(wall, system="concrete", material=USUAL_CONCRETE)
        footprint = Strip.centred(at, member.get("angle", 0.0), *member.get("size", (0.4, 0.4)))
        bar, cluster = member.get("bar", D1_2), member.get("cluster", index)
        supports.append(Support(name, frozenset([name]), footprint, wall, bar, np.array([at]), rows, cluster))
    foundation = replace(building.foundation, **{"depth": depth, "soil_weight": 2.4 * TF, **given})
    analysis = replace(forces.analysis, building=replace(building, foundation=foundation))
    return design_footings(Ground(analysis, loading, tuple(supports), bearing * KGF_CM2, depth))

"""Each wall's and column's part of the earthquake."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.earthquake import Earthquake, Factors
from pirca.analysis.lateral import acts_as_frame
from pirca.analysis.materials import design_vm, is_masonry
from pirca.analysis.responses import StoreyRows, run_strip, unit_vector
from pirca.analysis.results import ColumnForces, WallForces
from pirca.analysis.struts import StrutRows
from pirca.analysis.takedown import StoreyLoads
from pirca.codes.e030.forces import REDUNDANCY_FACTOR, REDUNDANCY_SHARE
from pirca.codes.e060.materials import plain_shear_strength
from pirca.codes.e070 import shear as e070
from pirca.fem import Floats
from pirca.model.geometry import NEAR, Axis
from pirca.model.layout import Pier
from pirca.model.materials import Concrete
from pirca.model.plan_shape import unsupported_length

# Keeps the ratios of an unloaded wall defined.
NEXT_TO_NOTHING = 1e-6


@dataclass(frozen=True)
class ForceLevels:
    """Factors for each earthquake that members are designed for."""

    design: Factors  # E.030's, with R
    severe: Factors  # E.070's, with R0 = 3
    masonry_walls: Factors
    concrete: Factors


@dataclass(frozen=True, eq=False)
class ShearShares:
    """The largest part of the storey shear that each member takes, by name, in each direction.

    `lines` is that of the whole wall or frame to which the member belongs.
    """

    members: dict[float, dict[str, float]]
    lines: dict[str, float]

    def largest(self, name: str) -> float:
        return max(shares.get(name, 0.0) for shares in self.members.values())


def shear_shares(
    rows: StoreyRows,
    columns: Sequence[PlacedColumn],
    earthquake: Earthquake,
    angles: Sequence[float],
    struts: Sequence[StrutRows] = (),
) -> ShearShares:
    panels = {own.strut.panel: own.shear for own in struts if own.strut.layout is rows.layout}
    members: dict[float, dict[str, float]] = {}
    lines: dict[str, float] = {}
    for angle in angles:
        direction = unit_vector(angle)
        own: dict[str, Floats] = {}
        whole: dict[str, Floats] = {}
        for pier in rows.layout.piers:
            cosine = direction @ pier.axis.direction
            own[pier.name] = cosine * rows.piers[pier.name].shear[0]
            siblings = [other.name for other in rows.layout.piers if other.placed is pier.placed]
            if len(siblings) > 1:
                whole[pier.name] = cosine * sum(rows.piers[name].shear[0] for name in siblings)
            else:
                whole[pier.name] = cosine * rows.runs[pier.name].shear[0]
        frames = [column for column in columns if column.listed and acts_as_frame(column, angle)]
        own |= {column.name: direction @ rows.columns[column.name] for column in frames}
        own |= {panel.name: direction @ shear for panel, shear in panels.items()}
        for column in frames:
            line = Axis.at_angle(column.site, angle)
            in_line = [own[other.name] for other in frames if abs(line.offset(other.site)) <= 2 * NEAR]
            in_line += [own[p.name] for p in panels if all(abs(line.offset(e)) <= 2 * NEAR for e in p.footprint.ends)]
            whole[column.name] = np.sum(in_line, axis=0)
        stacked = np.array([direction @ rows.shear, *own.values(), *whole.values()])
        responses = np.abs([case.response(stacked, (1.0, 1.0)) for case in earthquake.along(angle)])
        shares = (responses[:, 1:] / responses[:, :1]).max(axis=0).tolist()
        members[angle] = dict(zip(own, shares[: len(own)], strict=True))
        for name, share in zip(whole, shares[len(own) :], strict=True):
            lines[name] = max(lines.get(name, 0.0), share)
    return ShearShares(members, lines)


def stands_on(upper: Pier, lower: Pier) -> bool:
    if not upper.axis.parallel(lower.axis) or abs(lower.axis.offset(upper.footprint.centre)) > NEAR:
        return False
    first, last = lower.axis.shadow(upper.footprint.ends)
    return min(last, lower.extent[1]) - max(first, lower.extent[0]) > NEAR


def _redundancy(share: float) -> float:
    return REDUNDANCY_FACTOR if share >= REDUNDANCY_SHARE else 1.0


def _wall_redundancy(rows: Sequence[StoreyRows], shares: Sequence[ShearShares]) -> list[dict[str, float]]:
    """A wall that is overloaded in one storey is one element, designed for more over its whole height."""
    factors = [
        {pier.name: _redundancy(own.lines[pier.name]) for pier in storey.layout.piers}
        for storey, own in zip(rows, shares, strict=True)
    ]
    steps = [(index, index - 1) for index in range(len(rows) - 1, 0, -1)]
    for source, target in steps + [(low, high) for high, low in reversed(steps)]:
        for pier in rows[source].layout.piers:
            for other in rows[target].layout.piers if factors[source][pier.name] > 1 else ():
                if stands_on(pier, other):
                    factors[target][other.name] = REDUNDANCY_FACTOR
    return factors


def wall_forces(
    rows: Sequence[StoreyRows],
    loads: Sequence[StoreyLoads],
    shares: Sequence[ShearShares],
    earthquake: Earthquake,
    levels: ForceLevels,
) -> tuple[WallForces, ...]:
    walls = []
    for storey, redundancy in zip(rows, _wall_redundancy(rows, shares), strict=True):
        layout = storey.layout
        lengths = {pier.name: run_strip(run).length for run in layout.runs for pier in run}
        peaks = _peaks(storey, earthquake, levels)
        for pier in layout.piers:
            Ve, web_moment, run_V, run_web_moment, moment, run_moment, first, last = peaks[pier]
            Me = max(moment, web_moment)
            walls.append(
                WallForces(
                    pier,
                    layout,
                    loads[layout.index].piers[pier.name],
                    Ve,
                    Me,
                    web_moment,
                    run=(run_V, lengths[pier.name], max(run_moment, run_web_moment)),
                    end_moments=(max(first, Me), max(last, Me)),
                    share=shares[layout.index].largest(pier.name),
                    redundancy=redundancy[pier.name],
                    unsupported=unsupported_length(pier, rows[layout.index - 1].layout) if layout.index else 0.0,
                )
            )
    return tuple(walls)


def _peaks(storey: StoreyRows, earthquake: Earthquake, levels: ForceLevels) -> dict[Pier, list[float]]:
    """Web forces come from every case. Flanged ones, only from the earthquake along the wall: across it,
    its flanges are at work as walls themselves."""
    alike: dict[tuple[Factors, float], list[Pier]] = defaultdict(list)
    for pier in storey.layout.piers:
        factors = levels.masonry_walls if is_masonry(pier.type) else levels.concrete
        alike[factors, round(pier.axis.angle % math.pi, 9)].append(pier)
    peaks: dict[Pier, list[float]] = {}
    for (factors, angle), piers in alike.items():
        web, flanged = [], []
        for pier in piers:
            own, run = storey.piers[pier.name], storey.runs[pier.name]
            web += [own.shear, own.moment, run.shear, run.moment]
            # About each end of the wall, so as to count the axial force that coupling puts in it.
            moments, axials = own.flanged_moment, own.flanged_axial
            if pier.placed.wall.openings:
                moments, axials = np.vstack([moments, own.moment]), np.vstack([axials, own.axial])
            ends = [moments + side * pier.length / 2 * axials for side in (1, -1)]
            flanged += [own.flanged_moment, run.flanged_moment, *ends]
        values = np.hstack([_largest(web, earthquake, factors), _largest(flanged, earthquake.facing(angle), factors)])
        peaks |= dict(zip(piers, np.maximum(values, NEXT_TO_NOTHING).tolist(), strict=True))
    return peaks


def _largest(groups: list[Floats], earthquake: Earthquake, factors: Factors) -> Floats:
    """Of each group of rows, four groups to a pier."""
    starts = np.cumsum([0, *map(len, groups[:-1])])
    return np.asarray(np.maximum.reduceat(earthquake.envelope(np.vstack(groups), factors), starts).reshape(-1, 4))


def column_forces(
    rows: Sequence[StoreyRows],
    loads: Sequence[StoreyLoads],
    shares: Sequence[ShearShares],
    columns: Sequence[Sequence[PlacedColumn]],
    earthquake: Earthquake,
    factors: Factors,
) -> tuple[ColumnForces, ...]:
    listed = [(index, column) for index, storey in enumerate(columns) for column in storey if column.listed]
    found = []
    for index, column in listed:
        x, y = earthquake.envelope(rows[index].columns[column.name], factors).tolist()
        stack = [(i, other) for i, other in listed if math.dist(other.site, column.site) <= 2 * NEAR]
        share = max(shares[i].lines.get(other.name, 0.0) for i, other in stack)
        gravity = loads[index].columns.get(column.name)
        found.append(ColumnForces(column, rows[index].layout, gravity, (x, y), _redundancy(share)))
    return tuple(found)


def shear_strength(wall: WallForces, alpha: float | None = None) -> float:
    """E.070's Vm; for a concrete wall, what its concrete alone resists."""
    pier, material = wall.pier, wall.pier.type.material
    thickness = pier.type.thickness
    if isinstance(material, Concrete):
        return plain_shear_strength(material.fc, thickness * pier.length)
    Vm = e070.Vm_calcium_silicate if material.unit == "calcium-silicate" else e070.Vm
    return Vm(design_vm(material), alpha or e070.alpha(*wall.run), thickness, pier.length, wall.Pg)


def projection(pier: Pier, angle: float) -> float:
    """The part of a wall that counts in a direction."""
    return math.cos(pier.axis.angle - angle) ** 2

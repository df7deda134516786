"""E.030's irregularity tests, measured on the model."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pirca.analysis.earthquake import Earthquake, X, Y
from pirca.analysis.lateral import acts_as_frame
from pirca.analysis.responses import StoreyRows, unit_vector
from pirca.analysis.results import Finding, Lateral, StoreyResult, WallForces, direction_name
from pirca.analysis.struts import Strut, lateral_strength
from pirca.analysis.wall_forces import ShearShares, projection, shear_strength
from pirca.codes.e030 import Edition, irregularity
from pirca.codes.e060.materials import plain_shear_strength
from pirca.language import Text, _
from pirca.model import plan_shape
from pirca.model.geometry import Axis
from pirca.model.layout import StoreyLayout


@dataclass(frozen=True)
class _Measure:
    found: str | None
    value: float
    storey: str
    angle: float | None = None


def discontinuous_members(layout: StoreyLayout, below: StoreyLayout | None) -> list[str]:
    if below is None:
        return []
    shifts = {pier.name: plan_shape.pier_shift(pier, below) for pier in layout.piers}
    shifts |= {column.name: plan_shape.column_shift(column, below) for column in layout.storey.plan.columns}
    return [name for name, shift in shifts.items() if shift > irregularity.LARGEST_SHIFT + 1e-9]


@dataclass(frozen=True, eq=False)
class Survey:
    """What the tests read."""

    edition: Edition
    storeys: Sequence[StoreyResult]
    rows: Sequence[StoreyRows]
    walls: Sequence[WallForces]
    shares: Sequence[ShearShares]
    discontinuous: Sequence[list[str]]
    laterals: dict[float, Lateral]
    earthquake: Earthquake
    struts: Sequence[Strut] = ()

    def findings(self) -> list[Finding]:
        net = _("at least {limit:.2f}", limit=self.edition.least_net_section)
        return [
            _worst(
                _("Stiffness over that of the storey above"),
                _("at least 0.70, and 0.80 of the mean of the three above"),
                self._soft_storeys(),
                low=True,
            ),
            _worst(
                _("Shear strength over that of the storey above"),
                _("at least {limit:.2f}", limit=0.8),
                self._weak_storeys(),
                low=True,
            ),
            _worst(
                _("Weight over that of an adjacent floor"),
                _("at most {limit:.2f}; the roof is exempt", limit=1.5),
                self._masses(),
            ),
            _worst(
                _("Plan size over that of an adjacent storey"),
                _("at most {limit:.2f}; the roof is exempt", limit=1.3),
                self._setbacks(),
            ),
            _worst(
                _("Share of the shear on discontinuous members"), _("no member above 0.10"), self._discontinuities()
            ),
            _worst(
                _("Largest drift over the mean of the edges"),
                _("at most 1.30, where the drift exceeds half its limit"),
                self._torsion(),
            ),
            _worst(
                _("Re-entrant corner over the plan size"),
                _("at most 0.20 in one of the two directions"),
                self._recesses(),
            ),
            _worst(_("Openings over the gross floor area"), _("at most {limit:.2f}", limit=0.5), self._openings()),
            _worst(_("Net section of the diaphragm over its full section"), net, self._necks(), low=True),
            _worst(_("Share of the shear on members at 30° or more"), _("less than 0.10"), self._skew()),
        ]

    def _soft_storeys(self) -> Iterator[_Measure]:
        for angle in (X, Y):
            stiffness = [storey.stiffness[angle] for storey in self.storeys]
            for index, storey in enumerate(self.storeys[:-1]):
                found = irregularity.soft_storey(stiffness[index], stiffness[index + 1 :])
                yield _Measure(found, stiffness[index] / stiffness[index + 1], storey.name, angle)

    def _strength(self, storey: StoreyResult, angle: float) -> float:
        """With one α for all: it rises with height, and would make the lower of two equal storeys weak."""
        layout = storey.layout
        walls = [wall for wall in self.walls if wall.layout is layout and layout.block_of(wall.pier) is not None]
        of_walls = sum(shear_strength(wall, alpha=1.0) * projection(wall.pier, angle) for wall in walls)
        of_infills = sum(
            lateral_strength(strut) * math.cos(strut.panel.axis.angle - angle) ** 2
            for strut in self.struts
            if strut.layout is layout and not strut.panel.is_partial  # over a partial one, only the columns resist
        )
        of_columns = sum(
            plain_shear_strength(column.concrete.fc, column.depth * column.width)
            for column in storey.columns
            if column.listed and acts_as_frame(column, angle)
        )
        return of_walls + of_infills + of_columns

    def _weak_storeys(self) -> Iterator[_Measure]:
        for angle in (X, Y):
            strengths = [max(self._strength(storey, angle), 1.0) for storey in self.storeys]
            for storey, (own, above) in zip(self.storeys, pairwise(strengths), strict=False):
                yield _Measure(irregularity.weak_storey(own / above), own / above, storey.name, angle)

    def _under_the_roof(self) -> Iterator[tuple[StoreyResult, StoreyResult]]:
        return pairwise(self.storeys[:-1])

    def _masses(self) -> Iterator[_Measure]:
        for pair in self._under_the_roof():
            light, heavy = sorted(pair, key=lambda storey: round(storey.weight, 3))
            ratio = heavy.weight / light.weight
            yield _Measure(irregularity.mass(ratio), ratio, heavy.name)

    def _setbacks(self) -> Iterator[_Measure]:
        for pair in self._under_the_roof():
            for angle in (X, Y):
                sizes = [max(plan_shape.dimension(storey.layout.member_points, angle), 0.1) for storey in pair]
                ratio = max(sizes) / min(sizes)
                yield _Measure(irregularity.vertical_geometry(ratio), ratio, pair[1].name, angle)

    def _discontinuities(self) -> Iterator[_Measure]:
        for storey, shares, names in list(zip(self.storeys, self.shares, self.discontinuous, strict=True))[1:]:
            for angle, members in shares.members.items():
                taken = [members.get(name, 0.0) for name in names]
                yield _Measure(irregularity.discontinuity(taken), sum(taken), storey.name, angle)

    def _torsion(self) -> Iterator[_Measure]:
        for storey, rows in zip(self.storeys, self.rows, strict=True):
            drifts = rows.drifts
            for diaphragm in set(drifts.diaphragm.tolist()) - {-1}:
                own = np.flatnonzero(drifts.diaphragm == diaphragm)
                for angle in storey.drift:
                    across = drifts.points[own] @ unit_vector(angle + Y)
                    edges = unit_vector(angle) @ drifts.relative[own[[across.argmin(), across.argmax()]]]
                    # The mean is taken mode by mode: combined drifts have no sign, and would hide a pure twist.
                    both = np.vstack([edges, edges.mean(axis=0)])
                    moved = [np.abs(case.response(both, (1.0, 1.0))) for case in self.earthquake.along(angle)]
                    ratio = max(float(values[:2].max() / max(values[2], 1e-15)) for values in moved)
                    limit = min(own.drift_limit for axis, own in self.laterals.items() if _nearest(angle, axis))
                    yield _Measure(irregularity.torsion(ratio, storey.drift[angle], limit), ratio, storey.name, angle)

    def _recesses(self) -> Iterator[_Measure]:
        for storey in self.storeys:
            if storey.layout.slabs:
                sides = plan_shape.deepest_recess(storey.layout)
                yield _Measure(irregularity.re_entrant_corner(*sides), min(sides), storey.name)

    def _openings(self) -> Iterator[_Measure]:
        for storey in self.storeys:
            if storey.layout.diaphragms:
                fraction = plan_shape.open_fraction(storey.layout)
                yield _Measure(irregularity.diaphragm(fraction, 1.0, 0.0), fraction, storey.name)

    def _necks(self) -> Iterator[_Measure]:
        for storey in self.storeys:
            for angle in (X, Y) if storey.layout.diaphragms else ():
                net = plan_shape.narrowest_section(storey.layout, angle)
                yield _Measure(
                    irregularity.diaphragm(0.0, net, self.edition.least_net_section), net, storey.name, angle
                )

    def _skew(self) -> Iterator[_Measure]:
        for storey, shares in zip(self.storeys, self.shares, strict=True):
            layout = storey.layout
            names = {pier.name for pier in layout.piers if _is_skew(pier.axis)}
            names |= {own.panel.name for own in self.struts if own.layout is layout and _is_skew(own.panel.axis)}
            for beam in layout.beams:
                framed = {contact.member for contact in beam.contacts if contact.kind == "column"}
                if _is_skew(beam.footprint.axis) and len(framed) > 1:
                    names |= framed
            for angle, members in shares.members.items():
                share = math.fsum(members.get(name, 0.0) for name in names)
                yield _Measure(irregularity.non_parallel(share), share, storey.name, angle)


def _nearest(angle: float, axis: float) -> bool:
    return abs(math.cos(angle - axis)) > 0.707


def _is_skew(axis: Axis) -> bool:
    return min(map(abs, axis.direction)) >= math.sin(irregularity.LEAST_SKEW) - 1e-4


def severity(finding: Finding) -> tuple[float, float]:
    """Orders the findings of one test: the greater is the worse."""
    return _severity(finding.found, finding.value or 0.0, finding.low)


def _severity(found: str | None, value: float, low: bool) -> tuple[float, float]:
    factor = irregularity.IRREGULARITIES[found].factor if found else 1.0
    return -factor, round(-value if low else value, 6)


def _worst(test: Text, criterion: Text, measures: Iterable[_Measure], *, low: bool = False) -> Finding:
    worst = max(measures, key=lambda measure: _severity(measure.found, measure.value, low), default=None)
    if worst is None:
        return Finding(test, criterion, None)
    direction = None if worst.angle is None else direction_name(worst.angle)
    return Finding(test, criterion, worst.found, worst.value, worst.storey, direction, low)

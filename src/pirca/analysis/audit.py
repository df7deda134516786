"""The analysis checks itself. A broken balance stops it; a surprise becomes a warning."""

import math
from collections.abc import Sequence

import numpy as np

from pirca.analysis.influence import LARGEST_RESIDUAL, Influence
from pirca.analysis.responses import StoreyRows
from pirca.analysis.results import AuditItem, Direction, Mode
from pirca.analysis.seismic import SeismicAnalysis
from pirca.analysis.takedown import seismic
from pirca.codes.e030.forces import LEAST_MODAL_MASS
from pirca.errors import AnalysisError, Problem
from pirca.language import _
from pirca.units import PERCENT, SECOND, TF

LARGEST_IMBALANCE = 1e-4
USUAL_PERIOD_RATIOS = (1 / 3, 2.5)
LARGEST_STRAY_SHEAR = 0.15


def audit(
    seismic_analysis: SeismicAnalysis, influence: Influence, directions: Sequence[Direction], file: str
) -> tuple[AuditItem, ...]:
    vital = [
        AuditItem(
            "residual",
            _("Solution of the equations"),
            influence.residual,
            _(
                "{count} equations; relative residual {value:.0e}.",
                count=influence.solver.equations,
                value=influence.residual,
            ),
            influence.residual <= LARGEST_RESIDUAL,
        ),
        _equilibrium(seismic_analysis.rows),
        _weight(seismic_analysis),
        _participation(seismic_analysis.modes),
    ]
    if broken := [item for item in vital if not item.ok]:
        remedy = _("No result can be trusted. Please report this, with the building file.")
        raise AnalysisError(*(Problem(item.finding, remedy, file) for item in broken))
    height = float(seismic_analysis.elevations[-1])
    return (*vital, *(_period(direction, height) for direction in directions), _stray_shear(directions))


def _equilibrium(storeys: Sequence[StoreyRows]) -> AuditItem:
    errors = np.array([np.abs(rows.carried - rows.shear).max(axis=1) for rows in storeys])
    storey, axis = divmod(int(errors.argmax()), 2)
    error = float(errors[storey, axis])
    ok = error <= LARGEST_IMBALANCE
    if ok:
        finding = _("In every storey, the members' shears add up to the load above, within {value:.0e}.", value=error)
    else:
        finding = _(
            'In storey "{storey}", direction {direction}, the shears miss the load above by {value:.1e}.',
            storey=storeys[storey].layout.name,
            direction="XY"[axis],
            value=error,
        )
    return AuditItem("equilibrium", _("Equilibrium"), error, finding, ok)


def _weight(analysis: SeismicAnalysis) -> AuditItem:
    takedown = analysis.takedown
    floors = float(analysis.masses.weights.sum())
    grounded = math.fsum(seismic(weight.load) for weight in takedown.grounded)
    at_base = seismic(takedown.at_base)
    error = abs(floors + grounded - at_base) / at_base
    finding = _(
        "The floors weigh {floors} and the lower half of the first storey {grounded}; {base} reach the base.",
        floors=TF.show(floors),
        grounded=TF.show(grounded),
        base=TF.show(at_base),
    )
    return AuditItem("weight", _("Weight against the takedown"), error, finding, error <= LARGEST_IMBALANCE)


def _participation(modes: Sequence[Mode]) -> AuditItem:
    least = min(sum(mode.mass_x for mode in modes), sum(mode.mass_y for mode in modes))
    finding = _("The {count} modes move {share} of the mass.", count=len(modes), share=PERCENT.show(least))
    return AuditItem("participation", _("Mass participation"), least, finding, least >= LEAST_MODAL_MASS)


def _period(direction: Direction, height: float) -> AuditItem:
    estimate = height / direction.lateral.CT
    ratio = direction.modal_period / estimate
    finding = _(
        "In {direction} the model's period is {period}, {ratio:.2f} times hn/CT = {estimate}.",
        direction=direction.name,
        period=SECOND.show(direction.modal_period),
        ratio=ratio,
        estimate=SECOND.show(estimate),
    )
    title = _("Period in {direction}", direction=direction.name)
    usual = USUAL_PERIOD_RATIOS[0] <= ratio <= USUAL_PERIOD_RATIOS[1]
    return AuditItem(f"period_{direction.name.lower()}", title, ratio, finding, usual)


def _stray_shear(directions: Sequence[Direction]) -> AuditItem:
    worst = max(directions, key=lambda direction: round(direction.lateral.stray, 6))
    share = worst.lateral.stray
    finding = _(
        "Walls take up to {share} of a storey's shear across their thickness, in {direction}.",
        share=PERCENT.show(share),
        direction=worst.name,
    )
    return AuditItem("stray_shear", _("Shear out of plane"), share, finding, share <= LARGEST_STRAY_SHEAR)

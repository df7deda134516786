"""The keys that this adds to the JSON result."""

from typing import Any

from pirca.analysis.results import Analysis
from pirca.design.results import Design
from pirca.report.cross_check.words import warnings
from pirca.studies.cross_check import MODELS, CrossCheck, Dispute, ModelName, cross_check
from pirca.units import TF, TF_M


def data(result: Analysis | Design) -> dict[str, Any]:
    found = cross_check(result if isinstance(result, Analysis) else result.analysis)
    return {
        "cross_check": {
            "chosen": found.chosen,
            "models": {name: _model(found, name) for name in MODELS},
            "model_dependent": [_dispute(found, dispute) for dispute in found.disputes],
            "warnings": [str(problem.message) for problem in warnings(found)],
        }
    }


def _model(found: CrossCheck, name: ModelName) -> dict[str, Any]:
    if name in found.refusals:
        return {"applied": False, "reason": str(found.refusals[name])}
    own = found.opinions[name]
    return {
        "applied": True,
        "directions": {
            axis: {"period_s": period, "R": R, "design_shear_tf": shear / TF}
            for axis, period, R, shear in zip("xy", own.periods, own.R, own.base_shears, strict=True)
        },
        "irregularities": own.irregularities,
        "storeys": [
            {
                "name": storey.name,
                "drift_x": storey.drifts[0],
                "drift_y": storey.drifts[1],
                "centre_of_rigidity_m": storey.centre_of_rigidity and [round(x, 6) for x in storey.centre_of_rigidity],
            }
            for storey in own.storeys
        ],
        "walls": [
            {"name": wall.name, "storey": wall.storey, "Ve_tf": wall.Ve / TF, "Me_tf_m": wall.Me / TF_M}
            for wall in own.walls
        ],
        "notes": [str(note) for note in own.notes],
    }


def _dispute(found: CrossCheck, dispute: Dispute) -> dict[str, Any]:
    check = dispute.worst
    return {
        "id": check.rule.id,
        "member": check.subject.member,
        "storey": check.subject.storey,
        "status": {name: own.status for name, own in dispute.checks.items()},
        "ratio": {name: own.ratio and round(own.ratio, 8) for name, own in dispute.checks.items()},
        "warned": dispute in found.doubts,
    }

"""The keys that this adds to the JSON result."""

from typing import Any

from pirca.analysis.results import Analysis, Infilling
from pirca.analysis.struts import Strut
from pirca.design.infills.results import InfillPanel, PushedColumn
from pirca.design.results import Design
from pirca.units import TF

Json = dict[str, Any]


def analysis_data(analysis: Analysis) -> Json:
    """What an analysis alone knows. Nothing for a building with no infills."""
    if not (infilling := analysis.infilling):
        return {}
    return {
        "infill_models": _models(infilling),
        "infills": [_strut(own.strut, float(infilling.in_severe_earthquake(own.force))) for own in infilling.struts],
    }


def data(design: Design) -> Json:
    if not (infilling := design.analysis.infilling):
        return {}
    return {
        "infill_models": _models(infilling),
        "infills": [_panel(panel) for panel in design.infills.panels],
        "infill_columns": [_column(column) for column in design.infills.columns],
    }


def _models(infilling: Infilling) -> Json:
    return {"bare": _model(infilling.bare), "infilled": _model(infilling.infilled)}


def _model(model: Analysis) -> Json:
    x, y = model.directions
    return {
        "periods_s": [mode.period for mode in model.modes],
        "irregularities": sorted({finding.found for finding in model.regularity.findings if finding.found}),
        "directions": {
            own.name.lower(): {"period_s": own.modal_period, "design_shear_tf": own.design_shear / TF} for own in (x, y)
        },
        "storeys": [
            {"name": storey.name, "drift_x": storey.worst_drift(x.angle), "drift_y": storey.worst_drift(y.angle)}
            for storey in model.storeys
        ],
    }


def _strut(strut: Strut, force: float) -> Json:
    panel = strut.panel
    return {
        "name": panel.name,
        "storey": strut.layout.name,
        "between": [jamb.name for jamb in panel.jambs],
        "length_m": panel.length,
        "height_m": panel.height,
        "thickness_m": panel.thickness,
        "partial": panel.is_partial,
        "opening_factor": strut.opening_factor,
        "strut_width_m": strut.width,
        "strut_force_tf": force / TF,
    }


def _panel(panel: InfillPanel) -> Json:
    return _strut(panel.strut, panel.force / panel.redundancy) | {
        "redundancy": panel.redundancy,
        "weight_tf": panel.weight / TF,
        "Rc_tf": panel.Rc / TF,
        "Rt_tf": panel.Rt / TF,
        "Rs_tf": None if panel.Rs is None else panel.Rs / TF,
    }


def _column(column: PushedColumn) -> Json:
    return {
        "name": column.name,
        "storey": column.storey,
        "infill": column.infill,
        "ties": str(column.hoops),
        "contact_m": column.contact,
        "spacing_m": column.spacing,
        "free_height_m": column.free_height,
    }

"""The keys that these members add to the JSON result."""

import math
from typing import Any

from pirca.analysis.results import direction_name
from pirca.bars import written
from pirca.design.columns.results import ColumnType, DesignedColumn
from pirca.design.results import Design
from pirca.units import CM2, KGF_CM2, TF, TF_M


def data(design: Design) -> dict[str, Any]:
    part, storeys = design.frame_columns, [storey.name for storey in design.analysis.storeys]
    return {
        "frame_column_types": [_type(kind) for kind in part.types],
        "frame_columns": [_column(column, storeys[column.storey]) for column in part.columns],
        "joints": [
            {
                "column": joint.column,
                "storey": storeys[joint.storey],
                "angle_deg": round(math.degrees(joint.angle)),
                "beams_Mn_tf_m": joint.sum_Mnv / TF_M,
                "columns_Mn_tf_m": joint.sum_Mnc / TF_M,
                "strong_column_required": joint.strong,
                "Vu_tf": joint.Vu / TF,
                "phi_Vn_tf": joint.phi_Vn / TF,
            }
            for joint in part.joints
        ],
        "stability": [
            {
                "storey": storeys[own.storey],
                "direction": direction_name(own.angle),
                "Q": float(own.Q),
                "delta_s": float(own.magnifier),
                "Q_gravity": float(own.gravity_Q),
            }
            for own in part.stability
        ],
    }


def _type(kind: ColumnType) -> dict[str, Any]:
    cage, shape = kind.cage, kind.cage.shape
    return {
        "mark": kind.mark,
        **({"diameter_m": shape.depth} if shape.round else {"width_m": shape.width, "depth_m": shape.depth}),
        "fc_kgf_cm2": shape.concrete.fc / KGF_CM2,
        "cover_m": shape.cover,
        "given": kind.given,
        "steel": {
            "bars": written(cage.bars),
            "ties": str(kind.hoops),
            "legs": kind.legs[0],
            "cross_legs": kind.legs[1],
        },
        "steel_cm2": cage.steel / CM2,
    }


def _column(column: DesignedColumn, storey: str) -> dict[str, Any]:
    splices, bending = column.splices, column.bending
    governing = None
    if bending:
        Pu, along_depth, along_width = column.points.values[bending.point].tolist()
        governing = {
            "combination": column.points.names[bending.point],
            "Pu_tf": Pu / TF,
            "Mu_depth_tf_m": along_depth / TF_M,
            "Mu_width_tf_m": along_width / TF_M,
            "phi_Mn_tf_m": bending.phi_Mn / TF_M,
        }
    return {
        "name": column.name,
        "storey": storey,
        "type": column.type.mark,
        "detailing": column.detailing,
        "clear_height_m": column.clear_height,
        "joint_depth_m": column.joint_depth,
        "joint_hoop_spacing_m": column.joint_spacing,
        "development_m": float(splices.ld),
        "hook_m": float(splices.ldg),
        "lap_m": float(splices.lap),
        "lap_tie_spacing_m": splices.tie_spacing,
        "couplers": splices.couplers,
        "extension_m": splices.extension,
        "governing": governing,
    }

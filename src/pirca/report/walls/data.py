"""The keys that these members add to the JSON result."""

from typing import Any

from pirca.bars import written
from pirca.design.results import Design
from pirca.design.walls.results import ConcretePier, WallSection
from pirca.model.steel import WallSteel
from pirca.units import CM2, KGF_CM2, TF, TF_M


def data(design: Design) -> dict[str, Any]:
    walls = design.concrete_walls
    return {
        "concrete_walls": [_pier(section, built) for section in walls.sections for built in section.piers],
        "concrete_wall_sections": [_section(section) for section in walls.sections],
        "concrete_wall_openings": [
            {
                "wall": item.wall,
                "storey": item.storey,
                "at_m": item.opening.at,
                "bars": str(item.bars),
                "edges": item.edges,
                "length_m": item.length,
            }
            for item in walls.openings
        ],
    }


def steel_table(steel: WallSteel) -> dict[str, Any]:
    """As a wall type's `steel` in the building file."""
    table = {
        "vertical": str(steel.vertical),
        "horizontal": str(steel.horizontal),
        "curtains": steel.curtains,
        "mesh": steel.mesh,
        "end_bars": written(steel.end_bars) or None,
        "end_length": steel.end_length,
        "end_ties": str(steel.end_ties) if steel.end_ties else None,
    }
    return {key: value for key, value in table.items() if value is not None}


def _pier(section: WallSection, built: ConcretePier) -> dict[str, Any]:
    laps = built.laps
    return {
        "name": built.pier.name,
        "storey": section.storey,
        "type": built.mark,
        "thickness_m": built.pier.type.thickness,
        "given": built.given,
        "steel": steel_table(built.steel),
        "end_groups": len(built.cage.zones),
        "vertical_steel_cm2": float(built.cage.areas.sum()) / CM2,
        "vertical_lap_m": float(laps.vertical),
        "horizontal_lap_m": float(laps.horizontal),
        "end_bar_lap_m": None if laps.end_bars is None else float(laps.end_bars),
        "anchorage_m": float(laps.anchorage),
    }


def _section(section: WallSection) -> dict[str, Any]:
    web, actions, point = section.web, section.actions, section.governing
    return {
        "walls": [built.pier.name for built in section.piers],
        "storey": section.storey,
        "length_m": web.length,
        "wall_height_m": web.height,
        "area_m2": section.interaction.section.gross.area,
        "combination": actions.names[point],
        "Pu_tf": float(actions.P[point]) / TF,
        "Mu_tf_m": section.flexure[0] / TF_M,
        "phi_Mn_tf_m": section.flexure[1] / TF_M,
        "Mcr_tf_m": None if section.Mcr is None else section.Mcr / TF_M,
        "shear_factor": float(section.shear_factor),
        "Vu_tf": section.shear[0] / TF,
        "phi_Vn_tf": section.shear[1] / TF,
        "neutral_axis_m": max(section.depths),
        "edge_stress_kgf_cm2": max(section.stresses) / KGF_CM2,
        "confined_ends": [
            {
                "at_m": web.axis.point(end.end * web.length),
                "length_m": float(end.length),
                "flange_ties": str(end.flange_ties) if end.flange_ties else None,
                "columns": list(end.columns),
            }
            for end in section.confined
        ],
    }

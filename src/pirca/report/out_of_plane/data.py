"""The keys that this adds to the JSON result."""

from typing import Any

from pirca.codes.e070.out_of_plane import KGF_M_PER_M
from pirca.design.out_of_plane.results import BearingWall, Footing, NonBearingWall, Panel
from pirca.design.results import Design
from pirca.model.partitions import Brace
from pirca.units import KGF_CM2, KGF_M2, KGF_PER_M


def data(design: Design) -> dict[str, Any]:
    part = design.out_of_plane
    return {
        "non_bearing_walls": list(map(non_bearing_wall, part.non_bearing)),
        "out_of_plane_walls": list(map(_bearing_wall, part.bearing)),
    }


def non_bearing_wall(wall: NonBearingWall) -> dict[str, Any]:
    stretch, task, scheme = wall.stretch, wall.stretch.task, wall.scheme
    steel, anchorage = scheme.steel, scheme.anchorage
    return {
        "name": stretch.subject.member,
        "storey": stretch.subject.storey,
        "kind": stretch.kind,
        "from_m": list(stretch.start),
        "to_m": list(stretch.end),
        "height_m": task.height,
        "thickness_m": task.built.thickness,
        "top_held": task.ceiling is not None,
        "exempt": stretch.exempt,
        "panel": _panel(scheme.panel) if scheme.panel else None,
        "bracing": scheme.bracing,
        "spacing_m": scheme.spacing,
        "columns_at_m": wall.column_stations,
        "column": _brace(scheme.column) if scheme.column else None,
        "beam": _brace(scheme.beam) if scheme.beam else None,
        "steel": {"vertical": str(steel.vertical), "horizontal": str(steel.horizontal)} if steel else None,
        "anchorage_m": float(anchorage.length) if anchorage else None,
        "floor_bars_m": anchorage.floor_bars if anchorage else None,
        "dowels": str(scheme.dowels) if scheme.dowels else None,
        "joint_m": stretch.joint,
        "footing": _footing(scheme.footing) if scheme.footing else None,
    }


def _panel(panel: Panel) -> dict[str, Any]:
    return {
        "case": panel.case,
        "m": panel.m,
        "a_m": panel.a,
        "w_kgf_m2": panel.w / KGF_M2,
        "Ms_kgf_m_per_m": panel.Ms / KGF_M_PER_M,
    }


def _brace(brace: Brace) -> dict[str, Any]:
    """As the building file takes it."""
    return {"width": brace.width, "depth": brace.depth, "bars": str(brace.bars), "ties": str(brace.ties)}


def _footing(footing: Footing) -> dict[str, Any]:
    return {
        "width_m": footing.width,
        "depth_m": footing.depth,
        "eccentric": footing.eccentric,
        "overturning_safety": footing.overturning_safety,
        "sliding_safety": footing.sliding_safety,
        "pressure_kgf_cm2": footing.pressure / KGF_CM2,
        "passive_kgf_m": footing.passive / KGF_PER_M,
    }


def _bearing_wall(wall: BearingWall) -> dict[str, Any]:
    forces = wall.wall.forces
    return {
        "name": forces.pier.name,
        "storey": forces.layout.name,
        "panel": _panel(wall.panel),
        "Mg_kgf_m_per_m": wall.Mg / KGF_M_PER_M,
        "fa_kgf_cm2": wall.fa / KGF_CM2,
        "fm_kgf_cm2": wall.fm / KGF_CM2,
    }

"""The keys that this adds to the JSON result."""

from typing import Any

from pirca.bars import Spaced, written
from pirca.design.reinforced.results import Ductility, ReinforcedPier, Steel
from pirca.design.results import Design
from pirca.units import KGF_CM2, TF, TF_M


def data(design: Design) -> dict[str, Any]:
    return {
        "reinforced_walls": [_pier(built) for built in design.reinforced.piers],
        "reinforced_ductility": [_ductility(wall) for wall in design.reinforced.ductility],
    }


def steel_table(steel: Steel) -> dict[str, Any]:
    """As a wall type's `steel` in the building file."""
    table: dict[str, Any] = {
        "vertical": str(steel.vertical),
        "horizontal": str(steel.horizontal),
        "end_bars": written(steel.end_bars),
    }
    if held := steel.confinement:
        table |= {"end_ties": str(Spaced(held.tie, held.spacing))} if held.tie else {"end_plates": held.spacing}
        table["end_length"] = held.length
    return table


def _pier(built: ReinforcedPier) -> dict[str, Any]:
    pier, laps, shear, stations = built.pier, built.laps, built.shear, built.cells.stations
    return {
        "name": pier.name,
        "storey": built.storey,
        "type": built.mark,
        "length_m": pier.length,
        "thickness_m": pier.type.thickness,
        "ends_m": pier.footprint.ends,
        "free_ends": built.free_ends,
        "given": pier.type.steel is not None,
        "secondary": built.secondary,
        "hinge": built.hinge,
        "grout": pier.type.grout,
        "may_be_partly_grouted": built.may_be_partly_grouted,
        "steel": steel_table(built.steel),
        "cells": built.cells.count,
        "bars": [{"at_m": at, "bar": bar.name} for at, bar in zip(stations, built.filling, strict=True) if bar],
        "dowels": [{"at_m": at, "length_m": own} for at, own in zip(stations, built.dowels, strict=True) if own],
        "end_bar_lap_m": laps.end_bars,
        "vertical_lap_m": laps.web,
        "horizontal_lap_m": laps.horizontal,
        "lap_free_m": laps.lap_free,
        "Pu_tf": built.Pu / TF,
        "Mu_tf_m": built.Mu / TF_M,
        "phi_Mn_tf_m": built.phi_Mn / TF_M,
        "Mn_tf_m": built.Mn / TF_M,
        "edge_stress_kgf_cm2": None if built.edge_stress is None else built.edge_stress / KGF_CM2,
        "Mn1_over_Mu1": shear.overstrength,
        "Vuf_tf": shear.Vuf / TF,
        "Vuf_unbounded_tf": shear.unbounded / TF,
        "Vuf_flanged_tf": shear.flanged / TF,
        "shear_stress_kgf_cm2": shear.stress / KGF_CM2,
    }


def _ductility(wall: Ductility) -> dict[str, Any]:
    curve = wall.curves[0]
    return {
        "walls": wall.piers,
        "storey": wall.storey,
        "slenderness": wall.slenderness,
        "axial_tf": wall.axial / TF,
        "curvature_per_m": curve.curvature.tolist(),
        "moment_tf_m": (curve.moment / TF_M.size).tolist(),
        "curvature_ductility": wall.curvature,
        "displacement_ductility": wall.displacement,
        "K": wall.K,
        "reserve": wall.reserve,
        "R_supported": wall.supported,
        "R": wall.R,
        "shear_ratio": wall.shear_ratio,
        "enough": wall.enough,
    }

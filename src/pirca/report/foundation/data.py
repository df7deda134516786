"""The keys that the foundation adds to the JSON result. Sizes and bars are as the building file takes them."""

import math
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from pirca.bars import written
from pirca.design.foundation.notes import KGF_CM3
from pirca.design.foundation.results import Footing, FoundationBeam, Method, Raft, Rectangle, SoilPressure
from pirca.design.results import Design
from pirca.model.foundation import Mats
from pirca.model.geometry import polygons_of
from pirca.units import KGF_CM2, TF, TF_M


def data(design: Design) -> dict[str, Any]:
    foundation = design.foundation
    if foundation.concrete is None:
        return {"foundation": None}
    return {
        "foundation": {
            "type": "raft" if foundation.raft else "footings",
            "depth_m": foundation.depth,
            "fc_kgf_cm2": foundation.concrete.fc / KGF_CM2,
            "subgrade_kgf_cm3": foundation.subgrade / KGF_CM3,
            "footings": [_footing(footing) for footing in foundation.footings],
            "beams": [_beam(beam) for beam in foundation.beams],
            "raft": _raft(foundation.raft) if foundation.raft else None,
        }
    }


def _footing(footing: Footing) -> dict[str, Any]:
    return {
        "name": footing.name,
        "area_m2": footing.shape.area,
        "volume_m3": footing.volume,
        "load_tf": footing.load / TF,
        **_pressure(footing.pressure),
        "overturning_safety": footing.overturning_safety,
        "rectangles": [_rectangle(rectangle) for rectangle in footing.rectangles],
    }


def _rectangle(rectangle: Rectangle) -> dict[str, Any]:
    spec = rectangle.spec
    return {
        "under": list(rectangle.members),
        "width_m": rectangle.strip.width,
        "length_m": rectangle.strip.length,
        "extension_m": None if spec.length else spec.extension,
        "thickness_m": spec.thickness,
        "cyclopean": spec.cyclopean,
        "steel": _mats(spec.steel) if spec.steel else None,
        "outline_m": _outline(rectangle.shape),
    }


def _beam(beam: FoundationBeam) -> dict[str, Any]:
    steel, forces = beam.steel, beam.forces
    return {
        "name": beam.name,
        "kind": beam.kind,
        "between": list(beam.between),
        "from_m": list(beam.strip.ends[0]),
        "to_m": list(beam.strip.ends[1]),
        "width_m": beam.strip.width,
        "depth_m": beam.depth,
        "steel": {
            "top": written(steel.top),
            "bottom": written(steel.bottom),
            "ties": str(steel.ties),
            "legs": steel.legs,
        },
        "sagging_tf_m": forces.sagging / TF_M,
        "hogging_tf_m": forces.hogging / TF_M,
        "shear_tf": forces.shear / TF,
        "tension_tf": forces.tension / TF,
    }


def _raft(raft: Raft) -> dict[str, Any]:
    return {
        "name": raft.name,
        "outline_m": _outline(raft.shape),
        "thickness_m": raft.thickness,
        "volume_m3": raft.volume,
        "angle_deg": math.degrees(raft.angle),
        "steel": _mats(raft.steel),
        "overturning_safety": raft.overturning_safety,
        "rigid": _method(raft.rigid) if raft.rigid else None,
        "plate": _method(raft.plate) if raft.plate else None,
    }


def _method(method: Method) -> dict[str, Any]:
    return {
        **_pressure(method.pressure),
        "sagging_tf_m": [moment / TF_M for moment in method.sagging],
        "hogging_tf_m": [moment / TF_M for moment in method.hogging],
    }


def _pressure(pressure: SoilPressure) -> dict[str, float | None]:
    return {
        "pressure_kgf_cm2": pressure.gravity and pressure.gravity / KGF_CM2,
        "seismic_pressure_kgf_cm2": pressure.seismic and pressure.seismic / KGF_CM2,
        "lifted": pressure.lifted,
    }


def _mats(mats: Mats) -> dict[str, str]:
    return {key: str(bars) for key, bars in vars(mats).items() if bars}


def _outline(shape: BaseGeometry) -> list[list[float]]:
    largest = max(polygons_of(shape), key=lambda part: part.area)
    return list(shapely.get_coordinates(largest.exterior)[:-1].tolist())

"""The keys that slabs and stairs add to the JSON result."""

from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from pirca.design.floors.plate_steel import PlateSteel
from pirca.design.floors.results import FloorDesign, JoistBand, Plate, StairDesign
from pirca.design.floors.strip_steel import ReinforcedStrip
from pirca.design.results import Design
from pirca.model.geometry import polygons_of
from pirca.report.floors.words import joist_types, layers_text
from pirca.units import DEGREE, TF, TF_M


def data(design: Design) -> dict[str, Any]:
    floors = design.floors
    return {
        "floors": [_floor(floor) for floor in floors.floors],
        "joists": [{"mark": band.mark, **_strip(band.strip)} for band in joist_types(floors)],
        "stairs": [_stair(stair) for stair in floors.stairs],
    }


def _floor(floor: FloorDesign) -> dict[str, Any]:
    plate = floor.plate
    return {
        "storeys": list(floor.storeys),
        "joist_bands": [_band(band) for band in floor.bands],
        "shrinkage": [{"slab": name, "bars": str(bars)} for name, bars in floor.cross_bars.items()],
        "two_way": [_two_way(plate, steel) for steel in plate.steels] if plate else [],
    }


def _band(band: JoistBand) -> dict[str, Any]:
    line = band.line
    return {
        "mark": band.mark,
        "slabs": list(dict.fromkeys(deck.slab.name for deck in line.decks)),
        "from_m": list(line.axis.origin),
        "to_m": list(line.axis.point(line.length)),
        "width_m": line.width,
    }


def _strip(strip: ReinforcedStrip) -> dict[str, Any]:
    forces = strip.forces
    return {
        "length_m": forces.strip.length,
        "supports_m": [list(faces) for faces in forces.strip.supports],
        "solid_zones_m": [list(zone) for zone in forces.solid],
        "Mu_positive_tf_m": float(forces.sagging.max()) / TF_M,
        "Mu_negative_tf_m": float(forces.hogging.max()) / TF_M,
        "Vu_tf": float(forces.shear.max()) / TF,
        "bars": [
            {
                "face": "top" if group.top else "bottom",
                "bars": layers_text([bar.layer]),
                "from_m": float(bar.start),
                "to_m": float(bar.end),
                "anchored": list(bar.anchored),
            }
            for group in strip.groups
            for bar in group.bars
        ],
    }


def _outlines(shape: BaseGeometry) -> list[Any]:
    return [shapely.get_coordinates(part.exterior)[:-1].tolist() for part in polygons_of(shape)]


def _two_way(plate: Plate, steel: PlateSteel) -> dict[str, Any]:
    positive, negative = plate.demands.moments[:, :, steel.cells].max(axis=2, initial=0.0) / TF_M.size
    angle = plate.raster.frame.angle / DEGREE
    return {
        "slabs": plate.slabs_of(steel),
        "angle_deg": angle,
        "bottom": str(steel.bottom),
        "top": str(steel.top) if steel.top else None,
        "Mu_positive_tf_m_per_m": positive.tolist(),
        "Mu_negative_tf_m_per_m": negative.tolist(),
        "patches": [
            {
                "face": "top" if patch.top else "bottom",
                "bars": str(patch.bars),
                "angle_deg": angle + 90 * patch.way,
                "extra": patch.extra,
                "outlines_m": _outlines(plate.shape_of(patch)),
            }
            for patch in steel.patches
        ],
    }


def _stair(design: StairDesign) -> dict[str, Any]:
    return {
        "name": design.stair.name,
        "storeys": list(design.storeys),
        "riser_m": design.riser,
        "waist_m": design.stair.waist,
        "bottom": str(design.bottom),
        "top": str(design.top) if design.top else None,
        "transverse": str(design.transverse),
        "flights": [_strip(flight) for flight in design.flights],
    }

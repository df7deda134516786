"""The keys that this adds to the JSON result."""

from typing import Any

from pirca.design.coupling.results import CoupledDirection, CouplingBeam, Mechanism, WallLimit, WallLine
from pirca.design.results import Design
from pirca.units import TF, TF_M


def data(design: Design) -> dict[str, Any]:
    return {"coupling": {direction.name.lower(): _direction(direction) for direction in design.coupling.directions}}


def _direction(direction: CoupledDirection) -> dict[str, Any]:
    return {
        **_mechanism(direction.mechanism),
        "drifts": [
            {"storey": own.storey, "coupled": own.coupled, "cantilever": own.cantilever, "hinged": float(own.hinged)}
            for own in direction.drifts
        ],
        "lines": [_line(line) for line in direction.lines],
    }


def _mechanism(mechanism: Mechanism) -> dict[str, Any]:
    first = mechanism.first_wall
    return {
        "mechanism": mechanism.name,
        "degree_of_coupling": mechanism.degree,
        "beams_multiple": mechanism.beams_yield_at,
        "walls_multiple": first.multiple,
        "first_wall": {"name": first.forces.pier.name, "storey": first.forces.layout.name},
    }


def _line(line: WallLine) -> dict[str, Any]:
    return {
        "name": line.name,
        **_mechanism(line.mechanism),
        "walls": [_wall(wall) for wall in line.mechanism.walls],
        "beams": [_beam(beam) for beam in line.mechanism.beams],
    }


def _wall(wall: WallLimit) -> dict[str, Any]:
    alone = wall.alone
    return {
        "name": wall.forces.pier.name,
        "storey": wall.forces.layout.name,
        "limit": "flexure" if wall.flexural else "shear",
        "multiple": wall.multiple,
        "cantilever": {"Ve_tf": alone.Ve / TF, "Me_tf_m": alone.Me / TF_M} if alone else None,
    }


def _beam(beam: CouplingBeam) -> dict[str, Any]:
    return {
        "name": beam.name,
        "storey": beam.layout.name,
        "span": beam.designed.number,
        "walls": sorted(pier.name for pier in beam.piers),
        "Ve_tf": beam.Ve / TF,
        "Vp_tf": beam.Vp / TF,
        "Vu_tf": beam.Vu / TF,
        "Vn_tf": beam.Vn / TF,
        "multiple": beam.yields_at,
        "ductile": beam.ductile,
    }

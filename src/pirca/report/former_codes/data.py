"""The keys that this adds to the JSON result."""

from typing import Any

from pirca.analysis.former_codes import Confinement, FormerShear, FormerWall, former_codes
from pirca.analysis.results import Analysis
from pirca.codes.former.values import SALCEDO
from pirca.units import CM2, KGF_CM2, TF, TF_M

KEYS = {"Tp": "Tp_s", "T": "T_s"}


def data(analysis: Analysis) -> dict[str, Any]:
    former = former_codes(analysis)
    densities = [
        {"direction": own.direction, "provided": own.provided, "required": own.then, "required_today": own.today}
        for own in former.densities
    ]
    masonry = {"source": SALCEDO, "density": densities, "walls": [_wall(wall) for wall in former.walls]}
    return {
        "former_codes": {
            "base_shear": [_shear(own) for own in former.shears],
            "masonry_1982": masonry if former.walls else None,
        }
    }


def _shear(own: FormerShear) -> dict[str, Any]:
    coefficient = own.coefficient
    values = {KEYS.get(name, name): value for name, value in coefficient.values.items()}
    return {
        "code": coefficient.code,
        "direction": own.direction.name,
        "zone": coefficient.zone,
        "soil": coefficient.soil,
        **{key: float(value.number) for key, value in values.items()},
        "shear_tf": own.shear / TF,
        "load_factor": coefficient.load_factor,
        "today_over_then": own.today,
        "sources": {key: value.source for key, value in values.items() if value.confirmed},
        "unconfirmed": [key for key, value in values.items() if not value.confirmed],
    }


def _wall(wall: FormerWall) -> dict[str, Any]:
    return {
        "name": wall.forces.pier.name,
        "storey": wall.forces.layout.name,
        "V_tf": wall.V / TF,
        "M_tf_m": wall.M / TF_M,
        "allowed_shear_tf": wall.allowed_shear / TF,
        "allowed_shear_today_tf": wall.cracking_limit / TF,
        "fa_kgf_cm2": wall.fa / KGF_CM2,
        "Fa_kgf_cm2": wall.Fa / KGF_CM2,
        "combined": wall.combined,
        "combined_transformed": wall.transformed,
        "confinement": _confinement(wall.confinement) if wall.confinement else None,
        "shortfalls": wall.shortfalls,
        "limits_confirmed": wall.confirmed,
        "forces_confirmed": wall.forces_confirmed,
    }


def _confinement(needs: Confinement) -> dict[str, float]:
    return {
        "required_area_cm2": needs.required_area / CM2,
        "area_cm2": needs.area / CM2,
        "column_steel_cm2": needs.column_steel / CM2,
        "beam_steel_cm2": needs.beam_steel / CM2,
        "tie_spacing_m": needs.tie_spacing,
    }

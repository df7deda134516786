"""Two walls coupled by a lintel: a beam joined to a shell at one node would soften without end."""

import numpy as np
import pytest
from pytest import approx

import pirca
from tests.verification.files import load

SIZES = (0.5, 0.25, 0.125)


def wall_pair(system, mesh, coupled=True):
    def member(start, end, kind):
        return {"from": start, "to": end, "type": kind}

    kinds = {
        "confined": {"system": "confined", "material": "brick", "concrete": "c210", "thickness": 0.13},
        "concrete": {"system": "concrete", "material": "c210", "thickness": 0.13},
    }
    axes = [((0, 0), (2, 0)), ((3, 0), (5, 0)), ((-1, -1.5), (-1, 1.5)), ((6, -1.5), (6, 1.5))]
    plan = {
        "walls": [member(*axis, "wall") for axis in axes],
        "beams": [member((2, 0), (3, 0), "lintel")] if coupled else [],
        "slabs": [{"type": "floor", "outline": [(-1, -1.5), (6, -1.5), (6, 1.5), (-1, 1.5)]}],
    }
    return {
        "format": 1,
        "site": {"zone": 4, "soil": "S1"},
        "analysis": {"mesh": mesh},
        "materials": {
            "brick": {"kind": "masonry", "unit": "clay", "fm": 65, "vm": 8.1},
            "c210": {"kind": "concrete", "fc": 210},
        },
        "wall_types": {"wall": kinds[system]},
        "frame_types": {"lintel": {"material": "c210", "width": 0.13, "depth": 0.4}},
        "slab_types": {"floor": {"system": "solid", "material": "c210", "thickness": 0.12, "dead": 100, "live": 200}},
        "storeys": [{"height": 2.5, "plan": "pair"}] * 3,
        "plans": {"pair": plan},
    }


def figures(document, folder):
    """The period along the pair, the top displacement, and one wall's shear and moment at the base."""
    result = pirca.to_dict(pirca.analyze(load(document, folder)))
    x, wall = result["directions"]["x"], result["walls"][0]
    return np.array([x["period_s"], x["top_displacement_m"], wall["Ve_tf"], wall["Me_tf_m"]])


@pytest.mark.parametrize("system", ["confined", "concrete"])
def test_coupled_walls_converge(system, tmp_path):
    default, half, quarter = (figures(wall_pair(system, size), tmp_path) for size in SIZES)
    print(system, "% from the finest:", *(np.round(100 * (coarse / quarter - 1), 2) for coarse in (default, half)))
    assert default[0] < 0.8 * figures(wall_pair(system, 0.5, coupled=False), tmp_path)[0]  # the lintel matters
    assert half == approx(quarter, rel=0.02)
    assert default == approx(quarter, rel=0.02)

"""E.030-2026 for the four-storey example, written from the standard on OpenSees's modes and element forces.

Zone 4, soil S1, category C, regular masonry. Nothing here comes from `pirca.codes` or `pirca.analysis`.
"""

from dataclasses import replace
from itertools import product

import numpy as np

from pirca.fem import Cut
from tests.verification.example import DEPTH, WIDTH, G, H, T, along, distance, plan

ZUS, TP, R = 0.45, 0.4, 3.0
CORNERS = list(product((0, WIDTH), (0, DEPTH)))


def cqc(by_mode, periods):
    """Art. 42.2."""
    ratio, beta = periods[:, None] / periods, 0.05
    rho = 8 * beta**2 * (1 + ratio) * ratio**1.5 / ((1 - ratio**2) ** 2 + 4 * beta**2 * ratio * (1 + ratio) ** 2)
    return np.sqrt(np.einsum("...i,ij,...j", by_mode, rho, by_mode))


def section_cuts(structure):
    """By storey, wall and floor: the shells on the wall's axis and the columns that stand in its thickness."""
    shells, frames = (structure.coordinates[elements.nodes] for elements in (structure.shells, structure.frames))
    upright = np.ptp(frames[..., 2], axis=1) > 1e-6
    for storey, wall, top in product(range(4), plan()["walls"], (0, 1)):
        z = H * (storey + top)
        panels = (distance(shells, wall).max(axis=1) < 1e-6) & np.isclose(shells[:, 3 * top, 2], z)
        posts = upright & (distance(frames[:, 0], wall) <= T / 2 + 1e-6) & np.isclose(frames[:, top, 2], z)
        yield Cut(np.zeros(3), np.flatnonzero(panels), (2, 3) if top else (0, 1), np.flatnonzero(posts), top)


def respond(structure, masses):
    """Periods, base shears by direction, drifts by storey and direction, and Ve by storey and wall, in tf."""
    from tools.opensees_twin import Twin

    forces = Twin(structure).static(floors=np.eye(12).reshape(12, 4, 3), cuts=list(section_cuts(structure))).cuts
    forces = forces.reshape(12, 4, -1, 2, 6)
    unit_shears = np.stack([forces[:, :, k, :, along(wall)] for k, wall in enumerate(plan()["walls"])], axis=2)
    inertia = masses[:, [0, 0, 1]].ravel()

    def shaken(shift):
        """With every mass moved by `shift`: the periods, and the responses to the ground in X and in Y."""
        floors = tuple(replace(floor, centre=tuple(floor.centre + shift)) for floor in structure.diaphragms)
        modes = Twin(replace(structure, diaphragms=floors)).modes(masses, 12)
        periods, responses = modes.periods, []
        assert periods[0] < TP
        Sa = ZUS * np.where(periods < 0.2 * TP, 1 + 7.5 * periods / TP, 2.5) * G / R
        for ground in (0, 1):
            accelerations = modes.shapes * (inertia * np.tile(np.eye(3)[ground], 4) @ modes.shapes) * Sa
            loads = (inertia[:, None] * accelerations).reshape(4, 3, 12)
            loads[:, 2] += shift[0] * loads[:, 1] - shift[1] * loads[:, 0]  # about the unshifted centres
            moves = (accelerations * (periods / (2 * np.pi)) ** 2).reshape(4, 3, 12)
            corners = [
                [(ux - (y - floor.centre[1]) * rz, uy + (x - floor.centre[0]) * rz) for x, y in CORNERS]
                for floor, (ux, uy, rz) in zip(floors, moves, strict=True)
            ]
            by_mode = {
                "base": loads[:, ground].sum(axis=0),
                "drift": np.diff(corners, axis=0, prepend=0) / H,
                "wall": np.einsum("uswf,um->swfm", unit_shears, loads.reshape(12, 12)),
            }
            responses.append({name: cqc(values, periods) for name, values in by_mode.items()})
        return periods, responses

    periods, centred = shaken(np.zeros(2))
    least = 0.8 * ZUS * 2.5 / R * G * masses[:, 0].sum()  # art. 34 and 44
    scales = [max(least / response["base"], 1) for response in centred]
    drifts, shears = [], []
    for main, side in product((0, 1), (1, -1)):
        shift = side * 0.05 * np.array([(0, DEPTH), (WIDTH, 0)][main])  # art. 28.3 and 45
        _periods, responses = shaken(shift)
        full, other = responses[main], responses[1 - main]
        drifts.append(0.75 * R * np.hypot(full["drift"], 0.3 * other["drift"]))  # art. 43 and 50
        still_short = max(least / (scales[main] * full["base"]), 1)
        shears.append(still_short * np.hypot(scales[main] * full["wall"], 0.3 * scales[1 - main] * other["wall"]))
    return {
        "periods": periods,
        "base shears": np.array([response["base"] for response in centred]) / (1000 * G),
        "drifts": np.max(drifts, axis=(0, 2)),
        "wall shears": np.max(shears, axis=(0, 3)) / 2 / (1000 * G),  # E.070 art. 22: the moderate earthquake
    }


def same_figures(result):
    """The same quantities, from the product's JSON."""
    Ve = {(wall["storey"], wall["name"]): wall["Ve_tf"] for wall in result["walls"]}
    return {
        "periods": np.array([mode["period_s"] for mode in result["modes"]]),
        "base shears": np.array([result["directions"][axis]["dynamic_shear_tf"] for axis in "xy"]),
        "drifts": np.array([(storey["drift_x"], storey["drift_y"]) for storey in result["storeys"]]),
        "wall shears": np.array([[Ve[storey, wall["name"]] for wall in plan()["walls"]] for storey in "1234"]),
    }

"""Buildings simple enough to work by hand, and their constants in SI."""

import math

import numpy as np

from tests.houses import analysed, beam, house, rectangle, slab, wall

KGF_CM2 = 98066.5
EM, EC = 500 * 65 * KGF_CM2, 15000 * math.sqrt(210) * KGF_CM2
GM, N = 0.4 * EM, EC / EM
T, H = 0.13, 2.6


def apart(type="soga", **south):
    """Four walls 3 m long that do not touch, under a 6 m slab."""
    return {
        "walls": [
            wall("S", [1.5, 0], [4.5, 0], type, **south),
            wall("N", [1.5, 6], [4.5, 6], type),
            wall("W", [0, 1.5], [0, 4.5], type),
            wall("E", [6, 1.5], [6, 4.5], type),
        ],
        "slabs": [slab(rectangle(6, 6))],
    }


def coupled():
    """On each of two faces, two walls 3 m long and a beam across the 2 m between them."""
    faces = (("S", 0), ("N", 6))
    walls = [wall(f"{name}{x}", [x, y], [x + 3, y]) for name, y in faces for x in (0, 5)]
    return {
        "walls": [*walls, wall("W", [0, 1.5], [0, 4.5]), wall("E", [8, 1.5], [8, 4.5])],
        "beams": [beam(f"V{name}", [3, y], [5, y]) for name, y in faces],
        "slabs": [slab(rectangle(8, 6))],
    }


def modelled(model, *plans, **tables):
    return analysed(house(*plans, analysis={"walls": model}, **tables))


def stiffness_x(analysis):
    return 1 / analysis.model.influence.flexibility[0, 0]


def cantilever(I, A, h=H):
    return 1 / (h**3 / (3 * EM * I) + 1.2 * h / (GM * A))


def confined_inertia(length, depth=0.25):
    return T * length**3 / 12 + 2 * (N - 1) * T * depth * (depth**2 / 12 + ((length - depth) / 2) ** 2)


def shears(analysis):
    return np.array([wall.Ve for wall in sorted(analysis.walls, key=lambda wall: (wall.layout.index, wall.pier.name))])

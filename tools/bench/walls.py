"""Five storeys of 36 shell walls: six static cases and 15 modes.

Both sides start from the same mesh in memory. Ours is timed from the element matrices on. The peer's
clock starts only once its model has been entered, and its modes are found by the quicker of two ways.
"""

import tempfile
from dataclasses import dataclass, replace
from functools import partial
from importlib.metadata import version
from pathlib import Path
from time import perf_counter

import numpy as np

import pirca
from pirca.fem import Floats, Solver, Structure, natural_modes
from tools.bench.measure import Result, Run, race

STOREYS = 5
MODES = 3 * STOREYS
MESH = 0.5
TOLERANCE = 0.01  # the two programs have different shell elements
WIDTH, DEPTH = 20.0, 12.0

# The west half of a block of four flats a floor; the east half is its mirror image.
HALF_PLAN = [
    ((0, 0), (2.6, 0)), ((0, 0), (0, 3.4)),  # an L at each corner
    ((0, 12), (2.6, 12)), ((0, 12), (0, 8.6)),
    ((4.2, 0), (6.8, 0)), ((5.5, 0), (5.5, 3.2)),  # a T on each front
    ((4.2, 12), (6.8, 12)), ((5.5, 12), (5.5, 9.2)),
    ((0, 4.4), (0, 7.6)), ((0, 6), (4.2, 6)),  # a T on the gable
    ((2, 3.6), (4.4, 3.6)), ((3.2, 2.2), (3.2, 4.8)),  # two crosses
    ((2, 8.4), (4.4, 8.4)), ((3.2, 7.2), (3.2, 9.8)),
    ((8.6, 0), (8.6, 4.4)), ((5.4, 4.4), (8.6, 4.4)),  # beside the stair
    ((8.2, 12), (8.2, 7.4)), ((5.6, 7.4), (8.2, 7.4)),
]  # fmt: skip


def building_file() -> str:
    plan = HALF_PLAN + [((WIDTH - x0, y0), (WIDTH - x1, y1)) for (x0, y0), (x1, y1) in HALF_PLAN]
    walls = "\n".join(f'  {{ from = {list(start)}, to = {list(end)}, type = "wall" }},' for start, end in plan)
    storeys = '[[storeys]]\nheight = 2.5\nplan = "typical"\n' * STOREYS
    return f"""format = 1
site = {{ zone = 4, soil = "S2" }}
analysis = {{ mesh = {MESH} }}
materials.c210 = {{ kind = "concrete", fc = 210 }}
wall_types.wall = {{ system = "limited-ductility", material = "c210", thickness = 0.12 }}
slab_types.floor = {{ system = "solid", material = "c210", thickness = 0.12, dead = 100, live = 200 }}
{storeys}
[plans.typical]
slabs = [{{ type = "floor", outline = [[0, 0], [{WIDTH}, 0], [{WIDTH}, {DEPTH}], [0, {DEPTH}]] }}]
walls = [
{walls}
]
"""


@dataclass(frozen=True, eq=False)
class Problem:
    structure: Structure
    masses: Floats  # (floors, 2): mass and rotary mass
    nodal: Floats
    floors: Floats


def problem() -> tuple[Problem, int]:
    """With its number of equations."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "walls.toml"
        path.write_text(building_file(), "utf-8")
        model = pirca.analyze(pirca.load(path)).model
    structure = replace(model.influence.structure)  # a copy with no element matrices cached
    masses = np.array([(body.mass, body.rotary) for body in model.masses.diaphragms])

    # Weight on the whole plan and on half of it; then X and Y, each with both eccentricities.
    nodal, floors = np.zeros((6, len(structure.coordinates), 6)), np.zeros((6, STOREYS, 3))
    for floor, weight in zip(structure.diaphragms, model.masses.weights, strict=True):
        nodal[0, floor.nodes, 2] = -weight / len(floor.nodes)
    nodal[1] = nodal[0] * (structure.coordinates[:, :1] < WIDTH / 2)
    pushes = [(1, 0, side * DEPTH) for side in (0.05, -0.05)] + [(0, 1, side * WIDTH) for side in (0.05, -0.05)]
    floors[2:] = np.array(pushes)[:, None] * (0.1 * model.masses.weights * np.arange(1, STOREYS + 1))[:, None]
    return Problem(structure, masses, nodal, floors), model.influence.solver.equations


def _periods(responses: Floats, masses: Floats) -> Floats:
    return natural_modes(responses.reshape(MODES, MODES), np.diag(masses[:, [0, 0, 1]].ravel())).periods


def _answers(displacements: Floats, periods: Floats) -> list[Floats]:
    """The translations of every node in each case, and each period on its own."""
    return [*displacements[..., :3], *periods[:, None]]


def _unit_loads() -> Floats:
    return np.eye(MODES).reshape(MODES, STOREYS, 3)


def ours(given: Problem) -> Run:
    start = perf_counter()
    solver = Solver(given.structure)
    static = solver.solve(given.nodal, given.floors)
    periods = _periods(solver.solve(floors=_unit_loads()).floors, given.masses)
    return Run(perf_counter() - start, _answers(static.displacements, periods))


def peer(given: Problem, *, condensed: bool) -> Run:
    """With OpenSees's own eigen solver, or with our shortcut: unit loads on the floors."""
    from tools.opensees_twin import Twin

    twin = Twin(given.structure)
    start = perf_counter()
    static = twin.static(given.nodal, given.floors)
    if condensed:
        periods = _periods(twin.static(floors=_unit_loads()).floors, given.masses)
    else:
        periods = twin.modes(given.masses, MODES).periods
    return Run(perf_counter() - start, _answers(static.displacements, periods))


def compare(repeats: int) -> Result:
    given, equations = problem()
    contenders = {
        "Pirca": partial(ours, given),
        "ARPACK": partial(peer, given, condensed=False),
        "unit loads": partial(peer, given, condensed=True),
    }
    runs = race(dict(contenders), repeats)
    way = min(("ARPACK", "unit loads"), key=lambda name: runs[name].seconds)
    details = {
        "equations": equations,
        "shells": len(given.structure.shells.nodes),
        "peer": f"OpenSeesPy {version('openseespy')}, ASDShellQ4, Mumps, modes by {way}",
    }
    return Result(runs["Pirca"], runs[way], TOLERANCE, details)

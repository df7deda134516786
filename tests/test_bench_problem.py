import numpy as np

from tools.bench import walls


def test_the_wall_benchmark_still_builds_and_solves_the_model_that_the_manual_describes():
    given, equations = walls.problem()
    assert (len(given.structure.shells.nodes), equations) == (6200, 35925)
    assert all(np.isfinite(answer).all() and answer.any() for answer in walls.ours(given).answers)

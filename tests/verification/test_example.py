"""San Bartolomé's four-storey building (PUCP, 2006), beside his weight, a hand takedown and OpenSeesPy."""

import numpy as np
import pytest
from pytest import approx

import pirca
from tests.verification import example, spectral

pytestmark = pytest.mark.external

QUANTITIES = ["periods", "base shears", "drifts", "wall shears"]


def assert_within(label, ours, theirs, tolerance):
    """Every entry, each relative to itself. `pytest -rP` shows the figure."""
    worst = np.abs(np.divide(ours, theirs) - 1).max()
    print(f"{label}: {100 * worst:.2f} %")
    assert worst <= tolerance


@pytest.fixture(scope="module")
def result():
    return pirca.to_dict(example.analysis())


@pytest.fixture(scope="module")
def on_our_mesh():
    model = example.analysis().model
    masses = np.array([(body.mass, body.rotary) for body in model.masses.diaphragms])
    return spectral.respond(model.influence.structure, masses)


@pytest.fixture(scope="module")
def on_its_own_mesh():
    masses = np.array([(mass, rotary) for mass, _centre, rotary in example.takedown()])
    return spectral.respond(example.own_structure(), masses)


def test_published_weight(result):
    assert_within(f"weight {result['weight_tf']:.2f} tf", result["weight_tf"], 432.11, 0.01)


def test_hand_takedown(result):
    masses, centres, rotaries = zip(*example.takedown(), strict=True)
    assert_within("floor weights", [1000 * storey["weight_tf"] for storey in result["storeys"]], masses, 0.01)
    assert_within("rotary masses", [body.rotary for body in example.analysis().model.masses.diaphragms], rotaries, 0.01)
    assert [storey["centre_of_mass_m"] for storey in result["storeys"]] == approx(np.array(centres), abs=0.02)


def test_wall_x1_beside_the_published_one():
    """His Z is 0.4. His Me is compared with ours with the flanges of E.070 24.6, not with the web's alone.

    The models differ, so the bound only tells the right moment from the wrong one; the manual gives the figures.
    """
    walls = pirca.to_dict(pirca.design(pirca.load(example.FILE)))["walls"]
    wall = next(wall for wall in walls if (wall["name"], wall["storey"]) == ("X1", "1"))
    print({key: round(wall[key], 2) for key in ("Pg_tf", "Ve_tf", "Me_tf_m", "Me_web_tf_m", "alpha", "Vm_tf")})
    assert_within("X1, Me / Ve", wall["Me_tf_m"] / wall["Ve_tf"], 34.22 / 6.29, 0.15)
    assert_within("X1, Vm", wall["Vm_tf"], 12.82, 0.15)


def test_the_reference_assumes_what_the_product_finds(result):
    assert result["irregularities"] == []
    assert [result["site"][key] for key in ("Z", "U", "S", "TP_s")] == [0.45, 1, 1, 0.4]
    assert [direction["R"] for direction in result["directions"].values()] == [3, 3]


@pytest.mark.opensees
@pytest.mark.parametrize("quantity", QUANTITIES)
def test_beside_opensees_on_our_mesh(result, on_our_mesh, quantity):
    assert_within(f"our mesh, {quantity}", spectral.same_figures(result)[quantity], on_our_mesh[quantity], 0.03)


@pytest.mark.opensees
@pytest.mark.parametrize("quantity", QUANTITIES)
def test_beside_opensees_on_a_mesh_and_masses_of_its_own(result, on_its_own_mesh, quantity):
    assert_within(f"own mesh, {quantity}", spectral.same_figures(result)[quantity], on_its_own_mesh[quantity], 0.03)


@pytest.mark.parametrize("quantity", QUANTITIES)
def test_the_default_mesh_is_near_a_much_finer_one(result, quantity):
    fine = spectral.same_figures(pirca.to_dict(example.analysis(0.2)))
    assert_within(f"0.5 m against 0.2 m, {quantity}", spectral.same_figures(result)[quantity], fine[quantity], 0.03)

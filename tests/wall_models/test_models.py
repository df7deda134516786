"""Wide columns and diagonals against closed forms, and through the rest of the chain."""

import math

import numpy as np
import pytest
from pytest import approx

from pirca import InputError
from pirca.analysis.member_forces import MemberForces
from pirca.analysis.takedown import service
from pirca.analysis.wall_sections import transformed_section, wings
from pirca.design.beams.openings import opening_lintels
from pirca.design.foundation.supports import find_supports
from tests.houses import beam, box, changed, column, designed, house, rectangle, slab, wall, wall_of
from tests.wall_models.buildings import (
    EC,
    EM,
    GM,
    H,
    N,
    T,
    apart,
    cantilever,
    confined_inertia,
    modelled,
    shears,
    stiffness_x,
)

FRAMED = pytest.mark.parametrize("model", ["frame", "strut"])
DOOR = {"at": 1.5, "width": 0.9, "height": 2.1}
WINDOW = {"at": 1.4, "width": 1.2, "height": 1.1, "sill": 1.0}


def section_of(analysis, name):
    storey = analysis.storeys[0]
    return transformed_section([wall_of(analysis, name).pier], storey.columns, wings(storey.layout))


def test_transformed_section_of_a_confined_wall():
    section = section_of(modelled("frame", apart()), "S")
    assert approx(confined_inertia(3)) == section.I
    assert approx(T * (3 + (N - 1) * 0.5)) == section.A
    assert (section.centroid, section.web) == approx((1.5, 3 * T))


@pytest.mark.parametrize(("crossing", "flange"), [(2.0, 6 * T), (4.0, 1.0), (1.4, 0.7)])
def test_a_flange_is_a_quarter_or_six_thicknesses_and_at_most_half(crossing, flange):
    overhang = T * (flange - T / 2)
    I = T * (4 + T) ** 3 / 12 + 2 * overhang * (2**2 + T**2 / 12)
    assert approx(I) == section_of(modelled("frame", box(4, crossing, "plain")), "S").I


def test_wide_columns_are_cantilevers():
    across = 2 * 3 * EM * (T**3 / 12 * (3 + (N - 1) * 0.5)) / H**3
    expected = 2 * cantilever(confined_inertia(3), 3 * T) + across
    assert stiffness_x(modelled("frame", apart())) == approx(expected, rel=0.01)


def test_flanges_count_once():
    """Joined at its corners, this slender box would be a tube, over half as stiff again."""
    I = T * (2 + T) ** 3 / 12 + 2 * T * (2 - T / 2) * (1 + T**2 / 12)
    storeys = 5
    analysis = modelled("frame", *[box(2, 8, "plain")] * storeys)
    top = analysis.model.influence.flexibility[3 * storeys - 3, 3 * storeys - 3]
    assert 1 / top == approx(2 * cantilever(I, T * (2 + T), storeys * H), rel=0.01)


def test_two_diagonals_give_the_stiffness_of_one():
    Ac, bay = 0.25 * T, 2.75
    width = (0.35 + 0.022 * EC * Ac / (GM * 2.5 * T)) * (H - 0.15)
    length = math.hypot(bay, H)
    cosine, sine = bay / length, H / length
    axial, Ic = EM * width * T / length, T * 0.25**3 / 12
    post = 12 * EC * Ic / H**3 / (1 + 12 * 2.3 * 1.2 * Ic / (Ac * H**2))
    # The sway and the turn of the bond beam.
    sway = axial * cosine**2 + 2 * post
    both = axial * cosine * sine * bay / 2 + post * H
    turn = (axial * sine**2 + 2 * EC * Ac / H) * bay**2 / 4 + 2 * (post * H**2 / 4 + EC * Ic / H)
    across = 4 * 3 * EC * 0.25 * T**3 / 12 / H**3
    assert stiffness_x(modelled("strut", apart())) == approx(2 * (sway - both**2 / turn) + across, rel=0.01)


@pytest.mark.parametrize(("length", "outside"), [(2.05, True), (2.15, False)])
def test_a_slender_panel_is_said_to_be_out_of_range(length, outside):
    """Three quarters of the clear height is 1.84 m between the columns' axes."""
    warnings = modelled("strut", changed(apart(), "S", to=[1.5 + length, 0])).model.mesh.warnings
    assert [str(problem.cause).endswith("range: S.") for problem in warnings] == [True] * outside


@FRAMED
def test_a_lone_wall_carries_its_shear_times_the_height(model):
    south = wall_of(modelled(model, apart()), "S")
    assert south.Me == approx(south.Ve * H, rel=0.01)


@FRAMED
def test_the_foundation_gets_the_weight_and_the_shear(model):
    plan = changed(changed(box(), "S", openings=[DOOR]), "N", openings=[WINDOW])
    analysis = modelled(model, plan, plan)
    forces = MemberForces(analysis)
    supports = find_supports(forces, {}, ())
    cases = forces.loading.gravity_cases
    assert sum(own.axial[:cases].sum() for own in supports) == approx(service(analysis.model.takedown.at_base))
    assert sum(own.shears[0, cases] for own in supports) == approx(1)
    # A unit force on the first floor overturns by the storey's height.
    assert sum(own.load((0, 0), 0)[1, cases] for own in supports) == approx(H, rel=1e-4)


def test_a_wide_column_presses_on_its_whole_length():
    forces = MemberForces(modelled("frame", apart("plain")))
    south = next(own for own in find_supports(forces, {}, ()) if own.name == "S")
    x, weights = south.points[:, 0] - 3, south.forces[:, 0, 0]
    assert weights @ x**2 / weights.sum() == approx(3**2 / 12, rel=0.15)


def test_a_built_in_sill_stiffens_its_piers():
    built_in, isolated = (
        modelled("frame", changed(box(), "S", openings=[WINDOW | {"isolated": own}])) for own in (False, True)
    )
    mesh = built_in.model.mesh
    frame = mesh.storeys[0].panels["S.1"][0]
    flexible = (mesh.coordinates[mesh.frames.nodes[frame]] + mesh.frames.offsets[frame])[:, 2]
    # Half of the sill and of the spandrel is rigid, on one of the pier's two sides.
    assert flexible == approx([1.0 / 4, H - 0.5 / 4])
    assert wall_of(built_in, "S.1").Ve > wall_of(isolated, "S.1").Ve


@FRAMED
def test_a_wall_bridges_a_door_without_loading_its_lintel_with_the_arm(model):
    def moment(upper):
        forces = MemberForces(modelled(model, changed(box(5, 4), "S", openings=[DOOR]), upper))
        return next(span for layout, span in opening_lintels(forces) if layout.index == 0).demand

    assert moment(box(5, 4)).shear.max() < moment(changed(box(5, 4), "S", openings=[DOOR])).shear.max()


@FRAMED
@pytest.mark.parametrize("floor", ["solid", "light"])
def test_turning_reversing_and_reordering_change_nothing(model, floor):
    def plan(angle, flip):
        def at(x, y):
            return [100 * flip + x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle)]

        ends = {"S": [(0, 0), (5, 0)], "N": [(0, 4), (3, 4)], "W": [(0, 0), (0, 4)], "E": [(5, 0), (5, 3.5)]}
        order = -1 if flip else 1
        walls = [wall(name, *(at(*end) for end in own[::order])) for name, own in ends.items()][::order]
        beams = [beam("V", at(3, 4), at(5, 4)), beam("U", at(5, 3.5), at(5, 4))]
        return {"walls": walls, "beams": beams, "slabs": [slab([at(*p) for p in rectangle(5, 4)], floor)]}

    plain, flipped, skew = (modelled(model, plan(*own)) for own in ((0, 0), (0, 1), (0.5, 0)))
    assert shears(flipped) == approx(shears(plain), rel=1e-3)
    assert skew.modes[0].period == approx(plain.modes[0].period, rel=5e-3)


@FRAMED
def test_a_wall_on_a_beam_is_refused_by_name(model):
    lower = box(beams=[beam("V", [0, 2], [4, 2])])
    with pytest.raises(InputError, match=r'Wall "M" of storey "2".*walls = "shell"'):
        modelled(model, lower, box(walls=[wall("M", [0, 2], [4, 2])]))


def test_diagonals_need_a_confining_frame():
    with pytest.raises(InputError, match=r'Wall "S" has no confining frame.*walls = "shell"'):
        modelled("strut", box(type="plain"))


@FRAMED
def test_a_short_column_is_refused(model):
    plan = changed(box(columns=[column("C", [0, 0])]), "S", openings=[WINDOW | {"at": 0.2}])
    with pytest.raises(InputError, match='makes "C" a short column'):
        modelled(model, plan)


@FRAMED
def test_the_whole_design_runs(model):
    """With a door, a window, a listed column, and a concrete wall that masonry runs into."""
    plan = box(5, 4, columns=[column("C", [0, 4], "post")], walls=[wall("M", [2.7, 2.2], [5, 2.2])])
    plan = changed(changed(changed(plan, "S", openings=[DOOR]), "N", openings=[WINDOW]), "E", type="placa")
    shell, framed = (designed(house(plan, plan, analysis={"walls": own})) for own in ("shell", model))

    def made(design):
        return {(c.rule.id.split("_")[0], c.subject.kind) for c in design.checks if c.status != "not_checked"}

    assert made(framed) >= made(shell)
    assert np.isfinite([c.demand + c.capacity for c in framed.checks if c.demand is not None]).all()

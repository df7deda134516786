"""Where infills are, and what they weigh."""

import math

import pytest
from pytest import approx

from pirca.errors import InputError
from pirca.units import KGF
from tests.houses import analysed, frames, wall
from tests.infills.builders import bay, building, forces_of, infill, room, strut_of

WINDOW = {"at": 1.75, "width": 1.5, "height": 1.0, "sill": 1.0}
PRESSURE = 1800 * 0.13 + 2000 * 0.02  # kgf/m²


def test_a_panel_has_the_clear_sizes_of_its_frame():
    strut = strut_of(room()).strut
    assert (strut.panel.length, strut.panel.height, strut.width) == approx((4.6, 2.1, math.hypot(4.6, 2.1) / 4))


def test_the_width_of_fema_356():
    # λ⁴ = 32500 · 13 · sin(49.08°) / (4 · 217371 · 213333 · 210) in kgf and cm, so that λ h = 2.4739.
    strut = strut_of(room(tables={"analysis": {"struts": "FEMA 356"}})).strut
    assert strut.width == approx(0.175 * 2.4739**-0.4 * 5.0567, rel=1e-3)


def test_an_infill_through_two_bays_is_two_panels_with_their_own_openings():
    text = building(frames(walls=[infill("S", [0, 0], [10, 0], openings=[WINDOW | {"at": 7}])]))
    first, second = (strut_of(text, name).strut for name in ("S.1", "S.2"))
    assert [jamb.name for own in (first, second) for jamb in own.panel.jambs] == ["A1", "B1", "B1", "C1"]
    assert (first.open_share, second.open_share) == approx((0, 1.5 / (4.6 * 2.1)))
    assert second.width / first.width == approx(0.7660, abs=1e-4)


def test_a_partial_infill_meets_every_column_at_its_own_height():
    analysis = analysed(building(frames(walls=[infill("S", [0, 0], [10, 0], height=1.1)])))
    for own in analysis.infilling.struts:
        assert analysis.model.mesh.coordinates[own.strut.nodes, 2].ravel() == approx([0, 1.1, 0, 1.1])


def test_a_concrete_wall_frames_an_infill():
    text = building(bay(wall("P", [0, 0], [1.5, 0], "placa"), infill("S", [1.5, 0], [5, 0])))
    panel = strut_of(text).strut.panel
    assert ([jamb.name for jamb in panel.jambs], panel.length) == (["P", "B1"], approx(3.3))


def test_a_thickness_that_is_left_out_is_proposed():
    text = room(tables={"wall_types": {"tabique": {"system": "infill", "material": "brick"}}})
    assert strut_of(text).strut.panel.thickness == approx(0.13)


@pytest.mark.parametrize(
    ("member", "cause"),
    [
        (infill("S", [0, 0], [4, 0]), "does not lie between"),
        (infill("S", [0, 0], [6, 0]), "does not lie between"),
        (infill("S", [0, 2], [5, 2]), "does not lie between"),
        (infill("S", [0, 0], [5, 0], height=2.12), "higher than the clear height"),
        (wall("S", [0, 0], [5, 0], height=1.0), "Only an infill"),
    ],
)
def test_what_is_refused(member, cause):
    with pytest.raises(InputError) as refusal:
        analysed(building(bay(member)))
    assert cause in str(refusal.value.problems[0].message)


def test_an_infill_of_the_clear_height_is_whole():
    assert not strut_of(room(height=2.1)).strut.panel.is_partial


def test_half_of_the_mass_goes_to_each_floor_and_the_weight_to_the_beam_below():
    text, bare = room(2, openings=[WINDOW]), building(bay(), bay())
    storey = 2 * PRESSURE * (4.6 * 2.1 - 1.5)
    added = [(a.weight - b.weight) / KGF for a, b in zip(analysed(text).storeys, analysed(bare).storeys, strict=True)]
    assert added == approx([storey, storey / 2])
    assert all(item.ok for item in analysed(text).audit)

    def on_column(text):
        forces = forces_of(text)
        ground = forces.analysis.storeys[0]
        return forces.loading.dead(forces.column(ground.layout, ground.columns[0]).axial)[0] / KGF

    assert on_column(text) - on_column(bare) == approx(storey / 4)

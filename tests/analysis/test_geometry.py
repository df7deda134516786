import pytest

from pirca import InputError
from tests.houses import analysed, beam, box, changed, column, frames, house, rectangle, slab, wall, wall_of


def refusal(text):
    with pytest.raises(InputError) as caught:
        analysed(text)
    problem = caught.value.problems[0]
    return str(problem.cause), text.splitlines()[problem.line - 1]


@pytest.mark.parametrize("start", [0, 0.065, -0.065, 0.03])
def test_an_end_anywhere_inside_a_crossing_wall_counts_to_its_far_face(start):
    analysis = analysed(house(changed(box(), "S", **{"from": [start, 0]})))
    assert wall_of(analysis, "S").pier.length == pytest.approx(4.13)
    assert analysis.modes[0].period == pytest.approx(analysed(house(box())).modes[0].period)
    assert not analysis.warnings


def test_an_end_that_nearly_meets_is_free_and_gets_a_warning():
    analysis = analysed(house(changed(box(), "S", **{"from": [0.10, 0]})))
    assert wall_of(analysis, "S").pier.length == pytest.approx(3.965)
    assert any('"S" is 3.5 cm from "W"' in str(warning.cause) for warning in analysis.warnings)


def test_an_end_in_a_listed_column_counts_to_its_far_face():
    plan = frames(walls=[wall("W", [0, 0.2], [0, 5])])
    assert wall_of(analysed(house(plan)), "W").pier.length == pytest.approx(5.4)


def test_openings_cut_a_wall_into_piers_with_a_column_at_each_jamb():
    window = {"at": 1.4, "width": 1.2, "sill": 1.0, "height": 1.1}
    analysis = analysed(house(changed(box(), "S", openings=[window])))
    assert [wall_of(analysis, name).pier.length for name in ("S.1", "S.2")] == pytest.approx([1.465, 1.465])
    assert len(analysis.storeys[0].columns) == 6


def test_an_isolated_sill_is_softer_than_a_built_in_one_and_weighs_the_same():
    def with_window(isolated):
        window = {"at": 1.4, "width": 1.2, "sill": 1.0, "height": 1.1, "isolated": isolated}
        return analysed(house(changed(box(), "S", openings=[window])))

    solid, built_in, isolated = analysed(house(box())), with_window(False), with_window(True)
    assert solid.storeys[0].stiffness[0] > built_in.storeys[0].stiffness[0] > isolated.storeys[0].stiffness[0]
    assert built_in.model.takedown.at_base == pytest.approx(isolated.model.takedown.at_base)


@pytest.mark.parametrize(("length", "columns"), [(4.9, 4), (4.95, 6), (9.9, 8)])
def test_columns_are_added_past_twice_the_clear_height(length, columns):
    assert len(analysed(house(box(length, 4))).storeys[0].columns) == columns


def test_a_confining_column_goes_down_to_the_ground():
    analysis = analysed(house(box(), changed(box(), "S", to=[2, 0])))
    assert all(any(c.site == pytest.approx((2, 0)) for c in storey.columns) for storey in analysis.storeys)


def test_a_wall_with_listed_columns_at_both_ends_gets_no_others():
    posts = [column("A", [1.125, 2], "post"), column("B", [6.875, 2], "post")]
    analysis = analysed(house(box(8, 4, walls=[wall("M", [1, 2], [7, 2])], columns=posts)))
    assert [c.name for c in analysis.storeys[0].columns if c.seats[0].pier.name == "M"] == ["A", "B"]


def test_a_thinner_wall_flush_with_the_one_below_stands_on_it():
    flush = changed(box(), "S", **{"from": [0, -0.05], "to": [4, -0.05]})
    analysis, centred = (analysed(house(box(type="cabeza"), upper)) for upper in (flush, box()))
    assert analysis.modes[0].period == pytest.approx(centred.modes[0].period)
    assert "discontinuity" not in " ".join(analysis.regularity.irregularities)
    assert any("5.0 cm to one side" in str(warning.cause) for warning in analysis.warnings)


def test_a_wall_on_a_slab_alone_is_refused():
    cause, line = refusal(house(box(), box(walls=[wall("loose", [1, 2], [3, 2])])))
    assert cause == 'Nothing holds up "loose" in storey "2".'
    assert '"loose"' in line


def test_a_column_on_a_slab_alone_is_refused():
    assert '"C"' in refusal(house(box(), box(columns=[column("C", [2, 2])])))[0]


def test_a_beam_in_the_air_is_refused():
    assert '"V"' in refusal(house(box(beams=[beam("V", [6, 0], [9, 0])])))[0]


@pytest.mark.parametrize("outline", [rectangle(12, 4, 8, 0), rectangle(10, 4, 4, 0)])
def test_a_slab_far_from_any_support_is_refused(outline):
    assert 'slab "far"' in refusal(house(box(slabs=[slab(outline, name="far")])))[0]


def test_joists_that_reach_no_support_are_refused():
    walls = [wall("S", [0, 0], [4, 0]), wall("N", [0, 4], [4, 4]), wall("W", [0, 0], [0, 1.3])]
    assert "slab" in refusal(house({"walls": walls, "slabs": [slab(rectangle(4, 4), "ribbed", span="x")]}))[0]


def test_a_load_off_the_floor_is_refused():
    assert '"P"' in refusal(house(box(point_loads=[{"name": "P", "at": [7, 7], "dead": 100}])))[0]


@pytest.mark.parametrize(("gone", "movement"), [("WE", "direction Y"), ("SN", "direction X"), ("NE", "twist")])
def test_a_mechanism_names_its_storey_and_direction(gone, movement):
    cause, _line = refusal(house(box(), changed(changed(box(), gone[0]), gone[1])))
    assert 'Storey "2" is a mechanism' in cause
    assert movement in cause


@pytest.mark.parametrize(
    ("site", "words"),
    [
        ({"zone": None, "district": "San Miguel"}, "More than one"),
        ({"zone": 2, "district": "150136"}, "zone 4, not 2"),
        ({"soil": "S4"}, "site study"),
        ({"vs30": 300}, "is soil S3"),
    ],
)
def test_a_site_that_cannot_be_resolved_is_refused_at_its_line(site, words):
    cause, line = refusal(house(box(), site=site))
    assert words in cause
    assert line.split()[0] in ("district", "zone", "soil")


def test_a_door_flush_with_a_crossing_wall_leaves_no_pier_there():
    analysis = analysed(house(changed(box(), "S", openings=[{"at": 0.065, "width": 0.9, "height": 2.1}])))
    assert [wall.pier.name for wall in analysis.walls] == ["S.1", "N", "W", "E"]
    assert wall_of(analysis, "W").Pg > wall_of(analysis, "E").Pg

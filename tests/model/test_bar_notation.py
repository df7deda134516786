import pytest

from pirca import InputError
from pirca.bars import D1_2, D1_3_8, D3_8, D5_8, D8, Bars, Hoops, Spaced, written
from pirca.model.file import parse_building
from tests.houses import TYPES, box, frames, house

TIES = Hoops(D3_8, ((1, 0.05), (6, 0.10)), 0.25)


def column_steel(**steel):
    kind = {**TYPES["frame_types"]["column"], "steel": {"bars": "4 Ø 1/2", "ties": "3/8 @ 0.25", **steel}}
    return parse_building(house(frames(), frame_types={"column": kind}), "a.toml").storeys[0].plan.columns[0].type.steel


def wall_steel(name, **steel):
    text = house(box(type=name), wall_types={name: {**TYPES["wall_types"][name], "steel": steel}})
    return parse_building(text, "a.toml").storeys[0].plan.walls[0].type.steel


@pytest.mark.parametrize("text", ['4 Ø 1/2"', "4Ø1/2", "4 ø ½”", "4φ1/2''", "4 x 1/2", "4 de 1/2", "4 1/2"])
def test_bars_as_people_write_them(text):
    assert column_steel(bars=text).bars == (Bars(4, D1_2),)


def test_mixed_bars_read_back_as_they_are_written():
    bars = (Bars(4, D1_3_8), Bars(2, D5_8), Bars(2, D8))
    assert column_steel(bars=written(bars)).bars == bars


@pytest.mark.parametrize(
    "text",
    [str(TIES), "3/8: 1 @ 5, 6 @ 10, resto @ 25", 'Ø3/8", 1@.05, 6@.10, Rto. @.25', "3/8: 1@0,05; 6@10 cm; r@250mm"],
)
def test_ties_as_people_write_them(text):
    assert column_steel(ties=text).ties == TIES


def test_the_widest_spacing_near_a_face():
    assert [TIES.widest(0, end) for end in (0.05, 0.65, 0.66)] == [0.05, 0.10, 0.25]
    assert TIES.widest(0.65) == 0.25


def test_mesh_takes_any_diameter():
    steel = wall_steel("mdl", vertical="7 mm @ 0.15", horizontal="8mm@20", mesh=True)
    assert steel.vertical.bar.area == pytest.approx(0.385e-4, rel=0.001)
    assert steel.horizontal == Spaced(D8, 0.20)


@pytest.mark.parametrize(
    ("steel", "words"),
    [
        ({"bars": "4 Ø 7/8"}, "no bar of"),
        ({"bars": "four"}, "not reinforcement"),
        ({"bars": 4}, "not reinforcement"),
        ({"ties": "3/8: 1 @ 5, 6 @ 10"}, "not reinforcement"),
        ({"ties": "3/8 @ 250"}, "plausible spacing"),
        ({"top": "2 Ø 1/2"}, "takes no top"),
    ],
)
def test_bad_steel_is_refused_at_its_line(steel, words):
    with pytest.raises(InputError, match=words) as caught:
        column_steel(**steel)
    assert caught.value.problems[0].line


@pytest.mark.parametrize(
    ("name", "steel", "words"),
    [("placa", {"vertical": "3/8 @ 25"}, "horizontal"), ("soga", {"vertical": "3/8 @ 25"}, "takes no vertical")],
)
def test_steel_must_suit_the_wall(name, steel, words):
    with pytest.raises(InputError, match=words):
        wall_steel(name, **steel)


def test_a_beam_cannot_take_the_steel_of_a_column():
    kind = {**TYPES["frame_types"]["beam"], "steel": {"bars": "4 Ø 1/2", "ties": "3/8 @ 0.25"}}
    with pytest.raises(InputError, match="top and bottom"):
        parse_building(house(frames(), frame_types={"beam": kind}), "a.toml")

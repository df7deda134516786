import copy
import math
import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pirca.errors import InputError
from pirca.model.file import limits
from pirca.model.file.resolution import resolve
from pirca.model.file.validation import validate
from pirca.model.source import Source
from tests.model.sample_file import HOUSE, OPENING, OUTLINE, SQUARE, edited, line_of, problems, read, wall

BAD_VALUES = [
    ("format = 1", "format = 2\nroofs = 3", "format 2, newer than"),
    ("format = 1", "format = true", "cannot be true"),
    ("thickness = 0.13", "thikness = 0.13", 'Did you mean "thickness"'),
    ("thickness = 0.13", "espesor = 0.13", 'Did you mean "thickness"'),
    ("height = 2.6", "altura = 2.6", 'Did you mean "height"'),
    ("fc = 210", '"f\'c" = 210', 'Did you mean "fc"'),
    ("[analysis]", '["análisis"]', 'Did you mean "analysis"'),
    ("mesh = 0.5", "fy = 4200", "belongs under [design]"),
    ("mesh = 0.5", "qqq = 1", "Use one of: walls, struts, method"),
    ("0.13", "13", 'meant "13 cm",'),
    ("0.13", "130", 'meant "130 mm",'),
    ("0.13", '"13 m"', 'meant "13 cm",'),
    ("0.13", "-0.13", "range, 0.05 to 1 m. Check"),
    ("fc = 210", "fc = 21", 'meant "21 MPa",'),
    ("fc = 210", "fc = 3000", '"3000 psi"'),
    ("fm = 65", "fm = 650", 'meant "650 tf/m2",'),
    ("vm = 8.1", "vm = 0.8", 'meant "0.8 MPa",'),
    ("live = 200", "live = 0.2", 'meant "0.2 tf/m2",'),
    ("live = 200", "live = 2", 'meant "2 kPa",'),
    ("weight = 1800", "weight = 18", 'meant "18 kN/m3",'),
    ("height = 2.6", "height = 252", 'meant "252 cm",'),
    ("water = 1100", "water = 1.1", 'meant "1.1 m3",'),
    ("0.13", "nan", "not nan"),
    ("to = [6, 0]", "to = [inf, 0]", "not inf"),
    ("0.13", "true", "not true"),
    ("0.13", "0x" + "f" * 5000, "a huge number"),
    ("0.13", "2026-01-13", "not 2026-01-13"),
    ("0.13", '"13 kgf"', '"kgf" is not a unit'),
    (
        "live = 500",
        'live = "1,200 kgf"',
        "ambiguous: the separator may mark thousands or decimals. Write 1200 or 1.2",
    ),
    ("live = 500", 'live = "1.200 kgf"', "ambiguous"),
    ("live = 500", 'live = "1 200 kgf"', "Do not separate thousands"),
    ("to = [6, 0]", "to = [6,5, 0]", "not a comma"),
    ("to = [6, 0]", "to = 6", "two coordinates"),
    (", live = 200", "", '"live" is missing. Add it, in kgf/m2'),
    (", dead = 100", "", '"dead" is missing'),
    (", dead = 250", "", "The load has no value"),
    ("zone = 4", "zone = 5", "1, 2, 3, 4"),
    ("zone = 4", "zone = true", "cannot be true"),
    ("zone = 4", "district = 4", "not an ubigeo"),
    ("zone = 4", 'category = "A"\nzone = 4', "A1 and A2"),
    ("zone = 4", "study = { S = 1, TP = 2, TL = 1 }\nzone = 4", "TL must be longer"),
    ("[site]\nzone = 4", "[site]", "no district and no zone"),
    ('[site]\nzone = 4\nsoil = "S2"', "[site]\nzone = 4", "no soil"),
    ('"S2"', '"s2"', 'Did you mean "S2"'),
    ("mesh = 0.5", 'system = "porticos"', 'Did you mean "frames"'),
    ("mesh = 0.5", 'system = { x = "dul" }', 'Did you mean "dual"'),
    ("mesh = 0.5", 'irregularities = ["torsión"]', 'Did you mean "torsion"'),
    ("mesh = 0.5", 'irregularities = "mass"', "A list is needed"),
    ("[analysis]", "[[analysis]]", "A table is needed"),
    ('"ribbed"', '"aligerado"', 'Did you mean "ribbed"'),
    ('kind = "concrete", ', "", '"kind" is missing. Add it, with one of'),
    ('kind = "concrete"', 'kind = "concreto"', 'Did you mean "concrete"'),
    ('concrete = "c210", ', "", "needs the concrete"),
    ("dead = 15", "dead = 15, thickness = 0.1", "takes no thickness"),
    ('span = "y"', 'span = "z"', 'Write "x", "y"'),
    ("height = 2.1", 'height = 2.1, isolated = "no"', "true or false"),
    ('name = "B"', 'name = "B\\u001b"', "control character"),
    ('name = "B"', 'name = " "', "name is empty"),
    ('name = "B"', "name = 1.5", "Text is needed"),
    ("tin =", '"t\\n" =', "control character"),
]
BAD_REFERENCES = [
    ('[0, 4], type = "soga"', '[0, 4], type = "sogga"', 'in [wall_types]. Did you mean "soga"'),
    ('material = "brick"', 'material = "brik"', 'Did you mean "brick"'),
    ('material = "brick"', 'material = "c210"', "masonry is needed"),
    ('"confined"', '"concrete"', "concrete is needed"),
    ('bar = { material = "c210"', 'bar = { material = "brick"', "concrete is needed"),
    ('plan = "top"', 'plan = "tpo"', "not defined in [plans]"),
    ('like = "ground"', 'like = "grund"', 'Did you mean "ground"'),
    ('like = "ground"', 'like = "top"', "circle: top → top"),
    ("at = [6, 4]", 'name = "B", at = [6, 4]', '"B" is used twice'),
    ('name = "B"', 'name = "A.1"', "pier of wall A"),
    ("height = 2.5", 'name = "1"\nheight = 2.5', '"1" is used twice'),
]
BAD_SHAPES = [
    ("# wall", wall([2, 2], [2, 2]), "M1 has zero length"),
    ("to = [6, 4], dead", "to = [6, 0], dead", "zero length"),
    ("# wall", wall([7, 0], [5, 0]), "M1 overlaps A"),
    ("# wall", wall([0.1, 1], [0.11, 3]), "M1 overlaps B"),
    ("# beam", '{ from = [1, 4.2], to = [2, 4.2], type = "bar" },', "V2 overlaps V1"),
    ("# column", '{ at = [6, 3.7], type = "bar" },', "C2 overlaps C1"),
    ("# slab", f'{{ type = "tin", outline = {SQUARE} }},', "L2 overlaps L1"),
    ("[6, 0], [6, 4], [0, 4]", "[6, 4], [6, 0], [0, 4]", "crosses"),
    ("[6, 0], [6, 4], [0, 4]", "[3, 0], [6, 0]", "no area"),
    ("[6, 0], [6, 4], [0, 4]", "[0, 0], [0, 0]", "no area"),
    ("[6, 0], [6, 4], [0, 4]", "[6, 0]", "too few"),
    (', span = "y"', "", "direction of its joists"),
    (OUTLINE, OUTLINE + ", holes = [[[5, 1], [7, 1], [7, 2]]]", "outside its slab"),
    (OUTLINE, OUTLINE + f", holes = [{SQUARE}, {SQUARE}]", "overlaps hole 1"),
    (OUTLINE, OUTLINE + ", holes = [[[0, 0], [6, 0], [6, 4], [0, 4]]]", "leave nothing"),
    ("at = 1,", "at = 5.2,", "outside its wall"),
    (OPENING, OPENING + ", { at = 1.5, width = 1, height = 0.3, sill = 2.2 }", "overlaps opening 1"),
    ("height = 2.1", "height = 2.1, sill = 0.45", "above the storey's height of 2.50 m"),
    ("depth = 0.4", "depth = 2.5", "does not fit"),
    ("to = [6, 0]", "to = [600, 0]", "If these are in cm"),
    ("to = [6, 0]", "to = [9000, 0]", "If these are in mm"),
    ("at = [3, 3]", "at = [277003, 8665003]", "same origin"),
]
BAD_SYNTAX = [
    ("height = 2.6", "height = 2,6", "not a comma"),
    ("0.13", "0,13", "not a comma"),
    ("0.13", "13 cm", "goes in quotes"),
    ("0.13", ".13", "as 0.5"),
    ("zone = 4", "district = 010101", "ubigeo in quotes"),
    ('"S2"', "“S2”", "curly quotes"),
    ('"S2"', '"S2”', "curly quotes"),
    ('"S2"', "S2", "Text goes in quotes"),
    ('"S2"', '"S2', "Close the quotes"),
    ('soil = "S2"', "zone = 3", "given twice"),
    ("[analysis]", "[site]", "given twice"),
    ("[analysis]", "[análisis]", "accents"),
    ("Sra. ", "C:\\obras", "backslash"),
    ("to = [6, 0]", "to = [−6, 0]", "minus sign"),
    ("fc = 210 }", "fc = 210", "goes on one line"),
    ("[0, 4]] }]\n", "[0, 4]] }\n", "[ opened here is never closed"),
    ("0.13", "9" * 5000, "too long"),
]


@pytest.mark.parametrize(
    ("old", "new", "told"), BAD_VALUES + BAD_REFERENCES + BAD_SHAPES + BAD_SYNTAX, ids=lambda text: text[:30]
)
def test_bad_input_is_refused_once_with_its_line_and_cause(old, new, told):
    (problem,) = problems(edited(old, new))
    assert (problem.file, problem.line) == ("casa.toml", line_of(old))
    assert told in str(problem.text)
    assert problem.cause.render("es") != problem.cause.render("en")
    assert problem.remedy.render("es") != problem.remedy.render("en")


def test_a_missing_format_is_told_alone():
    (problem,) = problems("roofs = 3")
    assert "format = 1" in str(problem.remedy)


def test_a_longer_circle_of_plans_is_refused():
    found = problems(edited("[plans.ground]", '[plans.ground]\nlike = "top"'))
    assert "ground → top → ground" in str(found[0].cause)


def test_problems_come_together_in_the_order_of_the_file():
    found = problems(edited("0.13", "13").replace("[0, 4], type", "[0], type").replace("zone = 4", "zone = 0"))
    assert [problem.key for problem in found] == [
        "site.zone",
        "wall_types.soga.thickness",
        "plans.ground.walls[B].to",
    ]


def test_many_problems_are_cut_short():
    found = problems(edited("# wall", wall([2, 2], [2, 2]) * 30))
    assert (len(found), str(found[-1].cause)) == (limits.MAX_PROBLEMS + 1, "There are more problems.")


def repeat(template, count):
    return "".join(template.replace("N", str(index)) for index in range(count))


def with_corners(count):
    turns = (2 * math.pi * index / count for index in range(count))
    return edited(OUTLINE, f"{[[9 * math.cos(turn), 9 * math.sin(turn)] for turn in turns]}, span = 0")


def with_openings(count):
    openings = repeat("{ at = N, width = 0.5, height = 1 },", count)
    return edited(OPENING, openings).replace("to = [6, 0]", "to = [60, 0]")


def with_holes(count):
    holes = repeat("[[N, 1], [N.5, 1], [N, 2]],", count)
    return edited(OUTLINE, f"[[0, 0], [60, 0], [60, 4], [0, 4]], span = 0, holes = [{holes}]")


def with_members(count):
    return edited("# wall", "".join(wall([n % 50, 5 + n // 50], [n % 50 + 1, 5 + n // 50]) for n in range(count - 8)))


@pytest.mark.parametrize(
    ("limit", "make"),
    [
        (limits.MAX_STOREYS, lambda count: HOUSE + '[[storeys]]\nheight = 3\nplan = "top"\n' * (count - 2)),
        (limits.MAX_PLANS, lambda count: HOUSE + repeat("[plans.pN]\n", count - 2)),
        (
            limits.MAX_TYPES,
            lambda count: HOUSE + repeat('[materials.mN]\nkind="concrete"\nfc=99\n', count - 2),
        ),
        (limits.MAX_MEMBERS, with_members),
        (limits.MAX_OPENINGS, with_openings),
        (limits.MAX_HOLES, with_holes),
        (limits.MAX_VERTICES, with_corners),
        (limits.MAX_EXTENT, lambda size: edited("to = [6, 0]", f"to = [{size}, 0]")),
        (limits.MAX_NAME, lambda size: edited('"B"', f'"{"B" * size}"')),
        (limits.MAX_TEXT, lambda size: edited("Sra. Ñahui", "ñ" * size)),
    ],
)
def test_each_limit_from_both_sides(limit, make):
    assert read(make(limit)).storeys
    assert f" {limit}" in str(problems(make(limit + 1))[0].cause)


@pytest.mark.parametrize("nest", [lambda n: f"a = {'[' * n}{']' * n}", lambda n: f"{'.'.join('a' * n)} = 1"])
def test_nesting_limit(nest):
    assert "is unknown" in str(problems(HOUSE + nest(limits.MAX_NESTING))[0].cause)
    for depth in (limits.MAX_NESTING + 1, 100_000):
        assert "nested more than" in str(problems(HOUSE + nest(depth))[0].cause)


def test_text_in_memory_has_the_size_limit_of_a_file():
    assert "limit of 4 MB" in str(problems(HOUSE + "#" * 4_000_000)[0].cause)


@pytest.mark.parametrize(("inside", "outside"), [(0.1, 0.099), (1.5, 1.501), ('"10 cm"', '"9.9 cm"')])
def test_a_range_includes_its_ends(inside, outside):
    assert read(edited("mesh = 0.5", f"mesh = {inside}")).analysis.mesh in (0.1, 1.5)
    assert "0.1 to 1.5 m" in str(problems(edited("mesh = 0.5", f"mesh = {outside}"))[0].cause)


def assert_read_or_explained(attempt):
    try:
        assert attempt().storeys
    except InputError as error:
        assert error.render("es").startswith("casa.toml")


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.integers(0, len(HOUSE)), st.integers(0, 12), st.text("[]{}\"'=,.#\n\\ 019-eañ\u00a0\r", max_size=4))
def test_no_slip_of_the_keyboard_gives_a_traceback(start, length, typed):
    assert_read_or_explained(lambda: read(HOUSE[:start] + typed + HOUSE[start + length :]))


def paths(value, path=()):
    children = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, child in children:
        yield (*path, key)
        yield from paths(child, (*path, key))


@pytest.mark.parametrize("wrong", [True, 0, 1e300, "", "x", [], [[]], [1, 2], {}, {"kind": []}, {"[key]": 1}], ids=repr)
def test_no_value_in_any_place_gives_a_traceback(wrong):
    original, source = tomllib.loads(HOUSE), Source("casa.toml", HOUSE, "")
    for *parents, last in paths(original):
        table = document = copy.deepcopy(original)
        for key in parents:
            table = table[key]
        table[last] = wrong
        assert_read_or_explained(lambda document=document: resolve(validate(document, source), source))

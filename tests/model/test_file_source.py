import pytest

from pirca.language import verbatim
from pirca.model.source import Source

TEXT = '''\
note = """
[not.a.table]
a = "quoted"""""
when = 1979-05-27 07:32:00.5  # x = [
a . "b.c" . 'd' = 1.5e3

[[storeys]]
height = 1
[[ storeys ]]
height = 2
[[storeys.parts]]
[[storeys.parts]]
size = 3
[storeys.extra]
size = 4

[plans."a\\u00f1o 1"]
walls = [  # ] {
  { name = "X]1#", from = [0, 0] },

  { path = 'C:\\', outline = [
    [0, 0],
    [1,
     2]], more.to = {} },
]
[plans]
'''
SOURCE = Source("a.toml", TEXT, "")
WALLS = ("plans", "año 1", "walls")


@pytest.mark.parametrize(
    ("key", "line", "label"),
    [
        (("when",), 4, "when"),
        (("a", "b.c", "d"), 5, 'a."b.c".d'),
        (("storeys",), 7, "storeys"),
        (("storeys", 1), 9, "storeys[#2]"),
        (("storeys", 1, "height"), 10, "storeys[#2].height"),
        (("storeys", 1, "parts", 1, "size"), 13, "storeys[#2].parts[#2].size"),
        (("storeys", 1, "extra", "size"), 15, "storeys[#2].extra.size"),
        (("plans",), 26, "plans"),
        ((*WALLS, 0, "from"), 19, 'plans."año 1".walls[X]1#].from'),
        ((*WALLS, 1, "outline", 1, 1), 24, 'plans."año 1".walls[#2].outline[#2][#2]'),
        ((*WALLS, 1, "more", "to"), 24, 'plans."año 1".walls[#2].more.to'),
        ((*WALLS, 1, "absent"), 21, 'plans."año 1".walls[#2].absent'),
        ((*WALLS, 7), 18, 'plans."año 1".walls[#8]'),
        (("not", "a", "table"), None, "not.a.table"),
        ((), None, None),
    ],
)
def test_a_key_has_its_line_and_a_readable_label(key, line, label):
    problem = SOURCE.problem(key, verbatim("cause"))
    assert (problem.file, problem.line, problem.key) == ("a.toml", line, label)


def test_a_source_that_is_not_toml_has_no_lines():
    problem = Source("a.xlsx", "[[", "").problem(("site", "zone"), verbatim("cause"))
    assert (problem.line, problem.key) == (None, "site.zone")

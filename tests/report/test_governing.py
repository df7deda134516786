import math
import subprocess
import sys

from pirca.checks import BUILDING, Rule, Subject
from pirca.language import verbatim
from pirca.report.figures.ratio_plan import BANDS, FAILS, UNCHECKED, standing
from pirca.report.governing import governing, subject_text

WORDS = verbatim("words")


def check(rule, nature, ratio):
    return Rule(rule, "", WORDS, nature=nature).compare(BUILDING, ratio, 1.0, WORDS)


SKIPPED = Rule("skipped", "", WORDS, nature="response").skip(BUILDING, WORDS)


def test_failures_come_first_and_then_the_tightest_responses():
    checks = [
        *(check("a", "response", ratio) for ratio in (0.2, 0.6)),
        check("b", "response", 0.9),
        check("fitted", "detailing", 1.0),
        check("thin", "detailing", 1.1),
        *(check("broken", "response", ratio) for ratio in (3.0, math.nan)),
        SKIPPED,
    ]
    found = [(own.rule.id, own.ratio) for own in governing(checks)]
    assert found == [("broken", math.inf), ("thin", 1.1), ("b", 0.9), ("a", 0.6)]


def test_a_member_is_coloured_by_its_response_unless_anything_fails():
    easy, fitted = check("a", "response", 0.3), check("b", "detailing", 1.0)
    assert standing([easy, fitted]).paint is BANDS[0][1]
    assert standing([easy, SKIPPED]).label("X1").text == "X1  0.30*"
    failing = standing([easy, check("c", "detailing", 1.2)])
    assert (failing.paint, failing.label("X1").text) == (FAILS, "X1  1.20 ✗")
    assert standing([fitted, SKIPPED]).paint is standing([]).paint is UNCHECKED


def test_subjects_are_named_in_words():
    assert subject_text(Subject("wall", "X1", "1")).render("es") == "muro X1, piso 1"
    assert subject_text(Subject("building", "building", "2")).render("en") == "storey 2"


def test_what_the_terminal_needs_does_not_load_matplotlib():
    modules = ", ".join(f"pirca.report.{name}" for name in ("governing", "formula_text", "spectrum_table"))
    code = f"import sys, {modules}; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0

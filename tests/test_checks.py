import math
import pickle

import pytest
from pytest import approx

from pirca.checks import BUILDING, Rule, verdict_of, within
from pirca.codes.e070.shear import cracking_limit
from pirca.language import verbatim
from pirca.units import TF

RULE = Rule("test.shear", "1.1", verbatim("Shear"), TF, "response")
REMEDY = verbatim("Thicken it.")


def compare(demand, capacity):
    return RULE.compare(BUILDING, demand, capacity, REMEDY)


@pytest.mark.parametrize(
    ("demand", "capacity", "status", "ratio"),
    [
        (3, 4, "pass", 0.75),
        (4, 4, "pass", 1),
        (4.000001, 4, "fail", 1.00000025),
        (-3, 4, "pass", 0),
        (0, 0, "pass", 0),
        (1, 0, "fail", math.inf),
        (1, -2, "fail", math.inf),
    ],
)
def test_status_ratio_and_remedy(demand, capacity, status, ratio):
    check = compare(demand, capacity)
    assert (check.status, check.ratio, check.note) == (status, approx(ratio), REMEDY if status == "fail" else None)


@pytest.mark.parametrize("bad", [math.nan, math.inf, -math.inf])
def test_what_is_not_a_finite_number_fails(bad):
    for check in (compare(bad, 1), compare(1, bad), compare(bad, bad)):
        assert (check.status, check.ratio) == ("fail", math.inf)


def test_only_round_off_is_forgiven():
    assert within(0.1 + 0.2, 0.3)
    assert not within(0.3000001, 0.3)


def test_conditions():
    assert [RULE.require(BUILDING, holds, REMEDY).status for holds in (True, False)] == ["pass", "fail"]


def test_a_check_that_was_not_made_has_a_reason_and_no_ratio():
    check = RULE.skip(BUILDING, verbatim("Later."))
    assert (check.status, check.ratio, str(check.note)) == ("not_checked", None, "Later.")


def test_verdicts():
    good, bad, skipped = compare(1, 2), compare(2, 1), RULE.skip(BUILDING, REMEDY)
    groups = [good, good], [good, skipped], [], [good, skipped, bad]
    assert [verdict_of(iter(checks)) for checks in groups] == ["pass", "incomplete", "incomplete", "fail"]


def test_a_check_is_pickled_with_its_formula_and_unit():
    check = compare(6 * TF, cracking_limit(10 * TF))
    copy = pickle.loads(pickle.dumps(check))
    assert copy == check
    assert (copy.capacity.formula.clause, copy.rule.unit.show(copy.capacity)) == ("E.070 26.2", "5.50 tf")

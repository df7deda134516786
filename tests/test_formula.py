import importlib
import math
import operator
import pickle
import pkgutil
import random

import pytest
from pytest import approx

import pirca.codes
from pirca.formula import Worked, formula, greatest, least, sqrt, working
from pirca.units import IN_KGF_CM, Area, Force, Ratio, Stress

G = 9.80665


@formula("V", "a clause", IN_KGF_CM)
def strength(fc: Stress, A: Area) -> Force:
    return 0.5 * sqrt(fc) * A


@formula("r", "")
def ratio(a: Force, b: Force) -> Ratio:
    return a / b


def test_the_body_sees_its_own_units_and_the_caller_sees_si():
    value = strength(100 * G * 1e4, 0.02)  # 100 kgf/cm² on 200 cm²
    assert value == approx(1000 * G)
    assert value.inputs == (100 * G * 1e4, 0.02)
    assert [unit.label for unit in (*value.formula.units, value.formula.unit)] == ["kgf/cm²", "cm²", "kgf"]


def test_keywords_in_any_order():
    assert ratio(b=4, a=1) == approx(0.25)
    assert ratio(b=4, a=1).inputs == (1, 4)


def test_what_cannot_be_computed_is_nan():
    assert math.isnan(ratio(1, 0))
    assert math.isnan(strength(-1, 1))


@pytest.mark.parametrize("function", [least, greatest])
@pytest.mark.parametrize("values", [(math.nan, 1), (1, math.nan), (1, math.nan, 2)])
def test_a_bound_keeps_a_nan_wherever_it_stands(function, values):
    assert math.isnan(function(*values))


def test_a_formula_cannot_branch():
    @formula("x", "")
    def branching(a: Ratio) -> Ratio:
        return a or 1

    with pytest.raises(TypeError, match="cannot branch"):
        _tree = branching.formula.tree


def test_working_gives_each_step_once_and_after_its_inputs():
    first, second = strength(1e7, 0.02), strength(2e7, 0.02)
    last = ratio(first, second)
    assert working(last, strength(1e7, 0.02), None, 3.0) == [first, second, last]


def test_a_value_is_pickled_with_its_working():
    value = ratio(strength(1e7, 0.02), 5.0)
    copy = pickle.loads(pickle.dumps(value))
    assert (type(copy), copy, copy.inputs) == (Worked, value, value.inputs)
    assert [step.formula for step in working(copy)] == [strength.formula, ratio.formula]


OPERATORS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow,
    "neg": operator.neg, "abs": abs, "sqrt": math.sqrt, "min": min, "max": max,
}  # fmt: skip


def evaluate(term, values):
    if term.operator in ("symbol", "number"):
        return values[term.operands[0]] if term.operator == "symbol" else term.operands[0]
    return OPERATORS[term.operator](*(evaluate(operand, values) for operand in term.operands))


def declared_formulas():
    modules = [importlib.import_module(m.name) for m in pkgutil.walk_packages(pirca.codes.__path__, "pirca.codes.")]
    found = [item for module in modules for item in vars(module).values() if hasattr(item, "__wrapped__")]
    return [function for function in dict.fromkeys(found) if hasattr(function, "formula")]


@pytest.mark.parametrize("function", declared_formulas(), ids=lambda function: function.__name__)
def test_the_tree_that_is_printed_gives_the_value_that_is_used(function):
    declared, rng = function.formula, random.Random(0)
    for _draw in range(20):
        values = {name: 10 ** rng.uniform(-1, 2.5) for name in declared.names}
        value = function(*(values[name] * unit for name, unit in zip(declared.names, declared.units, strict=True)))
        assert evaluate(declared.tree, values) == approx(value / declared.unit)
    assert pickle.loads(pickle.dumps(declared)) is declared

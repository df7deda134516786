import importlib
import math
import pkgutil
import random
import re
from xml.etree import ElementTree

import pytest

import pirca.codes
from pirca.codes.e070 import confinement, shear
from pirca.formula import formula
from pirca.report.formula_text import worked_text
from pirca.report.mathml import equation
from pirca.report.numbers import precise, ratio_text
from pirca.report.symbols import Symbol, symbol
from pirca.units import KGF_CM2, TF, Ratio


@formula("x", "")
def awkward(a: Ratio, b: Ratio, c: Ratio) -> Ratio:
    return (
        a
        - (b - c)
        - (a + b) / (b * c)
        + (a / b) / (c / a) * -(b + c)
        + (a**2) ** 3 / 50
        - (-b) ** 2
        + c ** (1 + 1) * -2
    )


FORMULAS = {awkward} | {
    value
    for module in pkgutil.walk_packages(pirca.codes.__path__, "pirca.codes.")
    for value in vars(importlib.import_module(module.name)).values()
    if callable(value) and hasattr(value, "formula")
}


def calculate(text):
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text)
    for sign, python in (("×", "*"), ("−", "-"), ("^", "**"), ("√", "sqrt")):
        text = text.replace(sign, python)
    return eval(text, {"sqrt": math.sqrt})


def read_aloud(node):
    """MathML as the arithmetic that a reader sees: rows group nothing, but bars, radicals and exponents do."""
    parts = [read_aloud(child) for child in node]
    spelling = {"mfrac": "(({})/({}))", "msup": "{}^({})"}
    if node.tag in spelling:
        return spelling[node.tag].format(*parts)
    return f"√({''.join(parts)})" if node.tag == "msqrt" else (node.text or "") + "".join(parts)


@pytest.mark.parametrize(
    "function", sorted(FORMULAS, key=lambda f: (f.__module__, f.__name__)), ids=lambda f: f.__name__
)
def test_the_printed_numbers_give_the_printed_result(function):
    chance, compared = random.Random(1), 0
    for _ in range(40):
        step = function(*(chance.uniform(-2, 20) * unit.size for unit in function.formula.units))
        if math.isnan(step):
            continue
        *_start, numbers, result = worked_text(step).split(" = ")
        shown = result.split()[0]
        assert float(shown) == pytest.approx(step / step.formula.unit, rel=6e-4, abs=1e-9)
        typeset = read_aloud(ElementTree.fromstring(equation(step, shown, "")[1])).lstrip("=")
        for text in (numbers, typeset):
            assert calculate(text) == pytest.approx(float(shown), rel=1e-3, abs=1e-9), text
        compared += 1
    assert compared > 20


def test_a_formula_reads_as_the_standard_prints_it():
    step = shear.Vm(8.1 * KGF_CM2, 0.83, 0.13, 3.13, 15.48 * TF)
    assert worked_text(step) == "Vm = 0.5·v'm·α·t·L + 0.23·Pg = 0.5×81×0.83×0.13×3.13 + 0.23×15.48 = 17.24 tf"
    assert worked_text(shear.alpha(1.0, 1.0, 2.0)).startswith("α = min(max(Ve·L/Me, 1/3), 1) = ")


def test_a_small_difference_of_large_numbers_gets_more_digits():
    assert worked_text(confinement.T_end(100.12345 * TF, 100.1 * TF)).endswith("= 100.12345 - 100.1 = 0.02345 tf")


def test_what_is_not_a_number_is_shown_as_such():
    assert worked_text(confinement.F(1.0 * TF, 0.0)).endswith("= |1|/0 = NaN tf")
    assert precise(math.inf, TF) == "∞"


def test_a_ratio_just_over_one_does_not_read_as_one():
    assert [ratio_text(ratio) for ratio in (0.996, 1.0004, 1.27)] == ["1.00", "1.0004", "1.27"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("fm", Symbol("f", "m", primed=True)),
        ("fy", Symbol("f", "y")),
        ("sigma_m", Symbol("σ", "m")),
        ("Delta_in", Symbol("Δ", "in")),
        ("lambda_", Symbol("λ")),
        ("beta1", Symbol("β", "1")),
        ("sum_Lt", Symbol("Lt", prefix="Σ")),
        ("Asmin", Symbol("A", "smin")),
        ("Vm1", Symbol("V", "m1")),
        ("Mu", Symbol("M", "u")),
        ("mu", Symbol("μ")),
        ("fraction", Symbol("fraction")),
    ],
)
def test_names_become_symbols(name, expected):
    assert symbol(name) == expected

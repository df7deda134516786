import pytest

from pirca.codes.e070 import shear
from pirca.formula import explained, formula, greatest, sqrt
from pirca.report.excel.expressions import converted, expression
from pirca.units import CM, KGF_CM2, TF_M2, M, Ratio


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (lambda a, b: -(a**2) + b, "-(A1^2)+B1"),
        (lambda a, b: (-a) ** b, "(-A1)^B1"),
        (lambda a, b: a ** (b**2), "A1^(B1^2)"),
        (lambda a, b: a - (b - 1), "A1-(B1-1)"),
        (lambda a, b: a / (b * 2) * -3, "A1/(B1*2)*(-3)"),
        (lambda a, b: a ** (1 / 3) + 1e-7 * b, "A1^(1/3)+1E-07*B1"),
        (lambda a, b: greatest(sqrt(abs(a)), b, 0.5), "MAX(SQRT(ABS(A1)),B1,0.5)"),
    ],
)
def test_a_tree_keeps_its_meaning_under_a_spreadsheets_precedence(body, text):
    @formula("x", "")
    def declared(a: Ratio, b: Ratio) -> Ratio:
        return body(a, b)

    assert expression(declared.formula, ["A1", "B1"]) == text


def test_references_change_units():
    assert [converted("A1", *pair) for pair in ((KGF_CM2, TF_M2), (CM, M), (M, M))] == ["(A1*10)", "(A1/100)", "A1"]


def test_a_number_takes_a_working_and_keeps_its_value():
    number = explained(0.55, shear.cracking_limit(1.0 + 1e-15))
    assert (number, number.formula, number.inputs) == (0.55, shear.cracking_limit.formula, (1.0 + 1e-15,))

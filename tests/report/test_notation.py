import importlib
import pkgutil

import pytest

import pirca
from pirca.codes.e060 import shear
from pirca.codes.e070 import confinement
from pirca.language import verbatim
from pirca.report.chapters.meanings import GEOMETRY, SCOPES, SHARED, meaning
from pirca.report.chapters.notation import annex
from pirca.report.document import Section, Table, Working


@pytest.fixture(scope="module")
def uses():
    """Each symbol of each formula in the package, with its clause."""
    names = (module.name for module in pkgutil.walk_packages(pirca.__path__, "pirca."))
    modules = [importlib.import_module(name) for name in names if not name.endswith("__main__")]
    formulas = {
        v.formula
        for m in modules
        for v in vars(m).values()
        if callable(v) and hasattr(v, "__wrapped__") and hasattr(v, "formula")
    }
    assert len(formulas) > 250
    return {(name, formula.clause) for formula in formulas for name in (formula.symbol, *formula.names)}


def test_every_symbol_of_every_formula_has_a_meaning(uses):
    assert sorted(use for use in uses if meaning(*use) is None) == []


def test_every_meaning_is_used(uses):
    used = {(found[0], name) for name, clause in uses if (found := meaning(name, clause))}
    listed = {(scope, name) for scope, names in (SCOPES | {"": SHARED | GEOMETRY}).items() for name in names}
    assert sorted(listed - used) == []


@pytest.mark.parametrize(
    ("name", "clause", "words"),
    [
        ("Vc", "E.060 11.3.1.1", "given by the concrete"),
        ("Vc", "E.070 27.3a", "confining column"),
        ("Vu", "E.070 27c", "severe earthquake"),
        ("Vu", "E.070 28.2a", "Factored"),
        ("Av", "E.060 21.9.8, 11.7.5", "crosses the joint"),
        ("k", "E.060 12.15, 21.9.4.5", "lap"),
        ("h", "E.060 21.9.3.21", "Overall depth"),
    ],
)
def test_the_narrowest_scope_wins(name, clause, words):
    assert words in str(meaning(name, clause)[1])


def test_the_annex_keeps_the_standards_apart():
    steps = shear.concrete_shear(21e6, 0.25, 0.44), confinement.Vc_end(1e5, 3.0, 3.0, 2)
    tables = [b for b in annex([Section(verbatim(""), (Working(steps),))]).blocks if isinstance(b, Table)]
    found = {str(table.caption): {str(name): str(text) for name, text in table.rows} for table in tables}
    assert set(found["General symbols"]) == {"f'c"}
    assert set(found["Symbols of E.060"]) == {"Vc", "bw", "d"}
    assert found["Symbols of E.060"]["Vc"] != found["Symbols of E.070"]["Vc"]

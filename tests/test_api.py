import json
import subprocess
import sys

import pytest

import pirca
from tests.houses import box, house


def test_public_names():
    functions = {"load", "analyze", "design", "to_dict", "write_documents", "write_report"}
    assert set(pirca.__all__) == functions | {"PircaError", "InputError", "AnalysisError", "__version__"}
    assert all(callable(getattr(pirca, name)) for name in functions)


@pytest.mark.parametrize(
    "first",
    [
        "import pirca.design",
        "import pirca.design.pipeline",
        "from pirca.design.results import Design",
        "import pirca; import pirca.cli.commands",
    ],
)
def test_design_is_a_function_whatever_is_imported_first(first):
    script = f"{first}\nimport pirca\nfrom pirca import design\nprint(type(pirca.design), type(design))"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "<class 'function'> <class 'function'>"


def test_from_a_file_to_its_report(tmp_path):
    file = tmp_path / "casa.toml"
    file.write_text(house(box()), "utf-8")
    building = pirca.load(str(file))
    design = pirca.design(building)
    data = pirca.to_dict(design)
    assert design.verdict == data["verdict"] == "pass"
    assert json.loads(json.dumps(data, allow_nan=False)) == data
    assert "verdict" not in pirca.to_dict(pirca.analyze(building))
    report = pirca.write_report(design, str(tmp_path / "out"), language="en")
    assert report == tmp_path / "out" / "memoria.html"
    assert data["input_sha256"][:12] in report.read_text("utf-8")


def test_a_refusal_speaks_both_languages(tmp_path):
    with pytest.raises(pirca.InputError, match="does not exist") as caught:
        pirca.load(tmp_path / "nada.toml")
    assert isinstance(caught.value, pirca.PircaError)
    assert "no existe" in caught.value.render("es")

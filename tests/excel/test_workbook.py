import math
import re
import shutil
from dataclasses import replace
from functools import cache

import pytest

import pirca
from pirca.checks import BUILDING, Rule
from pirca.codes.e030.forces import height_exponent
from pirca.codes.e070 import layout, shear
from pirca.language import verbatim
from pirca.model.file import parse_building
from pirca.report.document import Document
from pirca.report.excel import render_workbook
from pirca.report.excel.seismic import _exponent
from pirca.units import KGF_CM2, TF
from tests.excel.spreadsheet import (
    disagreements,
    edited,
    formula_cells,
    named,
    opened,
    recalculated,
    results,
    rows_of,
    verdict,
)
from tests.houses import TYPES, box, changed, designed, frames, house, slab, wall

PASSES, FAILS, INCOMPLETE = "The building passes", "The building does not pass", "Incomplete: this is not an approval"
NAMES = ("=1+1", "http://example.invalid", "<r>x</r>", "{=A1}")
ROOM = house(box(), box())
TWINS = house(
    changed(changed(box(), "N", type="twin"), "E", type="placa"),
    materials={"Brick": TYPES["materials"]["brick"]},
    wall_types={"twin": {**TYPES["wall_types"]["soga"], "material": "Brick"}},
)
CORNERS = [[276000 + x, 8665000 + y] for x, y in ((0, 0), (4, 0), (4, 3), (0, 5))]
SKEW = house(
    {
        "walls": [wall(f"M{index}", CORNERS[index - 1], corner) for index, corner in enumerate(CORNERS)],
        "slabs": [slab(CORNERS, "light", span="x")],
    },
    materials={"brick": {**TYPES["materials"]["brick"], "fm": 35}},
)
FRAMES = house(frames(xs=(0, 4), ys=(0, 4)), analysis={"method": "static", "period": "rayleigh"})
INFILLED = house(
    {**frames(xs=(0, 4), ys=(0, 4)), "walls": [wall("T", [0, 0], [4, 0], "infill"), wall("M", [2, 0], [2, 4])]},
    analysis={"walls": "strut"},
    wall_types={"infill": {"system": "infill", "material": "brick", "thickness": 0.13}},
)


def rendered(design, language="en"):
    title = verbatim(design.analysis.building.project.name)
    return render_workbook(design, Document(verbatim("Report"), title, title, (), title), language)


@cache
def workbook(text, language="en"):
    return rendered(designed(text), language)


@cache
def short(*more):
    """The room with only the checks of its storeys and walls: LibreOffice takes its time over each sheet."""
    design = designed(ROOM)
    kept = (check for check in design.checks if check.subject.kind in ("direction", "wall"))
    return rendered(replace(design, checks=(*kept, *more)))


def with_odd_checks(*which):
    rule = Rule("test.odd", "", verbatim("Odd"), TF, "response")
    sides = [
        (math.nan, 1.0),
        (1.0, math.inf),
        (1.0, 0.0),
        (layout.axial_stress(1.0, 0.0, 1.0), 1.0),
        (1.0, shear.cracking_limit(math.nan)),
        (shear.alpha(math.inf, 1.0, 1.0), 2.0),
    ]
    checks = [rule.compare(BUILDING, *pair, rule.title) for pair in sides] + [rule.skip(BUILDING, rule.title)]
    return short(*(checks[index] for index in which))


def wall_cell(heading):
    return "Walls", rows_of(opened(short())["Walls"])[0][heading].coordinate


def wall_value(heading):
    return rows_of(opened(short())["Walls"])[0][heading].value


UNCHANGED = {
    "short": short,
    "skew": lambda: workbook(SKEW, "es"),
    "twins": lambda: workbook(TWINS),
    "frames": lambda: workbook(FRAMES, "es"),
    "infilled": lambda: workbook(INFILLED),
    "odd": lambda: with_odd_checks(*range(7)),
    "skipped": lambda: with_odd_checks(6),
}


@pytest.fixture(scope="module")
def worked_out(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    changes = {
        "weak": {"vm_brick": 0.1},
        "empty": {"vm_brick": None},
        "error": {wall_cell("Pg"): "=1/0"},
        "seismic": {"Ro_X": 1.5},
        "fm": {"fm_brick": 35},
        "fc": {"fc_c210": 175},
        "limit": {"gamma_max_X": 0.02},
        "irregular": {"I_p": 0.9, "T_P": 0.01, "T_L": 0.05},
        "force": {wall_cell("Ve0"): 0.01},
        "length": {wall_cell("L"): 0.999 * wall_value("L")},
    }
    files = {name: edited(make()) for name, make in UNCHANGED.items()}
    files |= {name: edited(short(), own) for name, own in changes.items()}
    failing = with_odd_checks(2)
    (row,) = (own for own in rows_of(opened(failing)["Other checks"]) if own["id"].value == "test.odd")
    files["overruled"] = edited(failing, {("Other checks", row["Result"].coordinate): '="Passes"'})
    return recalculated(tmp_path_factory.mktemp("excel"), files)


@pytest.mark.libreoffice
@pytest.mark.parametrize("name", UNCHANGED)
def test_every_formula_gives_our_number(worked_out, name):
    data = UNCHANGED[name]()
    assert len(results(data)) > 300
    assert disagreements(data, worked_out[name]) == []


@pytest.mark.libreoffice
def test_changing_vm_turns_the_verdict_through_the_walls_and_their_sums(worked_out):
    assert [verdict(worked_out[name]) for name in ("short", "weak")] == [PASSES, FAILS]
    weak = opened(worked_out["weak"], values=True)
    walls = [own.Vm for own in designed(ROOM).masonry]
    expected = [shear.Vm(0.1 * KGF_CM2, *Vm.inputs[1:]) / TF for Vm in walls]
    assert [row["Vm"].value for row in rows_of(weak["Walls"])] == pytest.approx(expected)
    assert rows_of(weak["Storey sums"])[0]["ΣVm"].value == pytest.approx(expected[0] + expected[1])
    failing = {row["Check"].value for row in rows_of(weak["Index"]) if row["Result"].value == "Fails"}
    assert {"Cracking in the moderate earthquake", "Storey strength in the severe earthquake"} <= failing


@pytest.mark.libreoffice
def test_nothing_doubtful_passes(worked_out):
    expected = {"empty": FAILS, "error": FAILS, "odd": FAILS, "seismic": INCOMPLETE, "skipped": INCOMPLETE}
    assert {name: verdict(worked_out[name]) for name in expected} == expected


@pytest.mark.libreoffice
@pytest.mark.parametrize("name", ["fm", "fc", "limit", "irregular", "force", "length", "overruled"])
def test_no_change_ends_in_a_pass_and_every_sheet_says_so(worked_out, name):
    book = opened(worked_out[name], values=True)
    assert verdict(worked_out[name]) == INCOMPLETE
    assert {row["Result"].value for row in rows_of(book["Index"])} == {"Not checked"}
    for sheet in book.worksheets[:-1]:
        assert any(str(cell.value).startswith("A TRIAL") for cell in sheet[3])


@pytest.mark.libreoffice
def test_a_changed_wall_is_traced_to_its_sheet(worked_out):
    states = {
        row["Sheet"].value: row["State"].value for row in rows_of(opened(worked_out["force"], values=True)["Changes"])
    }
    assert [states[name] for name in ("Inputs", "Drifts", "Walls")] == ["–", "–", "Changed"]


@pytest.mark.libreoffice
def test_a_weaker_unit_loses_the_tabulated_vm(worked_out):
    assert named(opened(worked_out["fm"], values=True), "vmd_brick").value == pytest.approx(math.sqrt(35))


@pytest.mark.libreoffice
def test_an_irregularity_raises_the_drifts_and_the_least_shear(worked_out):
    before, after = (opened(worked_out[name], values=True) for name in ("short", "irregular"))
    drifts = [[row["γ"].value for row in rows_of(book["Drifts"])] for book in (before, after)]
    assert drifts[1] == pytest.approx([drift * 0.85 / 0.75 for drift in drifts[0]])
    assert [book["Static forces"]["C13"].value for book in (before, after)] == [0.8, 0.9]


@pytest.mark.libreoffice
def test_C_follows_the_periods_beyond_the_plateau(worked_out):
    sheet = opened(worked_out["irregular"], values=True)["Static forces"]
    assert sheet["C7"].value == pytest.approx(2.5 * 0.01 * 0.05 / sheet["C6"].value ** 2)


@pytest.mark.libreoffice
def test_halving_R_doubles_the_static_shear_and_cures_no_drift(worked_out):
    before, after = (opened(worked_out[name], values=True) for name in ("short", "seismic"))
    assert after["Static forces"]["C10"].value == pytest.approx(2 * before["Static forces"]["C10"].value)
    assert after["Static forces"]["D10"].value == before["Static forces"]["D10"].value
    drifts = [[row["γ"].value for row in rows_of(book["Drifts"])] for book in (before, after)]
    assert drifts[1] == pytest.approx(drifts[0])


def test_materials_of_equal_strength_are_different_inputs():
    book = opened(workbook(TWINS))
    links = {row["Wall"].value: row["v'm"].value for row in rows_of(book["Walls"])}
    assert links == {"S": "=vmd_brick_2", "W": "=vmd_brick_2", "N": "=vmd_Brick", "E": None}
    assert named(book, "vmd_brick_2").value == "=MIN(vm_brick_2,MAX(SQRT(fm_brick_2),IF(fm_brick_2>=64.35,8.1,0)))"


def test_the_density_that_counts_is_the_one_summed_from_the_walls():
    rows = [row for row in rows_of(opened(short())["Other checks"]) if row["id"].value == "e070.density"]
    assert [row["Capacity"].value for row in rows] == [f"='Storey sums'!$L${row}" for row in range(5, 9)]


def test_a_concrete_that_the_file_does_not_name_is_the_foundations():
    labels = [cell.value or "" for cell in opened(short())["Inputs"]["A"]]
    sections = [label for label in labels if label.startswith(("Material", "Concrete"))]
    assert sections == ["Material brick", "Material c210", "Concrete of the foundation"]


def test_every_check_is_counted():
    book = opened(workbook(TWINS), values=True)
    assert sum(row["Cases"].value for row in rows_of(book["Index"])) == len(designed(TWINS).checks)


def test_names_stay_text():
    plan = box()
    for old, new in zip("SNWE", NAMES, strict=True):
        plan = {**plan, "walls": [{**w, "name": new} if w["name"] == old else w for w in plan["walls"]]}
    book = opened(workbook(house(plan, project={"name": "=1+1"})))
    cells = [book.worksheets[0]["A1"], *(row["Wall"] for row in rows_of(book["Walls"]))]
    assert sorted(cell.value for cell in cells) == sorted(("=1+1", *NAMES))
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_only_functions_of_excel_2016_in_english():
    cells = formula_cells(opened(workbook(FRAMES, "es"))) + formula_cells(opened(workbook(TWINS)))
    texts = (re.sub(r"\"[^\"]*\"|'[^']*'", "", getattr(cell.value, "text", cell.value)) for cell in cells)
    allowed = "ABS COLUMN COUNT COUNTIF COUNTIFS IF IFERROR ISNUMBER LN MAX MIN NA ROUND SIGN SQRT SUM SUMIF"
    assert {name for text in texts for name in re.findall(r"([\w.]+)\(", text)} <= set(allowed.split())
    assert all(re.fullmatch(r"0(\.0+)?|General", cell.number_format) for cell in cells)


def test_names_and_formulas_are_within_the_limits_of_excel():
    book = opened(workbook(FRAMES, "es"))
    assert all(re.fullmatch(r"[^][:*?/\\']{1,31}", name) for name in book.sheetnames)
    for text in (getattr(cell.value, "text", cell.value) for cell in formula_cells(book)):
        assert len(text) <= 8192
        assert all(len(words) <= 255 for words in text.split('"')[1::2])


@pytest.mark.parametrize("text", [FRAMES, TWINS], ids=["frames", "masonry"])
def test_a_second_design_gives_the_same_bytes(text):
    assert workbook(text) == rendered(pirca.design(parse_building(text, "casa.toml")))


@pytest.mark.parametrize("period", [0.1, 0.5, 0.51, 1.7, 2.5, 4.0])
def test_the_exponent_of_the_height_is_the_codes(period):
    assert _exponent(period) == height_exponent(period)

import json
import os

import pytest

from tests.houses import box, changed, house, rectangle, slab, wall

ROOM = house(box())
ONLY_X = changed(changed(box(), "W"), "E")

# The file, a piece of the line that is to blame, and a piece of the message.
BAD = {
    "misspelt key": (ROOM.replace("height =", "heigth ="), "heigth", 'Did you mean "height"?'),
    "unknown type": (house(changed(box(), "N", type="sogga")), "sogga", "soga"),
    "zero length": (house(changed(box(), "N", to=[0, 4])), '"N"', "length"),
    "overlap": (house(box(walls=[wall("D", [1, 0], [3, 0])])), '"D"', "overlap"),
    "crossed outline": (house(box() | {"slabs": [slab([[0, 0], [4, 4], [4, 0], [0, 4]])]}), "outline", "cross"),
    "centimetres": (ROOM.replace("thickness = 0.13", "thickness = 13", 1), "thickness = 13", "13 cm"),
    "megapascals": (ROOM.replace("fc = 210", "fc = 21"), "fc = 21", "21 MPa"),
    "nan": (ROOM.replace("height = 2.6", "height = nan"), "= nan", "number"),
    "wall in the air": (house(box(), box(walls=[wall("A", [1, 2], [3, 2])])), '"A"', "Nothing holds up"),
    "slab in the air": (house(box(slabs=[slab(rectangle(14, 4, 10), name="A")])), '"A"', "Nothing holds up"),
    "mechanism": (house(ONLY_X), "[[storeys]]", 'Storey "1" is a mechanism: nothing resists a push in direction Y'),
    "newer format": (ROOM.replace("format = 1", "format = 2"), "format = 2", "newer"),
}


def line_of(piece, text):
    return text[: text.index(piece)].count("\n") + 1


@pytest.mark.parametrize(("text", "culprit", "words"), BAD.values(), ids=BAD)
def test_a_bad_file_exits_2_with_its_line_and_writes_nothing(cli, save, folder, text, culprit, words):
    done = cli("run", save(text), "--out", "out", "--json", "--lang", "en")
    assert (done.status, done.out) == (2, "")
    assert f"casa.toml, line {line_of(culprit, text)}" in done.err
    assert words in done.err
    assert [path.name for path in folder.iterdir()] == ["casa.toml"]


def test_ends_that_nearly_meet_get_a_warning(cli, save):
    text = house(box(walls=[wall("A", [2, 0], [2, 3.85])]))
    done = cli("analyze", save(text), "--json")
    line = line_of('"A"', text)
    assert done.status == 0
    assert f"Advertencia: casa.toml, línea {line}" in done.err
    assert line in [warning["line"] for warning in json.loads(done.out)["warnings"]]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_notepad_reads_like_a_clean_one(cli, save, folder, encoding):
    text = house(box(), project={"name": "Brena"}).replace("Brena", "Breña")
    (folder / "bloc.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    done = cli("analyze", "bloc.toml")
    assert done.out.startswith("Breña")
    assert done.out == cli("analyze", save(text)).out


@pytest.mark.parametrize("out", ["casa.toml", "casa.toml/memoria"])
def test_a_file_in_place_of_the_folder_is_refused_before_the_analysis(cli, save, folder, out):
    done = cli("run", save(), "--out", out)
    assert done.status == 2
    assert done.err.startswith("Error: casa.toml: Es un archivo, no una carpeta.")
    assert (folder / "casa.toml").read_text("utf-8") == ROOM


def test_a_read_only_folder_is_refused_before_the_analysis(cli, save, monkeypatch):
    # Permission bits do not bind root, nor folders on Windows.
    monkeypatch.setattr(os, "access", lambda path, mode: not mode & os.W_OK)
    done = cli("run", save(), "--out", "out")
    assert done.status == 2
    assert done.err.startswith("Error: .: No tiene permiso")


def test_spectrum_prints_no_result_if_it_cannot_write(cli, save):
    done = cli("spectrum", "--zone", "4", "--soil", "S1", "--json", "--out", save())
    assert (done.status, done.out) == (2, "")

"""`pirca run --format`: every document from one command."""

import io
import zipfile
from pathlib import Path

import ezdxf
import pytest
from docx import Document
from openpyxl import load_workbook
from pypdf import PdfReader

import pirca
from tests.houses import box, house

NAME = '=1+1 <b>x</b> #import "x"'


def pdf_text(path):
    return " ".join(PdfReader(path).pages[0].extract_text().split())


def test_one_command_writes_every_format_with_the_name_as_typed(cli, save, folder):
    file = save(house(box(), project={"name": NAME}))
    result = cli("run", file, "--out", "out", "--format", "html, PDF,docx,xlsx,dxf")
    assert result.status == 0, result.err
    out = folder / "out"
    names = ["memoria.docx", "memoria.html", "memoria.pdf", "memoria.xlsx", "planos.dxf", "planos.pdf"]
    assert sorted(path.name for path in out.iterdir()) == names
    assert all(name in result.out for name in names)
    assert "=1+1 &lt;b&gt;x&lt;/b&gt; #import" in (out / "memoria.html").read_text("utf-8")
    assert NAME in pdf_text(out / "memoria.pdf")
    assert NAME in [paragraph.text for paragraph in Document(out / "memoria.docx").paragraphs]
    cells = [cell for row in load_workbook(out / "memoria.xlsx").worksheets[0].iter_rows() for cell in row]
    assert any(cell.value == NAME and cell.data_type == "s" for cell in cells)
    drawing = ezdxf.readfile(out / "planos.dxf")
    assert NAME in [text.plain_text() for block in drawing.blocks for text in block.query("TEXT MTEXT")]


def test_a_document_open_in_word_stays_as_it_was_and_the_others_are_written(cli, save, folder, monkeypatch):
    (folder / "out").mkdir()
    locked = folder / "out" / "memoria.docx"
    locked.write_bytes(b"being edited")
    replace = Path.replace

    def as_on_windows(source, target):
        if Path(target).name == locked.name:
            raise PermissionError(13, "The process cannot access the file")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    result = cli("run", save(), "--out", "out", "--format", "docx,xlsx")
    assert result.status == 2
    assert "memoria.docx" in result.err
    assert "abierto en otro programa" in " ".join(result.err.split())
    assert locked.read_bytes() == b"being edited"
    assert sorted(path.name for path in locked.parent.iterdir()) == ["memoria.docx", "memoria.xlsx"]
    assert zipfile.ZipFile(io.BytesIO((folder / "out" / "memoria.xlsx").read_bytes())).testzip() is None


def test_the_api_refuses_an_unknown_format_before_writing(save, folder):
    design = pirca.design(pirca.load(save()))
    with pytest.raises(pirca.InputError, match="odt"):
        pirca.write_documents(design, "out", ["html", "odt"])
    assert not (folder / "out").exists()

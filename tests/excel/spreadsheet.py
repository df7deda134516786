"""Reading a workbook, changing its inputs, and having LibreOffice work it out."""

import io
import math
import re
import subprocess
import zipfile
from functools import cache

import openpyxl


@cache
def opened(data, *, values=False):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=values)


def named(book, name):
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address]


def edited(data, changes=()):
    """With new contents in named cells, or at (sheet, address). No stored result is left: all must be worked out."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for where, value in dict(changes).items():
        book = opened(data)
        cell = named(book, where) if isinstance(where, str) else book[where[0]][where[1]]
        part = f"xl/worksheets/sheet{book.index(cell.parent) + 1}.xml"
        contents = "" if value is None else f"<f>{value[1:]}</f>" if isinstance(value, str) else f"<v>{value}</v>"
        parts[part], count = re.subn(f'(<c r="{cell.coordinate}"[^>]*>).*?</c>', rf"\1{contents}</c>", parts[part])
        assert count == 1
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, re.sub(r'(?: t="\w+")?(><f[ >][^<]*</f>)<v>[^<]*</v>', r"\1", text))
            assert b"</f><v" not in archive.read(name)
    return file.getvalue()


def recalculated(folder, files):
    """Each workbook as LibreOffice saves it, by its name."""
    for name, data in files.items():
        (folder / f"{name}.xlsx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out"]
    subprocess.run([*command, *(f"{name}.xlsx" for name in files)], cwd=folder, check=True, capture_output=True)
    return {name: (folder / "out" / f"{name}.xlsx").read_bytes() for name in files}


def _sheets(data):
    """The XML of each sheet. Reading it directly is much quicker than `opened`."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        count = sum(name.startswith("xl/worksheets/sheet") for name in archive.namelist())
        return [archive.read(f"xl/worksheets/sheet{number + 1}.xml").decode() for number in range(count)]


def results(data):
    """The type and the stored result of each formula, by the index of its sheet and its address."""
    pattern = re.compile(r'<c r="(\w+)"(?: s="\d+")?(?: t="(\w+)")?><f[ >][^<]*</f><v>([^<]*)</v>')
    return {
        (index, address): (kind or "n", value)
        for index, sheet in enumerate(_sheets(data))
        for address, kind, value in pattern.findall(sheet)
    }


def verdict(data):
    return results(data)[0, "A4"][1]


def formula_cells(book):
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


def disagreements(data, recalculation):
    """The formula cells whose stored result, which is Pirca's, is not the one that was worked out."""

    def agree(ours, theirs):
        if ours[0] == theirs[0] == "n":
            return math.isclose(float(ours[1]), float(theirs[1]), rel_tol=1e-9, abs_tol=1e-11)
        return ours == theirs or ours[0] == theirs[0] == "e"

    ours, theirs = results(data), results(recalculation)
    assert len(ours) == sum(sheet.count("</f>") for sheet in _sheets(data))
    return [(where, own, theirs[where]) for where, own in ours.items() if not agree(own, theirs[where])]


def rows_of(sheet):
    """The table of a sheet, each row by the first line of its headings; of two alike, the first."""
    headings, *rows = sheet[sheet.auto_filter.ref]
    keys = [cell.value.split("\n")[0] for cell in headings]
    return [dict(reversed(list(zip(keys, row, strict=True)))) for row in rows]

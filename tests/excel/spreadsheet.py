"""Reading a workbook, changing its inputs, and having LibreOffice work it out."""

import io
import math
import subprocess

import openpyxl


def opened(data, *, values=False):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=values)


def named(book, name):
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address]


def edited(data, changes=()):
    """With new values in named cells, or at (sheet, address). No stored result is left: all must be worked out."""
    book = opened(data)
    for where, value in dict(changes).items():
        (named(book, where) if isinstance(where, str) else book[where[0]][where[1]]).value = value
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def recalculated(folder, files):
    """The values of each workbook, by its name."""
    for name, data in files.items():
        assert named(opened(data, values=True), "verdict").value is None
        (folder / f"{name}.xlsx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out"]
    subprocess.run([*command, *(f"{name}.xlsx" for name in files)], cwd=folder, check=True, capture_output=True)
    return {name: opened((folder / "out" / f"{name}.xlsx").read_bytes(), values=True) for name in files}


def formula_cells(book):
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


def disagreements(data, theirs):
    """The formula cells whose stored result, which is Pirca's, is not the one that was worked out."""
    ours, found = opened(data, values=True), []
    for cell in formula_cells(opened(data)):
        a, b = (book[cell.parent.title][cell.coordinate] for book in (ours, theirs))
        if a.data_type == b.data_type == "n" and None not in (a.value, b.value):
            same = math.isclose(a.value, b.value, rel_tol=1e-9, abs_tol=1e-11)
        else:
            same = a.data_type == b.data_type == "e" or (a.value == b.value and a.value is not None)
        if not same:
            found.append((cell.parent.title, cell.coordinate, cell.value, a.value, b.value))
    return found


def rows_of(sheet):
    """The table of a sheet, each row by the first line of its headings; of two alike, the first."""
    headings, *rows = sheet[sheet.auto_filter.ref]
    keys = [cell.value.split("\n")[0] for cell in headings]
    return [dict(reversed(list(zip(keys, row, strict=True)))) for row in rows]

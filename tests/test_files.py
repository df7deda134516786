import codecs
import errno
import hashlib
import os
from pathlib import Path

import pytest

from pirca.errors import InputError
from pirca.files import MAX_TEXT_BYTES, read_text, write_atomically

TEXT = '# Albañilería “confinada”\nfc = "175 kg/cm²"\n'
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions and links")


def failing(error):
    def fail(*_arguments, **_options):
        raise error

    return fail


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
        (b"", "cp1252"),
    ],
)
def test_any_encoding_and_line_end_reads_like_a_clean_file(tmp_path, mark, encoding, newline):
    data = mark + TEXT.replace("\n", newline).encode(encoding)
    (tmp_path / "a").write_bytes(data)
    assert read_text(tmp_path / "a") == (TEXT, hashlib.sha256(data).hexdigest())


def test_lines_in_two_encodings_are_each_read_right(tmp_path):
    (tmp_path / "a").write_bytes(TEXT.encode() + TEXT.encode("cp1252"))
    assert read_text(tmp_path / "a")[0] == 2 * TEXT


def test_a_stray_byte_does_not_garble_the_rest_of_its_line(tmp_path):
    (tmp_path / "a").write_bytes("Cañete, ".encode() + "“PERÚ”".encode("cp1252"))
    assert read_text(tmp_path / "a")[0] == "Cañete, “PERÚ”"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (codecs.BOM_UTF8 + b" \r\n", "empty"),
        (b"PK\x03\x04\x14\x00", "Excel"),
        (b"{\\rtf1\\ansi format = 1}", "Word"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not text"),
        (bytes(100), "not text"),
        (TEXT.encode("utf-16")[:-1], "damaged"),
    ],
)
def test_what_is_not_text_is_refused(tmp_path, data, cause):
    (tmp_path / "a").write_bytes(data)
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / "a")


def test_size_limit(tmp_path):
    (tmp_path / "a").write_bytes(b"#" * MAX_TEXT_BYTES)
    assert len(read_text(tmp_path / "a")[0]) == MAX_TEXT_BYTES
    (tmp_path / "a").write_bytes(b"#" * (MAX_TEXT_BYTES + 1))
    with pytest.raises(InputError, match="limit of 4 MB"):
        read_text(tmp_path / "a")


def test_a_missing_file_points_to_the_one_with_a_hidden_extension(tmp_path):
    with pytest.raises(InputError, match=r"does not exist\. Check its name"):
        read_text(tmp_path / "casa.toml")
    (tmp_path / "casa.toml.txt").touch()
    with pytest.raises(InputError, match=r"a file named casa\.toml\.txt"):
        read_text(tmp_path / "casa.toml")


def test_a_folder_is_neither_read_nor_written(tmp_path):
    with pytest.raises(InputError, match="a folder"):
        read_text(tmp_path)
    with pytest.raises(InputError, match="a folder"):
        write_atomically(tmp_path, b"")


def test_an_unreadable_file_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "open", failing(PermissionError()))
    with pytest.raises(InputError, match="no permission to read"):
        read_text(tmp_path / "a")


def test_writing_makes_the_folder_and_replaces_the_file(tmp_path):
    target = tmp_path / "año 2026" / "out" / "memoria.html"
    write_atomically(target, b"old")
    write_atomically(target, b"new")
    assert target.read_bytes() == b"new"
    assert list(target.parent.iterdir()) == [target]


@posix
def test_a_new_file_has_normal_permissions_and_an_old_one_keeps_its_own(tmp_path):
    (tmp_path / "plain").touch()
    write_atomically(tmp_path / "a", b"")
    assert (tmp_path / "a").stat().st_mode == (tmp_path / "plain").stat().st_mode
    (tmp_path / "a").chmod(0o640)
    write_atomically(tmp_path / "a", b"")
    assert (tmp_path / "a").stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize("name", ["a", "new/../a", pytest.param("link", marks=posix)])
def test_an_input_is_never_overwritten(tmp_path, name):
    (tmp_path / "a").write_bytes(b"input")
    if name == "link":
        (tmp_path / "link").symlink_to("a")
    with pytest.raises(InputError, match="overwrite an input"):
        write_atomically(tmp_path / name, b"output", inputs=[tmp_path / "gone", tmp_path / "a"])
    assert (tmp_path / "a").read_bytes() == b"input"


@pytest.mark.parametrize(
    ("step", "stand_in", "raised", "message"),
    [
        ("pathlib.Path.replace", failing(PermissionError()), InputError, "open in another program.*Close it"),
        ("os.access", lambda *_arguments: False, InputError, "no permission to write"),
        ("os.fsync", failing(OSError(errno.ENOSPC, "full")), InputError, "disk is full"),
        ("os.fsync", failing(KeyboardInterrupt()), KeyboardInterrupt, None),
    ],
)
def test_a_failed_write_leaves_the_old_file_and_no_other(tmp_path, monkeypatch, step, stand_in, raised, message):
    (tmp_path / "a").write_bytes(b"old")
    monkeypatch.setattr(step, stand_in)
    with pytest.raises(raised, match=message):
        write_atomically(tmp_path / "a", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_a_file_in_place_of_the_folder_is_named(tmp_path):
    (tmp_path / "out").touch()
    with pytest.raises(InputError, match="a file has that name"):
        write_atomically(tmp_path / "out" / "a", b"")

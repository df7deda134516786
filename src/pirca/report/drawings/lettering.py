"""How much room text takes. The DXF asks for Arial, a little condensed, and the PDF fits the same widths."""

import unicodedata
from functools import cache
from pathlib import Path

import matplotlib

WIDTH_FACTOR = 0.85
CAPITALS = 0.716  # of the em: CAD gives a text's height as that of its capitals
ASCENT, DESCENT, LINE_PITCH = 1.1, 0.3, 1.6  # of the text's height


@cache
def _advances(bold: bool) -> dict[str, float]:
    """In ems, of the Western letters. Helvetica's widths, which matplotlib ships, are Arial's."""
    from fontTools.agl import toUnicode  # type: ignore[import-untyped]

    path = Path(matplotlib.get_data_path(), "fonts", "pdfcorefonts", f"Helvetica{'-Bold' * bold}.afm")
    glyphs = [line.split() for line in path.read_text("latin-1").splitlines() if line.startswith("C ")]
    widths = {toUnicode(glyph[7]): int(glyph[4]) / 1000 for glyph in glyphs}
    return {letter: width for letter, width in widths.items() if letter.encode("cp1252", "ignore")}


def text_width(text: str, height: float, bold: bool = False) -> float:
    """Of the longest line, in the units of `height`."""
    advances = _advances(bold)

    def ems(letter: str) -> float:
        return advances.get(letter) or (1.0 if unicodedata.east_asian_width(letter) == "W" else 0.78)

    return max(sum(map(ems, line)) for line in text.split("\n")) * WIDTH_FACTOR * height / CAPITALS


def wrapped(text: str, height: float, width: float) -> str:
    """With line breaks, so that no line is wider than `width`. A word that is too long is broken."""
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for word in paragraph.split(" "):
            if line and text_width(f"{line} {word}", height) > width + 1e-6:
                lines.append(line)
                line = word
            else:
                line = f"{line} {word}" if line else word
            while len(line) > 1 and text_width(line, height) > width + 1e-6:
                fits = next(
                    n for n in range(1, len(line)) if n + 1 == len(line) or text_width(line[: n + 1], height) > width
                )
                lines.append(line[:fits])
                line = line[fits:]
        lines.append(line)
    return "\n".join(lines)

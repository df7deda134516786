"""A figure as SVG, which Typst embeds as vectors and text."""

import io
from functools import cache
from pathlib import Path

import matplotlib
from matplotlib.ft2font import FT2Font

from pirca.language import Language
from pirca.report.document import Figure
from pirca.report.figures.canvas import drawn

FONTS = Path(matplotlib.get_data_path()) / "fonts" / "ttf"


def figure_svg(figure: Figure, language: Language) -> str:
    buffer = io.StringIO()
    with drawn(figure, language) as canvas:
        canvas.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    source = buffer.getvalue().replace("<text ", '<text xml:space="preserve" ')
    # XML refuses control characters, and one letter that the font lacks would turn its whole label into boxes.
    missing = set(map(ord, set(source))) - _drawable()
    return source.translate(dict.fromkeys(missing, "\N{REPLACEMENT CHARACTER}")) if missing else source


@cache
def _drawable() -> frozenset[int]:
    letters = FT2Font(str(FONTS / "DejaVuSans.ttf")).get_charmap()
    return frozenset((*letters, *b"\t\r\n"))

"""The look that all figures share, and the one place where they are drawn."""

import io
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from pirca.language import Language
from pirca.report.document import Figure

WIDTH = 9.0  # inches: the text's width
INK, MUTED, RULE, WASH = "#1e2933", "#5a6672", "#c9d0d7", "#f4f6f8"
BLUE, ORANGE, GREEN, RED = "#1f4e79", "#c2711d", "#2a7f62", "#b3261e"

STYLE: dict[Any, Any] = {
    "text.parse_math": False,  # a name such as $a_$ is the user's, not a formula
    "svg.fonttype": "none",
    "svg.hashsalt": "pirca",
    "font.size": 8.5,
    "text.color": INK,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.6,
    "axes.titlesize": 9.5,
    "axes.titley": 1.0,  # or every axis is measured to place its title
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-9, 12),
    "axes.axisbelow": True,
    "grid.color": "#e6eaee",
    "grid.linewidth": 0.6,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
    "legend.frameon": False,
    "legend.fontsize": 8,
    "hatch.linewidth": 0.7,
}
# Matplotlib reads some settings only from its process-wide table, so that is borrowed and given back.
_SETTINGS = threading.Lock()


@contextmanager
def drawn(figure: Figure, language: Language) -> Iterator[Canvas]:
    """The figure, ready to be saved inside this block. The user's own matplotlib settings do not reach it."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if not key.startswith("backend")}
    with _SETTINGS, matplotlib.rc_context(defaults | STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the reader's own fonts draw the text
        canvas = Canvas(figsize=figure.size)
        figure.draw(canvas, language)
        yield canvas


def svg(figure: Figure, language: Language, prefix: str) -> str:
    """An <svg> element to go inside a page, whose ids all start with `prefix`."""
    buffer = io.StringIO()
    with drawn(figure, language) as canvas:
        canvas.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    source = buffer.getvalue()
    source = re.sub(r"<style.*?</style>", "", source[source.index("<svg") :], count=1, flags=re.DOTALL)
    ids: dict[str, int] = {}

    def renamed(match: re.Match[str]) -> str:
        return f"{match[1]}{prefix}{ids.setdefault(match[2], len(ids))}"

    def tidied(match: re.Match[str]) -> str:
        tag = re.sub(r' xmlns(:\w+)?="[^"]*"|(?<=<g) id="[^"]*"', "", match[0].lstrip())
        tag = re.sub(r'( id="|url\(#|href="#)([\w.-]+)', renamed, tag)
        return " ".join(re.sub(r"(\d\.\d\d)\d+", r"\1", tag).split())

    # Only tags are touched: between them lies the user's text, in which < and > are escaped.
    return re.sub(r"(?:\n\s*)?<[^>]+>", tidied, source).rstrip()


def axes_at(canvas: Canvas, left: float, bottom: float, width: float, height: float) -> Axes:
    """In inches. Fixed places spare the second drawing pass that an automatic layout needs."""
    across, up = canvas.get_size_inches()
    return canvas.add_axes((left / across, bottom / up, width / across, height / up))

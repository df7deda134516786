"""Views that are only a table."""

from collections.abc import Sequence

from pirca.language import Language, Text
from pirca.report.drawings.entities import Align
from pirca.report.drawings.view import LARGEST, View

Words = Text | str | None
SCALE = 50  # in model space they lie beside the plans, and their text is as large


def table_views(
    title: Text,
    rows: Sequence[Sequence[Words]],
    widths: Sequence[float],
    language: Language,
    header: bool = True,
    align: Align = "center",
) -> list[View]:
    """As many as it takes to fit sheets. Columns with nothing under their heading are left out."""
    used = [index for index in range(len(widths)) if any(row[index] for row in rows[header:])]
    cells = [[_shown(row[index], language) for index in used] for row in rows]
    views: list[View] = []
    y = 0.0
    for row in cells[header:]:
        if not views or -y > (LARGEST[1] - 40) * views[-1].mm:
            views.append(View(title.render(language), SCALE, to_scale=False))
            y = views[-1].table((0, 0), cells[:1], [widths[i] for i in used], align=align)[1] if header else 0.0
        y = views[-1].table((0, y), [row], [widths[i] for i in used], header=False, align=align)[1]
    return views


def _shown(words: Words, language: Language) -> str:
    return words.render(language) if isinstance(words, Text) else words or "–"

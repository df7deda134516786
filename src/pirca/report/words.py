"""The signs and fixed words that every format of a document shares."""

from pirca.language import _
from pirca.report import check_cells

SIGNS = {"pass": "✓", "fail": "✗", "not_checked": "○", "incomplete": "!"}
WORDS = {
    "contents": _("Contents"),
    "chapter": _("Chapter"),
    "annex": _("Annex"),
    "table": _("Table"),
    "figure": _("Figure"),
    "demand": check_cells.DEMAND,
    "capacity": check_cells.CAPACITY,
    "remedy": _("Remedy"),
    "with": _("with"),
    "folded": _("Click a title to unfold it. Only what is unfolded is printed."),
}

"""Blocks that are laid out as tables: data, facts, the verdict and the signature."""

from pirca.language import Language
from pirca.report.document import Banner, Column, Facts, Signature, Table
from pirca.report.word.cells import NO_BREAK, TONES, spans
from pirca.report.word.markup import GAP, KEEP_NEXT, TEXT_WIDTH, Span, Spans, cell, paragraph, row, run, runs, table
from pirca.report.word.styles import DENSITIES
from pirca.report.word.widths import fits, need, widths
from pirca.report.words import SIGNS

MOST_ROWS_UNBROKEN = 15
# Keeps words clear of the right-aligned numbers before them.
_CLEARANCE = 0.8  # ems


def data_table(block: Table, language: Language) -> str:
    """In the largest type that fits, with a heading that repeats on each page."""
    columns = block.columns
    headings = [_heading(column, language) for column in columns]
    body = [
        [spans(value, language, column.unit) for value, column in zip(own, columns, strict=True)] for own in block.rows
    ]
    clear = [bool(place and columns[place - 1].unit and not column.unit) for place, column in enumerate(columns)]
    needs = [
        need(heading, (own[place] for own in body), _CLEARANCE * clear[place]) for place, heading in enumerate(headings)
    ]
    suffix, points, padding = next((d for d in DENSITIES if fits(needs, d.points, d.padding)), DENSITIES[-1])
    sizes = widths(needs, points, padding)
    styles = [f"Table {'Number' if column.unit else 'Text'}{suffix}" for column in columns]
    indents = [f'<w:ind w:left="{round(20 * points * _CLEARANCE)}"/>' * own for own in clear]

    def line(contents: list[str], keep: bool, header: bool = False) -> str:
        cells = (
            cell(size, paragraph(style, content, KEEP_NEXT * keep + indent))
            for size, style, content, indent in zip(sizes, styles, contents, indents, strict=True)
        )
        return row(cells, header=header)

    def kept(place: int) -> bool:
        """A short table stays whole, a long one leaves no row alone, and a note stays with the last row."""
        if place == len(body):
            return block.note is not None
        return len(body) <= MOST_ROWS_UNBROKEN or place in (1, len(body) - 1)

    rows = [line([run("\n").join(map(runs, heading)) for heading in headings], bool(body), header=True)]
    rows += (line(list(map(runs, own)), kept(place)) for place, own in enumerate(body, start=1))
    return table(f"Data Table{suffix}", sizes, rows, headed=True)


def _heading(column: Column, language: Language) -> list[Spans]:
    title = spans(column.heading, language)
    return [title, (Span(column.unit.label, "Quiet"),)] if column.unit and column.unit.label else [title]


def facts(block: Facts, language: Language) -> str:
    if not block.facts:
        return ""
    half, rows = TEXT_WIDTH // 2, []
    for place, fact in enumerate(block.facts, start=1):
        keep = KEEP_NEXT * (place < len(block.facts) <= MOST_ROWS_UNBROKEN)
        label = spans(fact.label, language) + ((Span(", "), *spans(fact.symbol, language)) if fact.symbol else ())
        value = tuple(Span(text, style or "Strong") for text, style in spans(fact.value, language))
        rows.append(row(cell(half, paragraph("Table Text", runs(own), keep)) for own in (label, value)))
    return table("Facts Table", [half, half], rows) + GAP


def banner(block: Banner, language: Language) -> str:
    tone, side = TONES[block.verdict], 2900
    headline = run(f"{SIGNS[block.verdict]}{NO_BREAK}{block.headline.render(language)}", tone)
    words = paragraph("Verdict", headline) + paragraph("Working Text", run(block.text.render(language)))
    counts = "".join(
        paragraph(
            "Working Text",
            runs(Span(f"{text}: {count}", style if count else "Quiet") for text, style in spans(mark, language)),
        )
        for count, mark in block.counts
    )
    cells = cell(TEXT_WIDTH - side, words), cell(side, counts or paragraph("Working Text"))
    return table(f"Banner {tone}", [TEXT_WIDTH - side, side], [row(cells)]) + GAP


def signature(block: Signature, language: Language) -> str:
    sizes = [1500, 3900]
    room = paragraph("Signature Room") + paragraph("Signature Role", run(block.role.render(language)))
    rows = [row([cell(sum(sizes), room, span=2)])]
    for place, line in enumerate(block.lines, start=1):
        contents = run(line.label.render(language), "Quiet"), runs(spans(line.value or "", language))
        keep = KEEP_NEXT * (place < len(block.lines))
        rows.append(row(map(cell, sizes, (paragraph("Signature Line", content, keep) for content in contents))))
    return table("Signature Table", sizes, rows, align="right") + GAP

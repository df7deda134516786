"""The look of the document, all in named styles, so that a user can change it in one place."""

from collections.abc import Iterator
from typing import NamedTuple

from pirca.language import Language
from pirca.report.figures import canvas
from pirca.report.word.markup import KEEP_NEXT, TEXT_WIDTH, style_id
from pirca.report.words import WORDS

INK, MUTED, RULE, WASH, BLUE = (
    colour[1:].upper() for colour in (canvas.INK, canvas.MUTED, canvas.RULE, canvas.WASH, canvas.BLUE)
)
LOCALES: dict[Language, str] = {"es": "es-PE", "en": "en-GB"}
_TONES = {"Passes": ("1D6B45", "EDF7F1"), "Fails": ("B3261E", "FCEFED"), "Not Checked": ("855A00", "FDF6E4")}
_BUILT_IN = ("Normal", "Title", "Subtitle", "Body Text", "List Bullet", "TOC Heading", "Strong", "Hyperlink")
# Word knows these by their names in lower case, and shows them in the user's language.
_BUILT_IN_LOWER = ("Heading", "Caption", "Header", "Footer", "TOC 1", "TOC 2")
_CHAPTERS, _ANNEXES, _BULLETS = 1, 2, 3
_KEEP = KEEP_NEXT + "<w:keepLines/>"
_RIGHT, _CENTRE = '<w:jc w:val="right"/>', '<w:jc w:val="center"/>'


class Density(NamedTuple):
    """A size of table. `suffix` ends the names of its styles."""

    suffix: str
    points: float
    padding: int


DENSITIES = (Density("", 8.5, 80), Density(" Small", 7.5, 55), Density(" Tiny", 6.5, 35))


def heading_style(level: int, *, annex: bool) -> str:
    return f"{'Annex ' * annex}Heading {level}"


def styles(language: Language, levels: int) -> str:
    defaults = (
        '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
        f'<w:sz w:val="20"/><w:lang w:val="{LOCALES[language]}"/></w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>'
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
        "<w:pPr><w:widowControl/></w:pPr></w:style>"
        '<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>'
    )
    return defaults + "".join((*_front(), *_headings(levels), *_text(), *_characters(), *_tables()))


def numbering(language: Language, levels: int) -> str:
    """Headings are numbered by Word itself, so that a chapter added by hand renumbers the rest."""

    def level(depth: int, annex: bool) -> str:
        text = ".".join(f"%{place}" for place in range(1, depth + 1))
        lettered = annex and depth == 1
        return (
            f'<w:lvl w:ilvl="{depth - 1}"><w:start w:val="1"/>'
            f'<w:numFmt w:val="{"upperLetter" if lettered else "decimal"}"/>'
            f'<w:pStyle w:val="{style_id(heading_style(depth, annex=annex))}"/>'
            + (
                f'<w:suff w:val="space"/><w:lvlText w:val="{WORDS["annex"].render(language)} %1."/>'
                '<w:pPr><w:ind w:left="0" w:firstLine="0"/></w:pPr>'
                if lettered
                else f'<w:lvlText w:val="{text}"/><w:pPr><w:ind w:left="737" w:hanging="737"/></w:pPr>'
            )
            + "</w:lvl>"
        )

    lists = {
        _CHAPTERS: "".join(level(depth, False) for depth in range(1, levels + 1)),
        _ANNEXES: "".join(level(depth, True) for depth in range(1, levels + 1)),
        _BULLETS: '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/>'
        '<w:lvlText w:val="•"/><w:pPr><w:ind w:left="340" w:hanging="255"/></w:pPr></w:lvl>',
    }
    return "".join(
        f'<w:abstractNum w:abstractNumId="{key}"><w:multiLevelType w:val="multilevel"/>{own}</w:abstractNum>'
        for key, own in lists.items()
    ) + "".join(f'<w:num w:numId="{key}"><w:abstractNumId w:val="{key}"/></w:num>' for key in lists)


def _style(kind: str, name: str, content: str) -> str:
    lower = name.startswith(_BUILT_IN_LOWER)
    custom = "" if lower or name in _BUILT_IN else ' w:customStyle="1"'
    return (
        f'<w:style w:type="{kind}"{custom} w:styleId="{style_id(name)}">'
        f'<w:name w:val="{name.lower() if lower else name}"/>{content}</w:style>'
    )


def _paragraph(name: str, layout: str, font: str = "", base: str = "Normal", then: str = "") -> str:
    following = f'<w:next w:val="{style_id(then)}"/>' if then else ""
    content = f'<w:basedOn w:val="{style_id(base)}"/>{following}<w:qFormat/><w:pPr>{layout}</w:pPr>{font}'
    return _style("paragraph", name, content)


def _font(points: float = 0, colour: str = "", *, bold: bool = False, caps: bool = False) -> str:
    ink = f'<w:color w:val="{colour}"/>' if colour else ""
    size = f'<w:sz w:val="{round(2 * points)}"/>' if points else ""
    return f"<w:rPr>{'<w:b/>' * bold}{'<w:caps/>' * caps}{ink}{size}</w:rPr>"


def _space(before: int, after: int, line: int = 240, rule: str = "auto") -> str:
    return f'<w:spacing w:before="{20 * before}" w:after="{20 * after}" w:line="{line}" w:lineRule="{rule}"/>'


def _line(side: str, colour: str, eighths: int = 4, gap: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{gap}" w:color="{colour}"/>'


def _ruled(side: str, colour: str, eighths: int, gap: int) -> str:
    return f"<w:pBdr>{_line(side, colour, eighths, gap)}</w:pBdr>"


def _fill(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _listed(key: int, level: int = 1) -> str:
    return f'<w:numPr><w:ilvl w:val="{level - 1}"/><w:numId w:val="{key}"/></w:numPr>'


def _front() -> Iterator[str]:
    def tabs(left: int, leader: str) -> str:
        first = f'<w:tab w:val="left" w:pos="{left}"/>' if left else ""
        return f'<w:tabs>{first}<w:tab w:val="right" w:leader="{leader}" w:pos="{TEXT_WIDTH}"/></w:tabs>'

    yield _paragraph("Cover Kind", _space(170, 14), _font(14, BLUE, bold=True, caps=True))
    yield _paragraph("Title", _ruled("bottom", BLUE, 18, 14) + _space(0, 14), _font(26, INK, bold=True))
    yield _paragraph("Subtitle", _space(0, 130), _font(12, MUTED))
    yield _paragraph("Cover Text", _space(0, 6), _font(11))
    yield _paragraph("Imprint", _ruled("top", RULE, 4, 6) + _space(90, 0), _font(8, MUTED))
    yield _paragraph("TOC Heading", "<w:pageBreakBefore/>" + _space(0, 10), _font(15, BLUE, bold=True))
    yield _paragraph("TOC 1", tabs(454, "dot") + _space(6, 1), _font(9.5, bold=True))
    yield _paragraph("TOC 2", tabs(1077, "dot") + _space(1, 1) + '<w:ind w:left="454"/>', _font(9))
    yield _paragraph("Header", _ruled("bottom", RULE, 4, 4), _font(8, MUTED))
    yield _paragraph("Footer", _ruled("top", RULE, 4, 4) + tabs(0, "none"), _font(8, MUTED))


def _headings(levels: int) -> Iterator[str]:
    for level in range(1, levels + 1):
        points, before, after = {1: (15, 24, 9), 2: (11.5, 15, 6)}.get(level, (10, 12, 4))
        name, first = heading_style(level, annex=False), level == 1
        layout = _KEEP + _listed(_CHAPTERS, level) + _ruled("bottom", BLUE, 8, 3) * first + _space(before, after)
        outline = f'<w:outlineLvl w:val="{level - 1}"/>'
        yield _paragraph(name, layout + outline, _font(points, BLUE, bold=True), then="Body Text")
        # An annex has a part for each rule. One level lower, those stay out of the contents.
        outline = f'<w:outlineLvl w:val="{0 if first else level}"/>'
        layout = "<w:pageBreakBefore/>" * first + _listed(_ANNEXES, level) + outline
        yield _paragraph(heading_style(level, annex=True), layout, "" if first else _font(10), name, "Body Text")


def _text() -> Iterator[str]:
    yield _paragraph("Body Text", _space(3, 6, 264))
    yield _paragraph("List Bullet", _listed(_BULLETS) + _space(0, 4, 259), _font(9.5))
    yield _paragraph("Caption", "<w:keepLines/>" + _space(10, 4), _font(9, BLUE, bold=True), then="Body Text")
    yield _paragraph("Note", "<w:keepLines/>" + _space(3, 9), _font(8, MUTED), then="Body Text")
    yield _paragraph("Figure", KEEP_NEXT + _space(6, 0) + _CENTRE, then="Caption")
    yield _paragraph("Table Gap", _space(0, 0, 160, "exact"), _font(4), then="Body Text")
    yield _paragraph("Equation", _space(3, 3))
    yield _paragraph("Working Title", KEEP_NEXT + _space(3, 2), _font(9.5, bold=True))
    yield _paragraph("Working Text", _space(2, 2), _font(9))
    yield _paragraph("Working Note", _space(1, 2), _font(8, MUTED))
    yield _paragraph("Working Clause", _space(4, 2) + _RIGHT, base="Working Note")
    yield _paragraph("Verdict", _space(2, 3), _font(14))
    yield _paragraph("Signature Room", KEEP_NEXT + _space(80, 0))
    yield _paragraph("Signature Role", KEEP_NEXT + _ruled("top", INK, 6, 4) + _space(0, 4) + _CENTRE, _font(9))
    yield _paragraph("Signature Line", _space(9, 1), _font(9))


def _characters() -> Iterator[str]:
    yield _style("character", "Strong", _font(bold=True))
    yield _style("character", "Hyperlink", _font(colour=BLUE))
    yield _style("character", "Quiet", _font(colour=MUTED))
    yield _style("character", "Clause", _font(8, MUTED))
    yield _style("character", "Variable", "<w:rPr><w:i/></w:rPr>")
    yield _style("character", "Subscript", '<w:rPr><w:vertAlign w:val="subscript"/></w:rPr>')
    for name, (colour, _tint) in _TONES.items():
        yield _style("character", name, _font(colour=colour, bold=True))


def _table(name: str, borders: str, padding: int, *, above: int = 0, rest: str = "") -> str:
    sides = {"top": above, "left": padding, "bottom": above, "right": padding}
    margins = "".join(f'<w:{side} w:w="{width}" w:type="dxa"/>' for side, width in sides.items())
    properties = f"<w:tblPr><w:tblBorders>{borders}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
    return _style("table", name, f'<w:basedOn w:val="TableNormal"/>{properties}{rest}')


def _tables() -> Iterator[str]:
    def first_row(font: str, properties: str) -> str:
        return f'<w:tblStylePr w:type="firstRow">{font}<w:tcPr>{properties}</w:tcPr></w:tblStylePr>'

    inside = _line("insideH", RULE, 2)
    head = first_row(_font(bold=True), f"<w:tcBorders>{_line('bottom', MUTED)}</w:tcBorders>{_fill('E8EEF4')}")
    for suffix, points, padding in DENSITIES:
        yield _paragraph(f"Table Text{suffix}", _space(0, 0), _font(points))
        yield _paragraph(f"Table Number{suffix}", _RIGHT, base=f"Table Text{suffix}")
        rules = _line("top", MUTED, 6) + _line("bottom", MUTED, 6) + inside
        yield _table(f"Data Table{suffix}", rules, padding, above=35, rest=head)
    yield _table("Facts Table", _line("top", RULE, 2) + _line("bottom", RULE, 2) + inside, 80, above=45)
    box = "".join(_line(side, RULE) for side in ("top", "left", "bottom", "right"))
    yield _table("Working Table", box + inside, 120, above=20, rest=first_row("", _fill(WASH)))
    yield _table("Signature Table", _line("bottom", RULE) + _line("insideH", RULE), 0)
    for name, (colour, tint) in _TONES.items():
        yield _table(
            f"Banner {name}", _line("left", colour, 36), 200, above=120, rest=f"<w:tcPr>{_fill(tint)}</w:tcPr>"
        )

"""Figures as pictures, sharp enough to print."""

import io

from docx.oxml.ns import nsdecls, nsmap
from docx.parts.document import DocumentPart

from pirca.language import Language
from pirca.report.document import Figure
from pirca.report.figures.canvas import drawn
from pirca.report.word.markup import TEXT_WIDTH, escaped

DOTS_PER_INCH = 300  # on paper
_EMU_PER_INCH = 914400
_WIDEST, _TALLEST = TEXT_WIDTH / 1440, 8.3  # inches: a page, less a heading, the caption and its note
_HALF_PAGE, _MOST_SHRINKING = 4.5, 0.85


def picture(figure: Figure, number: str, language: Language, part: DocumentPart) -> str:
    """A run with the picture, which is added to `part`. The caption is its alternative text."""
    scale = min(_WIDEST / figure.size[0], _TALLEST / figure.size[1], 1.0)
    halving = _HALF_PAGE / (scale * figure.size[1])
    if _MOST_SHRINKING < halving < 1 and figure.note is None:  # two plans to a page
        scale *= halving
    buffer = io.BytesIO()
    with drawn(figure, language) as canvas:
        canvas.savefig(buffer, format="png", dpi=DOTS_PER_INCH * scale, pil_kwargs={"compress_level": 3})
    relation, _image = part.get_or_add_image(buffer)
    width, height = (round(inches * scale * _EMU_PER_INCH) for inches in figure.size)
    size = f'cx="{width}" cy="{height}"'
    names = f'id="{number}" name="figure-{number}" descr="{escaped(figure.caption.render(language))}"'
    return (
        f"<w:r><w:drawing><wp:inline {nsdecls('wp', 'a', 'pic')} "
        f'distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/><wp:docPr {names}/>'
        '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
        f'<a:graphic><a:graphicData uri="{nsmap["pic"]}"><pic:pic>'
        f"<pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )

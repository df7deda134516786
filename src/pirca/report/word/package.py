"""The parts of the file: page, header and footer, settings and properties."""

import io
import zipfile
from collections.abc import Iterable
from typing import Any

import docx
from docx.document import Document as WordFile
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from pirca.language import Language, _
from pirca.report.document import Block, Document, Section
from pirca.report.word import markup
from pirca.report.word.body import Body
from pirca.report.word.markup import TAB, field, legal, paragraph, run
from pirca.report.word.styles import LOCALES, numbering, styles

_PAGE = (
    f'<w:sectPr><w:pgSz w:w="{markup.PAGE_WIDTH}" w:h="{markup.PAGE_HEIGHT}"/>'
    f'<w:pgMar w:top="1247" w:right="{markup.RIGHT_MARGIN}" w:bottom="1134" w:left="{markup.LEFT_MARGIN}" '
    'w:header="624" w:footer="567" w:gutter="0"/><w:titlePg/></w:sectPr>'
)
_SETTINGS = (
    '<w:zoom w:percent="100"/><w:updateFields w:val="true"/><w:compat>'
    '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    '</w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>'
)
# What python-docx's template brings along, and says nothing true of this document.
_LEFTOVERS = ("/thumbnail", "/extended-properties", "/stylesWithEffects", "/customXml")
_LONGEST_PROPERTY = 255


def render_word(document: Document, language: Language) -> bytes:
    file = docx.Document()
    for relations in (file.part.package.rels, file.part.rels):
        for key in [key for key, relation in relations.items() if relation.reltype.endswith(_LEFTOVERS)]:
            del relations[key]
    levels = max(_depth(document.sections), 3)
    _fill(file.styles.element, styles(language, levels))
    _fill(file.part.numbering_part.element, numbering(language, levels))
    _fill(file.settings.element, _SETTINGS)
    _fill(file.element.body, Body(document, language, file.part).xml() + _PAGE)
    _margins(file, document, language)
    _describe(file, document, language)
    return _saved(file)


def _depth(blocks: Iterable[Block]) -> int:
    return max((1 + _depth(block.blocks) for block in blocks if isinstance(block, Section)), default=0)


def _fill(element: Any, children: str) -> None:
    element[:] = parse_xml(f"<w:body {nsdecls('w', 'm', 'r')}>{children}</w:body>")


def _margins(file: WordFile, document: Document, language: Language) -> None:
    """The header and footer of every page but the cover."""
    section = file.sections[0]
    head = run(f"{document.kind.render(language)} · {document.title.render(language)}")
    page = run(_("Page").render(language)) + run(" ") + field("PAGE", "") + run(" / ") + field("NUMPAGES", "")
    _fill(section.header.part.element, paragraph("Header", head))
    _fill(section.footer.part.element, paragraph("Footer", run(document.subtitle.render(language)) + TAB + page))


def _describe(file: WordFile, document: Document, language: Language) -> None:
    properties = file.core_properties
    properties._element.clear()  # the template's author and dates, which the public interface cannot remove
    properties.title, properties.subject, properties.comments = (
        legal(text.render(language))[:_LONGEST_PROPERTY] for text in (document.title, document.kind, document.imprint)
    )
    properties.language = LOCALES[language]


def _saved(file: WordFile) -> bytes:
    """Packed again without the time of day, so that the same document gives the same bytes."""
    dated, plain = io.BytesIO(), io.BytesIO()
    file.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0  # or it depends on the platform
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()

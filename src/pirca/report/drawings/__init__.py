"""The structural drawings, as a DXF and as a PDF of the same sheets."""

from pirca.design.results import Design
from pirca.language import Language


def render_drawings(design: Design, language: Language) -> tuple[bytes, bytes]:
    from pirca.report.drawings.dxf import dxf_of
    from pirca.report.drawings.pdf import pdf_of
    from pirca.report.drawings.sheets import sheets_of

    sheets = sheets_of(design, language)
    return dxf_of(sheets), pdf_of(sheets, design.analysis.building.project.name)

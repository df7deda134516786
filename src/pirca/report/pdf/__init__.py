"""A document as a PDF, typeset by Typst with no network and no fonts of the system."""

from pirca.report.pdf.typeset import render_pdf

__all__ = ["render_pdf"]

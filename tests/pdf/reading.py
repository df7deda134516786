"""A rendered PDF, read back."""

import io
import re
import unicodedata

from pypdf import PdfReader

from pirca.language import verbatim
from pirca.report.document import Document, Section
from pirca.report.pdf import render_pdf

MM = 72 / 25.4


def squeezed(text):
    """Without spaces, which a line break may replace, and with mathematical letters as plain ones."""
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


class Pdf:
    def __init__(self, document, language="en"):
        self.document, self.data = document, render_pdf(document, language)
        self.reader = PdfReader(io.BytesIO(self.data))
        self.runs = [[] for _page in self.reader.pages]  # of each page: text, x and y in mm, and size in points
        self.pages = [squeezed(self._read(page, runs)) for page, runs in zip(self.reader.pages, self.runs, strict=True)]
        self.text = "".join(self.pages)

    @staticmethod
    def _read(page, runs):
        def visit(text, outer, inner, _font, size):
            if text.strip():
                x, y = (inner[4] * outer[axis] + inner[5] * outer[2 + axis] + outer[4 + axis] for axis in (0, 1))
                runs.append((text.strip(), x / MM, y / MM, size * abs(inner[0] * outer[0])))

        return page.extract_text(visitor_text=visit)

    def __contains__(self, text):
        return squeezed(text) in self.text

    def bookmarks(self, entries=None):
        """Each title with the number of its page."""
        for entry in self.reader.outline if entries is None else entries:
            if isinstance(entry, list):
                yield from self.bookmarks(entry)
            else:
                yield entry.title, self.reader.get_destination_page_number(entry) + 1


def document_of(*blocks, title="Title"):
    section = Section(verbatim("Chapter"), blocks)
    return Document(verbatim("Kind"), verbatim(title), verbatim("Subtitle"), (section,), verbatim("Imprint"))

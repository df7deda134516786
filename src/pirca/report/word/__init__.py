"""A document as a Word file that can be edited."""

from pirca.report.word.package import render_word

__all__ = ["render_word"]

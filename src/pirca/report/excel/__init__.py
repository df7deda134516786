"""The design as an Excel workbook whose formulas are live."""

from pirca.report.excel.workbook import render_workbook

__all__ = ["render_workbook"]

"""Earthquake analysis and design of housing under Peru's building code.

The names exported here are the public API. Everything else is internal and may change.
"""

import importlib

# Importing a subpackage binds its name here, once. Get that over with before `design` names the function.
importlib.import_module("pirca.design")

from pirca.api import analyze, design, load, to_dict, write_documents, write_report  # noqa: E402
from pirca.errors import AnalysisError, InputError, PircaError  # noqa: E402
from pirca.version import __version__  # noqa: E402

__all__ = [
    "AnalysisError",
    "InputError",
    "PircaError",
    "__version__",
    "analyze",
    "design",
    "load",
    "to_dict",
    "write_documents",
    "write_report",
]

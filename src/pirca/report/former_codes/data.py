"""The keys that this adds to the JSON result."""

from typing import Any

from pirca.analysis.results import Analysis


def data(analysis: Analysis) -> dict[str, Any]:
    return {}

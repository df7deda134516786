"""The keys that this adds to the JSON result."""

from typing import Any

from pirca.design.results import Design


def data(design: Design) -> dict[str, Any]:
    return {}

import os

import pytest

from tests.shared import SHARED


def _opensees_missing():
    try:
        import openseespy.opensees  # noqa: F401
    except (ImportError, RuntimeError) as error:
        return f"OpenSeesPy cannot be loaded ({error})"
    return None


def pytest_runtest_setup(item):
    if item.get_closest_marker("external") and not SHARED.is_dir():
        pytest.skip("left out: the reference folder ../shared is absent")
    if item.get_closest_marker("opensees") and (reason := _opensees_missing()):
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)

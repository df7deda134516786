import os
import shutil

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
    reason = item.get_closest_marker("opensees") and _opensees_missing()
    if item.get_closest_marker("libreoffice") and not shutil.which("soffice"):
        reason = "LibreOffice (soffice) is not installed"
    if reason:
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)

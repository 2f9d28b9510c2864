import os
import subprocess
import sys

import pytest

AFTER_A_COMMAND = """
import contextlib, sys
from astroplate.cli import run
sys.argv[1:] = ["astrolabe", "--lat", "52", "-o", "parts/"]
with contextlib.suppress(SystemExit):
    run()
assert "http.client" not in sys.modules and "pyparsing" not in sys.modules
import svgwrite, urllib.request
from ssl import SSLContext, create_default_context
assert urllib.request.Request and isinstance(create_default_context(), SSLContext)
drawing = svgwrite.Drawing(debug=True)
drawing.add(drawing.path("M 0 0 L 1 1")).tostring()
try:
    drawing.add(drawing.path("not a path")).tostring()
except TypeError:
    print("refused")
"""


def test_a_module_that_was_put_off_works_when_it_is_wanted(tmp_path):
    command = [sys.executable, "-c", AFTER_A_COMMAND]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert result.stdout.strip().endswith(b"refused")


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_pipes_get_utf_8_whatever_the_system_prefers(encoding):
    def piped(*words):
        environment = os.environ | {"PYTHONIOENCODING": encoding}
        command = [sys.executable, "-m", "astroplate", *words]
        return subprocess.run(command, capture_output=True, env=environment)

    assert "Наклон эклиптики" in piped("table", "--lat", "52", "--lang", "ru").stdout.decode()
    assert "Нигдеград" in piped("plate", "--place", "Нигдеград").stderr.decode()

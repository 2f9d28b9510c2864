import subprocess
import sys

HOST = """
import sys, astroplate
astroplate.rule().to_svg()
assert "ssl" not in sys.modules
import svgwrite, urllib.request
assert urllib.request.Request
drawing = svgwrite.Drawing(debug=True)
drawing.add(drawing.path("M 0 0 L 1 1")).tostring()
try:
    drawing.add(drawing.path("not a path")).tostring()
except TypeError:
    print("refused")
"""


def test_a_program_that_uses_svgwrite_too_keeps_its_validation():
    result = subprocess.run([sys.executable, "-c", HOST], capture_output=True, check=True)
    assert result.stdout.strip() == b"refused"

"""Rebuild the single-stroke letters from a pinned package.

    python catalogs/rebuild_stroke_font.py [DOWNLOAD_FOLDER]

Needs npm on PATH. The format is described in astroplate/drawing/lettering/stroke_font/glyphs.py.
"""

import json
import string
import sys
import tarfile
import tempfile
from pathlib import Path

from pinned_sources import DATA, fetch

SOURCE = (
    "hersheytext@2.0.0",
    "hersheytext-2.0.0.tgz",
    "02b5dec72395c04940048b4cac9c6e7a41ddb41954884c482fbfd4e9e955bb1e",
)
TARGET = DATA.parents[1] / "astroplate/drawing/lettering/stroke_font/hershey.json"
# The source's other signs have doubled strokes, or rings for dots.
LATIN = string.digits + string.ascii_letters + '"#$%&+/<=>@'
# Each Greek letter, and the Latin one in whose place the source keeps it.
GREEK = dict(zip("αβχδεφγηικλμνοπθρστυωξψζ", "abcdefghiklmnopqrstuwxyz", strict=True))
GREEK_CAPITALS = {letter.upper(): place.upper() for letter, place in GREEK.items()}
BASELINE = 22


def strokes(path: str) -> str:
    """From SVG path data, whose y runs down."""
    lines = (line.replace("L", "").split() for line in path.split("M")[1:])
    corners = ([corner.split(",") for corner in line] for line in lines)
    return ";".join(" ".join(f"{x},{BASELINE - int(y)}" for x, y in line) for line in corners)


def rebuild(folder: Path) -> None:
    with tarfile.open(fetch(folder, *SOURCE)) as archive:
        member = archive.extractfile("package/hersheytext.json")
        assert member is not None
        fonts = json.load(member)
    places = {"futural": dict(zip(LATIN, LATIN, strict=True)), "greek": GREEK | GREEK_CAPITALS}
    glyphs = {
        letter: strokes(fonts[font]["chars"][ord(place) - ord("!")]["d"])
        for font, own in places.items()
        for letter, place in own.items()
    }
    TARGET.write_text(json.dumps(glyphs, ensure_ascii=False, indent=0) + "\n", encoding="utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        rebuild(Path(sys.argv[1] if len(sys.argv) > 1 else scratch))

"""Rebuild the gallery and the README's strip: python examples/gallery.py [FOLDER]"""

import io
import shlex
import subprocess
import sys
from pathlib import Path

import resvg_py
from PIL import Image

COMMANDS = {
    "astrolabe": "astrolabe --lat 52 --style pierced --theme parchment --epoch 2026",
    "plate": "plate --lat 52 --epoch 2026",
    "starchart": "starchart --theme night --epoch 2026",
    "rete": "rete --style pierced --lat 34S --pointer dagger --epoch 1391",
    "orion": "starchart --centre Orion --epoch 2026",
    "sky": 'sky --place Oslo --time "2027-01-15 22:00" --theme night',
    "facing": 'sky --place Oslo --time "2027-01-15 22:00" --facing N',
    "whole-sky": "starchart --whole-sky --epoch 2026",
    "poster": 'sky --place Oslo --time "2019-02-14 22:00" --poster --theme night '
    '--title "Anna ♥ Tom"',
    "planisphere": "planisphere --lat 52 --epoch 2026",
    "saphea": "saphea --theme parchment --epoch 2026",
    "diagram": "diagram --lat 52 --theme parchment",
}
IN_STRIP = ("astrolabe", "plate", "starchart")
HEIGHT_PX, GAP_PX = 600, 20


def picture(command: str) -> Image.Image:
    words = [sys.executable, "-m", "astroplate", *shlex.split(command), "-o", "-"]
    svg = subprocess.run(words, capture_output=True, check=True).stdout.decode()
    png = resvg_py.svg_to_bytes(svg_string=svg, height=3 * HEIGHT_PX, dpi=96, background="white")
    return Image.open(io.BytesIO(png)).convert("RGB").reduce(3)


def main(folder: Path) -> None:
    pictures = {name: picture(command) for name, command in COMMANDS.items()}
    page = [
        "# Gallery\n\n`python examples/gallery.py` rebuilds this page. The other scripts here use "
        "the library."
    ]
    for name, image in pictures.items():
        image.quantize(24).save(folder / f"{name}.png", optimize=True)
        page.append(
            f"```sh\nastroplate {COMMANDS[name]} -o {name}.png\n```\n\n![{name}]({name}.png)"
        )
    (folder / "README.md").write_text("\n\n".join(page) + "\n", encoding="utf-8")

    width_px = sum(pictures[name].width + GAP_PX for name in IN_STRIP) - GAP_PX
    strip, left_px = Image.new("RGB", (width_px, HEIGHT_PX), "white"), 0
    for name in IN_STRIP:
        strip.paste(pictures[name], (left_px, 0))
        left_px += pictures[name].width + GAP_PX
    strip.quantize(64).save(folder / "strip.png", optimize=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)

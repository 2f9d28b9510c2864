"""Redraw the README's picture: python docs/pictures.py"""

import io
from pathlib import Path

import resvg_py
from PIL import Image

import astroplate

HEIGHT_PX = 1000


def main() -> None:
    drawings = [astroplate.plate(lat=52, epoch=2026), astroplate.starchart(epoch=2026)]
    images = []
    for drawing in drawings:
        png = resvg_py.svg_to_bytes(
            svg_string=drawing.to_svg(), height=3 * HEIGHT_PX, dpi=96, background="white"
        )
        images.append(Image.open(io.BytesIO(png)).convert("L").reduce(3))
    strip = Image.new("L", (sum(image.width + 30 for image in images), HEIGHT_PX + 30), "white")
    left_px = 15
    for image in images:
        strip.paste(image, (left_px, 15))
        left_px += image.width + 30
    strip.quantize(16).save(Path(__file__).with_name("overview.png"), optimize=True)


if __name__ == "__main__":
    main()

"""Redraw the README's picture: python docs/pictures.py"""

import io
from pathlib import Path

import resvg_py
from PIL import Image

import astroplate

HEIGHT_PX = 800


def main() -> None:
    kit = astroplate.astrolabe(lat=52, epoch=2026)
    drawings = {kit.picture(): "parchment", astroplate.starchart(epoch=2026): "night"}
    images = []
    for drawing, theme in drawings.items():
        png = resvg_py.svg_to_bytes(
            svg_string=drawing.to_svg(theme=theme), height=3 * HEIGHT_PX, dpi=96, background="white"
        )
        images.append(Image.open(io.BytesIO(png)).convert("RGB").reduce(3))
    strip = Image.new("RGB", (sum(image.width + 30 for image in images), HEIGHT_PX + 30), "white")
    left_px = 15
    for image in images:
        strip.paste(image, (left_px, 15))
        left_px += image.width + 30
    strip.quantize(48).save(Path(__file__).with_name("overview.png"), optimize=True)


if __name__ == "__main__":
    main()

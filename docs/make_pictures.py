"""Draw the manual's pictures from its own commands: python docs/make_pictures.py [PAGE ...]

A picture shows what the code block under it writes. Several commands stand side by side.
A comment on the picture's line may say what to show, with a `;` between commands that differ:

    ![The rete's pointers](pictures/pointers.png) <!-- crop=50,0,100,40 -->

    file=NAME       which file, if the command writes several
    page=N          which page of a PDF; by default the first
    crop=L,T,R,B    the edges of a close-up, in hundredths of the width and the height
    height=PX       the greatest height of the picture
    width=PX        its greatest width
"""

import io
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pypdfium2  # type: ignore[import-untyped]
import resvg_py
from PIL import Image
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[1]
PAGES = [*sorted(ROOT.glob("*.md")), ROOT / "examples/README.md", *sorted(ROOT.glob("docs/*.md"))]
PICTURE = re.compile(
    r"^!\[[^]]+\]\((?P<path>[^)]+)\)(?: <!--(?P<settings>[^\n]*)-->)?\n\n"
    r"```(?P<language>sh|python)\n(?P<code>.*?)```",
    re.MULTILINE | re.DOTALL,
)
WIDTH_PX, HEIGHT_PX, GAP_PX = 830, 640, 12  # GitHub's column is about as wide.
OVERSAMPLING = 3
# Colours closer than these steps, in RGB, become one. A tint is a colour that fills some area;
# the rarer ones only smooth the edges of lines.
TINT_STEP, EDGE_STEP, TINT_SHARE = 12, 30, 0.003
BROWSERS = ("chromium", "chromium-browser", "google-chrome")


class Panel(NamedTuple):
    """Python's arguments for one command, and what to show of its output."""

    arguments: tuple[str, ...]
    file: str = "*"
    page: str = "1"
    crop: str = "0,0,100,100"
    height: str = str(HEIGHT_PX)
    width: str = str(WIDTH_PX)


def pictures(page: Path) -> dict[Path, list[Panel]]:
    """The pictures that have their commands on this page."""
    found = {}
    for match in PICTURE.finditer(page.read_text(encoding="utf-8")):
        commands: list[tuple[str, ...]] = [("-c", match["code"])]
        if match["language"] == "sh":
            lines = match["code"].splitlines()
            commands = [("-m", *shlex.split(line, comments=True)) for line in lines]
        settings = (match["settings"] or "").split(";")
        if len(settings) == 1:
            settings *= len(commands)
        found[(page.parent / match["path"]).resolve()] = [
            Panel(command, **dict(pair.split("=") for pair in words.split()))
            for command, words in zip(commands, settings, strict=True)
        ]
    return found


def screenshot(path: Path) -> bytes:
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        tab = browser.new_page(viewport={"width": 1280, "height": 720}, device_scale_factor=2)
        tab.clock.set_fixed_time("2027-01-15T20:00Z")  # The page opens at the present moment.
        tab.goto(path.as_uri())
        return tab.screenshot()


def rendered(path: Path, page: int, height_px: int) -> Image.Image:
    if path.suffix == ".pdf":
        with pypdfium2.PdfDocument(path) as document:
            sheet = document[page - 1]
            image: Image.Image = sheet.render(scale=height_px / sheet.get_height()).to_pil()
            return image.copy()
    if path.suffix == ".svg":
        png = resvg_py.svg_to_bytes(
            svg_path=str(path), height=height_px, dpi=96, background="white"
        )
    else:
        png = screenshot(path) if path.suffix == ".html" else path.read_bytes()
    return Image.open(io.BytesIO(png))


def drawn(panel: Panel) -> Image.Image:
    """Run the command in an empty folder, but for the example tables, and look at its file."""
    left, top, right, bottom = (float(edge) / 100 for edge in panel.crop.split(","))
    with tempfile.TemporaryDirectory() as folder:
        for table in ROOT.glob("examples/*.csv"):
            shutil.copy(table, folder)
        subprocess.run([sys.executable, *panel.arguments], cwd=folder, check=True)
        written = [path for path in Path(folder).glob(panel.file) if path.suffix != ".csv"]
        if len(written) != 1:
            sys.exit(f"Choose one with file=NAME: {[path.name for path in written]}")
        height_px = round(OVERSAMPLING * int(panel.height) / (bottom - top))
        image = rendered(written[0], int(panel.page), height_px).convert("RGB")
    width, height = image.size
    return image.crop((left * width, top * height, right * width, bottom * height))


def side_by_side(images: list[Image.Image], most_width_px: int, most_height_px: int) -> Image.Image:
    shapes = [image.width / image.height for image in images]
    gaps_px = GAP_PX * (len(images) - 1)
    height_px = min(most_height_px, int((most_width_px - gaps_px) / sum(shapes)))
    widths_px = [round(shape * height_px) for shape in shapes]
    row, left_px = Image.new("RGB", (sum(widths_px) + gaps_px, height_px), "white"), 0
    for image, width_px in zip(images, widths_px, strict=True):
        row.paste(image.resize((width_px, height_px), Image.Resampling.HAMMING), (left_px, 0))
        left_px += width_px + GAP_PX
    return row


def with_few_colours(image: Image.Image) -> Image.Image:
    """A small palette makes a small file. Pillow's own would merge the Milky Way with the paper."""
    pixels = np.asarray(image, dtype=float).reshape(-1, 3)
    colours, which, counts = np.unique(pixels, axis=0, return_inverse=True, return_counts=True)
    palette: list[int] = []
    nearest, distance = np.zeros(len(colours), np.uint8), np.full(len(colours), np.inf)
    for index in np.argsort(-counts, kind="stable"):
        step = TINT_STEP if counts[index] > TINT_SHARE * len(pixels) else EDGE_STEP
        if distance[index] > step:
            from_new = np.linalg.norm(colours - colours[index], axis=1)
            nearest[from_new < distance] = len(palette)
            distance = np.minimum(distance, from_new)
            palette.append(int(index))
    result = Image.frombytes("P", image.size, nearest[which.ravel()].tobytes())
    result.putpalette(colours[palette].astype(np.uint8).tobytes())
    return result


def main(pages: list[Path]) -> None:
    wanted = {path: panels for page in pages for path, panels in pictures(page).items()}
    for path, panels in wanted.items():
        images = [drawn(panel) for panel in panels]
        row = side_by_side(images, int(panels[0].width), int(panels[0].height))
        with_few_colours(row).save(path, optimize=True)
        print(f"{path.name}: {path.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]] or PAGES)

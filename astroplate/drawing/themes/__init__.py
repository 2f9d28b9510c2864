"""The bundled themes: each is one file here."""

from pathlib import Path

FOLDER = Path(__file__).parent
#: The dark one last.
THEMES = sorted((file.stem for file in FOLDER.glob("*.toml")), key=lambda n: (n == "night", n))

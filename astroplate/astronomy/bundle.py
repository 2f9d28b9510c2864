"""Where the bundled data is, installed or in a source tree."""

import gzip
import json
from functools import cache
from pathlib import Path
from typing import Any


def data_file(name: str) -> Path:
    # A wheel carries catalogs/data beside this module; an editable install reads it in place.
    here = Path(__file__).resolve().parent
    installed = here / "data"
    return (installed if installed.is_dir() else here.parents[1] / "catalogs" / "data") / name


@cache
def load_json(name: str) -> Any:
    return json.loads(gzip.decompress(data_file(f"{name}.json.gz").read_bytes()))

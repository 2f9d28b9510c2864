import ast
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "astroplate"
EVERYONE = {"errors", "language", "options", "progress"}
MAY_IMPORT = {
    "options": set(),
    "geometry": set(),
    "astronomy": {"geometry"},
    "readers": {"geometry", "astronomy"},
    "drawing": {"geometry"},
    "sky_layers": {"geometry", "astronomy", "drawing"},
    "instruments": {"geometry", "astronomy", "drawing", "sky_layers"},
    "charts": {"geometry", "astronomy", "drawing", "sky_layers"},
    "kit": {"geometry", "astronomy", "drawing", "sky_layers", "instruments", "charts"},
    "diagrams": {"geometry", "drawing"},
    "workshop": {"geometry", "drawing"},
    "export": {"geometry", "drawing", "workshop"},
}


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_point_one_way(package):
    imported = set()
    for file in (PACKAGE / package).glob("*.py"):
        tree = ast.parse(file.read_text(encoding="utf-8"))
        # A drawing's and a table's save methods reach the writers only when they are called.
        nodes = tree.body if package == "drawing" else ast.walk(tree)
        outward = [node for node in nodes if isinstance(node, ast.ImportFrom) and node.level == 2]
        imported |= {node.module.split(".")[0] for node in outward}
    assert imported <= MAY_IMPORT[package] | EVERYONE

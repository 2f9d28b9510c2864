"""Imports point one way. Every import counts: in functions, for types only, and by name."""

import ast
import graphlib
import re
from pathlib import Path

import pytest

from astroplate.lazy import Lazy

PACKAGE = Path(__file__).parents[1] / "astroplate"
EVERYONE = {"errors", "frozen", "language", "lazy", "options", "progress", "version"}
SKY = {"geometry", "astronomy", "drawing", "sky_layers", "readers"}
MAY_IMPORT = {
    **{name: set() for name in EVERYONE},
    "geometry": set(),
    "astronomy": {"geometry"},
    "readers": {"geometry", "astronomy"},
    "drawing": {"geometry"},
    "sky_layers": {"geometry", "astronomy", "drawing"},
    "instruments": SKY,
    "charts": SKY,
    "diagrams": {"geometry", "astronomy", "drawing"},
    "listing": {"geometry", "astronomy", "drawing", "readers"},
    "workshop": {"geometry", "drawing"},
    "export": {"geometry", "drawing", "workshop"},
    "results": {"drawing", "export"},
    "products": {"export", "results", "workshop"},
    "commands": {"instruments", "charts", "diagrams", "listing", "products"},
    "cli": {"commands", "export", "results"},
}
# Besides the tables, only these import inside a function, each to put off something slow.
LOAD_LATE = {
    "errors",
    "export.machines.files",
    "export.rendering",
    "instruments.rete.draw",
    "readers.own_stars",
}
TREES = {
    ".".join(file.relative_to(PACKAGE).with_suffix("").parts): ast.parse(file.read_bytes())
    for file in PACKAGE.rglob("*.py")
}


def lazy_names(module):
    texts = (node.value for node in ast.walk(TREES[module]) if isinstance(node, ast.Constant))
    names = (text for text in texts if re.fullmatch(r"[\w.]+:\w+", str(text)))
    return [name for name in names if name.partition(":")[0] in TREES]


def imports(module):
    found = {name.partition(":")[0] for name in lazy_names(module)}
    for node in ast.walk(TREES[module]):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = [*module.split(".")[: -node.level], *filter(None, [node.module])]
            for name in node.names:
                places = (
                    [*base, name.name],
                    [*base, name.name, "__init__"],
                    base,
                    [*base, "__init__"],
                )
                found.add(next(place for place in map(".".join, places) if place in TREES))
    return found


def test_there_is_no_cycle_of_modules_or_of_packages():
    modules, packages = {module: imports(module) for module in TREES}, {}
    for module, imported in modules.items():
        top = module.split(".")[0]
        packages.setdefault(top, set()).update({name.split(".")[0] for name in imported} - {top})
    for graph in (modules, packages):
        assert set(graphlib.TopologicalSorter(graph).static_order()) == graph.keys()


@pytest.mark.parametrize("package", sorted({m.split(".")[0] for m in TREES if m[0] != "_"}))
def test_imports_point_one_way(package):
    own = [module for module in TREES if module.split(".")[0] == package]
    imported = {name.split(".")[0] for module in own for name in imports(module)}
    assert imported <= MAY_IMPORT[package] | EVERYONE | {package}


def test_loading_is_put_off_only_in_the_named_places():
    late = {
        module
        for module, tree in TREES.items()
        for function in ast.walk(tree)
        if isinstance(function, ast.FunctionDef)
        and any(isinstance(node, ast.Import | ast.ImportFrom) for node in ast.walk(function))
    }
    assert late == LOAD_LATE


def test_all_that_the_tables_name_can_be_loaded():
    names = [name for module in TREES for name in lazy_names(module)]
    assert len(names) > 25 and all(callable(Lazy(name).load()) for name in names)


def test_no_drawing_fetches_its_own_words():
    fetching = {module for module, tree in TREES.items() if "load_words(" in ast.unparse(tree)}
    assert fetching == {"options.languages", "commands", "export.output"}

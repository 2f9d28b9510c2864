"""What a program can rely on, read off the installed package.

To hold a new release: python tests/release/interface.py > tests/release/vN/interface.json
Put beside it whatever users can store with that release, written by that release.
"""

import dataclasses
import inspect
import json
import shlex
import tempfile
import typing
from pathlib import Path
from xml.etree import ElementTree

import click
from click.testing import CliRunner

import astroplate
from astroplate import geometry
from astroplate.cli import main

INPUTS = {
    "stars.csv": Path(__file__).parents[2] / "examples" / "stars.csv",
    "orion.txt": Path(__file__).with_name("orion.txt"),
    "orbits.txt": Path(__file__).with_name("orbits.txt"),
}
# Between them they draw every layer.
DRAWINGS = (
    "plate --lat 38 --lon 5 --show parallels,meridians,hours-from-sunrise,hours-from-sunset,"
    "houses,prayers,qibla",
    "horizons",
    "mater",
    "rete --show constellation-names --mark stars.csv",
    "rete --style pierced",
    "back --lat 52 --upper-left signs --show equation-of-time,mansions",
    "back",
    "rule",
    "alidade",
    "alidade --cut",
    "saphea",
    "starchart --mag 3 --lat 52 --sidereal-time 3 --mark stars.csv --show tropics,borders,"
    "galactic-equator,precession,twilight,deep-sky,bayer,flamsteed",
    "starchart --centre Orion --mag 4 --theme night",
    "sky --lat 52 --lon 0 --time 2027-01-15T20:00Z --mag 3 --show parallels,meridians,azimuths,"
    "almucantars,zenith",
    "diagram --lat 52",
    "planisphere --lat 40 --mag 3 -o parts/",
    "astrolabe --lat 52 -o parts/",
    "astrolabe --lat 52 --diameter 100 --cut -o parts/",
    "astrolabe --place Isfahan --tradition arabic -o parts/",
    "astrolabe --lat 34 --tradition maghribi -o parts/",
    "back --upper-left none --upper-right none",
    "planisphere --place Sydney --mag 3 --pin 3 -o parts/",
    "starchart --centre M42 --field 3 --rings 1,2 --view globe --mark stars.csv --mark orion.txt",
    "starchart --centre Mars --track Mars --from 2026-11-01 --to 2027-06-01 --frame 240x150",
    "starchart --centre Moon --track Moon --from 2020-08-01 --to 2020-08-02",
    "starchart --whole-sky --mag 3",
    "sky --place Oslo --time 2020-07-18T23:00Z --mag 3 --facing N --orbits orbits.txt",
    "sky --place Oslo --time 2027-01-15T20:00Z --mag 3 --poster --title Us",
    "finder M57 --rings 1",
    "atlas --mag 3 --field 90 -o parts/",
)


def parameters(function):
    """The names that can be given by position, in order, and all that can be given by name."""
    positional, named = [], []
    for name, parameter in inspect.signature(function).parameters.items():
        if parameter.kind == parameter.VAR_KEYWORD:
            for keywords in typing.get_args(parameter.annotation):
                named += getattr(keywords, "__annotations__", ())
        elif name != "self":
            named.append(name)
            if parameter.kind == parameter.POSITIONAL_OR_KEYWORD:
                positional.append(name)
    return {"positional": positional, "named": sorted(named)}


def members(thing):
    names = {name for name in dir(thing) if not name.startswith("_")}
    if dataclasses.is_dataclass(thing):
        names |= {field.name for field in dataclasses.fields(thing)}
    return sorted(names - set(dir(Exception)))


def python_names(module):
    found = {}
    for name in module.__all__:
        thing = getattr(module, name)
        found[name] = {}
        if inspect.isfunction(thing):
            found[name] = parameters(thing)
        elif inspect.isclass(thing) and thing.__module__.startswith("astroplate"):
            found[name] = {"members": members(thing)}
            if module is geometry:
                found[name] |= parameters(thing)
            methods = inspect.getmembers(thing, inspect.isfunction)
            found |= {f"{name}.{m}": parameters(f) for m, f in methods if not m.startswith("_")}
    return found


def flags():
    def kind(parameter):
        if not isinstance(parameter, click.Option):
            return "argument"
        return "switch" if parameter.is_flag else "repeated" if parameter.multiple else "value"

    return {
        name: {flag: kind(parameter) for parameter in command.params for flag in parameter.opts}
        for name, command in main.commands.items()
    }


def choices():
    """The words that a flag takes, where its help lists them."""
    return {
        name: {
            parameter.opts[0]: words
            for parameter in command.params
            if (words := [w for w in (parameter.metavar or "").split("|") if w == w.lower() != ""])
        }
        for name, command in main.commands.items()
    }


def layers(command):
    """For each file that a command writes, the data attributes within each layer."""
    with tempfile.TemporaryDirectory() as folder:
        words = shlex.split(command if " -o " in command else f"{command} -o out.svg")
        places = INPUTS | {"out.svg": f"{folder}/out.svg", "parts/": f"{folder}/"}
        words = [str(places.get(word, word)) for word in words]
        if words[0] not in ("sky", "diagram", "finder"):
            words += ["--epoch", "2026"]
        result = CliRunner().invoke(main, words, catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return {
            file.name: {
                layer.get("id"): sorted(
                    {key for item in layer.iter() for key in item.attrib if key.startswith("data-")}
                )
                for layer in ElementTree.parse(file).getroot()
                if layer.get("id")
            }
            for file in sorted(Path(folder).glob("*.svg"))
        }


if __name__ == "__main__":
    interface = {
        "flags": flags(),
        "choices": choices(),
        "astroplate": python_names(astroplate),
        "astroplate.geometry": python_names(geometry),
        "layers": {command: layers(command) for command in DRAWINGS},
    }
    # One entry a line.
    sections = [
        f"{json.dumps(title)}: {{\n"
        + ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items())
        + "\n}"
        for title, entries in interface.items()
    ]
    print("{\n" + ",\n".join(sections) + "\n}")

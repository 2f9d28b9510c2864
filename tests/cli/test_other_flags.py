"""Flags that people expect from other programs."""

import re

import pytest

from astroplate.commands import COMMANDS


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("sky --location Oslo", "Use --place"),
        ("planisphere --city=Oslo", "Use --place"),
        ("plate --Town Oslo", "Use --place"),
        ("sky --fov 90", "--field with --facing"),
        ("starchart --field-of-view 20", "--field with --centre"),
        ("finder M57 --FOV 1", "Use --field"),
        ("starchart --constellation Orion", "Use --centre"),
        ("finder --constellation Orion", "use the command starchart"),
        ("sky --constellation Orion", "Use --label"),
        ("finder --target M57", "without a flag"),
        ("sky --date 2027-01-15", "Use --time"),
        ("atlas --city Oslo", "the same for every place"),
        ("starchart --time 2027-01-15", "--from"),
        ("starchart --no-labels", "Use --hide labels"),
        ("sky --no-grid", "Use --hide grid"),
        ("mater --no-grid", "Use --hide, with"),
        ("starchart --landscape", "--paper a4-landscape"),
        ("starchart --format png", "-o x.png"),
        ("catalog --format csv", "-o x.csv"),
        ("plate --radius 70", "Use --diameter"),
        ("starchart --ra 5 --dec 10", "--centre"),
        ("finder --dec 10", "without a flag"),
        ("sky --plaec Oslo", "--place"),
    ],
)
def test_the_refusal_names_our_flag(run, line, advice):
    result = run(*line.split())
    assert result.exit_code == 2 and advice in result.stderr


@pytest.mark.parametrize("name", COMMANDS)
def test_only_flags_that_the_command_has_are_named(run, name):
    command = COMMANDS[name]
    own = {option.flag for option in (command.drawing | command.writing).values()}
    flags = """--location --city --fov --constellation --date --longitude --magnitude --no-labels
        --no-grid --landscape --format --radius --ra"""
    for flag in flags.split():
        assert set(re.findall(r"--[a-z-]+", run(name, flag, "x").stderr)) <= {*own, flag, "--help"}

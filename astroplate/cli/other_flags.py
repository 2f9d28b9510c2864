"""Flags that people expect from other programs, and ours for the same thing."""

from collections.abc import Collection
from typing import NamedTuple


class _Wish(NamedTuple):
    #: Without their dashes.
    words: str
    #: By flag or argument, what to say. The first that the command has is taken.
    advice: dict[str, str]
    #: Said of a command that has none of them.
    lack: str


_HIDE = {"--hide": "Use --hide, with layers that the help lists."}
_WISHES = (
    _Wish(
        "location loc city town site observer observatory where address position coordinates",
        {"--place": "Use --place, such as --place Oslo."},
        "is the same for every place",
    ),
    _Wish("latitude", {"--lat": "Use --lat."}, "needs no latitude"),
    _Wish("longitude long lng", {"--lon": "Use --lon."}, "needs no longitude"),
    _Wish(
        "fov fieldofview fieldsize zoom",
        {
            "--facing": "Use --field with --facing, such as --facing S --field 90.",
            "--centre": "Use --field with --centre, such as --centre Orion --field 40.",
            "--field": "Use --field, in degrees.",
        },
        "has no field of view. For part of the sky, use the command starchart",
    ),
    _Wish(
        "constellation const con",
        {
            "--centre": "Use --centre, such as --centre Orion.",
            "--facing": "Use --label Orion to have it named, or --facing to look its way. "
            "For a chart of it alone, use the command starchart.",
        },
        "does not chart one constellation. For that, use the command starchart",
    ),
    _Wish(
        "object target",
        {
            "--centre": 'Use --centre, such as --centre "M 31".',
            "objects": "Give the name without a flag, such as: astroplate finder M57",
            "--search": "Use --search, such as --search Vega.",
        },
        "does not chart one object. For that, use the command finder or starchart",
    ),
    _Wish(
        "time date datetime when at year",
        {
            "--time": 'Use --time, such as --time "2027-01-15 22:00".',
            "--from": "Use --epoch for the year of the stars, or --from for a track's first day.",
            "--epoch": "Use --epoch, with a year.",
        },
        "is the same for every date",
    ),
    _Wish("timezone zone", {"--tz": "Use --tz."}, "needs no time zone"),
    _Wish(
        "magnitude limitingmagnitude maglimit maxmag", {"--mag": "Use --mag."}, "has no such limit"
    ),
    _Wish("nolabels nonames", {"--hide labels": "Use --hide labels.", **_HIDE}, "has no layers"),
    _Wish("nogrid", {"--hide grid": "Use --hide grid.", **_HIDE}, "has no layers"),
    _Wish(
        "landscape portrait orientation",
        {"--paper": "Use --paper, such as --paper a4-landscape or --paper a4-portrait."},
        "has no pages",
    ),
    _Wish(
        "format filetype png pdf svg",
        {"--dpi": "The file's ending sets the format, as in -o x.png or -o x.pdf."},
        "takes its format from the file's ending, as in -o x.csv",
    ),
    _Wish(
        "radius",
        {
            "--centre": "Use --diameter for the size on paper, or --field for degrees across.",
            "--diameter": "Use --diameter, with twice the radius.",
            "--field": "Use --field, for degrees across.",
        },
        "has no radius",
    ),
    _Wish(
        "ra dec radec rightascension declination",
        {
            "--centre": 'Give both to --centre, such as --centre "5h35m -5d".',
            "objects": 'Give both without a flag, such as: astroplate finder "5h35m -5d"',
        },
        "does not chart one point. For that, use the command finder or starchart",
    ),
)


def advice_on(flag: str, command: str, known: Collection[str]) -> str | None:
    """For a flag that the command lacks. `known` are its flags, arguments and ways to --hide."""
    word = "".join(filter(str.isalpha, flag.lower()))
    for wish in _WISHES:
        if word in wish.words.split():
            fitting = (advice for name, advice in wish.advice.items() if name in known)
            return next(fitting, f"{command} {wish.lack}.")
    return None

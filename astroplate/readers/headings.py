"""From a table's headings to what its columns mean."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError, shown
from .layout import DEC_SIGNS, Identifier, Layout

_SPELT_OUT = str.maketrans(
    {"°": "deg", "º": "deg", "α": "alpha", "δ": "delta", "′": "min", "'": "min", "″": "sec"}
)
_FRAME = r"(?:icrs|fk[45]|eq(?:uinox)?|epoch|[jb]?(?:18|19|20)\d\d0?|j?now|ofdate|app(?:arent)?)*"
_UNITS = {
    "degrees": "(?:in)?(?:decimal)?deg(?:rees?|s)?(?:minsec)?|d|dd|dms|ddmmss+",
    "hours": "(?:in)?(?:decimal)?h(?:ou)?rs?|h|hh|hms|hhmmss+|hm",
    "radians": "rad(?:ians?)?",
    "minutes": "(?:arc)?min(?:utes?|s)?|m|mm",
    "seconds": "(?:arc)?sec(?:onds?|s)?|s|ss",
    "sign": "sign|sgn",
}
_UNIT = "|".join(f"(?P<{name}>{pattern})" for name, pattern in _UNITS.items())
_AXES = {
    "ra": "ra|rightascension|rightasc|alpha|ar",
    "dec": "dec|de|decl|declination|delta|dek",
    "l": "l|glon|gall|gallon|galacticl(?:on|ongitude)?|lii",
    "b": "b|glat|galb|gallat|galacticb|galacticlat(?:itude)?|bii",
    "pair": r"coord(?:inate)?s?\d?|position|radec",
}
_ANGLES = {
    axis: re.compile(f"(?:{stem})(?P<before>{_FRAME}|gal.*|ecl.*)(?:{_UNIT})?(?P<after>{_FRAME})")
    for axis, stem in _AXES.items()
}
# Each list is in order of preference.
_NAMES = (
    "name",
    "proper(?:name)?",
    "(?:star|object|common|main|target)name",
    "star|object|target|designation|identifier|mainid|label",
)
_IDS = {
    "hip(?:id|number|no)?|hipparcos": "HIP ",
    "(?:gaia)?source(?:id)?": "",
    "hr": "HR ",
    "hd": "HD ",
    "m|messier(?:no|number)?": "M ",
    "ngc(?:no|number)?": "NGC ",
    "id": "",
}
_MAGS = (
    "v(?:is|isual)?mag(?:nitude)?|mag(?:nitude)?v|fluxv",
    "(?:app|apparent)?(?:visual)?mag(?:nitude)?|brightness|v",
    "photgmeanmag|gmag|magg|hpmag|vtmag",
    "bmag|magb|btmag|[ur]mag|pmag",
)
_EXTRAS = {
    "pm_ra": "pmra(?:cosdec?)?(?:mas|arcsec)?(?:per)?(?:yr|year)?",
    "pm_dec": "pmdec?(?:mas|arcsec)?(?:per)?(?:yr|year)?",
    "epoch": "refepoch",
    "equinox": "equinox|epoch",
    "b_v": "bv|ci",
    "type": "(?:object)?type",
    "size": "majax|sizearcmin",
}
_NOTES = re.compile("notes?|comments?|remarks?|")
_SIGN_HEADINGS = re.compile(
    "^(?:dec?l?)?(?:sign|sgn|ns|sn|northsouth|hem(?:i|isphere)?|dir(?:ection)?)(?:dec?)?$"
)
ROLES = ("name", "ra", "dec", "mag")


class _Angle(NamedTuple):
    column: int
    unit: str
    frame: str


def squeezed(heading: str) -> str:
    """Only its letters and digits, in lower case."""
    text = re.sub(r"(?<=[a-z])-$", "sign", heading.strip().lower())
    return re.sub(r"[^a-z0-9]", "", text.translate(_SPELT_OUT))


def unit_of(text: str) -> str | None:
    """What a cell of a row of units says. Empty if it is blank, and None if it is no unit."""
    letters = squeezed(text.replace('"', "") or text.replace('"', "sec"))
    if match := re.fullmatch(_UNIT, letters):
        return match.lastgroup
    return (
        ""
        if not letters
        else letters
        if re.fullmatch("mag|mas(?:yr)?|arcsecyr|yr|text", letters)
        else None
    )


def known_count(headings: Sequence[str]) -> int:
    """How much a row looks like a header."""
    if not any(len(heading) < 40 for heading in headings):
        return 0
    words = [squeezed(heading) for heading in headings]
    axes = {axis for axis, pattern in _ANGLES.items() if any(map(pattern.fullmatch, words))}
    placed = {"ra", "dec"} <= axes or {"l", "b"} <= axes or "pair" in axes
    return (
        4 * placed
        + len(axes & {"ra", "dec"})
        + sum(bool(_columns(words, group)) for group in (_NAMES, _IDS, _MAGS))
    )


def is_list_of_names(layout: Layout) -> bool:
    """Whether it holds nothing that could be a position under a heading that we do not know."""
    named = {*layout.names, *(identifier.column for identifier in layout.ids)}
    others = (heading for at, heading in enumerate(layout.headings) if at not in named)
    return bool(named) and all(_NOTES.fullmatch(squeezed(heading)) for heading in others)


def guess(
    file: str,
    format_name: str,
    headings: Sequence[str],
    units: Sequence[str],
    sample: Sequence[str],
) -> Layout:
    """`units` is the row of units, if there is one, and `sample` the first row of values."""
    words = [squeezed(heading) for heading in headings]
    bare = [squeezed(re.sub(r"[(\[]\s*mag\s*[)\]]", "", heading)) for heading in headings]
    layout = Layout(
        format_name, headings, names=_columns(words, _NAMES)[:1], mags=_columns(bare, _MAGS)[:1]
    )
    layout.ids = [
        Identifier(at, prefix)
        for pattern, prefix in _IDS.items()
        for at in _columns(words, [pattern])
    ]
    layout.extras = {
        role: places[0]
        for role, pattern in _EXTRAS.items()
        if (places := _columns(words, [pattern]))
    }
    units = [*units, *[""] * len(headings)]
    if "pm_ra" in layout.extras and "arcsec" in (
        words[layout.extras["pm_ra"]] + units[layout.extras["pm_ra"]]
    ):
        layout.pm_unit_mas = 1000
    found = {axis: _angles(pattern, words, units) for axis, pattern in _ANGLES.items()}
    for first, second in (("ra", "dec"), ("pair", "pair"), ("l", "b")):
        for ra in found[first]:
            dec = next(
                (d for d in found[second] if d.frame == ra.frame and d.unit not in _PARTS), None
            )
            dec = dec or next(
                (d for d in found[second] if not d.frame and d.unit not in _PARTS), None
            )
            if dec and ra.unit not in _PARTS and not layout.ra:
                layout.paired = first == "pair"
                layout.ra = _with_parts(ra, found[first], words, units, sample)
                layout.dec = (
                    [] if layout.paired else _with_parts(dec, found[second], words, units, sample)
                )
                set_units(file, layout, ra.unit, dec.unit, "gal" if first == "l" else ra.frame)
    # Among the parts of an angle, "m" is minutes.
    layout.ids = [one for one in layout.ids if one.column not in (*layout.ra, *layout.dec)]
    for at in (*layout.ra, *layout.dec, *layout.mags, *layout.names):
        if words[at] and words[at] not in ("m", "s", "min", "sec") and words.count(words[at]) > 1:
            raise InputError(
                f'{file} has two columns headed "{shown(headings[at])}". Choose by number with '
                f"--columns."
            )
    return layout


def sign_column(layout: Layout, rows: Sequence[Sequence[str]]) -> int | None:
    """A column that stands apart from the declination and says north or south."""
    for at, heading in enumerate(layout.headings):
        cells = {row[at].strip().lower() for row in rows if at < len(row)} - {""}
        named = _SIGN_HEADINGS.search(squeezed(heading)) or heading.strip() in ("+/-", "+-", "±")
        beside = not heading and layout.dec and at in (layout.dec[0] - 1, layout.dec[-1] + 1)
        # Under the same heading, a sign of the zodiac is something else.
        if (
            (named or beside)
            and at not in layout.dec
            and cells <= DEC_SIGNS.keys()
            and (cells or named)
        ):
            return at
    return None


def set_units(file: str, layout: Layout, ra_unit: str, dec_unit: str, frame: str) -> None:
    layout.frame = frame_of(file, frame, layout.heading(layout.ra))
    layout.ra_unit = ra_unit or ("degrees" if layout.frame == "galactic" else None)
    layout.dec_in_radians = dec_unit == "radians"


def frame_of(file: str, letters: str, where: str) -> str | float:
    year = re.search(r"([jb]?)((?:18|19|20)\d\d)", letters)
    if letters.startswith("gal"):
        return "galactic"
    if letters.startswith("icrs") or not re.search(r"\d|fk4|ecl|now|date|app", letters):
        return "J2000"
    if "ecl" not in letters:
        if year and year[2] == "2000" and "fk4" not in letters:
            return "J2000"
        if (year[2] == "1950" and year[1] != "j") if year else "fk4" in letters:
            return "B1950"
        if year and year[1] == "j":
            return float(year[2])
    kind = (
        "ecliptic"
        if "ecl" in letters
        else f"for the equinox {year[0].upper()}"
        if year
        else "of date"
    )
    raise InputError(
        f"{file}: the coordinates in {where} are {kind}.\nExport them as J2000 (ICRS), B1950 or "
        f"galactic."
    )


def override(file: str, layout: Layout, choice: str, units: Sequence[str]) -> None:
    """Apply --columns: "ra=RAJ2000,dec=3+4+5", or the roles in the columns' order."""
    entries = [entry.strip() for entry in choice.split(",")]
    if "=" not in choice:
        entries = [
            f"{role}={at}" for at, role in enumerate(entries, 1) if role not in ("", "-", "_")
        ]
    chosen: dict[str, list[int]] = {}
    for entry in entries:
        role, _, headings = entry.partition("=")
        if role.strip().lower() not in ROLES:
            raise InputError(
                f'--columns "{shown(entry)}" is not one of {", ".join(ROLES)}. Write it as '
                f"ra=RAJ2000,dec=4,mag=V."
            )
        parts = [headings] if headings.strip() in layout.headings else headings.split("+")
        chosen.setdefault(role.strip().lower(), []).extend(
            _column(file, layout, part.strip()) for part in parts if part.strip()
        )
    layout.names, layout.mags = chosen.get("name", layout.names), chosen.get("mag", layout.mags)
    if {"ra", "dec"} & chosen.keys():
        layout.ra, layout.dec = chosen.get("ra", layout.ra), chosen.get("dec", layout.dec)
        layout.paired = bool(layout.ra) and layout.ra == layout.dec
        if layout.has_position:
            ra, dec = (
                _described(layout, columns[0], units)
                for columns in (layout.ra, layout.dec or layout.ra)
            )
            # A lone column headed b or l proves nothing.
            set_units(
                file, layout, ra.unit, dec.unit, "" if ra.frame == "gal" != dec.frame else ra.frame
            )


_PARTS = ("minutes", "seconds", "sign")


def _column(file: str, layout: Layout, wanted: str) -> int:
    for spell in (str, str.lower, squeezed):
        if spell(wanted) and spell(wanted) in (
            spelt := [spell(heading) for heading in layout.headings]
        ):
            return spelt.index(spell(wanted))
    if wanted.isdecimal() and 1 <= int(wanted[:6]) <= len(layout.headings):
        return int(wanted) - 1
    raise InputError(
        f'--columns: {file} has no column "{shown(wanted)}".\n{listing(layout.headings)}'
    )


def listing(headings: Sequence[str]) -> str:
    names = ", ".join(shown(heading or at) for at, heading in enumerate(headings[:40], 1))
    return f"Its columns are: {names}{', ...' * (len(headings) > 40)}."


def _described(layout: Layout, column: int, units: Sequence[str]) -> _Angle:
    """What the heading of a column that the user chose says of its unit and frame."""
    word, unit = squeezed(layout.headings[column]), units[column] if column < len(units) else ""
    for axis, pattern in _ANGLES.items():
        if found := _angles(pattern, [word], [unit]):
            return found[0]._replace(frame="gal") if axis in ("l", "b") else found[0]
    bracketed = re.search(r"[(\[_ ](\w+)[)\]]?$", layout.headings[column])
    unit = unit_of(unit) or (unit_of(bracketed[1]) if bracketed else "") or ""
    return _Angle(
        column, unit if unit in ("hours", "degrees", "radians") else "", "b1950" * ("1950" in word)
    )


def _columns(words: Sequence[str], patterns: Sequence[str] | dict[str, str]) -> list[int]:
    return [
        at for pattern in patterns for at, word in enumerate(words) if re.fullmatch(pattern, word)
    ]


def _angles(pattern: re.Pattern[str], words: Sequence[str], units: Sequence[str]) -> list[_Angle]:
    """Those for J2000 first, then those with no frame, and within each those with a unit."""
    found = []
    for at, word in enumerate(words):
        # "Rad" is more often a radius than degrees of right ascension.
        if word != "rad" and (match := pattern.fullmatch(word)):
            unit = next((name for name in _UNITS if match[name]), unit_of(units[at]) or "")
            found.append(
                _Angle(at, unit if unit in _UNITS else "", match["before"] + match["after"])
            )
    return sorted(
        found,
        key=lambda a: (
            "2000" not in a.frame,
            bool(re.search(r"\d|gal|ecl|fk4", a.frame)),
            not a.unit,
        ),
    )


def _with_parts(
    whole: _Angle,
    siblings: Sequence[_Angle],
    words: Sequence[str],
    units: Sequence[str],
    sample: Sequence[str],
) -> list[int]:
    """With the columns of its sign, minutes and seconds, headed or only following it."""
    parts = {
        a.unit: a.column
        for a in reversed(siblings)
        if a.unit in _PARTS and a.frame in ("", whole.frame)
    }
    cells = [cell.strip() for cell in sample] + [""] * len(words)
    if not re.fullmatch(r"[+−-]?\d*", cells[whole.column]):
        # It already has its fraction, so the parts belong to another column.
        return [whole.column]
    if whole.column and words[whole.column - 1] == "sign":
        parts.setdefault("sign", whole.column - 1)
    columns = [*([parts["sign"]] if "sign" in parts else []), whole.column]
    is_sign = cells[whole.column] in ("+", "-", "−")
    for part in ("degrees", "minutes", "seconds")[not is_sign :]:
        after = columns[-1] + 1
        follows = (
            after < len(words)
            and unit_of(words[after]) in ("", part)
            and re.fullmatch(r"[\d.,]+", cells[after])
        )
        if part not in parts and not follows:
            break
        columns.append(parts.get(part, after))
    return columns

"""What a title, a comment or a heading says of a table's equinox, epoch and units."""

import re
from typing import NamedTuple

from ..options import parse_equinox
from . import title_years
from .layout import OF_DATE
from .vocabulary import unit_of

#: Hipparcos and Gaia give the stars of these years on the axes of J2000.
SATELLITE_EPOCHS = (1991.25, 2015.5, 2016.0)
_ERA = (
    r"(?:b\.? ?c\.?(?: ?e\.?)?|a\.? ?[dh]\.?|c\.?e\.?|[vn]\. ?chr\.?|a[vp]\.? ?j\.?-?c\.?"
    r"|[ad]\. ?c\.?)(?![a-z])"
)
# A date's or a designation's digits, as in 2027-03-20 and B1919+21, are no year.
_END = r"(?!\.?\d|[-+]\d)"
_YEAR = rf"(?:a\.?d\.? ?|[jb] ?)?[-−–+]?\d{{1,5}}(?:\.\d+)?{_END}(?: ?{_ERA})?"
_GAP = (
    r"""(?:-(?=\d))?(?:[\s:=(,;|"']|[-–] |\b(?:of|for|is|the|year|and|equator|ecliptic|epoch|mean"""
    r"|de|du|del|des|di|van|für|jahr|jahres|année|año|anno|fk[45]|ca?\.|circa|about)(?![a-z])){0,12}"
)
_EQUINOX_WORD = (
    r"(?<![a-zé])(?:[eé]quinoxe?|(?:ä|a?e)(?:qu|kv)ino[ck]+[tc]?ium|equin[oó]c+io|equinozio|ekvinox"
    r"|r[oó]wnonoc|равноденстви[ея])"
)
_EPOCH_WORD = r"(?<![a-zé])(?:epoch[ea]?|[eé]poque|[eé]poca|epok[ae]?|эпох[аиу])"
_PLACES_WORD = r"\b(?:positions?|positionen|places|coordinates|koordinaten|longitudes|örter)\b"
# The day of the equinox is not a frame, and neither is the one that a table was converted from.
_ASIDE = (
    r"\b(?:spring|vernal|autumn|autumnal|fall|march|september) equinox"
    rf"|\b(?:from|not|originally|was) (?:the )?(?:fk4 )?(?:(?:equinox|epoch){_GAP}{_YEAR}"
    rf"|[jb] ?\d{{4}}(?:\.\d+)?|fk4)"
)


class Stated(NamedTuple):
    #: Those that it names, without repeats. A table should have one.
    equinoxes: tuple[str | float, ...] = ()
    #: Whether it calls them equinoxes in so many words.
    is_firm: bool = False
    epoch_year: float | None = None
    #: What it says of the equinox that cannot be understood.
    unclear: str = ""
    #: A line with a year that may be the equinox, or something else.
    doubtful: str = ""


def in_text(text: str) -> Stated:
    text = re.sub(_ASIDE, " ", text.lower().replace("_", " "))
    epochs = _years(rf"(?:{_EPOCH_WORD}|\bep(?= ?=)){_GAP}({_YEAR})", text)
    epoch_year = next((_number(year) for year in epochs), None)
    firm = rf"(?:{_EQUINOX_WORD}|\beq[.=]|precessed (?:back )?to){_GAP}({_YEAR})"
    said = _years(firm, text) or _years(rf"(?<![\w.])({_YEAR}) {_EQUINOX_WORD}", text)
    if said:
        return Stated(said, is_firm=True, epoch_year=epoch_year)
    if re.search(rf"{_EQUINOX_WORD} of (?:the )?date|\bjnow\b", text) and not epochs:
        return Stated((OF_DATE,))
    rest = re.sub(rf"(?:{_EPOCH_WORD}|\bep(?= ?=)){_GAP}{_YEAR}", " ", text)
    named = _years(
        rf"\b(j ?(?:1\d|2[01])\d\d(?:\.\d+)?|b ?(?:1[89]|20)\d\d(?:\.\d+)?){_END}\b", rest
    )
    if re.search(r"\bicr[sf]\b", text) or 1991.25 in named:
        # The ICRS has no equinox, so a Julian year beside it is an epoch.
        years = [year for year in named if not isinstance(year, str)]
        return Stated(("J2000",), epoch_year=epoch_year or next(iter(years), None))
    if named or (re.search(r"\bfk4\b", text) and not epochs):
        also_2000 = ("J2000",) if re.search(r"\b2000\b", rest) and "J2000" not in named else ()
        return Stated((*(named or ["B1950"]), *also_2000), epoch_year=epoch_year)
    # Old tables say "epoch" for both.
    if epochs and epoch_year not in SATELLITE_EPOCHS and not re.search(r"\bep ?=", text):
        return Stated(epochs, epoch_year=epoch_year)
    unclear = re.search(rf"{_EQUINOX_WORD}[^\n]{{0,30}}", text)
    dated = _dated_places(text) or tuple(
        year for year in title_years.plain(rest) if year not in SATELLITE_EPOCHS
    )
    return Stated(
        dated,
        epoch_year=epoch_year,
        doubtful="" if dated else title_years.doubtful(rest),
        unclear=unclear[0].strip(" ,;") if unclear else "",
    )


def _dated_places(text: str) -> tuple[str | float, ...]:
    """ "Positions for 1391" has an equinox, and "Targets for 2027" has none."""
    # A year of our own time is more likely that of the observing, unless it has a decimal.
    dated = (
        r"(?:for|für|pour|para) (?:the year |das jahr |l'an |(?!(?:199|20\d)\d(?!\.\d)))"
        rf"({_YEAR})(?! ?[a-z]|\w)"
    )
    old = r"(?=a\.?d|\d{1,4} ?[abcvn][.cdeh ]|(?:1[0-7]|[1-9])\d\d\b)"
    return (
        _years(rf"{_PLACES_WORD}[^\n]{{0,40}}?\b{dated}", text)
        or _years(rf"\b(?:for the year|for|anno) {old}({_YEAR})(?! ?[a-z]|\w)", text)
        or _years(
            rf"(?<![\w.])((?:1[89]|20)\d\d\.0)\)|\b((?:1[89]\d\d)(?:\.0)?) {_PLACES_WORD}", text
        )
    )


def _years(pattern: str, text: str) -> tuple[str | float, ...]:
    found = []
    for match in re.finditer(pattern, text):
        written = match[match.lastindex or 0]
        # "Equinox 20 March" names a day.
        if len(written) <= 2 and re.match(r" ?[a-z/]", text[match.end() : match.end() + 2]):
            continue
        try:
            found.append(parse_equinox(written))
        except ValueError:
            continue
    return tuple(dict.fromkeys(found))


def _number(equinox: str | float) -> float:
    return float(equinox[1:]) if isinstance(equinox, str) else equinox


def name_of(frame: str | float) -> str:
    if isinstance(frame, str):
        return frame
    return f"J{frame:g}" if frame >= 1800 else f"equinox {frame:g}"


def in_heading(heading: str) -> tuple[str, Stated]:
    """The heading without its years, and what they and its other words say."""
    text = re.sub(r"^((?:r\.?a|de[ck]?l?)\.?[ _(]{0,2}b?)50\b", r"\g<1>1950", heading.lower())
    text = re.sub(r"2k(?![a-z])", "2000", text)
    if not re.search(r"\d\d|icrs|fk4|now|date|app", text):
        return heading, Stated()
    # SIMBAD writes (frame, epoch/equinox).
    text = re.sub(r"(?<=,)([jb]\d{4}[.\d]*)/(\d{4}[.\d]*)", r" epoch \1 equinox \2", text)
    text = re.sub(r"\b0 ?(?:-|–|\.\.|to) ?(?:360|24)\b|(?<![\d.])360(?!\d)", "", text)
    # A hyphen is a minus only where it cannot be joining two words.
    year = (
        rf"(?:a\.?d\.? |[jb] ?)?(?:(?<=[(\[ =j])[-−–])?(?:\d{{3,4}}(?:\.\d+)?(?: ?{_ERA})?"
        rf"|\d\d? ?{_ERA})"
    )
    text = re.sub(r"((?:1[89]|20)\d\d)[_,]?0\b", r"\1", text)
    rest, bare = re.sub(year, "_", text), _years(year, text)
    if "icrs" in text:
        return rest, Stated(("J2000",), epoch_year=next(map(_number, bare), None))
    stated = in_text(text)
    if not stated.equinoxes and stated.epoch_year is None:
        of_date = re.search(r"now\b|of.?date|app(?:arent)?\b", text.replace("_", " "))
        stated = Stated(bare[:1] or ((OF_DATE,) if of_date else ()))
    if stated.equinoxes == (1991.25,):
        return rest, Stated(("J2000",), epoch_year=1991.25)
    return rest, stated


def angle_units(text: str) -> tuple[str, str]:
    """Of right ascension and declination, from such as "RA in hours". Empty where it has none."""
    text = text.lower()
    ra, dec = r"\b(?:ra|r\.a\.|right ascensions?)", r"\b(?:decl?\.?|declinations?)"
    both = rf"{ra}(?: and |, ?|/| & ){dec}|\b(?:angles|coordinates|positions)"
    said = r"(?: (?:is|are))?(?: given)?(?: in|:| ?=) (?:decimal )?(hours|degrees|deg|radians)\b"
    found = (
        re.search(axis + said, text) or re.search(f"(?:{both}){said}", text) for axis in (ra, dec)
    )
    ra_unit, dec_unit = ((unit_of(match[1]) or "") if match else "" for match in found)
    return ra_unit, dec_unit


def system_in(text: str) -> str:
    """Which of "ecliptic" and "galactic" it mentions. Empty for neither or both."""
    ecliptic = re.search(r"(?i)\b[eé][ck]l[ií][pt]t|\becl\b|zodiac|эклипти", text)
    galactic = re.search(r"(?i)\bgal[aá][ckt]ti|\bgal\b|галактич", text)
    if bool(ecliptic) == bool(galactic):
        return ""
    return "ecliptic" if ecliptic else "galactic"

"""Years in a title that does not say "equinox". The lists of words are model-compiled.

All text here is in lower case.
"""

import re

from ..options import parse_equinox

_PLACES = (
    r"\b(?:\w*positi(?:ons?|onen|es|oner)|posizioni|posiciones|posi[cç][oõ]es|pozycje|polohy|places"
    r"|\w*plaatsen|\w*örter|lieux|[ck]o[oö]rd[ie]na\w+|coordonnées|souřadnice|współrzędne|места"
    r"|положения|координаты|right ascensions?|declinations?|longitudes?|r\.?a\.?|dec)\b"
)
_REDUCED = r"\b(?:mean|mittlere|moyennes?|medi[ea]s?|gemiddelde|средние|reduced|referred)\b"
_FOR = r"for|für|pour|para|per|voor|för|pro|na|на|для|year|jahr|année|año|anno|jaar|rok"
_NEW_YEAR = r"(?:1(?:st|er|\.)? )?jan\w*\.?(?: [01](?:st)?\b)?"
# What may stand between the places and their year. An author's name may not.
_LINK = (
    rf"(?:[ ,:(=]|\b(?:{_FOR}|{_NEW_YEAR}|of|the|to|at|are|das|der|de|des|el|il|het|van|l'an|and"
    rf"|bright|fixed|stars|sterne|étoiles|estrellas|stelle|sterren|зв[её]зд|beginning)(?!\w)"
    rf"|{_REDUCED}){{1,24}}"
)
# Not part of a date, a range, a decimal or a designation.
_YEAR = r"(?<![\w.+/-])((?:1\d|20)\d\d)"
_ALONE = r"(?![.,:/+-]?\d|\w)"
_NO_WORD_AFTER = r"(?! ?(?!г\b|год)[^\W\d])"
_UNIT_AFTER = r" ?(?:[mck]?m|ft|feet|met(?:re|er)s?|s|sec\w*|min\w*|arc\w+|k?pc|ly|[km]?hz|k)\b"
_NUMBERED = r"\b(?:ngc|ic|hip|hd|hr|sao|abell|no|nr|version|v|page|pp?|jd|mjd)\.? ?\d[\d.]*"
_OTHER_BUSINESS = (
    r"observ(?!ator)|beobacht|osserva|waargenomen|наблюд|\bseen\b|measured|export|created|generated"
    r"|download|retriev|printed|publish|updated|revised|copyright|©|\(c\)|\bdate\b|\bdatum\b"
    r"|elevation|altitude|height|focal|radius|exposure|distance"
)
_MONTH = (
    r"\b(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\w*\.?(?: \d\d?\w*)?,? $"
)
# From then on, a whole year is more likely that of the observing.
_OUR_TIME = 1990


def plain(text: str) -> tuple[str | float, ...]:
    """Those written as 1950.0, and those that places are said to be for."""
    years = []
    for line in _lines(text):
        for match in re.finditer(rf"{_YEAR}([.,]0)?{_ALONE}(?!{_UNIT_AFTER})", line):
            before, after = line[: match.start()], line[match.end() :]
            is_of_places = re.search(f"{_PLACES}{_LINK}$", before[-100:])
            if match[2]:
                is_a_value = re.search(r"[:=]\s*$", before) or re.search(_OTHER_BUSINESS, before)
                is_plain = bool(is_of_places) or not is_a_value
            else:
                is_past = int(match[1]) < _OUR_TIME or re.search(_REDUCED, before)
                is_plain = bool(is_of_places and is_past and re.match(_NO_WORD_AFTER, after))
            if is_plain:
                years.append(parse_equinox(match[1]))
    return tuple(dict.fromkeys(years))


def doubtful(text: str) -> str:
    """The first line with a year that tables are made for, unless it dates something else."""
    for line in _lines(text):
        for match in re.finditer(rf"{_YEAR}(?:\.\d)?{_ALONE}(?!{_UNIT_AFTER})", line):
            year, before, after = int(match[1]), line[: match.start()], line[match.end() :]
            is_usual = year < 1900 or year % 25 == 0 or re.search(rf"\b(?:{_FOR}) $", before)
            is_a_day = re.search(_MONTH, before) and not re.search(rf"\b{_NEW_YEAR},? $", before)
            is_a_count = re.match(r" (?:\w+ )?(?:\w*stars|objects|rows|sterne)\b", after)
            is_other = is_a_day or is_a_count or re.search(rf"{_OTHER_BUSINESS}|=|:\s*$", before)
            if year < _OUR_TIME and is_usual and not is_other:
                return line.strip("#\\ ,;\t")
    return ""


def _lines(text: str) -> list[str]:
    """Those that may have a year, without the numbers of objects and pages."""
    lines = (line[:300] for line in text.splitlines())
    return [re.sub(_NUMBERED, "…", line) for line in lines if re.search(r"\d{4}", line)]

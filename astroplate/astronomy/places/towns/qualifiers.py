"""What people write after a town's name: its county, state or province, and its country."""

from functools import cache

from ...bundle import load_json
from ...names.spelling import plain
from .gazetteer import Town

# Said or left out at will: "State of Berlin", "Co. Cork", "the Netherlands".
KINDS_OF_REGION = frozenset(
    "the of de di del du da do la city county co state province provincia prefecture region "
    "regione oblast krai kray governorate department departement departamento district canton "
    "kanton voivodeship municipality autonomous metropolitan metropolitana citta sheng shi "
    "greater borough".split()
)


def lies_in(town: Town, qualifiers: str) -> bool:
    """Whether all the words, with or without commas, name areas that the town is in."""
    words = plain(qualifiers.replace(",", " ")).split()
    codes = {town.country.lower(), town.region_code.lower()}
    return codes.issuperset(words) or _made_of(words, codes | _area_names(town))


def _made_of(words: list[str], names: set[str]) -> bool:
    understood = {0}
    for end in range(1, len(words) + 1):
        if any(_key(words[start:end]) in names for start in understood):
            understood.add(end)
    return len(words) in understood


def _area_names(town: Town) -> set[str]:
    other_names = load_json("regions").get(town.country, {}).get(town.region, [])
    regions = [town.region, town.district, *other_names]
    return _country_names(town.country) | {_key(plain(name).split()) for name in regions if name}


@cache
def _country_names(code: str) -> set[str]:
    return {_key(plain(name).split()) for name in load_json("countries")[code]}


def _key(words: list[str]) -> str:
    """Spaces do not count, so that "N. S. W." is "NSW"."""
    return "".join([word for word in words if word not in KINDS_OF_REGION] or words)

"""Rebuild the towns' names by language, from CLDR's exemplar cities and town_languages.toml.

    python catalogs/rebuild_town_languages.py [DOWNLOAD_FOLDER]

Run it after rebuild_places.py, whose needs it shares.
"""

import json
import re
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rebuild_places import as_json, largest_first, read, write_zip

from astroplate.astronomy.places.towns.gazetteer import name_key
from astroplate.language import LANGUAGES

OWN = tomllib.loads(Path(__file__).with_name("town_languages.toml").read_text("utf-8"))
# Towns that their zone spells otherwise.
IN_ZONE = {
    "Aktau": "Aqtau",
    "Aktobe": "Aqtobe",
    "Kostanay": "Qostanay",
    "Kyzylorda": "Qyzylorda",
    "Laayoune": "El Aaiun",
    "Tirana": "Tirane",
    "Ulan Bator": "Ulaanbaatar",
}


def city_key(name: str) -> str:
    return name_key(name.replace("_", " ")).removesuffix(" city")


def exemplars(folder: Path, code: str) -> dict[str, str]:
    """By the last part of the zone's name, which in CLDR may be an old one: Calcutta, Kiev."""

    def within(zones: dict[str, Any]) -> Iterator[tuple[str, str]]:
        for name, zone in zones.items():
            if "exemplarCity" in zone:
                yield name, zone["exemplarCity"]
            elif "_type" not in zone:
                yield from within(zone)

    main = json.loads(read(folder, "cldr", f"package/main/{code}/timeZoneNames.json"))["main"]
    return dict(within(main[code]["dates"]["timeZoneNames"]["zone"]))


def from_cldr(folder: Path, code: str, towns: list[dict[str, Any]]) -> dict[int, str]:
    """By row, for each town that its own zone is named after."""
    english = exemplars(folder, "en")
    names = {
        city_key(spelling): name.replace("\N{SOFT HYPHEN}", "")
        for zone, name in exemplars(folder, code).items()
        for spelling in (zone, english.get(zone, zone))
        if not re.search("[(,،]", name)
    }
    found = {}
    for row, town in enumerate(towns):
        key = city_key(town["timezone"].rpartition("/")[2])
        if key in names and key == city_key(IN_ZONE.get(town["name"], town["name"])):
            found[row] = names.pop(key)
    return found


def from_own_list(code: str, towns: list[dict[str, Any]]) -> dict[int, str]:
    rows: dict[str, int] = {}
    for row, town in enumerate(towns):
        # Chinese and Japanese towns are often listed only with 市, "city".
        spellings = [
            town["name"],
            f"{town['name']}, {town['countrycode']}",
            *town["alternatenames"],
        ]
        for spelling in spellings:
            rows.setdefault(spelling.removesuffix("市"), row)
    meant = {name: name for name in re.split(r",\s*", OWN[code])} | OWN["told"].get(code, {})
    if unknown := [name for name in meant.values() if name not in rows]:
        raise SystemExit(f"town_languages.toml has names that GeoNames lacks: {unknown}")
    return {rows[listed]: name for name, listed in meant.items()}


def rebuild(folder: Path) -> None:
    towns, members = largest_first(folder), {}
    for code in LANGUAGES.keys() - {"en"}:
        names = from_cldr(folder, code, towns) | from_own_list(code, towns)
        members[f"{code}.json"] = as_json(
            [
                [towns[row]["name"], round(towns[row]["latitude"], 4), names[row]]
                for row in sorted(names)
            ]
        ).encode()
    write_zip("town_languages.zip", members)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        rebuild(Path(sys.argv[1] if len(sys.argv) > 1 else scratch))

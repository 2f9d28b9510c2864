"""What a language calls a town."""

import json
import zipfile
from functools import cache

from ...bundle import data_file
from .gazetteer import Town, name_key, towns_named


def local_name(town: Town, code: str) -> str:
    """Empty if we have none."""
    return _names(code).get((town.name, town.lat_deg), "")


def towns_called(name: str, code: str) -> list[Town]:
    """So that a name that is printed can be typed, though GeoNames lacks it."""
    key = name_key(name)
    return [
        town
        for (main_name, lat_deg), local in _names(code).items()
        if name_key(local) == key
        for town in towns_named(main_name).by_main_name
        if town.lat_deg == lat_deg
    ]


@cache
def _names(code: str) -> dict[tuple[str, float], str]:
    """By the main name and the latitude."""
    with zipfile.ZipFile(data_file("town_languages.zip")) as languages:
        member = f"{code}.json"
        rows = json.loads(languages.read(member)) if member in languages.namelist() else []
    return {(name, lat_deg): local for name, lat_deg, local in rows}

"""Countries, regions and islands: names that people give for a place, though they are no town."""

from typing import NamedTuple

from ...bundle import load_json
from .gazetteer import Town, filed_under, name_key
from .qualifiers import lies_in

# With this many times the town's people, an area is the better known of the two.
_TIMES_LARGER = 3
_CITY_PEOPLE = 100_000
_WITH_ARTICLE = ("United", "Islands", "Republic", "Philippines", "Bahamas", "Gambia", "Maldives")


class Area(NamedTuple):
    #: "a country", "a region" or "an island".
    kind: str
    #: In its towns. One that is well known whatever its size has more than any town.
    people: int
    #: What `--place` takes for the chief town.
    chief_text: str
    chief: Town

    def __str__(self) -> str:
        where = "" if self.kind == "a country" else f" in {country_name(self.chief.country)}"
        return f'{self.kind}{where} (for its chief town, give --place "{self.chief_text}")'

    def outshines(self, town: Town, name: str) -> bool:
        """Not a town of its own that it is likely named after: Mecca, but not Texas City."""
        is_within = (town.country, town.region) == (self.chief.country, self.chief.region)
        is_namesake = town.population > _CITY_PEOPLE or name_key(town.name) == name_key(name)
        if town == self.chief or (is_within and is_namesake):
            return False
        return self.people > _TIMES_LARGER * town.population


def areas_named(name: str, qualifiers: str) -> list[Area]:
    """The best known first."""
    rows = filed_under("area_names.zip", name_key(name)) or []
    areas = (Area(kind, people, text, Town(*chief)) for kind, people, text, chief in rows)
    return [area for area in areas if lies_in(area.chief, qualifiers)]


def country_name(code: str) -> str:
    """As it stands in a sentence."""
    name = str(load_json("countries")[code][0]).replace("The ", "the ")
    return f"the {name}" if any(word in name for word in _WITH_ARTICLE) else name

"""The town that a name means."""

from collections import Counter
from collections.abc import Iterator

from ....errors import InputError, near_misses, note, shown
from ....language.script import lettering_language
from .areas import Area, areas_named, country_name
from .gazetteer import Town, all_towns, name_key, towns_named
from .landmarks import all_landmarks, landmarks_named
from .local_names import towns_called
from .qualifiers import lies_in
from .usual_names import USUAL_NAMES

_NAMESAKES_SHOWN, _AREAS_SHOWN = 6, 2
_LONGEST_TEXT = 200
_AS_COMMAS = str.maketrans(dict.fromkeys("，、،;/()", ","))


def find_town(text: str) -> Town:
    """The likeliest town of that name, with a note of it. A state or country may follow."""
    if len(text) > _LONGEST_TEXT:
        raise InputError(f'--place "{shown(text)}" is too long for a town. Give its name alone.')
    for name, qualifiers in _readings(text):
        if matches := [town for town in _candidates(name) if lies_in(town, qualifiers)]:
            # Files record --place as it was typed, so a better known area only gets a mention.
            note(_better_known(name, qualifiers, matches[0]) + _report(name, matches))
            return matches[0]
    raise InputError(f'--place "{shown(text)}" {_why_not_found(text)}')


def _readings(text: str) -> Iterator[tuple[str, str]]:
    """The ways to part a name from its qualifiers, likeliest first."""
    # A few names have brackets or a slash of their own: "Halle (Saale)", "Biel/Bienne".
    name, _, qualifiers = text.partition(",")
    yield name, qualifiers
    yield text, ""
    head, _, tail = text.translate(_AS_COMMAS).partition(",")
    words = head.split()
    for count in range(len(words), 0, -1):
        yield " ".join(words[:count]), " ".join([*words[count:], tail])


def _candidates(name: str) -> list[Town]:
    """GeoNames' other names are noisy, so they come after main names, except for checked ones."""
    by_main_name, by_other_name = towns_named(name)
    usual: list[Town] = []
    if meant := USUAL_NAMES.get(name_key(name)):
        main_name, country = meant
        usual = [town for town in towns_named(main_name).by_main_name if town.country == country]
    towns = [*usual[:1], *by_main_name, *by_other_name, *landmarks_named(name)]
    code = lettering_language.get()
    return list(dict.fromkeys(towns)) if towns or code == "en" else towns_called(name, code)


def _better_known(name: str, qualifiers: str, town: Town) -> str:
    areas = [area for area in areas_named(name, qualifiers) if area.outshines(town, name)]
    if not areas:
        return ""
    return (
        f'"{shown(name.strip())}" is better known as {_either(areas)}, '
        f"but is taken for a town in {country_name(town.country)}.\n"
    )


def _either(areas: list[Area]) -> str:
    return " or ".join(map(str, areas[:_AREAS_SHOWN]))


def _report(name: str, matches: list[Town]) -> str:
    town, *others = matches
    main = towns_named(name).by_main_name
    namesakes = [other for other in others if other in main]
    also_called = [other for other in others if other not in main]
    message = f"Using {town}: latitude {town.lat_deg}, longitude {town.lon_deg}, zone {town.zone}."
    if namesakes:
        message += f" Others of that name: {_listed(namesakes, matches)}."
    if also_called:
        message += f" Also listed under that name: {_listed(also_called, matches)}."
    return message


def _why_not_found(text: str) -> str:
    for name, qualifiers in _readings(text):
        if areas := areas_named(name, qualifiers):
            return f"is not a town, but {_either(areas)}."
    name = next(_readings(text))[0]
    if namesakes := _candidates(name):
        return f"is not there. Choose from: {_listed(namesakes, namesakes)}."
    near = _near_misses(name)
    guess = f"Did you mean {'; '.join(map(str, near))}? Or give" if near else "Give"
    return f"is not among the towns of over 15,000 people.\n{guess} --lat and --lon."


def _near_misses(name: str) -> list[Town]:
    """Towns whose names are the start of this one, go on from it, or are spelt nearly like it."""
    key = name_key(name)
    largest = all_landmarks() | {name_key(town.name): town for town in reversed(all_towns())}
    largest |= {usual: _candidates(usual)[0] for usual in USUAL_NAMES}

    def by_size(keys: list[str]) -> list[Town]:
        return sorted((largest[other] for other in keys), key=lambda town: -town.population)

    shorter = by_size([other for other in largest if key.startswith(f"{other} ")])
    longer = by_size([other for other in largest if other.startswith(f"{key} ")])
    alike = by_size(near_misses(key, largest, 8, 0.75))
    return list(dict.fromkeys([*shorter[:1], *longer[:2], *alike[:3]]))


def _listed(towns: list[Town], among: list[Town]) -> str:
    """Each as it can be typed. One that reads like another `among` them gets its region's name."""
    counts = Counter(map(str, among))
    names = [
        f"{town.name}, {town.region}, {town.country}"
        if counts[str(town)] > 1 and town.region
        else str(town)
        for town in towns[:_NAMESAKES_SHOWN]
    ]
    if len(towns) > len(names):
        names.append(f"and {len(towns) - len(names)} more")
    return "; ".join(names)

"""Longitudes written as a sign of the zodiac and degrees within it."""

import re

from ...options.angles import parse_degrees
from .vocabulary import squeezed

# Latin with its genitive, the usual abbreviations, then English, German, French, Spanish, Italian,
# Portuguese and Dutch. Model-compiled.
_SIGNS = (
    "aries arietis ari ar ram widder belier ariete carneiro овен",
    "taurus tauri tau taur ta bull stier taureau tauro toro touro телец",
    "gemini geminorum gem ge twins zwillinge gemeaux geminis gemelli gemeos tweelingen близнецы",
    "cancer cancri cnc can canc cn crab krebs cancro caranguejo kreeft рак",
    "leo leonis le lion lowe loewe leone leao leeuw лев",
    "virgo virginis vir virg vi virgin jungfrau vierge vergine virgem maagd дева",
    "libra librae lib li scales waage balance bilancia balanca weegschaal весы",
    "scorpio scorpius scorpii sco scor scorp sc scorpion skorpion escorpio escorpion scorpione "
    "escorpiao schorpioen скорпион",
    "sagittarius sagittarii sgr sag sagit sagitt sg archer schutze schuetze sagittaire sagitario "
    "sagittario boogschutter стрелец",
    "capricornus capricorn capricorni cap capr cp goat steinbock capricorne capricornio capricorno "
    "steenbok козерог",
    "aquarius aquarii aqr aqu aqua aquar aq wassermann verseau acuario acquario aquario waterman "
    "водолеи",
    "pisces piscium psc pis pisc pi fishes fische poissons piscis pesci peixes vissen рыбы",
)
_INDEX = {word: index for index, words in enumerate(_SIGNS) for word in words.split()}
_SYMBOLS = "♈♉♊♋♌♍♎♏♐♑♒♓"
# A symbol may be followed by a selector that says whether to draw it as an emoji.
_WORD = re.compile(f"[{_SYMBOLS}][\ufe0e\ufe0f]?|[^\\W\\d_º¼-¾⅐-⅞]{{2,}}\\.?")
# Tables in signs count those that are complete: 8s 17° is Sagittarius 17°.
_COUNTED = re.compile(r"(\d\d?) ?[sˢ]\.?[ :]?(\d.*)")


def sign_index(word: str) -> int | None:
    """From 0 for Aries."""
    word = word.strip()
    if word.rstrip("\ufe0e\ufe0f") in tuple(_SYMBOLS):
        return _SYMBOLS.index(word[0])
    return _INDEX.get(squeezed(word))


def has_sign(text: str) -> bool:
    return bool(_COUNTED.fullmatch(text)) or any(
        sign_index(word) is not None for word in _WORD.findall(text)
    )


def longitude_deg(text: str) -> float:
    """Read "Sagittarius 17 20", "17°20′ ♐", "17 Sgr 20" or "8s 17° 20′". Raises ValueError."""
    if counted := _COUNTED.fullmatch(text):
        return within_sign_deg(int(counted[1]), counted[2])
    signs = {sign_index(word) for word in _WORD.findall(text)} - {None}
    if len(signs) != 1:
        raise ValueError("does not name one sign of the zodiac")
    rest = _WORD.sub(lambda word: word[0] if sign_index(word[0]) is None else " ", text)
    return within_sign_deg(signs.pop() or 0, re.sub(r"\b(?:of|in)\b|[()]", " ", rest).strip(" ,:"))


def within_sign_deg(index: int, degrees: str) -> float:
    within_deg = parse_degrees(degrees)
    if not 0 <= index < 12:
        raise ValueError("is in none of the twelve signs")
    if not 0 <= within_deg <= 30 or degrees.lstrip()[:1] in "-−–":
        raise ValueError("is outside the 30 degrees of its sign")
    return 30 * index + within_deg

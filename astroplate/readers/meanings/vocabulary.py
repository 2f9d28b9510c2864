"""The words that head columns, in the main European languages. They are model-compiled.

Patterns match a heading after `squeezed`, so they have no capitals, accents, spaces or marks.
"""

import re
import unicodedata

_SPELT_OUT = str.maketrans(
    {"°": "deg", "º": "deg", "′": "min", "'": "min", "″": "sec", "ß": "ss", "ł": "l", "ø": "o"}
)
_SYMBOLS = {"α": "alpha", "δ": "delta", "λ": "lambda", "β": "beta"}

UNITS = {
    "degrees": "(?:in|en)?(?:decimal)?(?:deg(?:rees?|res?|s)?|grad(?:os|i|us|en)?|graus|град)"
    "(?:min(?:utes)?(?:sec(?:onds)?)?)?|d+|dms|d?ddmmss+|d?ddmm+|dm|dmm(?:ss)?",
    "hours": "(?:in|en)?(?:decimal)?(?:h(?:ou)?rs?|stunden?|std|heures?|horas?|ore|uur|uren)"
    "|h+|hms|h?hmmss+|h?hmm+|hm|hourangle|h(?:ours|rs?)?min(?:utes)?(?:s|sec(?:onds)?)?|ч",
    "radians": "(?:in|en)?rad(?:ians?)?",
    "minutes": "(?:arc)?min(?:ut(?:es?|en|os|i|a)|s)?|m|mm|мин",
    "seconds": "(?:arc)?se[ck](?:onde?s?|unden?|s)?|seg(?:undos)?|secondi|s|ss|сек",
    "sign": "sign|sgn|vorzeichen|signe|signo|segno",
}
UNIT = "|".join(f"(?P<{name}>{pattern})" for name, pattern in UNITS.items())

_LON = "l[oa]ng(?:itud[eo]?|itudine)?|lon|lange|laenge|lengte|dlugosc|долгота|l"
_LAT = "lat(?:itud[eo]?|itudine)?|breite|breedte|szerokosc|широта|b"
_ECLIPTIC = "e[ck]l(?:i[pt]t[a-z]{0,7}?|ipt)?|эклиптическая|celestial|zodiacal"
_GALACTIC = "gal(?:a[ckt]t[a-z]{0,7}?)?|галактическая"
AXES = {
    "ra": "ra|rightascension|rightasc|alpha|alfa|ar|ad|rk|rekt|re[ck]tas[zck]+en[sz]i?[a-z]{0,2}?"
    "|asc(?:ension|ensione|ensao|ensio)?(?:droite|dr|rec?t?ta)|rechteklimming|прямоевосхождение"
    "|прямесходження|ορθηαναφορα",
    "dec": "dec|de|de[ck]l|delta|dek|de[ck]lina(?:tion|tio|tie|ison|cion|zione|cao|cja|ce|cio|sjon"
    "|atio)|склонение|схилення|αποκλιση",
    "pair": r"(?:eq|equatorial)?(?:coord(?:inate|onnee|enada)?s?\d?|koordinaten)|position|radec",
    "glon": f"glon|lii|(?:{_GALACTIC})(?:{_LON})|(?:{_LON})(?:{_GALACTIC})",
    "glat": f"glat|bii|(?:{_GALACTIC})(?:{_LAT})|(?:{_LAT})(?:{_GALACTIC})",
    "elon": f"elon|elong|(?:ecl)?lambda|lam|(?:{_ECLIPTIC})(?:{_LON})|(?:{_LON})(?:{_ECLIPTIC})",
    "elat": f"elat|(?:ecl)?beta|bet|(?:{_ECLIPTIC})(?:{_LAT})|(?:{_LAT})(?:{_ECLIPTIC})",
    "l": "l",
    "b": "b",
    "lon": _LON.removesuffix("|l"),
    "lat": _LAT.removesuffix("|b"),
}
#: Angles that are counted another way: how their headings begin, and the axis that they give.
COUNTED = {
    "sidereal hour angle": ("(?:sha|siderealhourangle|sternwinkel)(?=$|deg|min|d[dm])", "ra"),
    "north polar distance": ("npd|north?polar?dist(?:ance)?|(?:nord)?poldistanz", "dec"),
    "south polar distance": ("spd(?=$|deg|min)|southpolar?dist(?:ance)?", "dec"),
    "south declination": (
        f"(?:south(?:ern)?|sudl(?:iche)?)(?:{AXES['dec']})(?=$|deg|min|sec)|sdecl?$"
        f"|(?:{AXES['dec']})(?:south|sud|australe?|s(?=deg))",
        "dec",
    ),
    "": (f"north(?:ern)?(?:{AXES['dec']})(?=$|deg)|dec(?:l|lination)?(?:north|n$)", "dec"),
}
#: Angles that look like a position on the sky, but would be misread as one.
NOT_POSITIONS = (
    "(?:coeli|caeli)?mediati(?:on?|ons|ones)\\w*|[gl]ha|(?:greenwich|local)?hourangle|azimuth\\w*"
    "|polardist\\w*|zenithdist\\w*"
)
#: In order of preference.
AXIS_PAIRS = (
    ("ra", "dec"),
    ("pair", "pair"),
    ("glon", "glat"),
    ("l", "b"),
    ("glon", "b"),
    ("l", "glat"),
    ("elon", "elat"),
    ("elon", "lat"),
    ("lon", "elat"),
    ("glon", "lat"),
    ("lon", "lat"),
)

_NAME = (
    "name|nom|nome|nombre|nomen|naam|nazwa|namn|navn|nimi|nazev|jmeno|nev|имя|название|назва|ονομα"
)
_THING = (
    "stern|etoile|estrella|estrela|stella|ster|gwiazda|stjarna|stjerne|звезда|objekt|objet|objeto"
    "|hvezda|hviezda|csillag|tahti|зоря|oggetto|obiekt|объект"
)
# Each list is in order of preference.
NAMES = (
    "name",
    "proper(?:name)?",
    "(?:star|object|common|main|target)name",
    "star|object|target|designation|identifier|mainid|label",
    f"(?:{_THING}|eigen)?(?:{_NAME})|(?:{_NAME})(?:de|del|dela|della|dell|da|do)?(?:min)?(?:{_THING})",
    f"{_THING}|bezeichnung|designacion|designazione|designacao",
)
IDS = {
    "hip(?:id|number|no)?|hipparcos": "HIP ",
    "(?:gaia)?source(?:id)?": "",
    "hr": "HR ",
    "hd": "HD ",
    "m|messier(?:no|nr|number)?": "M ",
    "ngc(?:no|nr|number)?": "NGC ",
    "id": "",
}
_MAG = (
    "mag|magn|magnitud[eo]?|magnitudine|magnituud|helligkeit|grossenklasse|grandezza|grandeur"
    "|grandeza|hvezdnavelikost|wielkoscgwiazdowa|stjernestorrelse|fenyesseg|helderheid|jasnosc|jasnost|kirkkaus|(?:звездная|зв|зоряна)величина|блеск|μεγεθος"
)
_SEEN = (
    "app?(?:arent|arente)?|vis(?:ual|uale|uelle|uele)?|scheinb(?:are)?|schijnbare|видимая|pozorna"
)
MAGS = (
    "v(?:is|isual)?mag(?:nitude)?|mag(?:nitude)?v|fluxv",
    f"(?:{_SEEN})+(?:{_MAG})[mv]?|(?:{_MAG})(?:{_SEEN})+[mv]?",
    "mag(?:nitude)?|brightness|v",
    f"(?:{_MAG})[mv]?|(?:sy|st|star|johnson)vmag|vj|mv|mvis",
    # The brighter of a pair, a variable at its brightest, and "visual or photographic".
    "v?(?:mag|magnitude)v?(?:1|a|pri(?:mary)?|max(?:imum)?)|(?:max(?:imum)?|pri(?:mary)?)v?mag"
    "(?:nitude)?|mvp|magvp|magrange",
    "photgmeanmag|gmag|magg|hpmag|vtmag|sygaiamag",
    "bmag|magb|btmag|[ur]mag|pmag",
    # Beside another magnitude, these are a nebula's size.
    f"(?:{_SEEN})?(?:groe?sse|gr|grootte|storlek|storrelse|velikost|wielkosc|величина)[mv]?",
)
EXTRAS = {
    "pm_ra": "pmra(?:cosdec?)?(?:mas|arcsec)?(?:per)?(?:yr|year)?",
    "pm_dec": "pmdec?(?:mas|arcsec)?(?:per)?(?:yr|year)?",
    "epoch": "refepoch",
    "equinox": "equinoxe?|eq|equin|ae?quinoktium|ekvinokcium|equinoc+io|equinozio|равноденствие",
    "b_v": "bv|ci",
    "type": "(?:object|obj|o|main|objekt)?type?|otype(?:s|v|txt)|tipo|soort|тип|objektart",
}
#: Either the equinox or the time of an observation.
EPOCH = "epoche?|epoque|epoca|epoka|эпоха"
NOTES = (
    "notes?|comments?|remarks?|notiz(?:en)?|bemerkung(?:en)?|kommentar|remarques?|commentaires?"
    "|notas?|comentarios?|opmerking(?:en)?|uwagi|примечани[ея]|"
    # What observers note beside a name. None of it could be a position.
    "|(?:object)?type|class|con|const|constellation|v?mag|magnitude|size|description|seen|observed"
    "|date|time|rating|score|priority|eyepiece|magnification|power|aperture|seeing|page|chart"
    "|dist(?:ance)?(?:ly|pc)?|sep(?:aration)?|pa|period|no|nr|number"
)
#: Found anywhere in the heading of a column whose words are not names.
NOT_NAMES = (
    "^con$|^cst$|const|sternbild|costell|^sp|spe[ckt]t|type|typ$|class|colou?r|farbe|date|datum|time"
    "|observer|file|url|ref|bib|flag|filter|band|catalog$|survey|season|month|descr|note|comment"
    "|remark|simbad|^ned$|method|status|unit|frame|system|instrument|telescope|site|^[a-z]$"
)
DEC_SIGN = (
    "(?:dec?l?|dekl?|lat(?:itude)?)?(?:sign|sgn|ns|sn|northsouth|hem(?:i|isphere)?|dir(?:ection)?"
    "|side|vorzeichen|signe|signo|segno|pars|plaga)(?:dec?|lat(?:itude)?)?"
)
ZODIAC_SIGN = (
    "(?:lon|long|longitude|zodiac|zodiacal)?(?:signs?|signum|signa|signe|signo|segno|teken|znak"
    "|(?:tierkreis|stern)?zeichen|знак)|zodiac|s"
)


def squeezed(heading: str) -> str:
    """Only its letters and digits, in lower case and without accents."""
    text = re.sub(r"(?<=[a-z])-$", "sign", heading.strip().lower())
    if not text.isascii():
        # A Greek letter alone is a symbol, and among others is part of a Greek word.
        text = re.sub("(?<![ά-ώ])[αδλβ](?![ά-ώ])", lambda symbol: _SYMBOLS[symbol[0]], text)
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", text.translate(_SPELT_OUT)))


def unit_of(text: str) -> str | None:
    """What a cell of a row of units says. Empty if it is blank, and None if it is no unit."""
    is_seconds_mark = text.strip("()[] ") in ('"', '""', "''", "”", "′′")
    letters = "sec" if is_seconds_mark else squeezed(text)
    if match := re.fullmatch(UNIT, letters):
        return match.lastgroup
    if motion := re.fullmatch("(mas|arcsec|deg|rad|s)(?:per)?(?:yr|year|a)1?", letters):
        return f"{motion[1]}yr"
    return letters if re.fullmatch("mag|mas|yr|text|kms1?|", letters) else None

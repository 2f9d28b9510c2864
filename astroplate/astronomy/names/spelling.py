"""Names of places, on Earth and in the sky, in a form that can be compared."""

import re
import unicodedata

# Letters that Unicode does not build from a plain one and an accent.
_PLAIN = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "ħ": "h", "æ": "ae", "œ": "oe", "þ": "th"}
)


def plain(name: str) -> str:
    """Without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", name.casefold()).translate(_PLAIN)
    return " ".join(re.sub(r"[^\w\s-]|[ʻʿʾ]", "", letters).replace("-", " ").split())

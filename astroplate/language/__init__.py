"""The words that are printed, in each language."""

import re
from pathlib import Path

#: It holds the English phrases and the translations.
FOLDER = Path(__file__).parent

#: By code. Each but English has a file of that name here.
LANGUAGES = {
    "en": "English",
    "de": "German",
    "es": "Spanish",
    "fr": "French",
    "it": "Italian",
    "nl": "Dutch",
    "pt": "Portuguese",
    "ru": "Russian",
    "tr": "Turkish",
    "ar": "Arabic",
    "fa": "Persian",
    "zh": "Chinese",
    "ja": "Japanese",
}


def language_code(locale: str) -> str:
    """ "pt_BR" and "Portuguese" are both "pt". It need not be one of ours."""
    first = re.split("[^a-z]", locale.strip().lower())[0]
    return next((code for code, name in LANGUAGES.items() if name.lower() == first), first)

"""Locales, from the way gettext and people write them to the way browsers take them."""

import re

_LOCALE = re.compile(
    r"(?P<tag>[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|[0-9]{3}))?)"
    r"(?:-[a-z0-9]{5,8})*"  # A variant changes nothing that the page writes.
    r"(?P<options>-u(?:-[a-z]{2}(?:-[a-z0-9]{3,8})*)+)?"
    r"(?:\.[\w-]+)?(?:@(?P<modifier>\w+))?",
    re.IGNORECASE | re.ASCII,
)
_SCRIPTS = {"latin": "-Latn", "cyrillic": "-Cyrl"}


def browser_locale(text: str) -> str:
    """ "pt_BR.UTF-8" is "pt-BR", in the form of BCP 47. Empty if the text is no locale."""
    found = _LOCALE.fullmatch(text.strip().replace("_", "-"))
    if not found:
        return ""
    code, *rest = found["tag"].split("-")
    script = "" if rest and len(rest[0]) == 4 else _SCRIPTS.get(found["modifier"], "")
    return "-".join([code + script, *rest]) + (found["options"] or "")

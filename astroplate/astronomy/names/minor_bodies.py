"""Telling that a name is a comet's or an asteroid's, without a file of their orbits."""

import re
from functools import cache

from .designations import name_key
from .english import without_article

# Model-compiled: those that binoculars show, or that were in the news.
_NAMES = {
    "a dwarf planet": "Pluto Pluton Plutone Plutão Плутон 冥王星 Eris Haumea Makemake",
    "an asteroid": """Ceres Cerere Церера Pallas Juno Vesta Веста Astraea Hebe Iris Flora Metis
        Hygiea Parthenope Victoria Egeria Irene Eunomia Psyche Thetis Melpomene Fortuna Massalia
        Lutetia Kalliope Thalia Themis Euterpe Amphitrite Urania Laetitia Harmonia Daphne Nysa
        Eugenia Ausonia Julia Nausikaa Kleopatra Ida Mathilde Bamberga Dembowska Eleonora Eros
        Davida Herculina Interamnia Gaspra Ganymed Icarus Apollo Chiron Phaethon Toutatis Itokawa
        Didymos Apophis Bennu Ryugu Chariklo Quaoar Sedna Orcus Arrokoth""",
    "a comet": """Halley Halley's Encke Biela Faye Borrelly Tuttle Tempel Wirtanen Hartley Holmes
        Olbers Kohoutek Hyakutake Hale-Bopp McNaught Lovejoy Lemmon Leonard Nishimura NEOWISE
        PanSTARRS ISON ZTF Borisov Swift-Tuttle Tempel-Tuttle Pons-Brooks Giacobini-Zinner
        Ikeya-Seki Shoemaker-Levy Schwassmann-Wachmann Churyumov-Gerasimenko Tsuchinshan
        Tsuchinshan-ATLAS""",
}
_FORMS = {
    "a comet": r"""[CPDXA]\ ?/\ ?\d{4}\ ?[A-Z]{1,2}\d+(-[A-Z])?(\ \(.*\))? | C\ ?\d{4}\ ?[A-Z]\d+
        | \d{1,3}[PI] | \d{1,3}[PDI]/\S+ | comet\ (\S+|./\d+\ \S+) | \S+\ comet""",
    "an asteroid": r"""\(\d+\)(\ ?[^\W\d]+)? | (19|20)\d\d\ ?[A-HJ-Y][A-HJ-Z]\d{0,3}
        | (asteroid|minor\ planet)\ (\d+\ )?\S+""",
}


def minor_body(text: str) -> str:
    """Such as "a comet", or nothing."""
    text = without_article(text).strip()
    for what, form in _FORMS.items():
        if re.fullmatch(form, text, re.IGNORECASE | re.VERBOSE):
            return what
    return _by_key().get(name_key(re.sub(r"(?i)^\d+P? ", "", text)), "")


@cache
def _by_key() -> dict[str, str]:
    return {name_key(name): what for what, names in _NAMES.items() for name in names.split()}

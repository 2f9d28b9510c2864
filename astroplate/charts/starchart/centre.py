"""What --centre means: a name, or coordinates as people type and paste them."""

import re
from typing import NamedTuple

import numpy as np

from ...astronomy.epoch import precession
from ...astronomy.frames import to_j2000
from ...astronomy.names.deep_sky import named_after
from ...astronomy.names.lookup import Target
from ...astronomy.names.meanings import Cause, Use, meanings
from ...astronomy.names.minor_bodies import minor_body
from ...astronomy.stars.table import Stars
from ...errors import InputError, note, shown
from ...geometry import Vectors, direction
from ...language.words import Words
from ...options.angles import parse_angle, parse_degrees, split_pair
from ..names import named

# Patterns stay text, so that a chart without coordinates does not wait for them to be compiled.
_FRAME = (
    r"(?i)(?:\b(?:epoch|equinox|ep|eq) ?=? ?)?(?:[JB] ?\d{4}(?:\.\d*)?(?![\d:])|ICRS|FK[45])"
    r"|\b(?:epoch|equinox|eq) ?=? ?\d{4}(?:\.\d*)?|\(\d{4}(?:\.\d*)?\)|\bo[nf] date\b|\bJNow\b"
)
# Footnotes and error ellipses, SIMBAD's wavelength with its quality and reference, and headings.
_REMARKS = (
    r"(?i)\[[^\]]*\]|\((?:optical|infrared|radio|uv|x|gamma|[nmf]?ir)\).*"
    r"|\b(?:coord(?:inate)?s?\b\.?|sky map)"
)
_RA_HEADING = r"(?i)(?:(?<![a-z])(?:right ascension|r\.? ?a\.?)|α)(?![a-z])"
_DEC_HEADING = r"(?i)(?:(?<![a-z])(?:declination|decl?\.?|de)|δ)(?![a-z])"
_FILLERS = " ,;:=/|"
# As in the names of sources: J053431.9+220052.
_PACKED = r"J(\d\d)(\d\d)(\d\d(?:\.\d+)?)([+−-]\d\d)(\d\d)(\d\d(?:\.\d+)?)"
# Of the field. A smaller miss leaves the object near the middle.
_NOTABLE_MISS = 1 / 20
_FIRST_EQUINOX, _LAST_EQUINOX = 1000, 6000
_FIXES: dict[Cause, str] = {
    "planet": "Add the days of its track, such as --from today.",
    "minor-body": "Add --orbits with a file of its elements.",
    "unbundled": "Give its J2000 coordinates instead, or a --catalog that has it.",
    "unknown": 'Try "Orion", "Vega" or "M 31". For a comet or an asteroid, add --orbits.',
}


class Centre(NamedTuple):
    target: Target
    #: For coordinates that name no equinox, how far off they are if they were meant as J2000.
    doubt_deg: float = 0.0

    def note_doubt(self, field_deg: float, epoch_year: float) -> None:
        if self.doubt_deg > _NOTABLE_MISS * field_deg:
            note(
                f"--centre is read on the grid of {epoch_year:g}, {self.doubt_deg:.2f}° from the "
                "same numbers in J2000. If they are from a catalogue, end them with J2000."
            )


def read_centre(text: str, epoch_year: float, catalog: Stars | None, words: Words) -> Centre:
    return read_place("--centre", text, epoch_year, catalog, Use(languages=[words], fixes=_FIXES))


def read_place(flag: str, text: str, epoch_year: float, catalog: Stars | None, use: Use) -> Centre:
    text = " ".join(str(text).split())
    if not is_coordinates(text) or (catalog is not None and text in catalog.labels):
        target = named(flag, text, epoch_year, catalog, use)
        # A star with a proper name is better known than what is called after it.
        if target.designation and (other := named_after(text)):
            note(
                f'"{shown(text)}" is taken as the star {target.id}. '
                f'For the {other.written}, give "{other.id}".'
            )
        return Centre(target)
    try:
        frame, typed = _frame(text, epoch_year), _direction(_numbers(text))
    except ValueError as cause:
        raise InputError(
            f'{flag} "{shown(text)}" {cause}. Write it as "5h35m -5d" or "83.8 -5.4 J2000".'
        ) from None
    if frame == epoch_year:
        return Centre(_point(typed))
    moved = to_j2000(typed, frame or "J2000") @ precession(epoch_year).T
    if frame is not None:
        return Centre(_point(moved))
    return Centre(_point(typed), float(np.degrees(np.arccos(np.clip(moved @ typed, -1, 1)))))


def is_coordinates(text: str) -> bool:
    """61 Cygni starts with a number too, but goes on with a word that is no unit."""
    if not re.search(r"\d", text):
        return False
    numbers = _numbers(text)
    if not re.match(r"[\d.+−-]", numbers) or re.search(
        r"(?i)(?!deg)(?<![^\W\d])[^\W\d]{3}", numbers
    ):
        return False
    is_name = re.search(r"[^\W\d]", text) and meanings(text, Use(), in_any_language=False)
    return not (is_name or minor_body(text))


def _frame(text: str, epoch_year: float) -> str | float | None:
    """The equinox that the text names, as `to_j2000` takes it."""
    if re.fullmatch(_PACKED, text):
        return "J2000"
    frames = {_named_frame(words.upper(), epoch_year) for words in re.findall(_FRAME, text)}
    if len(frames) > 1:
        raise ValueError("names two equinoxes")
    return frames.pop() if frames else None


def _named_frame(words: str, epoch_year: float) -> str | float:
    if "DATE" in words or "NOW" in words:
        return epoch_year
    written = re.search(r"\d{4}[.\d]*", words)
    year = float(written[0]) if written else 1950 if "FK4" in words else 2000
    if not _FIRST_EQUINOX <= year <= _LAST_EQUINOX:
        raise ValueError(f"has an equinox outside {_FIRST_EQUINOX} to {_LAST_EQUINOX}")
    if year == 1950 and "J" not in words:
        return "B1950"
    return "J2000" if year == 2000 else year


def _numbers(text: str) -> str:
    """The two angles, without what is pasted around them."""
    if packed := re.fullmatch(_PACKED, text):
        return " ".join(packed.groups())
    text = re.sub(r"[()]", " ", re.sub(_FRAME, " ", re.sub(_REMARKS, " ", text)))
    text = re.sub(r"/|\|", "\n", re.sub(_DEC_HEADING, "\n", re.sub(_RA_HEADING, " ", text)))
    # Units tell where an unsigned declination starts.
    text = re.sub(r"(?<=[hms]),? (?=[\d.]+ ?[°d])", "\n", text)
    halves = [half for part in text.split("\n") if (half := part.strip(_FILLERS))]
    return "\n".join(halves)


def _direction(numbers: str) -> Vectors:
    halves = numbers.split("\n") if "\n" in numbers else split_pair(numbers)
    if not halves or len(halves) != 2:
        raise ValueError("needs a right ascension and a signed declination")
    ra, dec_deg = parse_angle(halves[0].strip(_FILLERS)), parse_degrees(halves[1], "NS")
    ra_deg = ra.value * (15 if ra.unit == "hours" or (ra.sexagesimal and not ra.unit) else 1)
    if not (0 <= ra_deg <= 360 and abs(dec_deg) <= 90):
        raise ValueError("is off the sphere")
    # Just off a pole, so that the right ascension still says which way is up.
    return direction(ra_deg, np.clip(dec_deg, -90 + 1e-7, 90 - 1e-7))


def _point(at: Vectors) -> Target:
    return Target("point", "", "", at)

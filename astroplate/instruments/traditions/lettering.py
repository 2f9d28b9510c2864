"""The words and numerals that a tradition engraves."""

from collections.abc import Sequence

from ...language.words import Words
from .tradition import Tradition

# Scribes wrote a small ring with a stroke over it.
_ZERO = "ō"


def engraved_words(tradition: Tradition, words: Words) -> Words:
    """What the tradition has no word for stays in the language."""
    phrases = {**words.phrases, "writing-direction": "ltr", **tradition.phrases}
    names = {("star", star): said for star, said in tradition.stars.items()}
    names |= {("other-names", star): ";".join(own) for star, own in tradition.other_names.items()}
    if isinstance(tradition.numerals, str):
        return _Old(phrases, words.code, names)
    return _Abjad(phrases, words.code, names, tradition.numerals)


class _Old(Words):
    def azimuth(self, az_deg: float) -> str:
        """From east or west, to 90 at the meridian."""
        return self.number(abs(90 - az_deg % 180))

    def degrees(self, value_deg: float, *, signed: bool = False) -> str:
        """A scale's figures are bare."""
        whole, minutes = divmod(round(abs(value_deg) * 60), 60)
        return f"{whole}° {minutes}′" if minutes else self.number(whole)

    def degrees_and_minutes(self, value_deg: float, *, signed: bool = False) -> str:
        return self.degrees(value_deg)


class _Abjad(_Old):
    def __init__(
        self,
        phrases: dict[str, str],
        code: str,
        names: dict[tuple[str, str], str],
        letters: Sequence[str],
    ) -> None:
        super().__init__(phrases, code, names)
        self._letters = letters

    def number(self, value: float, decimals: int = 4, *, signed: bool = False) -> str:
        """Letters have no sign, and a fraction is in sixtieths."""
        whole, sixtieths = divmod(round(abs(value) * 60), 60)
        if sixtieths:
            return f"{self.number(whole)} {self.number(sixtieths)}"
        if whole >= 100 * (len(self._letters[2]) + 1):
            return super().number(value, decimals, signed=signed)
        digits = [whole % 10, whole // 10 % 10, whole // 100]
        letters = [
            row[digit - 1] for row, digit in zip(self._letters, digits, strict=True) if digit
        ]
        return "".join(reversed(letters)) or _ZERO

    def degrees(self, value_deg: float, *, signed: bool = False) -> str:
        return self.number(value_deg)

    def hours(self, count: int) -> str:
        return self.number(count)

    def sign_mark(self, sign: int) -> str:
        """Tables numbered the signs, by how many have gone before."""
        return self.number(sign)

    def roman(self, value: int) -> str:
        return self.number(value)

    def hour_name(self, hour: int, style: str) -> str:
        """Roman numerals that were asked for stay so."""
        return (
            Words(self.phrases).hour_name(hour, style)
            if style != "arabic"
            else self.number(hour or 24)
        )

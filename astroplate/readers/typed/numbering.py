"""The catalogue of the bare numbers in a typed list, from the lines above them."""

import re

from ..meanings import catalogues
from .lines import Found, objects_in, prefix_of

_LEADING = re.compile(r"((?:\d+[.)]\s+|[-*•]\s*|\[.?\]\s*)*)(\d+(?:\.0\b)?(?![.:]\d).*)")
_ONLY_NUMBERS = re.compile(r"[\d\s,;/.]+")
# With more digits than these catalogues have, a number is not from its neighbour's.
_MOST_DIGITS = {"HD ": 6, "HIP ": 6, "PGC ": 7, "UGC ": 5, "NGC ": 4, "IC ": 4, "HR ": 4}


class Numbering:
    def __init__(self, given: str | None) -> None:
        self._given = catalogues.prefix_given(given)
        self._headed = self._neighbours = ""

    def read(self, line: str, *, is_first: bool) -> Found:
        found = objects_in(numbered := self._numbered(line))
        if numbered != line and not (self._given or self._headed):
            found.taken_for.append((line, numbered))
        is_heading, has_number = is_first or line.endswith(":"), re.search(r"\b\d", line)
        if found.names:
            self._neighbours = prefix_of(found.names[-1])
        elif numbered == line and (is_heading or not has_number):
            self.heed(line, is_heading=is_heading)
            if not has_number and catalogues.known_prefix(catalogues.prefix_in(line).strip()):
                return Found(taken_for=[(line, "a heading")])
        return found

    def heed(self, title: str, *, is_heading: bool) -> None:
        prefix = catalogues.prefix_in(title, is_heading=is_heading)
        if prefix or is_heading:
            self._headed, self._neighbours = prefix, ""

    def _numbered(self, line: str) -> str:
        word, colon, rest = line.partition(":")
        if (
            colon
            and rest.strip()[:1].isdigit()
            and (prefix := catalogues.known_prefix(word.strip()))
        ):
            return prefix + rest.strip()
        if "NGC " in (self._given, self._headed):
            line = catalogues.with_ic_spelt_out(line)
        if not (match := _LEADING.fullmatch(line)):
            return line
        if prefix := self._given or self._headed:
            # In "1 NGC 253" and "61 Cygni" the number is something else.
            is_other = not all(map(catalogues.BARE.fullmatch, objects_in(line).names))
            # Nor is "4 Vesta" M 4, or "12P" M 12.
            is_other |= bool(re.match(r"\d+ ?[A-Z][a-z]|\d+[PDI]\b", match[2]))
            return line if is_other else match[1] + prefix + match[2].removesuffix(".0")
        digits = len(re.split(r"\D", match[2])[0])
        fits = self._neighbours not in ("", "HIP ") and digits <= _MOST_DIGITS.get(
            self._neighbours, 3
        )
        return (
            match[1] + self._neighbours + match[2]
            if fits and _ONLY_NUMBERS.fullmatch(match[2])
            else line
        )

"""Finding a few orbits in a file that may hold over a million."""

import re
import string
from collections.abc import Iterator, Sequence
from dataclasses import field
from itertools import count, islice

from ...astronomy.solar_system.orbits import Orbit
from ...errors import InputError, note, shown
from ...frozen import frozen
from ...options.text_files import opened, parse_lines
from .designations import asked_key, closeness, key, packed_number
from .lines import Entry, read_line

#: So many lines are all read. That is every comet, or the asteroids that small telescopes show.
#: Of later ones, only those are read that hold a name which is asked for.
HEAD_LINES = 5000
_BATCH_LINES = 2000
_MOST_MATCHES = 5000
_LARGEST_NUMBER_DIGITS = 7
_LOWER = bytes.maketrans(string.ascii_uppercase.encode(), string.ascii_lowercase.encode())
_NOT_IN_KEYS = bytes(set(range(256)) - set(f"{string.ascii_letters}{string.digits}\n".encode()))
_FIX = "Use the Minor Planet Center's one-line format, as in CometEls.txt or MPCORB.DAT."


@frozen
class Found:
    #: All those at the head of each file.
    first: list[Orbit] = field(default_factory=list)
    #: For each name as it was asked, the orbits that fit it, each with its `closeness`.
    matches: dict[str, list[tuple[int, Orbit]]] = field(default_factory=dict)

    def best(self, text: str) -> list[Orbit]:
        matches = self.matches.get(text, [])
        closest = max((rank for rank, _ in matches), default=0)
        return [orbit for rank, orbit in matches if rank == closest]


def search(paths: Sequence[str], names: Sequence[str]) -> Found:
    """In one pass through each file."""
    found = Found()
    for path in paths:
        with opened(path) as source:
            one = parse_lines(path, source, _FileSearch(path, names).read)
        found.first.extend(one.first)
        for text, matches in one.matches.items():
            found.matches.setdefault(text, []).extend(matches)
    return found


class _FileSearch:
    def __init__(self, path: str, names: Sequence[str]) -> None:
        self._path = path
        self._keys = {text: asked for text in names if (asked := asked_key(text))}
        self._faults: list[tuple[int, str, str]] = []

    def read(self, lines: Iterator[str]) -> Found:
        found, self._faults = Found(), []
        for number, line in enumerate(islice(lines, HEAD_LINES), 1):
            if entry := self._entry(number, line):
                found.first.append(entry.orbit)
                self._match(entry, found)
        if not found.first:
            raise InputError(f"{self._first_fault() or f'{self._path} holds no orbits.'}\n{_FIX}")
        for number, line in self._likely(lines):
            if entry := self._entry(number, line):
                self._match(entry, found)
        self._report(found)
        return found

    def _entry(self, number: int, line: str) -> Entry | None:
        try:
            if (entry := read_line(line)) or not _looks_like_elements(line):
                return entry
            cause = "a field is missing or misspelt"
        except ValueError as error:
            cause = str(error)
        self._faults.append((number, line, cause))
        return None

    def _match(self, entry: Entry, found: Found) -> None:
        name_key = key(entry.orbit.name) + key(entry.packed)
        for text, asked in self._keys.items():
            if asked in name_key and (rank := closeness(asked, entry.orbit.name, entry.packed)):
                found.matches.setdefault(text, []).append((rank, entry.orbit))

    def _likely(self, lines: Iterator[str]) -> Iterator[tuple[int, str]]:
        """The lines in which a name's letters stand. A batch at a time is many times quicker."""
        needles = {_needle(asked): 0 for asked in self._keys.values()}
        for first_number in count(HEAD_LINES + 1, _BATCH_LINES):
            if not needles or not (batch := list(islice(lines, _BATCH_LINES))):
                return
            letters = b"\n" + "".join(batch).encode().translate(_LOWER, _NOT_IN_KEYS)
            rows = set()
            for needle in needles:
                if needles[needle] < _MOST_MATCHES and needle in letters:
                    own = letters.split(b"\n")[1:]
                    held = [row for row, one in enumerate(own) if needle in b"\n" + one]
                    needles[needle] += len(held)
                    rows.update(held)
            yield from ((first_number + row, batch[row]) for row in sorted(rows))

    def _first_fault(self) -> str:
        return "".join(self._fault_text(fault) for fault in self._faults[:1])

    def _fault_text(self, fault: tuple[int, str, str]) -> str:
        number, _, cause = fault
        return f"{self._path} line {number} is not an orbit: {cause}."

    def _report(self, found: Found) -> None:
        for text, asked in self._keys.items():
            if text not in found.matches and not asked.isdigit():
                for fault in self._faults:
                    if asked in key(fault[1]):
                        raise InputError(
                            f"{self._fault_text(fault)} Copy the line of {shown(text)} again."
                        )
        if self._faults:
            others = f", like {len(self._faults) - 1} more" if len(self._faults) > 1 else ""
            note(f"{self._first_fault()} It is skipped{others}.")


def _needle(asked: str) -> bytes:
    """A number's digits stand on most lines, so it is sought packed, at the start of one."""
    if asked.isdigit() and len(asked) <= _LARGEST_NUMBER_DIGITS:
        return f"\n{key(packed_number(int(asked)))}".encode()
    return asked.encode()


def _looks_like_elements(line: str) -> bool:
    """Unlike a heading, or the prose at the top of MPCORB.DAT."""
    return len(re.findall(r"\d[.,]\d{3}", line[:400])) >= 3 and not line.lstrip().startswith("#")

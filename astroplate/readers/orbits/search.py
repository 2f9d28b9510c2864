"""Finding a few orbits in a file that may hold over a million."""

import string
from collections.abc import Iterator, Sequence
from dataclasses import field
from itertools import count, islice

from ...astronomy.solar_system.orbits import Orbit
from ...errors import InputError, note, shown
from ...frozen import frozen
from ...options.text_files import opened, parse_lines
from . import horizons
from .designations import asked_key, closeness, key, packed_number, parts
from .elements import Entry, checked
from .jpl import QueryTable
from .lines import looks_like_elements, read_line

#: So many lines are all read. That is every comet, or the asteroids that small telescopes show.
#: Of later ones, only those are read that hold a name which is asked for.
HEAD_LINES = 5000
_BATCH_LINES = 2000
_MOST_MATCHES = 5000
_LARGEST_NUMBER_DIGITS = 7
_LOWER = bytes.maketrans(string.ascii_uppercase.encode(), string.ascii_lowercase.encode())
_NOT_IN_KEYS = bytes(set(range(256)) - set(f"{string.ascii_letters}{string.digits}\n".encode()))
# JPL's spkid of an asteroid is its number more than this.
_FIRST_SPKID = 20_000_000
_FIX = (
    "Use the Minor Planet Center's one-line elements (CometEls.txt, MPCORB.DAT), JPL's "
    "(ELEMENTS.COMET, a small-body query, Horizons) or XEphem's."
)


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
        self._table: QueryTable | None = None

    def read(self, lines: Iterator[str]) -> Found:
        found, self._faults, self._table = Found(), [], None
        for early in self._head(list(islice(lines, HEAD_LINES))):
            found.first.append(early.orbit)
            self._match(early, found)
        if not found.first:
            raise InputError(f"{self._first_fault() or f'{self._path} holds no orbits.'}\n{_FIX}")
        for number, line in self._likely(lines):
            if entry := self._entry(number, line):
                self._match(entry, found)
        self._report(found)
        return found

    def _head(self, lines: list[str]) -> list[Entry]:
        entries = []
        for number, line in enumerate(lines, 1):
            if entry := self._entry(number, line):
                entries.append(entry)
            elif table := QueryTable.headed_by(line):
                self._table = table
                # With e as its second field, a heading passes for a damaged line of XEphem's.
                self._faults = [fault for fault in self._faults if fault[0] != number]
        if blocks := list(horizons.blocks("".join(lines).replace("\N{NO-BREAK SPACE}", " "))):
            # The rest of what Horizons says is full of numbers, and is not damaged.
            self._faults = []
        for block in blocks:
            try:
                entries.append(Entry(checked(block.orbit())))
            except ValueError as error:
                self._faults.append((block.line_number, block.name, str(error)))
        return entries

    def _entry(self, number: int, line: str) -> Entry | None:
        try:
            if (entry := read_line(line, self._table)) or not looks_like_elements(line):
                return entry
            cause = "a field is missing or misspelt"
        except ValueError as error:
            cause = str(error)
        self._faults.append((number, line, cause))
        return None

    def _match(self, entry: Entry, found: Found) -> None:
        name = entry.orbit.name
        name_key = key(name) + key(entry.alias)
        for text, asked in self._keys.items():
            if asked in name_key and (rank := closeness(asked, name, entry.alias)):
                # JPL keeps the count that tells Tempel 1 from Tempel 2.
                has_count = name[-1].isdigit() and key(text).endswith(key(parts(name)[1]) or "?")
                found.matches.setdefault(text, []).append((rank + has_count, entry.orbit))

    def _likely(self, lines: Iterator[str]) -> Iterator[tuple[int, str]]:
        """The lines in which a name's letters stand. A batch at a time is many times quicker."""
        needles = {needle: 0 for asked in self._keys.values() for needle in _needles(asked)}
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


def _needles(asked: str) -> list[bytes]:
    """A number's digits stand on most lines, so it is sought as each format begins one."""
    if asked.isdigit() and len(asked) <= _LARGEST_NUMBER_DIGITS:
        beginnings = (key(packed_number(int(asked))), asked, _FIRST_SPKID + int(asked))
        return [f"\n{beginning}".encode() for beginning in beginnings]
    return [asked.encode()]

"""What went wrong with which line."""

import re
from dataclasses import dataclass, field

from ...astronomy.names.lookup import suggestion
from ...errors import shown

UNKNOWN = "is not a bundled star or deep-sky object"
_MOST_REMARKS, _MOST_GUESSES, _LONGEST_GUESSED = 1000, 20, 200


@dataclass
class Remarks:
    """Past a limit they are only counted."""

    lines: list[tuple[int, str]] = field(default_factory=list)
    skipped: int = 0
    count: int = 0

    def add_unknown(self, line: int, name: str) -> None:
        # Guessing is slow, and a file with many such lines is not a list of names at all.
        guess = (
            suggestion(name) if self.count < _MOST_GUESSES and len(name) < _LONGEST_GUESSED else ""
        )
        guess = guess.rstrip(".")
        self.add(
            line,
            f'"{shown(name)}" {UNKNOWN}' + (f" ({guess[0].lower()}{guess[1:]})" if guess else ""),
        )

    def first_fault(self, advice: str = "") -> str:
        """For the refusal of a file from which nothing is left."""
        numbers = [one for one in self.lines if re.search(rf'\d" {UNKNOWN}', one[1])]
        if numbers:
            advice = (
                "For objects that are not bundled, add columns of ra and dec. If these are numbers "
                "of another catalogue, name it, as in --numbers NGC."
            )
        line, problem = min(numbers or self.lines)
        return f"Line {line} {problem}.\n{advice}".strip()

    def add(self, line: int, problem: str, *, skipped: bool = True) -> None:
        self.skipped += skipped
        self.count += 1
        if len(self.lines) < _MOST_REMARKS:
            self.lines.append((line, f"{'skipped' if skipped else 'kept'}: {problem}"))

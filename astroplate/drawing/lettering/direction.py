"""The direction of each character in a line, after Unicode's annex 9.

Of the explicit controls, only the isolates that `Words` puts around figures are known.
"""

import re
import unicodedata
from collections.abc import Sequence
from itertools import groupby

from ...language.script import END_ISOLATE, LEFT_ISOLATE, has_right_to_left

_STRONG = ("L", "R", "AL")
_BRACKETS = {")": "(", "]": "[", "}": "{"}


def runs_leftwards(text: str) -> bool:
    """By its first letter."""
    return has_right_to_left(text) and _first_strong(_classes(text)) != "L"


def levels(text: str) -> list[int]:
    """How deep each is nested in changes of direction. Odd is right to left."""
    if not has_right_to_left(text):
        return [0] * len(text)
    kinds = _classes(text)
    base = "L" if _first_strong(kinds) == "L" else "R"
    kinds = _neutrals_resolved(_brackets_paired(text, _weak_resolved(kinds, base), base), base)
    depths = [1 if kind == "R" else 0 if kind == base == "L" else 2 for kind in kinds]
    for start, end in _isolates(text):
        depths[start:end] = [2 * min(depths[start], 1)] * (end - start)
    return depths


def _isolates(text: str) -> list[tuple[int, int]]:
    return [
        one.span() for one in re.finditer(f"{LEFT_ISOLATE}[^{END_ISOLATE}]*{END_ISOLATE}", text)
    ]


def _classes(text: str) -> list[str]:
    """To the text around it, an isolate is neutral."""
    kinds = [unicodedata.bidirectional(character) for character in text]
    for start, end in _isolates(text):
        kinds[start:end] = ["ON"] * (end - start)
    return kinds


def _first_strong(kinds: Sequence[str]) -> str:
    return next((kind for kind in kinds if kind in _STRONG), "L")


def _weak_resolved(classes: Sequence[str], base: str) -> list[str]:
    """Rules W1 to W7. What is left is L, R, EN, AN or ON."""
    kinds, strong = list[str](), base
    for kind in classes:
        if kind in ("NSM", "BN"):
            kind = kinds[-1] if kinds else base
        elif kind in _STRONG:
            strong = kind
        kinds.append("AN" if kind == "EN" and strong == "AL" else "R" if kind == "AL" else kind)
    for at in range(1, len(kinds) - 1):
        before, kind, after = kinds[at - 1 : at + 2]
        if before == after and (before, kind) in (("EN", "ES"), ("EN", "CS"), ("AN", "CS")):
            kinds[at] = before
    for start, end in _spans(kinds, "ET"):
        if "EN" in (*kinds[max(start - 1, 0) : start], *kinds[end : end + 1]):
            kinds[start:end] = ["EN"] * (end - start)
    strong = base
    for at, kind in enumerate(kinds):
        strong = kind if kind in ("L", "R") else strong
        if kind == "EN" and strong == "L":
            kinds[at] = "L"
        elif kind not in ("L", "R", "EN", "AN"):
            kinds[at] = "ON"
    return kinds


def _brackets_paired(text: str, kinds: list[str], base: str) -> list[str]:
    """Rule N0: a pair of brackets has one direction."""
    opened, pairs = list[int](), list[tuple[int, int]]()
    for at, character in enumerate(text):
        if character in _BRACKETS.values():
            opened.append(at)
        elif opened and _BRACKETS.get(character) == text[opened[-1]]:
            pairs.append((opened.pop(), at))
    for start, end in sorted(pairs):
        if within := {_side(kind) for kind in kinds[start:end] if kind != "ON"}:
            before = next((_side(kind) for kind in reversed(kinds[:start]) if kind != "ON"), base)
            kinds[start] = kinds[end] = base if base in within else before
    return kinds


def _neutrals_resolved(kinds: list[str], base: str) -> list[str]:
    """Rules N1 and N2: they share the direction of both neighbours, or else the line's."""
    for start, end in _spans(kinds, "ON"):
        before = _side(kinds[start - 1]) if start else base
        after = _side(kinds[end]) if end < len(kinds) else base
        kinds[start:end] = [before if before == after else base] * (end - start)
    return kinds


def _side(kind: str) -> str:
    return "L" if kind == "L" else "R"


def _spans(kinds: Sequence[str], wanted: str) -> list[tuple[int, int]]:
    runs = (
        list(run)
        for is_wanted, run in groupby(range(len(kinds)), lambda at: kinds[at] == wanted)
        if is_wanted
    )
    return [(run[0], run[-1] + 1) for run in runs]

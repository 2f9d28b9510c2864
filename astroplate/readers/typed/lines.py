"""The objects on one line of a typed list, and what the rest of the line was taken for."""

import re
from dataclasses import dataclass, field
from functools import cache, lru_cache

from ...astronomy.names.lookup import identify, look_up
from ...astronomy.stars.constellations import bundled_figures
from ..meanings.catalogues import known_prefix

_LONGEST_LINE, _MOST_WORDS_IN_A_NAME = 5000, 6
_MARKER = re.compile(
    r"""(?: [-–—*+>•·◦▪‣●○■□☐☑☒✓✔]+ \s*    # a bullet
      | \[[ xX✓]?\] \s*                      # a box to tick
      | \d{1,2}:\d\d (?:\s?[ap]m)? \s+       # a time of night
      | \#\d+ [.:)]? \s+
      | [(\[]? \d{1,4} (?: [)\]] \s* | \.\) \s* | [.:] (?!\d) \s* | \s+ [-–—] \s+ | \t \s* )
      | \(? (?:[a-z]|[ivx]+) \) \s* | [a-l] \. \s+
    ) (?=\S)""",
    re.VERBOSE,
)
_REMARK = re.compile(r"\s+[-–]+\s+|\s*(?:—|--|//|#|=)\s*|:\s+|:$")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SEPARATOR = re.compile(r"(?i)[,;|\t&+/、，]|\s(?:and|then|und|et)\s")
_CATALOGUE_NUMBER = re.compile(r"(?i)(M|Messier|NGC|IC|HIP|HD|HR|C|Caldwell) ?\d+")
# Such as NGC 4038/9 and M36-38.
_SEVERAL = re.compile(
    r"(?i)\b(M|Messier|NGC|IC|C|Caldwell) ?(\d{1,4})"
    r"(?:((?: ?/ ?\d{1,4})+)|(?:[-–]|\.\.\.?| to )(?:\1 ?)?(\d{1,4}))(?![-–\w]|[.:]\d)"
)
_FURTHEST_PARTNER, _LONGEST_RANGE, _LONGEST_NGC_RANGE = 50, 110, 6
_COMET = r"[CPDAI]/\d{4} |\d+[PDI]/"
# After a name these make it another's: the Owl Cluster is not the Owl, nor Sirius B Sirius.
_CHANGES_A_NAME = re.compile(r"(?i)(?:nebula|cluster|galaxy|group|triplet|[a-d]|\d+)\b")


@dataclass
class Found:
    #: As `look_up` knows them.
    names: list[str] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    #: Other text, and what it was taken for.
    taken_for: list[tuple[str, str]] = field(default_factory=list)


def objects_in(line: str) -> Found:
    found = Found()
    if len(line) > _LONGEST_LINE:
        return Found(unknown=[line])
    text = line.replace("**", "").strip(",; \t").strip('"').strip()
    for _ in range(3):
        if marker := _MARKER.match(text):
            text = text[marker.end() :]
    if _is_heading(text):
        found.taken_for.append((text, "a heading"))
    elif _is_whole_name(text):
        found.names.append(text)
    elif re.match(_COMET, text):
        found.unknown.append(text)
    else:
        _read_clauses(_without_bare_number(text), found)
    # A line with nothing known on it is reported as it was typed.
    is_plain_miss = not found.names and not found.taken_for and len(found.unknown) < 2
    is_only_remark = not (found.names or found.unknown) and re.match(r"\d", text)
    return Found(unknown=[text]) if is_plain_miss or is_only_remark else found


@lru_cache(maxsize=4096)
def _id_of(text: str) -> str:
    found = look_up(text) if text else None
    return str(found.ids[0]) if found else ""


def _is_whole_name(text: str) -> bool:
    # Looking up ignores punctuation and spaces, and would take "M 1, 3" for M 13. Sh2-155
    # has a dash of its own.
    runs_on = re.search(r"\d\W*[^\w\s]\W*\d|^\d{1,3}\s+\d{4}", text.removesuffix(".0"))
    if runs_on and (known := identify(text)):
        return bool(re.search(r"\d-\d", text) and re.search(r"\d-\d", known.written))
    return bool(_id_of(text))


def _is_name(text: str) -> bool:
    """Among other text a bare number is no HIP number."""
    return any(map(str.isalpha, text)) and not re.search(r"\d\s+\d", text) and _is_whole_name(text)


@cache
def _constellations() -> set[str]:
    return {part.name.lower() for part in bundled_figures().constellations}


def _is_heading(text: str) -> bool:
    """Andromeda is a galaxy's name too, but not before a colon."""
    title = text.rstrip(": ")
    return text.endswith(":") and (
        title.lower() in _constellations() or not objects_in(title).names
    )


def _without_bare_number(text: str) -> str:
    """Of "2 Deneb", but not of "61 Cygni, a double"."""
    match = re.match(r"\d{1,4}[ ,;]+(?=[^\d ,;]|\d+ \D)", text)
    if not match:
        return text
    as_it_is, rest = Found(), text[match.end() :]
    _read_clauses(_SEPARATOR.split(text)[0], as_it_is)
    return text if as_it_is.names else rest


def _read_clauses(text: str, found: Found) -> None:
    head, *tail = _REMARK.split(text, maxsplit=1)
    if any(head.count(left) > head.count(right) for left, right in ("()", "[]")):
        head, tail = text, []
    remark = "".join(tail).strip()
    if remark and _leads_on(head, text[len(head) :], remark):
        found.taken_for.append((head, "a heading"))
        _read_series(*_head_and_remark(remark), found)
    else:
        _read_series(head, remark, found)


def _head_and_remark(text: str) -> tuple[str, str]:
    head, *tail = _REMARK.split(text, maxsplit=1)
    return head, "".join(tail).strip()


def _leads_on(head: str, rest: str, remark: str) -> bool:
    """Whether the objects come second, as in "Lyra: Vega, M 57" or "The smoke ring - M 57"."""
    before, after = Found(), Found()
    _read_series(head, "", before)
    _read_series(*_head_and_remark(remark), after)
    if not after.names or _CATALOGUE_NUMBER.search(head):
        return False
    if head.strip().lower() in _constellations():
        return True
    return not before.names and (rest.startswith(":") or bool(_CATALOGUE_NUMBER.match(remark)))


def _read_series(text: str, remark: str, found: Found) -> None:
    """Objects between commas or the like, each perhaps with something in brackets."""
    text = _SEVERAL.sub(lambda match: _spelt_out(match, found), text)
    asides = _BRACKETS.findall(text)
    prefix = ""
    for part in _SEPARATOR.split(_BRACKETS.sub("\0", text)):
        own, asides = asides[: part.count("\0")], asides[part.count("\0") :]
        piece = " ".join(part.replace("\0", " ").split()).strip('"')
        if prefix and piece.isdecimal() and len(piece) < 8:
            found.taken_for.append((piece, piece := prefix + piece))
        prefix = prefix_of(piece)
        _read_piece(piece, [aside.strip() for aside in own], found)
    _add_remark(remark, found)


def prefix_of(text: str) -> str:
    """Its catalogue's, if it is a number in one that we know."""
    match = re.fullmatch(r"(Sh ?2[- ]|[A-Za-z]+) ?\d{1,7}", text)
    return known_prefix(match[1].strip()) if match else ""


def _completed(first: int, digits: str) -> int:
    """In NGC 4038/9 the 9 is only the end of a number a little higher."""
    whole = int(str(first)[: -len(digits)] + digits)
    return whole if 0 < whole - first <= _FURTHEST_PARTNER else int(digits)


def _spelt_out(match: re.Match[str], found: Found) -> str:
    """As one object after another. It is reported, because M 2-9 is also one of Minkowski's."""
    prefix, first, joined = match[1], int(match[2]), " and "
    numbers = [first, *(_completed(first, one) for one in re.findall(r"\d+", match[3] or match[4]))]
    longest = _LONGEST_NGC_RANGE if prefix.upper() in ("NGC", "IC") else _LONGEST_RANGE
    is_aside = match.string.count("(", 0, match.start()) > match.string.count(")", 0, match.start())
    if is_aside or (match[4] and not 0 < numbers[1] - first <= max(longest, _FURTHEST_PARTNER)):
        return match[0]
    said = [f"{prefix} {number}" for number in numbers]
    if match[4] and numbers[1] - first < longest:
        numbers, joined = list(range(first, numbers[1] + 1)), " to "
    found.taken_for.append((match[0], joined.join(said)))
    return ", ".join(f"{prefix} {number}" for number in numbers)


def _read_piece(piece: str, asides: list[str], found: Found) -> None:
    rest = _after_names(piece, found)
    numbered = [aside for aside in asides if _CATALOGUE_NUMBER.fullmatch(aside) and _id_of(aside)]
    if rest == piece and numbered:
        # "The smoke ring (M 57)"
        found.names.append(numbered[0])
    if rest == piece != "" and not numbered:
        found.unknown.append(rest)
    else:
        _add_remark(rest, found)
    for aside in asides:
        _add_remark(aside, found)


def _after_names(text: str, found: Found) -> str:
    """Take the names and catalogue numbers with which it begins."""
    while True:
        words = text.split()
        if length := _leading_name(words):
            name, text = " ".join(words[:length]), " ".join(words[length:])
            if _id_of(name) not in map(_id_of, found.names):
                found.names.append(name.strip("*_-"))
        elif number := re.match(rf"{_CATALOGUE_NUMBER.pattern}\S*", text):
            found.unknown.append(number[0])
            text = text[number.end() :].strip()
        else:
            return text


def _leading_name(words: list[str]) -> int:
    """How many of the first words are a name."""
    for length in range(min(len(words), _MOST_WORDS_IN_A_NAME), 0, -1):
        name = " ".join(words[:length])
        if _is_name(name) and _may_follow(name, words[length:]):
            return length
    return 0


def _may_follow(name: str, words: list[str]) -> bool:
    if not words or _CATALOGUE_NUMBER.fullmatch(name):
        return True
    lengths = range(1, min(len(words), _MOST_WORDS_IN_A_NAME) + 1)
    if any(_is_name(" ".join(words[:length])) for length in lengths):
        return True
    rest = " ".join(words)
    return bool(_CATALOGUE_NUMBER.match(rest)) or (
        rest[0].islower() and not _CHANGES_A_NAME.match(rest)
    )


def _add_remark(text: str, found: Found) -> None:
    """Another name for an object on the same line needs no mention."""
    if text and not (_is_name(text) and _id_of(text) in map(_id_of, found.names)):
        found.taken_for.append((text, "a remark"))

"""Which catalogue a bare number is from: the user's word, its heading's, or its neighbour's."""

import re

from ...astronomy.names.deep_sky import designation
from ..options import HintOptions
from . import vocabulary
from .headings import Header
from .layout import Identifier, Layout, column_of
from .vocabulary import squeezed

_PREFIXES = {
    **dict.fromkeys(("hip", "hipparcos"), "HIP "),
    **dict.fromkeys(("hd", "henrydraper"), "HD "),
    **dict.fromkeys(("hr", "bs", "bsc", "yale", "ybs", "bright"), "HR "),
    # Such a column marks the IC's numbers with a letter.
    "ngcic": "NGC ",
}
# These say only that there are numbers, or objects.
_FILLER = (
    r"(?i:id|no|nr|n°|num|number|nummer|numero|número|numéro|cat|catalog|catalogue|katalog|list"
    r"|object|objekt|target|star)s?"
)
# In a title of several words, nothing else tells that these are catalogues.
_LACKING = {*"abell arp sao tyc tycho gaia ldn lbn vdb pk wds struve gliese mrk herschel".split()}
_DEEP_SKY = "(?i)galaxies|nebulae|nebulas|clusters|deep.?sky"
_DENIAL = r"(?i)\b(?:non|not|no[nt]?-\w+|beyond|without|except|other than|ohne|nicht|hors)\b"
_CATALOGUE_COLUMN = "cat|catalog|catalogue|catalogo|katalog|prefix"
BARE = re.compile(r"\d+(?:\.0)?")


def known_prefix(word: str) -> str:
    """Such as "NGC " for "ngc", or nothing if we have no object of that catalogue."""
    if prefix := _PREFIXES.get(squeezed(word)):
        return prefix
    written = designation(f"{word} 1") if re.fullmatch(r"[A-Za-z][A-Za-z -]*2?-?", word) else None
    return written.removesuffix("1") if written else ""


def prefix_under(heading: str) -> str:
    """ "NGC " under "NGC_ID", "Arp " under "Arp #", and nothing under "Name" or "No."."""
    if any(re.fullmatch(pattern, squeezed(heading)) for pattern in vocabulary.NAMES):
        return ""
    words = re.findall(r"n°|[^\W_]+", heading, re.IGNORECASE)
    name = " ".join(word for word in words if not re.fullmatch(_FILLER, word))
    return (
        known_prefix(name) or known_prefix(re.sub(f"{_FILLER}$", "", name)) or (name and f"{name} ")
    )


def with_ic_spelt_out(text: str) -> str:
    """Among NGC numbers, "I.434" is one of the IC's."""
    return re.sub(r"^I\.? ?(?=\d)", "IC ", text)


def prefix_given(numbers: str | None) -> str:
    return known_prefix(numbers.strip()) or f"{numbers.strip()} " if numbers else ""


def prefix_in(title: str, *, is_heading: bool = False) -> str:
    """Of the catalogue that a line such as "My NGC objects:" speaks of, even one that we lack."""
    if is_heading and (own := known_prefix(prefix_under(title).strip())):
        return own
    words = re.findall(r"[A-Za-z]{2,}2?", title.replace("_", " "))
    known = {known_prefix(word) for word in words if word.lower() != "bright"} - {""}
    if len(known) == 1 and not re.search(_DENIAL, title):
        return known.pop()
    if known:
        # No object is called so, and the refusal shows why.
        return f"{title.strip()[:40]} "
    if lacking := next((word for word in words if word.lower() in _LACKING), None):
        return f"{lacking} "
    own = (
        prefix_under(title)
        if is_heading or (title[:1] != "#" and re.search(_DEEP_SKY, title))
        else ""
    )
    return own if (len(own.split()) == 1 and len(words) < 3) or re.search(_DEEP_SKY, own) else ""


def _holds_numbers(header: Header, column: int) -> bool:
    cells = column_of(header.sample, column)
    return 2 * sum(bool(re.fullmatch(r"[\d./]+[A-Za-z]?", cell)) for cell in cells) > len(cells)


def find_neighbour(layout: Layout, header: Header, chosen: set[str]) -> None:
    """A column of catalogues beside one of numbers: together they are the name."""
    taken = {*layout.position_columns, *layout.mags, *layout.extras.values()}
    for at, heading in enumerate(header.headings[:200]):
        cells = column_of(header.sample, at)
        is_headed = re.fullmatch(_CATALOGUE_COLUMN, squeezed(heading))
        if (
            at in taken
            or not cells
            or not all(len(cell) < 12 and cell[0].isalpha() for cell in cells)
        ):
            continue
        if not is_headed and not all(known_prefix(cell) and cell not in "BCH" for cell in cells):
            continue
        for beside in sorted({at + 1, at - 1} & {*range(len(header.headings))} - taken)[::-1]:
            is_free = [*layout.names] == [beside] or not (layout.names or "name" in chosen)
            is_plain = not prefix_under(header.headings[beside])
            if is_free and is_plain and _holds_numbers(header, beside):
                layout.names = [at, beside]
                layout.ids = [one for one in layout.ids if one.column not in layout.names]
                return


def numbered_columns(layout: Layout, header: Header) -> list[Identifier]:
    """Unused ones whose headings name a catalogue that we know, or say "Arp #" or the like."""
    found = []
    for at, heading in enumerate(header.headings[:200]):
        if at in layout.used_columns or not _holds_numbers(header, at):
            continue
        prefix = prefix_under(heading)
        says_number = re.search(rf"#|\b{_FILLER}\b", heading.replace("_", " "))
        # One letter may be a band, or a coordinate.
        is_known = known_prefix(prefix.strip()) and (len(heading) > 1 or not layout.has_position)
        if prefix and (is_known or (says_number and at == 0)):
            found.append(Identifier(at, prefix))
    return found


def number_the_names(layout: Layout, header: Header, hints: HintOptions) -> None:
    if layout.has_position and not layout.names and not layout.ids:
        layout.ids = numbered_columns(layout, header)
    given = prefix_given(hints.numbers)
    if len(layout.names) == 1:
        own = prefix_under(header.headings[layout.names[0]])
        # With positions nothing is looked up, and "Plate 12" would be a poor name for 12.
        is_fit = not layout.has_position or known_prefix(own.strip())
        titled = "" if layout.has_position else prefix_in(header.preamble)
        layout.name_prefix = given or (own if is_fit else "") or titled
    if given and layout.ids and (not layout.names or layout.ids[0].column in layout.names):
        layout.ids = [layout.ids[0]._replace(prefix=given), *layout.ids[1:]]

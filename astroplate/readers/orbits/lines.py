"""One line of elements, in whichever format."""

import re

from . import jpl, mpc, xephem
from .elements import Entry, checked

_LONGEST_LINE = 400
_COMMENTS = ("#", "*", "!", "//")


def read_line(line: str, table: jpl.QueryTable | None = None) -> Entry | None:
    """None if it has not the shape of elements. A ValueError says why they are impossible."""
    if line.lstrip().startswith(_COMMENTS):
        return None
    head = line[:_LONGEST_LINE]
    text = " ".join(head.split())
    entry = mpc.read(text, line) or xephem.read(head.strip()) or jpl.read(text)
    if not entry and table:
        entry = table.read(line)
    return entry._replace(orbit=checked(entry.orbit)) if entry else None


def looks_like_elements(line: str) -> bool:
    """Unlike a heading, or the prose at the top of MPCORB.DAT."""
    head = line[:_LONGEST_LINE].strip()
    if head.startswith(_COMMENTS) or xephem.is_no_orbit(head):
        return False
    return len(re.findall(r"\d[.,]\d{3}", head)) >= 3

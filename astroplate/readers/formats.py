"""The way in for a user's file of stars: its format is found from its content."""

import os
from typing import Any

from ..options.text_files import opened, parse_lines
from . import header_search, workbooks
from .catalogue import Catalogue, from_table
from .options import HintOptions


def read_catalogue(path: Any, hints: HintOptions) -> Catalogue:
    file = os.fspath(path)
    with opened(path) as source:
        if source.read(len(workbooks.MARK)) == workbooks.MARK:
            return from_table(
                file, header_search.from_sheets(file, workbooks.sheets(file, source), hints), hints
            )
        return parse_lines(
            path,
            source,
            lambda lines: from_table(file, header_search.from_text(file, lines, hints), hints),
            hints.encoding,
        )

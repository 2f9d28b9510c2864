"""A table as aligned text, CSV or JSON."""

import csv
import io
import json

from ...drawing.table import Cell, Table

#: Raised when a reader of an earlier JSON table would misread a new one.
FORMAT_VERSION = 1


def to_text(table: Table) -> str:
    columns = []
    for name, *texts in zip(table.columns, *table.texts(), strict=True):
        texts.insert(0, name)
        wordy = any(isinstance(row[name], str) for row in table.rows)
        pad = str.ljust if wordy else str.rjust
        width = max(map(len, texts))
        columns.append([pad(text, width) for text in texts])
    lines = ["  ".join(cells).rstrip() for cells in zip(*columns, strict=True)]
    return "\n".join([*table.heading, "", *lines, ""])


def to_csv(table: Table) -> str:
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n")
    writer.writerow(table.columns)
    writer.writerows([_as_text(row[column]) for column in table.columns] for row in table.rows)
    return output.getvalue()


def _as_text(cell: Cell) -> Cell:
    """A spreadsheet would run text that begins like a formula, unless an apostrophe leads it."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell


def to_json(table: Table) -> str:
    document = {"format_version": FORMAT_VERSION, **table.settings, "rows": list(table.rows)}
    return json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False) + "\n"

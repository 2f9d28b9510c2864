"""A table as aligned text, CSV or JSON."""

import csv
import io
import json

from ..drawing.table import Cell, Table

#: Raised when a reader of an earlier JSON table would misread a new one.
FORMAT_VERSION = 1


def to_text(table: Table) -> str:
    columns = []
    for name in table.columns:
        cells = [row[name] for row in table.rows]
        texts = [name, *(_text(name, cell) for cell in cells)]
        pad = str.ljust if any(isinstance(cell, str) for cell in cells) else str.rjust
        width = max(map(len, texts))
        columns.append([pad(text, width) for text in texts])
    lines = ["  ".join(cells).rstrip() for cells in zip(*columns, strict=True)]
    return "\n".join([*table.heading, "", *lines, ""])


def to_csv(table: Table) -> str:
    output = io.StringIO()
    writer = csv.DictWriter(output, table.columns, lineterminator="\n")
    writer.writeheader()
    writer.writerows(table.rows)
    return output.getvalue()


def to_json(table: Table) -> str:
    document = {"format_version": FORMAT_VERSION, **table.settings, "rows": table.rows}
    return json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def _text(column: str, cell: Cell) -> str:
    if cell is None or isinstance(cell, str):
        return cell or "-"
    return f"{cell:z.3f}" if column.endswith("_mm") else f"{round(cell, 4):z.10g}"

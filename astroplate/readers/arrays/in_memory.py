"""Tables that a program holds: a dict of arrays, a DataFrame, or astropy's."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError, shown
from ...lazy import Lazy
from ..catalogue import Catalogue
from ..options import HintOptions
from .columns import Column, from_columns

# Loaded only for astropy's own objects, whose owner has imported it already.
_OF_ASTROPY: Lazy[Callable[[str, str, Any], list[Column]]] = Lazy(
    "readers.arrays.astropy_columns:columns_of"
)


def read(source: Any, hints: HintOptions) -> Catalogue:
    kind = type(source).__name__
    file = f"The {kind}"
    if _is_from("astropy", source):
        columns = _OF_ASTROPY.load()(file, "coord", source)
    else:
        columns = [
            column
            for name, values in _pairs(source)
            for column in _columns(file, str(name), values)
        ]
    for column in columns:
        if len(column.values) != len(columns[0].values):
            raise InputError(
                f'{file} has {len(columns[0].values)} values under "{shown(columns[0].name)}" but '
                f'{len(column.values)} under "{shown(column.name)}". Give each column as many.'
            )
    return from_columns(file, kind, columns, hints)


def _is_from(package: str, value: object) -> bool:
    return any(kind.__module__.partition(".")[0] == package for kind in type(value).__mro__)


def _pairs(source: Any) -> list[tuple[object, Any]]:
    if isinstance(source, Mapping):
        return list(source.items())
    if isinstance(source, np.ndarray) and source.dtype.names:
        return [(name, source[name]) for name in source.dtype.names]
    if _is_from("pandas", source) and hasattr(source, "columns"):
        return [*source.items(), *_index(source)]
    raise InputError(
        f"A {type(source).__name__} is not a table of stars. Give a file's path, an astropy table, "
        f"a DataFrame or a dict of arrays."
    )


def _index(frame: Any) -> list[tuple[object, Any]]:
    """The names are often there. It comes last, so that the columns keep their numbers."""
    index = frame.index
    if index.nlevels == 1 and index.name is None:
        is_text = index.inferred_type == "string"
        has_names = "name" in (str(heading).lower() for heading in frame.columns)
        return [("name", index)] if is_text and not has_names else []
    return [
        (name, index.get_level_values(level))
        for level, name in enumerate(index.names)
        if name is not None and name not in frame.columns
    ]


def _columns(file: str, name: str, values: Any) -> list[Column]:
    if _is_from("astropy", values):
        return _OF_ASTROPY.load()(file, name, values)
    return [Column(name, np.atleast_1d(_array(values)))]


def _array(values: Any) -> NDArray[Any]:
    if isinstance(values, np.ndarray):
        return values
    if _is_from("pandas", values):
        # As floats, which is how nullable integers would come, Gaia's ids lose their last digits.
        plain = isinstance(values.dtype, np.dtype)
        data = values.to_numpy() if plain else values.to_numpy(dtype=object)
        return np.ma.masked_array(data, np.asarray(values.isna()))
    is_single = isinstance(values, str | bytes) or not np.iterable(values)
    return np.fromiter([values] if is_single else values, dtype=object)

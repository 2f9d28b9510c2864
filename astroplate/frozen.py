"""The kind of dataclass that the package uses."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

Value = TypeVar("Value")


@dataclass_transform(frozen_default=True, eq_default=False, field_specifiers=(field,))
def frozen(cls: type[Value]) -> type[Value]:
    """A dataclass that cannot be changed, and is equal only to itself.

    Most hold arrays, which neither compare nor print usefully. Doing without those two methods
    also halves the time that creating the class takes at start-up.
    """
    return dataclass(frozen=True, repr=False, eq=False)(cls)

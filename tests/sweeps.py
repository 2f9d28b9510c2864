"""Wide sweeps, of which a plain `pytest` runs only the representative cases."""

import pytest


def swept(*values):
    """One case that only the sweep runs."""
    return pytest.param(*values, marks=pytest.mark.sweep)


def sweep(cases, *, usual):
    """All the cases, for parametrize. Those that are not `usual` are left to the sweep."""
    assert all(case in cases for case in usual)
    return [case if case in usual else swept(*_values(case)) for case in cases]


def _values(case):
    return case if isinstance(case, tuple) else (case,)

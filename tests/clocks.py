"""A clock that stands still."""

from datetime import datetime

from astroplate.options.time import moments


def set_clock(monkeypatch, now):
    class Stopped(datetime):
        @classmethod
        def now(cls, tz=None):
            return now.astimezone(tz)

    monkeypatch.setattr(moments, "datetime", Stopped)

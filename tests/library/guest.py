"""A program that uses the library: `python guest.py JOB ...` or `python guest.py changes`."""

import gc
import hashlib
import json
import os
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import astroplate

# The same ideographs have other shapes in Chinese and Japanese, and Turkish has its own capitals.
JOBS = {
    "de.pdf": lambda: astroplate.astrolabe(place="Frankfurt", epoch=2027, lang="de"),
    "ja.pdf": lambda: astroplate.planisphere(place="Tokyo", epoch=2027, lang="ja", title="直骨"),
    "zh.pdf": lambda: astroplate.finder("M 31", place="Beijing", time="2027-09-24", lang="zh"),
    "ar.svg": lambda: astroplate.sky(place="Cairo", time="2027-01-15 21:00", lang="ar"),
    "tr.png": lambda: astroplate.starchart(centre="Orion", epoch=2027, lang="tr", mark=WORKBOOK),
    "ru.dxf": lambda: astroplate.rete(epoch=2027, style="pierced", lang="ru"),
    "fr.3mf": lambda: astroplate.plate(place="Paris", epoch=2027, alt_step=10, lang="fr"),
    "fa.svg": lambda: astroplate.starchart(catalog=VOTABLE, epoch=2027, lang="fa", title="直骨"),
}
WORKBOOK, VOTABLE = "stars.xlsx", "stars.vot"


def run(names):
    """Each in a thread of its own, all at once. The hash of each one's file, and its notes."""
    notes, start = {}, threading.Barrier(len(names))

    def heard(message, *_):
        notes[threading.get_ident()].append(str(message))

    def job(name):
        notes[threading.get_ident()] = own = []
        start.wait()
        JOBS[name]().save(name)
        return hashlib.sha256(Path(name).read_bytes()).hexdigest(), own

    warnings.showwarning = heard
    warnings.simplefilter("always", astroplate.AstroplateWarning)
    with ThreadPoolExecutor(len(names)) as threads:
        return dict(zip(names, threads.map(job, names), strict=True))


def settings():
    """Of Python, and of the libraries that have any."""
    import astropy.utils.data
    import astropy.utils.iers
    import ezdxf
    import numpy
    from reportlab import rl_config
    from reportlab.pdfbase import pdfdoc, pdfmetrics

    return {
        "environment": dict(os.environ),
        "collector": (gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()),
        "importers": (list(sys.meta_path), list(sys.path)),
        "streams": (sys.stdout.encoding, sys.stdout.errors),
        "warnings": list(warnings.filters),
        "numpy": (numpy.geterr(), numpy.get_printoptions()),
        "reportlab": (rl_config.useA85, pdfdoc.PDFZCompress, pdfmetrics.getRegisteredFontNames()),
        "ezdxf": ezdxf.options.write_fixed_meta_data_for_testing,
        "astropy": (astropy.utils.data.conf.allow_internet, astropy.utils.iers.conf.auto_download),
    }


def changes():
    """The settings that differ after each kind of work, and modules that are not from a file."""
    # What these do on import is their own affair.
    import astropy.coordinates
    import astropy.io.votable  # noqa: F401
    import openpyxl  # noqa: F401

    warnings.simplefilter("ignore", astroplate.AstroplateWarning)
    before, modules = settings(), dict(sys.modules)
    for name, make in JOBS.items():
        make().save(name)
    changed = [name for name, now in settings().items() if now != before[name]]
    changed += [name for name, module in modules.items() if sys.modules.get(name) is not module]
    unused = ("ssl", "urllib.request", "svgwrite.data.svgparser")
    return changed + [name for name in unused if not hasattr(sys.modules[name], "__file__")]


if __name__ == "__main__":
    sys.setswitchinterval(1e-4)
    print(json.dumps(changes() if sys.argv[1:] == ["changes"] else run(sys.argv[1:])))

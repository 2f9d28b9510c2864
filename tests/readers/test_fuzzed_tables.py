"""Seeded tables in all our spellings: each reads back right, or says what it could not read."""

import csv
import gzip
import io
import random
import warnings

import erfa
import numpy as np
import pytest
from sweeps import sweep

import astroplate
from astroplate import InputError
from astroplate.options import limits
from astroplate.readers.cells import splitting
from astroplate.readers.meanings import interpret
from astroplate.readers.objects import clean_blocks

SEEDS = sweep(range(20), usual=[0])
SIGNS = "Aries Taurus Gemini Cancer Leo Virgo Libra Scorpio Sagittarius Capricorn Aquarius Pisces"
MARKS = [
    "{} {} {}",
    "{}:{}:{}",
    "{}{u}{}m{}s",
    "{}{u} {}′ {}″",
    '{}{u} {}\' {}""',
    "{}{u} {} min {} sec",
]


def parts_of(rng, most):
    return rng.choice([0, rng.randrange(most)]), rng.randrange(60), rng.randrange(600) / 10


def spelt(style, heading, parts, unit):
    """The cells of an unsigned angle by their headings."""
    whole, minutes, seconds = f"{parts[0]:02}", f"{parts[1]:02}", f"{parts[2]:04.1f}"
    if style == "decimal":
        return {f"{heading} ({unit})": f"{value_of(parts):.7f}"}
    if style == "packed":
        return {heading: whole + minutes + seconds}
    if style in ("split", "marked"):
        marks = (unit, "'", '"') if style == "marked" else ("",) * 3
        cells = [f"{part}{mark}" for part, mark in zip(parts, marks, strict=True)]
        return dict(zip([f"{heading} {one}" for one in (unit, "min", "sec")], cells, strict=True))
    return {heading: style.format(whole, minutes, seconds, u=unit)}


def value_of(parts):
    return parts[0] + parts[1] / 60 + parts[2] / 3600


def signed(cells, style, *, is_south):
    first, *_, last = [*cells, *cells]
    if style == "column":
        return cells | {"N/S": "S" if is_south else "N"}
    if style == "after":
        return cells | {last: cells[last] + (" S" if is_south else " N")}
    return cells | {first: (style[0] if is_south else style[1:]) + cells[first]}


def random_table(rng):
    """Its text, its options, and the names, J2000 directions and magnitudes that it stands for."""
    year, is_ecliptic = rng.choice([2000, 2000, 1391, -127]), rng.random() < 0.3
    styles = [*MARKS, "decimal", "split", "marked"]
    ra_style, dec_style = (rng.choice(styles + ([] if is_ecliptic else ["packed"])) for _ in "12")
    side = rng.choice(["-+", "-", "−+", "SN", "sn", "after", "column"])
    separator, sign_style = rng.choice(",;\t| "), rng.choice(["name", "symbol", "column"])
    name, mag = rng.choice(["Name", "Objekt", "Entry"]), rng.choice(["Vmag", "Helligkeit"])
    rows, truth = [], {}
    for number in range(rng.randrange(1, 6)):
        lon, lat, is_south = parts_of(rng, 24), parts_of(rng, 90), rng.random() < 0.5
        lat_rad = np.radians(value_of(lat)) * (-1 if is_south else 1)
        if is_ecliptic:
            sign = rng.randrange(12)
            word = chr(0x2648 + sign) if sign_style == "symbol" else SIGNS.split()[sign]
            cells = spelt(ra_style, "Longitude", lon, "°")
            if sign_style == "column" or len(cells) > 1:
                cells = {"Zodiac": word} | cells
            else:
                cells = {key: f"{word} {cell}" for key, cell in cells.items()}
            at = erfa.s2c(*erfa.lteceq(year, np.radians(30 * sign + value_of(lon)), lat_rad))
        else:
            cells = spelt(ra_style, "RA", lon, "h")
            at = erfa.s2c(np.radians(15 * value_of(lon)), lat_rad) @ erfa.ltp(year)
        lat_cells = spelt(dec_style, "Latitude" if is_ecliptic else "Dec", lat, "°")
        groups = [{name: f"Thing {number}"}, cells, signed(lat_cells, side, is_south=is_south)]
        groups.append({mag: str(number + 0.25)})
        rows.append(groups)
        truth[f"Thing {number}"] = at, number + 0.25
    order = rng.sample(range(4), 4)
    flat = [{key: cell for at in order for key, cell in groups[at].items()} for groups in rows]
    lines = [list(flat[0]), *(list(row.values()) for row in flat)]
    if separator == ";":
        lines = [[cell.replace(".", ",") for cell in line] for line in lines]
    in_title = rng.random() < 0.5
    text = (f"My stars, equinox {year}\n\n" if in_title else "") + written(lines, separator)
    return text, {} if in_title else {"equinox": year}, truth


def written(lines, separator):
    if separator == " ":
        return "".join("".join(cell.ljust(36) for cell in line) + "\n" for line in lines)
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(lines)
    return text.getvalue()


@pytest.mark.parametrize("seed", SEEDS)
def test_any_table_that_we_write_reads_back_right_or_is_refused(saved, seed):
    rng, count, whole = random.Random(seed), 150, 0
    for _ in range(count):
        text, options, truth = random_table(rng)
        try:
            table = astroplate.catalog(saved(text, rng.choice(["utf-8", "utf-16"])), **options)
        except InputError:
            continue
        for row in table.rows:
            at, mag = truth[row["name"]]
            read = erfa.s2c(*np.radians([row["ra_deg"], row["dec_deg"]]))
            assert np.degrees(erfa.sepp(at, read)) < 5e-4 and row["mag"] == mag, text
        assert f", {len(truth) - len(table.rows)} skipped" in "\n".join(table.heading), text
        whole += len(table.rows) == len(truth)
    assert whole > 0.98 * count


ODD_CELLS = [
    "",
    " ",
    "nan",
    "inf",
    "1_0",
    "95",
    "-1",
    "400",
    "5:30",
    '"1.5"',
    '"a,b"',
    ' "c"',
    "#",
    "-",
    "é  x",
    "1e1",
    " 2 ",
    '"',
    'a"b',
    "٣",
    "'=1",
    "\x0c",
    "99.9",
    "0x1",
]
ODD_LINES = [
    "",
    "# remark",
    "#a,1,2,3,4,5,6",
    ",,,,,,",
    "-,-,-,-,-,-,-",
    "a,1",
    "a,1,2,3,4,5,6,7",
    "#Table 2",
    'a,1,2,3,4,5,"b\nc"',
]


def outcome(path):
    try:
        with warnings.catch_warnings(action="ignore", category=astroplate.AstroplateWarning):
            table = astroplate.catalog(path)
    except InputError as error:
        return str(error)
    return list(table.rows), table.heading


@pytest.mark.parametrize("seed", SEEDS)
def test_the_fast_path_gives_what_the_careful_one_does(saved, monkeypatch, seed):
    rng, load, fast = random.Random(seed), clean_blocks.CleanBlocks.read, []
    monkeypatch.setattr(interpret, "_SAMPLE_ROWS", 2)
    monkeypatch.setattr(splitting, "_BATCH_LINES", 1)

    def counted(*given):
        fast.append(load(*given))
        return fast[-1]

    for _ in range(40):
        rows = [
            [f"S {row}", *(f"{rng.uniform(0, 90):.4f}" for _ in range(5)), "x"]
            for row in range(450)
        ]
        for _ in range(rng.randrange(3)):
            rng.choice(rows[2:])[rng.randrange(7)] = rng.choice(ODD_CELLS)
        lines = ["name,ra_deg,dec,pmra,pmdec,ci,other", *map(",".join, rows)]
        if rng.random() < 0.4:
            lines.insert(rng.choice([202, rng.randrange(3, 450)]), rng.choice(ODD_LINES))
        text = "\n".join(lines).replace(",ci,", rng.choice([",ci,", ",mag,"]))
        separator = rng.choice([",", ",", "\t", "|", " ", "aligned"])
        if separator in (" ", "aligned"):
            text = text.replace("S ", "S").replace("S300,", "S 300,", rng.randrange(2))
        if separator == "aligned":
            path = saved(written([line.split(",") for line in text.split("\n")], " "))
        else:
            path = saved(text.replace(",", separator))
        monkeypatch.setattr(clean_blocks.CleanBlocks, "read", counted)
        quick = outcome(path)
        monkeypatch.setattr(clean_blocks.CleanBlocks, "read", lambda *given: None)
        assert quick == outcome(path)
    assert sum(bool(block and block.numbers) for block in fast) > len(fast) / 2


def test_a_blank_cell_and_a_name_of_two_words_do_not_shift_an_aligned_row(saved):
    text = "name     ra_deg  dec   mag\n" + "a        10.0    20.0  5.0\n" * 150
    rows, _ = outcome(saved(text + "HD 12    30.0    40.0\n"))
    assert (rows[-1]["name"], rows[-1]["ra_deg"], rows[-1]["mag"]) == ("HD 12", 30, None)


@pytest.mark.parametrize(
    ("line", "count", "message"),
    [
        (b"1," * 1_500_000 + b"\n", 10, "lines of over"),
        (b"1," * 1_500_000 + b"\n", 2, "line 2 is over 1,000,000 characters"),
        (b"x,100,10\n" * 10_000, 3, "over 20,000 lines"),
        (b"x,100,10" + b" " * 100_000 + b"\n", 400, "over 30 MB"),
    ],
    ids=range(4),
)
def test_a_gzip_past_a_limit_is_refused_before_any_row_is_read(
    saved, monkeypatch, line, count, message
):
    monkeypatch.setattr(limits, "MOST_LINES", 20_000)
    monkeypatch.setattr("astroplate.readers.objects.rows.blocks", None)
    monkeypatch.setattr(limits, "LARGEST_FILE_BYTES", 30_000_000)
    # In several members, so that its last bytes understate its size.
    with pytest.raises(InputError, match=message):
        astroplate.catalog(saved(gzip.compress(b"name,ra,dec\n") + gzip.compress(line, 1) * count))

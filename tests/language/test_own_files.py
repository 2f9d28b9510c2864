"""A user's own PO file: its charset, its escapes, what it lacks, and its locale."""

import gzip
import warnings
from pathlib import Path

import polib
import pytest
from readback import Svg

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.charts.own_language import note_unknown_names
from astroplate.errors import held_notes
from astroplate.language import FOLDER, LANGUAGES
from astroplate.options.languages import load_words
from astroplate.options.po_files import read_po

pytestmark = pytest.mark.filterwarnings(r"ignore:.*\.po lacks \d+ phrase")


def po(language="ru", charset="UTF-8", **phrases):
    header = f'"Language: {language}\\n"\n"Content-Type: text/plain; charset={charset}\\n"\n'
    entries = (f'\nmsgctxt "{key}"\nmsgid "x"\nmsgstr "{text}"\n' for key, text in phrases.items())
    return f'# Mine, once in charset=KOI8-U\nmsgid ""\nmsgstr ""\n{header}{"".join(entries)}'


@pytest.fixture
def loaded(tmp_path):
    """The words of a file with those bytes, and the notes on it."""

    def loaded(content):
        (tmp_path / "a.po").write_bytes(content if isinstance(content, bytes) else content.encode())
        with held_notes() as notes:
            return load_words(str(tmp_path / "a.po")), " ".join(notes)

    return loaded


def test_one_correction_in_cp1251_leaves_the_rest_russian():
    file = Path(__file__).with_name("corrections.po")
    with pytest.warns(AstroplateWarning, match="so our Russian is used") as notes:
        plate = Svg(astroplate.plate(52, lang=file))
    assert len(notes) == 1
    assert {"Небесный экватор", "Тропик Козерога"} <= set(plate.words("line-names"))
    assert load_words(str(file)).name("star", "Vega") == "Вега"


@pytest.mark.parametrize(
    ("charset", "text"),
    [
        ("KOI8-R", "Небесный экватор"),
        ("windows-1251", "Небесный экватор"),
        ("ISO-8859-1", "Himmelsäquator"),
        ("ISO-8859-2", "Równik świata"),
        ("ISO-8859-9", "Gök eşleği"),
        ("CP1256", "خط الاستواء"),
        ("EUC-JP", "天の赤道"),
        # The second byte of 表 and of 功 is a backslash's.
        ("Shift_JIS", "赤道の表"),
        ("BIG5", "赤道功"),
        ("GBK", "天赤道"),
    ],
)
def test_the_declared_charset_holds_for_letters_and_for_escapes(loaded, charset, text):
    octal = "".join(f"\\{byte:03o}" for byte in text.encode(charset))
    hexadecimal = '"\n"'.join(f"\\x{byte:x}" for byte in text.encode(charset))
    for written in (text, octal, hexadecimal):
        words, notes = loaded(po("eo", charset, equator=written).encode(charset))
        assert words.say("equator") == text and "read as" not in notes


def test_the_other_escapes(loaded):
    words, _ = loaded(po(equator=r"a\"b\" \\101 \101\tc\nd\'"))
    assert words.say("equator") == 'a"b" \\101 A c d\''


@pytest.mark.parametrize(
    ("declared", "saved_as", "noted"),
    [
        ("CP1251", "utf-8", "read as UTF-8"),
        ("UTF-8", "cp1251", "read as cp1251"),
        ("no-such", "utf-8", "read as UTF-8"),
        ("CHARSET", "utf-8", ""),
        ("CP1251", "utf-8-sig", ""),
        ("UTF-8", "utf-16", ""),
        ("UTF-8", "utf-16-be", ""),
    ],
)
def test_a_file_saved_otherwise_than_it_says(loaded, declared, saved_as, noted):
    words, notes = loaded(po("ru", declared, equator="Экватор неба").encode(saved_as))
    assert words.say("equator") == "Экватор неба"
    assert noted in notes and ("read as" in notes) == bool(noted)


@pytest.mark.parametrize(
    "changed",
    [
        lambda content: content.replace(b"\n", b"\r\n"),
        lambda content: content.replace(b"\n", b"\r"),
        lambda content: content.replace(b"\n", b" \t\n  "),
        lambda content: content.replace(b"\n\n", b"\n").strip(),
        lambda content: content.replace(b"charset=KOI8-R", b'char"\n"set=KOI8-R'),
        lambda content: b"#, fuzzy\n" + content,
        lambda content: content.replace(b"msgctxt", b'#, fuzzy\n#~ msgid "old"\n\nmsgctxt'),
        lambda content: content + b'#, c-format, fuzzy\nmsgctxt "equator" msgid "x" msgstr "y"',
        lambda content: content + b'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[1] "d"',
        gzip.compress,
    ],
)
def test_layouts_that_gettext_allows(loaded, changed):
    words, _ = loaded(changed(po("ru", "KOI8-R", equator="Экватор неба").encode("koi8-r")))
    assert (words.say("equator"), words.say("north")) == ("Экватор неба", "С")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (po(equator=r"\351"), "line 9: its escapes are not characters of UTF-8"),
        (po(equator=r"a\0"), "line 9.*U\\+0000"),
        (po(equator='a "b" c'), "line 9.*quote within it"),
        (po() + 'msgstr "again"', "line 6 is not gettext's"),
        (po() + 'msgctxt "equator"\nmsgid "Equator"', "Add a msgstr after line 7"),
        (po("ru", "no-such", equator="Экватор").encode("cp1251"), "cannot be read as no-such"),
        (b"\xde\x12\x04\x95\0\0\0\0", "compiled .mo"),
    ],
)
def test_a_refusal_names_the_line_and_the_cause(loaded, content, message):
    with pytest.raises(InputError, match=message):
        loaded(content)


@pytest.mark.parametrize("code", [code for code in LANGUAGES if code != "en"])
def test_polib_reads_our_files_alike(code):
    path = str(FOLDER / f"{code}.po")
    theirs = [(one.msgctxt, one.msgid, one.msgstr) for one in polib.pofile(path)]
    assert [entry[1:] for entry in read_po(path).entries] == theirs


@pytest.mark.parametrize(
    ("language", "twilight", "locale"),
    [
        ("pt_BR", "Crepúsculo", "pt-BR"),
        ("de_AT.UTF-8@euro", "Dämmerung", "de-AT"),
        ("de", "Dämmerung", "de-DE"),
        ("German", "Dämmerung", "de-DE"),
        ("ar_EG", load_words("ar").say("twilight"), "ar-EG-u-ca-gregory-nu-latn"),
        ("sr_RS@latin", "Twilight", "sr-Latn-RS"),
        ("en_US", "Twilight", "en-US"),
        ("", "Twilight", "en-GB"),
    ],
)
def test_what_it_lacks_follows_its_language(loaded, language, twilight, locale):
    words, _ = loaded(po(language, equator="E", twilight="{wrong}"))
    assert (words.say("twilight"), words.say("page.locale")) == (twilight, locale)


@pytest.mark.parametrize(
    ("locale", "meant"),
    [("pt_BR", "pt-BR"), ("pt_PT.UTF-8", "pt-PT"), ("Português (Brasil)", "pt-BR"), ("C", "pt-BR")],
)
def test_the_page_runs_whatever_the_locale(browser, tmp_path, locale, meant):
    content = po("pt_BR", **{"page.locale": locale, "page.lang": locale})
    (tmp_path / "a.po").write_text(content, "utf-8")
    with warnings.catch_warnings(action="ignore", category=AstroplateWarning):
        astroplate.astrolabe(52, diameter=80, lang=tmp_path / "a.po").save(tmp_path / "a.html")
    page, errors = browser.new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    page.goto((tmp_path / "a.html").as_uri())
    assert (errors, page.get_attribute("html", "lang")) == ([], meant)
    page.close()


def test_an_escape_that_gettext_lacks_is_kept_with_a_note(loaded):
    words, notes = loaded(po(equator=r"a\qb").encode())
    assert words.say("equator") == r"a\qb" and "not one of gettext's escapes" in str(notes)


@pytest.mark.filterwarnings("ignore::astroplate.AstroplateWarning")
def test_a_file_is_named_after_the_town_as_it_was_typed():
    assert astroplate.plate(place="München, DE", lang="de").name == "plate-munchen"


def test_entries_that_nothing_uses_are_named(tmp_path):
    entries = '\nmsgctxt "star"\nmsgid "Sirus"\nmsgstr "x"\n\nmsgid "Orion"\nmsgstr "y"\n'
    (tmp_path / "a.po").write_text(po("es") + entries)
    with pytest.warns(AstroplateWarning) as notes:
        astroplate.plate(52, lang=tmp_path / "a.po")
    said = " ".join(str(one.message) for one in notes)
    assert 'msgid star "Sirus" (Sirius?).' in said and '"Orion" at line 12' in said


@pytest.mark.parametrize("code", list(LANGUAGES)[1:])
def test_a_copy_of_a_bundled_file_gets_no_note(code):
    with held_notes() as notes:
        note_unknown_names("a.po", load_words(str(FOLDER / f"{code}.po")))
    assert not notes

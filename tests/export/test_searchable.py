import pypdfium2
import pytest

import astroplate


@pytest.mark.parametrize(
    "title",
    ["Звёздное небо Москвы", "أسطرلاب قرطبة", "Bầu trời Hà Nội", "שמי ירושלים", "Ἀστρολάβος 52"],
)
def test_a_title_can_be_found_in_the_pdf(tmp_path, title):
    astroplate.rule(title=title).save(tmp_path / "a.pdf")
    with pypdfium2.PdfDocument((tmp_path / "a.pdf").read_bytes()) as document:
        text = document[0].get_textpage()
        assert title in text.get_text_range()
        assert text.search(title.split()[0]).get_next()

"""The order of an index, as a dictionary of its language would have it."""

import re
import unicodedata

from ...astronomy.names.spelling import plain
from ...language.script import AS_HIRAGANA
from ...language.words import Words

_FULL_SIZE_KANA = str.maketrans("ぁぃぅぇぉっゃゅょゎ", "あいうえおつやゆよわ", "ー")
# Ranks above those of any alphabet's letters.
_CHINESE, _FOREIGN = 0x10000, 0x20000


class IndexOrder:
    def __init__(self, words: Words) -> None:
        self._ranks = {letter: rank for rank, letter in enumerate(" " + words.say("alphabet"))}
        readings = {text: said for (kind, text), said in words.names.items() if kind == "reading"}
        self._readings = sorted(readings.items(), key=lambda reading: -len(reading[0]))
        self._is_chinese = words.code == "zh"

    def key(self, name: str) -> list[tuple[list[int], int]]:
        """M 2 comes before M 10."""
        parts = re.findall(r"(\D*)(\d{0,9})", self._spelling(name))
        return [([*map(self._rank, letters)], int(digits or 0)) for letters, digits in parts]

    def _spelling(self, name: str) -> str:
        """As it is read, and without the accents that make no letter of their own."""
        name = unicodedata.normalize("NFC", name)
        for text, reading in self._readings:
            name = name.replace(text, reading)
        if "ı" in self._ranks:
            name = name.replace("I", "ı").replace("İ", "i")
        name = name.lower().translate(AS_HIRAGANA).translate(_FULL_SIZE_KANA)
        words = (
            "".join(letter if letter in self._ranks else plain(letter) for letter in word)
            for word in name.replace("-", " ").split()
        )
        return " ".join(filter(None, words))

    def _rank(self, letter: str) -> int:
        if letter in self._ranks:
            return self._ranks[letter]
        # GB 2312 has the common characters in the order of their pinyin.
        if self._is_chinese and (code := letter.encode("gb2312", "ignore")):
            return _CHINESE + int.from_bytes(code)
        return _FOREIGN + ord(letter)

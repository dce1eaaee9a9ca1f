# SPDX-License-Identifier: GPL-2.0-only
"""Hold the font against the Unicode database. Takes show.c as a library, and prints TAP.

Each check yields the texts that fail it.
"""

import ctypes
import random
import sys
from collections.abc import Iterator
from unicodedata import category, name, normalize

MAX_COLUMNS = 64
MAX_SLOTS = 8
QUESTION_MARK = (ord("?"), 0)
LIBRARY = ctypes.CDLL(sys.argv[1])
LIBRARY.stnlcd_font_dots.restype = ctypes.c_uint64


def span(first: int, last: int) -> str:
    return "".join(map(chr, range(first, last + 1)))


LETTERS = [ch for ch in span(0x80, 0xffff) if category(ch).startswith("L")]
SCRIPTS = ("LATIN", "GREEK", "CYRILLIC", "HIRAGANA", "KATAKANA", "OHM", "KELVIN", "ANGSTROM")
COMPOSED = [ch for ch in LETTERS if name(ch, "").startswith(SCRIPTS) and normalize("NFD", ch) != ch]
MARKS = sorted({mark for ch in COMPOSED for mark in normalize("NFD", ch)[1:]})
HIRAGANA = span(0x3041, 0x3096) + "ゝゞ"
KATAKANA = span(0x30a1, 0x30f6) + "ヽヾ"
HALF_WIDTH = span(0xff61, 0xff9f)
LIGATURES = "ÆæŒœĲĳ" + span(0x01c4, 0x01cc) + span(0x01f1, 0x01f3) + span(0xfb00, 0xfb06)
VIETNAMESE = "ĂăĐđĨĩŨũƠơƯư" + span(0x1ea0, 0x1ef9)
CURRENCIES = "¢£¤¥฿₡₦₩₪₫€₭₮₱₴₸₹₺₼₽₿￠￡￥￦"
LINE_DRAWING = "→←↑↓█◆▒␉␌␍␊°±░␋␤┘┐┌└┼⎺⎻─⎼⎽├┤┴┬≤≥π≠£·"


def show(text: str, slots: int, rom_has_kana: bool = False) -> list[tuple[int, int]]:
    """Return the code of each cell, with its dots if that is a slot."""
    codes = (ctypes.c_uint8 * MAX_COLUMNS)()
    dots = (ctypes.c_uint64 * MAX_COLUMNS)()
    points = (ctypes.c_uint32 * (len(text) + 1))(*map(ord, text))
    count = LIBRARY.show(points, slots, rom_has_kana, codes, dots)
    return list(zip(codes[:count], dots[:count]))


def forms_differ(text: str) -> bool:
    return any(show(normalize(form, text), slots) != show(text, slots)
               for form in ("NFC", "NFD") for slots in range(MAX_SLOTS + 1))


def a_composed_letter_shows_as_its_parts_do() -> Iterator[str]:
    yield from filter(forms_differ, [*COMPOSED, "΅", "≠"])


def so_does_one_with_a_further_mark() -> Iterator[str]:
    for text in (ch + mark for ch in COMPOSED for mark in MARKS):
        if show(normalize("NFC", text), 1) != show(normalize("NFD", text), 1):
            yield text


def so_do_rows_that_compete_for_slots() -> Iterator[str]:
    chance = random.Random(1)
    yield from filter(forms_differ, ("".join(chance.choices(COMPOSED, k=24)) for _ in range(100)))


def a_vietnamese_tone_may_follow_a_composed_vowel() -> Iterator[str]:
    yield from filter(forms_differ, (vowel + tone for vowel in "ĂăÂâÊêÔôƠơƯư"
                                     for tone in "\u0300\u0301\u0303\u0309\u0323"))


def no_letter_needs_a_slot() -> Iterator[str]:
    drawn = [ch for ch in LETTERS if any(dots for _, dots in show(ch, 1))]
    for ch in [*drawn, *COMPOSED, *HIRAGANA, *KATAKANA, *HALF_WIDTH, *LIGATURES, *VIETNAMESE]:
        cells = show(ch, 0)
        if len(cells) != 1 or cells == [QUESTION_MARK]:
            yield ch


def currencies_and_line_drawing_have_dots_and_a_look_alike() -> Iterator[str]:
    for ch in CURRENCIES + LINE_DRAWING:
        if not show(ch, 1)[0][1] or show(ch, 0) == [QUESTION_MARK]:
            yield ch


def hiragana_show_as_katakana() -> Iterator[str]:
    for hiragana, katakana in zip(HIRAGANA, KATAKANA, strict=True):
        if show(hiragana, 1) != show(katakana, 1):
            yield hiragana


def both_widths_share_their_dots_and_their_rom_code() -> Iterator[str]:
    for code, half in enumerate(HALF_WIDTH, 0xa1):
        full = {"ﾞ": "゛", "ﾟ": "゜"}.get(half, normalize("NFKC", half))
        dots = LIBRARY.stnlcd_font_dots(ord(half))
        if show(half + full, 1) != [(0, dots)] * 2 or show(full, 1, True) != [(code, 0)]:
            yield half


def a_voiced_kana_takes_a_slot_or_else_its_plain_rom_code() -> Iterator[str]:
    for ch in HIRAGANA + KATAKANA:
        plain = normalize("NFD", ch)[0]
        if plain == ch:
            continue
        if not show(ch, 1, True)[0][1] or show(ch, 0, True) != show(plain, 0, True):
            yield ch


def no_two_kana_of_modern_japanese_look_the_same() -> Iterator[str]:
    seen: dict[int, str] = {}
    for ch in sorted(set(KATAKANA) - set("ヮヰヱヵヶ")):
        first = seen.setdefault(show(ch, 1)[0][1], ch)
        if first != ch:
            yield first + ch


CHECKS = [
    a_composed_letter_shows_as_its_parts_do,
    so_does_one_with_a_further_mark,
    so_do_rows_that_compete_for_slots,
    a_vietnamese_tone_may_follow_a_composed_vowel,
    no_letter_needs_a_slot,
    currencies_and_line_drawing_have_dots_and_a_look_alike,
    hiragana_show_as_katakana,
    both_widths_share_their_dots_and_their_rom_code,
    a_voiced_kana_takes_a_slot_or_else_its_plain_rom_code,
    no_two_kana_of_modern_japanese_look_the_same,
]


def main() -> int:
    failed = False
    print(f"1..{len(CHECKS)}")
    for number, check in enumerate(CHECKS, 1):
        wrong = list(check())
        if wrong:
            failed = True
            print(f"# {len(wrong)} wrong:", *wrong[:40])
        print("not ok" if wrong else "ok", number, check.__name__)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())

import pytest

from adapters.text_files import legible, plain


@pytest.mark.parametrize(
    ("raw", "text"),
    [("é\r\n".encode("utf-16"), "é\n"), ("é".encode() + b"\xe9", "éé"), ("ab".encode("utf-16")[:-1], "a\ufffd")],
)
def test_a_damaged_byte_spoils_nothing_around_it(raw, text):
    assert plain(raw) == text


@pytest.mark.parametrize(
    ("words", "encoding"),
    [
        ("修复测试", "gbk"),
        ("修復測試", "big5"),
        ("テストを直す", "shift_jis"),
        ("테스트", "euc-kr"),
        ("Тесты", "cp1251"),
    ],
)
def test_another_code_page_is_refused_and_not_misread(words, encoding):
    with pytest.raises(OSError, match=r"Line 2 .* save the file as UTF-8"):
        legible(f"{{\nprompt: {words}\n}}".encode(encoding))
    assert [legible(words.encode(each)) for each in ("utf-8", "utf-16")] == [words, words]


@pytest.mark.parametrize("words", ["ação, größer, créée", "“é” «\xa0À\xa0»", "———— jäääär"])
def test_western_text_is_not_taken_for_another_code_page(words):
    assert legible(words.encode("cp1252")) == words

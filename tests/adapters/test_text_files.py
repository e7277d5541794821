import pytest

from adapters.text_files import plain


@pytest.mark.parametrize(
    ("raw", "text"),
    [("é\r\n".encode("utf-16"), "é\n"), ("é".encode() + b"\xe9", "éé"), ("ab".encode("utf-16")[:-1], "a\ufffd")],
)
def test_a_damaged_byte_spoils_nothing_around_it(raw, text):
    assert plain(raw) == text

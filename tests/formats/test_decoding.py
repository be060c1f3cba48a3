import codecs

import pytest

from editors_assistant.base.decoding import decode
from editors_assistant.base.errors import EditorsAssistantError

TEXTS = [
    "“It’s a café,” she said—twice.\r\n",
    "We can’t stay.",
    "The café was naïve.",
    "It cost £5.",
    "Pages 3–4 of Müller’s résumé…",
    "He said “no”.",
]


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize(
    "codec",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac-roman"],
)
def test_text_comes_back_and_can_be_saved_as_it_was(text, codec):
    data = text.encode(codec)
    decoded = decode(data, "book")
    assert decoded.text == text
    assert decoded.bom + decoded.text.encode(decoded.encoding) == data


def test_a_guess_is_announced_and_can_be_overridden():
    data = "Dvořák".encode("cp1250")
    assert "--encoding" in decode(data, "book").notices[0]
    assert decode(data, "book", "windows-1250").text == "Dvořák"
    assert decode(data, "book", declared="cp1250").text == "Dvořák"


def test_a_stale_declaration_does_not_spoil_utf8():
    assert decode("café".encode(), "book", declared="cp1252").text == "café"


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        (b"%PDF-1.7\n", None, "is a PDF"),
        (b"{\\rtf1 Hello}", None, "Rich Text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", None, "old .doc"),
        (
            b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + "EncryptedPackage".encode("utf-16-le"),
            None,
            "encrypted",
        ),
        (b"PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.text", None, "OpenDocument"),
        (bytes(range(256)), None, "binary"),
        (b"One line.\nAnd\0another line.", None, "line 2: a null"),
        ("“No” to the café".encode("gbk"), None, "not in UTF-8, UTF-16"),
        (bytes(64), None, "binary"),
        (codecs.BOM_UTF16_LE + b"a\0b", None, "cut short"),
        ("It’s\n".encode() + b"caf\xe9 ", None, "line 2.*mixes encodings"),
        (b"caf\xe9 ", "utf-8", "not valid UTF-8"),
        (b"text", "klingon", "not an encoding"),
        (b"text", "rot13", "not an encoding"),
    ],
)
def test_what_is_not_text_is_named(data, encoding, cause):
    with pytest.raises(EditorsAssistantError, match=cause):
        decode(data, "book", encoding)
